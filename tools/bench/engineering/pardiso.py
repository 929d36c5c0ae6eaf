"""The peer: MKL's PARDISO on the equilibrated K, with LDLᵀ where that is symmetric.

As a program it solves one stored system with one of its settings, and prints what that took as JSON. The time leaves
out the equilibration, and the refinement is cut off as soon as the true error is small enough.
"""

from __future__ import annotations

import json
import resource
import sys
import time
from typing import Any

import numpy as np
from pypardiso import PyPardisoSolver
from scipy.io import loadmat
from scipy.sparse import csr_matrix, identity, triu

from .system import Vector, field_errors

ACCURACY = 1e-6
MOST_REFINEMENTS = 20

# Entries of iparm, counted from 1. Without any, PARDISO takes its defaults.
PARALLEL_METIS = {1: 1, 2: 3, 21: 1}
SETTINGS: dict[str, dict[int, int]] = {
    "defaults": {},
    "parallel METIS": PARALLEL_METIS,
    "parallel METIS, matching": {**PARALLEL_METIS, 11: 1, 13: 1},
}
# LDLᵀ can be silently wrong. This is tried where no other setting is right.
UNSYMMETRIC = "never LDLᵀ"


def equilibration(K: Any) -> Vector:
    """The s for which diag(s)·K·diag(s) has 1 as the largest entry of each row, by Ruiz's method."""
    rows = np.repeat(np.arange(K.shape[0], dtype=np.int32), np.diff(K.indptr))
    # The start does not depend on the units: a unit diagonal in A, and then in C·diag(A)⁻¹·Bᵀ - K₂₂.
    diagonal = K.diagonal()
    inverse = np.divide(1, diagonal, out=np.zeros_like(diagonal), where=diagonal > 0)
    sizes = np.where(diagonal > 0, diagonal, np.add.reduceat(K.data**2 * inverse[K.indices], K.indptr[:-1]) - diagonal)
    s: Vector = np.where(sizes > 0, sizes, 1) ** -0.5
    for _ in range(5):
        s /= np.sqrt(np.maximum.reduceat(np.abs(K.data) * s[rows] * s[K.indices], K.indptr[:-1]))
    return s


class Factors:
    def __init__(self, K: Any, setting: str) -> None:
        self.s = equilibration(K)
        scaled = K.copy()
        scaled.data *= np.repeat(self.s, np.diff(K.indptr)) * self.s[K.indices]
        probe = np.random.default_rng(0).standard_normal(K.shape[0])
        self.is_symmetric = setting != UNSYMMETRIC and bool(np.abs(scaled @ probe - probe @ scaled).max() < 1e-11)
        if self.is_symmetric:
            # PARDISO wants each diagonal entry stored, also a zero.
            diagonal = scaled.diagonal()
            scaled = csr_matrix(triu(scaled, 1, format="csr") + identity(K.shape[0]))
            scaled.data[scaled.indptr[:-1]] = diagonal
        self.matrix = scaled
        self.solver = PyPardisoSolver(mtype=-2 if self.is_symmetric else 11)
        iparm = SETTINGS["parallel METIS, matching" if setting == UNSYMMETRIC else setting]
        for index, value in iparm.items():
            self.solver.set_iparm(index, value)
        if iparm:
            self.solver.set_iparm(10, 8 if self.is_symmetric else 13)  # the default perturbation of pivots
        self.seconds = 0.0
        self.call(12, np.zeros(K.shape[0]))

    def call(self, phase: int, b: Vector) -> Vector:
        """Past pypardiso's own checks, which would compare the whole matrix in each solve."""
        self.solver.set_phase(phase)
        start = time.perf_counter()
        x: Vector = self.solver._call_pardiso(self.matrix, b)
        self.seconds += time.perf_counter() - start
        return x

    def solve(self, r: Vector) -> Vector:
        return self.s * self.call(33, self.s * r)


def solve(K: Any, f: Vector) -> Vector:
    """The solution to rounding, by refinement with residuals in long double."""
    wide = K.astype(np.longdouble)
    for setting in ("parallel METIS, matching", UNSYMMETRIC):
        factors, x = Factors(K, setting), np.zeros(len(f), np.longdouble)
        for _ in range(MOST_REFINEMENTS):
            correction = factors.solve((f - wide @ x).astype(float))
            x += correction
            if np.linalg.norm(correction / factors.s) < 1e-11 * np.linalg.norm(x / factors.s):
                factors.solver.free_memory(everything=True)
                return x.astype(float)
        factors.solver.free_memory(everything=True)
    raise ArithmeticError("PARDISO's refinement does not converge, so there is no solution to compare with")


def main() -> None:
    path, setting = sys.argv[1:]
    stored = loadmat(path, spmatrix=True)
    K = csr_matrix(stored.pop("K"))
    f, exact, fields = (stored[name].ravel() for name in ("f", "x", "fields"))
    factors = Factors(K, setting)
    x = np.zeros(len(f))
    for _ in range(MOST_REFINEMENTS):
        x += factors.solve(f - K @ x)
        if max(field_errors(x, exact, fields)) <= ACCURACY:
            break
    json.dump({"seconds": factors.seconds, "error": max(field_errors(x, exact, fields)),
               "megabytes": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e6,
               "method": f"{'LDLᵀ' if factors.is_symmetric else 'LU'}, {setting}"}, sys.stdout)


if __name__ == "__main__":
    main()
