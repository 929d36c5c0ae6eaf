"""Brings what a user passes into the few forms that the compiled module takes."""

from __future__ import annotations

import numbers
import operator
import os
from collections.abc import Mapping
from typing import Any, Union

import numpy as np
import scipy.sparse
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ._core import AlphaRule, InputError, Scale

Vector = NDArray[np.float64]
Matrix = Any  # any SciPy sparse matrix or array, or a dense one
Rows = tuple[tuple[Vector, NDArray[Any], NDArray[Any]], tuple[int, int]]  # ((data, indices, indptr), shape)
Choice = Union[str, Mapping[str, Any]]


def require_real(name: str, dtype: np.dtype[Any], given: object) -> None:
    if dtype.kind == "c":
        raise InputError(f"{name} is complex, and only real systems are supported")
    if dtype.kind not in "fiub":
        raise TypeError(f"{name} must hold numbers, but is of the type {type(given).__name__}")


def contiguous(array: NDArray[Any], dtype: DTypeLike) -> NDArray[Any]:
    """Aligned and in the machine's byte order too, without a copy if it is all that already."""
    plain: NDArray[Any] = np.require(array, dtype, ["C", "A"])
    return plain.view(dtype)  # a dtype that spells out the native byte order has another buffer format


def as_rows(name: str, matrix: Matrix) -> Rows:
    """The parts of the CSR form, without a copy if it is that already."""
    converted = matrix if scipy.sparse.issparse(matrix) else np.asarray(matrix)
    require_real(name, converted.dtype, matrix)
    if len(converted.shape) != 2:
        raise InputError(f"{name} must have two dimensions, but has the shape {converted.shape}")
    csr = converted.tocsr() if scipy.sparse.issparse(matrix) else scipy.sparse.csr_matrix(converted, dtype=float)
    index = np.int32 if csr.indices.dtype == csr.indptr.dtype == np.int32 else np.int64
    return (contiguous(csr.data, float), contiguous(csr.indices, index), contiguous(csr.indptr, index)), csr.shape


def as_array(name: str, vectors: ArrayLike, rows: int | None = None) -> Vector:
    """A vector, or several as columns. Without `rows` they may have any length."""
    given: Any = vectors
    array = np.asarray(given.toarray() if scipy.sparse.issparse(given) else given)
    require_real(name, array.dtype, vectors)
    if array.ndim not in (1, 2) or rows not in (None, len(array)) or array.size == 0:
        raise InputError(f"{name} has the shape {array.shape}" + ("" if rows is None else f", and K has {rows} rows"))
    return array.astype(float, copy=False)


def columns_of(array: Vector) -> list[Vector]:
    return [contiguous(column, float) for column in array.reshape(len(array), -1).T]


def as_whole_numbers(name: str, values: ArrayLike) -> list[int]:
    array = np.asarray(values).ravel()
    require_real(name, array.dtype, values)
    if not np.all((np.abs(array) < 2**31) & (array == np.round(array))):
        raise InputError(f"{name} must hold whole numbers")
    whole: list[int] = array.astype(int).tolist()
    return whole


def as_split(split: int | ArrayLike | None, rows: int) -> int | list[int] | None:
    if split is None or (isinstance(split, str) and split == "auto"):
        return None
    array = np.asarray(split)
    if array.ndim == 0:
        return as_whole_numbers("split", array)[0]
    if array.dtype == bool and array.size != rows:
        raise InputError(f"as a mask, split needs {rows} entries, but has {array.size}")
    return as_whole_numbers("split", np.flatnonzero(array) if array.dtype == bool else array)


def number_or_word(text: str) -> float | str:
    try:
        return float(text)
    except ValueError:
        return text.strip()


def as_options(options: Mapping[str, Any]) -> dict[str, float | str]:
    for key, value in options.items():
        if not isinstance(value, (numbers.Real, str, os.PathLike)):
            raise TypeError(f"the option {key} must be a number or a word, but is {value!r}")
    return {key: float(value) if isinstance(value, numbers.Real) else str(value) for key, value in options.items()}


def as_choice(what: str, choice: Choice) -> tuple[str, dict[str, float | str]]:
    """From "gss", "gss:beta=0.1" or {"type": "gss", "beta": 0.1}."""
    if isinstance(choice, Mapping) and "type" in choice:
        return str(choice["type"]), as_options({key: value for key, value in choice.items() if key != "type"})
    if not isinstance(choice, str):
        raise TypeError(f'{what} must be a name, or a dictionary with the key "type", but is {choice!r}')
    name, _, rest = choice.partition(":")
    pairs = [item.partition("=") for item in rest.split(",") if item]
    if not all(equals for _, equals, _ in pairs):
        raise InputError(f"{what} must look like NAME:KEY=VALUE,KEY=VALUE, but is {choice!r}")
    return name.strip(), {key.strip(): number_or_word(value) for key, _, value in pairs}


def as_alpha(alpha: float | str) -> tuple[AlphaRule, float]:
    if not isinstance(alpha, str):
        return AlphaRule.fixed, float(alpha)
    words = {"auto": AlphaRule.automatic, "est": AlphaRule.estimate, "tune": AlphaRule.tune}
    if alpha in words:
        return words[alpha], 1.0
    factor = number_or_word(alpha.replace(" ", "").removesuffix("*est"))
    if isinstance(factor, str):
        raise InputError(f"alpha must be a number greater than 0, est, NUMBER*est, tune or auto, but is {alpha!r}")
    return AlphaRule.estimate if alpha.endswith("est") else AlphaRule.fixed, factor


def as_scale(scale: bool | str) -> Scale:
    spellings = {"auto": Scale.automatic, "on": Scale.on, "off": Scale.off, True: Scale.on, False: Scale.off}
    if scale not in spellings:
        raise InputError(f"scale must be True, False or 'auto', but is {scale!r}")
    return spellings[scale]


def as_count(count: int) -> int:
    return max(-1, min(operator.index(count), 2**31 - 1))
