version: 2
name: theory
title: The paper's lemma and theorems, checked by computation
description: >-
  Conditions and conclusions are computed separately, and a margin says how far a statement is from failing. At a margin of 0, an equality or a weak inequality holds, and a strict one fails.
  The two small counterexamples meet the conditions of Lemma 4, yet K is singular in one and αI + K in the other.
kind: theory

problem:
  - {label: "Stokes, C = kB", generator: stokes, s: 16, mu: 1, k: 2}
  - {label: "Stokes, C ≠ kB", generator: stokes, s: 16, mu: 1, k: 2, contrast: 4}
  - label: Diverging
    A: matrices/identity2.mtx
    B: matrices/identity2.mtx
    C: matrices/rotation.mtx
  - label: Singular K
    A: matrices/identity2.mtx
    B: matrices/first-unit-row.mtx
    C: matrices/second-unit-row.mtx
  - label: Singular αI + K
    A: matrices/one.mtx
    B: matrices/one.mtx
    C: matrices/minus-one.mtx

solver: {max_iterations: 5000}
methods:
  - where: {s: 16}
    alpha: 10
  - where: {problem: [Diverging, Singular K]}
    alpha: 1
  - where: {problem: Singular αI + K}
    alpha: 0.6180339887498949   # (√5 - 1)/2

# Any other file of this kind has these claims too, unless it states its own.
claims:
  - name: Lemma 4
    statement: K is nonsingular
    if: &standing D == 0 and spd(A) and rank(B) == m and rank(C) == m
    then: nonsingular(K)
  - name: Shifted matrix
    statement: αI + K is nonsingular
    if: *standing
    then: nonsingular(alpha*I + K)
  - name: Theorem 1
    statement: the SS iteration converges
    if: [*standing, eigenvector_margin > 0]
    then: nonsingular(alpha*I + K) and abs((alpha - eig(K))/(alpha + eig(K))) < 1
  # |α - κ| < |α + κ| for one α, and then for all, exactly where the eigenvalue κ of K has a positive real part.
  - name: Theorem 2
    statement: it converges for every α > 0
    if: [*standing, "proportional(C, B)"]
    then: real(eig(K)) > 0
  - name: Theorem 3
    statement: the eigenvalues of SS lie in the disc |λ - ½| < ½
    if: &either [*standing, "proportional(C, B) or eigenvector_margin > 0"]
    then: nonsingular(alpha*I + K) and abs(eig((alpha*I + K)\K) - 1/2) < 1/2
  - name: Theorem 4
    statement: those of RSS are 1, n times, and θ/(α + θ)
    if: *either
    then: |
      R = [A, B'; -C, alpha*I + D]
      others = eig(C*inv(A + B'*C/alpha)*B')/alpha
      nonsingular(R) and multiplicity(1, R\K) >= n and multiplicity(others, R\K) >= 1

baseline: baselines/theory.csv

report:
  order: 9
  tables:
    - caption: The result of each claim on each system
      each: claims
      rows: claim
      columns: problem
      values: result
    - name: margins
      caption: Conditions and conclusions, with their margins
      each: claims
      rows: [problem, claim]
      values: [result, conditions, condition_margin, conclusion, margin, detail]
  figures: none
  findings:
    - topic: Where the paper does not hold
      title: Lemma 4 is false
      cells:
        lemma: {each: claims, problem: Singular K, claim: Lemma 4}
        shifted: {each: claims, problem: Singular αI + K, claim: Shifted matrix}
      if: [lemma.result = refuted, shifted.result = refuted]
      text: >-
        A = I₂, B = [1 0] and C = [0 1] meet its conditions, yet K is singular: CA⁻¹Bᵀ must be nonsingular too.
        The lemma is derived from Lemma 1, which this refutes as well, along with Lemma 5.
        Likewise αI + K is singular for A = B = 1, C = -1 and α = {shifted.alpha}.
