"""scikit-fem's meshes, and the parts of their boundaries."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
import skfem

from ..simplices import Grading, Shape, simplices, uniform


def meshed(shape: Shape, dim: int, vertices: float, grading: Grading = uniform, unit: float = 1.0) -> Any:
    return (skfem.MeshTri if dim == 2 else skfem.MeshTet)(*simplices(shape, dim, vertices, grading, unit))


def boundary(mesh: Any, where: Callable[[Any], Any]) -> Any:
    """The facets of the boundary whose midpoints satisfy `where`."""
    return mesh.facets_satisfying(where, boundaries_only=True)


def at(coordinate: Any, value: float, scale: float = 1.0) -> Any:
    return np.abs(coordinate - value) < 1e-6 * scale
