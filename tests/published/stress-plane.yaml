# Source: Gere, example 7.6, by FOSSEE's textbook companion.
kind: stress
sigma_x: -50 MPa
sigma_y: 10 MPa
tau_xy: -40 MPa
shear_sign: axes
angle: 45 deg

# expect: principal.1 = 3e+07 ± 0.5%
# expect: principal.3 = -7e+07 ± 0.5%
# expect: principal.angle = -1.107062 ± 0.5%
# expect: plane.normal = -6e+07 ± 0.5%
# expect: plane.shear = 3e+07 ± 0.5%
