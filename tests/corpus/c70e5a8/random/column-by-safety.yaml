# A design that ended under the limit slenderness was drawn again.
kind: column
length: l
ends: pinned-pinned
section: {shape: circle}
material: {E: 200 GPa, yield: 240 MPa, proportional_limit: 200 MPa}
force: F
safety: 3
variants:
  random:
    count: 20
    seed: 3
    ranges:
      l: {from: 0.2 m, to: 3 m, step: 0.1 m}
      F: {from: 20 kN, to: 600 kN, step: 10 kN}
