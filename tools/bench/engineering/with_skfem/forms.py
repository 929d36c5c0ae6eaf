"""The forms that several kinds share. Each takes its coefficient as `c`, a number or values at quadrature points."""

from __future__ import annotations

from typing import Any

import numpy as np
import skfem
from scipy.sparse import csr_matrix
from skfem.helpers import ddot, div, dot, grad, inner, sym_grad

from ..system import Vector


def mass(basis: Any, c: Any = 1.0) -> Any:
    return skfem.BilinearForm(lambda u, v, w: w.c * inner(u, v)).assemble(basis, c=c)


def laplacian(basis: Any, c: Any = 1.0) -> Any:
    return skfem.BilinearForm(lambda u, v, w: w.c * inner(grad(u), grad(v))).assemble(basis, c=c)


def shear(basis: Any, c: Any) -> Any:
    return skfem.BilinearForm(lambda u, v, w: 2 * w.c * ddot(sym_grad(u), sym_grad(v))).assemble(basis, c=c)


def elasticity(basis: Any, young: Any, poisson: float) -> Any:
    dilation = skfem.BilinearForm(lambda u, v, w: w.c * div(u) * div(v))
    lame = young * poisson / ((1 + poisson) * (1 - 2 * poisson))
    return shear(basis, young / (2 + 2 * poisson)) + dilation.assemble(basis, c=lame)


def divergence(vectors: Any, scalars: Any) -> Any:
    """B, with its usual sign: -∫ q div u."""
    return csr_matrix(skfem.BilinearForm(lambda u, q, _: -div(u) * q).assemble(vectors, scalars))


def force(basis: Any, direction: int, c: Any) -> Vector:
    """Of the density c along an axis, on cells or on facets."""
    return np.asarray(skfem.LinearForm(lambda v, w: w.c * v[direction]).assemble(basis, c=c))


def pressure_on(basis: Any, facets: Any, pressure: float) -> Vector:
    surface = skfem.FacetBasis(basis.mesh, basis.elem, facets=facets)
    return np.asarray(skfem.LinearForm(lambda v, w: -pressure * dot(v, w.n)).assemble(surface))


def pair(mesh: Any, vector: Any = None, scalar: Any = None, order: int = 4) -> tuple[Any, Any]:
    """The bases of a vector and of a scalar field, by default those of Taylor and Hood."""
    is_plane = mesh.dim() == 2
    vector = vector or (skfem.ElementTriP2() if is_plane else skfem.ElementTetP2())
    scalar = scalar or (skfem.ElementTriP1() if is_plane else skfem.ElementTetP1())
    vectors = skfem.Basis(mesh, skfem.ElementVector(vector), intorder=order)
    return vectors, vectors.with_element(scalar)


def centres(basis: Any) -> Any:
    """The centre of its cell, for each quadrature point."""
    mesh = basis.mesh
    return np.repeat(mesh.p[:, mesh.t].mean(axis=1)[:, :, None], basis.X.shape[1], axis=2)
