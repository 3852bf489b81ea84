# Source: Pytel and Kiusalaas, example 3.2, by FOSSEE's textbook companion.
kind: torsion
fixed: both
segments:
  - {length: 6 ft, diameter: 3 in, G: 4e6 psi}
  - {length: 3 ft, diameter: 2 in, G: 12e6 psi}
torques: [{torque: 10000 lb*in, at: 6 ft, direction: ccw}]

# expect: segments.1.stress = 5950176 ± 0.5%
# expect: segments.2.stress = -2.38076e+07 ± 0.5%
