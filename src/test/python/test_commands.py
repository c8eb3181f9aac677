import json
import math
import pickle
import random
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from pytest import approx

import silverpep

RHO = 1 + math.sqrt(2)


def test_a_rate_has_the_fields_of_the_command():
    worst = silverpep.rate("silver", n=7, L=2, R=3, time_limit=99, class_="smooth")
    assert worst.status == "optimal"
    assert worst.lower <= worst.rate == worst.upper == approx(1 / (4 * RHO**3 - 4), rel=1e-6)
    assert worst.bound == approx(18 * worst.rate)
    assert worst["class"] == worst.class_ == "smooth"
    words = "rate silver -n 7 -L 2 -R 3 --format json".split()
    printed = json.loads(subprocess.check_output([sys.executable, "-m", "silverpep", *words]))
    assert list(worst) == list(printed)
    assert worst.rate == approx(printed["rate"], rel=1e-6)


@pytest.mark.parametrize(
    "steps",
    [
        [1, 5],
        (1.0, Fraction(10, 2)),
        ["sqrt(1)", np.int64(5)],
        np.array([1, 5]),
        np.array([1, 5], dtype=np.float32),
        pd.Series([1.0, 5.0], index=[7, 3]),
        range(1, 6, 4),
        "1.0,5.0",
        {"steps": np.array([1, 5])},
    ],
    ids=repr,
)
def test_steps_come_in_any_container(steps):
    assert silverpep.schedule(steps) == [1, 5]


def test_steps_arrive_to_the_last_bit():
    generator = random.Random(1)
    for n in (1, 2, 3, 50, 20_000):
        steps = [generator.random() * 10 ** generator.randint(-6, 3) + 1e-6 for _ in range(n)]
        assert silverpep.schedule(steps) == steps


def test_a_path_is_a_file_in_the_current_folder(tmp_path, monkeypatch):
    Path("steps.txt").write_text("1.5\n")
    assert silverpep.schedule("steps.txt") == [1.5]
    monkeypatch.chdir(tmp_path)
    for name in ("steps.txt", "silver", "-pas à pas.txt"):
        Path(name).write_text("1.25\n")
        assert silverpep.schedule(Path(name)) == [1.25]
    assert silverpep.schedule("steps.txt") == [1.25]


@pytest.mark.parametrize(
    ("schedule", "options", "cause"),
    [
        ([], {}, "empty"),
        ([1, math.nan], {}, "step 2 of the schedule is nan"),
        ([1, None], {}, "step 2 .* real number"),
        ([True], {}, "real number"),
        ([1j], {}, "real number"),
        ([[1, 2]], {}, "real number"),
        (["1,5"], {}, "one number"),
        ({1, 2}, {}, "no order"),
        (None, {}, "give a list"),
        (b"silver", {}, "give a list"),
        (np.ones((2, 2)), {}, "shape"),
        (pd.DataFrame({1: [2]}), {}, "shape"),
        ([-1, 2], {}, "positive"),
        ("silvr", {"n": 3}, "silver"),
        ("silver", {}, "number of steps"),
        ("silver", {"n": 2.5}, "whole number"),
        ("-", {}, "carries the requests"),
        ("/dev/stdin", {}, "carries the requests"),
        (Path("absent"), {}, "no file"),
        ([1], {"metod": "gd"}, "no option 'metod'.*method"),
        ([1], {"method": "newton"}, "one of"),
        ([1], {"mu": math.inf}, "finite"),
        ([1], {"sensitivity": "no"}, "true or false"),
    ],
)
def test_bad_input_names_its_cause(schedule, options, cause):
    with pytest.raises(ValueError, match=cause):
        silverpep.rate(schedule, **options)
    assert silverpep.rate([1]).rate == approx(0.25)


def test_an_unbounded_rate_is_infinite():
    worst = silverpep.rate([1], initial="gap", metric="distance")
    assert (worst.status, worst.rate, worst["rate"]) == ("unbounded", math.inf, None)


def test_an_unfinished_solve_warns_at_the_caller():
    with pytest.warns(silverpep.UnfinishedWarning, match="time_limit") as caught:
        worst = silverpep.rate([1.1, 2.3, 1.4] * 10, time_limit=1e-9)
    assert caught[0].filename == __file__
    assert worst.status == "time_limit"
    assert worst.lower < worst.upper


def test_rates_keep_their_order():
    lengths = [5, 1, 9, 2, 2, 7]
    table = silverpep.rates(([1] * n for n in lengths), method="gd", sensitivity=True)
    assert table["rate"] == approx([1 / (4 * n + 2) for n in lengths], rel=1e-6)
    assert [len(worst.sensitivity) for worst in table] == lengths
    assert silverpep.rates(np.ones((3, 2)))["rate"] == approx([1 / 8] * 3, rel=1e-6)
    assert silverpep.rates([]) == []
    assert table[2].certificate().verify().n == 9


@pytest.mark.parametrize(
    ("schedules", "options", "cause"),
    [
        ([[1], [1, -1]], {}, r"schedules\[1\].*positive"),
        ([1.5, 2], {}, "list of schedules"),
        ("silver", {}, "list of schedules"),
        ([[1], [1.5]], {"certificate": "c.json"}, "one schedule"),
        ([[1]], {"threads": 0}, "threads"),
    ],
)
def test_rates_refuse(schedules, options, cause):
    with pytest.raises(ValueError, match=cause):
        silverpep.rates(schedules, **options)


def test_a_comparison_is_a_table():
    table = silverpep.compare("silver", "constant", n=np.array([1, 3]), format="latex")
    frame = table.to_pandas()
    assert list(frame.schedule) == ["silver"] * 2 + ["constant"] * 2
    assert list(frame.rate[2:]) == approx([1 / 4, 1 / 12], rel=1e-6)
    assert list(pd.DataFrame(table).n) == table["n"] == [1, 3, 1, 3]
    assert "tabular" in str(table)
    assert table[3].certificate().verify().steps == [1, 1, 1]
    assert pickle.loads(pickle.dumps(table)) == table


def test_one_list_may_hold_the_schedules_to_compare():
    assert silverpep.compare(["silver", "constant"], n=1)["schedule"] == ["silver", "constant"]
    assert silverpep.compare([[1, 1], [1.5, 1.5]])["steps"] == [[1, 1], [1.5, 1.5]]
    assert silverpep.compare(["rho", "sqrt(4)"])["steps"] == [approx([RHO, 2])]


def test_a_row_has_the_certificate_of_its_own_steps():
    long = [1.0625] * 8
    table = silverpep.compare("1.5*constant", long, n=8)
    assert [row.certificate().steps for row in table] == [[1.5] * 8, long]


def test_sweep():
    table = silverpep.sweep("constant:a", n=[1, 2], param={"a": np.linspace(1, 1.5, 3)})
    assert table["rate"] == approx([1 / (4 * row.n * row.a) for row in table], rel=1e-6)
    assert len(table) == 6
    assert silverpep.sweep("a", param={"a": [1, 2]}, format="csv").count("\n") == 3
    summary = silverpep.sweep(["a", 1], param={"a": "1:1.5:0.25"}, output="sweep.csv")
    assert (summary.rows, summary.best["a"]) == (3, 1.5)


def test_optimize():
    best = silverpep.optimize(from_=[1], method="gd")
    assert best.steps == approx([1.5], rel=1e-3)
    claim = best.certificate().verify()
    assert (claim.method, claim.steps) == ("gd", best.steps)


def test_simulate_takes_a_matrix_or_a_frame():
    data = np.random.default_rng(1).normal(size=(20, 4))
    runs = [
        silverpep.simulate("silver", n=7, problem="lasso", lambda_=0.01, data=each, target=target)
        for each, target in [
            (data, 4),
            (pd.DataFrame(data), 4),
            (pd.DataFrame(data, columns=list("abcy")), "y"),
        ]
    ]
    assert "20 samples, 3 features" in runs[0][0].data
    assert runs[0][0].history == runs[1][0].history == runs[2][0].history
    assert runs[0][0].ratio < runs[0][0].guarantee


def test_a_certificate_is_checked_and_a_false_one_raises():
    proof = silverpep.rate([1.5, 4.9, 1.5], method="gd").certificate()
    proof.save("proof.json")
    assert silverpep.Certificate.load("proof.json") == proof
    assert silverpep.verify("proof.json").upper == proof.verify().upper == proof.upper
    with pytest.raises(silverpep.ProofError, match="not proved"):
        silverpep.verify({**proof, "upper": proof.upper / 2})
    assert silverpep.verify_silver(3).status == "verified"


def test_a_witness_attains_the_rate():
    worst = silverpep.rate([1.5, 2.5])
    witness = worst.witness()
    assert witness.simulate()[0].ratio == approx(worst.rate, rel=1e-5)
    assert silverpep.simulate(worst.steps, witness=witness)[0].ratio == approx(witness.ratio)


def test_evidence_is_for_the_steps_that_were_solved():
    steps = np.array([1.5, 1.5])
    Path("mine.txt").write_text("1.5\n")
    by_array, by_file = silverpep.rate(steps), silverpep.rate("mine.txt")
    steps[0] = 1
    Path("mine.txt").write_text("1.25\n")
    assert by_array.certificate().steps == [1.5, 1.5]
    with pytest.raises(ValueError, match="has changed"):
        by_file.certificate()


def test_tables_round_outward_and_keep_text_as_text():
    row = {"schedule": "<b>&", "rate": 0.12345678901, "lower": 0.12345678899}
    page = silverpep.Table([silverpep.Result(row)])._repr_html_()
    assert "&lt;b&gt;&amp;" in page
    assert ">0.1234567891<" in page
    assert ">0.1234567889<" in page
    Path("<i>.txt").write_text("1\n")
    page = silverpep.rate("<i>.txt")._repr_html_()
    assert "&lt;i&gt;.txt" in page
    assert "optimal" in page
    assert "[0.24, 0.26]" in str(silverpep.rate([1], digits=2))


def test_a_model_is_a_file_or_a_dict():
    file = Path(__file__).parents[1] / "resources/models/v1.json"
    by_file, inline = silverpep.solve(file), silverpep.solve(json.loads(file.read_bytes()))
    assert by_file.status == inline.status == "optimal"
    assert inline.rate == approx(by_file.rate, rel=1e-6)


def test_any_command_runs():
    assert silverpep.run("export", [1.5], o="one.dat-s") is None
    assert Path("one.dat-s").stat().st_size > 0
    assert silverpep.run("version").protocol == 1


def test_each_prefix_has_its_own_witness():
    table = silverpep.rate("optista", n=4, prefixes=True, iterate="best")
    assert table["n"] == [1, 2, 3, 4]
    witness = table[2].witness()
    assert (witness.momentum, witness.horizon, witness.iterate) == ("optista", 4, "best")
    assert witness.simulate()[0].ratio == approx(table[2].rate, rel=1e-5)


def test_steps_of_any_sign_need_the_keyword():
    steps = [-0.5, 0, 1, 1]
    with pytest.raises(ValueError, match=r"any.sign"):
        silverpep.rate(steps, method="gd")
    worst = silverpep.rate(steps, method="gd", any_sign=True)
    assert worst.witness().simulate()[0].ratio == approx(worst.rate, rel=1e-5)


def test_exact_rates():
    assert silverpep.verify_silver(all=True).status == "verified"
    worst = silverpep.rate([Fraction(4, 3), Decimal("0.1"), 1.5], tight=True)
    assert worst.rate_exact == "15/176"
    assert worst.certificate().verify().rate_exact == "15/176"
    assert repr(worst.certificate()) == "<Certificate: rate = 15/176>"


def test_a_search_that_runs_out_of_time_says_so():
    with pytest.warns(silverpep.UnfinishedWarning, match="time_limit"):
        best = silverpep.optimize(n=3, time_limit=1e-9)
    assert (best.status, best.search, best.stopped_early) == ("time_limit", "time_limit", True)
    assert "optimal" not in repr(best)
    assert best.certificate().verify().upper == pytest.approx(best.rate, rel=1e-6)
