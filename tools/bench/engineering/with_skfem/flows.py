"""Incompressible flow. Each kind takes a factor on its number of unknowns."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import skfem
from skfem.helpers import dot, grad, mul

from .. import pardiso
from ..system import Condensed, Field, System, Vector, condensed
from . import forms
from .meshes import at, boundary, meshed

WATER = 1e-3  # Pa s


class Channel:
    """Schäfer and Turek's cylinder in a channel (1996), with a parabolic inflow of this greatest speed."""

    height = 0.41
    viscosity = 1e-3
    picard_steps = 3

    def __init__(self, dim: int, vertices: float, speed: float) -> None:
        length, centre = (2.2, 0.2) if dim == 2 else (2.5, 0.5)

        def shape(occ: Any) -> None:
            if dim == 2:
                occ.cut([(2, occ.addRectangle(0, 0, 0, length, self.height))],
                        [(2, occ.addDisk(centre, 0.2, 0, 0.05, 0.05))])
            else:
                occ.cut([(3, occ.addBox(0, 0, 0, length, self.height, self.height))],
                        [(3, occ.addCylinder(centre, 0.2, 0, 0, 0, self.height, 0.05))])

        mesh = meshed(shape, dim, vertices, lambda x, y, _: min(0.2 + 3 * (math.hypot(x - centre, y - 0.2) - 0.05), 1))
        self.basis, pressures = forms.pair(mesh)
        self.B = forms.divergence(self.basis, pressures)
        self.diffusion = forms.laplacian(self.basis, self.viscosity)
        self.fixed = self.basis.get_dofs(boundary(mesh, lambda x: ~at(x[0], length))).all()
        inlet = self.basis.get_dofs(boundary(mesh, lambda x: at(x[0], 0))).all("u^1")
        across = self.basis.doflocs[1:, inlet] / self.height
        self.inflow = self.basis.zeros()
        self.inflow[inlet] = speed * np.prod(4 * across * (1 - across), axis=0)
        self.wind = self.basis.zeros()
        for _ in range(1 + self.picard_steps):
            oseen = self.system(self.convection(), self.basis.zeros())
            self.wind = oseen.with_prescribed(pardiso.solve(oseen.K, oseen.f))[:self.basis.N]

    def convection(self) -> Any:
        form = skfem.BilinearForm(lambda u, v, w: dot(mul(grad(u), w.wind), v))
        return form.assemble(self.basis, wind=self.basis.interpolate(self.wind))

    def system(self, beside_diffusion: Any, load: Vector) -> Condensed:
        return condensed([[self.diffusion + beside_diffusion, self.B.T], [self.B, None]],
                         Field(load, self.fixed, self.inflow), Field(np.zeros(self.B.shape[0])))

    def newton_step(self) -> System:
        form = skfem.BilinearForm(lambda u, v, w: dot(mul(grad(w.wind), u), v))
        reaction = form.assemble(self.basis, wind=self.basis.interpolate(self.wind))
        return self.system(self.convection() + reaction, reaction @ self.wind)

    def time_step(self, seconds: float) -> System:
        inertia = forms.mass(self.basis, 1 / seconds)
        return self.system(self.convection() + inertia, inertia @ self.wind)


def cylinder_re20(size: float) -> System:
    return Channel(2, 14200 * size, 0.3).newton_step()


def cylinder_re100(size: float) -> System:
    return Channel(2, 14200 * size, 1.5).newton_step()


def cylinder_time_step(size: float) -> System:
    return Channel(2, 14200 * size, 1.5).time_step(0.005)


def cylinder_3d(size: float) -> System:
    return Channel(3, 3900 * size, 0.45).newton_step()


def driven_by_pressure(bases: tuple[Any, Any], viscosity: float, inlet: Any, outlets: Any, pressure: float) -> System:
    vectors, scalars = bases
    mesh = vectors.mesh
    B = forms.divergence(vectors, scalars)
    walls = vectors.get_dofs(boundary(mesh, lambda x: ~(inlet(x) | outlets(x)))).all()
    return condensed([[forms.laplacian(vectors, viscosity), B.T], [B, None]],
                     Field(forms.pressure_on(vectors, boundary(mesh, inlet), pressure), walls), Field(scalars.zeros()))


def bent_pipe(size: float) -> System:
    """Two legs of 13 bores and a bend of 5, with a bore of 2 mm."""
    bore, leg, bend = 2e-3, 13, 10 / math.pi

    def shape(occ: Any) -> None:
        occ.fuse([(3, occ.addTorus(0, 0, 0, bend, 0.5, angle=math.pi / 2))],
                 [(3, occ.addCylinder(bend, 0, 0, 0, -leg, 0, 0.5)), (3, occ.addCylinder(0, bend, 0, -leg, 0, 0, 0.5))])

    mesh = meshed(shape, 3, 6400 * size, lambda x, y, _: min(0.75 - 0.1 * min(x, y, 0), 1), bore)
    return driven_by_pressure(forms.pair(mesh), WATER, lambda x: at(x[1], -leg * bore, bore),
                              lambda x: at(x[0], -leg * bore, bore), 10)


def junction(size: float) -> System:
    """A branch leaves a pipe of 8 mm at an angle. MINI elements."""
    bore, reach = 8e-3, np.array([0.6, 0.8, 0])

    def shape(occ: Any) -> None:
        occ.fuse([(3, occ.addCylinder(-3, 0, 0, 6, 0, 0, 0.5))], [(3, occ.addCylinder(0, 0, 0, *(3 * reach), 0.35))])

    def is_outlet(x: Any) -> Any:
        return at(x[0], 3 * bore, bore) | at(reach @ x, 3 * bore, bore)

    mesh = meshed(shape, 3, 6400 * size, lambda x, y, z: min(0.5 + 0.3 * math.hypot(x - 0.4, y - 0.5, z), 1), bore)
    bases = forms.pair(mesh, skfem.ElementTetMini(), order=6)
    return driven_by_pressure(bases, 3.5e-3, lambda x: at(x[0], -3 * bore, bore), is_outlet, 20)


def pillars(size: float) -> System:
    """A microfluidic channel with 20 staggered rows of pillars, 100 µm apart. Crouzeix-Raviart elements."""
    pitch, rows, across = 1e-4, 20, 5

    def shape(occ: Any) -> None:
        discs = [(2, occ.addDisk(i + 2.5, j + 0.5 + i % 2 / 2, 0, 0.3, 0.3))
                 for i in range(rows) for j in range(across - i % 2)]
        occ.cut([(2, occ.addRectangle(0, 0, 0, rows + 4, across))], discs)

    mesh = meshed(shape, 2, 22000 * size, lambda x, y, _: 1 + max(2 - x, x - rows - 2, 0), pitch)
    bases = forms.pair(mesh, skfem.ElementTriCR(), skfem.ElementTriP0(), order=2)
    return driven_by_pressure(bases, WATER, lambda x: at(x[0], 0, pitch), lambda x: at(x[0], (rows + 4) * pitch, pitch),
                              1e3)


def oil_film(size: float) -> System:
    """A slider of 0.1 m over a runner at 10 m/s, with a gap that narrows from 100 to 50 µm."""
    length, layers = 0.1, round(31 * math.sqrt(size))
    flat = skfem.MeshTri.init_tensor(np.linspace(0, 1, 13 * layers + 1), np.linspace(0, 1, layers + 1))
    along, up = flat.p
    mesh = skfem.MeshTri(np.array([length * along, 1e-4 * (1 - along / 2) * up]), flat.t)
    vectors, scalars = forms.pair(mesh)
    walls = vectors.get_dofs(boundary(mesh, lambda x: ~(at(x[0], 0, length) | at(x[0], length, length))))
    speed = vectors.zeros()
    speed[vectors.get_dofs(boundary(mesh, lambda x: x[1] == 0)).all("u^1")] = 10
    B = forms.divergence(vectors, scalars)
    return condensed([[forms.laplacian(vectors, 0.05), B.T], [B, None]],
                     Field(vectors.zeros(), walls.all(), speed), Field(scalars.zeros()))


def sinkers(size: float) -> System:
    """Six heavy spheres, a million times as viscous as the mantle around them, in a cube of 1000 km with a free top."""
    side, radius = 1e6, 0.1
    middles = np.array([[0.25, 0.3, 0.7], [0.7, 0.25, 0.75], [0.5, 0.7, 0.8], [0.3, 0.72, 0.4], [0.75, 0.65, 0.35],
                        [0.5, 0.3, 0.3]])

    def shape(occ: Any) -> None:
        occ.fragment([(3, occ.addBox(0, 0, 0, 1, 1, 1))], [(3, occ.addSphere(*middle, radius)) for middle in middles])

    def grading(x: float, y: float, z: float) -> float:
        return min(0.5 + 3 * abs(min(math.dist((x, y, z), middle) for middle in middles) - radius), 1)

    mesh = meshed(shape, 3, 3400 * size, grading, side)
    vectors, scalars = forms.pair(mesh, order=2)
    places = forms.centres(vectors) / side
    inside = np.any([np.linalg.norm(places - middle[:, None, None], axis=0) < radius for middle in middles], axis=0)
    B = forms.divergence(vectors, scalars)
    walls = vectors.get_dofs(boundary(mesh, lambda x: ~at(x[2], side, side))).all()
    return condensed([[forms.shear(vectors, np.where(inside, 1e27, 1e21)), B.T], [B, None]],
                     Field(forms.force(vectors, 2, -9.81 * 50 * inside), walls), Field(scalars.zeros()))
