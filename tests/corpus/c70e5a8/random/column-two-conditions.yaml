# A column too slender for the table, or too heavy for any profile, was drawn again.
kind: column
length: l
ends: pinned-pinned
section: {shape: i-beam}
material: steel-st3
force: F
resistance: 160 MPa
safety: 2
variants:
  random:
    count: 20
    seed: 6
    ranges:
      l: {from: 1 m, to: 9 m, step: 0.5 m}
      F: {from: 50 kN, to: 1500 kN, step: 50 kN}
