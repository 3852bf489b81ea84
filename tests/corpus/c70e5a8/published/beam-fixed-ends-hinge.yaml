# Source: anaStruct issue 44.
kind: beam
length: 10 m
supports:
  - {type: fixed, at: 0 m}
  - {type: fixed, at: 10 m}
hinges: [5 m]
loads:
  - {distributed: 9 kN/m, from: 0 m, to: 10 m, direction: down}

# expect: reactions.A.force = 45000 ± 0.5%
# expect: moment.max_abs = 112500 ± 0.5%
