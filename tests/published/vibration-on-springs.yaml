# Source: an examination question with its answer (studyadda.com)
kind: vibration
mass: 100 kg
spring: {stiffness: 85 kN/m}
speed: 600 rpm
unbalance: {mass: 20 kg, eccentricity: 0.5 mm}
# expect: amplitude = 0.0001274 ± 0.5%
# expect: natural_frequency = 29.15 ± 0.5%
