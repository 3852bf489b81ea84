# Source: Pytel and Kiusalaas, example 4.3, by FOSSEE's textbook companion.
kind: beam
length: 12 ft
supports:
  - {type: fixed, at: 12 ft}
loads:
  - {force: 1000 lb, at: 0 ft, direction: up}
  - {distributed: {start: 0 lb/ft, end: 360 lb/ft}, from: 0 ft, to: 12 ft, direction: down}

# expect: moment.max = 7379.717 ± 0.5%
