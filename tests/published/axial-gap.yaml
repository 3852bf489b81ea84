# Source: Beer, example 2.05, by FOSSEE's textbook companion.
kind: axial
fixed: both
gap: 4.5 mm
segments: [{length: 300 mm, area: 250 mm^2}, {length: 300 mm, area: 400 mm^2}]
loads:
  - {force: 300 kN, at: 150 mm, direction: right}
  - {force: 600 kN, at: 450 mm, direction: right}
E: 200 GPa

# expect: reactions.right = -115385 ± 0.5%
