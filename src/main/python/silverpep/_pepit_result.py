"""What a PEPit problem keeps of its solve."""

import json
import math
import os
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from silverpep import _client
from silverpep._encoding import Document
from silverpep._evidence import Certificate, Question, WorstCase
from silverpep._results import Result

_CVXPY_STATUS = {
    "near_optimal": "optimal_inaccurate",
    "inaccurate": "optimal_inaccurate",
    "time_limit": "user_limit",
}


def model_file(request: Document, cleaned: bool = False) -> dict[str, Any]:
    """Returns the model file that the back end makes of a request."""
    options = {"cleaned": True} if cleaned else {}
    model: dict[str, Any] = _client.call("pepit-model", [request], options, text=False)["result"]
    return model


class PepitResult(Result):
    """The bracket on the worst case of a PEPit problem, with its status and its evidence."""

    def __init__(
        self, fields: Mapping[str, Any], request: Document, options: Mapping[str, Any]
    ) -> None:
        super().__init__(fields)
        self._request = request
        self._options = options

    def model(self) -> dict[str, Any]:
        """Returns the model that was solved, as the JSON of a model file."""
        return model_file(self._request, self["cleaned"])

    def certificate(self, *, sparse: bool = False, **options: Any) -> Certificate:
        """Solves `model()` again for an exact proof of the upper bound.

        With `sparse` the proof has few inequalities. So it has with `proof_latex`, which names a
        file to write it to as LaTeX. Other keywords replace those of the first solve.
        """
        asked = {**self._options, "show_proof": True} if sparse else self._options
        question = Question("solve", Document(json.dumps(self.model())), asked, os.getcwd())
        return WorstCase(self, None, question).certificate(**options)


@dataclass(frozen=True)
class SolverStats:
    """The fields of CVXPY's class of this name. The time is the solver's own, in seconds."""

    solver_name: str
    solve_time: float
    setup_time: float | None
    num_iters: int
    extra_stats: Mapping[str, Any]


@dataclass(frozen=True)
class Solution:
    """The fields of CVXPY's class of this name that do not speak of its variables."""

    status: str
    opt_val: float | None


class Problem(dict[str, Any]):
    """The request, with the attributes that scripts read from CVXPY's problem after a solve."""

    status: str | None = None
    value: float | None = None
    solution: Solution | None = None
    solver_stats: SolverStats | None = None
    compilation_time: float | None = None
    """The seconds that it took to copy PEPit's objects."""

    def record(self, result: Result, reached: bool) -> None:
        """Takes a solve's result, and whether it reached a point."""
        status = _CVXPY_STATUS.get(result.status, result.status)
        if status in ("unbounded", "infeasible"):
            value = math.inf if status == "unbounded" else -math.inf
        elif reached:
            value = result.lower
        else:
            value, status = None, status if status == "user_limit" else "solver_error"
        # A heuristic is a minimisation.
        self.value = -value if value is not None and "heuristic" in self else value
        self.status = status
        self.solution = Solution(status, self.value)
        effort = result.effort
        self.solver_stats = SolverStats(
            "silverpep", effort["seconds"], None, effort["iterations"], effort
        )
