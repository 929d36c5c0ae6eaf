"""The assembled systems, which are kept in a folder.

As a program it assembles one, and writes K, f, the solution x, `fields` and any positions `xyz` to a MAT-file.
"""

from __future__ import annotations

import importlib
import subprocess
import sys
from pathlib import Path

from scipy.io import savemat

from . import pardiso
from .system import Kinds, System

PACKAGES = ("skfem", "getfem", "sfepy")


def kinds_of(package: str) -> Kinds:
    kinds: Kinds = importlib.import_module(f".with_{package}", __package__).KINDS
    return kinds


def stored_system(folder: Path, package: str, kind: str, size: float) -> Path:
    """Its MAT-file. A missing one is assembled in a process of its own, which takes gigabytes with it as it ends."""
    file = folder / package / f"{kind}-{size:g}.mat"
    if not file.exists():
        subprocess.run([sys.executable, "-m", __name__, package, kind, str(size), file], check=True, stdout=sys.stderr)
    return file


def store(system: System, file: Path) -> None:
    variables = {"K": system.K, "f": system.f, "x": pardiso.solve(system.K, system.f),
                 "fields": system.fields.astype(float)}
    if system.coordinates is not None:
        variables["xyz"] = system.coordinates
    file.parent.mkdir(parents=True, exist_ok=True)
    with open(unfinished := file.with_suffix(".part"), "wb") as stream:
        savemat(stream, variables, oned_as="column")
    unfinished.rename(file)


def main() -> None:
    package, kind, size, path = sys.argv[1:]
    store(kinds_of(package)[kind][1](float(size)), Path(path))


if __name__ == "__main__":
    main()
