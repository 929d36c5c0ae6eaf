from collections.abc import Callable
from enum import Enum
from os import PathLike
from typing import Any

import numpy as np
from numpy.typing import NDArray

_Vector = NDArray[np.float64]
_Rows = tuple[tuple[_Vector, NDArray[np.int32], NDArray[np.int32]], tuple[int, int]]

version: str

class InputError(ValueError): ...
class SolverError(RuntimeError): ...

class Scale(Enum):
    automatic = 0
    on = 1
    off = 2

class AlphaRule(Enum):
    automatic = 0
    fixed = 1
    estimate = 2
    tune = 3

class Interruption:
    def request(self) -> None: ...

class Solver:
    def __init__(self, system: dict[str, Any], settings: dict[str, Any], /) -> None: ...
    def solve(
        self,
        rhs: list[_Vector],
        guesses: list[_Vector],
        callback: Callable[[int, float, Callable[[], _Vector]], bool] | None,
        interruption: Interruption,
        /,
    ) -> tuple[list[_Vector], dict[str, Any]]: ...
    def is_constraint(self) -> NDArray[np.bool_]: ...
    def update(self, rows: _Rows, /) -> None: ...
    def precondition(self, r: _Vector, /) -> _Vector: ...

def generate(name: str, options: dict[str, float | str], /) -> dict[str, Any]: ...
def catalogue() -> dict[str, dict[str, Any]]: ...
def read_matrix(path: str | PathLike[str], variable: str, /) -> _Rows: ...
def read_vectors(path: str | PathLike[str], variable: str, /) -> list[_Vector]: ...
def set_threads(count: int) -> None: ...
def threads() -> int: ...
