# Source: Gere, example 6.4, by FOSSEE's textbook companion.
kind: oblique-beam
length: 1.6 m
supports: [{type: pin, at: 0}, {type: roller, at: 1.6 m}]
tilt: 26.57 deg
loads: [{distributed: 3 kN/m, from: 0, to: 1.6 m}]
section: {shape: rectangle, b: 100 mm, h: 150 mm}

# expect: stress.max = 4.007e+06 ± 0.5%
