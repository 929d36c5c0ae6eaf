"""Sixteen kinds from GetFEM, whose supports are multipliers, penalties or rows of the identity.

The solver is tuned on them.
"""

from ..system import Kinds
from . import flows, solids

KINDS: Kinds = {
    "piezo": ("a piezoelectric block, Q1", solids.piezoelectric_block),
    "punch": ("a punch in contact, Q1", solids.punch),
    "elbow": ("Stokes in an elbow, Q2-Q1", flows.elbow),
    "brinkman": ("Brinkman flow through a filter", flows.brinkman),
    "boussinesq": ("a heated cavity, Newton at Ra = 1e5", flows.boussinesq),
    "cubic": ("Stokes past a cylinder, P3-P2", flows.cubic_elements),
    "aquifer": ("an aquifer, RT1", flows.aquifer),
    "sphere": ("a sphere at Re = 100, P1-P1 with SUPG and PSPG", flows.sphere),
    "plate": ("a Mindlin plate", solids.plate),
    "mantle": ("mantle flow, Q2-P1disc, free slip by multipliers", flows.mantle),
    "lever": ("a floating lever, P1, with six multipliers", solids.lever),
    "mortar": ("a beam tied by a mortar, Q1", solids.mortar),
    "pad": ("a rubber pad, bonded by multipliers", solids.rubber_pad),
    "bracket": ("a bracket, P1, clamped by multipliers", solids.bracket),
    "tee": ("Stokes in a tee, no slip by multipliers", flows.tee),
    "die": ("a die, with slip on a curved wall by a penalty", flows.die),
}
