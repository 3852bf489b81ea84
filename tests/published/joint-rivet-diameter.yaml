# Source: a student's report, Ufa, 2021.
kind: joint
type: rivets
force: 5 kN
count: 2
thickness: 6 mm
allowable_shear: 60 MPa
allowable_bearing: 80 MPa

# expect: diameter.required = 0.00728 ± 0.5%
