version: 1
kind: spectrum
problem: {generator: stokes, s: 2}
methods: [{preconditioner: [ss, none], alpha: 1}]
