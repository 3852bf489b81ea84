# Source: Pytel and Kiusalaas, example 12.3, by FOSSEE's textbook companion.
kind: frame
nodes:
  A: {x: 0 m, y: 0 m}
  B: {x: 0 m, y: 4 m}
  C: {x: 2 m, y: 4 m}
  D: {x: 2 m, y: 1 m}
members: [{from: A, to: B}, {from: B, to: C}, {from: C, to: D}]
loads: [{distributed: 800 N/m, from: B, to: C}]
supports: [{type: pin, at: A}, {type: roller, at: D}]
EI: 1e5 N*m^2
points: [D]

# expect: nodes.D.dx = 0.01867 ± 0.5%
