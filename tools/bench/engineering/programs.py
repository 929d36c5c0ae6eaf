"""Times two quadratic programs with dense rows against SuperLU, which is given those rows last. Prints Markdown.

They are like BOYD1 and BOYD2 of Maros and Mészáros, as ADMM solves them: K = [P + 1e-6·I, Aᵀ; A, -R], where R is 0.01
for an equality and 10 otherwise. A has a row of the identity for the bounds of each variable.
"""

from __future__ import annotations

import sys
import time
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from scipy import sparse
from scipy.io import loadmat
from scipy.sparse.linalg import splu

from .pardiso import ACCURACY, MOST_REFINEMENTS, peak_megabytes
from .stored import store
from .system import System, Vector, field_errors
from .timing import COMPARISON, Solve, by_the_program, compared, medians, parser_for, print_head, print_row

VARIABLES = 93_000
EQUALITY, INEQUALITY = 0.01, 10.0


def program(hessian: Vector, inequalities: Any, dense_rows: int, density: float) -> System:
    """The entries of the dense rows run from 1 to 1e9. Those rows come first among the constraints."""
    random = np.random.default_rng(dense_rows)
    sizes = np.logspace(0, 6, dense_rows)[:, None] * 10 ** random.uniform(0, 3, (dense_rows, VARIABLES))
    dense = sparse.csr_matrix(sizes * (random.random(sizes.shape) < density))
    A = sparse.vstack([dense, inequalities, sparse.identity(VARIABLES)])
    R = np.where(np.arange(A.shape[0]) < dense_rows, EQUALITY, INEQUALITY)
    K = sparse.csr_matrix(sparse.bmat([[sparse.diags(hessian + 1e-6), A.T], [A, -sparse.diags(R)]]))
    f = np.concatenate([random.standard_normal(VARIABLES), A @ random.standard_normal(VARIABLES)])
    return System(K, f, np.repeat([1, 2], [VARIABLES, A.shape[0]]))


def with_bounds_alone() -> System:
    hessian = 10 ** np.random.default_rng(0).uniform(-1, 2, VARIABLES)
    return program(hessian, sparse.csr_matrix((0, VARIABLES)), 18, 0.33)


def with_more_constraints_than_variables() -> System:
    """Nearly a linear program, with two inequalities between each variable and the next."""
    pairs = [sparse.diags([1.0, weight], [0, 1], (VARIABLES, VARIABLES)) for weight in (-1.0, 0.5)]
    return program(1.0 * (np.arange(VARIABLES) < 2), sparse.vstack(pairs), 11, 0.15)


def by_superlu(file: Path, dense_rows: int) -> Solve:
    """The time leaves out the ordering: the sparse constraints, the variables, and the dense rows."""
    stored = loadmat(file, spmatrix=True)
    size = stored["K"].shape[0]
    order = np.r_[VARIABLES + dense_rows:size, :VARIABLES + dense_rows]
    K = sparse.csc_matrix(sparse.csr_matrix(stored["K"])[order][:, order])
    f, exact, fields = (stored[name].ravel()[order] for name in ("f", "x", "fields"))
    peak_megabytes()
    start = time.perf_counter()
    factors = splu(K, permc_spec="NATURAL", diag_pivot_thresh=0, options={"SymmetricMode": True})
    seconds, x = time.perf_counter() - start, np.zeros(size)
    for _ in range(MOST_REFINEMENTS):
        start = time.perf_counter()
        x += factors.solve(f - K @ x)
        seconds += time.perf_counter() - start
        if max(field_errors(x, exact, fields)) <= ACCURACY:
            break
    return Solve(seconds, max(field_errors(x, exact, fields)), peak_megabytes(), "SuperLU")


def main() -> int:
    options = parser_for(__doc__).parse_args()
    print_head(options, ("program", *COMPARISON))
    are_right = True
    for title, make, dense_rows in (("bounds and 18 dense rows", with_bounds_alone, 18),
                                    ("inequalities too, and 11 dense rows", with_more_constraints_than_variables, 11)):
        file = options.folder / f"program-{dense_rows}.mat"
        if not file.exists():
            store(make(), file)
        ours, theirs = medians(options, partial(by_the_program, options, file), partial(by_superlu, file, dense_rows))
        print_row(title, *compared(ours, theirs))
        are_right &= ours.is_right
    return 0 if are_right else 1


if __name__ == "__main__":
    sys.exit(main())
