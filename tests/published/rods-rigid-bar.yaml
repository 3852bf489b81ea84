# Source: Pytel and Kiusalaas, example 2.9, by FOSSEE's textbook companion.
kind: rods
nodes:
  A: {x: 0 m, y: 0 m}
  B: {x: 0.6 m, y: 0 m}
  C: {x: 1.6 m, y: 0 m}
  D: {x: 2.4 m, y: 0 m}
  K: {x: 0.6 m, y: 1 m}
  L: {x: 1.6 m, y: 2 m}
rigid: [[A, B, C, D]]
rods:
  - {from: B, to: K, area: 600 mm^2, E: 200 GPa}
  - {from: C, to: L, area: 300 mm^2, E: 83 GPa}
loads: [{force: 50 kN, at: D}]
supports: [{type: pin, at: A}, {type: pin, at: K}, {type: pin, at: L}]

# expect: rods.1.stress = 1.918e+08 ± 0.5%
# expect: rods.2.stress = 1.061e+08 ± 0.5%
