"""Fits the constants of solvers/kernels/machine/unit_costs.hpp to solves of scikit-fem's kinds, and prints them.

Each model is linear in its constants, which are found by non-negative least squares on the relative misfit.
"""

from __future__ import annotations

import json
import re
import subprocess
from collections import defaultdict
from pathlib import Path
from typing import Any

import numpy as np
from scipy.io import loadmat
from scipy.optimize import nnls

from .stored import stored_system
from .timing import parser_for

BY_FACTORS = ("cylinder-re100", "film", "pillars", "biot-3field", "control", "pipe", "tied", "reservoir", "biot-2field")
BY_MULTIGRID = ("cylinder-step", "cylinder-3d", "pipe", "junction", "pillars", "cantilever", "biot-2field")
MULTIGRID = ("--preconditioner", "block-triangular:schur=additive", "--inner", "amg:finest_degree=1",
             "--method", "gcr-single")
MANY_STEPS = ("--method", "stationary:step=0.5")  # so that what a solve does only once hardly counts

Sample = tuple[dict[str, float], float]  # how many units of each kind, and the seconds that they took


def solved(program: str, file: Path, *flags: str) -> dict[str, Any]:
    """To a residual, so that the record's steps are all that ran."""
    command = [program, "solve", str(file), "--rhs", "included", "--scale", "on", "--tolerance", "1e-7", "--json",
               "--max-iterations", "150", "--threads", "2", *flags]
    record: dict[str, Any] = json.loads(subprocess.run(command, capture_output=True, text=True).stdout)
    record["unknowns"] = record["n"] + record["m"]
    record["entries"] = loadmat(file, variable_names=["K"], spmatrix=True)["K"].nnz
    return record


def factoring(record: dict[str, Any]) -> dict[str, Sample]:
    account = re.search(r"in (\S+) operations", " ".join(record["notes"]))
    assert account is not None
    operations = account.group(1)
    return {f"factoring by {record['preconditioner']}": (
        {"an_entry": record["entries"], "an_unknown": record["unknowns"], "a_factor_entry": record["factor_entries"],
         "an_operation": float(operations)}, record["setup_seconds"])}


def substituting(record: dict[str, Any]) -> dict[str, Sample]:
    steps = record["iterations"]
    triangle = record["factor_entries"] / (2 if "as LU" in " ".join(record["notes"]) else 1)
    return {f"substituting by {record['preconditioner']}": (
        {"substituting_an_unknown": steps * record["unknowns"], "substituting_an_entry": steps * triangle},
        record["solve_seconds"])}


def cycling(record: dict[str, Any]) -> dict[str, Sample]:
    steps = record["iterations"]
    return {
        "coarsening": ({"coarsening_an_entry": record["entries"]}, record["setup_seconds"]),
        "stepping": ({"stepping_an_entry": steps * record["entries"],
                      "stepping_an_unknown": steps * record["unknowns"]}, record["solve_seconds"]),
    }


def print_fit(model: str, samples: list[Sample]) -> None:
    shares = np.array([[count / seconds for count in units.values()] for units, seconds in samples])
    sizes = shares.max(axis=0)
    constants = nnls(shares / sizes, np.ones(len(samples)))[0] / sizes
    ratios = shares @ constants
    print(f"// {model}: the model gives {ratios.min():.2f} to {ratios.max():.2f} of {len(samples)} measured times")
    for name, constant in zip(samples[0][0], constants):
        print(f"{name} = {constant:.2g}")


def main() -> None:
    parser = parser_for(__doc__)
    parser.add_argument("--factorisations", nargs="+", default=["multifrontal", "mumps"], help="those to fit")
    options = parser.parse_args()

    samples: dict[str, list[Sample]] = defaultdict(list)
    runs = [(models, kind, ("--preconditioner", f"{name}:precision=double,ordering=amd", *flags))
            for models, flags in ((factoring, ()), (substituting, MANY_STEPS))
            for name in options.factorisations for kind in BY_FACTORS]
    for models, kind, flags in [*runs, *((cycling, kind, MULTIGRID) for kind in BY_MULTIGRID)]:
        for size in (0.1, 1):
            record = solved(options.program, stored_system(options.folder, "skfem", kind, size), *flags)
            for model, sample in models(record).items():
                samples[model].append(sample)
    for model, measured in samples.items():
        print_fit(model, measured)


if __name__ == "__main__":
    main()
