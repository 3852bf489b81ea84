# Source: SymPy manual, beam example 3.
kind: beam
length: 6 m
supports:
  - {type: pin, at: 0 m}
  - {type: roller, at: 6 m}
loads:
  - {couple: 1.5 kN*m, at: 3 m, direction: cw}
  - {distributed: {start: 3 kN/m, end: 6 kN/m}, from: 3 m, to: 6 m, direction: down}

# expect: reactions.A.force = 2750 ± 0.5%
# expect: reactions.B.force = 10750 ± 0.5%
