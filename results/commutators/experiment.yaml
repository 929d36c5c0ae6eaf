version: 2
name: commutators
title: Approximate commutators on the step and the cavity
description: Unrestarted GMRES with exact inner solves, to a relative residual of 1e-6, on the next system of Picard's iteration after that has converged. The Reynolds number is 2/ν. That the cavity's lid is regularised is not in the paper, and was found by trying variants.
problem:
  - generator: step
    nu: [0.2, 0.02, 0.01]
    grid: [64, 128]
    wind: picard
    load: residual
    rhs: included
  - generator: cavity
    nu: [0.02, 0.004, 0.002, 0.001]
    grid: [64, 128]
    wind: picard
    load: residual
    rhs: included
solver:
  tolerance: 1e-6
methods:
  - label: PCD
    preconditioner: pcd
    inner: direct
  - label: BFBt
    preconditioner:
      type: lsc
      weight: identity
    inner: direct
  - label: LSC
    preconditioner: lsc
    inner: direct
published:
  file: published.csv
  tolerance:
    iterations: 1
    percent: 3
baseline:
  file: baseline.csv
  tolerance:
    iterations: 1
    percent: 0
report:
  source: Elman, Howle, Shadid, Shuttleworth and Tuminaro, “Block preconditioners based on approximate commutators” (2006), Tables 5.1 to 5.4
  order: 40
  tables:
    - rows: [problem, grid, nu]
      columns: label
      values: iterations
  figures: none
folder: ../../experiments/elman-howle
