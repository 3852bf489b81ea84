# Source: SymPy issue 18045.
kind: beam
length: 9 m
supports:
  - {type: fixed, at: 0 m}
loads:
  - {distributed: 8 kN/m, from: 0 m, to: 5 m, direction: down}
  - {couple: 50 kN*m, at: 5 m, direction: ccw}
  - {force: 12 kN, at: 9 m, direction: down}

# expect: reactions.A.couple = 158000 ± 0.5%
