"""Elasticity coupled to pore water, electric charge, heat and sound."""

from __future__ import annotations

from typing import Any

import numpy as np
from sfepy.mechanics.matcoefs import stiffness_from_youngpoisson

from ..system import System
from .model import GRAVITY, Model, grid, mesh_of, near, ticks, unstructured

IDENTITY = np.array([[1.0], [1.0], [1.0], [0.0], [0.0], [0.0]])  # as SfePy stores a symmetric tensor


def footing(size: float) -> System:
    """A quarter of a footing of 4 m puts 150 kPa on sand over clay over gravel. Biot, the first day, Q2-Q1."""
    n, day = size ** (1 / 3), 86400.0
    across = np.union1d(ticks(0, 2, 5 * n), 2 * 10 ** ticks(0, 1, 10 * n))
    down = np.unique(np.concatenate([ticks(-15, -8, 3 * n), ticks(-8, -2, 7 * n), ticks(-2, 0, 4 * n)]))
    # Young's modulus, Poisson's ratio, the hydraulic conductivity and the porosity
    soils = {"Sand": (40e6, 0.3, 1e-5, 0.35), "Clay": (5e6, 0.35, 1e-9, 0.5), "Gravel": (120e6, 0.25, 1e-3, 0.3)}
    materials: dict[str, Any] = {
        name.lower(): {"D": stiffness_from_youngpoisson(3, young, poisson), "storage": porosity / 2.2e9,
                       "K": day * conductivity / (1000 * GRAVITY) * np.diag([3.0, 3.0, 1.0])}
        for name, (young, poisson, conductivity, porosity) in soils.items()}
    stiffness = " + ".join(f"dw_lin_elastic.i.{name}({name.lower()}.D, v, u)" for name in soils)
    flow = " + ".join(f"dw_dot.i.{name}({name.lower()}.storage, q, p) + dw_diffusion.i.{name}({name.lower()}.K, q, p)"
                      for name in soils)
    return Model(
        mesh=mesh_of(*grid(across, across, down)),
        parts={"Sand": lambda x, y, z: z > -2, "Clay": lambda x, y, z: (z > -8) & (z < -2),
               "Gravel": lambda x, y, z: z < -8},
        sides={"Ground": lambda x, y, z: near(z, 0), "Rock": lambda x, y, z: near(z, -15),
               "Footing": lambda x, y, z: near(z, 0) & (np.maximum(x, y) < 2.001),
               "EndsX": lambda x, y, z: near(x, 0) | near(x, 20), "EndsY": lambda x, y, z: near(y, 0) | near(y, 20)},
        unknowns={"u/v": (3, "Omega", 2), "p/q": (1, "Omega", 1)},
        materials={**materials, "m": {"alpha": IDENTITY, "load": -1.5e5}},
        ebcs=[("Rock", {"u.all": 0.0}), ("EndsX", {"u.0": 0.0}), ("EndsY", {"u.1": 0.0}), ("Ground", {"p.0": 0.0})],
        equations=[f"{stiffness} - dw_biot.i.Omega(m.alpha, v, p) = dw_surface_ltr.i.Footing(m.load, v)",
                   f"dw_biot.i.Omega(m.alpha, u, q) + {flow} = 0"],
    ).system()


def harvester(size: float) -> System:
    """A brass cantilever with a patch of PZT-5A carries 0.1 N at its tip. The top electrode floats. Q2-Q2."""
    n = size ** (1 / 3)
    points, cells = grid(np.union1d(ticks(0, 0.03, 40 * n), ticks(0.03, 0.05, 16 * n)), ticks(0, 0.01, 16 * n),
                         np.union1d(ticks(-4e-4, 0, 2 * n), ticks(0, 3e-4, 3 * n)))
    centres = points[cells].mean(axis=1)
    ceramic = np.diag([0, 0, 0, 22.6e9, 21.1e9, 21.1e9])
    ceramic[:3, :3] = 1e9 * np.array([[121, 75.4, 75.2], [75.4, 121, 75.2], [75.2, 75.2, 111]])
    coupling = np.array([[0, 0, 0, 0, 12.3, 0], [0, 0, 0, 0, 0, 12.3], [-5.4, -5.4, 15.8, 0, 0, 0]])
    return Model(
        mesh=mesh_of(points, cells[(centres[:, 0] < 0.03) | (centres[:, 2] < 0)]),
        parts={"Brass": lambda x, y, z: z < 0, "Patch": lambda x, y, z: z > 0},
        sides={"Root": lambda x, y, z: near(x, 0), "Tip": lambda x, y, z: near(x, 0.05),
               "Electrode": lambda x, y, z: near(z, 3e-4)},
        regions={"Bond": ("r.Brass *s r.Patch", "facet", "Patch")},
        unknowns={"u/v": (3, "Omega", 2), "phi/psi": (1, "Patch", 2)},
        materials={"m": {"D": stiffness_from_youngpoisson(3, 100e9, 0.34), "load": [[0.0], [0.0], [-0.1 / 4e-6]]},
                   "pzt": {"D": ceramic, "e": coupling, "epsilon": 8.854e-12 * np.diag([916.0, 916.0, 830.0])}},
        ebcs=[("Root", {"u.all": 0.0}), ("Bond", {"phi.0": 0.0})],
        lcbcs=[("Electrode", {"phi.all": None}, None, "integral_mean_value")],
        equations=["""dw_lin_elastic.i.Brass(m.D, v, u) + dw_lin_elastic.i.Patch(pzt.D, v, u)
                      + dw_piezo_coupling.i.Patch(pzt.e, v, phi) = dw_surface_ltr.i.Tip(m.load, v)""",
                   "dw_piezo_coupling.i.Patch(pzt.e, u, psi) - dw_diffusion.i.Patch(pzt.epsilon, psi, phi) = 0"],
    ).system()


def flange(size: float) -> System:
    """A bolted steel flange carries steam at 2 MPa, 200 K above the air, in which it is free of stress. P2-P1."""
    bolts = 1.6 * np.exp(2j * np.pi * np.arange(6) / 6)

    def shape(occ: Any) -> None:
        body, _ = occ.fuse([(3, occ.addCylinder(0, 0, 0, 0, 0, 0.4, 2))],
                           [(3, occ.addCone(0, 0, 0.4, 0, 0, 0.6, 1.25, 1)), (3, occ.addCylinder(0, 0, 1, 0, 0, 2, 1))])
        holes = [occ.addCylinder(bolt.real, bolt.imag, 0, 0, 0, 0.4, 0.18) for bolt in bolts]
        occ.cut(body, [(3, hole) for hole in [*holes, occ.addCylinder(0, 0, 0, 0, 0, 3, 0.82)]])

    D = stiffness_from_youngpoisson(3, 200e9, 0.3)
    return Model(
        mesh=unstructured(shape, 3, 7500 * size, unit=0.05),
        sides={"Bore": lambda x, y, z: near(np.hypot(x, y), 0.041), "Face": lambda x, y, z: near(z, 0),
               "Cut": lambda x, y, z: near(z, 0.15),
               "Bolts": lambda x, y, z: near(np.abs((x + 1j * y)[:, None] - 0.05 * bolts).min(axis=1), 0.009)},
        regions={"Outside": ("r.Surface -s (r.Bore +s r.Face +s r.Cut +s r.Bolts)", "facet")},
        unknowns={"u/v": (3, "Omega", 2), "T/s": (1, "Omega", 1)}, quadrature=2,
        materials={"m": {"D": D, "beta": 12e-6 * D @ IDENTITY, "k": 45.0},
                   "steam": {"h": 1500.0, "T": 200.0, "stress": -2e6}, "air": {"h": 15.0, "T": 0.0}},
        ebcs=[("Face", {"u.2": 0.0}), ("Bolts", {"u.[0,1]": 0.0})],
        equations=["""dw_lin_elastic.i.Omega(m.D, v, u) - dw_biot.i.Omega(m.beta, v, T)
                      = dw_surface_ltr.i.Bore(steam.stress, v)""",
                   """dw_laplace.i.Omega(m.k, s, T) + dw_bc_newton.i.Bore(steam.h, steam.T, s, T)
                      + dw_bc_newton.i.Outside(air.h, air.T, s, T) = 0"""],
    ).system()


def dam(size: float) -> System:
    """The ground shakes a concrete dam of 100 m and its reservoir by 1 mm at 6 Hz, with no damping. P2-P2."""
    def shape(occ: Any) -> None:
        def polygon(*corners: tuple[float, float]) -> tuple[int, int]:
            points = [occ.addPoint(x, y, 0) for x, y in corners]
            lines = [occ.addLine(a, b) for a, b in zip(points, points[1:] + points[:1])]
            return 2, occ.addPlaneSurface([occ.addCurveLoop(lines)])

        occ.fragment([polygon((0, 0), (0.8, 0), (0.1, 0.85), (0.1, 1), (0, 1))],
                     [polygon((0, 0), (0, 0.95), (-4, 0.95), (-4, 0))])

    squared = (2 * np.pi * 6) ** 2
    return Model(
        mesh=unstructured(shape, 2, 30000 * size, lambda x, y, z: 1 + max(0, -x), 100),
        parts={"Dam": lambda x, y: x > 0, "Water": lambda x, y: x < 0},
        sides={"Base": lambda x, y: near(y, 0) & (x > -1e-6), "Level": lambda x, y: near(y, 95) & (x < 1e-6)},
        regions={"Wet": ("r.Dam *s r.Water", "facet", "Dam"), "Shore": ("r.Dam *s r.Water", "facet", "Water")},
        unknowns={"u/v": (2, "Dam", 2), "p/q": (1, "Water", 2)},
        materials={"concrete": {"D": stiffness_from_youngpoisson(2, 28e9, 0.2), "inertia": 2400 * squared},
                   "water": {"k2": squared / 1440**2, "inertia": 1000 * squared}},
        ebcs=[("Base", {"u.0": 1e-3, "u.1": 0.0}), ("Level", {"p.0": 0.0})],
        equations=["""dw_lin_elastic.i.Dam(concrete.D, v, u) - dw_dot.i.Dam(concrete.inertia, v, u)
                      + dw_non_penetration.i.Wet(v, tr(p)) = 0""",
                   """dw_laplace.i.Water(q, p) - dw_dot.i.Water(water.k2, q, p)
                      - dw_non_penetration.i.Shore(water.inertia, tr(u), q) = 0"""],
    ).system()
