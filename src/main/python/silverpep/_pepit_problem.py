"""Copies PEPit's objects into the JSON of the request `pepit`. docs/pepit.md gives the format."""

import math
import numbers
from collections.abc import Iterable, Sequence
from typing import Any

Terms = list[tuple[float, ...]]


def terms(expression: Any) -> Terms:
    """Returns a Point or an Expression: each weight, with the numbers of its leaves."""
    return [
        (weight, key[0].counter, key[1].counter)
        if type(key) is tuple
        else (weight,)
        if isinstance(key, int)
        else (weight, key.counter)
        for key, weight in expression.decomposition_dict.items()
    ]


def constraint(condition: Any) -> tuple[Terms, str]:
    sense = {"inequality": "<=", "equality": "=="}[condition.equality_or_inequality]
    return terms(condition.expression), sense


def matrix(condition: Any) -> list[list[Terms]]:
    return [[terms(entry) for entry in row] for row in condition.matrix_of_expressions]


def functions(declared: Iterable[Any], constraints: Sequence[Any]) -> list[object]:
    """Returns each function's samples and constants, and the constraint of each pair of samples."""
    places = {id(condition): place for place, condition in enumerate(constraints)}
    described: list[object] = []
    for function in declared:
        samples = [[terms(part) for part in sample] for sample in function.list_of_points]
        tables = [
            [[places.get(id(cell)) for cell in row] for row in table.values]
            for table in function.tables_of_constraints.values()
            if getattr(table, "shape", None) == (len(samples), len(samples))
        ]
        described.append([samples, _constant(function, "mu"), _constant(function, "L"), tables])
    return described


def _constant(function: Any, name: str) -> float | None:
    value = getattr(function, name, None)
    return float(value) if isinstance(value, numbers.Real) and math.isfinite(value) else None
