version: 2
name: darcy-counts
title: A block triangular preconditioner for Darcy's equations
description: "Unrestarted GMRES to 1e-9, for Raviart-Thomas elements on N×N squares. The paper solves the first block by multigrid, and here it is solved exactly. Three conventions are not in the paper, and were found by trying variants: the ends of the mass matrix's diagonal, preconditioning on the left, and a right-hand side of ones."
problems:
  mixed-poisson:
    parameters:
      N: 8
    formula: "h = 1/N; mass = tridiag(1/6, 2/3, 1/6, N + 1); mass(1, 1) = 1/3; mass(end, end) = 1/3\nd = tridiag(0, -1, 1, N + 1); d = d(1:N, :); e = eye(N)\nA = h^2*blkdiag(kron(e, mass), kron(mass, e)); B = h*[kron(e, d), kron(d, e)]\nK = [A, B'; B, 0]; f = ones(size(K, 1), 1)\n"
preconditioners:
  triangular:
    title: Triangular
    formula: given K = [A, B'; B, 0]; [gamma1*A + gamma2*B'*B/h^2, 0; B, -gamma1*(1 - gamma1)*h^2/gamma2*I]
  identity:
    title: None
    formula: given K = [A, B'; B, 0]; I
problem:
  generator: mixed-poisson
  N: [8, 16, 32, 64]
solver:
  method:
    type: gmres
    side: left
  tolerance: 1e-9
  max_iterations: 1500
methods:
  - preconditioner: identity
  - preconditioner:
      type: triangular
      gamma1: 0.9
      gamma2: 0.001
    inner: direct
  - preconditioner:
      type: triangular
      gamma1: 0.5
      gamma2: 900
    inner: direct
published:
  file: counts-published.csv
  tolerance:
    iterations: 1
    percent: 3
baseline:
  file: counts-baseline.csv
  tolerance:
    iterations: 1
    percent: 0
report:
  source: Fairag, Alshahrani and Tawfiq, “Bramble-Pasciak-type conjugate gradient method for Darcy's equations” (2016)
  order: 44
  names:
    preconditioner.gamma1: γ₁
    preconditioner.gamma2: γ₂
  tables:
    - rows: [preconditioner, preconditioner.gamma1, preconditioner.gamma2]
      columns: N
      values: iterations
  figures: none
folder: ../../experiments/fairag
