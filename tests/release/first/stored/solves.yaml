version: 1
title: A record of each sort of solve
problem:
  - {generator: stokes, s: 3, contrast: 2}
  - {label: Blocks, A: ../experiments/matrices/identity2.mtx, B: ../experiments/matrices/first-unit-row.mtx}
methods:
  - {preconditioner: {type: gss, beta: 0.5}, alpha: tune, inner: {type: gmres, restart: 5}, where: {problem: Blocks}}
  - {preconditioner: none, solver: {max_iterations: 2, restart: 1, time_limit: 60}, repetitions: 2}
  - {preconditioner: ss, alpha: 2*est, inner: cholmod, solver: {method: stationary, tolerance: 0.1}, label: Stationary}
  - {label: Chosen}
