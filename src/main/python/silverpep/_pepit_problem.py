"""Copies PEPit's objects into the request `pepit`. docs/reference/formats.md gives its format."""

import math
import numbers
from collections.abc import Iterable, Sequence
from typing import Any

Terms = list[tuple[float, ...]]

WARM_UP: dict[str, object] = {
    "vectors": 3,
    "scalars": 3,
    "objective": [[1, 2]],
    "constraints": [
        [[[1, 2], [-1, 1], [1, 0]], "<="],
        [[[1, 0, 0], [-2, 0, 1], [1, 1, 1], [-1]], "<="],
        [[[1, 1], [-1, 0], [1, 2, 0], [-1, 2, 1], [0.5, 2, 2]], "<="],
        [[[1, 0], [-1, 1], [0.5, 2, 2]], "<="],
    ],
    "functions": [
        [
            [[[[1, 0]], [], [[1, 0]]], [[[1, 1]], [[1, 2]], [[1, 1]]]],
            None,
            1,
            [[[None, 2], [3, None]]],
        ]
    ],
}
"""The gap of a smooth convex function at distance 1, which takes Java through a whole solve."""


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
            for table in _tables(function).values()
        ]
        described.append([samples, _constant(function, "mu"), _constant(function, "L"), tables])
    return described


def names(
    points: Iterable[Any],
    constraints: Iterable[Any],
    matrices: Iterable[Any],
    declared: Iterable[Any],
) -> list[object]:
    """Returns what the points, constraints, matrices and functions are called."""
    return [
        *([_name(each) for each in kind] for kind in (points, constraints, matrices)),
        [
            [
                _name(function),
                [_name(sample[0]) for sample in function.list_of_points],
                [str(label) for label in _tables(function)],
            ]
            for function in declared
        ],
    ]


def _name(thing: Any) -> str:
    name = getattr(thing, "name", None)
    return "" if name is None else str(name)


def _tables(function: Any) -> dict[object, Any]:
    """Returns the tables of constraints that have a cell for each pair of samples."""
    shape = (len(function.list_of_points),) * 2
    return {
        label: table
        for label, table in function.tables_of_constraints.items()
        if getattr(table, "shape", None) == shape
    }


def _constant(function: Any, name: str) -> float | None:
    value = getattr(function, name, None)
    return float(value) if isinstance(value, numbers.Real) and math.isfinite(value) else None
