"""Elastic and poroelastic bodies. Each kind takes a factor on its number of unknowns."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import skfem
from scipy.sparse import block_diag, csr_matrix, hstack, identity, kron

from . import forms
from .flows import WATER
from .meshes import at, boundary, meshed
from ..system import Field, System, condensed

DAY = 86400.0


def cantilever(size: float) -> System:
    """A rubber beam of 100 by 20 by 10 mm with a hole, under its own weight. Poisson's ratio is 0.4999."""
    depth, modulus, poisson = 1e-2, 1e6, 0.4999

    def shape(occ: Any) -> None:
        occ.cut([(3, occ.addBox(0, 0, 0, 10, 2, 1))], [(3, occ.addCylinder(3, 1, 0, 0, 0, 1, 0.4))])

    mesh = meshed(shape, 3, 4700 * size, lambda x, y, _: min(0.5 + 0.25 * min(x, math.hypot(x - 3, y - 1)), 1), depth)
    vectors, scalars = forms.pair(mesh, order=2)
    B = forms.divergence(vectors, scalars)
    compliance = forms.mass(scalars, (1 - 2 * poisson) / (2 * modulus * poisson))
    clamped = vectors.get_dofs(boundary(mesh, lambda x: at(x[0], 0, depth))).all()
    return condensed([[forms.shear(vectors, modulus), B.T], [B, -compliance]],
                     Field(forms.force(vectors, 2, -9.81 * 1100), clamped), Field(scalars.zeros()))


def tied_bodies(size: float) -> System:
    """A steel post on a clamped plate. Their meshes do not match, and only the multipliers hold the post."""
    unit = 0.1
    plate = meshed(lambda occ: occ.addBox(-1, -1, -0.6, 2, 2, 0.6), 3, 2300 * size,
                   lambda x, y, z: min(0.5 + 0.5 * math.hypot(x, y, z), 1), unit)
    post = meshed(lambda occ: occ.addCylinder(0, 0, 0, 0, 0, 1.5, 0.5), 3, 1600 * size,
                  lambda x, y, z: min(0.7 + 0.3 * z, 1), unit)
    (below, _), (above, _) = forms.pair(plate, order=2), forms.pair(post, order=2)

    nodes_below, nodes_above = (skfem.Basis(mesh, skfem.ElementTetP2()) for mesh in (plate, post))
    tied = nodes_above.get_dofs(boundary(post, lambda x: at(x[2], 0, unit))).all()
    just_inside = nodes_above.doflocs[:, tied] - np.array([[0], [0], [1e-13]])
    weights = csr_matrix(nodes_below.probes(just_inside))
    weights.data[np.abs(weights.data) < 1e-9] = 0
    B = kron(hstack([-weights, identity(nodes_above.N, format="csr")[tied]]), identity(3), format="csr")

    top = skfem.FacetBasis(post, above.elem, facets=boundary(post, lambda x: at(x[2], 1.5 * unit, unit)))
    load = np.concatenate([below.zeros(), forms.force(top, 2, -2e7) + forms.force(top, 0, 2e6)])
    clamped = below.get_dofs(boundary(plate, lambda x: at(x[2], -0.6 * unit, unit))).all()
    A = block_diag([forms.elasticity(basis, 2.1e11, 0.3) for basis in (below, above)])
    return condensed([[A, B.T], [B, None]], Field(load, clamped), Field(np.zeros(B.shape[0])))


class Footing:
    """Ground of 20 by 10 m with a layer of clay, a day after a footing of 4 m was put on it. The top drains."""

    unit = 10.0
    storage = 1e-10  # 1/Pa

    def __init__(self, dim: int, vertices: float) -> None:
        def shape(occ: Any) -> None:
            layers = [(-1, 0.5), (-0.5, 0.25), (-0.25, 0.25)]
            parts = [(2, occ.addRectangle(-1, low, 0, 2, height)) if dim == 2 else
                     (3, occ.addBox(-1, -1, low, 2, 2, height)) for low, height in layers]
            occ.fragment(parts[:1], parts[1:])

        self.mesh = meshed(shape, dim, vertices, lambda *x: min(0.25 + 0.8 * math.hypot(*x), 1), self.unit)
        self.vectors, self.scalars = forms.pair(self.mesh, order=2)
        depth = -forms.centres(self.vectors)[-1] / self.unit
        is_clay = (0.25 < depth) & (depth < 0.5)
        self.mobility = np.where(is_clay, 1e-17, 1e-13) / WATER
        self.A = forms.elasticity(self.vectors, np.where(is_clay, 1e7, 5e7), 0.3)
        self.top = boundary(self.mesh, lambda x: at(x[-1], 0))
        self.buried = boundary(self.mesh, lambda x: ~at(x[-1], 0))
        footing = boundary(self.mesh, lambda x: at(x[-1], 0) & (np.abs(x).max(axis=0) < 2))
        self.displacement = Field(forms.pressure_on(self.vectors, footing, 1e5),
                                  self.vectors.get_dofs(self.buried).all())


def biot_two_fields(size: float) -> System:
    ground = Footing(3, 3700 * size)
    pressures = ground.scalars
    B = forms.divergence(ground.vectors, pressures)
    D = forms.mass(pressures, ground.storage) + forms.laplacian(pressures, DAY * ground.mobility)
    return condensed([[ground.A, B.T], [B, -D]], ground.displacement,
                     Field(pressures.zeros(), pressures.get_dofs(ground.top).all()))


def biot_three_fields(size: float) -> System:
    """The displacement, a Raviart-Thomas flux and a piecewise constant pressure."""
    ground = Footing(2, 10200 * size)
    fluxes = ground.vectors.with_element(skfem.ElementTriRT0())
    pressures = ground.vectors.with_element(skfem.ElementTriP0())
    B, F = forms.divergence(ground.vectors, pressures), DAY * forms.divergence(fluxes, pressures)
    return condensed(
        [[ground.A, None, B.T], [None, forms.mass(fluxes, DAY / ground.mobility), F.T],
         [B, F, -forms.mass(pressures, ground.storage)]],
        ground.displacement, Field(fluxes.zeros(), fluxes.get_dofs(ground.buried).all()), Field(pressures.zeros()))
