"""Elastic bodies. Each kind takes a factor on its number of unknowns."""

from __future__ import annotations

from typing import Any

import getfem as gf
import numpy as np

from ..system import System
from .model import Model, bricks, meshed, near

STEEL = (2.1e11, 0.3)


def piezoelectric_block(size: float) -> System:
    """A block of PZT, 20 by 20 by 10 mm, poled along z. One face is clamped, and 100 V lie across it."""
    model = Model(bricks((0.02, 0.02, 0.01), 15000 * size), 2)
    model.unknown("u", 3, 1)
    model.unknown("phi", 1, 1)
    model.elasticity("u", 6.5e10, 0.33)

    def coupling(strain: str, field: str) -> str:
        return (f"(-5.2*({strain}(1,1) + {strain}(2,2)) + 15.1*{strain}(3,3))*{field}(3)"
                f" + 12.7*({strain}(1,3) + {strain}(3,1))*{field}(1) + 12.7*({strain}(2,3) + {strain}(3,2))*{field}(2)")

    model.term(f"{coupling('Grad_Test_u', 'Grad_phi')} + {coupling('Grad_u', 'Grad_Test_phi')}"
               " - 6e-9*Grad_phi.Grad_Test_phi")
    bottom, top = model.faces(lambda x: near(x[2], 0)), model.faces(lambda x: near(x[2], 0.01))
    model.prescribe("u", bottom)
    model.prescribe("phi", bottom)
    model.prescribe("phi", top, "100")
    return model.system()


def punch_model(size: float) -> Model:
    """A rigid sphere of radius 0.5 m, pressed 0.2 mm into a steel block of 10 by 10 by 5 cm."""
    model = Model(bricks((0.1, 0.1, 0.05), 21000 * size, (-0.05, -0.05, -0.05)), 2)
    model.unknown("u", 3, 1)
    model.elasticity("u", *STEEL)
    model.prescribe("u", model.faces(lambda x: near(x[2], -0.05)))
    top = model.faces(lambda x: near(x[2], 0))
    model.md.add_variable("force", len(model.spaces["u"].basic_dof_on_region(top)) // 3)
    model.fields.append("force")
    model.md.add_initialized_data("augmentation", 2e8)
    model.md.add_nodal_contact_with_rigid_obstacle_brick(model.mim, "u", "force", "augmentation", top,
                                                         "x*x + y*y - 2e-4 - z")
    return model


def punch(size: float) -> System:
    return punch_model(size).system()


def plate(size: float) -> System:
    """A clamped steel plate of 2 by 1 m and 2 cm under a pressure, with its shear integrated at one point."""
    thickness, (modulus, poisson) = 0.02, STEEL
    model = Model(bricks((2, 1), 38000 * size), 3)
    model.unknown("w", 1, 1)
    model.unknown("theta", 2, 1)
    rigidity = modulus * thickness**3 / (12 * (1 - poisson**2))
    model.term(f"{rigidity}*({1 - poisson}*Sym(Grad_theta):Grad_Test_theta + {poisson}*Div_theta*Div_Test_theta)"
               " + 1e4*Test_w")
    model.md.add_nonlinear_term(gf.MeshIm(model.mesh, 1), f"{5 / 6 * modulus / (2 + 2 * poisson) * thickness}"
                                "*(Grad_w - theta).(Grad_Test_w - Test_theta)")
    for name in model.fields:
        model.prescribe(name, model.other_faces())
    return model.system()


def lever(size: float) -> System:
    """A steel lever of 40 cm under balanced loads. Six multipliers hold its mean translation and rotation."""
    def shape(occ: Any) -> None:
        occ.cut([(3, occ.addBox(-2, -0.3, -0.15, 4, 0.6, 0.3))], [(3, occ.addCylinder(0.5, 0, -1, 0, 0, 2, 0.15))])

    model = Model(meshed(shape, 3, 25000 * size, unit=0.1), 2)
    model.unknown("u", 3, 1)
    model.elasticity("u", *STEEL)
    model.md.add_variable("hold", 6)
    model.fields.append("hold")
    motions = ("[1,0,0]", "[0,1,0]", "[0,0,1]", "[0,-X(3),X(2)]", "[X(3),0,-X(1)]", "[-X(2),X(1),0]")
    model.term(" + ".join(f"hold({k})*{motion}.Test_u + Test_hold({k})*{motion}.u"
                          for k, motion in enumerate(motions, 1)))
    model.term("[1e5,1e6,2e5].Test_u", model.faces(lambda x: near(np.abs(x[0]), 0.2)))
    model.term("-[0,4e5,1e5].Test_u", model.faces(lambda x: np.hypot(x[0] - 0.05, x[1]) < 0.0151))
    return model.system()


def mortar(size: float) -> System:
    """A clamped steel beam of 1 m in two halves, whose meshes do not match."""
    mesh, outer = bricks((0.5, 0.1, 0.1), 15000 * size), bricks((0.5, 0.1, 0.1), 8000 * size, (0.5, 0, 0))
    model = Model(mesh, 3)
    half = Model(outer, 3)
    model.unknown("u", 3, 1)
    model.spaces["v"] = half.space(3, 1)
    model.md.add_fem_variable("v", model.spaces["v"])
    model.fields.append("v")
    half.md = model.md
    model.elasticity("u", *STEEL)
    half.elasticity("v", *STEEL)
    model.prescribe("u", model.faces(lambda x: near(x[0], 0)))
    half.term("[0,2e5,1e6].Test_v", half.faces(lambda x: near(x[0], 1)))
    joint = model.faces(lambda x: near(x[0], 0.5))
    model.md.add_interpolate_transformation_from_expression("across", mesh, outer, "X")
    model.multiplier("traction", "u", 3, 1, joint)
    model.term("traction.(Test_u - Interpolate(Test_v, across)) + Test_traction.(u - Interpolate(v, across))", joint)
    return model.system()


def rubber_pad(size: float) -> System:
    """A pad of 10 by 10 by 3 cm on Taylor-Hood elements, bonded to two plates, which press and shear it."""
    model = Model(meshed(lambda occ: occ.addBox(0, 0, 0, 1, 1, 0.3), 3, 3300 * size, unit=0.1), 4)
    model.unknown("u", 3, 2)
    model.unknown("p", 1, 1)
    model.term("2e6*Sym(Grad_u):Grad_Test_u - p*Div_Test_u - Test_p*Div_u - p*Test_p/2e9")
    plates = model.faces(lambda x: near(x[2], 0) | near(x[2], 0.03))
    model.multiplier("bond", "u", 3, 2, plates)
    model.term("bond.Test_u + Test_bond.(u - X(3)*[0.1,0,-0.02])", plates)
    return model.system()


def bracket_model(size: float) -> Model:
    """A steel angle of 20 by 15 cm with a hole, loaded at its tip. It has no support yet."""
    def shape(occ: Any) -> None:
        angle, _ = occ.fuse([(3, occ.addBox(0, 0, 0, 2, 0.6, 0.15))], [(3, occ.addBox(0, 0, 0, 0.15, 0.6, 1.5))])
        occ.cut(angle, [(3, occ.addCylinder(1.5, 0.3, -1, 0, 0, 2, 0.12))])

    model = Model(meshed(shape, 3, 27000 * size, unit=0.1), 2)
    model.unknown("u", 3, 1)
    model.elasticity("u", *STEEL)
    model.term("[0,1e5,1e6].Test_u", model.faces(lambda x: near(x[0], 0.2)))
    return model


def bracket(size: float) -> System:
    model = bracket_model(size)
    model.clamp("u", 1, model.faces(lambda x: near(x[2], 0.15)))
    return model.system()


def plain_bracket(size: float) -> System:
    """The same with one field."""
    model = bracket_model(size)
    model.prescribe("u", model.faces(lambda x: near(x[2], 0.15)))
    return model.system()
