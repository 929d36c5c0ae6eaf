version: 2
name: league
title: The league of methods
description: Each family of problems has an easy and a hard case, on three meshes of about 2000, 10,000 and 100,000 unknowns. The systems are equilibrated. FGMRES has 300 steps and 8 seconds to reach an estimated error of 1e-6 in every field. About half of the steps go to the probe behind that estimate. A method that fails on one mesh is not tried on the finer ones. Parameters are tuned for the fewest iterations on the two coarser meshes, and are carried to the finest by a power law in the number of unknowns. A time includes the set-up and leaves out the search. Iterations are compared only among the methods with one multigrid cycle for each subsystem, whose steps have a fixed cost. The yardsticks are the direct solver and the automatic choice.
problems:
  saddles:
    description: the double saddle point problem on the grid of Example 1, with convection
    parameters:
      s: 16
      convection: 0
    formula: "h = 1/(s + 1); E = eye(s); T = tridiag(-1, 2, -1, s)/h^2 + convection/(2*h)*tridiag(-1, 0, 1, s)\nL = kron(E, T) + kron(T, E); F = tridiag(-1, 1, 0, s)/h; b = [kron(E, F); kron(F, E)]'\ng = kron(diag(1:s:s^2), F')\nK = [blkdiag(L, L), b', 0; -b, 0, -g'; 0, g, 0]\n"
  biot:
    description: a time step of Biot's equations for a displacement, a flux and a pressure, on the same grid
    parameters:
      s: 16
      permeability: 1
    formula: "h = 1/(s + 1); E = eye(s); T = tridiag(-1, 2, -1, s)/h^2\nL = kron(E, T) + kron(T, E); F = tridiag(-1, 1, 0, s)/h; b = [kron(E, F); kron(F, E)]'\nK = [blkdiag(L, L), 0, b'; 0, eye(2*s^2)/permeability, b'; -b, -b, 0]\n"
  dynamics:
    description: a damped membrane that is driven below its first resonance
    parameters:
      s: 16
      damping: 1
    formula: "h = 1/(s + 1); V = tridiag(-1, 2, -1, s); L = kron(eye(s), V) + kron(V, eye(s))\nK = L - pi^2*h^2*I + i*(10*pi*h^2*I + damping*L)\n"
  helmholtz:
    description: the Helmholtz equation with a complex shift
    parameters:
      s: 16
      absorption: 100
    formula: "h = 1/(s + 1); V = tridiag(-1, 2, -1, s); L = kron(eye(s), V) + kron(V, eye(s))\nK = L + (100 + i*absorption)*h^2*I\n"
problem:
  - label: Example 1
    keys:
      division: two-fields
      case: easy
      mesh: coarse
    generator: stokes
    s: 26
    convection: 0
  - label: Example 1
    keys:
      division: two-fields
      case: easy
      mesh: medium
    generator: stokes
    s: 58
    convection: 0
  - label: Example 1
    keys:
      division: two-fields
      case: easy
      mesh: fine
    generator: stokes
    s: 184
    convection: 0
  - label: Example 1
    keys:
      division: two-fields
      case: hard
      mesh: coarse
    generator: stokes
    s: 26
    convection: 50
  - label: Example 1
    keys:
      division: two-fields
      case: hard
      mesh: medium
    generator: stokes
    s: 58
    convection: 50
  - label: Example 1
    keys:
      division: two-fields
      case: hard
      mesh: fine
    generator: stokes
    s: 184
    convection: 50
  - label: cavity
    keys:
      division: two-fields
      case: easy
      mesh: coarse
    generator: cavity
    grid: 28
    nu: 0.1
    wind: stokes
    load: smooth
    rhs: included
  - label: cavity
    keys:
      division: two-fields
      case: easy
      mesh: medium
    generator: cavity
    grid: 66
    nu: 0.1
    wind: stokes
    load: smooth
    rhs: included
  - label: cavity
    keys:
      division: two-fields
      case: easy
      mesh: fine
    generator: cavity
    grid: 210
    nu: 0.1
    wind: stokes
    load: smooth
    rhs: included
  - label: cavity
    keys:
      division: two-fields
      case: hard
      mesh: coarse
    generator: cavity
    grid: 28
    nu: 0.01
    wind: stokes
    load: smooth
    rhs: included
  - label: cavity
    keys:
      division: two-fields
      case: hard
      mesh: medium
    generator: cavity
    grid: 66
    nu: 0.01
    wind: stokes
    load: smooth
    rhs: included
  - label: cavity
    keys:
      division: two-fields
      case: hard
      mesh: fine
    generator: cavity
    grid: 210
    nu: 0.01
    wind: stokes
    load: smooth
    rhs: included
  - label: 3-D sinker
    keys:
      division: two-fields
      case: easy
      mesh: coarse
    generator: sinker
    dim: 3
    grid: 4
    contrast: 1
    load: smooth
    rhs: included
  - label: 3-D sinker
    keys:
      division: two-fields
      case: easy
      mesh: medium
    generator: sinker
    dim: 3
    grid: 7
    contrast: 1
    load: smooth
    rhs: included
  - label: 3-D sinker
    keys:
      division: two-fields
      case: easy
      mesh: fine
    generator: sinker
    dim: 3
    grid: 16
    contrast: 1
    load: smooth
    rhs: included
  - label: 3-D sinker
    keys:
      division: two-fields
      case: hard
      mesh: coarse
    generator: sinker
    dim: 3
    grid: 4
    contrast: 100
    load: smooth
    rhs: included
  - label: 3-D sinker
    keys:
      division: two-fields
      case: hard
      mesh: medium
    generator: sinker
    dim: 3
    grid: 7
    contrast: 100
    load: smooth
    rhs: included
  - label: 3-D sinker
    keys:
      division: two-fields
      case: hard
      mesh: fine
    generator: sinker
    dim: 3
    grid: 16
    contrast: 100
    load: smooth
    rhs: included
  - label: Darcy flow
    keys:
      division: two-fields
      case: easy
      mesh: coarse
    generator: darcy
    grid: 20
    contrast: 1
    load: smooth
    rhs: included
  - label: Darcy flow
    keys:
      division: two-fields
      case: easy
      mesh: medium
    generator: darcy
    grid: 45
    contrast: 1
    load: smooth
    rhs: included
  - label: Darcy flow
    keys:
      division: two-fields
      case: easy
      mesh: fine
    generator: darcy
    grid: 142
    contrast: 1
    load: smooth
    rhs: included
  - label: Darcy flow
    keys:
      division: two-fields
      case: hard
      mesh: coarse
    generator: darcy
    grid: 20
    contrast: 1e4
    load: smooth
    rhs: included
  - label: Darcy flow
    keys:
      division: two-fields
      case: hard
      mesh: medium
    generator: darcy
    grid: 45
    contrast: 1e4
    load: smooth
    rhs: included
  - label: Darcy flow
    keys:
      division: two-fields
      case: hard
      mesh: fine
    generator: darcy
    grid: 142
    contrast: 1e4
    load: smooth
    rhs: included
  - label: control
    keys:
      division: three-fields
      case: easy
      mesh: coarse
    generator: control
    grid: 27
    regularisation: 1e-2
  - label: control
    keys:
      division: three-fields
      case: easy
      mesh: medium
    generator: control
    grid: 59
    regularisation: 1e-2
  - label: control
    keys:
      division: three-fields
      case: easy
      mesh: fine
    generator: control
    grid: 184
    regularisation: 1e-2
  - label: control
    keys:
      division: three-fields
      case: hard
      mesh: coarse
    generator: control
    grid: 27
    regularisation: 1e-6
  - label: control
    keys:
      division: three-fields
      case: hard
      mesh: medium
    generator: control
    grid: 59
    regularisation: 1e-6
  - label: control
    keys:
      division: three-fields
      case: hard
      mesh: fine
    generator: control
    grid: 184
    regularisation: 1e-6
  - label: double saddle
    keys:
      division: three-fields
      case: easy
      mesh: coarse
    generator: saddles
    s: 22
    convection: 0
  - label: double saddle
    keys:
      division: three-fields
      case: easy
      mesh: medium
    generator: saddles
    s: 50
    convection: 0
  - label: double saddle
    keys:
      division: three-fields
      case: easy
      mesh: fine
    generator: saddles
    s: 159
    convection: 0
  - label: double saddle
    keys:
      division: three-fields
      case: hard
      mesh: coarse
    generator: saddles
    s: 22
    convection: 50
  - label: double saddle
    keys:
      division: three-fields
      case: hard
      mesh: medium
    generator: saddles
    s: 50
    convection: 50
  - label: double saddle
    keys:
      division: three-fields
      case: hard
      mesh: fine
    generator: saddles
    s: 159
    convection: 50
  - label: Biot
    keys:
      division: three-fields
      case: easy
      mesh: coarse
    generator: biot
    s: 20
    permeability: 1
  - label: Biot
    keys:
      division: three-fields
      case: easy
      mesh: medium
    generator: biot
    s: 45
    permeability: 1
  - label: Biot
    keys:
      division: three-fields
      case: easy
      mesh: fine
    generator: biot
    s: 142
    permeability: 1
  - label: Biot
    keys:
      division: three-fields
      case: hard
      mesh: coarse
    generator: biot
    s: 20
    permeability: 1e-6
  - label: Biot
    keys:
      division: three-fields
      case: hard
      mesh: medium
    generator: biot
    s: 45
    permeability: 1e-6
  - label: Biot
    keys:
      division: three-fields
      case: hard
      mesh: fine
    generator: biot
    s: 142
    permeability: 1e-6
  - label: dynamics
    keys:
      division: complex
      case: easy
      mesh: coarse
    generator: dynamics
    s: 32
    damping: 0.02
  - label: dynamics
    keys:
      division: complex
      case: easy
      mesh: medium
    generator: dynamics
    s: 72
    damping: 0.02
  - label: dynamics
    keys:
      division: complex
      case: easy
      mesh: fine
    generator: dynamics
    s: 226
    damping: 0.02
  - label: dynamics
    keys:
      division: complex
      case: hard
      mesh: coarse
    generator: dynamics
    s: 32
    damping: 2
  - label: dynamics
    keys:
      division: complex
      case: hard
      mesh: medium
    generator: dynamics
    s: 72
    damping: 2
  - label: dynamics
    keys:
      division: complex
      case: hard
      mesh: fine
    generator: dynamics
    s: 226
    damping: 2
  - label: Helmholtz
    keys:
      division: complex
      case: easy
      mesh: coarse
    generator: helmholtz
    s: 32
    absorption: 10
  - label: Helmholtz
    keys:
      division: complex
      case: easy
      mesh: medium
    generator: helmholtz
    s: 72
    absorption: 10
  - label: Helmholtz
    keys:
      division: complex
      case: easy
      mesh: fine
    generator: helmholtz
    s: 226
    absorption: 10
  - label: Helmholtz
    keys:
      division: complex
      case: hard
      mesh: coarse
    generator: helmholtz
    s: 32
    absorption: 1e4
  - label: Helmholtz
    keys:
      division: complex
      case: hard
      mesh: medium
    generator: helmholtz
    s: 72
    absorption: 1e4
  - label: Helmholtz
    keys:
      division: complex
      case: hard
      mesh: fine
    generator: helmholtz
    s: 226
    absorption: 1e4
solver:
  scale: on
  accuracy: 1e-6
  max_iterations: 300
  time_limit: 8
repetitions: 3
methods:
  - preconditioner: [multifrontal, auto]
  - preconditioner: [ss, rss]
    alpha: tune
    inner: amg
  - preconditioner:
      type: gss
      beta: tune
    alpha: tune
    inner: amg
  - preconditioner: rss
    alpha: tune
    inner: direct
  - preconditioner: [constraint, simple]
    inner: amg
  - where:
      division: two-fields
    preconditioner: rss
    alpha: tune
    inner: iterative
  - where:
      division: two-fields
    preconditioner: [ppss, aug, rehss]
    alpha: tune
    inner: amg
  - where:
      division: two-fields
    preconditioner:
      - type: uzawa
        tau: tune
      - type: block-triangular
        schur: additive
      - lsc
    inner: amg
  - where:
      division: three-fields
    preconditioner: [three-diagonal-sparse, three-triangular-sparse]
    inner: [amg, direct]
  - where:
      division: complex
    preconditioner: [pmhss, hss]
    alpha: tune
    inner: amg
  - where:
      division: complex
    preconditioner: presb
    inner: [amg, direct]
  - inner: amg
    preconditioner: aug-diagonal
    where:
      division: two-fields
    alpha: tune
report:
  order: 26
  section: studies
  names:
    direct: exact
    amg: multigrid
    iterative: CG or GMRES
    multifrontal: Direct solver
    auto: auto
  tables:
    - caption: Two fields
      where:
        division: two-fields
      verdict:
        limits: These are model problems on nearly uniform meshes with D = 0, solved on one small machine with one multigrid code. They do not show distributed runs, or the methods that need more than K and the mass matrices.
        name: Shift-splitting
        where:
          preconditioner: [ss, rss, gss]
      section: tables
      standings: seconds
      rows: [preconditioner, inner]
      values: [solved, wins, seconds_ratio, mesh_growth, mesh_rank, parameter_growth, parameter_rank, iterations_ratio, iterations_rank, alike]
      formats:
        seconds_ratio: .2f
        mesh_growth: .2f
        parameter_growth: .2f
        iterations_ratio: .2f
      yardsticks:
        preconditioner: [multifrontal, auto]
      counts:
        inner: amg
    - name: three-fields
      caption: Three fields
      where:
        division: three-fields
      verdict:
        limits: Three families are few, and a method that is made for only one of them takes no part.
        name: Shift-splitting
        where:
          preconditioner: [ss, rss, gss]
      section: tables
      standings: seconds
      rows: [preconditioner, inner]
      values: [solved, wins, seconds_ratio, mesh_growth, mesh_rank, parameter_growth, parameter_rank, iterations_ratio, iterations_rank, alike]
      formats:
        seconds_ratio: .2f
        mesh_growth: .2f
        parameter_growth: .2f
        iterations_ratio: .2f
      yardsticks:
        preconditioner: [multifrontal, auto]
      counts:
        inner: amg
    - name: complex
      caption: Complex systems
      where:
        division: complex
      verdict:
        limits: Both families are W + iT with W and T positive definite, so they say nothing of indefinite Helmholtz problems. The unknowns are those of the real form.
        name: Shift-splitting
        where:
          preconditioner: [ss, rss, gss]
      section: tables
      standings: seconds
      rows: [preconditioner, inner]
      values: [solved, wins, seconds_ratio, mesh_growth, mesh_rank, parameter_growth, parameter_rank, iterations_ratio, iterations_rank, alike]
      formats:
        seconds_ratio: .2f
        mesh_growth: .2f
        parameter_growth: .2f
        iterations_ratio: .2f
      yardsticks:
        preconditioner: [multifrontal, auto]
      counts:
        inner: amg
    - name: seconds
      caption: Seconds on the finest mesh with two fields
      where:
        mesh: fine
        division: two-fields
      section: tables
      rows: [preconditioner, inner]
      columns: [problem, case]
      values: seconds
      best: seconds
    - name: seconds-three
      caption: Seconds on the finest mesh with three fields
      where:
        mesh: fine
        division: three-fields
      section: tables
      rows: [preconditioner, inner]
      columns: [problem, case]
      values: seconds
      best: seconds
    - name: seconds-complex
      caption: Seconds on the finest mesh of the complex systems
      where:
        mesh: fine
        division: complex
      section: tables
      rows: [preconditioner, inner]
      columns: [problem, case]
      values: seconds
      best: seconds
    - name: iterations
      caption: Iterations with multigrid and two fields
      where:
        inner: amg
        division: two-fields
      section: tables
      rows: [preconditioner, mesh]
      columns: [problem, case]
      values: iterations
    - name: iterations-three
      caption: Iterations with multigrid and three fields
      where:
        inner: amg
        division: three-fields
      section: tables
      rows: [preconditioner, mesh]
      columns: [problem, case]
      values: iterations
    - name: iterations-complex
      caption: Iterations with multigrid on the complex systems
      where:
        inner: amg
        division: complex
      section: tables
      rows: [preconditioner, mesh]
      columns: [problem, case]
      values: iterations
  figures:
    - type: profile
      name: profile
      caption: The share of the finest problems with two fields that a method solves within τ times the time of the fastest
      y: seconds
      series: [preconditioner, inner]
      where:
        mesh: fine
        preconditioner: [entry, rss, simple, block-triangular, lsc, multifrontal]
        inner:
          - amg
          - ~
        division: two-fields
preconditioners:
  aug-diagonal:
    title: Aug, diagonal
    description: the block diagonal augmentation preconditioner
    formula: given K = [A, B'; -C, D]; [A + B'*C/alpha, 0; 0, alpha*I]
