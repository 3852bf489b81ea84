# A cycle whose maximum is under its minimum was drawn again.
kind: fatigue
normal: {max: p, min: q, endurance: 250 MPa, psi: 0.1, yield: 360 MPa}
shear: {max: t, min: 0, endurance: 150 MPa, psi: 0.05}
required: 1.5
variants:
  random:
    count: 12
    seed: 16
    ranges:
      p: {from: 20 MPa, to: 200 MPa, step: 20 MPa}
      q: {from: 20 MPa, to: 200 MPa, step: 20 MPa}
      t: {from: 10 MPa, to: 200 MPa, step: 10 MPa}
