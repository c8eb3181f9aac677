"""Rates for all n, of schedules and of PEPit's problems."""

import importlib
import math
import warnings

import pytest

import silverpep


def test_a_schedule_and_its_certificate():
    found = silverpep.contraction([1.5, 4.9, 1.5], mu=0.02, accuracy=1e-6)
    assert found.factor == pytest.approx(0.950625, rel=1e-6)
    assert found.tight and found.total == math.inf
    assert found.constant * found.factor ** (found.steps_needed / 3) <= 1.01e-6
    assert found.lyapunov["vectors"] == ["x", "g", "s"]
    assert "for every k >= 1" in found.certificate().verify().claim


def test_several_periods_keep_their_own_questions():
    table = silverpep.contraction("chebyshev", [1.5], n=[1, 2], kappa=10, method="gd")
    assert table["n"] == [1, 2, 1]
    assert table[2].certificate()["question"]["steps"] == [1.5]
    assert len(table[1].certificate()["question"]["steps"]) == 2


@pytest.fixture
def pepit():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # PEPit's docstrings have invalid escapes.
        module = pytest.importorskip("PEPit")
        for part in "functions", "operators", "primitive_steps":
            importlib.import_module(f"PEPit.{part}")
    importlib.import_module("silverpep.pepit")

    return module


def descent(pepit, kind="SmoothStronglyConvexFunction", **constants):
    problem = pepit.PEP()
    f = problem.declare_function(getattr(pepit.functions, kind), **constants)
    xs = f.stationary_point()
    x0 = problem.set_initial_point()
    problem.set_initial_condition((x0 - xs) ** 2 <= 4)
    g0, f0 = f.oracle(x0)
    x1 = x0 - 1.5 * g0
    g1, f1 = f.oracle(x1)
    problem.set_performance_metric(f1 - f(xs))
    return problem, [x0 - xs, f0 - f(xs), g0], [x1 - xs, f1 - f(xs), g1]


def test_gradient_descent_from_pepit(pepit):
    problem, before, after = descent(pepit, mu=0.1, L=1)
    problem.solve(wrapper="silverpep", verbose=0)
    found = silverpep.pepit.contraction(problem, before=before, after=after, accuracy=1e-6)
    direct = silverpep.contraction([1.5], mu=0.1, method="gd", metric="gap", R=2, accuracy=1e-6)
    assert found.factor == pytest.approx(0.7225, rel=1e-6)
    assert found.constant == pytest.approx(direct.constant, rel=1e-4)
    assert found.steps_needed == direct.steps_needed
    assert found.lyapunov["values"] == ["before[1]"]


def test_a_convex_problem_has_a_total(pepit):
    problem, before, after = descent(pepit, "SmoothConvexFunction", L=1)
    found = silverpep.pepit.contraction(problem, before, after)
    assert found.total == pytest.approx(4 / 3, rel=1e-6)


@pytest.mark.parametrize(("step", "factor"), [(0.5, 1 / 3), (1, 3 / 7), (2, 13 / 21)])
def test_douglas_rachford(pepit, step, factor):
    from PEPit.operators import LipschitzStronglyMonotoneOperatorCheap, MonotoneOperator
    from PEPit.primitive_steps import proximal_step

    problem = pepit.PEP()
    a = problem.declare_function(LipschitzStronglyMonotoneOperatorCheap, mu=1, L=2)
    b = problem.declare_function(MonotoneOperator)

    def advance(z):
        x = proximal_step(z, b, step)[0]
        return z + 2 * (proximal_step(2 * x - z, a, step)[0] - x)

    u, v = problem.set_initial_point(), problem.set_initial_point()
    problem.set_initial_condition((u - v) ** 2 <= 1)
    apart = advance(u) - advance(v)
    problem.set_performance_metric(apart**2)
    found = silverpep.pepit.contraction(problem, {"z": u - v}, {"z": apart})
    assert (found.factor, found.status) == (pytest.approx(factor, rel=1e-6), "optimal")
    assert found.certificate().verify().factor == pytest.approx(factor, rel=1e-6)


def test_a_start_from_rest_counts_in_the_first_period_only(pepit):
    problem = pepit.PEP()
    f = problem.declare_function(pepit.functions.SmoothStronglyConvexFunction, mu=0.1, L=1)
    xs = f.stationary_point()
    x0, old = problem.set_initial_point(), problem.set_initial_point()
    problem.set_initial_condition((x0 - xs) ** 2 <= 1)
    problem.set_initial_condition((x0 - old) ** 2 == 0)
    x1 = x0 + 0.3 * (x0 - old) - f.gradient(x0)
    problem.set_performance_metric((x1 - xs) ** 2)
    before = [x0 - xs, old - xs, f.gradient(x0), f(x0) - f(xs)]
    after = [x1 - xs, x0 - xs, f.gradient(x1), f(x1) - f(xs)]
    found = silverpep.pepit.contraction(problem, before, after, tol=1e-5)
    assert found.factor == pytest.approx(0.713939, abs=2e-5)
    with pytest.raises(ValueError, match="no second period can start"):
        silverpep.pepit.contraction(problem, [x0 - xs, x0 - xs], after[:2])


def test_a_bad_period_is_refused(pepit):
    problem, before, after = descent(pepit, "ConvexLipschitzFunction", M=1)
    with pytest.raises(ValueError, match="equal length"):
        silverpep.pepit.contraction(problem, before, after[:2])
    with pytest.raises(ValueError, match="both be points"):
        silverpep.pepit.contraction(problem, before, after[::-1][1:] + after[:1])
    with pytest.raises(ValueError, match="has a constant and would hold in every period"):
        silverpep.pepit.contraction(problem, before, after)
