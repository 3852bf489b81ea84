# Source: Hibbeler, examples A.3 to A.6, by FOSSEE's textbook companion.
kind: section
parts:
  - {shape: rectangle, b: 600 mm, h: 100 mm, centre: {x: 0, y: 0}}
  - {shape: rectangle, b: 100 mm, h: 300 mm, centre: {x: -250 mm, y: 200 mm}}
  - {shape: rectangle, b: 100 mm, h: 300 mm, centre: {x: 250 mm, y: -200 mm}}

# expect: principal.max = 0.00754 ± 0.5%
# expect: Ixy = -0.003 ± 0.5%
# expect: principal.angle = 0.996583 ± 0.5%
