# A hole as wide as the shaft was drawn again.
kind: flywheel
inertia: 2 kg*m^2
speed: n
length: 1.5 m
section: {shape: ring, d: 60 mm, inner: c}
G: 80 GPa
allowable_shear: 120 MPa
variants:
  random:
    count: 12
    seed: 20
    ranges:
      n: {from: 60 rpm, to: 300 rpm, step: 20 rpm}
      c: {from: 20 mm, to: 90 mm, step: 5 mm}
