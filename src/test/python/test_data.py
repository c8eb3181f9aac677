import shutil

import numpy as np
import pandas as pd
import pytest
from pytest import approx

import silverpep

A = np.array([[1, 0.5], [2, -1], [3, 4.5], [4, 0.25], [5, 2]])  # Its first column counts the rows.
B = np.array([1.5, -2, 0.5, 3, 1])


def lasso(**data):
    return silverpep.simulate("silver", n=3, problem="lasso", **data)[0]


@pytest.mark.parametrize(
    "data",
    [
        {"data": (A, B)},
        {"data": [A.tolist(), B.tolist()]},
        {"data": A, "target": B},
        {"data": A, "target": B.reshape(-1, 1)},
        {"data": (pd.DataFrame(A), pd.Series(B))},
        {"data": pd.DataFrame(A, columns=["dose", "target"]), "target": B, "ignore": "none"},
    ],
)
def test_features_and_targets_apart_are_the_joined_matrix(data):
    joined = lasso(data=np.column_stack([A, B]), target=3, ignore="none")
    run = lasso(**data)
    assert run["L"] == approx(joined["L"])
    assert run.ratio == approx(joined.ratio)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ({"data": (A, B[:3])}, "3 values, but data has 5 rows"),
        ({"data": (A, A)}, "several columns"),
        ({"data": (A, B), "target": 1}, "leave out target"),
        ({"data": "samples.csv", "target": B}, "target is an array"),
        ({"target": B}, "target is an array"),
        ({"data": B, "target": B}, "a matrix"),
        ({"data": [[1, 2], [3]], "target": [1, 2]}, "row 1 of data has 1 values"),
    ],
)
def test_a_refusal_names_its_cause(data, cause):
    with pytest.raises(ValueError, match=cause):
        lasso(**data)


def test_a_folder_that_is_made_again_is_a_new_folder(tmp_path, monkeypatch):
    work = tmp_path / "work"
    for step, remove in (
        (1.5, shutil.rmtree),
        (2.5, lambda f: f.rename(tmp_path / "old")),
        (3, id),
    ):
        work.mkdir()
        monkeypatch.chdir(work)
        (work / "log.csv").write_text(f"epoch,t0,t1\n0,1,1\n1,{step},2\n")
        assert list(silverpep.schedule("log.csv", row="last")) == [step, 2]
        monkeypatch.chdir(tmp_path)
        remove(work)
