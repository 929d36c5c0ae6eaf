version: 2
name: complex-double-saddle
title: Schur complement preconditioners for a complex system of three fields
description: Unrestarted GMRES on the right in complex arithmetic, with exact inner solves, to a relative residual of 1e-8. The problem is as the authors' code has it, and σ = 1 stabilises it. The published counts stand in the README of that code, and are for one complex normal right-hand side. Ours are means over three others.
problems:
  coupled:
    parameters:
      k: 16
      sigma: 0
      nu: 0.05
    formula: "h = 1/k; c = k/2; u = eye(k); v = eye(k - 1); w = eye(c)\ndk = nu/h^2*tridiag(-1, 2, -1, k); ck = tridiag(-1, 0, 1, k)/(2*h)\ndl = dk(2:end, 2:end); cl = ck(2:end, 2:end); coarse = dk(1:c, 1:c)/4 + ck(1:c, 1:c)/4\nA = blkdiag(kron(u, dl + cl) + kron(dk + ck/2, v), kron(v, dk + ck) + kron(dl + cl/2, u)) + i*I\nd = k*tridiag(-1, 1, 0, k); d = d(:, 1:end-1); B = [kron(u, d), kron(d, u)]; B = B(1:end-1, :)\nr = kron(w, [1/2, 1/2]); C = i*kron(r, r); C = C(:, 1:end-1)\ninside = [0; ones(k - 2, 1); 0]; cells = i + 1 - kron(inside, inside)\nD = sigma*diag(cells(1:end-1)); E = sigma*(kron(w, coarse) + kron(coarse, w) + i*I)\nK = [A, B', 0; B, -D, C'; 0, C, E]\nf = randn(size(K, 1), 1) + i*randn(size(K, 1), 1)\n"
preconditioners:
  ideal:
    title: Ideal
    formula: S = D + B*inv(A)*B'; blkdiag(A, S, E + C*inv(S)*C')
  diagonal:
    title: Diagonal
    formula: S = D + I/nu; blkdiag(A, S, E + C*inv(diag(S))*C')
  triangular:
    title: Triangular
    formula: S = D + I/nu; [A, 0, 0; B, -S, 0; 0, C, E + C*inv(diag(S))*C']
  simple-type:
    title: SIMPLE-type
    formula: S = D + B*inv(diag(A))*B'; blkdiag(A, S, E + C*inv(diag(S))*C')
problem:
  generator: coupled
  sigma: [0, 1]
  k: [16, 32, 64, 128]
  seed: [1, 2, 3]
average: seed
solver:
  tolerance: 1e-8
  max_iterations: 300
methods:
  - preconditioner: ideal
    inner: direct
    where:
      k: [16, 32]
  - preconditioner: [diagonal, triangular, simple-type]
    inner: direct
published:
  file: published.csv
  tolerance:
    iterations: 2
    percent: 5
baseline:
  file: baseline.csv
  tolerance:
    iterations: 1
    percent: 1
report:
  source: the manuscript “Block-Diagonal Schur-Complement Preconditioners for Non-Hermitian Double Saddle-Point Systems”, Table 1, as the README of its code repeats it
  order: 42
  tables:
    - rows: [sigma, k]
      columns: preconditioner
      values: iterations
  figures: none
folder: ../../experiments/complex-double-saddle
