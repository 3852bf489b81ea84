# A moment that no profile carries was drawn again.
kind: beam
length: l
supports: [{type: fixed, at: 0}]
loads: [{force: F, at: l}]
section: {shape: channel}
allowable_stress: 160 MPa
E: 200 GPa
allowable_deflection: l/200
variants:
  random:
    count: 12
    seed: 13
    ranges:
      l: {from: 1 m, to: 4 m, step: 0.5 m}
      F: {from: 5 kN, to: 120 kN, step: 5 kN}
