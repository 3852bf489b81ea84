# Source: IndeterminateBeam manual, example 6.
kind: beam
length: 3 m
supports:
  - {type: fixed, at: 0 m}
  - {type: roller, at: 3 m}
loads:
  - {force: 8 kN, at: 1.5 m, direction: down}
  - {distributed: 6 kN/m, from: 0 m, to: 3 m, direction: down}

# expect: reactions.B.force = 9250 ± 0.5%
# expect: moment.max_abs = 11250 ± 0.5%
