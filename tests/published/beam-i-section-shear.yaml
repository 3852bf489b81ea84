# Source: Gere, example 5.14, by FOSSEE's textbook companion.
# The span and its load are ours: they give the example's shear force of 45 kN.
kind: beam
length: 2 m
supports: [{type: pin, at: 0}, {type: roller, at: 2 m}]
loads: [{force: 90 kN, at: 1 m}]
section: {shape: i-section, b: 165 mm, h: 320 mm, t: 15 mm, s: 7.5 mm}
allowable_shear: 95 MPa

# expect: shear_stress.max = 2.099e+07 ± 0.5%
