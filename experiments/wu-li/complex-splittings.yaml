version: 2
name: complex-splittings
title: Four splittings of complex symmetric systems
description: >-
  Stationary iterations on (W + iT)x = b with exact inner solves, to a relative residual of 1e-6. The published counts and
  parameters stand in the headers of the authors' scripts, and the paper was not opened. Two conventions are not stated
  there, and were found by trying variants: the solution 1 + i of all problems but Padé's, and ω = 1 for SSTS.

problems:
  pade:
    parameters: &grid {m: 16}
    formula: |
      h = 1/(m + 1); V = tridiag(-1, 2, -1, m); L = kron(eye(m), V) + kron(V, eye(m))
      W = L + (3 - sqrt(3))*h*I; T = L + (3 + sqrt(3))*h*I; K = W + i*T
      j = (1:m^2)'; f = (1 - i)*h*j./(j + 1).^2
  dynamics:
    parameters: {m: 16, mu: 0.02}
    formula: |
      h = 1/(m + 1); V = tridiag(-1, 2, -1, m); L = kron(eye(m), V) + kron(V, eye(m))
      W = L - pi^2*h^2*I; T = 10*pi*h^2*I + mu*L; K = W + i*T; x = (1 + i)*ones(m^2, 1)
  periodic:
    parameters: *grid
    formula: |
      E = zeros(m); E(1, m) = 1; E(m, 1) = 1; V = tridiag(-1, 2, -1, m); U = eye(m)
      W = 10*(kron(U, V - E) + kron(V - E, U)) + 9*kron(E, U); T = kron(U, V) + kron(V, U)
      K = W + i*T; x = (1 + i)*ones(m^2, 1)
  helmholtz:
    parameters: *grid
    formula: |
      h = 1/(m + 1); V = tridiag(-1, 2, -1, m); L = kron(eye(m), V) + kron(V, eye(m))
      W = L + 100*h^2*I; T = 100*h^2*eye(m^2); K = W + i*T; x = (1 + i)*ones(m^2, 1)

# MHSS acts on complex vectors. The others act on the real form [W, -T; T, W], and R multiplies that by ω - i.
preconditioners:
  mhss: {title: MHSS, formula: "(1 + i)/(2*alpha)*(alpha*I + W)*(alpha*I + T)"}
  sbts:
    title: SBTS
    formula: "[W, 0; T, alpha*W]*inv(blkdiag(W, (2*alpha - 1)*W))*[W, -T; 0, alpha*W]"
  psbts:
    title: PSBTS
    formula: |
      R = [omega*I, I; -I, omega*I]; X = omega*W + T; Y = omega*T - W
      inv(R)*[X, 0; Y, alpha*X]*inv(blkdiag(X, (2*alpha - 1)*X))*[X, -Y; 0, alpha*X]
  ssts:
    title: SSTS
    parameters: {omega: 1}
    formula: |
      R = [omega*I, I; -I, omega*I]; X = omega*W + T; Y = omega*T - W
      inv(R)*[X, 0; Y, alpha*X]

problem:
  - {generator: [pade, periodic, helmholtz], m: &sizes [8, 16, 32, 64, 128]}
  - {generator: dynamics, mu: [0.02, 0.5, 1, 2], m: *sizes}
solver: {method: stationary, tolerance: 1e-6}
definitions:
  mhss: &mhss {preconditioner: mhss, inner: direct}
  sbts: &sbts {preconditioner: sbts, inner: direct}
  psbts: &psbts {preconditioner: psbts, inner: direct}
  ssts: &ssts {preconditioner: ssts, inner: direct}
methods:
  - {<<: *mhss, where: {generator: pade, m: 8}, alpha: 1.66}
  - {<<: *mhss, where: {generator: pade, m: 16}, alpha: 1.06}
  - {<<: *mhss, where: {generator: pade, m: 32}, alpha: 0.75}
  - {<<: *mhss, where: {generator: pade, m: 64}, alpha: 0.54}
  - {<<: *mhss, where: {generator: pade, m: 128}, alpha: 0.4}
  - {<<: *mhss, where: {generator: dynamics, mu: 0.02, m: 8}, alpha: 0.58}
  - {<<: *mhss, where: {generator: dynamics, mu: 0.02, m: 16}, alpha: 0.21}
  - {<<: *mhss, where: {generator: dynamics, mu: 0.02, m: 32}, alpha: 0.08}
  - {<<: *mhss, where: {generator: dynamics, mu: 0.02, m: 64}, alpha: 0.04}
  - {<<: *mhss, where: {generator: dynamics, mu: 0.02, m: 128}, alpha: 0.02}
  - {<<: *mhss, where: {generator: dynamics, mu: 0.5, m: 8}, alpha: 1.01}
  - {<<: *mhss, where: {generator: dynamics, mu: 0.5, m: 16}, alpha: 0.56}
  - {<<: *mhss, where: {generator: dynamics, mu: 0.5, m: 32}, alpha: 0.31}
  - {<<: *mhss, where: {generator: dynamics, mu: 0.5, m: 64}, alpha: 0.16}
  - {<<: *mhss, where: {generator: dynamics, mu: 0.5, m: 128}, alpha: 0.08}
  - {<<: *mhss, where: {generator: dynamics, mu: 1, m: 8}, alpha: 1.28}
  - {<<: *mhss, where: {generator: dynamics, mu: 1, m: 16}, alpha: 0.77}
  - {<<: *mhss, where: {generator: dynamics, mu: 1, m: 32}, alpha: 0.41}
  - {<<: *mhss, where: {generator: dynamics, mu: 1, m: 64}, alpha: 0.21}
  - {<<: *mhss, where: {generator: dynamics, mu: 1, m: 128}, alpha: 0.11}
  - {<<: *mhss, where: {generator: dynamics, mu: 2, m: 8}, alpha: 1.71}
  - {<<: *mhss, where: {generator: dynamics, mu: 2, m: 16}, alpha: 0.98}
  - {<<: *mhss, where: {generator: dynamics, mu: 2, m: 32}, alpha: 0.53}
  - {<<: *mhss, where: {generator: dynamics, mu: 2, m: 64}, alpha: 0.28}
  - {<<: *mhss, where: {generator: dynamics, mu: 2, m: 128}, alpha: 0.15}
  - {<<: *mhss, where: {generator: periodic, m: 8}, alpha: 3.09}
  - {<<: *mhss, where: {generator: periodic, m: 16}, alpha: 1.61}
  - {<<: *mhss, where: {generator: periodic, m: 32}, alpha: 1.01}
  - {<<: *mhss, where: {generator: periodic, m: 64}, alpha: 0.53}
  - {<<: *mhss, where: {generator: periodic, m: 128}, alpha: 0.26}
  - {<<: *mhss, where: {generator: helmholtz, m: 8}, alpha: 2.25}
  - {<<: *mhss, where: {generator: helmholtz, m: 16}, alpha: 0.37}
  - {<<: *mhss, where: {generator: helmholtz, m: 32}, alpha: 0.09}
  - {<<: *mhss, where: {generator: helmholtz, m: 64}, alpha: 0.021}
  - {<<: *mhss, where: {generator: helmholtz, m: 128}, alpha: 0.005}
  - {<<: *sbts, where: {generator: pade, m: 8}, alpha: 6.588}
  - {<<: *sbts, where: {generator: pade, m: 16}, alpha: 8.4153}
  - {<<: *sbts, where: {generator: pade, m: 32}, alpha: 10.6629}
  - {<<: *sbts, where: {generator: pade, m: 64}, alpha: 12.76}
  - {<<: *sbts, where: {generator: pade, m: 128}, alpha: 14.3078}
  - {<<: *sbts, where: {generator: dynamics, mu: 0.02, m: 8}, alpha: 12.3028}
  - {<<: *sbts, where: {generator: dynamics, mu: 0.02, m: 16}, alpha: 11.9861}
  - {<<: *sbts, where: {generator: dynamics, mu: 0.02, m: 32}, alpha: 11.8982}
  - {<<: *sbts, where: {generator: dynamics, mu: 0.02, m: 64}, alpha: 11.8749}
  - {<<: *sbts, where: {generator: dynamics, mu: 0.02, m: 128}, alpha: 11.8688}
  - {<<: *sbts, where: {generator: dynamics, mu: 0.5, m: 8}, alpha: 19.9395}
  - {<<: *sbts, where: {generator: dynamics, mu: 0.5, m: 16}, alpha: 19.4279}
  - {<<: *sbts, where: {generator: dynamics, mu: 0.5, m: 32}, alpha: 19.2858}
  - {<<: *sbts, where: {generator: dynamics, mu: 0.5, m: 64}, alpha: 19.2481}
  - {<<: *sbts, where: {generator: dynamics, mu: 0.5, m: 128}, alpha: 19.2383}
  - {<<: *sbts, where: {generator: dynamics, mu: 1, m: 8}, alpha: 30.3967}
  - {<<: *sbts, where: {generator: dynamics, mu: 1, m: 16}, alpha: 29.641}
  - {<<: *sbts, where: {generator: dynamics, mu: 1, m: 32}, alpha: 29.431}
  - {<<: *sbts, where: {generator: dynamics, mu: 1, m: 64}, alpha: 29.3752}
  - {<<: *sbts, where: {generator: dynamics, mu: 1, m: 128}, alpha: 29.3608}
  - {<<: *sbts, where: {generator: dynamics, mu: 2, m: 8}, alpha: 58.9788}
  - {<<: *sbts, where: {generator: dynamics, mu: 2, m: 16}, alpha: 57.6093}
  - {<<: *sbts, where: {generator: dynamics, mu: 2, m: 32}, alpha: 57.2288}
  - {<<: *sbts, where: {generator: dynamics, mu: 2, m: 64}, alpha: 57.1276}
  - {<<: *sbts, where: {generator: dynamics, mu: 2, m: 128}, alpha: 57.1014}
  - {<<: *sbts, where: {generator: periodic, m: 8}, alpha: 1.3747}
  - {<<: *sbts, where: {generator: periodic, m: 16}, alpha: 1.747}
  - {<<: *sbts, where: {generator: periodic, m: 32}, alpha: 2.8821}
  - {<<: *sbts, where: {generator: periodic, m: 64}, alpha: 6.8786}
  - {<<: *sbts, where: {generator: periodic, m: 128}, alpha: 22.169}
  - {<<: *sbts, where: {generator: helmholtz, m: 8}, alpha: 2.0582}
  - {<<: *sbts, where: {generator: helmholtz, m: 16}, alpha: 2.0372}
  - {<<: *sbts, where: {generator: helmholtz, m: 32}, alpha: 2.0349}
  - {<<: *sbts, where: {generator: helmholtz, m: 64}, alpha: 2.0346}
  - {<<: *sbts, where: {generator: helmholtz, m: 128}, alpha: 2.0346}
  - {<<: *psbts, where: {generator: pade, m: 8}, alpha: 1.1249, parameters: {omega: 0.6888}}
  - {<<: *psbts, where: {generator: pade, m: 16}, alpha: 1.1592, parameters: {omega: 0.6529}}
  - {<<: *psbts, where: {generator: pade, m: 32}, alpha: 1.1874, parameters: {omega: 0.6224}}
  - {<<: *psbts, where: {generator: pade, m: 64}, alpha: 1.2506, parameters: {omega: 0.6021}}
  - {<<: *psbts, where: {generator: pade, m: 128}, alpha: 1.2166, parameters: {omega: 0.5904}}
  - {<<: *psbts, where: {generator: dynamics, mu: 0.02, m: 8}, alpha: 1.9321, parameters: {omega: 1.0932}}
  - {<<: *psbts, where: {generator: dynamics, mu: 0.02, m: 16}, alpha: 1.9088, parameters: {omega: 1.2208}}
  - {<<: *psbts, where: {generator: dynamics, mu: 0.02, m: 32}, alpha: 1.8772, parameters: {omega: 1.2777}}
  - {<<: *psbts, where: {generator: dynamics, mu: 0.02, m: 64}, alpha: 1.8573, parameters: {omega: 1.3042}}
  - {<<: *psbts, where: {generator: dynamics, mu: 0.02, m: 128}, alpha: 1.8464, parameters: {omega: 1.3169}}
  - {<<: *psbts, where: {generator: periodic, m: 8}, alpha: 1.1278, parameters: {omega: 4.5036}}
  - {<<: *psbts, where: {generator: periodic, m: 16}, alpha: 1.2339, parameters: {omega: 3.002}}
  - {<<: *psbts, where: {generator: periodic, m: 32}, alpha: 1.4284, parameters: {omega: 1.9783}}
  - {<<: *psbts, where: {generator: periodic, m: 64}, alpha: 1.676, parameters: {omega: 1.4366}}
  - {<<: *psbts, where: {generator: periodic, m: 128}, alpha: 1.9047, parameters: {omega: 1.1813}}
  - {<<: *psbts, where: {generator: helmholtz, m: 8}, alpha: 1.242, parameters: {omega: 2.1243}}
  - {<<: *psbts, where: {generator: helmholtz, m: 16}, alpha: 1.3069, parameters: {omega: 2.532}}
  - {<<: *psbts, where: {generator: helmholtz, m: 32}, alpha: 1.3259, parameters: {omega: 2.6859}}
  - {<<: *psbts, where: {generator: helmholtz, m: 64}, alpha: 1.3301, parameters: {omega: 2.7338}}
  - {<<: *psbts, where: {generator: helmholtz, m: 128}, alpha: 1.3308, parameters: {omega: 2.7488}}
  - {<<: *ssts, where: {generator: pade, m: 8}, alpha: 1.0564}
  - {<<: *ssts, where: {generator: pade, m: 16}, alpha: 1.0868}
  - {<<: *ssts, where: {generator: pade, m: 32}, alpha: 1.1159}
  - {<<: *ssts, where: {generator: pade, m: 64}, alpha: 1.1374}
  - {<<: *ssts, where: {generator: pade, m: 128}, alpha: 1.1509}
  - {<<: *ssts, where: {generator: dynamics, mu: 0.02, m: 8}, alpha: 1.3583}
  - {<<: *ssts, where: {generator: dynamics, mu: 0.02, m: 16}, alpha: 1.4337}
  - {<<: *ssts, where: {generator: dynamics, mu: 0.02, m: 32}, alpha: 1.4562}
  - {<<: *ssts, where: {generator: dynamics, mu: 0.02, m: 64}, alpha: 1.4629}
  - {<<: *ssts, where: {generator: dynamics, mu: 0.02, m: 128}, alpha: 1.4651}
  - {<<: *ssts, where: {generator: dynamics, mu: 0.5, m: 8}, alpha: 1.1923}
  - {<<: *ssts, where: {generator: dynamics, mu: 0.5, m: 16}, alpha: 1.1897}
  - {<<: *ssts, where: {generator: dynamics, mu: 0.5, m: 32}, alpha: 1.1889}
  - {<<: *ssts, where: {generator: dynamics, mu: 0.5, m: 64}, alpha: 1.1887}
  - {<<: *ssts, where: {generator: dynamics, mu: 0.5, m: 128}, alpha: 1.1887}
  - {<<: *ssts, where: {generator: dynamics, mu: 1, m: 8}, alpha: 1.2324}
  - {<<: *ssts, where: {generator: dynamics, mu: 1, m: 16}, alpha: 1.2297}
  - {<<: *ssts, where: {generator: dynamics, mu: 1, m: 32}, alpha: 1.2291}
  - {<<: *ssts, where: {generator: dynamics, mu: 1, m: 64}, alpha: 1.2289}
  - {<<: *ssts, where: {generator: dynamics, mu: 1, m: 128}, alpha: 1.2289}
  - {<<: *ssts, where: {generator: dynamics, mu: 2, m: 8}, alpha: 1.3495}
  - {<<: *ssts, where: {generator: dynamics, mu: 2, m: 16}, alpha: 1.3433}
  - {<<: *ssts, where: {generator: dynamics, mu: 2, m: 32}, alpha: 1.3416}
  - {<<: *ssts, where: {generator: dynamics, mu: 2, m: 64}, alpha: 1.3412}
  - {<<: *ssts, where: {generator: dynamics, mu: 2, m: 128}, alpha: 1.341}
  - {<<: *ssts, where: {generator: periodic, m: 8}, alpha: 1.4869}
  - {<<: *ssts, where: {generator: periodic, m: 16}, alpha: 1.4209}
  - {<<: *ssts, where: {generator: periodic, m: 32}, alpha: 1.4099}
  - {<<: *ssts, where: {generator: periodic, m: 64}, alpha: 1.408}
  - {<<: *ssts, where: {generator: periodic, m: 128}, alpha: 1.4089}
  - {<<: *ssts, where: {generator: helmholtz, m: 8}, alpha: 1.2567}
  - {<<: *ssts, where: {generator: helmholtz, m: 16}, alpha: 1.4176}
  - {<<: *ssts, where: {generator: helmholtz, m: 32}, alpha: 1.48}
  - {<<: *ssts, where: {generator: helmholtz, m: 64}, alpha: 1.4978}
  - {<<: *ssts, where: {generator: helmholtz, m: 128}, alpha: 1.5024}

published: {file: published.csv, tolerance: {iterations: 1, percent: 3}}
baseline: {file: baseline.csv, tolerance: {iterations: 1, percent: 0}}

report:
  source: the scripts of Wu and Li for arXiv:2005.09835
  order: 41
  tables:
    - {rows: [problem, mu, preconditioner], columns: m, values: iterations}
  figures: none
