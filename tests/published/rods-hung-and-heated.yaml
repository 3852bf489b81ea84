# Source: Timoshenko, as quoted by the Ansys verification manual.
kind: rods
nodes:
  A: {x: 0 in, y: 0 in}
  B: {x: 10 in, y: 0 in}
  C: {x: 20 in, y: 0 in}
  K: {x: 0 in, y: 20 in}
  L: {x: 10 in, y: 20 in}
  N: {x: 20 in, y: 20 in}
rigid: [[A, B, C]]
rods:
  - {from: A, to: K, area: 0.1 in^2, E: 16e6 psi, alpha: 92e-7 1/°F}
  - {from: B, to: L, area: 0.1 in^2, E: 30e6 psi, alpha: 70e-7 1/°F}
  - {from: C, to: N, area: 0.1 in^2, E: 16e6 psi, alpha: 92e-7 1/°F}
supports: [{type: pin, at: K}, {type: pin, at: L}, {type: pin, at: N}]
heating: 10 °F
loads: [{force: 4000 lb, at: B}]

# expect: rods.1.stress = 6.999558e+07 ± 0.5%
# expect: rods.2.stress = 1.357922e+08 ± 0.5%
