# Source: Kassimali, Structural Analysis, as worked on holooly.com; the column's height is ours.
kind: frame
nodes:
  A: {x: 0 m, y: 0 m}
  K: {x: 0 m, y: 3.5 m}
  B: {x: 0 m, y: 7 m}
  C: {x: 5 m, y: 7 m}
members: [{from: A, to: K}, {from: K, to: B}, {from: B, to: C}]
supports: [{type: fixed, at: A}]
loads:
  - {force: 110 kN, at: K, direction: right}
  - {distributed: 25 kN/m, from: B, to: C}
EI: 2e5 kN*m^2
points: [C]

# expect: reactions.A.couple = 697500 ± 0.5%
# expect: members.3.moment_start = -312500 ± 0.5%
