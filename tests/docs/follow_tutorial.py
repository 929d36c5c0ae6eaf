#!/usr/bin/env python3
"""follow_tutorial.py PAGE...   Runs each `sh` block in the checkout, and expects the next `text` block.

In that block, … stands for anything.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def follow(page):
    steps = re.findall(r"^```sh\n(.*?)^```\n(?:\n```text\n(.*?)^```)?", page.read_text(), re.MULTILINE | re.DOTALL)
    if not any(expected for _, expected in steps):
        sys.exit(f"{page}: there is nothing to check")
    # `python3` is to be the one that the package is built for.
    environment = {**os.environ, "PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}"}
    for commands, expected in steps:
        finished = subprocess.run(["bash", "-ec", commands], cwd=ROOT, env=environment, capture_output=True, text=True)
        if finished.returncode != 0:
            sys.exit(f"{page}: this failed:\n{commands}{finished.stdout}{finished.stderr}")
        rest = finished.stdout
        for line in re.split(" ?… ?|\n", expected):
            if not line:
                continue
            _, found, rest = rest.partition(line)
            if not found:
                sys.exit(f"{page}: {line!r} is missing from the output of\n{commands}{finished.stdout}")
    print(f"{page}: followed {len(steps)} steps")


for name in sys.argv[1:]:
    follow(Path(name))
