# Source: PyCBA's tests.
kind: beam
length: 14.5 m
supports:
  - {type: pin, at: 0 m}
  - {type: roller, at: 7.5 m}
  - {type: roller, at: 14.5 m}
loads:
  - {distributed: 20 kN/m, from: 0 m, to: 14.5 m, direction: down}
EI: 180000 kN*m^2

# expect: reactions.B.force = 181422.6 ± 0.5%
# expect: deflection.max_abs = 0.00206296 ± 0.5%
