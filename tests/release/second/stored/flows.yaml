version: 1
title: Named methods that stop on the residual
problem: {generator: step, grid: 4, nu: 0.1, wind: stokes, load: smooth, rhs: included}
solver: {scale: off, tolerance: 1e-6}
methods:
  - {preconditioner: [pcd, {type: lsc, weight: diagonal}, {type: modified-al, gamma: 0.1}], inner: direct}
  - {preconditioner: {type: rss, weight: mass}, alpha: 0.1*est, inner: direct, solver: {method: gcr-single}}
baseline: {file: flows.csv, tolerance: {iterations: 1, percent: 0}}
report:
  tables:
    - {rows: preconditioner, values: [iterations, field_error], least: iterations}
  figures: none
