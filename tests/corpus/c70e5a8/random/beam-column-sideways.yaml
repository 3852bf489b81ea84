# A strut that buckles sideways was kept.
kind: beam-column
length: l
supports: [{type: pin, at: 0}, {type: roller, at: l}]
compression: N
allowable_stress: 160 MPa
loads: [{force: F, at: l/2}]
section: {shape: i-beam, number: 20}
EI: 3680 kN*m^2
variants:
  random:
    count: 12
    seed: 10
    ranges:
      l: {from: 2 m, to: 8 m, step: 0.5 m}
      F: {from: 1 kN, to: 5 kN, step: 0.5 kN}
      N: {from: 50 kN, to: 1500 kN, step: 50 kN}
