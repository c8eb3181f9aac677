"""Says what a PEPit problem carries from one period to the next, for the request `pepit-model`."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from silverpep import _pepit_problem

State = Sequence[Any] | Mapping[str, Any]


def describe(before: State, after: State, initial: Sequence[Any], point: type) -> list[object]:
    """Returns the field `period`. `point` is PEPit's class of vectors."""
    if isinstance(before, Mapping):
        if not isinstance(after, Mapping) or set(after) != set(before):
            raise ValueError("before is a dict, so after must be one with the same names")
        names, after = [str(name) for name in before], [after[name] for name in before]
    else:
        names = [f"before[{k}]" for k in range(len(before))]
    starts, ends = items(before), items(after)
    if len(starts) != len(ends):
        raise ValueError(
            f"before and after must be lists of equal length, not {len(starts)} and {len(ends)}"
        )
    for name, start, end in zip(names, starts, ends, strict=True):
        if isinstance(start, point) != isinstance(end, point):
            raise ValueError(
                f"{name} and its partner in after must both be points or both be expressions"
            )
    kinds = [
        [k for k, each in enumerate(starts) if isinstance(each, point) == vector]
        for vector in (True, False)
    ]
    return [
        *(
            [[_pepit_problem.terms(state[k]) for k in kind] for kind in kinds]
            for state in (starts, ends)
        ),
        [re.sub("[<>|,]", " ", names[k]) for kind in kinds for k in kind],
        [_pepit_problem.constraint(each) for each in initial],
    ]


def items(state: State) -> list[Any]:
    found = list(state.values() if isinstance(state, Mapping) else state)
    if not all(hasattr(each, "decomposition_dict") for each in found):
        raise ValueError("before and after hold PEPit's points and expressions, and nothing else")
    return found


def initial_conditions(problem: Any, before: State, functions: Iterable[Any]) -> list[Any]:
    """Returns the problem's own constraints that speak of the start alone.

    PEPit does not record which were set as initial conditions. The start is what `before` is made
    of, with the functions' gradients and values at the points that nothing else is needed for.
    """
    start = {leaf for each in items(before) for leaf in _leaves(each)}
    samples = [sample for function in functions for sample in function.list_of_points]
    gradients = {leaf for _, gradient, _ in samples for leaf in _leaves(gradient)}
    places = start - gradients
    for x, gradient, value in samples:
        if _leaves(x) <= places or not _leaves(gradient):
            start |= _leaves(x) | _leaves(gradient) | _leaves(value)
    return [
        each
        for each in problem.list_of_constraints
        if each.activated and _leaves(each.expression) <= start
    ]


def _leaves(thing: Any) -> set[int]:
    """Returns the identities of the unknowns in a point or an expression."""
    keys = (
        key
        for key, weight in thing.decomposition_dict.items()
        if weight and not isinstance(key, int)
    )
    return {id(leaf) for key in keys for leaf in (key if type(key) is tuple else (key,))}
