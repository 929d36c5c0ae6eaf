version: 2
name: poisson-control
title: A block diagonal preconditioner for distributed control
description: "MINRES with exact inner solves, for Q1 elements on N cells along each side of the unit square or cube. Two conventions are not in the paper, and were found by trying variants: the load is the exact integral of the target, and MINRES stops on the residual in the norm of P⁻¹."
problems:
  square:
    parameters:
      N: 16
    formula: "h = 1/N; t = (0:N)'*h; target = (2*t - 1).^2.*(t <= 1/2)\nload = h*(target + 2*h^2/3).*(t < 1/2) + h^3/3*(t == 1/2)\nmass = h/6*tridiag(1, 4, 1, N + 1); mass(1, 1) = h/3; mass(end, end) = h/3\nstiff = tridiag(-1, 2, -1, N + 1)/h; inner = eye(N + 1); inner = inner(2:N, :)\nG = kron(mass, mass); laplacian = kron(stiff, mass) + kron(mass, stiff)\npick = kron(inner, inner); loads = kron(load, load); targets = kron(target, target)\nR = pick*G; M = R*pick'; rows = pick*laplacian; L = rows*pick'\nK = [0.02*G, 0, -R'; 0, M, L; -R, L, 0]\nf = [zeros(size(G, 1), 1); pick*loads; L*(pick*targets) - rows*targets]\n"
  cube:
    parameters:
      N: 8
    formula: "h = 1/N; t = (0:N)'*h; target = (2*t - 1).^2.*(t <= 1/2)\nload = h*(target + 2*h^2/3).*(t < 1/2) + h^3/3*(t == 1/2)\nmass = h/6*tridiag(1, 4, 1, N + 1); mass(1, 1) = h/3; mass(end, end) = h/3\nstiff = tridiag(-1, 2, -1, N + 1)/h; inner = eye(N + 1); inner = inner(2:N, :)\nG = kron(mass, mass, mass); laplacian = kron(stiff, mass, mass) + kron(mass, stiff, mass) + kron(mass, mass, stiff)\npick = kron(inner, inner, inner); loads = kron(load, load, load); targets = kron(target, target, target)\nR = pick*G; M = R*pick'; rows = pick*laplacian; L = rows*pick'\nK = [0.02*G, 0, -R'; 0, M, L; -R, L, 0]\nf = [zeros(size(G, 1), 1); pick*loads; L*(pick*targets) - rows*targets]\n"
preconditioners:
  rees:
    title: Block diagonal
    formula: blkdiag(0.02*G, M, L*inv(M)*L)
problem:
  - generator: square
    N: [4, 8, 16, 32, 64, 128, 256]
  - generator: cube
    N: [4, 8, 16]
methods:
  - preconditioner: rees
    method:
      type: minres
      norm: preconditioned
    tolerance: [1e-6, 1e-12]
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
  source: Rees, “A block diagonal preconditioner for PDE constrained optimization” (2008), Tables 2.1 and 2.2
  order: 43
  tables:
    - rows: [problem, N]
      columns: tolerance
      values: iterations
  figures: none
folder: ../../experiments/rees
