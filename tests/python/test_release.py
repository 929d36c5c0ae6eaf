"""Scripts that were written for a release. See tests/release/README.md."""

import os
import subprocess
import sys
from pathlib import Path

import saddlebench

SECOND = Path(__file__).parent.parent / "release" / "second"


def printed_by(script, folder):
    # PYTHONPATH may be relative to the folder that the tests were started in.
    environment = os.environ | {"PYTHONPATH": str(Path(saddlebench.__file__).absolute().parent.parent)}
    command = [sys.executable, SECOND / script]
    return subprocess.check_output(command, cwd=folder, env=environment, text=True, timeout=300)


def test_the_second_releases_interface_holds(tmp_path):
    assert printed_by("python/api.py", tmp_path) == "10 checks hold\n"


def test_the_second_releases_example_runs(tmp_path):
    (tmp_path / "build").mkdir()
    lines = printed_by("examples/layers.py", tmp_path).splitlines()
    assert lines[1:4] == ["right: True", "confirmed: True", "confirmed: True"]
