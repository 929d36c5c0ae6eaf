#!/usr/bin/env python3
"""Times four systems with dense rows or columns, at two sizes, with and without those. Prints Markdown."""

from __future__ import annotations

import argparse
import json
import math
import statistics
import subprocess
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import scipy.sparse as sparse

ACCURACY = 1e-6  # of each field
GROWTH = 10  # of the size
MOST_SLOWDOWN = 1.5  # of the time for an unknown


@dataclass(frozen=True)
class Blocks:
    """K = [A Bᵀ; B 0]"""

    A: sparse.spmatrix
    B: sparse.spmatrix


def random_diagonal(n: int) -> sparse.spmatrix:
    return sparse.diags(np.random.default_rng(1).uniform(1, 10, n))


def chained_constraints(m: int) -> sparse.spmatrix:
    """Constraint k holds unknowns 2k to 2k + 2, so it shares one with the next."""
    values = np.random.default_rng(2).uniform(0.5, 1.5, (m, 3)) * [1, -2, 1]
    columns = 2 * np.arange(m)[:, None] + np.arange(3)
    return sparse.csr_matrix((values.ravel(), columns.ravel(), 3 * np.arange(m + 1)))


def dense_rows(count: int, length: int) -> sparse.spmatrix:
    return sparse.csr_matrix(np.random.default_rng(3).uniform(0.5, 1.5, (count, length)))


def budget(size: int, dense: bool) -> Blocks:
    B = chained_constraints(size // 3)
    n = B.shape[1]
    return Blocks(random_diagonal(n), sparse.vstack([B, np.ones((1, n))]) if dense else B)


def three_rows(size: int, dense: bool) -> Blocks:
    """Without its dense rows the system would have no constraint, so each keeps one entry."""
    return Blocks(random_diagonal(size), dense_rows(3, size) if dense else sparse.eye(3, size))


def staggered_stokes(size: int) -> Blocks:
    """An enclosed flow on a square, without its first pressure."""
    cells = round(math.sqrt(size / 3))
    difference = sparse.diags([1.0, -1.0], [0, -1], shape=(cells, cells - 1))
    along = difference.T @ difference
    # The wall lies half a cell from the nearest tangential velocity.
    across = sparse.diags([-1.0, np.r_[3, np.full(cells - 2, 2.0), 3], -1.0], [-1, 0, 1], shape=(cells, cells))
    identity = sparse.eye(cells)
    divergence = sparse.hstack([sparse.kron(identity, difference), sparse.kron(difference, identity)])
    A = sparse.block_diag([sparse.kronsum(along, across), sparse.kronsum(across, along)])
    return Blocks(A, divergence.tocsr()[1:] / cells)


def constrained_flow(size: int, dense: bool) -> Blocks:
    """The constraint is on a weighted mean of the velocities. Their plain mean follows from the divergence."""
    flow = staggered_stokes(size)
    n = flow.A.shape[0]
    weights = (1 + np.linspace(0, 1, n)) / n
    return Blocks(flow.A, sparse.vstack([flow.B, weights[None, :]])) if dense else flow


def dense_column(size: int, dense: bool) -> Blocks:
    """One more unknown takes part in every constraint."""
    B = chained_constraints(size // 3)
    if dense:
        B = sparse.hstack([B, dense_rows(1, B.shape[0]).T])
    return Blocks(random_diagonal(B.shape[1]), B)


INPUTS: dict[str, tuple[Callable[[int, bool], Blocks], int]] = {
    "a diagonal A, sparse constraints and Σx = b": (budget, 51_000),
    "a diagonal A and three dense rows": (three_rows, 80_000),
    "staggered Stokes with a dense constraint": (constrained_flow, 24_500),
    "a diagonal A and a dense column in B": (dense_column, 51_000),
}


class Case:
    """A system in files, with a known solution."""

    def __init__(self, blocks: Blocks, folder: Path) -> None:
        K = sparse.bmat([[blocks.A, blocks.B.T], [blocks.B, None]], format="csr")
        K.eliminate_zeros()
        self.n = blocks.A.shape[0]
        self.solution = 1 + np.random.default_rng(4).uniform(-0.5, 0.5, K.shape[0])
        self.folder = folder
        self.seconds: list[float] = []
        self.error = 0.0
        self.method = ""
        folder.mkdir()
        sparse.save_npz(folder / "K.npz", K, compressed=False)
        np.save(folder / "f.npy", K @ self.solution)

    def solve(self, command: list[str]) -> None:
        K, f, x = (str(self.folder / name) for name in ("K.npz", "f.npy", "x.npy"))
        finished = subprocess.run(
            [*command, K, "--rhs", f, "--solution", x, "--json"], capture_output=True, text=True, check=False
        )
        if finished.returncode != 0:
            raise SystemExit(f"a solve failed, so its time does not count: {finished.stderr.strip()}")
        record = json.loads(finished.stdout)
        self.seconds.append(record["setup_seconds"] + record["solve_seconds"])
        self.method = f"{record['preconditioner']}, {record['iterations']} steps"
        found = np.load(x).ravel()
        for ours, exact in zip(np.split(found, [self.n]), np.split(self.solution, [self.n]), strict=True):
            self.error = max(self.error, float(np.linalg.norm(ours - exact) / np.linalg.norm(exact)))

    @property
    def median(self) -> float:
        return statistics.median(self.seconds)


def measure(make: Callable[[int, bool], Blocks], size: int, command: list[str], repetitions: int) -> list[str]:
    """The cells of one row. The solves take turns, so that a slow spell of the machine falls on all alike."""
    with tempfile.TemporaryDirectory() as folder:
        small, large, without = cases = [
            Case(make(unknowns, dense), Path(folder) / str(k))
            for k, (unknowns, dense) in enumerate([(size, True), (GROWTH * size, True), (GROWTH * size, False)])
        ]
        for _ in range(repetitions):
            for case in cases:
                case.solve(command)
    slowdown = (large.median / large.solution.size) / (small.median / small.solution.size)
    error = max(case.error for case in cases)
    return [
        f"{small.solution.size:,} / {large.solution.size:,}",
        large.method,
        f"{small.median:.3g} / {large.median:.3g}",
        f"{without.median:.3g}",
        f"{error:.0e}",
        f"{slowdown:.2f}",
        "met" if slowdown <= MOST_SLOWDOWN and error <= ACCURACY else "missed",
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, epilog="Any other flag is passed to `saddlebench solve`.")
    parser.add_argument("--program", default="build/saddlebench")
    parser.add_argument("--repetitions", type=int, default=5, help="runs behind each median")
    options, flags = parser.parse_known_args()
    if options.repetitions < 1:
        parser.error("--repetitions must be positive")

    print(f"Set-up and solve, as the median of {options.repetitions}. Each pair is the small system / the large one.\n")
    print(
        "| input | unknowns | method, large | seconds | large, without the dense rows | error of a field "
        f"| time for an unknown, large over small | at most {MOST_SLOWDOWN} |\n" + "| --- " * 8 + "|"
    )
    for name, (make, size) in INPUTS.items():
        cells = measure(make, size, [options.program, "solve", *flags], options.repetitions)
        print("| " + " | ".join([name, *cells]) + " |", flush=True)


if __name__ == "__main__":
    main()
