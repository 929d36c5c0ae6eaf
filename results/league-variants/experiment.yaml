version: 2
name: league-variants
title: Which variants really differ
description: Methods whose matrices P differ only by a factor take the same steps in GMRES. Each pair here runs with exact inner solves, at the parameters that should make it so.
problem:
  - label: Example 1
    generator: stokes
    s: 16
    k: 2
  - label: Convection
    generator: stokes
    s: 16
    k: 1
    convection: 20
solver:
  tolerance: 1e-7
methods:
  - preconditioner:
      type: mgss
      beta: 0.5
    alpha: 2
    inner: direct
  - preconditioner:
      type: gss
      beta: [0.25, 1]
    alpha: 1
    inner: direct
  - preconditioner: ss
    alpha: 1
    inner: direct
  - preconditioner: [ppss, dpss, hss]
    alpha: 30
    inner: direct
  - preconditioner:
      - type: gsor
        omega: [1, 0.5]
        tau: 0.5
      - type: uzawa
        tau: 0.5
      - type: sor-like
        omega: 0.5
    inner: direct
report:
  order: 27
  section: studies
  tables:
    - rows: [preconditioner, alpha, preconditioner.beta, preconditioner.omega, preconditioner.tau]
      columns: problem
      values: [iterations, residual]
      formats:
        residual: .4e
  figures: none
  findings:
    - topic: Which variants really differ
      title: MGSS is GSS with other parameters
      cells:
        a:
          problem: Convection
          preconditioner: mgss
        b:
          problem: Convection
          preconditioner: gss
          preconditioner.beta: 0.25
      if: [a.iterations = b.iterations, a.residual / b.residual < 1.001, b.residual / a.residual < 1.001]
      text: MGSS at (α, β) is twice GSS at (α/2, β/2). Both take {a.iterations} steps to the residual {a.residual}.
    - topic: Which variants really differ
      title: DPSS is PPSS
      cells:
        a:
          problem: Convection
          preconditioner: dpss
        b:
          problem: Convection
          preconditioner: ppss
      if: [a.iterations = b.iterations, a.residual / b.residual < 1.001, b.residual / a.residual < 1.001]
      text: Both take {a.iterations} steps to the residual {a.residual}.
    - topic: Which variants really differ
      title: HSS is PPSS where A is symmetric and D = 0
      cells:
        a:
          problem: Example 1
          preconditioner: hss
        b:
          problem: Example 1
          preconditioner: ppss
        hss:
          problem: Convection
          preconditioner: hss
        ppss:
          problem: Convection
          preconditioner: ppss
      if: [a.iterations = b.iterations, a.residual / b.residual < 1.001, b.residual / a.residual < 1.001]
      text: Both take {a.iterations} steps on Example 1. With convection HSS takes {hss.iterations}, and PPSS {ppss.iterations}.
    - topic: Which variants really differ
      title: SS is GSS at β = α
      cells:
        a:
          problem: Convection
          preconditioner: ss
        b:
          problem: Convection
          preconditioner: gss
          preconditioner.beta: 1
      if: [a.iterations = b.iterations, a.residual / b.residual < 1.001, b.residual / a.residual < 1.001]
      text: Both take {a.iterations} steps. RSS is GSS without its shift of A.
    - topic: Which variants really differ
      title: Uzawa's method is GSOR at ω = 1
      cells:
        a:
          problem: Convection
          preconditioner: uzawa
        b:
          problem: Convection
          preconditioner: gsor
          preconditioner.omega: 1
      if: [a.iterations = b.iterations, a.residual / b.residual < 1.001, b.residual / a.residual < 1.001]
      text: Both take {a.iterations} steps.
    - topic: Which variants really differ
      title: The SOR-like method is GSOR at τ = ω
      cells:
        a:
          problem: Convection
          preconditioner: sor-like
        b:
          problem: Convection
          preconditioner: gsor
          preconditioner.omega: 0.5
      if: [a.iterations = b.iterations, a.residual / b.residual < 1.001, b.residual / a.residual < 1.001]
      text: Both take {a.iterations} steps.
