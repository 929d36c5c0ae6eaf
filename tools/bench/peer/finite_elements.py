#!/usr/bin/env python3
"""Times `solve` with no flags on finite element systems, to a true error of 1e-6 in each field, set-up included.

It gets K and f. PETSc is told the fields, the nodes, Mp and the step at which to stop, and takes its best setting.
Prints Markdown. A missed target is printed as missed; only a solve that fails makes the exit status 1.
"""

from __future__ import annotations

import argparse
import json
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import peers
from compare import Comparison, Table, positive, stokes, verdict
from measure import Arguments, Bench, Cost, Method, SolveFailed
from scipy.io import loadmat

ROWS = ("petsc", "engine", "own", "growth")
NO_FLAGS = Method("ours", ())
REAL_SYSTEMS = (
    ("Ill_Stokes.mtx", None),
    ("cavity14.tar.gz", None),
    ("tuma2.mtx", None),
    ("maxwell_Lshape2.mtx", None),
    ("hymls_cavity32_Re1000_jac.mtx", "hymls_cavity32_Re1000_rhs.mtx"),
    ("ifiss_q1p0_16_Re100_jac.mtx", "ifiss_q1p0_16_Re100_rhs.mtx"),
)


@dataclass(frozen=True)
class Problem:
    """The arguments of assemble.py, or Example 1 for the kind `example`."""

    title: str
    kind: str
    dim: int
    cells: int
    coefficient: float = 1
    on_engine: bool = False  # also solved with `--engine petsc`

    @property
    def stem(self) -> str:
        return f"{self.kind}-{self.dim}d-{self.cells}-{self.coefficient:g}"


PROBLEMS = (
    Problem("Example 1, s = 512", "example", 2, 512),
    Problem("Stokes, P2-P1, 2-D", "stokes", 2, 200),
    Problem("Stokes, P2-P1, 3-D, small", "stokes", 3, 8),
    Problem("Stokes, P2-P1, 3-D", "stokes", 3, 20, on_engine=True),
    Problem("Stokes, stabilised P1-P1, 3-D", "stabilised", 3, 36, 0.05, on_engine=True),
    Problem("sinker, contrast 1e4, 2-D", "sinker", 2, 160, 1e4),
    Problem("sinker, contrast 1e4, 3-D", "sinker", 3, 16, 1e4, on_engine=True),
    Problem("mixed elasticity, λ = 1e4, 3-D", "elasticity", 3, 16, 1e4, on_engine=True),
    Problem("Oseen, nu = 0.005, 2-D", "oseen", 2, 160, 0.005),
    Problem("Oseen, nu = 0.02, 3-D", "oseen", 3, 16, 0.02, on_engine=True),
    Problem("Darcy, RT0, contrast 1e4, 2-D", "darcy", 2, 256, 1e4),
    Problem("Darcy, RT0, contrast 1e4, 3-D", "darcy", 3, 24, 1e4),
)
# Each smaller one has at most a tenth of the unknowns of the larger.
GROWING = (
    (Problem("Stokes, P2-P1, 3-D", "stokes", 3, 14), 31),
    (Problem("sinker, contrast 1e4, 3-D", "sinker", 3, 12, 1e4), 27),
)


class BenchOnFiles(Bench):
    """Measures the true errors itself where the solution is in a MAT-file, of which the program reads only K and f."""

    def run(self, arguments: Arguments) -> dict[str, Any]:
        if not arguments[0].endswith(".mat"):
            return super().run(arguments)
        known = loadmat(arguments[0], variable_names=("x", "constraints"))
        exact = known["x"].ravel()
        second = np.zeros(len(exact), dtype=bool)
        second[known["constraints"].ravel() - 1] = True
        with tempfile.TemporaryDirectory() as folder:
            solution = Path(folder, "x.mtx")
            record = super().run((*arguments, "--solution", str(solution)))
            if solution.exists():
                error = np.loadtxt(solution, skiprows=2) - exact
                record["field_errors"] = [
                    float(np.linalg.norm(error[field]) / np.linalg.norm(exact[field])) for field in (~second, second)
                ]
        return record


class FiniteElements:
    def __init__(self, bench: Bench, options: argparse.Namespace) -> None:
        self.bench = bench
        self.folder: Path = options.folder
        self.matrices = [Path(folder) for folder in options.matrices.split(":")]
        self.shrink: int = options.shrink
        self.problems = [problem for problem in PROBLEMS if options.only in problem.title]
        self.comparison = Comparison(bench, options.shrink)
        self.against_petsc = Table(
            f"Medians of {bench.repetitions} on {bench.cores} cores. Each pair is ours / PETSc's.",
            ("system", "unknowns", "PETSc's best setting", "iterations", "error", "seconds", "times as fast",
             "peak MB", "share of the memory"),
        )
        self.best_settings: dict[Problem, Method] = {}
        self.engine_against_petsc = Table(
            f"`--engine petsc` with no other flags, on {bench.cores} ranks. Medians of {bench.repetitions}. "
            "Each pair is ours / PETSc's.",
            ("system", "unknowns", "PETSc's best setting", "iterations", "error", "seconds", "peak MB of the ranks",
             "times as long", "at most 1.5"),
        )
        self.against_own = Table(
            "`auto` against the fastest method of `compare`, both measured afresh.",
            ("system", "`auto` takes", "the fastest", "seconds", "ratio", "within 1.5 times or 20 ms"),
        )
        self.against_itself = Table(
            "At ten times the size. Each pair is the smaller / the larger.",
            ("system", "unknowns", "iterations", "µs for an unknown", "ratio", "kB for an unknown", "ratio",
             "both at most 1.5"),
        )

    def assembled(self, problem: Problem) -> tuple[Arguments, Arguments]:
        """The system as we get it, and as PETSc does."""
        problem = replace(problem, cells=max(problem.cells // self.shrink, 2))
        if problem.kind == "example":
            return stokes(problem.cells), stokes(problem.cells)
        stem = self.folder / problem.stem
        told = f"{stem}-told.mat"
        if not Path(told).exists():
            self.folder.mkdir(parents=True, exist_ok=True)
            numbers = (str(number) for number in (problem.dim, problem.cells, problem.coefficient))
            script = Path(__file__).with_name("assemble.py")
            subprocess.run([sys.executable, script, problem.kind, *numbers, stem], stdout=sys.stderr, check=True)
        return (
            (f"{stem}.mat", "--rhs", "included"),
            (told, "--rhs", "included", "--split", f"{told}:constraints", "--aux", f"components={told}:components"),
        )

    def best_setting(self, problem: Problem) -> Method:
        """PETSc's, which is sought once for all rows."""
        if problem not in self.best_settings:
            theirs = self.assembled(problem)[1]
            if problem.kind == "example":
                candidates = peers.fieldsplits(problem.dim)
            elif problem.kind == "darcy":
                candidates = peers.for_mixed_poisson()
            else:
                candidates = peers.for_flow(f"{theirs[0]}:Mp")
            if problem.kind == "oseen":
                candidates += peers.for_convection(problem.dim)
            self.best_settings[problem] = self.comparison.fastest_on_petsc(problem.title, theirs, candidates)
        return self.best_settings[problem]

    def petsc(self) -> None:
        speeds, shares = [], []
        for problem in self.problems:
            ours, theirs = self.assembled(problem)
            peer = self.best_setting(problem)
            us, them = self.bench.medians((ours, NO_FLAGS), (theirs, peer))
            speeds.append(them.seconds / us.seconds)
            shares.append(us.megabytes / them.megabytes)
            self.against_petsc.rows.append((
                problem.title, f"{us.unknowns:,}", peer.name, f"{us.iterations} / {them.iterations}",
                f"{us.error:.0e} / {them.error:.0e}", f"{us.seconds:.3g} / {them.seconds:.3g}", f"{speeds[-1]:.2f}",
                f"{us.megabytes:.0f} / {them.megabytes:.0f}", f"{shares[-1]:.2f}",
            ))
        speed, share = statistics.geometric_mean(speeds), statistics.geometric_mean(shares)
        blank = ("",) * 5
        self.against_petsc.rows.append(("geometric mean", *blank, f"**{speed:.2f}**", "", f"**{share:.2f}**"))

    def engine(self) -> None:
        for problem in (each for each in self.problems if each.on_engine):
            ours, theirs = self.assembled(problem)
            peer = self.best_setting(problem)
            us, them = self.bench.medians((ours, NO_FLAGS.on_ranks(self.bench.cores)), (theirs, peer))
            ratio = us.seconds / them.seconds
            self.engine_against_petsc.rows.append((
                problem.title, f"{us.unknowns:,}", peer.name, f"{us.iterations} / {them.iterations}",
                f"{us.error:.0e} / {them.error:.0e}", f"{us.seconds:.3g} / {them.seconds:.3g}",
                f"{us.megabytes:.0f} / {them.megabytes:.0f}", f"{ratio:.2f}", verdict(ratio <= 1.5),
            ))

    def own(self) -> None:
        for problem in self.problems:
            self.race_own_methods(problem.title, self.assembled(problem)[0])
        for matrix, rhs in REAL_SYSTEMS:
            if folder := next((each for each in self.matrices if (each / matrix).exists()), None):
                given = ("--rhs", str(folder / rhs)) if rhs else ()
                self.race_own_methods(matrix.split(".")[0], (str(folder / matrix), *given))

    def race_own_methods(self, title: str, system: Arguments) -> None:
        def seconds(record: dict[str, Any]) -> float:
            return float(record["setup_seconds"] + record["solve_seconds"])

        chosen = self.bench.run(system)
        fastest = min(self.compared(system, time_limit=1.25 * seconds(chosen) + 0.05), key=seconds,
                      default=chosen)
        rounds = [
            [seconds(self.bench.run((*system, *flags))) for flags in ((), flags_of(fastest))]
            for _ in range(self.bench.repetitions)
        ]
        auto, best = (statistics.median(times) for times in zip(*rounds, strict=True))
        self.against_own.rows.append((
            title, name_of(chosen), name_of(fastest), f"{auto:.3g} / {best:.3g}", f"{auto / best:.2f}",
            verdict(auto <= max(1.5 * best, best + 0.02)),
        ))

    def compared(self, system: Arguments, time_limit: float) -> list[dict[str, Any]]:
        """The records of the named methods that converge in time, under GCR, which is the faster outer method."""
        with tempfile.TemporaryDirectory() as folder:
            limits = ("--time-limit", f"{time_limit:.3g}", "--repetitions", "1", "--threads", str(self.bench.cores))
            command = [self.bench.program, "compare", *system, *limits, "--method", "gcr-single", "--out", folder]
            subprocess.run(command, capture_output=True)
            lines = [line for path in Path(folder).rglob("records.jsonl") for line in path.read_text().splitlines()]
        records = map(json.loads, lines)
        return [each for each in records if each["status"] == "converged" and each["keys"]["preconditioner"] != "auto"]

    def growth(self) -> None:
        for problem, cells in GROWING:
            systems = [self.assembled(sized)[0] for sized in (problem, replace(problem, cells=cells))]
            costs: list[Cost] = self.bench.medians(*((system, NO_FLAGS) for system in systems))
            time = [1e6 * cost.seconds / cost.unknowns for cost in costs]
            memory = [1e3 * cost.megabytes / cost.unknowns for cost in costs]
            ratios = time[1] / time[0], memory[1] / memory[0]
            self.against_itself.rows.append((
                problem.title, " / ".join(f"{cost.unknowns:,}" for cost in costs),
                " / ".join(str(cost.iterations) for cost in costs), f"{time[0]:.2f} / {time[1]:.2f}",
                f"{ratios[0]:.2f}", f"{memory[0]:.2f} / {memory[1]:.2f}", f"{ratios[1]:.2f}",
                verdict(max(ratios) <= 1.5),
            ))


def method_of(record: dict[str, Any], key: str) -> str:
    options = ",".join(f"{name}={value}" for name, value in record[f"{key}_options"].items())
    return f"{record[key]}:{options}" if options else str(record[key])


def flags_of(record: dict[str, Any]) -> Arguments:
    inner = ("--inner", method_of(record, "inner")) if record["inner"] else ()
    alpha = ("--alpha", str(record["alpha"])) if record["alpha"] else ()
    goal = ("--method", record["outer"], "--scale", "on", "--accuracy", "1e-6")
    return ("--preconditioner", method_of(record, "preconditioner"), *alpha, *inner, *goal)


def name_of(record: dict[str, Any]) -> str:
    schur = record["preconditioner_options"].get("schur")
    names = " with ".join(f"`{record[key]}`" for key in ("preconditioner", "inner") if record[key])
    return f"{names}, `{schur}`" if schur else names


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("--program", default="build/saddlebench", help="built with PETSC=1")
    parser.add_argument("--folder", type=Path, default=Path("build/systems"), help="keeps the assembled systems")
    parser.add_argument("--matrices", default=".", help="folders with the six real systems, separated by colons")
    parser.add_argument("--rows", nargs="+", choices=ROWS, default=ROWS, help="the comparisons to run")
    parser.add_argument("--only", default="", help="takes the systems with this in their title")
    parser.add_argument("--repetitions", type=positive, default=3, help="runs behind each median")
    parser.add_argument("--cores", type=positive, default=2, help="our threads, and PETSc's ranks")
    parser.add_argument("--shrink", type=positive, default=1, help="divides every mesh, for a quick trial")
    options = parser.parse_args()

    suite = FiniteElements(BenchOnFiles(options.program, options.cores, options.repetitions), options)
    failures = []
    for row in options.rows:
        try:
            getattr(suite, row)()
        except SolveFailed as failure:
            failures.append(f"The row `{row}` is not complete: {failure}\n")
    against_petsc = (suite.against_petsc, suite.engine_against_petsc)
    for table in (*against_petsc, suite.against_own, suite.against_itself, suite.comparison.trials):
        table.show()
    print(*failures, sep="\n", end="")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
