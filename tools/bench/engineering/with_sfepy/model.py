"""From a short description of a model to SfePy's problem, and on to the system that SfePy gives its linear solver."""

from __future__ import annotations

import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix
from scipy.spatial import KDTree
from sfepy.base.base import output
from sfepy.base.conf import ProblemConf
from sfepy.discrete import Problem
from sfepy.discrete.fem import Mesh
from sfepy.discrete.fem.meshio import UserMeshIO
from sfepy.mesh.mesh_generators import gen_block_mesh

from .. import pardiso
from ..simplices import Grading, Shape, simplices, uniform
from ..system import System, Vector

GRAVITY = 9.81

Where = Callable[..., Any]  # takes an array for each coordinate, and gives a mask


def near(a: Any, b: float) -> Any:
    return np.abs(a - b) < 1e-8


def mesh_of(points: Any, cells: Any) -> Any:
    """With a point or a cell in each row. Points of no cell are left out."""
    used, numbers = np.unique(cells, return_inverse=True)
    return Mesh.from_data("mesh", np.ascontiguousarray(points[used]), None,
                          [np.ascontiguousarray(numbers.reshape(cells.shape), np.int32)],
                          [np.zeros(len(cells), np.int32)], [f"{points.shape[1]}_{cells.shape[1]}"])


def unstructured(shape: Shape, dim: int, vertices: float, grading: Grading = uniform, unit: float = 1.0) -> Any:
    points, cells = simplices(shape, dim, vertices, grading, unit)
    return mesh_of(points.T, cells.T)


def grid(*axes: Any) -> tuple[Any, Any]:
    """The points, and the quadrilaterals or hexahedra, of a tensor product grid."""
    output.set_output(quiet=True)
    shape = np.array([len(axis) for axis in axes])
    block = gen_block_mesh(shape - 1, shape, (shape - 1) / 2, verbose=False)
    indices = np.rint(block.coors).astype(int).T
    return np.column_stack([axis[i] for axis, i in zip(axes, indices)]), block.get_conn(block.descs[0])


def joined(blocks: list[tuple[Any, Any]]) -> Any:
    """One mesh from blocks whose points match where they touch."""
    points = np.vstack([points for points, _ in blocks])
    starts = np.cumsum([0] + [len(points) for points, _ in blocks])
    cells = np.vstack([cells + start for (_, cells), start in zip(blocks, starts)])
    close = KDTree(points).query_pairs(1e-9, output_type="ndarray")
    first = np.arange(len(points))
    np.minimum.at(first, close[:, 1], close[:, 0])
    return mesh_of(points, first[cells])


def ticks(start: float, end: float, cells: float) -> Any:
    return np.linspace(start, end, max(1, round(cells)) + 1)


def varying(values: Callable[[Any], Mapping[str, Any]]) -> Callable[..., Any]:
    """A material with scalar parameters that depend on the quadrature points."""
    def material(ts: Any, coors: Any, mode: str | None = None, **_: Any) -> Any:
        return {name: value.reshape(-1, 1, 1) for name, value in values(coors).items()} if mode == "qp" else None
    return material


@dataclass(kw_only=True)
class Model:
    """The cell region `Omega` and the facet region `Surface` are always there, and so is the integral `i`."""

    mesh: Any
    unknowns: dict[str, tuple[Any, ...]]  # by "state/test": the components, the region and the order
    materials: dict[str, Any]  # constants, or a function
    equations: list[str]
    ebcs: list[tuple[str, dict[str, Any]]]
    quadrature: int = 4
    parts: dict[str, Where] = field(default_factory=dict)  # cells, by their centres
    sides: dict[str, Where] = field(default_factory=dict)  # facets of the surface, by their vertices
    regions: dict[str, Any] = field(default_factory=dict)  # in SfePy's own notation
    lcbcs: list[tuple[Any, ...]] = field(default_factory=list)
    epbcs: list[tuple[Any, ...]] = field(default_factory=list)
    ics: list[tuple[str, dict[str, Any]]] = field(default_factory=list)  # the first iterate, where it is not zero
    functions: dict[str, Callable[..., Any]] = field(default_factory=dict)
    lagged: dict[str, str] = field(default_factory=dict)  # parameters, and the unknown whose last iterate each holds

    def problem(self) -> Any:
        output.set_output(quiet=True)
        functions = dict(self.functions)
        regions: dict[str, Any] = {"Omega": "all", "Surface": ("vertices of surface", "facet")}
        for name, where in self.parts.items():
            functions[f"in_{name}"] = selector(where)
            regions[name] = f"cells by in_{name}"
        for name, where in self.sides.items():
            functions[f"on_{name}"] = selector(where)
            regions[f"Any{name}"] = (f"vertices by on_{name}", "facet")
            regions[name] = (f"r.Any{name} *s r.Surface", "facet")
        materials: dict[str, Any] = {}
        for name, material in self.materials.items():
            if callable(material):
                functions[f"get_{name}"] = material
            materials[name] = f"get_{name}" if callable(material) else (material,)
        fields: dict[str, Any] = {}
        variables: dict[str, Any] = {}
        for order, (names, space) in enumerate(self.unknowns.items()):
            state, test = names.split("/")
            fields[f"field_{state}"] = ("real", *space)
            variables[state] = ("unknown field", f"field_{state}", order)
            variables[test] = ("test field", f"field_{state}", state)
        for name, state in self.lagged.items():
            variables[name] = ("parameter field", f"field_{state}", "(set-to-None)")
        description = {
            "filename_mesh": UserMeshIO(lambda _, mode: self.mesh), "regions": regions | self.regions,
            "fields": fields, "variables": variables, "materials": materials, "integrals": {"i": self.quadrature},
            "functions": {name: (function,) for name, function in functions.items()}, "options": {}, "solvers": {},
            **{key: {f"{key}{n}": item for n, item in enumerate(getattr(self, key))}
               for key in ("equations", "ebcs", "lcbcs", "epbcs", "ics")},
        }
        problem = Problem.from_conf(ProblemConf.from_dict(description, sys.modules[__name__]), init_solvers=False)
        problem.time_update()
        problem.update_materials()
        return problem

    def system(self, step: int = 1) -> System:
        """That for the correction in the given step of Newton's method."""
        problem = self.problem()
        variables, evaluator = problem.get_initial_state(), problem.get_evaluator()
        labels = np.zeros(variables.adi.n_dof_total, np.intp)
        for label, names in enumerate(self.unknowns, 1):
            labels[variables.adi.indx[names.split("/")[0]]] = label
        if variables.has_lcbc:
            combinations = problem.equations.get_lcbc_operator().tocsc()
            labels = labels[combinations.indices[combinations.indptr[:-1]]]

        def linearized(x: Vector) -> System:
            whole = evaluator.make_full_vec(x)
            for name, state in self.lagged.items():
                variables[name].set_data(whole[variables.di.indx[state]])
            f = -evaluator.eval_residual(x)
            K = csr_matrix(evaluator.eval_tangent_matrix(x), copy=True)
            K.eliminate_zeros()
            K.sort_indices()
            return System(K, f, labels)

        x = variables.get_state(reduced=True, force=True) if self.ics else np.zeros(len(labels))
        for _ in range(step - 1):
            earlier = linearized(x)
            x = x + pardiso.solve(earlier.K, earlier.f)
        return linearized(x)


def selector(where: Where) -> Callable[..., Any]:
    return lambda coors, domain=None: np.flatnonzero(where(*coors.T))
