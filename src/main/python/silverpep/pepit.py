"""A back end for PEPit. Importing this module registers it, and starts Java in the background.

>>> import silverpep.pepit
>>> problem.solve(wrapper="silverpep", time_limit=60)
>>> worst = problem.wrapper.result
>>> worst.lower, worst.upper, worst.status
>>> worst.certificate().save("proof.json")
"""

import copy
import logging
import os
import time
from collections.abc import Sequence
from typing import Any

from silverpep import _client, _contraction, _pepit_period, _pepit_problem
from silverpep._encoding import Document
from silverpep._pepit_result import PepitResult, Problem, model_file
from silverpep._results import Result

try:
    import numpy
    from PEPit import BlockPartition, Expression, Function, Point
    from PEPit.wrapper import Wrapper
    from PEPit.wrappers import WRAPPERS
except ImportError as error:
    raise ImportError(
        f"silverpep.pepit needs PEPit 0.3.3 or later ({error}); run pip install -U PEPit"
    ) from error

__all__ = ["SilverpepWrapper", "UnsolvedError", "contraction", "model"]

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
        self.result: PepitResult | None = None
        self._constraints: list[Any] = []
        self._matrices: list[Any] = []
        self._proof: dict[str, Any] = {}
        self._names: list[object] = []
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

    def generate_problem(self, objective: Any) -> Problem:
        began = time.perf_counter()
        self.objective = objective
        declared = Function.list_of_functions
        self.prob: Problem = Problem(
            vectors=Point.counter,
            scalars=Expression.counter,
            objective=_pepit_problem.terms(objective),
            constraints=[_pepit_problem.constraint(each) for each in self._constraints],
            matrices=[_pepit_problem.matrix(each) for each in self._matrices],
            functions=_pepit_problem.functions(declared, self._constraints),
        )
        self._names = _pepit_problem.names(
            Point.list_of_leaf_points, self._constraints, self._matrices, declared
        )
        self.prob.compilation_time = time.perf_counter() - began
        return self.prob

    def _request(self) -> Document:
        try:
            return Document.of({**self.prob, "names": self._names})
        except ValueError as error:
            raise ValueError(f"a coefficient of the model is infinite or NaN ({error})") from None

    def solve(self, **options: Any) -> tuple[str, str, float | None]:
        """Takes `tol`, `time_limit`, `threads`, `backend` and `progress`."""
        options.pop("solver", None)  # It names one of CVXPY's solvers.
        problem = self._request()
        answer = _client.send("pepit", [problem], options, text=False)
        _client.check(answer)
        fields = answer["result"]
        point, proof = fields.pop("point"), fields.pop("proof")
        result = PepitResult(fields, problem, options)
        self.prob.record(result, point is not None)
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
            _pass_on_notes(result)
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

    def heuristic(self, weight: Any) -> Problem:
        cost = [(entry, i, j) for (i, j), entry in numpy.ndenumerate(weight) if entry]
        self.prob = Problem(self.prob, heuristic=[cost, self._floor])
        return self.prob


def model(
    problem: Any,
    before: _pepit_period.State | None = None,
    after: _pepit_period.State | None = None,
    initial: Sequence[Any] | None = None,
) -> dict[str, Any]:
    """Returns a PEPit problem as the JSON of a model file, with the names that it has in PEPit.

    If this back end has solved the problem, that is the model of its last solve. With `before` and
    `after` it is the problem as it stands, with a period: see `contraction`.
    """
    if before is not None and after is not None:
        return model_file(_as_period(problem, before, after, initial))
    if before is not None or after is not None or initial is not None:
        raise ValueError("a period needs both before and after")
    if isinstance(problem.wrapper, SilverpepWrapper) and problem.wrapper.result is not None:
        return problem.wrapper.result.model()
    return model_file(_as_request(problem))


def contraction(
    problem: Any,
    before: _pepit_period.State,
    after: _pepit_period.State,
    initial: Sequence[Any] | None = None,
    **options: Any,
) -> _contraction.Contraction:
    """Bounds the metric after every number of periods of a method, of which `problem` holds one.

    `before` and `after` are what a period starts from and ends in, such as `[x0 - xs, f0 - fs]` and
    `[x1 - xs, f1 - fs]`: two lists of points and expressions, or two dicts that name them.
    `initial` lists the constraints that hold in the first period only. By default those are the
    problem's constraints that speak of the start alone. Other keywords go to `pep contraction`.
    """
    period = model(problem, before, after, initial)
    result: _contraction.Contraction = _contraction.contraction(period, **options)
    return result


def _as_period(
    problem: Any,
    before: _pepit_period.State,
    after: _pepit_period.State,
    initial: Sequence[Any] | None,
) -> Document:
    _require_known(problem)
    if initial is None:
        initial = _pepit_period.initial_conditions(problem, before, Function.list_of_functions)
    wrapper = _posed(_prepared(problem), initial)
    wrapper.prob["period"] = _pepit_period.describe(before, after, initial, Point)
    return wrapper._request()


def _as_request(problem: Any) -> Document:
    if isinstance(problem.wrapper, SilverpepWrapper) and problem.wrapper.result is not None:
        return problem.wrapper.result._request
    _require_known(problem)
    return _posed(problem if problem.objective is not None else _prepared(problem), ())._request()


def _require_known(problem: Any) -> None:
    alive = {id(each) for each in (*Point.list_of_leaf_points, *Function.list_of_functions)}
    if any(id(own) not in alive for own in (*problem.list_of_points, *problem.list_of_functions)):
        raise ValueError("PEPit has forgotten this problem, as another PEP() was made after it")
    if not hasattr(problem, "_prepare_constraints"):
        raise ValueError('this version of PEPit needs problem.solve(wrapper="silverpep") first')


def _posed(prepared: Any, without: Sequence[Any]) -> SilverpepWrapper:
    left_out = set(map(id, without))
    wrapper = SilverpepWrapper(verbose=0)
    wrapper._constraints = [
        c for c in prepared._list_of_prepared_constraints if c.activated and id(c) not in left_out
    ]
    wrapper._matrices = [m for m in prepared._list_of_prepared_psd if m.activated]
    wrapper.generate_problem(prepared.objective)
    return wrapper


def _prepared(problem: Any) -> Any:
    """Returns a copy with its constraints stated. PEPit does that once, and this one may grow."""
    growing = [function.list_of_class_psd for function in Function.list_of_functions]
    growing += [partition.list_of_constraints for partition in BlockPartition.list_of_partitions]
    lengths = [len(each) for each in growing]
    prepared = copy.copy(problem)
    try:
        prepared._prepare_constraints(verbose=0)
    finally:
        for each, length in zip(growing, lengths, strict=True):
            del each[length:]
    return prepared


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


def _pass_on_notes(result: Result) -> None:
    """Warns of a guess at the model. The removal of a few ulps is usual, and only logged."""
    notes = list(result.notes)
    if result.rounding != "none":
        removed = notes.pop(0)
        _LOG.info("%s", removed)
        if result.cleaned:
            _client.warn(
                "as written the model has no finite value. This is its value without the tiniest"
                " coefficients, which are usually PEPit's rounding"
            )
        elif result.rounding == "guessed":
            _client.warn(removed)
    for note in notes:
        _LOG.warning("%s", note)


def _judge(result: Result, point: object, proof: dict[str, Any] | None) -> None:
    """Raises if PEPit could not go on, and warns unless the bracket closed."""
    state = f"the status is {result.status}, with the bracket [{result.lower}, {result.upper}]"
    if point is None or proof is None:
        missing = "upper bound" if proof is None else "worst case"
        raise UnsolvedError(f"the solve found no {missing}: {state}", result)
    if not proof["agrees"]:
        raise UnsolvedError(
            f"PEPit would add the multipliers up to {proof['bound']}, but {state}", result
        )
    if result.status != "optimal":
        _client.warn(f"the solve did not reach its tolerance: {state}")


WRAPPERS["silverpep"] = SilverpepWrapper
if not os.environ.get("SILVERPEP_START_LATE"):
    _client.start("pepit", [Document.of(_pepit_problem.WARM_UP)])
