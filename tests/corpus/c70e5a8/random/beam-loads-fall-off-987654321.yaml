# A load beyond the end, or a stretch of no length, was drawn again.
kind: beam
length: l
supports: [{type: pin, at: 0}, {type: roller, at: l}]
loads: [{force: F, at: a}, {distributed: 5 kN/m, from: 1 m, to: b}]
variants:
  random:
    count: 12
    seed: 987654321
    ranges:
      l: {from: 2 m, to: 6 m, step: 0.5 m}
      F: {from: 5 kN, to: 40 kN, step: 1 kN}
      a: {from: 0.5 m, to: 8 m, step: 0.5 m}
      b: {from: 0.5 m, to: 8 m, step: 0.5 m}
