"""Generated problems, and the list of all that has a name."""

from __future__ import annotations

import zlib
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_matrix

from . import _core
from ._arguments import Matrix, Vector, as_text, from_parts
from ._formulas import problem_definitions
from ._interruption import interruptibly


@dataclass(frozen=True, eq=False)
class Problem:
    """A system with all that its generator knows. `solve` and `Solver` take it in place of K."""

    K: Matrix
    f: Vector
    solution: Vector | None  #: where it is known
    constraints: NDArray[np.intp]  #: the rows of the second block, counted from 0
    aux: dict[str, Matrix]  #: such as the pressure mass matrix "Mp"
    components: NDArray[np.intp] | None  #: of each unknown of A
    fields: NDArray[np.intp] | None = None  #: of each unknown, from 1, where there are more than the two blocks
    parameters: dict[str, float] = field(default_factory=dict)  #: the numbers that a formula can name, as in "Mp/nu"
    _named: set[str] = field(default_factory=set, init=False, repr=False)  # the aux that its formula has defined
    _origin: dict[str, Any] = field(default_factory=dict, init=False, repr=False)  # as in an experiment's `problem`
    _checksums: list[int] = field(default_factory=list, init=False, repr=False)  # as it was generated


def generate(name: str, **options: float | str) -> Problem:
    """Makes a problem such as "stokes", "cavity" or "double-saddle", with its own right-hand side.

    `catalogue()["generators"]` has the built-in ones, with their options. `define_problem` adds others.

    >>> generate("cavity", grid=8, nu=0.1, wind="stokes").K.shape
    (187, 187)
    """
    written = {key: as_text(key, value) for key, value in options.items()}
    made = interruptibly(lambda _: _core.generate(name, written, problem_definitions))
    K, f, solution = csr_matrix(*made["K"]), made["f"], made["solution"]
    size = len(f) // 2 if made["is_complex"] else len(f)
    if made["is_complex"]:
        K, f = K[:size, :size] + 1j * K[size:, :size], from_parts(f)
        solution = None if solution is None else from_parts(solution)
    problem = Problem(
        K=K,
        f=f,
        solution=solution,
        constraints=np.flatnonzero(made["is_constraint"][:size]),
        aux={key: csr_matrix(*W) + 1j * csr_matrix(*T) if T else csr_matrix(*W) for key, (W, T) in made["aux"].items()},
        components=np.array(made["components"]) if made["components"] else None,
        fields=np.array(made["fields"][:size]) if made["fields"] else None,
        parameters=made["numbers"],
    )
    problem._named.update(problem.aux if made["is_formula"] else ())
    problem._origin.update(generator=name, **written, **({"rhs": "included"} if made["has_rhs"] else {}))
    problem._checksums.extend(_checksums(problem))
    return problem


def _checksums(problem: Problem) -> list[int]:
    matrices = [csr_matrix(matrix) for matrix in (problem.K, *problem.aux.values())]
    arrays = [part for matrix in matrices for part in (matrix.data, matrix.indices, matrix.indptr)]
    vectors = (problem.f, problem.constraints, problem.components, problem.fields)
    names = repr([list(problem.aux), problem.parameters]).encode()
    arrays += [np.frombuffer(names, np.uint8), *(v for v in vectors if v is not None)]
    return [zlib.crc32(np.ascontiguousarray(part).data) for part in arrays]


def generator_of(problem: Problem) -> dict[str, Any] | None:
    """The problem as an experiment names it, if `generate` has made it and nothing has changed it since."""
    return dict(problem._origin) if problem._origin and problem._checksums == _checksums(problem) else None


def catalogue() -> dict[str, dict[str, Any]]:
    """The "generators", outer "methods", "preconditioners", "backends" and "settings", each with its options."""
    return _core.catalogue()
