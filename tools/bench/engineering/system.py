"""A system of several physical fields."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import bmat, csr_matrix

Vector = NDArray[np.float64]


@dataclass(frozen=True)
class Field:
    load: Vector
    fixed: Any = ()  # the prescribed unknowns
    values: Vector | None = None  # of all unknowns, of which the prescribed ones count; zero if None


@dataclass(frozen=True)
class System:
    K: Any
    f: Vector
    fields: NDArray[np.intp]  # of each unknown, from 1
    coordinates: Vector | None = None  # a row for each unknown, where the kind knows them


# By its key, the title of each kind, and its maker. That takes a factor on the number of unknowns.
Kinds = dict[str, tuple[str, Callable[[float], System]]]


@dataclass(frozen=True, kw_only=True)
class Condensed(System):
    """Without its prescribed unknowns."""

    free: NDArray[np.bool_]
    values: Vector

    def with_prescribed(self, x: Vector) -> Vector:
        whole = self.values.copy()
        whole[self.free] = x
        return whole


def condensed(blocks: Sequence[Sequence[Any]], *fields: Field) -> Condensed:
    whole = csr_matrix(bmat(blocks))
    free = np.concatenate([~np.isin(np.arange(len(field.load)), field.fixed) for field in fields])
    values = np.concatenate([np.zeros(len(field.load)) if field.values is None else field.values for field in fields])
    values[free] = 0
    load = np.concatenate([field.load for field in fields]) - whole @ values
    labels = np.repeat(np.arange(1, len(fields) + 1), [len(field.load) for field in fields])
    K = whole[free][:, free]
    K.eliminate_zeros()
    K.sort_indices()
    return Condensed(K, load[free], labels[free], free=free, values=values)


def field_errors(x: Vector, exact: Vector, fields: NDArray[np.intp]) -> list[float]:
    """Of the worst column, where there are several."""
    parts = (fields == field for field in np.unique(fields))
    return [float(np.max(np.linalg.norm((x - exact)[part], axis=0) / np.linalg.norm(exact[part], axis=0)))
            for part in parts]
