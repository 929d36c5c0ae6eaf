version: 1
title: Methods that stop on the error
problem:
  - {generator: darcy, grid: 3, load: smooth, rhs: included}
  - {label: Files, file: K.mtx, rhs: f.mtx, aux: {Mp: Mp.mtx}}
solver: {scale: on, accuracy: 1e-8}
methods:
  - {label: Chosen}
  - {preconditioner: {type: block-diagonal, schur: mass}, inner: direct, solver: {method: minres}, where: {problem: Files}}
  - {preconditioner: {type: block-triangular, schur_matrix: Mp.mtx}, inner: {type: amg, strength: 0.25}, where: {problem: Files}}
  - {preconditioner: lu, repetitions: 2, where: {problem: darcy}}
report: {figures: none}
