#!/usr/bin/env python3
"""Assembles a finite element system with FEniCS, on simplices with moved vertices and in FEniCS's own numbering.

It writes two MAT-files. STEM.mat has K, f and the solution x. STEM-told.mat has the same system as an expert would
hand it to PETSc: sorted by field and by node, with the unknowns' `components` and the pressure mass matrix Mp.
"""

from __future__ import annotations

import argparse
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import dolfin as fe
import numpy as np
from numpy.typing import NDArray
from scipy.io import savemat
from scipy.sparse import csr_matrix

JITTER = 0.2  # the farthest that a vertex moves along an axis, as a share of the spacing


@dataclass(frozen=True)
class Problem:
    space: Any  # of both fields
    form: Any
    pressure_mass: Any  # weighted like the Schur complement
    has_nodes: bool = True  # the first field has a value for each direction at each node, and walls


def moved_mesh(dim: int, cells: int, seed: int) -> Any:
    mesh = fe.UnitSquareMesh(cells, cells) if dim == 2 else fe.UnitCubeMesh(cells, cells, cells)
    vertices = mesh.coordinates()
    inner = np.all((vertices > 1e-9) & (vertices < 1 - 1e-9), axis=1)
    vertices[inner] += np.random.default_rng(seed).uniform(-JITTER, JITTER, vertices[inner].shape) / cells
    return mesh


def lagrange_pair(mesh: Any, degree: int) -> Any:
    cell = mesh.ufl_cell()
    return fe.FunctionSpace(mesh, fe.VectorElement("P", cell, degree) * fe.FiniteElement("P", cell, 1))


def flow(space: Any, momentum: Callable[[Any, Any], Any], viscosity: Any = 1.0, penalty: Any = None) -> Problem:
    """[A Bᵀ; B -S], with the forms momentum(u, v) for A and penalty(p, q) for S."""
    (u, p), (v, q) = fe.TrialFunctions(space), fe.TestFunctions(space)
    dx = fe.dx(metadata={"quadrature_degree": 4})
    integrand = momentum(u, v) - p * fe.div(v) - q * fe.div(u)
    if penalty is not None:
        integrand -= penalty(p, q)
    return Problem(space, integrand * dx, p * q / viscosity * dx)


def laplacian(u: Any, v: Any) -> Any:
    return fe.inner(fe.grad(u), fe.grad(v))


def strain_energy(u: Any, v: Any) -> Any:
    return 2 * fe.inner(fe.sym(fe.grad(u)), fe.sym(fe.grad(v)))


def stokes(mesh: Any, viscosity: Any) -> Problem:
    return flow(lagrange_pair(mesh, 2), lambda u, v: viscosity * laplacian(u, v), viscosity)


def stabilised(mesh: Any, share: Any) -> Problem:
    """Equal order, with the pressure Laplacian of Brezzi and Pitkäranta."""
    h = fe.CellDiameter(mesh)
    return flow(lagrange_pair(mesh, 1), laplacian, penalty=lambda p, q: share * h**2 * laplacian(p, q))


def sinker(mesh: Any, contrast: Any) -> Problem:
    distance = sum((x - 0.5) ** 2 for x in fe.SpatialCoordinate(mesh))
    viscosity = contrast ** fe.exp(-40 * distance)
    return flow(lagrange_pair(mesh, 2), lambda u, v: viscosity * strain_energy(u, v), viscosity)


def elasticity(mesh: Any, lame: Any) -> Problem:
    return flow(lagrange_pair(mesh, 2), strain_energy, penalty=lambda p, q: p * q / lame)


def oseen(mesh: Any, viscosity: Any) -> Problem:
    """The wind is one vortex with a top speed of 1."""
    x, y, *z = (fe.pi * coordinate for coordinate in fe.SpatialCoordinate(mesh))
    wind = fe.as_vector([fe.sin(x) * fe.cos(y), -fe.cos(x) * fe.sin(y)] + [0] * len(z))
    return flow(
        lagrange_pair(mesh, 2), lambda u, v: viscosity * laplacian(u, v) + fe.dot(fe.grad(u) * wind, v), viscosity
    )


def darcy(mesh: Any, contrast: Any) -> Problem:
    cell = mesh.ufl_cell()
    flux = fe.FiniteElement("RT", cell, 1, variant="integral")
    space = fe.FunctionSpace(mesh, flux * fe.FiniteElement("DG", cell, 0))
    waves = 1.0
    for x in fe.SpatialCoordinate(mesh):
        waves *= fe.sin(3 * fe.pi * x)
    permeability = contrast ** (waves / 2)
    problem = flow(space, lambda u, v: fe.dot(u, v) / permeability)
    return Problem(space, problem.form, problem.pressure_mass, has_nodes=False)


PROBLEMS = {problem.__name__: problem for problem in (stokes, stabilised, sinker, elasticity, oseen, darcy)}


def rows_of(matrix: Any) -> Any:
    rows = csr_matrix(fe.as_backend_type(matrix).mat().getValuesCSR()[::-1])
    rows.eliminate_zeros()
    return rows


def system_matrix(problem: Problem) -> Any:
    """Dirichlet rows stay in K. The side x = 1 is free, which fixes the pressure."""
    velocity = problem.space.sub(0)
    zero = fe.Constant([0.0] * problem.space.mesh().geometry().dim())
    walls = [fe.DirichletBC(velocity, zero, "on_boundary && x[0] < 1 - 1e-9")] if problem.has_nodes else []
    no_load = fe.dot(zero, fe.TestFunctions(problem.space)[0]) * fe.dx
    return rows_of(fe.assemble_system(problem.form, no_load, walls)[0])


def components_of(problem: Problem) -> list[NDArray[np.int_]]:
    """The unknowns of each component of the first field, in one order of the nodes that follows FEniCS's."""
    velocity = problem.space.sub(0)
    if not problem.has_nodes:
        return [np.array(velocity.dofmap().dofs())]
    points = np.round(problem.space.tabulate_dof_coordinates(), 9)
    unknowns = [np.array(component.dofmap().dofs()) for component in velocity.split()]
    by_position = [dofs[np.lexsort(points[dofs].T)] for dofs in unknowns]
    order = np.argsort(by_position[0])
    return [dofs[order] for dofs in by_position]


def smooth_solution(problem: Problem) -> NDArray[np.float64]:
    dim = problem.space.mesh().geometry().dim()
    waves = [f"sin({3 - k % 2} * x[0] + {2 + k // 2} * x[1] + x[{dim - 1}] + {k})" for k in range(dim + 1)]
    solution: NDArray[np.float64] = fe.interpolate(fe.Expression(waves, degree=2), problem.space).vector()[:]
    return solution


def write_files(problem: Problem, stem: str) -> None:
    K, x = system_matrix(problem), smooth_solution(problem)
    f = K @ x
    components = components_of(problem)
    pressures = np.array(problem.space.sub(1).dofmap().dofs())
    savemat(f"{stem}.mat", {"K": K, "f": f, "x": x, "constraints": pressures + 1}, oned_as="column")

    order = np.concatenate([np.column_stack(components).ravel(), pressures])
    first = len(order) - len(pressures)
    told = {
        "K": K[order][:, order],
        "f": f[order],
        "x": x[order],
        "constraints": np.arange(first, len(order)) + 1,
        "components": np.arange(first) % len(components),
        "Mp": rows_of(fe.assemble(problem.pressure_mass))[pressures][:, pressures],
    }
    savemat(f"{stem}-told.mat", told, oned_as="column")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problem", choices=PROBLEMS)
    parser.add_argument("dim", type=int, choices=(2, 3))
    parser.add_argument("cells", type=int, help="along each side")
    parser.add_argument("coefficient", type=float, help="the viscosity, the stabilisation, the contrast or lambda")
    parser.add_argument("stem", help="the files' path, without .mat")
    parser.add_argument("--seed", type=int, default=1, help="of the vertices' moves")
    options = parser.parse_args()
    fe.set_log_level(fe.LogLevel.WARNING)
    mesh = moved_mesh(options.dim, options.cells, options.seed)
    write_files(PROBLEMS[options.problem](mesh, fe.Constant(options.coefficient)), options.stem)


if __name__ == "__main__":
    main()
