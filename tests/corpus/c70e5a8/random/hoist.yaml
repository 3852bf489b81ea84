# A slack rope was kept.
kind: hoist
weight: W
acceleration: a
section: {shape: circle}
allowable_stress: 80 MPa
variants:
  random:
    count: 12
    seed: 18
    ranges:
      W: {from: 2 kN, to: 30 kN, step: 1 kN}
      a: {from: -15 m/s^2, to: 5 m/s^2, step: 1 m/s^2}
