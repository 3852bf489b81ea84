# Source: Pytel and Kiusalaas, examples 6.3 and 6.9, by FOSSEE's textbook companion.
kind: beam
length: 3 m
supports:
  - {type: pin, at: 0 m}
  - {type: roller, at: 3 m}
loads:
  - {force: 300 N, at: 2 m, direction: down}
points: {K: 0 m}
E: 12 GPa
section: {shape: rectangle, b: 40 mm, h: 80 mm}

# expect: deflection.max_abs = 0.00709 ± 0.5%
# expect: points.K.slope = -0.006510078 ± 0.5%
