"""A back end for PEPit. Importing this module registers it.

>>> import silverpep.pepit
>>> problem.solve(wrapper="silverpep", time_limit=60)
>>> worst = problem.wrapper.result
>>> worst.lower, worst.upper, worst.status
"""

import logging
from typing import Any

from silverpep import _client, _pepit_problem
from silverpep._encoding import Document
from silverpep._results import Result

try:
    import numpy
    from PEPit import Expression, Function, Point
    from PEPit.wrapper import Wrapper
    from PEPit.wrappers import WRAPPERS
except ImportError as error:
    raise ImportError(
        f"silverpep.pepit needs PEPit 0.3.3 or later ({error}); run pip install -U PEPit"
    ) from error

__all__ = ["SilverpepWrapper", "UnsolvedError"]

_LOG = logging.getLogger("silverpep")


class UnsolvedError(RuntimeError):
    """The solve ended without a worst case or without a proof. `result` has its bracket."""

    def __init__(self, message: str, result: Result | None = None) -> None:
        super().__init__(message)
        self.result = result


class SilverpepWrapper(Wrapper):  # type: ignore[misc]
    """What `problem.wrapper` is after `problem.solve(wrapper="silverpep")`.

    `result` has the bracket on the worst case, its status and its evidence. A low-rank heuristic
    changes the points, and leaves `result` as it is.
    """

    def __init__(self, verbose: int = 1) -> None:
        super().__init__(verbose=verbose)
        self.solver_name = "silverpep"
        self.result: Result | None = None
        self._constraints: list[Any] = []
        self._matrices: list[Any] = []
        self._proof: dict[str, Any] = {}
        self._floor = 0.0

    def check_license(self) -> bool:
        """False would make PEPit use another solver in silence, so a missing Java raises later."""
        return True

    def set_main_variables(self) -> None:
        """The leaves are counted when the problem is generated."""

    def send_constraint_to_solver(self, constraint: Any) -> None:
        self._list_of_constraints_sent_to_solver.append(constraint)
        self._constraints.append(constraint)

    def send_lmi_constraint_to_solver(self, *arguments: Any) -> None:
        matrix = arguments[-1]  # Before PEPit 0.5, its number comes first.
        self._list_of_constraints_sent_to_solver.append(matrix)
        self._matrices.append(matrix)

    def generate_problem(self, objective: Any) -> dict[str, Any]:
        self.objective = objective
        self.prob: dict[str, Any] = {
            "vectors": Point.counter,
            "scalars": Expression.counter,
            "objective": _pepit_problem.terms(objective),
            "constraints": [_pepit_problem.constraint(each) for each in self._constraints],
            "matrices": [_pepit_problem.matrix(each) for each in self._matrices],
            "functions": _pepit_problem.functions(Function.list_of_functions, self._constraints),
        }
        return self.prob

    def solve(self, **options: Any) -> tuple[str, str, float | None]:
        """Takes `tol`, `time_limit`, `threads`, `backend` and `progress`."""
        options.pop("solver", None)  # It names one of CVXPY's solvers.
        try:
            problem = Document.of(self.prob)
        except ValueError as error:
            raise ValueError(f"a coefficient of the model is infinite or NaN ({error})") from None
        answer = _client.send("pepit", [problem], options, text=False)
        _client.check(answer)
        fields = answer["result"]
        point, proof = fields.pop("point"), fields.pop("proof")
        result = Result(fields)
        if "heuristic" in self.prob:
            closed = result.status in ("optimal", "near_optimal")
            if point is None or not (closed or result.evidence["lower"] == "checked"):
                point = None
                _client.warn(
                    f"the low-rank heuristic ended with the status {result.status}, so the worst"
                    " case stays as it was"
                )
        else:
            self.result = result
            if result.status in ("unbounded", "infeasible"):
                if result.status == "infeasible":  # PEPit would call it unbounded.
                    _client.warn("the problem is infeasible: nothing meets its constraints")
                return result.status, self.solver_name, None
            _judge(result, point, proof)
            self._proof = proof
        if point is not None:
            self.optimal_G = _square(point["gram"])
            self.optimal_F = numpy.array(point["values"], dtype=float)
        return result.status, self.solver_name, self.optimal_F[self.objective.counter]

    def _recover_dual_values(self) -> tuple[list[Any], Any]:
        multipliers = map(_Multiplier, self._proof["multipliers"])
        duals: dict[int, Any] = dict(zip(map(id, self._constraints), multipliers, strict=True))
        duals.update(zip(map(id, self._matrices), map(_square, self._proof["duals"]), strict=True))
        residual = _square(self._proof["residual"])
        sent = self._list_of_constraints_sent_to_solver
        return [residual, *(duals[id(each)] for each in sent)], residual

    def prepare_heuristic(self, wc_value: float, tol_dimension_reduction: float) -> None:
        self._floor = wc_value - tol_dimension_reduction

    def heuristic(self, weight: Any) -> dict[str, Any]:
        cost = [(entry, i, j) for (i, j), entry in numpy.ndenumerate(weight) if entry]
        self.prob = {**self.prob, "heuristic": [cost, self._floor]}
        return self.prob


class _Multiplier(float):
    """A float, whose product with an expression is quick to add to a long one.

    PEPit adds up every constraint times its multiplier, and goes through the whole sum each time.
    That would take several times as long as the solve.
    """

    def __mul__(self, other: Any) -> Any:
        product = float(self) * other
        if isinstance(other, Expression):
            return _Addend(is_leaf=False, decomposition_dict=product.decomposition_dict)
        return product

    def __reduce__(self) -> tuple[type[float], tuple[float]]:
        return float, (float(self),)


class _Addend(Expression):  # type: ignore[misc]
    def __radd__(self, other: Any) -> Any:
        if not isinstance(other, Expression):
            return super().__radd__(other)
        total = other.decomposition_dict.copy()
        for key, weight in self.decomposition_dict.items():
            if weight:
                total[key] = total.get(key, 0) + weight
                if not total[key]:
                    del total[key]
        return Expression(is_leaf=False, decomposition_dict=total)


def _square(rows: list[list[float]]) -> Any:
    return numpy.array(rows, dtype=float).reshape(len(rows), len(rows))


def _judge(result: Result, point: object, proof: dict[str, Any] | None) -> None:
    """Raises if PEPit could not go on, and warns unless the bracket closed."""
    for note in result.notes:
        _LOG.warning("%s", note)
    state = f"the status is {result.status}, with the bracket [{result.lower}, {result.upper}]"
    if point is None or proof is None:
        missing = "upper bound" if proof is None else "worst case"
        raise UnsolvedError(f"the solve found no {missing}: {state}", result)
    if not proof["agrees"]:
        raise UnsolvedError(
            f"PEPit would add the multipliers up to {proof['bound']}, but {state}", result
        )
    if result.cleaned:
        _client.warn(
            "as written the model has no finite value. This is its value without the coefficients"
            " below 1e-13 of their constraint's largest, which are usually PEPit's rounding"
        )
    if result.status != "optimal":
        _client.warn(f"the solve did not reach its tolerance: {state}")


WRAPPERS["silverpep"] = SilverpepWrapper
