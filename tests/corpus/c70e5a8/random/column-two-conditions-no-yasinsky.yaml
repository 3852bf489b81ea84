# A size by the resistance that lay under the limit slenderness was drawn again.
kind: column
length: l
ends: pinned-pinned
section: {shape: circle}
material: {E: 200 GPa, yield: 240 MPa, proportional_limit: 200 MPa, phi: steel-st3}
force: F
resistance: 160 MPa
safety: 2.5
variants:
  random:
    count: 20
    seed: 7
    ranges:
      l: {from: 0.4 m, to: 4 m, step: 0.2 m}
      F: {from: 50 kN, to: 600 kN, step: 25 kN}
