# Source: a published crane-hook exercise with its answers (askfilo.com).
kind: curved-bar
inner_radius: 40 mm
section: {shape: trapezoid, b_inner: 60 mm, b_outer: 30 mm, h: 50 mm}
forces: {normal: 30 kN, moment: 1866.667 N*m}

# expect: stress.inner = 1.3651e+08 ± 0.5%
# expect: stress.outer = -7.586e+07 ± 0.5%
