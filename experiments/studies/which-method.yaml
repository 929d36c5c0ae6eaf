version: 1
name: which-method
title: Which method for which problem
description: >-
  The paper's four preconditioners against the field's standard ones, as the mesh is refined and ν falls. Each cell has three
  seconds and 300 iterations to reach an error of 1e-6 in both fields of a known solution, and its time is the median of
  three runs, set-up included. The systems are equilibrated, except for SS with inexact solves, whose shift of A is then too
  large. α and γ are the solver's own choices, but Aug with exact solves has a hundredth of α_est. The block preconditioners
  get the Schur approximation that suits the problem.

definitions:
  stokes: &stokes {load: smooth, rhs: included}
  oseen: &oseen {load: smooth, rhs: included, wind: picard}
  finest: &finest {grid: [128, 80, 72, 8, 16, ~], s: [256, ~]}
  refined: &refined
    type: lines
    x: unknowns
    y: seconds
    log: [unknowns, seconds]
    panels: problem
    series: preconditioner
    least: seconds
    share_axes: true
  meshes: &meshes {dim: [2, ~], collection: ~}
problem:
  - {label: Example 1, generator: stokes, s: [64, 128, 256], mu: 1, k: 2}
  - {<<: *stokes, label: Sinker, generator: sinker, grid: [18, 36, 72]}
  - {<<: *stokes, label: Darcy, generator: darcy, grid: [32, 64, 128]}
  - {<<: *stokes, label: "Cavity, Stokes", generator: cavity, grid: [32, 64, 128]}
  - {<<: *oseen, label: "Cavity, ν = 0.02", generator: cavity, grid: [32, 64, 128], nu: 0.02}
  - {<<: *oseen, label: "Cavity, ν = 0.002", generator: cavity, grid: [32, 64, 128], nu: 0.002}
  - {<<: *stokes, label: "Step, Stokes", generator: step, grid: [20, 40, 80]}
  - {<<: *oseen, label: "Step, ν = 0.1", generator: step, grid: [20, 40, 80], nu: 0.1}
  - {<<: *oseen, label: "Step, ν = 0.01", generator: step, grid: [20, 40, 80], nu: 0.01}
  - {<<: *stokes, label: Sinker 3D, generator: sinker, grid: 8, dim: 3}
  - {<<: *stokes, label: Darcy 3D, generator: darcy, grid: 16, dim: 3}
  - {collection: Szczerba/Ill_Stokes, split: 15672}
solver: {scale: on, accuracy: 1e-6, max_iterations: 300, time_limit: 3}
repetitions: 3
methods:
  - {label: paper, preconditioner: ss, inner: direct}
  - {label: paper, preconditioner: ss, inner: amg, solver: {scale: off}}
  - {label: paper, preconditioner: rss, inner: [direct, amg, iterative]}
  - {label: paper, preconditioner: ppss, inner: [direct, amg]}
  - {label: paper, preconditioner: aug, inner: direct, alpha: 0.01*est}
  - {label: paper, preconditioner: aug, inner: amg}

  - {label: field, preconditioner: block-triangular, inner: [direct, amg], where: {generator: [stokes, ~]}}
  - label: field
    preconditioner: {type: block-triangular, schur: mass-diagonal}
    inner: [direct, amg]
    where: {generator: [cavity, step, sinker]}
  - {label: field, preconditioner: {type: block-triangular, schur: full}, inner: [direct, amg], where: {generator: darcy}}
  - {label: field, preconditioner: block-diagonal, inner: [direct, amg], solver: {method: minres}, where: {generator: stokes}}
  - label: field
    preconditioner: {type: block-diagonal, schur: mass-diagonal}
    inner: [direct, amg]
    solver: {method: minres}
    where: {generator: [cavity, step, sinker], wind: [none, ~]}
  - label: field
    preconditioner: {type: block-diagonal, schur: full}
    inner: [direct, amg]
    solver: {method: minres}
    where: {generator: darcy}
  - {label: field, preconditioner: lsc, inner: [direct, amg], where: {generator: [stokes, cavity, step, ~]}}
  - {label: field, preconditioner: lsc, inner: iterative, where: {wind: picard}}
  - {label: field, preconditioner: {type: lsc, weight: diagonal}, inner: [direct, amg], where: {generator: [sinker, darcy]}}
  - {label: field, preconditioner: pcd, inner: [direct, amg], where: {generator: [cavity, step]}}
  - {label: field, preconditioner: modified-al, inner: [direct, amg], where: {generator: [cavity, step, sinker]}}
  - {label: field, preconditioner: lu}

report:
  order: 25
  section: studies
  names:
    {paper: "The paper's four", field: The others, block-diagonal: MINRES, block-triangular: Block triangular, direct: exact,
     amg: multigrid, iterative: CG or GMRES}
  tables:
    - caption: Seconds to an error of 1e-6 on the finest mesh of each problem
      where: *finest
      rows: [preconditioner, inner]
      columns: problem
      values: seconds
    - name: memory
      caption: Peak memory in MB on the finest meshes
      where: *finest
      rows: [preconditioner, inner]
      columns: problem
      values: memory
    - name: iterations
      caption: Outer iterations with exact inner solves on every mesh, and the error that is left
      where: {inner: direct}
      rows: [problem, unknowns]
      columns: preconditioner
      values: [iterations, field_error]
      stack: true
    - name: advice
      caption: The fastest of the paper's four and the fastest of the others, on the finest mesh of each problem
      where: *finest
      rows: [problem, unknowns]
      columns: label
      values: [seconds, preconditioner, inner, memory, field_error]
      least: seconds
  figures:
    - <<: *refined
      name: exact
      caption: Time to an error of 1e-6 with exact inner solves
      where: {<<: *meshes, inner: [direct, ~], preconditioner: [rss, block-triangular, lsc, pcd, modified-al, lu]}
    - <<: *refined
      name: inexact
      caption: Time to an error of 1e-6 with the faster kind of inexact inner solves
      where: {<<: *meshes, inner: [amg, iterative], preconditioner: [rss, block-triangular, block-diagonal, lsc, pcd, modified-al]}
    - <<: *refined
      name: papers-four
      caption: The paper's four preconditioners with one multigrid cycle inside
      where: {<<: *meshes, inner: amg, label: paper}
