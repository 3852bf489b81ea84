# A bar under the limit slenderness was drawn again, however stocky.
kind: column
length: l
ends: pinned-pinned
section: {shape: circle, d: 80 mm}
material: {E: 200 GPa, yield: 240 MPa, proportional_limit: 200 MPa}
variants:
  random:
    count: 12
    seed: 2024
    ranges:
      l: {from: 0.2 m, to: 4 m, step: 0.1 m}
