"""What a solve gives back, at its end and at each step."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._arguments import Vector


class ConvergenceWarning(RuntimeWarning):
    """A solve has not converged, or has met its residual with a solution that is probably far off."""


@dataclass(frozen=True, repr=False, eq=False)
class Result:
    """The solution `x`, and the fields of the program's records as attributes.

    `x` has the shape of f, and `x[is_constraint]` is its second field, such as a pressure. For several right-hand sides
    the record describes the worst solve, and the times are those of all together. `error_estimate` is the estimated
    relative error of the least accurate field. `error` and `field_errors` are the true errors, where they are known.
    `note_codes` has a word for each of the `notes`, such as "singular", for programs to look at.
    """

    x: Vector
    is_constraint: NDArray[np.bool_]
    status: str
    message: str
    notes: list[str]
    n: int
    m: int
    right_hand_sides: int
    outer: str
    preconditioner: str
    preconditioner_options: dict[str, float | str]
    inner: str
    inner_options: dict[str, float | str]
    alpha: float | None
    alpha_estimate: float | None
    backends: list[str]
    scaled: bool
    accuracy: float | None
    iterations: int
    probe_iterations: int
    history: list[float]
    residual: float
    first_residual: float
    second_residual: float
    error: float | None
    error_estimate: float | None
    field_errors: list[float]
    inner_solves: int
    inner_iterations: int
    inner_capped: int
    factor_entries: int
    setup_seconds: float
    solve_seconds: float
    tune_seconds: float
    trials: list[dict[str, Any]]
    threads: int
    note_codes: list[str] = field(default_factory=list)
    parameters: dict[str, float] = field(default_factory=dict)
    formula: str = ""
    title: str = ""
    given: str = ""
    relative_error: float | None = None

    @property
    def converged(self) -> bool:
        """Whether the accuracy or the tolerance was met."""
        return self.status == "converged"

    def record(self) -> dict[str, Any]:
        """All but the two arrays as a plain dictionary. `pandas.DataFrame` takes a list of these."""
        return {name: getattr(self, name) for name in recorded_names()}

    def __repr__(self) -> str:
        method = f"{self.preconditioner} with {self.inner}" if self.inner else self.preconditioner
        estimate = "" if self.error_estimate is None else f", estimated error {self.error_estimate:.1e}"
        return f"<Result: {self.status}, {self.iterations} iterations of {method}{estimate}>"


def recorded_names() -> list[str]:
    """The fields that a Result shares with the program's records."""
    return [each.name for each in fields(Result) if each.name not in ("x", "is_constraint")]


class Step:
    """What a callback gets: the number of the `iteration`, its estimate of the `residual`, and the iterate `x`."""

    def __init__(self, iteration: int, residual: float, form: Callable[[], Vector]) -> None:
        self.iteration = iteration
        self.residual = residual
        self._form: Callable[[], Vector] | None = form
        self._x: Vector | None = None

    def __repr__(self) -> str:
        return f"<Step {self.iteration}, residual {self.residual:.1e}>"

    @property
    def x(self) -> Vector:
        """The present iterate. It is formed only when asked for, which must be during the callback."""
        if self._x is None:
            if self._form is None:
                raise RuntimeError("a step's x can be formed only during its callback")
            self._x = self._form()
        return self._x
