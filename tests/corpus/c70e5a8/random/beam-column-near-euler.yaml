# A compression from Euler's force up was drawn again.
kind: beam-column
length: l
supports: [{type: pin, at: 0}, {type: roller, at: l}]
compression: N
allowable_stress: 160 MPa
loads: [{force: F, at: l/2}]
section: {shape: i-beam, number: 20, axis: y}
E: 200 GPa
variants:
  random:
    count: 20
    seed: 9
    ranges:
      l: {from: 3 m, to: 5 m, step: 0.25 m}
      F: {from: 1 kN, to: 5 kN, step: 0.5 kN}
      N: {from: 90 kN, to: 260 kN, step: 5 kN}
