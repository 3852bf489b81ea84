# A blow on a support, or beyond the end, was drawn again.
kind: impact
striker: {mass: 40 kg}
height: h
beam:
  length: 2 m
  supports: [{type: pin, at: 0}, {type: roller, at: 1.5 m}]
  at: a
  section: {shape: rectangle, b: 60 mm, h: 30 mm}
  E: 200 GPa
allowable_stress: 160 MPa
variants:
  random:
    count: 12
    seed: 19
    ranges:
      h: {from: 5 mm, to: 50 mm, step: 5 mm}
      a: {from: 0 m, to: 3 m, step: 0.5 m}
