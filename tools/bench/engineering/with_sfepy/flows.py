"""Incompressible flows."""

from __future__ import annotations

from typing import Any

import numpy as np
from sfepy.discrete.fem.periodic import match_x_line
from sfepy.mechanics.matcoefs import stiffness_from_lame

from ..system import System
from .model import GRAVITY, Model, grid, joined, mesh_of, near, ticks, unstructured, varying


def mixer(size: float) -> System:
    """Syrup of 5 Pa s is pushed by 20 kPa through a pipe of 40 mm with crossed rods. Stokes, P2-P1."""
    def shape(occ: Any) -> None:
        rods = [occ.addCylinder(1.5, -2, 0, 0, 4, 0, 0.3), occ.addCylinder(3, 0, -2, 0, 0, 4, 0.3),
                occ.addCylinder(4.5, -2, -2, 0, 4, 4, 0.3), occ.addCylinder(6, -2, 2, 0, 4, -4, 0.3)]
        occ.cut([(3, occ.addCylinder(0, 0, 0, 8, 0, 0, 1))], [(3, rod) for rod in rods])

    return Model(
        mesh=unstructured(shape, 3, 6000 * size, lambda x, y, z: max(1, abs(x - 3.75) - 1.75), 0.02),
        sides={"Inlet": lambda x, y, z: near(x, 0), "Ends": lambda x, y, z: near(x, 0) | near(x, 0.16)},
        regions={"Walls": ("r.Surface -s r.Ends", "facet")},
        unknowns={"u/v": (3, "Omega", 2), "p/q": (1, "Omega", 1)}, quadrature=2,
        materials={"m": {"mu": 5.0, "inlet": 2e4}},
        ebcs=[("Walls", {"u.all": 0.0})],
        equations=["dw_div_grad.i.Omega(m.mu, v, u) - dw_stokes.i.Omega(v, p) = - dw_surface_ltr.i.Inlet(m.inlet, v)",
                   "- dw_stokes.i.Omega(u, q) = 0"],
    ).system()


def tubes(size: float) -> System:
    """Water at 4 mm/s crosses a row of 10 mm tubes, periodic at a pitch of 25 mm. Newton's third step, Q2-Q1."""
    n = max(2, round(22 * size**0.5))
    half, radius = 0.0125, 0.005
    # A ring of cells fills the square around each of three tubes in line, with plain blocks before and after.
    side = ticks(-half, half, 2 * n)
    blocks = [grid(-half - 0.03 * ticks(1, 0, n) ** 1.3, side), grid(5 * half + 0.12 * ticks(0, 1, 3 * n) ** 1.3, side)]
    quarter, cells = grid(ticks(0, 1, n) ** 1.5, side)
    outer = half + 1j * quarter[:, 1]
    ring = outer * (quarter[:, 0] + (1 - quarter[:, 0]) * radius / np.abs(outer))
    for tube in range(3):
        for turn in (1, 1j, -1, -1j):
            placed = 2 * half * tube + turn * ring
            blocks.append((np.column_stack([placed.real, placed.imag]), cells))
    return Model(
        mesh=joined(blocks),
        sides={"Inlet": lambda x, y: near(x, -half - 0.03), "Low": lambda x, y: near(y, -half),
               "High": lambda x, y: near(y, half),
               "Tubes": lambda x, y: (np.abs(x - 2 * half) < 3 * half) & (np.abs(y) < 1.01 * radius)},
        unknowns={"u/v": (2, "Omega", 2), "p/q": (1, "Omega", 1)}, quadrature=5,
        materials={"m": {"mu": 1e-3}},
        ebcs=[("Inlet", {"u.0": 4e-3, "u.1": 5e-4}), ("Tubes", {"u.all": 0.0})],
        epbcs=[(["Low", "High"], {"u.all": "u.all", "p.0": "p.0"}, "match")], functions={"match": match_x_line},
        equations=["dw_div_grad.i.Omega(m.mu, v, u) + 998 * dw_convect.i.Omega(v, u) - dw_stokes.i.Omega(v, p) = 0",
                   "dw_stokes.i.Omega(u, q) = 0"],
    ).system(step=3)


def artery(size: float) -> System:
    """Blood at a Reynolds number of 300 divides between two branches. Picard's second step, P1-P1, SUPG and PSPG."""
    radius, speed, density, viscosity = 0.003, 0.17, 1060.0, 3.5e-3

    def shape(occ: Any) -> None:
        branches = [occ.addSphere(0, 0, 0, 1.15), occ.addCylinder(0, 0, 0, 9, 4.5, 0, 0.8),
                    occ.addCylinder(0, 0, 0, 9, -6, 0, 0.65)]
        whole, _ = occ.fuse([(3, occ.addCylinder(-6, 0, 0, 6, 0, 0, 1))], [(3, branch) for branch in branches])
        occ.cut(whole, [(3, occ.addBox(7, -10, -2, 5, 20, 4))])

    def inflow(ts: Any, coors: Any, **_: Any) -> Any:
        return 2 * speed * (1 - (coors[:, 1] ** 2 + coors[:, 2] ** 2) / radius**2)

    mesh = unstructured(shape, 3, 30000 * size, lambda x, y, z: 1 + 0.08 * abs(x - 1), radius)
    corners = mesh.coors[mesh.get_conn("3_4")]
    h = np.abs(np.linalg.det(corners[:, 1:] - corners[:, :1])) ** (1 / 3)

    def stabilization(coors: Any) -> dict[str, Any]:
        tau = np.repeat(1 / np.hypot(2 * speed / h, 12 * viscosity / (density * h**2)), len(coors) // len(h))
        return {"tau": tau, "supg": tau * density, "pspg": tau / density}

    return Model(
        mesh=mesh,
        sides={"Inlet": lambda x, y, z: near(x, -6 * radius), "Outlets": lambda x, y, z: near(x, 7 * radius)},
        regions={"Walls": ("r.Surface -s (r.Inlet +s r.Outlets)", "facet")},
        unknowns={"u/v": (3, "Omega", 1), "p/q": (1, "Omega", 1)}, lagged={"b": "u"}, quadrature=2,
        materials={"m": {"mu": viscosity}, "s": varying(stabilization)},
        ebcs=[("Inlet", {"u.0": "inflow", "u.[1,2]": 0.0}), ("Walls", {"u.all": 0.0})], functions={"inflow": inflow},
        equations=[f"""dw_div_grad.i.Omega(m.mu, v, u) + {density} * dw_lin_convect.i.Omega(v, b, u)
                       - dw_stokes.i.Omega(v, p)
                       + dw_st_supg_c.i.Omega(s.supg, v, b, u) + dw_st_supg_p.i.Omega(s.tau, v, b, p) = 0""",
                   """dw_stokes.i.Omega(u, q)
                      + dw_st_pspg_c.i.Omega(s.tau, q, b, u) + dw_st_pspg_p.i.Omega(s.pspg, q, p) = 0"""],
    ).system(step=2)


def glacier(size: float) -> System:
    """Ice, stiffer towards its cold top, slides with linear friction over a wavy bed 4 km long. Stokes, Q2-Q1."""
    n = size ** (1 / 3)
    points, cells = grid(ticks(0, 4000, 36 * n), ticks(-600, 600, 16 * n), ticks(0, 1, 6 * n))
    x, y, level = points.T

    def top(x: Any) -> Any:
        return -0.08 * x

    def thickness(x: Any, y: Any) -> Any:
        return 60 + (180 + 30 * np.sin(x / 200)) * (1 - (y / 600) ** 2)

    def depth(x: Any, y: Any, z: Any) -> Any:
        return (top(x) - z) / thickness(x, y)

    def ice(ts: Any, coors: Any, mode: str | None = None, **_: Any) -> Any:
        if mode != "qp":
            return None
        return {"D": 2e14 * 10 ** -depth(*coors.T)[:, None, None] * stiffness_from_lame(3, 0.0, 1.0)}

    points[:, 2] = top(x) - (1 - level) * thickness(x, y)
    return Model(
        mesh=mesh_of(points, cells),
        sides={"Bed": lambda x, y, z: near(depth(x, y, z), 1), "Rock": lambda x, y, z: near(x, 0) | near(abs(y), 600)},
        unknowns={"u/v": (3, "Omega", 2), "p/q": (1, "Omega", 1)},
        materials={"ice": ice, "m": {"friction": 1e11, "grip": 1e15, "weight": [[0.0], [0.0], [-917 * GRAVITY]]}},
        ebcs=[], lcbcs=[("Bed", {"u.all": None}, None, "no_penetration", None)],
        equations=["""dw_lin_elastic.i.Omega(ice.D, v, u) + dw_dot.i.Bed(m.friction, v, u) + dw_dot.i.Rock(m.grip, v, u)
                      - dw_stokes.i.Omega(v, p) = dw_volume_lvf.i.Omega(m.weight, v)""",
                   "- dw_stokes.i.Omega(u, q) = 0"],
    ).system()


def glazing(size: float) -> System:
    """Air circulates in a gap of 12 mm by 400 mm between panes 15 K apart. Boussinesq, Newton's third step, Q2-Q1-Q2.

    The temperature is counted from the mean of the panes. The iteration starts from pure conduction.
    """
    def clustered(length: float, cells: float) -> Any:
        return length * (1 + np.tanh(1.5 * ticks(-1, 1, cells)) / np.tanh(1.5)) / 2

    density = 1.25
    return Model(
        mesh=mesh_of(*grid(clustered(0.012, 36 * size**0.5), clustered(0.4, 300 * size**0.5))),
        sides={"Cold": lambda x, y: near(x, 0), "Warm": lambda x, y: near(x, 0.012)},
        regions={"Corner": ("vertex 0", "vertex")},
        unknowns={"u/v": (2, "Omega", 2), "p/q": (1, "Omega", 1), "T/s": (1, "Omega", 2)}, quadrature=5,
        materials={"m": {"mu": 1.76e-5, "k": 0.025, "lift": [[0.0], [density * GRAVITY / 283]]}},
        ebcs=[("Surface", {"u.all": 0.0}), ("Cold", {"T.0": -7.5}), ("Warm", {"T.0": 7.5}), ("Corner", {"p.0": 0.0})],
        ics=[("Omega", {"T.0": "conduction"})],
        functions={"conduction": lambda coors, ic: 15 * (coors[:, 0] / 0.012 - 0.5)},
        equations=[f"""dw_div_grad.i.Omega(m.mu, v, u) + {density} * dw_convect.i.Omega(v, u) - dw_stokes.i.Omega(v, p)
                       - dw_vm_dot_s.i.Omega(m.lift, v, T) = 0""",
                   "dw_stokes.i.Omega(u, q) = 0",
                   f"dw_laplace.i.Omega(m.k, s, T) + {1005 * density} * dw_convect_v_grad_s.i.Omega(s, u, T) = 0"],
    ).system(step=3)
