"""Times `solve` with no flags against PARDISO, from K and f alone to a true error of 1e-6 in each physical field.

Both have the same threads, and each solve is a process of its own. PARDISO tries each of its settings once, and takes
the fastest. Prints Markdown, and exits with 1 if a system is not solved.
"""

from __future__ import annotations

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from scipy.io import loadmat

from .kinds import KINDS
from .pardiso import ACCURACY, SETTINGS
from .stored import stored_system
from .system import field_errors

COLUMNS = ("system", "unknowns", "what ran", "PARDISO", "error", "seconds", "times as fast", "peak MB",
           "share of the memory", "given up")


@dataclass(frozen=True)
class Solve:
    seconds: float
    error: float
    megabytes: float
    method: str
    remedy: tuple[str, ...] = ()  # the flags of the method that finished, if another was given up before it


def spelt(record: dict[str, Any], key: str) -> str:
    options = ",".join(f"{name}={value}" for name, value in record[f"{key}_options"].items())
    return f"{record[key]}:{options}" if options else str(record[key])


def flags_of(record: dict[str, Any]) -> tuple[str, ...]:
    inner = ("--inner", spelt(record, "inner")) if record["inner"] else ()
    alpha = ("--alpha", str(record["alpha"])) if record["alpha"] else ()
    return ("--preconditioner", spelt(record, "preconditioner"), *inner, *alpha, "--method", record["outer"],
            "--scale", "on", "--accuracy", str(ACCURACY))


class Contest:
    def __init__(self, options: argparse.Namespace, kind: str) -> None:
        self.options = options
        self.file = stored_system(options.folder, kind, options.size)
        stored = loadmat(self.file, variable_names=("x", "fields"), spmatrix=True)
        self.exact, self.fields = stored["x"].ravel(), stored["fields"].ravel()

    def pardiso(self, setting: str) -> Solve:
        threads = {"MKL_NUM_THREADS": str(self.options.cores), "OMP_NUM_THREADS": str(self.options.cores)}
        command = [sys.executable, "-m", f"{__package__}.pardiso", str(self.file), setting]
        return Solve(**json.loads(subprocess.check_output(command, env=os.environ | threads)))

    def ours(self, flags: tuple[str, ...] = ()) -> Solve:
        """Of the file, the program reads only K and f."""
        with tempfile.TemporaryDirectory() as folder:
            solution = Path(folder, "x.mtx")
            command = [self.options.program, "solve", self.file, "--rhs", "included", "--solution", solution,
                       "--json", "--threads", str(self.options.cores), *flags]
            record = json.loads(subprocess.run(command, capture_output=True, text=True).stdout)
            x = np.loadtxt(solution, skiprows=2) if record["status"] == "converged" else 0 * self.exact
        method = "multigrid" if record["inner"] == "amg" else f"`{record['preconditioner']}`"
        return Solve(record["setup_seconds"] + record["solve_seconds"], max(field_errors(x, self.exact, self.fields)),
                     record["peak_memory_bytes"] / 1e6, f"{method}, {record['iterations']} steps",
                     flags_of(record) if "fallback" in record["note_codes"] else ())

    def medians(self) -> tuple[Solve, Solve, float]:
        """Ours, PARDISO's, and the share of our time that the method which finished does not need by itself."""
        tried = {setting: self.pardiso(setting) for setting in SETTINGS}
        best = min(tried, key=lambda setting: (tried[setting].error > ACCURACY, tried[setting].seconds))
        rounds = []
        for _ in range(self.options.repetitions):
            ours = self.ours()
            rounds.append((ours, self.pardiso(best), self.ours(ours.remedy) if ours.remedy else ours))
        ours, theirs, alone = (median(solves) for solves in zip(*rounds))
        return ours, theirs, max(1 - alone.seconds / ours.seconds, 0)


def median(solves: tuple[Solve, ...]) -> Solve:
    return Solve(statistics.median(solve.seconds for solve in solves), max(solve.error for solve in solves),
                 statistics.median(solve.megabytes for solve in solves), solves[0].method)


def print_row(*entries: str) -> None:
    print("|", " | ".join(entries), "|", flush=True)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("--program", default="build/saddlebench", help="the build to time")
    parser.add_argument("--folder", type=Path, default=Path("build/systems"), help="keeps the assembled systems")
    parser.add_argument("--only", nargs="+", choices=KINDS, default=list(KINDS), help="the kinds to run")
    parser.add_argument("--size", type=float, default=1, help="multiplies the unknowns of each kind")
    parser.add_argument("--repetitions", type=int, default=3, help="runs behind each median")
    parser.add_argument("--cores", type=int, default=2, help="the threads of both")
    options = parser.parse_args()
    if min(options.size, options.repetitions, options.cores) <= 0:
        parser.error("--size, --repetitions and --cores must be positive")

    print(f"Medians of {options.repetitions} on {options.cores} cores. Each pair is ours/PARDISO's.\n")
    print_row(*COLUMNS)
    print_row(*("---" for _ in COLUMNS))
    speeds, shares = [], []
    for kind in options.only:
        contest = Contest(options, kind)
        ours, theirs, given_up = contest.medians()
        is_solved = max(ours.error, theirs.error) <= ACCURACY
        if is_solved:
            speeds.append(theirs.seconds / ours.seconds)
            shares.append(ours.megabytes / theirs.megabytes)
        print_row(KINDS[kind][0], f"{len(contest.exact):,}", ours.method, theirs.method,
                  f"{ours.error:.0e}/{theirs.error:.0e}", f"{ours.seconds:.3g}/{theirs.seconds:.3g}",
                  f"{speeds[-1]:.2f}" if is_solved else "**not solved**",
                  f"{ours.megabytes:.0f}/{theirs.megabytes:.0f}", f"{shares[-1]:.2f}" if is_solved else "",
                  f"{given_up:.0%}")
    if speeds:
        print_row(f"geometric mean of {len(speeds)}", *5 * [""], f"**{statistics.geometric_mean(speeds):.2f}**", "",
                  f"**{statistics.geometric_mean(shares):.2f}**", "")
    return 0 if len(speeds) == len(options.only) else 1


if __name__ == "__main__":
    sys.exit(main())
