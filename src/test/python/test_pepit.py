"""The back end, under a stand-in for PEPit that rebuilds a model's objects from its request."""

import importlib.util
import json
import math
import pickle
import sys
from pathlib import Path
from types import SimpleNamespace

import numpy
import pandas
import pytest

import silverpep
from silverpep import _client, _pepit_problem
from silverpep._encoding import Document

REQUESTS = Path(__file__).resolve().parent.parent / "resources" / "pepit"


class Leaf:
    def __init__(self, counter):
        self.counter = counter


class Sum:
    def __init__(self, is_leaf=False, decomposition_dict=None):
        self.decomposition_dict = decomposition_dict

    def __rmul__(self, factor):
        return Sum(False, {key: factor * w for key, w in self.decomposition_dict.items()})


class Base:
    def __init__(self, verbose):
        self._list_of_constraints_sent_to_solver = []


def load():
    spec = importlib.util.find_spec("silverpep.pepit")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


@pytest.fixture
def pepit(monkeypatch):
    package = SimpleNamespace(
        Expression=type("Expression", (Sum,), {}),
        Function=SimpleNamespace(),
        Point=SimpleNamespace(list_of_leaf_points=[]),
        BlockPartition=None,
        Wrapper=Base,
        WRAPPERS={},
    )
    for name in ("PEPit", "PEPit.wrapper", "PEPit.wrappers"):
        monkeypatch.setitem(sys.modules, name, package)
    package.ours = load()
    return package


def stored(name):
    return json.loads((REQUESTS / f"{name}.json").read_text(encoding="ascii"))


def hand_over(pepit, request):
    """Returns the back end, after the calls that come before its solve."""
    leaves = [Leaf(k) for k in range(max(request["vectors"], request["scalars"]))]

    def key(numbers):
        found = tuple(leaves[k] for k in numbers)
        return found if len(found) == 2 else found[0] if found else 1

    def rebuilt(terms):
        return Sum(False, {key(numbers): weight for weight, *numbers in terms})

    senses = {"<=": "inequality", "==": "equality"}
    constraints = [
        SimpleNamespace(expression=rebuilt(terms), equality_or_inequality=senses[sense])
        for terms, sense in request["constraints"]
    ]
    pepit.Point.counter, pepit.Expression.counter = request["vectors"], request["scalars"]
    pepit.Function.list_of_functions = [
        SimpleNamespace(
            list_of_points=[tuple(map(rebuilt, sample)) for sample in samples],
            mu=mu,
            L=numpy.inf if smoothness is None else smoothness,
            tables_of_constraints={
                k: pandas.DataFrame(
                    [[0 if r is None else constraints[r] for r in row] for row in t]
                )
                for k, t in enumerate(tables)
            },
        )
        for samples, mu, smoothness, tables in request["functions"]
    ]
    wrapper = pepit.WRAPPERS["silverpep"](verbose=0)
    assert wrapper.check_license()
    wrapper.set_main_variables()
    for constraint in constraints:
        wrapper.send_constraint_to_solver(constraint)
    for matrix in request["matrices"]:
        entries = [list(map(rebuilt, row)) for row in matrix]
        wrapper.send_lmi_constraint_to_solver(SimpleNamespace(matrix_of_expressions=entries))
    objective = rebuilt(request["objective"])
    objective.counter = request["objective"][0][1]
    wrapper.generate_problem(objective)
    return wrapper


@pytest.mark.parametrize("name", sorted(path.stem for path in REQUESTS.glob("*.json")))
def test_the_objects_of_a_model_become_its_request(pepit, name):
    assert json.loads(json.dumps(hand_over(pepit, stored(name)).prob)) == stored(name)


def test_values_and_multipliers_come_back_in_the_order_sent(pepit):
    request = stored("distance-by-matrix")
    wrapper = hand_over(pepit, request)
    status, name, value = wrapper.solve(solver="SCS", tol=1e-9, time_limit=None)
    assert (status, name, value) == ("optimal", "silverpep", pytest.approx(0.9, rel=1e-9))
    assert wrapper.result.lower <= 0.9 + 1e-15 <= wrapper.result.upper + 2e-15
    assert wrapper.optimal_G.shape == (3, 3)
    assert wrapper.optimal_F[request["objective"][0][1]] == value
    duals, residual = wrapper._recover_dual_values()
    assert duals[0] is residual
    assert len(duals) == 2 + len(request["constraints"])
    assert duals[1:3] == pytest.approx([1, 0.45], rel=1e-3)  # The metric, and the distance.
    assert duals[-1] == pytest.approx(numpy.array([[1 / 1.8, -0.5], [-0.5, 0.45]]), rel=1e-3)


def test_the_problem_has_the_attributes_of_cvxpys(pepit):
    wrapper = hand_over(pepit, stored("quadratic"))
    assert (wrapper.prob.status, wrapper.prob.value, wrapper.prob.solver_stats) == (None,) * 3
    value = wrapper.solve()[2]
    assert (wrapper.prob.status, wrapper.prob.value) == ("optimal", pytest.approx(value))
    stats = wrapper.prob.solver_stats
    assert (stats.solver_name, stats.solve_time) == ("silverpep", wrapper.result.effort["seconds"])
    assert stats.num_iters > 0
    wrapper.prepare_heuristic(value, 1e-4)
    wrapper.heuristic(numpy.identity(len(wrapper.optimal_G)))
    wrapper.solve()
    assert wrapper.prob.value == pytest.approx(numpy.trace(wrapper.optimal_G), rel=1e-6)
    wrapper = hand_over(pepit, stored("unbounded"))
    wrapper.solve()
    assert (wrapper.prob.status, wrapper.prob.value) == ("unbounded", math.inf)


def test_a_result_gives_its_model_and_its_proofs_with_the_users_names(pepit, tmp_path):
    request = stored("proximal-silver")
    wrapper = hand_over(pepit, request)
    wrapper._constraints[1].name = "near the start"
    smooth = pepit.Function.list_of_functions[0]
    smooth.name, smooth.list_of_points[1][0].name = "loss", "first"
    wrapper.generate_problem(wrapper.objective)
    wrapper.solve()
    result = pickle.loads(pickle.dumps(wrapper.result))
    model = result.model()
    assert silverpep.solve(model).upper == pytest.approx(result.upper, rel=1e-9)
    assert "Samples of loss: 0 is at first." in model["description"]
    assert "without PEPit's rounding" in model["description"]
    whole = result.certificate()
    assert whole["description"] == model["description"]
    assert whole.verify().upper == pytest.approx(result.upper, rel=1e-6)
    sparse = result.certificate(sparse=True, proof_latex=tmp_path / "proof.tex")
    assert len(sparse["multipliers"]) < len(whole["multipliers"])
    latex = " ".join((tmp_path / "proof.tex").read_text(encoding="utf-8").split())
    for words in ("near the start", "loss(", "is at first", "s rounding"):
        assert words in latex


def test_a_result_with_no_bound_says_why_it_has_no_certificate(pepit):
    wrapper = hand_over(pepit, stored("unbounded"))
    wrapper.solve()
    with pytest.raises(ValueError, match="the model is unbounded"):
        wrapper.result.certificate()


def test_the_import_starts_the_java_that_the_first_solve_uses(no_child, pepit):
    (child,) = _client._POOL._all
    assert hand_over(pepit, stored("quadratic")).solve()[2] == pytest.approx(0.8**4)
    assert _client._POOL._all == {child}
    warm = _client.call("pepit", [Document.of(_pepit_problem.WARM_UP)], {})["result"]
    assert (warm["upper"], warm["effort"]["families"]) == (pytest.approx(0.5), 1)


@pytest.mark.parametrize("name", ["JAVA_HOME", "SILVERPEP_START_LATE"])
def test_the_import_can_do_without_java(no_child, pepit, monkeypatch, tmp_path, name):
    silverpep.close()
    monkeypatch.setenv(name, str(tmp_path))
    load()
    assert not _client._POOL._all


def test_a_heuristic_changes_the_point_and_keeps_the_result(pepit):
    wrapper = hand_over(pepit, stored("proximal-silver"))
    value = wrapper.solve()[2]
    result, trace = wrapper.result, numpy.trace(wrapper.optimal_G)
    wrapper.prepare_heuristic(value, 1e-4)
    wrapper.heuristic(numpy.identity(len(wrapper.optimal_G)))
    assert wrapper.solve()[2] == pytest.approx(value - 1e-4, abs=1e-6)
    assert numpy.trace(wrapper.optimal_G) < trace
    assert wrapper.result is result


def test_a_heuristic_that_fails_warns_and_keeps_the_point(pepit):
    wrapper = hand_over(pepit, stored("line-search"))
    value = wrapper.solve()[2]
    wrapper.prepare_heuristic(value, -0.1)
    wrapper.heuristic(numpy.identity(len(wrapper.optimal_G)))
    with pytest.warns(silverpep.UnfinishedWarning, match="worst case stays as it was"):
        assert wrapper.solve()[2] == value


def test_a_problem_with_no_worst_case_has_no_value(pepit):
    assert hand_over(pepit, stored("unbounded")).solve() == ("unbounded", "silverpep", None)
    request = stored("line-search")
    request["constraints"].append([[[1, 0, 0], [1]], "<="])
    with pytest.warns(silverpep.UnfinishedWarning, match="infeasible"):
        assert hand_over(pepit, request).solve() == ("infeasible", "silverpep", None)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda result: result.update(status="near_optimal"), None),
        (lambda result: result.update(status="time_limit"), None),
        (lambda result: result.update(status="time_limit", point=None), "no worst case"),
        (lambda result: result.update(status="inaccurate", proof=None), "no upper bound"),
        (lambda result: result["proof"].update(agrees=False), "would add the multipliers"),
    ],
)
def test_a_solve_that_did_not_close_warns_or_raises(pepit, monkeypatch, change, words):
    check = _client.check
    monkeypatch.setattr(_client, "check", lambda answer: (check(answer), change(answer["result"])))
    wrapper = hand_over(pepit, stored("line-search"))
    if words is None:
        with pytest.warns(silverpep.UnfinishedWarning, match=r"tolerance.*bracket \[0.669"):
            wrapper.solve()
    else:
        with pytest.raises(pepit.ours.UnsolvedError, match=words) as caught:
            wrapper.solve()
        assert caught.value.result is wrapper.result


def test_a_leftover_of_rounding_is_dropped_with_a_warning(pepit):
    request = stored("two-resolvents")
    request["constraints"][0][0].append([-1e-17, 4, 4])
    request["vectors"] = 5
    wrapper = hand_over(pepit, request)
    with pytest.warns(silverpep.UnfinishedWarning, match="as written"):
        assert wrapper.solve()[2] == pytest.approx(1 / 1.7**2, rel=1e-7)
    assert wrapper.result.cleaned


def test_bad_input_names_its_cause(pepit):
    request = stored("line-search")
    with pytest.raises(ValueError, match=r"no option 'max_iters'.*time_limit"):
        hand_over(pepit, request).solve(max_iters=5)
    request["constraints"][1][0][0][0] = numpy.nan
    with pytest.raises(ValueError, match="infinite or NaN"):
        hand_over(pepit, request).solve()


def test_a_multiplier_is_a_float_that_adds_up_as_one(pepit):
    half = pepit.ours._Multiplier(0.5)
    assert (half * 3, repr(half)) == (1.5, "0.5")
    assert type(pickle.loads(pickle.dumps(half))) is float
    total = pepit.Expression(False, {"a": 1, "b": 2})
    added = total + half * pepit.Expression(False, {"a": -2, "b": 2, "c": 4, "d": 0})
    assert added.decomposition_dict == {"b": 3, "c": 2}
    assert total.decomposition_dict == {"a": 1, "b": 2}


def test_without_pepit_the_import_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "PEPit", None)
    with pytest.raises(ImportError, match="pip install"):
        load()
