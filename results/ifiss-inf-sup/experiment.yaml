version: 2
name: ifiss-inf-sup
title: The inf-sup constant of Q2-Q1 elements beside IFISS
description: The square of the discrete inf-sup constant is the least nonzero eigenvalue of Mp⁻¹BA⁻¹Bᵀ. The values in parentheses were computed from the matrices of IFISS, and are not from a publication.
kind: properties
problem:
  - generator: step
    grid: [8, 16, 32]
  - generator: cavity
    grid: [8, 16, 32, 64]
quantities:
  inf_sup: lmin_nonzero(inv(Mp)*B*inv(A)*B')
published: inf-sup-reference.csv
report:
  source: IFISS 3.7, as run in Octave 7.3 for this comparison
  order: 33
  names:
    inf_sup: β²
  tables:
    - rows: [problem, grid]
      values: [unknowns, inf_sup]
      formats:
        inf_sup: .6g
  figures: none
folder: ../../experiments/ifiss
