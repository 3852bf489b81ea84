# Source: Hibbeler, example 13.3, by FOSSEE's textbook companion.
kind: column
length: 5 m
ends: {x: fixed-free, y: fixed-pinned}
section: {shape: custom, A: 7.5e-3 m^2, Ix: 61.3e-6 m^4, Iy: 23.2e-6 m^4}
material: {E: 70 GPa, yield: 215 MPa}
safety: 3

# expect: allowable_force = 141000 ± 0.5%
