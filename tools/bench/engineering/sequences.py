"""Times many loads on one K, and the steps of Newton's method, against PARDISO.

PARDISO takes all loads in one call, and analyses the joint pattern of a sequence once. Prints Markdown.
"""

from __future__ import annotations

import argparse
import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from scipy.io import loadmat

from .stored import store
from .timing import (COMPARISON, Solve, by_a_script, by_the_program, compared, fastest_pardiso, medians, parser_for,
                     print_head, print_row)
from .with_getfem import KINDS, flows, solids
from .with_getfem.model import Model

LOADS = 50


def with_many_loads(folder: Path, kind: str) -> Path:
    """Random forces on the unknowns of the first field that are not prescribed."""
    file = folder / f"{kind}-loads.mat"
    if not file.exists():
        system = KINDS[kind][1](1)
        is_loaded = (system.fields == 1) & (np.diff(system.K.indptr) > 1)
        forces = np.random.default_rng(0).standard_normal((len(system.f), LOADS))
        store(replace(system, f=is_loaded[:, None] * forces), file)
    return file


def newton_steps(folder: Path, name: str, make: Callable[[float], Model], dampings: Sequence[float]) -> list[Path]:
    files = [folder / f"{name}-step-{step}.mat" for step in range(len(dampings))]
    if not files[-1].exists():
        model = make(1)
        for file, damping in zip(files, dampings):
            store(model.system(), file)
            model.advance(damping * loadmat(file, variable_names=["x"], spmatrix=True)["x"].ravel())
    return files


def by_updates(options: argparse.Namespace, files: list[Path]) -> Solve:
    return by_a_script(options, options.python, Path(__file__).with_name("updates.py"), str(options.cores), *files,
                       PYTHONPATH=str(Path(options.program).with_name("python")))


def main() -> int:
    parser = parser_for(__doc__)
    parser.add_argument("--python", default="/usr/bin/python3", help="the one that the package was built for")
    options = parser.parse_args()
    folder = options.folder / "getfem"

    works: dict[str, tuple[Callable[[], Solve], list[Path]]] = {}
    for kind in ("elbow", "bracket", "brinkman"):
        file = with_many_loads(folder, kind)
        works[f"{LOADS} loads on {KINDS[kind][0]}"] = partial(by_the_program, options, file), [file]
    for title, files in (
        ("six Newton steps of the heated cavity",
         newton_steps(folder, "cavity", flows.heated_cavity, (*flows.DAMPINGS, 1, 1))),
        ("three Newton steps of the punch", newton_steps(folder, "punch", solids.punch_model, (1, 1, 1))),
    ):
        works[title] = partial(by_updates, options, files), files

    print_head(options, ("work", *COMPARISON))
    are_right = True
    for title, (solve, files) in works.items():
        ours, theirs = medians(options, solve, fastest_pardiso(options, *files))
        print_row(title, *compared(ours, theirs))
        are_right &= ours.is_right
    return 0 if are_right else 1


if __name__ == "__main__":
    sys.exit(main())
