"""Writes an experiment that is a dictionary as a file, and its matrices beside it."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import scipy.sparse

from . import _core
from ._arguments import as_split, as_text
from ._formulas import definitions, problem_definitions
from ._function_problems import made_by_function
from ._problems import Problem, generator_of

MATRIX_KEYS = ("K", "file", "A", "B", "C", "D")
VECTOR_KEYS = ("rhs", "solution", "split", "fields", "components", "modes", "coordinates")


def is_array(value: object) -> bool:
    return isinstance(value, np.ndarray) or bool(scipy.sparse.issparse(value))


def as_yaml_value(name: str, value: object) -> object:
    """Texts, lists and dictionaries alone. None is YAML's ~."""
    if value is None:
        return None
    if isinstance(value, Mapping):
        return {str(key): as_yaml_value(str(key), entry) for key, entry in value.items()}
    if isinstance(value, Iterable) and not isinstance(value, str) and getattr(value, "ndim", 1) > 0:
        return [as_yaml_value(name, item) for item in value]
    if callable(value):
        raise TypeError(f"{name} is a Python object, which `solve` takes. An experiment needs a name or a formula")
    return as_text(name, value)


def words_in(value: object) -> set[str]:
    """Each text at any depth, without the options that may follow a name."""
    if isinstance(value, (dict, list)):
        return set().union(*map(words_in, value.values() if isinstance(value, dict) else value))
    return {str(value).partition(":")[0].strip().lower()}


class ExperimentWriter:
    """Each file is named by its content, so that it replaces no other, and the cache knows a matrix again."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._unnamed = 0

    def write(self, experiment: Mapping[str, Any], default_name: str) -> Path:
        given = {"name": default_name, **experiment}
        problems = given.pop("problem", None)
        written: Any = as_yaml_value("the experiment", given)
        if problems is not None:
            several = problems if isinstance(problems, (list, tuple)) else [problems]
            made = (one for entry in several for one in made_by_function(entry))
            written["problem"] = [as_yaml_value("problem", self._problem(one)) for one in made]
            used = words_in([one.get("generator") for one in written["problem"]])
            if defined := {name: definition for name, definition in problem_definitions.items() if name in used}:
                written["problems"] = {**defined, **(written.get("problems") or {})}
        used = words_in(written.get("methods")) - words_in(list(written.get("preconditioners") or ()))
        if defined := {name: definition for name, definition in definitions.items() if name in used}:
            written["preconditioners"] = {**defined, **(written.get("preconditioners") or {})}
        written["folder"] = os.path.relpath(Path(written.get("folder", ".")).resolve(), self._folder.resolve())
        content = (json.dumps(written, indent=1, ensure_ascii=False) + "\n").encode()
        stem = Path(str(written["name"])).name
        return self._kept(stem, hashlib.sha256(content).hexdigest(), "yaml", lambda file: file.write_bytes(content))

    def _kept(self, stem: str, digest: str, ending: str, save: Callable[[Path], object]) -> Path:
        self._folder.mkdir(parents=True, exist_ok=True)
        file = self._folder / f"{stem}-{digest[:12]}.{ending}"
        if not file.exists():
            unfinished = file.with_name(f".{os.getpid()}.{file.name}")
            save(unfinished)
            unfinished.replace(file)
        return file

    def _problem(self, given: object) -> dict[str, Any]:
        if isinstance(given, (str, os.PathLike)):
            is_generator = given in _core.catalogue()["generators"] or given in problem_definitions
            return {"generator" if is_generator else "file": given}
        problem = dict(given) if isinstance(given, Mapping) else {"K": given}
        if isinstance(whole := problem.get("K"), Problem):
            del problem["K"]
            own = generator_of(whole) or parts_of(whole)
            problem = {**own, **problem, "aux": {**own.get("aux", {}), **problem.get("aux", {})}}
        if any(is_array(problem.get(key)) for key in MATRIX_KEYS) and "label" not in problem:
            self._unnamed += 1
            problem["label"] = "K" if self._unnamed == 1 else f"K {self._unnamed}"
        for ours, theirs in (("K", "file"), ("f", "rhs")):
            if ours in problem:
                problem[theirs] = problem.pop(ours)
        if is_array(problem.get("split")):
            problem["split"] = mask_of(problem["split"], problem["file"])
        tables = ("components", "modes", "coordinates")
        carried = {key: np.asarray(problem.pop(key)) for key in tables if key in problem}
        aux = {**problem.pop("aux", {}), **carried}
        files = {key: self._saved(key, value) for key, value in problem.items() if value is not None}
        return {**files, "aux": {name: self._saved(name, value) for name, value in aux.items()}} if aux else files

    def _saved(self, name: str, value: Any) -> object:
        is_sweep = isinstance(value, np.ndarray) and value.ndim < 2 and name not in VECTOR_KEYS
        if not is_array(value) or is_sweep:
            return value
        matrix = scipy.sparse.csr_matrix(value) if name not in VECTOR_KEYS else None
        vectors = value.toarray() if scipy.sparse.issparse(value) and matrix is None else value
        parts = (vectors,) if matrix is None else (matrix.data, matrix.indices, matrix.indptr)
        digest = hashlib.sha256(repr((value.shape, value.dtype)).encode())
        for part in parts:
            digest.update(np.ascontiguousarray(part).data)
        stem = "K" if name == "file" else Path(name).name
        if matrix is None:
            return self._kept(stem, digest.hexdigest(), "npy", lambda file: np.save(file, vectors)).resolve()
        return self._kept(stem, digest.hexdigest(), "npz", lambda file: scipy.sparse.save_npz(file, matrix)).resolve()


def mask_of(split: Any, K: Any) -> Any:
    """A file of indices could be read as counted from 1, and a mask cannot be misread."""
    if not is_array(K):
        raise _core.InputError("a split can be an array only where K is a matrix")
    rows = as_split(split, K.shape[0])
    if not isinstance(rows, list):
        return rows
    if not all(0 <= row < K.shape[0] for row in rows):
        raise _core.InputError(f"split must hold rows from 0 to {K.shape[0] - 1}")
    return np.isin(np.arange(K.shape[0]), rows).astype(np.int8)


def parts_of(problem: Problem) -> dict[str, Any]:
    parts = {"K": problem.K, "f": problem.f, "split": problem.constraints, "aux": problem.aux}
    optional = {"components": problem.components, "fields": problem.fields}
    return {**parts, **{key: value for key, value in optional.items() if value is not None}}
