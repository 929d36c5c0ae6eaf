"""What all parts of the benchmark share: their options, a timed solve in a process of its own, and the table."""

from __future__ import annotations

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.io import loadmat

from .pardiso import ACCURACY, SETTINGS, UNSYMMETRIC
from .system import field_errors


@dataclass(frozen=True)
class Solve:
    seconds: float
    error: float  # of the least accurate field
    megabytes: float
    method: str
    steps: int = 0

    @property
    def is_right(self) -> bool:
        return self.error <= ACCURACY


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("must be positive")
    return int(text)


def parser_for(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("--program", default="build/saddlebench", help="the build to time")
    parser.add_argument("--folder", type=Path, default=Path("build/systems"), help="keeps the assembled systems")
    parser.add_argument("--repetitions", type=positive, default=3, help="runs behind each median")
    parser.add_argument("--cores", type=positive, default=2, help="the threads of both sides")
    return parser


def by_the_program(options: argparse.Namespace, file: Path, *flags: str) -> Solve:
    """Of the file, the program reads only K, f and what the flags name."""
    stored = loadmat(file, variable_names=("x", "fields"), spmatrix=True)
    with tempfile.TemporaryDirectory() as folder:
        solution = Path(folder, "x.npy")
        command = [options.program, "solve", file, "--rhs", "included", "--solution", solution, "--json",
                   "--threads", str(options.cores), *flags]
        record = json.loads(subprocess.run(command, capture_output=True, text=True).stdout)
        x = np.load(solution).reshape(stored["x"].shape) if record["status"] == "converged" else 0 * stored["x"]
    method = "multigrid" if record["inner"] == "amg" else f"`{record['preconditioner']}`"
    return Solve(record["setup_seconds"] + record["solve_seconds"],
                 max(field_errors(x, stored["x"], stored["fields"].ravel())), record["peak_memory_bytes"] / 1e6,
                 ("→ " if "fallback" in record["note_codes"] else "") + method, record["iterations"])


def by_a_script(options: argparse.Namespace, *command: str | Path, **environment: str) -> Solve:
    """The script prints the members of a Solve as JSON."""
    threads = {"MKL_NUM_THREADS": str(options.cores), "OMP_NUM_THREADS": str(options.cores)}
    return Solve(**json.loads(subprocess.check_output(command, env=os.environ | threads | environment)))


def fastest_pardiso(options: argparse.Namespace, *files: Path) -> Callable[[], Solve]:
    """Tries each setting once, on one system or on a sequence."""
    def solve(setting: str) -> Solve:
        return by_a_script(options, sys.executable, "-m", f"{__package__}.pardiso", setting, *files)

    right = {setting: tried.seconds for setting in SETTINGS if (tried := solve(setting)).is_right}
    best = min(right, key=right.__getitem__, default=UNSYMMETRIC)
    return lambda: solve(best)


def medians(options: argparse.Namespace, *contestants: Callable[[], Solve]) -> list[Solve]:
    """They take turns, so that a slow spell of the machine falls on all alike."""
    def median(solves: Sequence[Solve]) -> Solve:
        return Solve(statistics.median(solve.seconds for solve in solves), max(solve.error for solve in solves),
                     statistics.median(solve.megabytes for solve in solves), solves[0].method, solves[0].steps)

    rounds = [[solve() for solve in contestants] for _ in range(options.repetitions)]
    return [median(solves) for solves in zip(*rounds)]


def print_row(*entries: str) -> None:
    print("|", " | ".join(entries), "|", flush=True)


def print_head(options: argparse.Namespace, columns: Iterable[str]) -> None:
    print(f"Medians of {options.repetitions} on {options.cores} cores. Each pair is ours/theirs.\n")
    print_row(*columns)
    print_row(*("---" for _ in columns))


def compared(ours: Solve, theirs: Solve) -> list[str]:
    """The entries under COMPARISON."""
    return [f"{ours.method}, {ours.steps} steps", theirs.method, f"{ours.error:.0e}/{theirs.error:.0e}",
            f"{ours.seconds:.3g}/{theirs.seconds:.3g}",
            f"{theirs.seconds / ours.seconds:.2f}" if ours.is_right and theirs.is_right else "**not solved**",
            f"{ours.megabytes:.0f}/{theirs.megabytes:.0f}"]


COMPARISON = ("what ran", "the peer", "error", "seconds", "times as fast", "peak MB")
