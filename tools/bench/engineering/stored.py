"""The assembled systems, which are kept in a folder."""

from __future__ import annotations

import subprocess
import sys
from pathlib import Path


def stored_system(folder: Path, kind: str, size: float) -> Path:
    """Its MAT-file. A missing one is assembled in a process of its own, which takes gigabytes with it as it ends."""
    file = folder / f"{kind}-{size:g}.mat"
    if not file.exists():
        folder.mkdir(parents=True, exist_ok=True)
        unfinished = file.with_suffix(".part")
        subprocess.run([sys.executable, "-m", f"{__package__}.kinds", kind, str(size), unfinished], check=True)
        unfinished.rename(file)
    return file
