"""Porous flow, magnetostatics and optimal control. Each kind takes a factor on its number of unknowns."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import skfem
from skfem.helpers import curl, dot, grad

from . import forms
from .flows import WATER
from .meshes import at, boundary, meshed
from ..system import Field, System, condensed


def reservoir(size: float) -> System:
    """Five layers, 500 m wide and 100 m thick in all, between an aquifer and a well. Raviart-Thomas elements."""
    unit, permeabilities = 100.0, np.array([1e-13, 1e-18, 1e-12, 1e-16, 1e-14])

    def shape(occ: Any) -> None:
        layers = [(3, occ.addBox(0, 0, 0.2 * k, 5, 3, 0.2)) for k in range(len(permeabilities))]
        occ.fragment(layers[:1], layers[1:])

    mesh = meshed(shape, 3, 9800 * size, lambda x, y, _: min(0.3 + 0.6 * math.hypot(x - 3.5, y - 1.5), 1), unit)
    fluxes = skfem.Basis(mesh, skfem.ElementTetRT0(), intorder=2)
    pressures = fluxes.with_element(skfem.ElementTetP0())
    x, y, z = forms.centres(fluxes) / unit
    A = forms.mass(fluxes, WATER / permeabilities[(z / 0.2).astype(int)])
    B = forms.divergence(fluxes, pressures)
    well = skfem.LinearForm(lambda q, w: w.c * q).assemble(pressures, c=1e-7 * (np.hypot(x - 3.5, y - 1.5) < 0.15))
    sealed = fluxes.get_dofs(boundary(mesh, lambda x: ~at(x[0], 0, unit))).all()
    aquifer = forms.pressure_on(fluxes, boundary(mesh, lambda x: at(x[0], 0, unit)), 2e7)
    return condensed([[A, B.T], [B, None]], Field(aquifer, sealed), Field(well))


def magnet(size: float) -> System:
    """A coil around an iron core, in air. Edge elements, with a multiplier for Coulomb's gauge."""
    unit, vacuum = 0.1, 4e-7 * math.pi

    def shape(occ: Any) -> None:
        coil, _ = occ.cut([(3, occ.addCylinder(0, 0, -0.25, 0, 0, 0.5, 0.45))],
                          [(3, occ.addCylinder(0, 0, -0.25, 0, 0, 0.5, 0.3))])
        occ.fragment([(3, occ.addBox(-1.5, -1.5, -1.5, 3, 3, 3))],
                     [(3, occ.addCylinder(0, 0, -0.5, 0, 0, 1, 0.2)), *coil])

    mesh = meshed(shape, 3, 10600 * size, lambda *x: min(0.25 + 0.7 * max(math.hypot(*x) - 0.5, 0), 1), unit)
    edges = skfem.Basis(mesh, skfem.ElementTetN0(), intorder=2)
    nodes = edges.with_element(skfem.ElementTetP1())
    x, y, z = forms.centres(edges) / unit
    radius = np.hypot(x, y)
    reluctivity = np.where((radius < 0.2) & (np.abs(z) < 0.5), 1e-3, 1) / vacuum
    current = 2e6 * ((0.3 < radius) & (radius < 0.45) & (np.abs(z) < 0.25)) / radius
    A = skfem.BilinearForm(lambda u, v, w: w.c * dot(curl(u), curl(v))).assemble(edges, c=reluctivity)
    B = skfem.BilinearForm(lambda u, q, _: dot(u, grad(q))).assemble(edges, nodes)
    load = forms.force(edges, 0, -current * y) + forms.force(edges, 1, current * x)
    return condensed([[A, B.T], [B, None]], Field(load, edges.get_dofs().all()),
                     Field(nodes.zeros(), nodes.get_dofs().all()))


def control(size: float) -> System:
    """The heating that brings an L-shaped steel plate nearest to a temperature: the state, the source, the adjoint."""
    unit, conductivity, price = 0.1, 45.0, 1e-12

    def shape(occ: Any) -> None:
        occ.cut([(2, occ.addRectangle(-1, -1, 0, 2, 2))], [(2, occ.addRectangle(0, 0, 0, 1, 1))])

    mesh = meshed(shape, 2, 44000 * size, lambda x, y, _: min(0.15 + math.hypot(x, y), 1), unit)
    basis = skfem.Basis(mesh, skfem.ElementTriP1())
    M, L = forms.mass(basis), forms.laplacian(basis, conductivity)
    wanted = 100.0 * (np.hypot(*(basis.doflocs / unit + 0.4)) < 0.35)
    edge = basis.get_dofs().all()
    return condensed([[M, None, L], [None, price * M, -M], [L, -M, None]],
                     Field(M @ wanted, edge), Field(basis.zeros()), Field(basis.zeros(), edge))
