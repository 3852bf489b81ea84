# Sizes near the limit slenderness, where rounding changes the formula.
kind: column
length: l
ends: pinned-pinned
section: {shape: circle}
material: wood
force: F
safety: 2
variants:
  random:
    count: 12
    seed: 5
    ranges:
      l: {from: 2.6 m, to: 2.9 m, step: 0.01 m}
      F: {from: 28 kN, to: 36 kN, step: 0.2 kN}
