# Source: AISC second-order benchmark 2, by Pynite's tests; exact theory, hence the tolerance.
kind: beam-column
length: 28 ft
section: {shape: custom, A: 14.1 in^2, Ix: 484 in^4, Wx: 70.2 in^3}
E: 29000 ksi
supports: [{type: fixed, at: 0}]
loads: [{force: 1 kip, at: 28 ft}]
compression: 150 kip

# expect: moment.total = 67564.93 ± 1.5%
# expect: deflection.total = 0.04445 ± 1.5%
