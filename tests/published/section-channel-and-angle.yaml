# Source: Kirsanov, after Aleksandrov, Potapov and Derzhavin. He takes polygons without fillets, hence the tolerance.
kind: section
lang: uk
parts:
  - {shape: channel, number: 27, mirror: true}
  - {shape: angle, number: 100x10, turn: -90 deg, attach: {to: 1, side: right, align: top}}

# expect: area = 0.005436 ± 2.5%
# expect: Ix = 5.759e-05 ± 2.5%
# expect: Ixy = 8.07e-06 ± 2.5%
