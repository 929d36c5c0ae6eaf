version: 1
problem: {generator: stokes, s: 3}
methods:
  - {preconditioner: rss, alpha: 1, inner: direct, engine: petsc, ranks: 2}
  - {petsc_options: -pc_type jacobi, solver: {max_iterations: 2}}
