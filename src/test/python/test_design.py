"""Searches and sweeps of a user's own function, and the keywords of design."""

import itertools
import time
import warnings

import pytest

import silverpep


def model(step):
    """One gradient step on a smooth convex function, whose best length is 3/2."""
    samples = [("*", 0, 4), (0, 1, 2), (1, 6, 3)]
    family = [
        {"number": number, "x": x, "gradient": g, "value": {"scalars": [[1, k]]}}
        for k, (number, x, g) in enumerate(samples)
    ]
    return {
        "format": "silverpep-model",
        "format_version": 1,
        "vectors": 4,
        "points": [0, 1],
        "scalars": 3,
        "sums": [[], [[step, 2]], [[1, 1], [-1, 5]], [[1, 1], [-1, 0]]],
        "families": [{"name": "f", "mu": 0, "L": 1, "samples": family}],
        "rows": [{"name": "initial", "products": [[1, 7, 7]], "constant": -1}],
        "metrics": [{"scalars": [[1, 2], [-1, 0]]}],
    }


def test_finds_the_best_model():
    best = silverpep.optimize(model, param={"step": (0, 2)}, starts=4)
    assert best.parameters["step"] == pytest.approx(1.5, abs=1e-6)
    assert (best.status, best.search) == ("optimal", "local_optimum")
    assert best.certificate().verify().upper == pytest.approx(1 / 8, rel=1e-5)


def test_finds_the_best_schedule_from_a_start():
    best = silverpep.optimize(
        lambda a, b: [a, b], param={"a": (0, 2), "b": (1, 2)}, from_={"a": 1}, method="gd"
    )
    assert best.rate == pytest.approx(0.065945976, rel=1e-6)
    assert best.steps == [best.parameters["a"], best.parameters["b"]]


def test_pepit_finds_the_momentum_of_ogm():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        pepit = pytest.importorskip("PEPit")
        from PEPit.functions import SmoothConvexFunction

    def build(first, second, momentum):
        problem = pepit.PEP()
        f = problem.declare_function(SmoothConvexFunction, L=1)
        best, x0 = f.stationary_point(), problem.set_initial_point()
        problem.set_initial_condition((x0 - best) ** 2 <= 1)
        x1 = x0 - first * f.gradient(x0)
        x2 = x1 - second * f.gradient(x1) + momentum * (x1 - x0)
        problem.set_performance_metric(f(x2) - f(best))
        return problem

    ranges = {"first": (1, 2), "second": (1, 2), "momentum": (0, 0.5)}
    best = silverpep.optimize(build, param=ranges, starts=2)
    assert best.rate == pytest.approx(0.0618941824, rel=1e-5)
    table = silverpep.sweep(build, param={"first": [0.5, 1], "second": 1, "momentum": [0]})
    assert table["rate"] == pytest.approx([1 / 8, 1 / 10], rel=1e-6)


@pytest.mark.parametrize(
    ("run", "values"), [(silverpep.optimize, (1, 2)), (silverpep.sweep, [1, 2])]
)
def test_an_exception_carries_its_parameters(run, values):
    def build(step):
        return model(step + 0 / (step - 2))

    with pytest.raises(ZeroDivisionError) as caught:
        run(build, param={"step": values})
    assert caught.value.parameters == {"step": 2}
    assert "step=2" in caught.value.__notes__[0]
    assert silverpep.rate([1]).status == "optimal"


def interrupted(after):
    calls = itertools.count()

    def build(step):
        if next(calls) == after:
            raise KeyboardInterrupt
        return model(step)

    return build


def test_ctrl_c_keeps_the_best_so_far():
    with pytest.warns(silverpep.UnfinishedWarning):
        best = silverpep.optimize(interrupted(6), param={"step": (0.5, 2)}, threads=1)
    assert best.status == "time_limit"
    assert best.rate <= 1 / 7 + 1e-6
    assert best.rate == pytest.approx(silverpep.solve(model(**best.parameters)).rate, rel=1e-4)
    with pytest.warns(silverpep.UnfinishedWarning, match="of 1001 points"):
        assert (
            silverpep.sweep(interrupted(600), param={"step": "0.5:1.5:0.001"})["step"][1] == 0.501
        )
    with pytest.raises(KeyboardInterrupt):
        silverpep.optimize(interrupted(0), param={"step": (0.5, 2)})


def test_a_time_limit_that_has_passed_still_gives_a_member():
    def slow(step):
        time.sleep(0.01)
        return model(step)

    with pytest.warns(silverpep.UnfinishedWarning):
        best = silverpep.optimize(slow, param={"step": (0.5, 2)}, time_limit=1e-9)
    assert best.stopped_early
    assert best.parameters == {"step": 1.25}


def test_a_sweep_keeps_whole_numbers():
    table = silverpep.sweep(lambda n, a: [a] * n, param={"n": [1, 2], "a": [0.5, 1]}, method="gd")
    assert table.columns == ["n", "a", "rate", "lower", "upper", "status"]
    assert table["rate"] == pytest.approx([1 / 4, 1 / 6, 1 / 6, 1 / 10], rel=1e-6)


@pytest.mark.parametrize(
    ("build", "options", "words"),
    [
        (model, {"mu": 0.1}, "--mu is for schedules"),
        (lambda step: None, {}, "what the function returned is None"),
        (lambda step: [-step], {}, "none of"),
        (lambda step: {**model(step), "vectors": 1}, {}, "the model at"),
        (lambda step: model(step) if step < 2 else [step], {}, "but a schedule at"),
        (lambda step: [step] if step < 2 else model(step), {}, "but a model at"),
    ],
)
def test_names_what_is_wrong_with_a_function(build, options, words):
    with pytest.raises(ValueError, match=words):
        silverpep.optimize(build, param={"step": (1, 2)}, **options)


def test_the_keywords_of_design():
    quick = {"starts": 1, "rounds": 0}
    series = silverpep.optimize(n=range(1, 3), memory="full", method="gd", **quick)
    assert series["rate"] == pytest.approx([1 / 8, 0.0618941824], rel=1e-6)
    assert series[1].certificate().verify().upper == pytest.approx(0.0618941824, rel=1e-5)
    assert [case["stop"] for case in silverpep.optimize(2, anytime=True, **quick).cases] == [1, 2]
    robust = silverpep.optimize(1, misjudged=(0.8, 1.2), **quick)
    assert robust.rate == pytest.approx(silverpep.rate(robust.steps, misjudged=(0.8, 1.2)).rate)
    period = silverpep.optimize("constant:a", param={"a": (1, 2)}, kappa=4, repeat=True)
    assert period.per_step == pytest.approx(0.36, rel=1e-6)
