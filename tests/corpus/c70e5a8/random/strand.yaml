# A tension too small to hold the strand on the edge was drawn again.
kind: strand
edge_radius: 2 mm
wrap: 60 deg
thickening: 4 mm
friction: 0.3
tension: T
linear_density: 5 g/m
drum: {speed: n, radius: 0.3 m}
variants:
  random:
    count: 12
    seed: 22
    ranges:
      T: {from: 1 N, to: 6 N, step: 0.5 N}
      n: {from: 200 rpm, to: 1500 rpm, step: 100 rpm}
