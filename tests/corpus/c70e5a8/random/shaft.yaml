# A gear on a bearing, or on the other gear, was drawn again.
kind: shaft
torque: T
bearings: [0, 150 mm]
gears:
  - {type: spur, at: a, diameter: 100 mm, role: driven, mesh: bottom}
  - {type: spur, at: b, diameter: 160 mm, role: driving, mesh: top}
steel: {grade: 45, strength: 800 MPa}
allowable_shear: 25 MPa
safety: 10
fatigue: {raisers: [keyway], surface: ground}
variants:
  random:
    count: 12
    seed: 15
    ranges:
      T: {from: 100 N*m, to: 900 N*m, step: 50 N*m}
      a: {from: 50 mm, to: 200 mm, step: 50 mm}
      b: {from: 50 mm, to: 200 mm, step: 50 mm}
