# Source: after Antonov, by static-platform's presets.
kind: rods
nodes:
  A: {x: 0 m, y: 0 m}
  B: {x: -1.7320508 m, y: 1 m}
  C: {x: 0 m, y: 1 m}
  D: {x: 1.7320508 m, y: 1 m}
rods:
  - {from: A, to: B, area: 2 cm^2}
  - {from: A, to: C, area: 2 cm^2}
  - {from: A, to: D, area: 2 cm^2}
supports: [{type: pin, at: B}, {type: pin, at: C}, {type: pin, at: D}]
E: 200 GPa
loads: [{force: 100 kN, at: A}]
allowable_stress: 160 MPa
yield: 240 MPa

# expect: rods.2.force = 80000 ± 0.5%
# expect: load_factor.limit = 0.96 ± 0.5%
# expect: load_factor.allowable = 0.4 ± 0.5%
