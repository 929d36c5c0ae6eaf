#!/usr/bin/env python3
"""Computes the reference counts of the experiment ifiss-minres, in SciPy and with nothing of saddlebench.

They are MINRES's steps on IFISS's Q2-Q1 Stokes problems, until the residual's 2-norm has fallen by 1e-6.
The output is the table of experiments/ifiss/minres-reference.csv.
"""

from __future__ import annotations

import inspect
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import LinearOperator, minres, splu

Vector = NDArray[np.float64]

# Integrals over [0, 1], of the quadratic functions φ and the linear functions ψ.
PHI_PHI = np.array([[4, 2, -1], [2, 16, 2], [-1, 2, 4]]) / 30
DPHI_DPHI = np.array([[7, -8, 1], [-8, 16, -8], [1, -8, 7]]) / 3
PSI_PHI = np.array([[1, 2, 0], [0, 2, 1]]) / 6
PSI_DPHI = np.array([[-5, 4, 1], [-1, -4, 5]]) / 6
PSI_PSI = np.array([[2, 1], [1, 2]]) / 6


def numbered_nodes(corners: list[complex], offsets: tuple[int, ...]) -> tuple[Any, Any]:
    """All nodes, as x + iy in steps of the grid from (-1, -1), and the numbers of each element's."""
    local = [complex(x, y) for x in offsets for y in offsets]
    nodes, numbers = np.unique(np.add.outer(corners, local).ravel(), return_inverse=True)
    return nodes, numbers.reshape(len(corners), -1)


def assembled(element: Any, rows: Any, columns: Any) -> Any:
    values, i, j = np.broadcast_arrays(element, rows[:, :, None], columns[:, None, :])
    return sparse.csr_matrix((values.ravel(), (i.ravel(), j.ravel())))


def stokes(domain: str, lid: str, grid: int) -> tuple[Any, Vector, Any]:
    """K, f and Mp. The Dirichlet unknowns stay in K, as rows of the identity."""
    is_step, h = domain == "step", 2 / grid
    corners = [
        complex(i, j) for i in range(0, 3 * grid if is_step else grid, 2) for j in range(0, grid, 2)
        if not is_step or 2 * max(i, j) >= grid
    ]
    nodes, velocities = numbered_nodes(corners, (0, 1, 2))
    pressures = numbered_nodes(corners, (0, 2))[1]
    laplacian = assembled(np.kron(DPHI_DPHI, PHI_PHI) + np.kron(PHI_PHI, DPHI_DPHI), velocities, velocities)
    derivatives = np.kron(PSI_DPHI, PSI_PHI), np.kron(PSI_PHI, PSI_DPHI)
    B = sparse.hstack([assembled(-2 * h * each, pressures, velocities) for each in derivatives])
    K = sparse.bmat([[sparse.block_diag([laplacian, laplacian]), B.T], [B, None]])

    x, y = h * nodes.real - 1, h * nodes.imag - 1
    if is_step:
        walls, speed = (abs(y) == 1) | (x == -1) | ((x <= 0) & (y <= 0)), (x == -1) * 4 * y * (1 - y)
    else:
        walls, speed = (abs(y) == 1) | (abs(x) == 1), (y == 1) * (1 if lid == "leaky" else 1 - x**4)
    fixed = np.concatenate([walls, walls, np.zeros(B.shape[0])])
    given = np.pad(speed, (0, len(fixed) - len(speed)))
    free = sparse.diags(1 - fixed)
    Mp = assembled(4 * h**2 * np.kron(PSI_PSI, PSI_PSI), pressures, pressures)
    return (free @ K @ free + sparse.diags(fixed)).tocsc(), given - free @ (K @ given), Mp


def minres_steps(K: Any, f: Vector, schur: Any) -> int:
    n = K.shape[0] - schur.shape[0]
    preconditioner = LinearOperator(K.shape, splu(sparse.block_diag([K[:n, :n], schur], format="csc")).solve)
    residuals: list[float] = []
    tolerance = "rtol" if "rtol" in inspect.signature(minres).parameters else "tol"  # renamed in SciPy 1.12
    minres(K, f, M=preconditioner, callback=lambda x: residuals.append(float(np.linalg.norm(f - K @ x))),
           **{tolerance: 1e-13})
    return next(step for step, residual in enumerate(residuals, 1) if residual <= 1e-6 * np.linalg.norm(f))


def main() -> None:
    print("generator,lid,grid,preconditioner.schur,iterations")
    for domain, lid in ("cavity", "regularised"), ("cavity", "leaky"), ("step", ""):
        for grid in (16, 32) if lid == "leaky" else (8, 16, 32, 64):
            K, f, Mp = stokes(domain, lid, grid)
            for name, schur in ("mass", Mp), ("mass-diagonal", sparse.diags(Mp.diagonal())):
                print(domain, lid, grid, name, minres_steps(K, f, schur), sep=",")


if __name__ == "__main__":
    main()
