version: 2
name: league
title: The league of methods
description: >-
  Each family of problems has an easy and a hard case, on three meshes of about 2000, 10,000 and 100,000 unknowns.
  The systems are equilibrated. FGMRES has 300 steps and 8 seconds to reach an estimated error of 1e-6 in every field.
  About half of the steps go to the probe behind that estimate. A method that fails on one mesh is not tried on the
  finer ones. Parameters are tuned for the fewest
  iterations on the two coarser meshes, and are carried to the finest by a power law in the number of unknowns. A time
  includes the set-up and leaves out the search. Iterations are compared only among the methods with one multigrid cycle
  for each subsystem, whose steps have a fixed cost. The yardsticks are the direct solver and the automatic choice.

problems:
  saddles:
    description: the double saddle point problem on the grid of Example 1, with convection
    parameters: {s: 16, convection: 0}
    formula: |
      h = 1/(s + 1); E = eye(s); T = tridiag(-1, 2, -1, s)/h^2 + convection/(2*h)*tridiag(-1, 0, 1, s)
      L = kron(E, T) + kron(T, E); F = tridiag(-1, 1, 0, s)/h; b = [kron(E, F); kron(F, E)]'
      g = kron(diag(1:s:s^2), F')
      K = [blkdiag(L, L), b', 0; -b, 0, -g'; 0, g, 0]
  biot:
    description: a time step of Biot's equations for a displacement, a flux and a pressure, on the same grid
    parameters: {s: 16, permeability: 1}
    formula: |
      h = 1/(s + 1); E = eye(s); T = tridiag(-1, 2, -1, s)/h^2
      L = kron(E, T) + kron(T, E); F = tridiag(-1, 1, 0, s)/h; b = [kron(E, F); kron(F, E)]'
      K = [blkdiag(L, L), 0, b'; 0, eye(2*s^2)/permeability, b'; -b, -b, 0]
  dynamics:
    description: a damped membrane that is driven below its first resonance
    parameters: {s: 16, damping: 1}
    formula: |
      h = 1/(s + 1); V = tridiag(-1, 2, -1, s); L = kron(eye(s), V) + kron(V, eye(s))
      K = L - pi^2*h^2*I + i*(10*pi*h^2*I + damping*L)
  helmholtz:
    description: the Helmholtz equation with a complex shift
    parameters: {s: 16, absorption: 100}
    formula: |
      h = 1/(s + 1); V = tridiag(-1, 2, -1, s); L = kron(eye(s), V) + kron(V, eye(s))
      K = L + (100 + i*absorption)*h^2*I

definitions:
  # How a formula or a file in entries/ is run, unless it says otherwise.
  entry: {inner: amg}

  two: &two {division: two-fields}
  three: &three {division: three-fields}
  complex: &complex {division: complex}
  smooth: &smooth {load: smooth, rhs: included}
  subject: &subject {name: Shift-splitting, where: {preconditioner: [ss, rss, gss]}}
  standings: &standings
    section: tables
    standings: seconds
    rows: [preconditioner, inner]
    values: [solved, wins, seconds_ratio, mesh_growth, mesh_rank, parameter_growth, parameter_rank, iterations_ratio, iterations_rank, alike]
    formats: {seconds_ratio: .2f, mesh_growth: .2f, parameter_growth: .2f, iterations_ratio: .2f}
    yardsticks: {preconditioner: [multifrontal, auto]}
    counts: {inner: amg}
  times: &times {section: tables, rows: [preconditioner, inner], columns: [problem, case], values: seconds, best: seconds}
  counts: &counts {section: tables, rows: [preconditioner, mesh], columns: [problem, case], values: iterations}

# A list of three values runs with the mesh, and a list of two is the easy and the hard case.
problem:
  - {label: Example 1, keys: *two, generator: stokes, s: [26, 58, 184], convection: [0, 50]}
  - {label: cavity, keys: *two, generator: cavity, grid: [28, 66, 210], nu: [0.1, 0.01], wind: stokes, <<: *smooth}
  - {label: 3-D sinker, keys: *two, generator: sinker, dim: 3, grid: [4, 7, 16], contrast: [1, 100], <<: *smooth}
  - {label: Darcy flow, keys: *two, generator: darcy, grid: [20, 45, 142], contrast: [1, 1e4], <<: *smooth}

  - {label: control, keys: *three, generator: control, grid: [27, 59, 184], regularisation: [1e-2, 1e-6]}
  - {label: double saddle, keys: *three, generator: saddles, s: [22, 50, 159], convection: [0, 50]}
  - {label: Biot, keys: *three, generator: biot, s: [20, 45, 142], permeability: [1, 1e-6]}

  - {label: dynamics, keys: *complex, generator: dynamics, s: [32, 72, 226], damping: [0.02, 2]}
  - {label: Helmholtz, keys: *complex, generator: helmholtz, s: [32, 72, 226], absorption: [10, 1e4]}

solver: {scale: on, accuracy: 1e-6, max_iterations: 300, time_limit: 8}
repetitions: 3
methods:
  - {preconditioner: [multifrontal, auto]}

  - {preconditioner: [ss, rss], alpha: tune, inner: amg}
  - {preconditioner: {type: gss, beta: tune}, alpha: tune, inner: amg}
  - {preconditioner: rss, alpha: tune, inner: direct}
  - {preconditioner: [constraint, simple], inner: amg}

  - {where: *two, preconditioner: rss, alpha: tune, inner: iterative}
  - {where: *two, preconditioner: [ppss, aug, rehss], alpha: tune, inner: amg}
  - {where: *two, preconditioner: [{type: uzawa, tau: tune}, {type: block-triangular, schur: additive}, lsc], inner: amg}

  - {where: *three, preconditioner: [three-diagonal-sparse, three-triangular-sparse], inner: [amg, direct]}

  - {where: *complex, preconditioner: [pmhss, hss], alpha: tune, inner: amg}
  - {where: *complex, preconditioner: presb, inner: [amg, direct]}

report:
  order: 26
  section: studies
  names: {direct: exact, amg: multigrid, iterative: CG or GMRES, multifrontal: Direct solver, auto: auto}
  tables:
    - <<: *standings
      caption: Two fields
      where: *two
      verdict:
        <<: *subject
        limits: >-
          These are model problems on nearly uniform meshes with D = 0, solved on one small machine with one multigrid
          code. They do not show distributed runs, or the methods that need more than K and the mass matrices.
    - <<: *standings
      name: three-fields
      caption: Three fields
      where: *three
      verdict:
        <<: *subject
        limits: Three families are few, and a method that is made for only one of them takes no part.
    - <<: *standings
      name: complex
      caption: Complex systems
      where: *complex
      verdict:
        <<: *subject
        limits: >-
          Both families are W + iT with W and T positive definite, so they say nothing of indefinite Helmholtz problems.
          The unknowns are those of the real form.
    - {<<: *times, name: seconds, caption: Seconds on the finest mesh with two fields, where: {<<: *two, mesh: fine}}
    - {<<: *times, name: seconds-three, caption: Seconds on the finest mesh with three fields, where: {<<: *three, mesh: fine}}
    - {<<: *times, name: seconds-complex, caption: Seconds on the finest mesh of the complex systems, where: {<<: *complex, mesh: fine}}
    - {<<: *counts, name: iterations, caption: Iterations with multigrid and two fields, where: {<<: *two, inner: amg}}
    - {<<: *counts, name: iterations-three, caption: Iterations with multigrid and three fields, where: {<<: *three, inner: amg}}
    - {<<: *counts, name: iterations-complex, caption: Iterations with multigrid on the complex systems, where: {<<: *complex, inner: amg}}
  figures:
    - type: profile
      name: profile
      caption: The share of the finest problems with two fields that a method solves within τ times the time of the fastest
      y: seconds
      series: [preconditioner, inner]
      where: {<<: *two, mesh: fine, preconditioner: [entry, rss, simple, block-triangular, lsc, multifrontal], inner: [amg, ~]}
