# Source: Hibbeler, example 14.15, by FOSSEE's textbook companion.
kind: rods
nodes:
  A: {x: 0 m, y: 0 m}
  B: {x: 4 m, y: 0 m}
  C: {x: 2 m, y: 2 m}
  D: {x: 0 m, y: 2 m}
rods:
  - {from: A, to: B, area: 400 mm^2}
  - {from: B, to: C, area: 400 mm^2}
  - {from: A, to: C, area: 400 mm^2}
  - {from: C, to: D, area: 400 mm^2}
supports: [{type: pin, at: A}, {type: pin, at: D}]
loads: [{force: 100 kN, at: B}]
E: 200 GPa

# expect: rods.4.force = 200000 ± 0.5%
# expect: nodes.C.dy = -0.0121 ± 0.5%
