"""Builds the Python source distribution in the current folder, and compares it with the files that git tracks."""

import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from scikit_build_core.build import build_sdist

with tempfile.TemporaryDirectory() as folder, tarfile.open(Path(folder, build_sdist(folder))) as archive:
    packed = {name.partition("/")[2] for name in archive.getnames()}
tracked = set(subprocess.check_output(["git", "ls-files", "-z"], text=True).rstrip("\0").split("\0"))

faults = [f"the sdist lacks {name}" for name in sorted(tracked - packed)]
faults += [f"the sdist holds {name}" for name in sorted(packed) if name.startswith(("build/", "results/.cache/"))]
sys.exit("\n".join(faults) or None)
