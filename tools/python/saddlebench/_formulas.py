"""Preconditioners and problems that a program defines by their formulas."""

from __future__ import annotations

from collections.abc import Mapping

from . import _core
from ._arguments import as_text

definitions: dict[str, object] = {}
problem_definitions: dict[str, object] = {}


def define(name: str, formula: str, *, title: str = "", parameters: Mapping[str, float | str] | None = None) -> None:
    """Gives a formula a name, for `preconditioner=`. Defining a name again replaces it, also a built-in one.

    `parameters` has the values or rules that apply where a solve gives none.

    >>> define("mine", "[alpha*I + A, B'; -C, beta*I]", parameters={"alpha": "est", "beta": "alpha/2"})
    """
    definition = as_text(name, {"formula": formula, "title": title or None, "parameters": parameters})
    _core.check_definitions({name: definition})
    definitions[name.lower()] = definition


def define_problem(name: str, formula: str, *, parameters: Mapping[str, float] | None = None) -> None:
    """Gives a problem's formula a name, for `generate` and for the "generator" of an experiment.

    The formula defines K, and perhaps f and the solution x. `parameters` has the names that it leaves open, with
    their defaults.

    >>> define_problem("chain", "A = tridiag(-1, 2, -1, s); B = ones(1, s); K = [A, B'; -B, 0]", parameters={"s": 8})
    """
    definition = as_text(name, {"formula": formula, "parameters": parameters})
    _core.check_problems({name: definition})
    problem_definitions[name.lower()] = definition
