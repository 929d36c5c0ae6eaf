"""Systems assembled by SfePy, with its own terms and boundary conditions, in SI units."""

from ..system import Kinds
from . import coupled, flows, solids

KINDS: Kinds = {
    "mixer": ("Syrup in a static mixer, 3D", flows.mixer),
    "tubes": ("Water across a periodic tube bank, Newton, 2D", flows.tubes),
    "artery": ("Blood in a bifurcation, stabilized, Picard, 3D", flows.artery),
    "glacier": ("Sliding glacier, 3D", flows.glacier),
    "glazing": ("Convection in double glazing, Newton, 2D", flows.glazing),
    "bushing": ("Rubber bushing on a rigid shaft, 3D", solids.bushing),
    "hose": ("Inflated hyperelastic hose, Newton, 3D", solids.hose),
    "bracket": ("Bracket on frictionless pins, 2D", solids.bracket),
    "footing": ("Consolidation under a footing, time step, 3D", coupled.footing),
    "harvester": ("Piezoelectric cantilever, open circuit, 3D", coupled.harvester),
    "flange": ("Thermal stress in a pipe flange, 3D", coupled.flange),
    "dam": ("Dam and reservoir, harmonic, 2D", coupled.dam),
}
