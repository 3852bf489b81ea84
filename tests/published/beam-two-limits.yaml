# Source: Gere, example 5.4, by FOSSEE's textbook companion.
kind: beam
length: 4.5 m
supports: [{type: pin, at: 0}, {type: roller, at: 3 m}]
loads: [{distributed: 3.2 kN/m, from: 0, to: 4.5 m}]
section:
  shape: built-up
  parts:
    - {shape: rectangle, b: 300 mm, h: 80 mm}
    - {shape: rectangle, b: 276 mm, h: 68 mm, at: {x: 12 mm, y: 0}, hole: true}
allowable_stress: {tension: 45 MPa, compression: 120 MPa}

# expect: stress.tension = 5.047e+07 ± 0.5%
# expect: stress.compression = 8.972e+07 ± 0.5%
