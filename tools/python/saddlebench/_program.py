"""The program saddlebench, which comes with the package."""

from __future__ import annotations

import os
import subprocess
import sys
import warnings
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryFile

from . import _core

PROGRAM = Path(_core.__file__).parent / "bin" / "saddlebench"
BAD_INPUT = 2  # the program's exit status


class CellWarning(RuntimeWarning):
    """Some cells of an experiment have failed. The others have their results."""


def main() -> None:
    """The command `saddlebench`."""
    os.execv(PROGRAM, [PROGRAM.name, *sys.argv[1:]])


def drive(words: Sequence[str | os.PathLike[str]], progress: bool = False) -> str:
    """Runs the program, and returns what it prints. Its notes are passed on, and with `progress` all its remarks."""
    if not PROGRAM.exists():
        raise FileNotFoundError(f"{PROGRAM}: this package was built without the program")
    command = [PROGRAM, *words, "--threads", str(_core.threads())]
    errors: list[str] = []
    line = ""
    with TemporaryFile("w+", encoding="utf-8", errors="replace") as printed:
        with subprocess.Popen(
            command, stdout=printed, stderr=subprocess.PIPE, encoding="utf-8", errors="replace"
        ) as process:
            try:
                for line in process.stderr or ():
                    if errors or line.startswith("error: "):
                        errors.append(line.removeprefix("error: "))
                    elif progress or line.startswith("note: "):
                        sys.stderr.write(line)
            except BaseException:
                process.terminate()  # a notebook's interruption does not reach it
                raise
        printed.seek(0)
        output = printed.read()
    message = "".join(errors).rstrip()
    if process.returncode == BAD_INPUT:
        raise _core.InputError(message)
    if process.returncode < 0 or (process.returncode > 0 and not output):
        raise _core.SolverError(message or f"the program ended with the status {process.returncode}: {line.strip()}")
    if message:
        warnings.warn(message, CellWarning, stacklevel=3)
    return output
