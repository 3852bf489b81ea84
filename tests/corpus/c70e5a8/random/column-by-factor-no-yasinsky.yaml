# A check by the buckling factor needs no critical force, so only a bar beyond the table was drawn again.
kind: column
length: l
ends: pinned-pinned
section: {shape: circle, d: 60 mm}
material: {E: 200 GPa, yield: 240 MPa, proportional_limit: 200 MPa, phi: steel-st3}
force: F
resistance: 160 MPa
variants:
  random:
    count: 12
    seed: 8
    ranges:
      l: {from: 0.2 m, to: 5 m, step: 0.1 m}
      F: {from: 50 kN, to: 400 kN, step: 25 kN}
