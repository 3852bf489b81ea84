# Source: Gere, example 3.8, by FOSSEE's textbook companion.
kind: torsion
fixed: none
speed: 600 rpm
segments: [{length: 2.2 m, diameter: 50 mm}]
torques:
  - {power: 50 kW, at: 0, direction: ccw}
  - {power: 35 kW, at: 1 m, direction: cw}
  - {power: 15 kW, at: 2.2 m, direction: cw}
G: 80 GPa

# expect: segments.1.torque = -796 ± 0.5%
# expect: twist.total = -0.02199115 ± 0.5%
