#!/usr/bin/env python3
"""Reruns the three cells whose iteration counts differ from the paper's, in SciPy and with nothing of saddlebench.

The protocol is the paper's: f = K·1, and FGMRES from zero without restarts, to a relative residual of 1e-7.
Ill_Stokes is sought in SADDLEBENCH_MATRIX_PATH and in the cache where `make reproduce` leaves it.
"""

from __future__ import annotations

import io
import os
import sys
import tarfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import scipy.io
from numpy.typing import NDArray
from scipy import sparse

Vector = NDArray[np.float64]
Map = Callable[[Vector], Any]  # SciPy's products have no types


def fgmres(K: Map, precondition: Map, f: Vector, target: float, steps: int) -> tuple[Vector, int]:
    """At most so many steps from zero, until the residual's norm is below the target."""
    V, Z = np.empty((steps + 1, len(f))), np.empty((steps, len(f)))
    R, g = np.zeros((steps, steps)), np.zeros(steps + 1)
    rotations: list[tuple[float, float]] = []
    g[0] = np.linalg.norm(f)
    V[0] = f / g[0]
    for k in range(steps):
        Z[k] = precondition(V[k])
        w, h = K(Z[k]), np.zeros(k + 1)
        for _ in range(2):  # classical Gram-Schmidt, twice
            coefficients = V[: k + 1] @ w
            w, h = w - coefficients @ V[: k + 1], h + coefficients
        length = np.linalg.norm(w)
        V[k + 1] = w / length
        for j, (c, s) in enumerate(rotations):
            h[j], h[j + 1] = c * h[j] + s * h[j + 1], c * h[j + 1] - s * h[j]
        radius = np.hypot(h[k], length)
        c, s = h[k] / radius, length / radius
        rotations.append((c, s))
        R[:k, k], R[k, k] = h[:k], radius
        g[k], g[k + 1] = c * g[k], -s * g[k]
        if abs(g[k + 1]) <= target:
            break
    return np.linalg.solve(R[: k + 1, : k + 1], g[: k + 1]) @ Z[: k + 1], k + 1


def inner_gmres(S: Map, b: Vector) -> Vector:
    """GMRES(10) to 1e-2, for at most 100 cycles."""
    x, r, target = np.zeros(len(b)), b, 1e-2 * float(np.linalg.norm(b))
    for _ in range(100):
        x += fgmres(S, lambda v: v, r, target, 10)[0]
        r = b - S(x)
        if np.linalg.norm(r) <= target:
            break
    return x


def example_1(s: int, mu: float) -> Any:
    """Upwind differences for Stokes flow, with C = 2B."""
    h, identity = 1 / (s + 1), sparse.identity(s)
    T = mu / h**2 * sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], shape=(s, s))
    F = 1 / h * sparse.diags([-1.0, 1.0], [-1, 0], shape=(s, s))
    L = sparse.kron(identity, T) + sparse.kron(T, identity)
    Bt = sparse.vstack([sparse.kron(identity, F), sparse.kron(F, identity)])
    return sparse.bmat([[sparse.block_diag([L, L]), Bt], [-2 * Bt.T, None]], format="csr")


def augmentation(K: Any, n: int, alpha: float) -> Map:
    """P = [A + BᵀC/α, Bᵀ; 0, -αI]"""
    A, Bt, C = K[:n, :n], K[:n, n:], -K[n:, :n]

    def solve(r: Vector) -> Vector:
        second = -r[n:] / alpha
        return np.append(inner_gmres(lambda v: A @ v + Bt @ (C @ v) / alpha, r[:n] - Bt @ second), second)

    return solve


def ill_stokes() -> Any:
    cache = os.environ.get("XDG_CACHE_HOME", f"{Path.home()}/.cache") + "/saddlebench"
    folders = [*os.environ.get("SADDLEBENCH_MATRIX_PATH", "").split(":"), os.environ.get("SADDLEBENCH_CACHE", cache)]
    for folder in filter(None, folders):
        for file in Path(folder).rglob("Ill_Stokes.mtx"):
            return scipy.io.mmread(file).tocsr()
        for file in Path(folder).rglob("Ill_Stokes.tar.gz"):
            with tarfile.open(file) as archive:
                if member := archive.extractfile("Ill_Stokes/Ill_Stokes.mtx"):
                    return scipy.io.mmread(io.BytesIO(member.read())).tocsr()
    sys.exit("Ill_Stokes was not found. Run `make reproduce` first, or name its folder in SADDLEBENCH_MATRIX_PATH.")


def report(cell: str, K: Any, precondition: Map) -> None:
    f = K @ np.ones(K.shape[0])
    size = float(np.linalg.norm(f))
    x, steps = fgmres(lambda v: K @ v, precondition, f, 1e-7 * size, 1000)
    print(f"{cell}: {steps} iterations, to a residual of {np.linalg.norm(f - K @ x) / size:.1e}", flush=True)


def main() -> None:
    report("Table 3, s = 128, no preconditioner", example_1(128, 0.1), lambda v: v)
    K = ill_stokes()
    for alpha in (0.1, 0.05):
        report(f"Table 5, Aug, alpha = {alpha}", K, augmentation(K, 15672, alpha))


if __name__ == "__main__":
    main()
