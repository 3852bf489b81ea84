# A torque beyond the end was drawn again.
kind: torsion
fixed: left
segments: [{length: l, ratio: 1}]
torques: [{torque: M, at: a, direction: cw}]
G: 80 GPa
allowable_shear: 60 MPa
allowable_twist: 1 deg/m
variants:
  random:
    count: 12
    seed: 14
    ranges:
      l: {from: 0.5 m, to: 1.5 m, step: 0.1 m}
      a: {from: 0.2 m, to: 2 m, step: 0.1 m}
      M: {from: 1 kN*m, to: 9 kN*m, step: 0.5 kN*m}
