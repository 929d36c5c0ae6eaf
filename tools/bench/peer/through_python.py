#!/usr/bin/env python3
"""Times a solve through the Python package against the program's, on Example 1. Prints Markdown."""

from __future__ import annotations

import argparse
import statistics
import time

import saddlebench
from compare import Table, positive, stokes, verdict
from measure import Bench


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("--program", default="build/saddlebench")
    parser.add_argument("--size", type=positive, default=512, help="s")
    parser.add_argument("--repetitions", type=positive, default=9, help="runs behind each median")
    options = parser.parse_args()
    bench = Bench(options.program, saddlebench.threads(), options.repetitions)
    problem = saddlebench.generate("stokes", s=options.size)

    rounds = []
    for _ in range(options.repetitions):
        start = time.perf_counter()
        record = bench.run(stokes(options.size))
        middle = time.perf_counter()
        result = saddlebench.solve(problem.K, problem.f)
        end = time.perf_counter()
        if max(record["field_errors"]) > 1e-6 or abs(result.x - 1).mean() > 1e-6:
            raise SystemExit("a solution is wrong, so its time does not count")
        rounds.append((
            end - middle, middle - start,
            result.setup_seconds + result.solve_seconds, record["setup_seconds"] + record["solve_seconds"],
        ))
    call, command, inside_call, inside_command = (statistics.median(times) for times in zip(*rounds, strict=True))

    table = Table(
        f"Example 1 at s = {options.size}, as the median of {options.repetitions}. Each pair is Python / the program.",
        ("what is timed", "seconds", "ratio", "at most 1.1"),
    )
    for what, python, program in (
        ("the whole call, from a SciPy matrix / the whole command, from the generator", call, command),
        ("set-up and solve, as the records have them", inside_call, inside_command),
        ("the whole call / set-up and solve alone", call, inside_command),
    ):
        ratio = python / program
        table.rows.append((what, f"{python:.3g} / {program:.3g}", f"{ratio:.2f}", verdict(ratio <= 1.1)))
    table.show()


if __name__ == "__main__":
    main()
