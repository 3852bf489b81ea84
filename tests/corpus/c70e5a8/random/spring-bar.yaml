# A spring above the top was drawn again.
kind: spring-bar
length: l
spring: {stiffness: 10 kN/m, at: a}
force: 12 kN
variants:
  random:
    count: 12
    seed: 17
    ranges:
      l: {from: 1 m, to: 3 m, step: 0.1 m}
      a: {from: 0.5 m, to: 4 m, step: 0.1 m}
