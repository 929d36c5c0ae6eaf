version: 1
kind: theory
problem: {generator: stokes, s: 2}
methods: [{alpha: 10}]
