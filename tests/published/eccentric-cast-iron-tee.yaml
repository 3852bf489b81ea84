# Source: Beer, sample problem 4.8, by FOSSEE's textbook companion.
kind: eccentric
section: {shape: tee, b: 90 mm, h: 60 mm, t: 20 mm, s: 30 mm}
at: {x: 45 mm, y: 10 mm}
allowable_stress: {tension: 30 MPa, compression: 120 MPa}

# expect: allowable_force = 76970 ± 0.5%
