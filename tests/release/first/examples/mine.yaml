title: My preconditioner against RSS
problem: {generator: stokes, s: [4, 8]}
methods:
  - preconditioner: [upper, rss]
    alpha: tune
    inner: [direct, {type: gauss-seidel, sweeps: 20}]
