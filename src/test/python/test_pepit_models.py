"""Models written in PEPit, which run where it is installed.

Their requests are stored in src/test/resources/pepit, for the tests that need no PEPit. To store
them anew, run this file as a script.
"""

import json
import math
import warnings
from pathlib import Path

import pytest

with warnings.catch_warnings():
    warnings.simplefilter("ignore")  # PEPit's docstrings have invalid escapes.
    pytest.importorskip("PEPit")
    from PEPit import PEP, Expression, functions, operators
    from PEPit import primitive_steps as steps

import numpy

import silverpep.pepit

REQUESTS = Path(__file__).resolve().parent.parent / "resources" / "pepit"
MODELS = {}


def model(rate):
    def register(write):
        MODELS[write.__name__.replace("_", "-")] = write, rate
        return write

    return register


def start(problem, function, radius=1):
    best = function.stationary_point()
    x = problem.set_initial_point()
    problem.set_initial_condition((x - best) ** 2 <= radius**2)
    return x, best


@model(3 / (4 * (2 * math.sqrt(2) + 2)))
def proximal_silver(problem):
    f = problem.declare_function(functions.SmoothConvexFunction, L=3)
    h = problem.declare_function(functions.ConvexFunction)
    total = f + h
    x, best = start(problem, total)
    for step in (math.sqrt(2) / 3, 2 / 3, math.sqrt(2) / 3):
        x = steps.proximal_step(x - step * f.gradient(x), h, step)[0]
    problem.set_performance_metric(total(x) - total(best))


@model(0.9**4)
def weighted_sum(problem):
    f = problem.declare_function(functions.SmoothStronglyConvexFunction, mu=0.3, L=1.5)
    g = problem.declare_function(functions.SmoothConvexFunction, L=0.25)
    total = f / 3 + 2 * g
    x, best = start(problem, total)
    for _ in range(2):
        x = x - total.gradient(x)
    problem.set_performance_metric((x - best) ** 2)


@model(1 / 8)
def projected_gradient(problem):
    f = problem.declare_function(functions.SmoothConvexFunction, L=1)
    inside = problem.declare_function(functions.ConvexIndicatorFunction)
    total = f + inside
    x, best = start(problem, total)
    for _ in range(2):
        x = steps.proximal_step(x - f.gradient(x), inside, 1)[0]
    problem.set_performance_metric(total(x) - total(best))


@model(2 / math.sqrt(3))
def best_subgradient(problem):
    f = problem.declare_function(functions.ConvexLipschitzFunction, M=2)
    x, best = start(problem, f)
    for _ in range(3):
        slope, value = f.oracle(x)
        problem.set_performance_metric(value - f(best))
        x = x - slope / (2 * math.sqrt(3))


@model((2 / 3) ** 2 / 3)
def monotone_resolvent(problem):
    operator = problem.declare_function(operators.MonotoneOperator)
    x, _ = start(problem, operator)
    for _ in range(3):
        before, x = x, steps.proximal_step(x, operator, 0.7)[0]
    problem.set_performance_metric((x - before) ** 2)


@model(0.9)
def distance_by_matrix(problem):
    f = problem.declare_function(functions.SmoothStronglyConvexFunction, mu=0.1, L=1)
    x, best = start(problem, f)
    distance = Expression()
    problem.add_psd_matrix([[(x - f.gradient(x) - best) ** 2, distance], [distance, 1]])
    problem.set_performance_metric(distance)


@model(0.8**4)
def quadratic(problem):
    f = problem.declare_function(functions.SmoothStronglyConvexQuadraticFunction, mu=0.2, L=1)
    x, best = start(problem, f)
    for _ in range(2):
        x = x - f.gradient(x)
    problem.set_performance_metric((x - best) ** 2)


@model((0.9 / 1.1) ** 2)
def line_search(problem):
    f = problem.declare_function(functions.SmoothStronglyConvexFunction, mu=0.1, L=1)
    best, x = f.stationary_point(), problem.set_initial_point()
    problem.set_initial_condition(f(x) - f(best) <= 1)
    value = steps.exact_linesearch_step(x, f, [f.gradient(x)])[2]
    problem.set_performance_metric(value - f(best))


@model(1 / 1.7**2)
def two_resolvents(problem):
    """No solution is sampled, so one vector can be added to every slope, or to every point."""
    operator = problem.declare_function(operators.StronglyMonotoneOperator, mu=1 / 3)
    x, y = problem.set_initial_point(), problem.set_initial_point()
    problem.set_initial_condition((x - y) ** 2 <= 1)
    x, y = (steps.proximal_step(z, operator, 2.1)[0] for z in (x, y))
    problem.set_performance_metric((x - y) ** 2)


@model(1 / 6)
def equal_points(problem):
    f = problem.declare_function(functions.SmoothConvexFunction, L=1)
    x, best = start(problem, f)
    y = problem.set_initial_point()
    problem.add_constraint((y - x + f.gradient(x)) ** 2 <= 0)
    problem.set_performance_metric(f(y) - f(best))


@model(4.9 * 0.02**6)
def nearly_rigid_quadratic(problem):
    f = problem.declare_function(functions.SmoothStronglyConvexQuadraticFunction, mu=9.8, L=10)
    x, best = start(problem, f)
    for _ in range(3):
        x = x - f.gradient(x) / 10
    problem.set_performance_metric(f(x) - f(best))


def from_origin(problem, kind, **constants):
    x = problem.set_initial_point()
    problem.set_initial_condition(x**2 <= 1)
    return problem.declare_function(kind, **constants), x


@model(0.1**8)
def symmetric_operator(problem):
    operator, x = from_origin(problem, operators.SymmetricLinearOperator, mu=9, L=10)
    for _ in range(4):
        x = x - 0.1 * operator.gradient(x)
    problem.set_performance_metric(x**2)


@model(1.09**3)
def skew_operator(problem):
    operator, x = from_origin(problem, operators.SkewSymmetricLinearOperator, L=3)
    for _ in range(3):
        x = x - 0.1 * operator.gradient(x)
    problem.set_performance_metric(x**2)


@model(1.7**4)
def linear_operator(problem):
    operator, x = from_origin(problem, operators.LinearOperator, L=3)
    for _ in range(2):
        x = x - 0.3 * operator.T.gradient(operator.gradient(x))
    problem.set_performance_metric(x**2)


@model(None)
def unbounded(problem):
    f = problem.declare_function(functions.ConvexFunction)
    x, best = start(problem, f)
    problem.set_performance_metric(f(x) - f(best))


def written(name):
    problem = PEP()
    MODELS[name][0](problem)
    return problem


@pytest.mark.parametrize("name", MODELS)
def test_the_rate_is_the_known_one(name):
    rate = MODELS[name][1]
    value = written(name).solve(wrapper="silverpep", verbose=0)
    assert value is None if rate is None else value == pytest.approx(rate, rel=2e-7)


@pytest.mark.parametrize("heuristic", ["trace", "logdet2"])
def test_a_heuristic_finds_the_worst_case_on_a_line(heuristic):
    problem = written("proximal-silver")
    value = problem.solve(wrapper="silverpep", verbose=0, dimension_reduction_heuristic=heuristic)
    assert value == pytest.approx(problem.wrapper.result.upper, rel=1e-12)
    assert problem.objective.eval() == pytest.approx(value, abs=1.01e-4)
    assert numpy.linalg.matrix_rank(problem.G_value, tol=1e-3) == 1


def test_a_constraint_that_is_switched_off_is_left_out_of_its_family():
    problem = written("proximal-silver")
    before = problem.solve(wrapper="silverpep", verbose=0)
    pairs = problem.list_of_functions[0].list_of_class_constraints
    max(pairs, key=lambda pair: pair.eval_dual()).deactivate()
    assert problem.solve(wrapper="silverpep", verbose=0) > 1.001 * before
    assert problem.wrapper.result.effort["families"] == 1


def test_the_model_of_an_unsolved_problem_leaves_it_as_it_is():
    problem = written("quadratic")
    function = problem.list_of_functions[0]
    function.set_name("q")
    problem.list_of_points[0].set_name("start")
    model = silverpep.pepit.model(problem)
    assert [(each["name"], each["quadratic"]) for each in model["families"]] == [("q", True)]
    assert "0 is at start" in model["description"]
    assert silverpep.solve(model).upper == pytest.approx(0.8**4, rel=2e-7)
    problem.add_constraint((problem.list_of_points[0] - function.stationary_point()) ** 2 <= 0.5)
    assert problem.solve(wrapper="silverpep", verbose=0) == pytest.approx(0.8**4 / 2, rel=2e-7)
    assert len(function.list_of_class_psd) == 1
    unsolved = written("quadratic")
    PEP()
    assert len(silverpep.pepit.model(problem)["rows"]) == 2
    with pytest.raises(ValueError, match="forgotten"):
        silverpep.pepit.model(unsolved)


if __name__ == "__main__":
    for name in MODELS:
        problem = written(name)
        problem.solve(wrapper="silverpep", verbose=0)
        text = json.dumps(problem.wrapper.prob, separators=(",", ":"))
        (REQUESTS / f"{name}.json").write_text(text + "\n", encoding="ascii")
        print(name, problem.wrapper.result.status)
