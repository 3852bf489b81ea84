# Source: Pytel and Kiusalaas, example 6.6, by FOSSEE's textbook companion.
kind: beam
length: 8 m
supports:
  - {type: pin, at: 0 m}
  - {type: roller, at: 6 m}
loads:
  - {force: 600 N, at: 8 m, direction: down}
  - {distributed: 400 N/m, from: 1 m, to: 4 m, direction: down}
EI: 1000 kN*m^2
points: {K: 3 m, L: 8 m}

# expect: points.K.deflection = -0.001942 ± 0.5%
# expect: points.L.deflection = -0.001817 ± 0.5%
