"""Methods with memory, series and a misjudged L."""

import numpy as np
import pytest

import silverpep


def test_a_method_stands_for_a_schedule():
    method = silverpep.schedule("optista", n=3)
    assert silverpep.rate(method).rate == pytest.approx(0.0407654957, rel=1e-6)


def test_a_diagonal_matrix_is_a_schedule():
    worst = silverpep.rate(silverpep.matrix(np.diag([1.5, 1.2])))
    assert worst.rate == pytest.approx(silverpep.rate([1.5, 1.2], method="gd").rate, rel=1e-6)
    assert worst.certificate().verify().verified


def test_a_series_takes_steps_and_methods():
    table = silverpep.compare(
        series={"a": [[1.5], silverpep.schedule("fista", n=3)], "b": [[1, 1]]}
    )
    assert [(row.schedule, row.n) for row in table] == [("a", 1), ("a", 3), ("b", 2)]
    assert table[1].certificate().verify().verified


def test_a_pair_is_a_range_of_factors():
    assert silverpep.rate([1.0], misjudged=(0.5, 1.2)).worst_factor == 0.5
