version: 2
name: which-method
title: Which method for which problem
description: >-
  The automatic choice, the paper's four preconditioners and the field's standard ones, as the mesh is refined and ν falls. Each cell has three
  seconds and 450 iterations to reach an error of 1e-6 in both fields of a known solution, and its time is the median of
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
    y: microseconds_per_unknown
    log: [unknowns, microseconds_per_unknown]
    panels: problem
    series: preconditioner
    least: seconds
    share_axes: true
  meshes: &meshes {dim: [2, ~], collection: ~}
  inexact: &inexact {inner: [amg, iterative], preconditioner: [rss, block-triangular, block-diagonal, lsc, pcd, modified-al]}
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
solver: {scale: on, accuracy: 1e-6, max_iterations: 450, time_limit: 3}
repetitions: 3
methods:
  - {label: auto, preconditioner: auto}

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
    {paper: "The paper's four", field: The others, block-diagonal: MINRES, direct: exact,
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
      caption: The automatic choice, the fastest of the paper's four and the fastest of the others, on the finest mesh of each problem
      where: *finest
      rows: [problem, unknowns]
      columns: label
      values: [seconds, preconditioner, inner, memory]
      least: seconds
  figures:
    - <<: *refined
      name: exact
      caption: Time for each unknown to an error of 1e-6, with exact inner solves. A curve that lies under another is drawn wider
      where: {<<: *meshes, inner: [direct, ~], preconditioner: [rss, block-triangular, lsc, pcd, modified-al, lu]}
    - <<: *refined
      name: inexact
      caption: The same with the faster kind of inexact inner solves, on the cavity and the step at large viscosities
      where: {<<: *inexact, generator: [cavity, step], nu: [1, 0.1, 0.02]}
    - <<: *refined
      name: inexact-convective
      caption: Inexact inner solves at small viscosities, where coarse meshes are the hardest for multigrid
      where: {<<: *inexact, nu: [0.01, 0.002]}
    - <<: *refined
      name: inexact-others
      caption: Inexact inner solves on Example 1, the sinker and Darcy flow
      where: {<<: *inexact, generator: [stokes, sinker, darcy], dim: 2}
    - <<: *refined
      name: papers-four
      caption: The paper's four preconditioners with the fastest of their inner solves. PPSS seldom converges in time
      where: {<<: *meshes, label: paper}
  findings:
    - topic: Where shift-splitting wins and loses
      title: With exact solves, RSS needs a few iterations at any viscosity
      cells:
        rss: {problem: "Cavity, ν = 0.002", grid: 128, preconditioner: rss, inner: direct}
        lsc: {problem: "Cavity, ν = 0.002", grid: 128, preconditioner: lsc, inner: direct}
      if: [lsc.iterations / rss.iterations > 5, rss.memory > lsc.memory]
      text: >-
        On the finest cavity at ν = 0.002, RSS takes {rss.iterations} iterations from K alone, and LSC takes {lsc.iterations}.
        But A + BᵀC/α is expensive to factor: RSS needs {rss.seconds} s and {rss.memory} MB, and LSC {lsc.seconds} s and {lsc.memory} MB.
    - topic: Where shift-splitting wins and loses
      title: It is the cheapest factorisation where BᵀC is sparse
      cells:
        rss: {problem: Darcy 3D, preconditioner: rss, inner: direct}
        other: {problem: Darcy 3D, label: field, inner: direct, least: seconds}
      if: rss.seconds < other.seconds
      text: >-
        On Darcy flow in three dimensions, RSS with exact solves takes {rss.seconds} s. The best of the others with exact
        solves, {other.preconditioner}, takes {other.seconds} s.
    - topic: Where shift-splitting wins and loses
      title: A standard method with multigrid is faster
      cells:
        paper: {problem: Sinker, grid: 72, label: paper, least: seconds}
        field: {problem: Sinker, grid: 72, label: field, least: seconds}
      if: field.seconds < paper.seconds
      text: >-
        On the finest sinker, the best of the others ({field.preconditioner}) is {paper.seconds / field.seconds} times as fast as the
        best of the paper's four ({paper.preconditioner}). The study's last table has the same comparison for every problem.
