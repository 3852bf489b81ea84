# A radius too small for the section was drawn again.
kind: curved-bar
radius: R
arc: 300 deg
section: {shape: rectangle, b: 40 mm, h: h}
load: {force: 10 kN, angle: -30 deg}
variants:
  random:
    count: 12
    seed: 21
    ranges:
      R: {from: 20 mm, to: 120 mm, step: 10 mm}
      h: {from: 60 mm, to: 200 mm, step: 10 mm}
