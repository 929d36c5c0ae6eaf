"""Runs experiments through the program."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Union

from ._arguments import as_text
from ._core import InputError
from ._experiment_files import ExperimentWriter
from ._outputs import Results
from ._program import drive

Experiment = Union[Mapping[str, Any], str, os.PathLike[str]]


def filter_words(conditions: str | Sequence[str]) -> list[str]:
    return [f"--filter={one}" for one in ([conditions] if isinstance(conditions, str) else conditions)]


def run(
    experiment: Experiment | Sequence[Experiment],
    out: str | os.PathLike[str] = "results",
    *,
    filter: str | Sequence[str] = (),
    force: bool = False,
    progress: bool = False,
) -> Results:
    """Runs an experiment or a list of them, and writes the records, tables and figures under `out`.

    An experiment is a dictionary with the keys of an experiment file, the path of such a file, or the name of a
    built-in one. In a dictionary, a problem may also be a SciPy matrix, a `Problem`, or a dictionary with one of
    those as "K", and with arrays as "f", "solution", "split", "fields" and "aux". Its "generator" may be one from
    `define_problem`, or a function that returns any of these. A preconditioner may be one from `define`.

    `filter` keeps the cells that match, as in "s<=64". Cells that `out` has in its cache are not solved again, unless
    `force` is set. `progress` prints a line for each cell. A wrong experiment raises `InputError` before any cell
    runs, and failed cells give a `CellWarning`.
    """
    several = [experiment] if isinstance(experiment, (Mapping, str, os.PathLike)) else list(experiment)
    writer = ExperimentWriter(Path(out) / "inputs")
    files = [
        writer.write(one, "experiment" if len(several) == 1 else f"experiment-{number}")
        if isinstance(one, Mapping)
        else one
        for number, one in enumerate(several, 1)
    ]
    if len(set(files)) < len(files):
        raise InputError("two of the experiments have the same name")
    report = drive(["run", *files, "--out", out, *filter_words(filter), *(["--force"] if force else [])], progress)
    return Results(Path(out), re.findall(r"/([^/\n]+): \d+ cells?\b[^/\n]*$", report, re.MULTILINE), report)


@dataclass(frozen=True)
class Refutation:
    """What `refute` has found. Printing it gives a verdict on each claim."""

    counterexamples: dict[str, Path]  #: for each claim that is refuted, an experiment that shows it
    report: str

    def __str__(self) -> str:
        return self.report


def refute(
    experiment: Experiment,
    out: str | os.PathLike[str] = "counterexamples",
    *,
    systems: int = 3000,
    seconds: float = 40,
    seed: int = 1,
) -> Refutation:
    """Seeks counterexamples to the "claims" of an experiment, over its ranges of parameters and on random systems.

    It tries that many `systems`, and starts no trial after that many `seconds`. Finding none proves nothing.
    """
    if isinstance(experiment, Mapping):
        experiment = ExperimentWriter(Path(out) / "inputs").write(experiment, "experiment")
    limits = [f"--systems={systems}", f"--seconds={seconds}", f"--seed={seed}"]
    report = drive(["refute", experiment, "--out", out, *limits])
    found = re.findall(r"^(.*): refuted, .*\n(?:  .*\n)*?  written +(.*)$", report, re.MULTILINE)
    return Refutation({claim: Path(file) for claim, file in found}, report.rstrip())


def league(
    formula: str,
    out: str | os.PathLike[str] = "league",
    *,
    title: str = "Your formula",
    parameters: Mapping[str, float | str] | None = None,
    filter: str | Sequence[str] = (),
    progress: bool = False,
    inner: str | None = None,
    division: str | None = None,
    on: Experiment | None = None,
) -> Results:
    """Enters a formula in the league of methods. Those of its parameters that are not given are tuned on each problem.

    It plays with multigrid as its `inner` solver, in the first `division` that it fits. `on` is an experiment, as
    for `run`, whose problems replace the league's. Printing the results shows the standings and the verdict.
    """
    given = [f"--parameter={name}={as_text(name, value)}" for name, value in (parameters or {}).items()]
    if isinstance(on, Mapping):
        on = ExperimentWriter(Path(out) / "inputs").write(on, "problems")
    given += [f"--{name}={value}" for name, value in (("inner", inner), ("division", division), ("on", on)) if value]
    words = ["league", f"--formula={formula}", f"--title={title}", *given, *filter_words(filter)]
    return Results(Path(out), ["league"], drive([*words, "--out", out], progress))
