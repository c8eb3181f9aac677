"""Rates for all n."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

from silverpep import _client
from silverpep._commands import _argument, _options, _question, _spread, _warn_of_unfinished
from silverpep._encoding import Schedule
from silverpep._evidence import Provable
from silverpep._results import Result, Table

_BOUNDS = ("factor", "constant", "per_step", "total")


class Contraction(Provable):
    """After k periods the metric is at most `constant * factor**k`, or its sum is at most `total`.

    As an attribute, a bound that was not found is infinite.
    """

    factor: float
    constant: float
    per_step: float
    total: float
    status: str

    def _value(self, name: str) -> Any:
        return math.inf if name in _BOUNDS and self[name] is None else super()._value(name)

    def _require_same(self, again: Result, flag: str) -> None:
        if any(again[name] != self[name] for name in ("steps", "method", "metric", "mu", "L")) or (
            again["factor"] is not None and again["factor"] < self.lower
        ):
            raise ValueError(
                f"the {flag} would be for another problem than this result;"
                " its file has changed, or a keyword changed the question"
            )


def contraction(
    *periods: Schedule | Mapping[str, Any],
    n: int | Iterable[int] | str | None = None,
    **options: Any,
) -> Any:
    """Bounds a schedule, a method with constant momentum or a model that is repeated for ever.

    Returns a Contraction, or a Table of them for several periods or lengths. Common keywords are
    `mu` or `kappa`, `method`, `metric`, `accuracy`, `factor` and `memory`.
    """
    flags = _options({"n": n, **options})
    arguments = [_argument(each, "the period") for each in _spread(periods, flags)]
    answer = _client.call("contraction", arguments, flags)
    result, text = answer["result"], answer.get("text")
    if not isinstance(result, list):
        return Contraction(result, text, _question("contraction", arguments[0], flags))
    rows = []
    for row in result:
        own = {**flags, "n": row["n"]} if row["steps"] else {"tol": flags.get("tol")}
        rows.append(
            Contraction(row, None, _question("contraction", arguments[row["argument"]], own))
        )
    _warn_of_unfinished(rows)
    return Table(rows, text)
