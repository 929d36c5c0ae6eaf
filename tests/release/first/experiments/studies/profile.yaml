version: 1
name: profile
title: All methods on real and generated problems
description: >-
  Every preconditioner with inexact, exact and multigrid inner solves, at the α that the solver chooses by itself, and
  with three seconds for each cell. The real matrices are from the SuiteSparse Matrix Collection (CC-BY 4.0).

problem:
  - {collection: Szczerba/Ill_Stokes, split: 15672}
  - {collection: DRIVCAV/cavity14}
  - {collection: GHS_indef/tuma2}
  - {label: Stokes, generator: stokes, s: 128, mu: 1, k: 2}
  - {label: "μ = 0.1", generator: stokes, s: 64, mu: 0.1, k: 2}
  - {label: Contrast 4, generator: stokes, s: 64, mu: 1, k: 2, contrast: 4}
  - {label: Stokes 3D, generator: stokes, s: 16, mu: 1, k: 2, dim: 3}
solver: {tolerance: 1e-7, max_iterations: 1000, time_limit: 3}
methods:
  - preconditioner: [ss, rss, ppss, aug, gss, block-diagonal, {type: block-triangular, schur: [diagonal, full]}]
    alpha: auto
    inner: [iterative, direct, amg]
  - preconditioner: [none, lu]

report:
  order: 22
  section: profiles
  names: {iterative: inexact, direct: exact, amg: multigrid, preconditioner.schur: Schur, inner: Inner solver}
  tables:
    - caption: Seconds to a residual of 1e-7, set-up included
      rows: [preconditioner, preconditioner.schur, inner]
      columns: problem
      values: seconds
    - name: iterations
      caption: Outer iterations, and the largest error
      rows: [preconditioner, preconditioner.schur, inner]
      columns: problem
      values: [iterations, error]
  figures:
    - name: profile
      type: profile
      caption: >-
        Dolan-Moré profiles: the share of problems that a method solves within τ times the time of the fastest
        method of all. Higher is better
      y: seconds
      panels: inner
      series: [preconditioner, preconditioner.schur]
