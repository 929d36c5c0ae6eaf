"""Sixteen kinds from scikit-fem, with the prescribed unknowns taken out. The solver is tuned on them."""

from ..system import Kinds
from . import flows, potentials, solids

KINDS: Kinds = {
    "cylinder-re20": ("cylinder in a channel, Newton at Re = 20", flows.cylinder_re20),
    "cylinder-re100": ("the same at Re = 100", flows.cylinder_re100),
    "cylinder-step": ("a time step of it", flows.cylinder_time_step),
    "cylinder-3d": ("the cylinder in 3-D", flows.cylinder_3d),
    "pipe": ("a bent pipe, 31 bores long", flows.bent_pipe),
    "film": ("an oil film, cells of aspect 100", flows.oil_film),
    "junction": ("a junction in 3-D, MINI elements", flows.junction),
    "pillars": ("pillars, Crouzeix-Raviart", flows.pillars),
    "sinkers": ("six sinkers, contrast 1e6", flows.sinkers),
    "cantilever": ("a rubber cantilever", solids.cantilever),
    "tied": ("two tied bodies, one floating", solids.tied_bodies),
    "reservoir": ("a layered reservoir, contrast 1e6", potentials.reservoir),
    "biot-2field": ("Biot, two fields, 3-D", solids.biot_two_fields),
    "biot-3field": ("Biot, three fields, 2-D", solids.biot_three_fields),
    "magnet": ("magnetostatics, edge elements", potentials.magnet),
    "control": ("optimal control, three fields", potentials.control),
}
