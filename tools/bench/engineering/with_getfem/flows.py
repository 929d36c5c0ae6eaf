"""Flows. Each kind takes a factor on its number of unknowns."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from .. import pardiso
from ..system import System
from .model import Model, bricks, meshed, near

CONTINUITY = "- p*Div_Test_u - Test_p*Div_u"
DAMPINGS = (0.3, 0.3, 0.5, 0.7)  # of the first Newton steps in the heated cavity


def taylor_hood(mesh: Any, degree: int = 2, quadrature: int = 4) -> Model:
    model = Model(mesh, quadrature)
    model.unknown("u", model.dim, degree)
    model.unknown("p", 1, degree - 1)
    return model


def elbow(size: float) -> System:
    """Oil in a square duct of 2 cm that turns through a right angle, driven by 100 Pa."""
    mesh = bricks((4, 1, 1), 2500 * size, kind="cartesian Q1")
    along, across, up = mesh.pts()
    angle = along * math.pi / 8
    mesh.set_pts(0.02 * np.array([(2 + across) * np.sin(angle), (2 + across) * np.cos(angle), up]))
    model = taylor_hood(mesh)
    model.term(f"0.1*Grad_u:Grad_Test_u {CONTINUITY}")
    inlet, outlet = model.faces(lambda x: near(x[0], 0)), model.faces(lambda x: near(x[1], 0))
    model.term("100*Normal.Test_u", inlet)
    model.prescribe("u", model.other_faces(inlet, outlet))
    return model.system()


def channel(size: float, vertices: float, degree: int) -> tuple[Model, int]:
    """A channel of 40 by 10 cm with a cylinder, without its equations. Returns the inlet too."""
    def shape(occ: Any) -> None:
        occ.cut([(2, occ.addRectangle(0, 0, 0, 4, 1))], [(2, occ.addDisk(1, 0.45, 0, 0.15, 0.15))])

    mesh = meshed(shape, 2, vertices * size, lambda x, y, _: min(0.3 + math.hypot(x - 1, y - 0.45), 1), 0.1)
    model = taylor_hood(mesh, degree, 2 * degree)
    inlet, outlet = model.faces(lambda x: near(x[0], 0)), model.faces(lambda x: near(x[0], 0.4))
    model.prescribe("u", model.other_faces(inlet, outlet))
    return model, inlet


def brinkman(size: float) -> System:
    """Water passes a filter of 1e-9 m² behind the cylinder."""
    model, inlet = channel(size, 13000, 2)
    model.term(f"1e-3*Grad_u:Grad_Test_u + 1e6*Heaviside(0.05 - abs(X(1) - 0.25))*u.Test_u {CONTINUITY}")
    model.term("50*Normal.Test_u", inlet)
    return model.system()


def cubic_elements(size: float) -> System:
    model, inlet = channel(size, 5000, 3)
    model.term(f"2*Sym(Grad_u):Grad_Test_u {CONTINUITY}")
    model.prescribe("u", inlet, "[40*X(2)*(0.1 - X(2)), 0]")
    return model.system()


def heated_cavity(size: float) -> Model:
    """Air at rest in a square of 5 cm, with 8 K between its sides. A small penalty fixes the pressure."""
    model = taylor_hood(bricks((0.05, 0.05), 7000 * size))
    model.unknown("T", 1, 2)
    model.term(f"1.8e-5*Grad_u:Grad_Test_u + 1.2*(Grad_u*u).Test_u - 0.04*T*Test_u(2) {CONTINUITY} - 1e-3*p*Test_p"
               " + 0.026*Grad_T.Grad_Test_T + 1200*u.Grad_T*Test_T")
    model.prescribe("u", model.other_faces())
    model.prescribe("T", model.faces(lambda x: near(x[0], 0) | near(x[0], 0.05)), "4 - 160*X(1)")
    return model


def boussinesq(size: float) -> System:
    """The fifth step of Newton's method, after four damped ones."""
    model = heated_cavity(size)
    for damping in DAMPINGS:
        step = model.system()
        model.advance(damping * pardiso.solve(step.K, step.f))
    return model.system()


def aquifer(size: float) -> System:
    """A section of 1000 by 200 m with a lens of clay, between two heads."""
    model = Model(meshed(lambda occ: occ.addRectangle(0, 0, 0, 5, 1), 2, 7500 * size, unit=200), 4)
    model.unknown("q", 2, "FEM_RTK(2,1)")
    model.unknown("head", 1, "FEM_PK_DISCONTINUOUS(2,1)")
    del model.spaces["q"]
    model.term("(1e4 + 1e8*Heaviside(1 - sqr((X(1) - 500)/200) - sqr((X(2) - 100)/40)))*q.Test_q"
               " - head*Div_Test_q - Test_head*Div_q")
    ends = model.faces(lambda x: near(x[0], 0) | near(x[0], 1000))
    model.term("(30 - X(1)/100)*Normal.Test_q", ends)
    model.term("1e14*(q.Normal)*(Test_q.Normal)", model.other_faces(ends))
    return model.system()


def sphere(size: float) -> System:
    """Water past a sphere of 1 cm: the second of Picard's steps."""
    def shape(occ: Any) -> None:
        occ.cut([(3, occ.addBox(-3, -2.5, -2.5, 10, 5, 5))], [(3, occ.addSphere(0, 0, 0, 0.5))])

    model = Model(meshed(shape, 3, 19000 * size, lambda *x: min(0.1 + 0.25 * math.hypot(*x), 1), 0.01), 2)
    model.unknown("u", 3, 1)
    model.unknown("p", 1, 1)
    model.md.add_initialized_fem_data("w", model.spaces["u"], model.md.interpolation("[0.01,0,0]", model.spaces["u"]))
    model.md.add_macro("tau", "1/sqrt(4*Norm_sqr(w)/sqr(element_size) + sqr(12e-6/sqr(element_size)))")
    model.term("1e-3*Grad_u:Grad_Test_u + 1e3*(Grad_u*w).Test_u - p*Div_Test_u + Test_p*Div_u"
               " + tau*(1e3*Grad_u*w + Grad_p).(Grad_Test_u*w + 1e-3*Grad_Test_p)")
    ball, outlet = model.faces(lambda x: np.linalg.norm(x, axis=0) < 0.006), model.faces(lambda x: near(x[0], 0.07))
    model.prescribe("u", ball)
    model.prescribe("u", model.other_faces(ball, outlet), "[0.01,0,0]")
    first = model.system()
    start, count = model.md.interval_of_variable("u")
    model.md.set_variable("w", pardiso.solve(first.K, first.f)[start:start + count])
    return model.system()


def mantle(size: float) -> System:
    """A hot plume under a free surface, in a box of 1000 km. The viscosity varies by 1000."""
    model = Model(bricks((1e6, 1e6, 1e6), 2200 * size), 4)
    model.unknown("u", 3, 2)
    model.unknown("p", 1, "FEM_QUAD_IPK(3,1)")
    model.md.add_macro("heat", "exp(-Norm_sqr(X - [4e5,5e5,3e5])/6e10)")
    model.term(f"2e22*exp(-6.9*heat)*Sym(Grad_u):Grad_Test_u - 500*heat*Test_u(3) {CONTINUITY}")
    for axis in range(3):
        walls = model.faces(lambda x: near(x[axis], 0) | (near(x[axis], 1e6) & (axis < 2)))
        slip = f"normal_stress_{axis}"
        model.md.add_filtered_fem_variable(slip, model.space(1, 2), walls)
        model.fields.append(slip)
        model.md.add_normal_Dirichlet_condition_with_multipliers(model.mim, "u", slip, walls)
    return model.system()


def tee(size: float) -> System:
    """Glycerol in pipes of 1 cm, driven by 1 kPa."""
    def shape(occ: Any) -> None:
        occ.fuse([(3, occ.addCylinder(-2, 0, 0, 4, 0, 0, 0.5))], [(3, occ.addCylinder(0, 0, 0, 0, 2, 0, 0.4))])

    model = taylor_hood(meshed(shape, 3, 3800 * size, unit=0.01))
    model.term(f"1.4*Grad_u:Grad_Test_u {CONTINUITY}")
    inlet, outlets = model.faces(lambda x: near(x[1], 0.02)), model.faces(lambda x: near(np.abs(x[0]), 0.02))
    model.term("1e3*Normal.Test_u", inlet)
    model.clamp("u", 2, model.other_faces(inlet, outlets))
    return model.system()


def die(size: float) -> System:
    """A melt is pressed through a cone from 20 to 8 mm. It slides along the wall with some friction."""
    model = taylor_hood(meshed(lambda occ: occ.addCone(0, 0, 0, 3, 0, 0, 1, 0.4), 3, 3300 * size, unit=0.01))
    model.term(f"2e3*Sym(Grad_u):Grad_Test_u {CONTINUITY}")
    inlet, outlet = model.faces(lambda x: near(x[0], 0)), model.faces(lambda x: near(x[0], 0.03))
    model.term("1e6*Normal.Test_u", inlet)
    # The cone's own normal, since those of flat faces would stop the flow at each edge.
    model.md.add_macro("wall", "Normalized([0.2*sqrt(sqr(X(2)) + sqr(X(3))), X(2), X(3)])")
    model.term("1e12*(u.wall)*(Test_u.wall) + 1e5*u.Test_u", model.other_faces(inlet, outlet))
    return model.system()
