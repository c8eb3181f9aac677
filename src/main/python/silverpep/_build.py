"""Calls a user's function for the members of a family, in a search or on a grid."""

import itertools
import math
import numbers
import os
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from silverpep import _client, _encoding
from silverpep._child import Json
from silverpep._encoding import Document
from silverpep._progress import Bar
from silverpep._results import Result, Table

Build = Callable[..., Any]
"""Takes the parameters as keywords, and returns a PEPit problem, a model or a schedule."""

_REQUESTS = {"schedule": "rate", "model": "solve", "pepit": "pepit"}
_COLUMNS = ("rate", "lower", "upper", "status")
_MOST_POINTS = 1_000_000
_BATCH_SECONDS = 0.5


def member(build: Build, parameters: Mapping[str, Any]) -> tuple[str, str | Document]:
    """Returns the kind of what the function makes, and that itself, as a request holds it.

    An exception goes on to the caller, with a note and the attribute `parameters`.
    """
    try:
        made = build(**parameters)
        if any(kind.__module__.split(".")[0] == "PEPit" for kind in type(made).__mro__):
            from silverpep import pepit  # It needs PEPit.

            if not hasattr(made, "list_of_performance_metrics"):
                raise ValueError(
                    f"the function returned PEPit's {type(made).__name__}, not its PEP"
                )
            return "pepit", pepit._as_request(made)
        if isinstance(made, Mapping) and made.get("format") == "silverpep-model":
            return "model", Document.of(made)
        return "schedule", _encoding.argument(made, "what the function returned")
    except Exception as error:
        vars(error)["parameters"] = dict(parameters)
        vars(error).setdefault("__notes__", []).append(f"with the parameters {_text(parameters)}")
        raise


def _text(parameters: Mapping[str, Any]) -> str:
    return ", ".join(f"{name}={value!r}" for name, value in parameters.items())


def search(build: Build, flags: Json) -> Json:
    """Returns the answer of a search, which runs in Java and calls back for each member."""

    def reply(parameters: Json) -> str:
        return _encoding.array(member(build, {k: float(v) for k, v in parameters.items()}))

    return _client.call("optimize-function", [], flags, on_call=reply)


def sweep(build: Build, param: object, flags: Json) -> Table[Result]:
    """Solves each point of a grid, in batches that fill the cores and take about half a second."""
    if not isinstance(param, Mapping) or not param:
        raise ValueError('give the values of the parameters, as in param={"step": [1, 1.5]}')
    for name in ("output", "o", "plot", "shard", "certificate", "witness"):
        if flags.get(name):
            raise ValueError(f"a sweep of a function has no {name}; use the table's to_pandas()")
    axes = {name: _axis(name, values) for name, values in param.items()}
    total = math.prod(map(len, axes.values()))
    if total > _MOST_POINTS:
        raise ValueError(f"the grid has {total} points, but may have at most {_MOST_POINTS}")
    points = (dict(zip(axes, values, strict=True)) for values in itertools.product(*axes.values()))
    bar = Bar("sweep", flags.pop("progress", None))
    cores = size = os.cpu_count() or 1
    rows: list[Result] = []
    try:
        while batch := list(itertools.islice(points, size)):
            began = time.monotonic()
            made = [(point, *member(build, point)) for point in batch]
            for kind, alike in itertools.groupby(made, key=lambda each: each[1]):
                rows += _solve(kind, list(alike), flags)
            bar.show({"done": len(rows), "total": total})
            size = size * 2 if time.monotonic() - began < _BATCH_SECONDS else max(cores, size // 2)
    except KeyboardInterrupt:
        if not rows:
            raise
        _client.warn(f"the sweep was stopped after {len(rows)} of {total} points")
    finally:
        bar.erase()
    return Table(rows)


def _axis(name: str, values: Any) -> Sequence[Any]:
    """A list keeps its values as they are, so that a whole number can count steps."""
    if name in _COLUMNS:
        raise ValueError(f"{name} is a column of the results; give the parameter another name")
    if isinstance(values, str | slice):
        return _grid_of(name, values)
    listed = list(values) if isinstance(values, Iterable) else [values]
    if not listed or not all(isinstance(value, numbers.Real) for value in listed):
        raise ValueError(f"param {name} must be a list of numbers, with at least one")
    return listed


def _grid_of(name: str, values: str | slice) -> Sequence[float]:
    answer = _client.call("axis", [], {"param": {name: values}}, text=False)
    listed: list[float] = answer["result"]["values"]
    return listed


def _solve(kind: str, made: Sequence[tuple[Json, str, Any]], flags: Json) -> list[Result]:
    options = {**flags, "progress": False}
    batch = _client.send(_REQUESTS[kind], [], options, each=[m[2] for m in made], text=False)
    _client.check(batch)
    rows = []
    for (point, _, _), answer in zip(made, batch["result"], strict=True):
        _client.check(answer, f"with {_text(point)}: ")
        rows.append(Result({**point, **{name: answer["result"][name] for name in _COLUMNS}}))
    return rows
