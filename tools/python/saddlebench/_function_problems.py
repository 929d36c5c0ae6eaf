"""Problems that a Python function makes from its parameters."""

from __future__ import annotations

import inspect
import itertools
import numbers
from collections.abc import Iterable, Iterator, Mapping


def made_by_function(entry: object) -> Iterator[object]:
    """A problem for each combination of the function's arguments, which become its keys. Any other entry is itself."""
    given = dict(entry) if isinstance(entry, Mapping) else {"generator": entry}
    function = given.pop("generator", None)
    if not callable(function):
        yield entry
        return
    choices: dict[str, list[object]] = {}
    for name, parameter in inspect.signature(function).parameters.items():
        if name in given:
            value = given.pop(name)
            if isinstance(value, Mapping):
                raise TypeError(f"{name} is an argument of a function, so it takes a value or a list of them")
            choices[name] = list(value) if isinstance(value, Iterable) and not isinstance(value, str) else [value]
        elif isinstance(parameter.default, (numbers.Real, str)):
            choices[name] = [parameter.default]
    label = getattr(function, "__name__", "K").strip("<>")
    for values in itertools.product(*choices.values()):
        arguments = dict(zip(choices, values))
        made = function(**arguments)
        parts = dict(made) if isinstance(made, Mapping) else {"K": made}
        keys = {**arguments, **parts.get("keys", {}), **given.get("keys", {})}
        yield {"label": label, **parts, **given, "keys": keys}
