"""A GetFEM model on one mesh, with the few steps that every kind takes."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Sequence
from typing import Any

import getfem as gf
import numpy as np
from scipy.sparse import csc_matrix

from ..simplices import Grading, Shape, simplices, uniform
from ..system import System

gf.util_trace_level(0)
gf.util_warning_level(0)

Where = Callable[[Any], Any]  # of the points, one in each column

OUTER = 1  # the region of all outer faces


def meshed(shape: Shape, dim: int, vertices: float, grading: Grading = uniform, unit: float = 1.0) -> Any:
    return gf.Mesh("ptND", *simplices(shape, dim, vertices, grading, unit))


def bricks(sides: Sequence[float], cells: float, origin: Sequence[float] = (0, 0, 0), kind: str = "cartesian") -> Any:
    """A box of about so many cells, which are nearly cubes. Those of the kind "cartesian Q1" can be bent."""
    spacing = (np.prod(sides) / cells) ** (1 / len(sides))
    return gf.Mesh(kind, *(start + np.linspace(0, side, max(round(side / spacing), 1) + 1)
                           for side, start in zip(sides, origin)))


def near(coordinate: Any, value: float) -> Any:
    return np.abs(coordinate - value) < 1e-6 * np.abs(coordinate).max()


class Model:
    def __init__(self, mesh: Any, degree: int) -> None:
        """The quadrature is exact to that degree."""
        self.mesh = mesh
        self.dim = mesh.dim()
        self.md = gf.Model("real")
        self.mim = gf.MeshIm(mesh, degree)
        self.spaces: dict[str, Any] = {}
        self.fields: list[str] = []
        self.numbers = itertools.count(OUTER + 1)
        mesh.set_region(OUTER, mesh.outer_faces())

    def space(self, components: int, element: int | str) -> Any:
        """Of Lagrange elements of a degree, or of an element by its name."""
        space = gf.MeshFem(self.mesh, components)
        if isinstance(element, int):
            space.set_classical_fem(element)
        else:
            space.set_fem(gf.Fem(element))
        return space

    def unknown(self, name: str, components: int, element: int | str) -> None:
        self.spaces[name] = self.space(components, element)
        self.md.add_fem_variable(name, self.spaces[name])
        self.fields.append(name)

    def multiplier(self, name: str, primal: str, components: int, degree: int, region: int) -> str:
        self.md.add_multiplier(name, self.space(components, degree), primal, self.mim, region)
        self.fields.append(name)
        return name

    def faces(self, where: Where) -> int:
        """The region of the outer faces whose vertices all satisfy `where`."""
        number = next(self.numbers)
        self.mesh.set_region(number, self.mesh.faces_from_pid(self.mesh.pid()[where(self.mesh.pts())]))
        self.mesh.region_intersect(number, OUTER)
        return number

    def other_faces(self, *regions: int) -> int:
        number = self.faces(lambda x: np.ones(x.shape[1], bool))
        for region in regions:
            self.mesh.region_subtract(number, region)
        return number

    def term(self, expression: str, region: int = -1) -> None:
        self.md.add_nonlinear_term(self.mim, expression, region)

    def prescribe(self, name: str, region: int, value: str | None = None) -> None:
        """By rows of the identity."""
        data = []
        if value is not None:
            data = [f"{name}_on_{region}"]
            space = self.spaces[name]
            self.md.add_initialized_fem_data(data[0], space, self.md.interpolation(value, space))
        self.md.add_Dirichlet_condition_with_simplification(name, region, *data)

    def clamp(self, name: str, degree: int, region: int) -> None:
        """By multipliers."""
        multiplier = self.multiplier(f"reaction_{region}", name, self.spaces[name].qdim(), degree, region)
        self.md.add_Dirichlet_condition_with_multipliers(self.mim, name, multiplier, region)

    def elasticity(self, name: str, modulus: float, poisson: float, region: int = -1) -> None:
        shear = modulus / (2 + 2 * poisson)
        bulk = 2 * shear * poisson / (1 - 2 * poisson)
        self.term(f"{bulk}*Div({name})*Div(Test_{name}) + {2 * shear}*Sym(Grad({name})):Grad(Test_{name})", region)

    def system(self) -> System:
        """The tangent system at the present state."""
        self.md.assembly("build_all")
        tangent = self.md.tangent_matrix()
        starts, rows = tangent.csc_ind()
        K = csc_matrix((tangent.csc_val(), rows, starts), shape=tangent.size()).tocsr()
        K.eliminate_zeros()
        fields = np.zeros(K.shape[0], np.intp)
        coordinates = np.zeros((K.shape[0], self.dim))
        for number, name in enumerate(self.fields, 1):
            first, count = self.md.interval_of_variable(name)
            fields[first:first + count] = number
            if name in self.spaces:
                coordinates[first:first + count] = self.spaces[name].basic_dof_nodes().T
        return System(K, np.asarray(self.md.rhs(), float), fields, coordinates)

    def advance(self, step: Any) -> None:
        self.md.to_variables(self.md.from_variables() + step)
