"""Runs `saddlebench solve --json`, and reduces its records to medians."""

from __future__ import annotations

import json
import statistics
import subprocess
import sys
from dataclasses import dataclass

TOLERANCE = 1e-7

Arguments = tuple[str, ...]


class SolveFailed(Exception):
    """A solve that gave no time to compare."""


@dataclass(frozen=True)
class Method:
    name: str
    arguments: Arguments

    def on_ranks(self, ranks: int) -> Method:
        count = "1 rank" if ranks == 1 else f"{ranks} ranks"
        return Method(f"{self.name}, {count}", (*self.arguments, "--engine", "petsc", "--ranks", str(ranks)))


@dataclass(frozen=True)
class Cost:
    seconds: float  # set-up and solve
    iterations: int
    megabytes: float  # peak resident memory, summed over ranks
    unknowns: int


def median(costs: list[Cost]) -> Cost:
    return Cost(
        statistics.median(cost.seconds for cost in costs),
        statistics.median_high(cost.iterations for cost in costs),
        statistics.median(cost.megabytes for cost in costs),
        costs[0].unknowns,
    )


@dataclass(frozen=True)
class Bench:
    program: str
    cores: int
    repetitions: int

    def once(self, system: Arguments, method: Method) -> Cost:
        command = [self.program, "solve", *system, *method.arguments]
        command += ["--tolerance", str(TOLERANCE), "--threads", str(self.cores), "--json"]
        finished = subprocess.run(command, capture_output=True, text=True, check=False)
        try:
            record = json.loads(finished.stdout)
        except json.JSONDecodeError:
            raise SolveFailed(f"{method.name}: {finished.stderr.strip()}") from None
        if record["status"] != "converged" or record["residual"] > TOLERANCE:
            raise SolveFailed(f"{method.name}: {record['status']} {record.get('message') or ''}")
        cost = Cost(
            record["setup_seconds"] + record["solve_seconds"],
            record["iterations"],
            record["total_memory_bytes" if record["engine"] == "petsc" else "peak_memory_bytes"] / 1e6,
            record["n"] + record["m"],
        )
        print(f"{system[1]}: {method.name}: {cost.seconds:.3g} s", file=sys.stderr, flush=True)
        return cost

    def medians(self, *solves: tuple[Arguments, Method]) -> list[Cost]:
        """The solves take turns, so that a slow spell of the machine falls on all alike."""
        rounds = [[self.once(*solve) for solve in solves] for _ in range(self.repetitions)]
        return [median(list(costs)) for costs in zip(*rounds)]
