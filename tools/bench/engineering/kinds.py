"""The sixteen kinds. As a program it assembles one, and writes K, f, the solution x and `fields` to a MAT-file."""

from __future__ import annotations

import sys
from collections.abc import Callable

from scipy.io import savemat

from . import flows, pardiso, potentials, solids
from .system import System

KINDS: dict[str, tuple[str, Callable[[float], System]]] = {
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


def main() -> None:
    name, size, path = sys.argv[1:]
    system = KINDS[name][1](float(size))
    x = pardiso.solve(system.K, system.f)
    with open(path, "wb") as file:
        savemat(file, {"K": system.K, "f": system.f, "x": x, "fields": system.fields.astype(float)}, oned_as="column")


if __name__ == "__main__":
    main()
