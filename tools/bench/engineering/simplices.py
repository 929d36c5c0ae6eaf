"""Meshes from Gmsh, with about as many vertices as are asked for."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import gmsh
import numpy as np

Shape = Callable[[Any], object]  # draws with Gmsh's OpenCASCADE kernel
Grading = Callable[[float, float, float], float]  # the relative size of the cells at a point


def uniform(x: float, y: float, z: float) -> float:
    return 1.0


def simplices(shape: Shape, dim: int, vertices: float, grading: Grading = uniform,
              unit: float = 1.0) -> tuple[Any, Any]:
    """The points and the cells, one in each column.

    The shape is drawn at a size near 1, for the sake of Gmsh's tolerances, and then multiplied by `unit`.
    """
    gmsh.initialize(readConfigFiles=False)
    try:
        gmsh.option.setNumber("General.Terminal", 0)
        gmsh.option.setNumber("Mesh.MeshSizeExtendFromBoundary", 0)
        gmsh.option.setNumber("Mesh.MeshSizeFromPoints", 0)
        shape(gmsh.model.occ)
        gmsh.model.occ.synchronize()
        volume = sum(gmsh.model.occ.getMass(*entity) for entity in gmsh.model.getEntities(dim))
        spacing = (volume / vertices) ** (1 / dim)
        for _ in range(6):
            gmsh.model.mesh.clear()
            gmsh.model.mesh.setSizeCallback(lambda _dim, _tag, x, y, z, _size: spacing * grading(x, y, z))
            gmsh.model.mesh.generate(dim)
            tags, coordinates, _ = gmsh.model.mesh.getNodes()
            if abs(len(tags) / vertices - 1) < 0.05:
                break
            spacing *= (len(tags) / vertices) ** (1 / dim)
        simplex = {2: 2, 3: 4}[dim]
        used, cells = np.unique(gmsh.model.mesh.getElementsByType(simplex)[1], return_inverse=True)
    finally:
        gmsh.finalize()
    points = np.empty((int(tags.max()) + 1, 3))
    points[tags] = coordinates.reshape(-1, 3)
    return np.ascontiguousarray(unit * points[used, :dim].T), np.ascontiguousarray(cells.reshape(-1, dim + 1).T)
