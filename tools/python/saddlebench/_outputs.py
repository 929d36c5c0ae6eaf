"""What an experiment has written: its cells, tables and figures."""

from __future__ import annotations

import html
import json
import os
import shutil
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ._core import InputError
from ._files import read_records
from ._program import drive


@dataclass(frozen=True)
class Figure:
    """A figure, which a notebook shows. `path` is its SVG file, and the PDF, the PNG and the data are beside that."""

    path: Path

    def save(self, file: str | os.PathLike[str]) -> None:
        """Copies it in the format of the file's ending: .pdf, .svg, .png, or .csv for its data."""
        ending = Path(file).suffix.lower()
        if ending not in (".pdf", ".svg", ".png", ".csv"):
            raise InputError(f"{os.fspath(file)}: the name must end in .pdf, .svg, .png or .csv")
        shutil.copyfile(self.path.with_suffix(ending), file)

    def _repr_svg_(self) -> str | None:
        return self.path.read_text(encoding="utf-8") if self.path.exists() else None

    def _repr_png_(self) -> bytes | None:
        picture = self.path.with_suffix(".png")
        return picture.read_bytes() if picture.exists() else None


@dataclass(frozen=True)
class Table:
    """A table, which a notebook shows and `print` prints. `path` is its LaTeX file."""

    path: Path

    @property
    def latex(self) -> str:
        """A float that needs booktabs."""
        return self.path.read_text(encoding="utf-8")

    @property
    def markdown(self) -> str:
        return self.path.with_suffix(".md").read_text(encoding="utf-8")

    def frame(self) -> Any:
        """Its cells as a pandas DataFrame, in full precision."""
        return read_frame(self.path.with_suffix(".csv"))

    def __str__(self) -> str:
        return self.markdown

    def _repr_markdown_(self) -> str:
        return self.markdown


def read_frame(file: Path) -> Any:
    import pandas  # only this needs it

    frame = pandas.read_csv(file, keep_default_na=False, na_values=[""], float_precision="round_trip")
    # The file has an apostrophe before a text that a spreadsheet would take for a formula.
    return frame.replace(r"^'(?='*[-=+@])", "", regex=True)


def add_swept_parameters(frame: Any, cells: Any) -> None:
    """A table has a swept parameter under its key. Its value goes where that of a tuned one is, too."""
    for key in [column for column in frame if column.startswith("preconditioner.")]:
        value = key.replace("preconditioner.", "parameters.", 1)
        if value in cells and value not in frame and frame[key].dtype.kind in "fi":
            frame[value] = frame[key]


class Results:
    """The results of `run`. `figures` and `tables` have them by name, and `page` is the HTML page that leads to all.

    Of several experiments, a name is "EXPERIMENT/NAME", and `results["EXPERIMENT"]` has one alone.
    """

    def __init__(self, out: Path, names: Sequence[str], report: str = "") -> None:
        self._out = out.resolve()
        self._names = list(names)
        self._report = report
        self.page = self._out / "index.html"
        self.figures: dict[str, Figure] = {}
        self.tables: dict[str, Table] = {}
        for name in names:
            prefix = f"{name}/" if len(names) > 1 else ""
            listed = json.loads((self._out / name / "contents.json").read_text(encoding="utf-8"))
            self.figures |= {prefix + one: Figure(self._out / name / f"{one}.svg") for one in listed["figures"]}
            self.tables |= {prefix + one: Table(self._out / name / f"{one}.tex") for one in listed["tables"]}

    def __getitem__(self, name: str) -> Results:
        if name not in self._names:
            raise KeyError(f"there is no experiment {name!r}, only {', '.join(self._names)}")
        return Results(self._out, [name])

    def frame(self, all_fields: bool = False) -> Any:
        """A pandas DataFrame with a row for each cell.

        It has the columns of table.csv, and "parameters.NAME" for a parameter that is swept or tuned. With
        `all_fields`, or where that table does not show each cell once, it has every field.
        Several experiments are told apart by the column "experiment".
        """
        import pandas

        cells = {name: read_frame(self._out / name / "all.cells.csv") for name in self._names}
        frames = {}
        for name in self._names:
            shown = read_frame(self._out / name / "table.csv")
            is_of_cells = len(shown) == len(cells[name]) and "status" in shown
            frames[name] = shown if is_of_cells and not all_fields else cells[name]
            add_swept_parameters(frames[name], cells[name])
        # A table leaves out what all its cells share, which another experiment's table may show.
        for column in dict.fromkeys(column for frame in frames.values() for column in frame):
            for name, frame in frames.items():
                if column not in frame and column in cells[name] and cells[name][column].nunique(dropna=False) == 1:
                    frame[column] = cells[name][column].iloc[0]
        if len(frames) == 1:
            return frames[self._names[0]]
        return pandas.concat(frames, names=["experiment"]).reset_index(0).reset_index(drop=True)

    def records(self) -> list[dict[str, Any]]:
        """The cells' records, with their histories, trials and eigenvalues."""
        return [record for name in self._names for record in read_records(self._out / name)]

    def bundle(self, folder: str | os.PathLike[str]) -> Path:
        """Makes a folder with the experiments, their matrices and results, that `saddlebench check` verifies."""
        files = [self._out / name / "experiment.yaml" for name in self._names]
        drive(["bundle", *files, "--cache", self._out / ".cache", "--out", folder])
        return Path(folder)

    def __repr__(self) -> str:
        return self._report.rstrip() or f"<Results of {', '.join(self._names)} in {self._out}>"

    def _repr_html_(self) -> str:
        page = html.escape(self.page.read_text(encoding="utf-8"))
        return f'<iframe sandbox="allow-scripts" style="width:100%;height:48em;border:0" srcdoc="{page}"></iframe>'
