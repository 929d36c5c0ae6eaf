version: 2
name: darcy-eigenvalues
title: The eigenvalues of that preconditioner for Darcy's equations
description: The least and the greatest eigenvalue of P⁻¹K other than 1/γ₁, at γ₁ = 0.01 and γ₂ = 0.9. The ends of the mass matrix's diagonal are not in the paper, and were found by trying variants.
kind: spectrum
problems:
  mixed-poisson:
    parameters:
      N: 8
    formula: "h = 1/N; mass = tridiag(1/6, 2/3, 1/6, N + 1); mass(1, 1) = 1/3; mass(end, end) = 1/3\nd = tridiag(0, -1, 1, N + 1); d = d(1:N, :); e = eye(N)\nA = h^2*blkdiag(kron(e, mass), kron(mass, e)); B = h*[kron(e, d), kron(d, e)]\nK = [A, B'; B, 0]; f = ones(size(K, 1), 1)\n"
preconditioners:
  triangular:
    title: Triangular
    formula: given K = [A, B'; B, 0]; [gamma1*A + gamma2*B'*B/h^2, 0; B, -gamma1*(1 - gamma1)*h^2/gamma2*I]
problem:
  generator: mixed-poisson
  N: [8, 16, 32]
methods:
  - preconditioner:
      type: triangular
      gamma1: 0.01
      gamma2: 0.9
quantities:
  lowest: min(real(lambda(lambda ~= 1/gamma1)))
  highest: max(real(lambda(lambda ~= 1/gamma1)))
published: eigenvalues-published.csv
report:
  source: Fairag, Alshahrani and Tawfiq, “Bramble-Pasciak-type conjugate gradient method for Darcy's equations” (2016)
  order: 45
  names:
    lowest: Least
    highest: Greatest
  tables:
    - rows: N
      values: [lowest, highest]
      formats:
        lowest: .6f
        highest: .6f
  figures: none
folder: ../../experiments/fairag
