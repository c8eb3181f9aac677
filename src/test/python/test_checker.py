"""The independent checker, against pep verify."""

import ast
import copy
import json
import random
import runpy
import subprocess
import sys
from fractions import Fraction
from pathlib import Path
from unittest import mock

import pytest

import silverpep

RESOURCES = Path(__file__).resolve().parents[1] / "resources"
STORED = sorted((RESOURCES / "certificates").glob("*.json"))
RATES = [
    ("silver", {"n": 3}),
    ("1,-0.25,1.5", {"method": "gd", "any_sign": True, "metric": "gradient", "initial": "gap"}),
    ("1.5,1", {"method": "projected", "L": 3, "mu": 1, "R": 2, "metric": "distance"}),
    ("constant", {"n": 17, "initial": "gap", "kappa": 8}),
    ("2,1", {"mu": 1}),
    ("0.5,3", {"class_": "quadratic", "method": "gd", "mu": 1, "metric": "gradient"}),
    ("chebyshev", {"n": 5, "class_": "quadratic", "method": "gd", "kappa": 30, "initial": "gap"}),
    ("fista", {"n": 3, "iterate": "best", "metric": "gradient", "initial": "gap"}),
    ("pogm", {"n": 2, "iterate": "average"}),
    ("1,2", {"class_": "quadratic", "metric": "gradient", "initial": "gap"}),
    ("1,2", {"class_": "quadratic", "mu": 0.25}),
    ("0.5,0,1.5", {"any_sign": True, "mu": 1}),
]


@pytest.fixture(scope="module")
def checker(folder):
    silverpep.checker(output=folder / "check.py")
    return folder / "check.py"


def ours(checker, file):
    with mock.patch.object(sys, "argv", ["check.py", str(file)]):
        try:
            runpy.run_path(str(checker), run_name="__main__")
        except SystemExit as stop:
            return stop.code
    return 0


def java(file):
    try:
        silverpep.verify(file)
    except silverpep.ProofError:
        return 1
    except ValueError:
        return 2
    return 0


def places(value):
    for key, item in value.items() if isinstance(value, dict) else enumerate(value):
        yield value, key
        if isinstance(item, dict | list):
            yield from places(item)


def damaged(certificate, rng):
    """Changes one place of a certificate. Only pep verify checks a question, so that goes."""
    file = copy.deepcopy(certificate)
    file.pop("question", None)
    # Neither proof rests on these.
    unused = [file.get("model", {}).get("points"), file.get("model", {}).get("relaxations")]
    # Only pep verify refuses a period for what the proof does not use, such as a repeated name.
    unused += [parent for parent, _ in places(file.get("model", {}).get("period", {}))]
    parent, key = rng.choice([p for p in places(file) if not any(p[0] is u for u in unused)])
    value, how = parent[key], rng.random()
    if how < 0.15:
        del parent[key]
    elif isinstance(value, bool):
        parent[key] = not value
    elif isinstance(value, int | float):
        near = value * (1 + rng.choice([-1, 1]) * 10 ** -rng.uniform(1, 13))
        parent[key] = rng.choice([near, near, near, -value, value + 1, 0, 2 * value])
    elif isinstance(value, str) and value[-1:].isdigit() and "/" in value:
        parent[key] = str(Fraction(value) * (1 + Fraction(1, 10 ** rng.randint(1, 20))))
    elif isinstance(value, str):
        parent[key] = rng.choice(["gap", "distance", "gradient", "gd", "proximal", "*", "f", ""])
    elif isinstance(value, list) and value:
        value.append(rng.choice(value))
    elif isinstance(value, dict):
        value[rng.choice(["f(1,0)", "f(0,*)", "h(0,1)", "h(1,0)", "f(9,9)", "extra"])] = 1e-12
    return file


def test_it_is_short_and_needs_only_the_standard_library(checker):
    source = checker.read_text()
    assert source == silverpep.checker()
    assert 300 <= len(source.splitlines()) <= 400
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import | ast.ImportFrom):
            name = getattr(node, "module", None) or node.names[0].name
            assert name.partition(".")[0] in sys.stdlib_module_names


@pytest.mark.parametrize("file", STORED, ids=lambda file: file.name)
def test_stored_certificates(checker, file):
    covered = json.loads(file.read_text()).get("kind") in (
        None,
        "polynomial",
        "model",
        "contraction",
    )
    assert ours(checker, file) == (java(file) if covered else 2)


def test_silver_31_in_a_process_of_its_own(checker, tmp_path):
    silverpep.rate("silver", n=31, certificate=tmp_path / "c.json")
    run = subprocess.run(
        [sys.executable, "-I", "-S", checker, tmp_path / "c.json"], capture_output=True, text=True
    )
    assert (run.returncode, run.stderr) == (0, "")
    assert "at most 0.00308595" in run.stdout


def agree_on_damage(checker, file, seed):
    assert (ours(checker, file), java(file)) == (0, 0)
    certificate, rng, statuses = json.loads(file.read_text()), random.Random(seed), set()
    for _ in range(40):
        file.write_text(json.dumps(damaged(certificate, rng)))
        status = java(file)
        assert ours(checker, file) == status, file.read_text()
        statuses.add(status)
    assert statuses - {0}


@pytest.mark.parametrize("seed", range(len(RATES)))
def test_damaged_rates(checker, tmp_path, seed):
    schedule, options = RATES[seed]
    silverpep.rate(schedule, certificate=tmp_path / "c.json", **options)
    agree_on_damage(checker, tmp_path / "c.json", seed)


@pytest.mark.parametrize("seed", range(3))
def test_damaged_models(checker, tmp_path, seed):
    file = tmp_path / "c.json"
    if seed:
        file.write_bytes((RESOURCES / "certificates" / "version-2-model.json").read_bytes())
    else:
        silverpep.solve(RESOURCES / "models" / "v1.json", certificate=file)
    agree_on_damage(checker, file, seed)


def hostile():
    schedule = (RESOURCES / "certificates" / "version-1.json").read_text()
    model = json.loads((RESOURCES / "certificates" / "version-2-model.json").read_text())

    def changed(base, **fields):
        return json.dumps(base | fields)

    yield from ["", "[]", "null", "[" * 100_000, schedule[:200], schedule + schedule, "\0\xff"]
    for upper in "NaN", "Infinity", "1e999999999", "1e-999999999", "true", '"1"', "9" * 100_000:
        yield schedule.replace('"upper": ', f'"upper": {upper}, "rate": ').replace('"rate"', '"x"')
        yield changed(json.loads(schedule), upper="@").replace('"@"', upper)
    yield schedule.replace('"upper"', '"upper": 9, "upper"')
    yield changed(json.loads(schedule), steps=[1.5] * 100_000)
    yield changed(json.loads(schedule), steps=[1e-290] * 1000 + [0], mu=1e-290)
    for weight in "1e999999999", "1/0", "9" * 1_000_000:
        yield changed(model, multipliers={"initial": weight})
    yield changed(model, model=model["model"] | {"vectors": 10**9})
    chain = [[[0.1, k]] for k in range(9, 20_000)]
    rows = [{"name": "far", "products": [[1, 19_999, 19_999]]}]
    far = model["model"] | {"sums": model["model"]["sums"] + chain, "rows": rows}
    yield changed(model, model=far, equations=["far"])


def test_hostile_files_are_refused_by_both(checker, tmp_path):
    for text in hostile():
        (tmp_path / "c.json").write_text(text, encoding="latin-1")
        assert (ours(checker, tmp_path / "c.json"), java(tmp_path / "c.json")) == (2, 2), text[:300]
    assert ours(checker, tmp_path / "absent.json") == 2


def test_a_description_is_never_part_of_the_claim(checker, tmp_path, capsys):
    model = json.loads((RESOURCES / "models" / "v1.json").read_text()) | {"description": "FISTA"}
    file, latex = tmp_path / "c.json", tmp_path / "proof.tex"
    silverpep.solve(model, certificate=file, proof_latex=latex)
    file.write_text(json.dumps(json.loads(file.read_text()) | {"model": model}))
    assert (ours(checker, file), java(file)) == (0, 0)
    assert "FISTA" not in capsys.readouterr().out + silverpep.verify(file).claim
    assert "not checked" in latex.read_text().partition("FISTA")[0]


@pytest.mark.parametrize("seed", range(2))
def test_damaged_periods(checker, tmp_path, seed, capsys):
    file = tmp_path / "c.json"
    silverpep.contraction([1.5, 2.5], mu=0.25 * seed, tol=1e-4, certificate=file)
    stated = json.loads(file.read_text())
    del stated["question"], stated["memory"]
    file.write_text(json.dumps(stated))
    agree_on_damage(checker, file, seed)
    assert "for every k >= 1" in capsys.readouterr().out


def test_an_initial_condition_counts_in_the_first_period_only(checker, tmp_path):
    """x+ = 2x keeps |x|^2 from growing only if x = 0 is known in every period."""
    none = {"equations": [], "multipliers": {}, "null_directions": []}
    model = {
        "format": "silverpep-model",
        "format_version": 2,
        "vectors": 1,
        "sums": [[[2, 0]]],
        "rows": [{"name": "start", "products": [[1, 0, 0]]}],
        "metrics": [{"products": [[1, 1, 1]]}],
        "period": {"before": {"vectors": [0]}, "after": {"vectors": [1]}, "initial": []},
    }
    used = none | {"multipliers": {"start": 5}}
    certificate = {
        "format": "silverpep-certificate",
        "format_version": 4,
        "kind": "contraction",
        "description": "",
        "factor": 1,
        "upper": 4,
        "fractions": {},
        "lyapunov": [[1, 0, 0]],
        "start": used,
        "decrease": used,
        "domination": none,
        "model": model,
    }
    file = tmp_path / "c.json"
    for initial, status in ([], 0), (["start"], 1):
        model["period"]["initial"] = initial
        file.write_text(json.dumps(certificate))
        assert (ours(checker, file), java(file)) == (status, status)
