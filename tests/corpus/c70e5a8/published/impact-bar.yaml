# Source: Gere, example 2.16, by FOSSEE's textbook companion.
kind: impact
striker: {mass: 20 kg}
height: 150 mm
bar: {length: 2 m, section: {shape: circle, d: 15 mm}, E: 210 GPa}

# expect: dynamic.deflection = 0.00179 ± 0.5%
# expect: dynamic.stress = 1.8813e+08 ± 0.5%
