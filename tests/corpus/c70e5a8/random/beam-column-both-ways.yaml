# A strut bent both ways was kept.
kind: beam-column
length: l
supports: [{type: pin, at: 0}, {type: roller, at: l}]
compression: N
allowable_stress: 160 MPa
loads: [{force: F, at: 1 m}, {force: 6 kN, at: l - 1 m, direction: up}]
section: {shape: i-beam, number: 20, axis: y}
E: 200 GPa
variants:
  random:
    count: 12
    seed: 11
    ranges:
      l: {from: 2 m, to: 6 m, step: 0.5 m}
      F: {from: 2 kN, to: 10 kN, step: 1 kN}
      N: {from: 20 kN, to: 200 kN, step: 10 kN}
