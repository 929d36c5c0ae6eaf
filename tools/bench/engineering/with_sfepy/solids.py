"""Solids with a constraint: on the volume, or on the boundary."""

from __future__ import annotations

from typing import Any

import numpy as np
from sfepy.mechanics.matcoefs import stiffness_from_lame_mixed, stiffness_from_youngpoisson

from ..system import System
from .model import Model, grid, joined, near, ticks, unstructured


def bushing(size: float) -> System:
    """A rubber bushing with two voids is bonded to a rigid shaft, which carries 500 N. MINI elements.

    The shear modulus is 0.8 MPa and the bulk modulus 2 GPa.
    """
    def shape(occ: Any) -> None:
        holes = [occ.addCylinder(0, y, 0, 0, 0, 1.6, radius) for y, radius in ((0, 0.4), (0.7, 0.15), (-0.7, 0.15))]
        occ.cut([(3, occ.addCylinder(0, 0, 0, 0, 0, 1.6, 1))], [(3, hole) for hole in holes])

    def grading(x: float, y: float, z: float) -> float:
        return min(1.0, 0.3 + 2 * float(np.hypot(x, abs(y) - 0.7)))

    area = 2 * np.pi * 0.01 * 0.04
    return Model(
        mesh=unstructured(shape, 3, max(600, 7000 * size), grading, 0.025),
        sides={"Shaft": lambda x, y, z: near(np.hypot(x, y), 0.01),
               "Housing": lambda x, y, z: near(np.hypot(x, y), 0.025)},
        unknowns={"u/v": (3, "Omega", "1B"), "p/q": (1, "Omega", 1)},
        materials={"m": {"D": stiffness_from_lame_mixed(3, 0.0, 0.8e6), "compliance": 1 / 2e9,
                         "load": np.array([[400.0], [0.0], [300.0]]) / area}},
        ebcs=[("Housing", {"u.all": 0.0})], lcbcs=[("Shaft", {"u.all": None}, None, "rigid")],
        equations=["dw_lin_elastic.i.Omega(m.D, v, u) - dw_stokes.i.Omega(v, p) = dw_surface_ltr.i.Shaft(m.load, v)",
                   "- dw_stokes.i.Omega(u, q) - dw_dot.i.Omega(m.compliance, q, p) = 0"],
    ).system()


def hose(size: float) -> System:
    """A clamped hose of incompressible Mooney-Rivlin rubber swells under 60 kPa. Newton's second step, Q2-Q1."""
    n = size ** (1 / 3)
    points, cells = grid(ticks(0.008, 0.012, 4 * n), ticks(0, 2 * np.pi, 24 * n), ticks(0, 0.08, 22 * n))
    r, angle, z = points.T
    return Model(
        mesh=joined([(np.column_stack([r * np.cos(angle), r * np.sin(angle), z]), cells)]),
        sides={"Bore": lambda x, y, z: near(np.hypot(x, y), 0.008), "Ends": lambda x, y, z: near(z, 0) | near(z, 0.08)},
        unknowns={"u/v": (3, "Omega", 2), "p/q": (1, "Omega", 1)},
        materials={"m": {"mu": 5e5, "kappa": 1e5, "stress": 6e4 * np.eye(3)}},
        ebcs=[("Ends", {"u.all": 0.0})],
        equations=["""dw_tl_he_neohook.i.Omega(m.mu, v, u) + dw_tl_he_mooney_rivlin.i.Omega(m.kappa, v, u)
                      + dw_tl_bulk_pressure.i.Omega(v, u, p) + dw_tl_surface_traction.i.Bore(m.stress, v, u) = 0""",
                   "dw_tl_volume.i.Omega(q, u) = dw_integrate.i.Omega(q)"],
    ).system(step=2)


def bracket(size: float) -> System:
    """An aluminium angle bracket hangs on three frictionless pins, with 5 MPa of shear on its tip. Plane stress, P2.

    A P1 multiplier, the pressure on the pins, is all that holds it.
    """
    pins, radius, unit = ((0.4, 0.5), (0.4, 1.5), (0.4, 2.5)), 0.15, 0.05

    def shape(occ: Any) -> None:
        holes = [occ.addDisk(x, y, 0, radius, radius) for x, y in pins]
        holes += [occ.addRectangle(0.8, -1, 0, 4, 3.1, roundedRadius=0.4), occ.addDisk(1.6, 2.55, 0, 0.2, 0.2)]
        occ.cut([(2, occ.addRectangle(0, 0, 0, 3, 3))], [(2, hole) for hole in holes])

    def to_pin(x: Any, y: Any) -> Any:
        return np.min([np.hypot(x - a, y - b) for a, b in pins], axis=0)

    return Model(
        mesh=unstructured(shape, 2, 25000 * size, lambda x, y, z: min(1.0, 1.5 * float(to_pin(x, y))), unit),
        sides={"Pins": lambda x, y: near(to_pin(x / unit, y / unit), radius), "Tip": lambda x, y: near(x, 3 * unit)},
        unknowns={"u/v": (2, "Omega", 2), "p/q": (1, "Pins", 1)},
        materials={"m": {"D": stiffness_from_youngpoisson(2, 70e9, 0.33, plane="stress"), "load": [[0.0], [-5e6]]}},
        ebcs=[],
        equations=["""dw_lin_elastic.i.Omega(m.D, v, u) + dw_non_penetration.i.Pins(v, p)
                      = dw_surface_ltr.i.Tip(m.load, v)""",
                   "dw_non_penetration.i.Pins(u, q) = 0"],
    ).system()
