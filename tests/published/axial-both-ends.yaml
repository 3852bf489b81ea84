# Source: Timoshenko, as quoted by the Ansys verification manual.
kind: axial
upright: true
fixed: both
segments: [{length: 10 in, area: 1 in^2}]
loads:
  - {force: 1000 lb, at: 3 in, direction: down}
  - {force: 500 lb, at: 6 in, direction: down}
E: 30e6 psi

# expect: reactions.left = -4003.399 ± 0.5%
# expect: reactions.right = -2668.933 ± 0.5%
