"""The peer: MKL's PARDISO on the equilibrated K, with LDLᵀ where that is symmetric.

As a program it solves stored systems in turn with one of its settings, and prints what that took as JSON. The time
leaves out preparing the matrix, and the refinement is cut off as soon as the true error is small enough.
"""

from __future__ import annotations

import json
import re
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from pypardiso import PyPardisoSolver
from scipy.io import loadmat
from scipy.sparse import csr_matrix, diags, identity, triu

from .system import Vector, field_errors

ACCURACY = 1e-6
MOST_REFINEMENTS = 20
ANALYSE_AND_FACTOR, FACTOR, SOLVE = 12, 22, 33  # the phases

# Entries of iparm, counted from 1. Without any, PARDISO takes its defaults.
PARALLEL_METIS = {1: 1, 2: 3, 21: 1}
SETTINGS: dict[str, dict[int, int]] = {
    "defaults": {},
    "parallel METIS": PARALLEL_METIS,
    "parallel METIS, matching": {**PARALLEL_METIS, 11: 1, 13: 1},
}
# LDLᵀ can be silently wrong. This is tried where no other setting is right.
UNSYMMETRIC = "never LDLᵀ"


def peak_megabytes() -> float:
    """Since it was last asked."""
    kilobytes = int(re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0])
    Path("/proc/self/clear_refs").write_text("5")
    return kilobytes * 1024 / 1e6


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


class Prepared:
    """K equilibrated, and without the columns of its prescribed unknowns, which would spoil its symmetry."""

    def __init__(self, K: Any) -> None:
        self.s = equilibration(K)
        self.scaled = csr_matrix(diags(self.s) @ K @ diags(self.s))
        diagonal = self.scaled.diagonal()
        is_prescribed = (np.diff(K.indptr) == 1) & (diagonal != 0)
        columns = (self.scaled - diags(diagonal)) @ diags(1.0 * is_prescribed)
        self.known = columns @ diags(1 / np.where(is_prescribed, diagonal, 1))
        self.scaled -= columns
        probe = np.random.default_rng(0).standard_normal(K.shape[0])
        self.is_symmetric = bool(np.abs(self.scaled @ probe - probe @ self.scaled).max() < 1e-11)


class Factors:
    """Of each of these matrices in turn. Their joint pattern is analysed once."""

    def __init__(self, matrices: Sequence[Any], setting: str) -> None:
        prepared = [Prepared(K) for K in matrices]
        self.is_symmetric = setting != UNSYMMETRIC and all(one.is_symmetric for one in prepared)
        # PARDISO wants each diagonal entry stored, also a zero.
        pattern = sum((abs(one.scaled) for one in prepared), identity(matrices[0].shape[0], format="csr"))
        pattern = triu(pattern, format="csr") if self.is_symmetric else csr_matrix(pattern)
        pattern.sort_indices()
        for one in prepared:
            values = np.asarray(one.scaled[pattern.nonzero()]).ravel()
            one.scaled = csr_matrix((values, pattern.indices, pattern.indptr), pattern.shape)
        self.waiting = iter(prepared)
        del pattern, values
        peak_megabytes()  # the copies that the preparation has made do not count

        self.solver = PyPardisoSolver(mtype=-2 if self.is_symmetric else 11)
        iparm = SETTINGS["parallel METIS, matching" if setting == UNSYMMETRIC else setting]
        for index, value in iparm.items():
            self.solver.set_iparm(index, value)
        if iparm:
            self.solver.set_iparm(10, 8 if self.is_symmetric else 13)  # the default perturbation of pivots
        self.seconds = 0.0
        self.factor_next(ANALYSE_AND_FACTOR)

    def call(self, phase: int, b: Vector) -> Vector:
        """Past pypardiso's own checks, which would compare the whole matrix in each solve."""
        self.solver.set_phase(phase)
        b = np.asfortranarray(b)
        start = time.perf_counter()
        x: Vector = self.solver._call_pardiso(self.present.scaled, b)
        self.seconds += time.perf_counter() - start
        return x

    def factor_next(self, phase: int = FACTOR) -> None:
        self.present = next(self.waiting)
        self.call(phase, np.zeros(len(self.present.s)))

    def solve(self, r: Vector) -> Vector:
        s = diags(self.present.s)
        x: Vector = s @ self.call(SOLVE, s @ r - self.present.known @ (s @ r))
        return x


def solve(K: Any, f: Vector) -> Vector:
    """The solution to rounding, by refinement with residuals in long double."""
    wide = K.astype(np.longdouble)
    for setting in ("parallel METIS, matching", UNSYMMETRIC):
        factors, x = Factors([K], setting), np.zeros(f.shape, np.longdouble)
        for _ in range(MOST_REFINEMENTS):
            correction = factors.solve((f - wide @ x).astype(float))
            x += correction
            if np.linalg.norm(correction.T / factors.present.s) < 1e-11 * np.linalg.norm(x.T / factors.present.s):
                factors.solver.free_memory(everything=True)
                return x.astype(float)
        factors.solver.free_memory(everything=True)
    raise ArithmeticError("PARDISO's refinement does not converge, so there is no solution to compare with")


def main() -> None:
    setting, *paths = sys.argv[1:]
    systems = [loadmat(path, spmatrix=True) for path in paths]
    matrices = [csr_matrix(stored.pop("K")) for stored in systems]
    factors = Factors(matrices, setting)
    errors: list[float] = []
    for K, stored in zip(matrices, systems):
        if errors:
            factors.factor_next()
        x = np.zeros(stored["f"].shape)
        for _ in range(MOST_REFINEMENTS):
            x += factors.solve(stored["f"] - K @ x)
            if (error := max(field_errors(x, stored["x"], stored["fields"].ravel()))) <= ACCURACY:
                break
        errors.append(error)
    json.dump({"seconds": factors.seconds, "error": float(np.max(errors)),
               "megabytes": peak_megabytes(),
               "method": f"{'LDLᵀ' if factors.is_symmetric else 'LU'}, {setting}"}, sys.stdout)


if __name__ == "__main__":
    main()
