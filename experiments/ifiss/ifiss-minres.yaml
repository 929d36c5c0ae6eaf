version: 1
name: ifiss-minres
title: MINRES on IFISS's Stokes problems
description: >-
  MINRES with the block-diagonal preconditioner and exact inner solves, to a relative residual of 1e-6 in the 2-norm. IFISS
  stops in the P⁻¹-norm, so the counts in parentheses are from a separate SciPy implementation of its problems. They are
  not from a publication.

problem:
  - {generator: cavity, grid: [8, 16, 32, 64], rhs: included}
  - {generator: cavity, lid: leaky, grid: [16, 32], rhs: included}
  - {generator: step, grid: [8, 16, 32, 64], rhs: included}
solver: {method: minres, tolerance: 1e-6}
methods:
  - {preconditioner: {type: block-diagonal, schur: [mass, mass-diagonal]}, inner: direct}

published: {file: minres-reference.csv, tolerance: {iterations: 1, percent: 3}}
baseline: {file: minres-baseline.csv, tolerance: {iterations: 1, percent: 0}}

report:
  source: a separate SciPy implementation of IFISS's Stokes problems
  order: 33
  names: {mass: Mp, mass-diagonal: diag(Mp), preconditioner.schur: Ŝ}
  tables:
    - {rows: [problem, lid, grid], columns: preconditioner.schur, values: iterations}
  figures: none
