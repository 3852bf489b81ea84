# A profile under the limit slenderness was drawn again.
kind: column
length: l
ends: pinned-pinned
section: {shape: i-beam}
material: {E: 200 GPa, yield: 240 MPa, proportional_limit: 200 MPa}
force: F
safety: 2
variants:
  random:
    count: 20
    seed: 4
    ranges:
      l: {from: 0.3 m, to: 5 m, step: 0.1 m}
      F: {from: 20 kN, to: 900 kN, step: 10 kN}
