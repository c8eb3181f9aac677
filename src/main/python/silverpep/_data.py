"""Hands the samples of a simulation to `pep` as a CSV file."""

import contextlib
import csv
import os
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Set
from fractions import Fraction
from pathlib import Path
from typing import Any

_FORMS = "data must be a path, a DataFrame, a matrix, or a pair (A, b) of a matrix and a vector"


@contextlib.contextmanager
def as_file(options: Mapping[str, Any]) -> Iterator[Mapping[str, Any]]:
    """Lends the keywords of `simulate`, with a file in place of data in memory."""
    data, target = options.get("data"), options.get("target")
    if _is_pair(data):
        if target is not None:
            raise ValueError("data is a pair (A, b), whose b is the target; leave out target")
        assert data is not None
        data, target = data
    if data is None or isinstance(data, str | os.PathLike):
        if _is_array(target):
            raise ValueError("target is an array, so data must be a matrix or a DataFrame")
        yield options
        return
    flags = dict(options)
    with tempfile.TemporaryDirectory(prefix="silverpep-") as scratch:
        flags["data"] = file = Path(scratch, "data.csv")
        # A header of numbers, which pandas gives by default, would be read as a sample.
        columns = list(getattr(data, "columns", ()))
        names = [str(name) for name in columns] if any(isinstance(c, str) for c in columns) else []
        if _is_array(target):
            rows = _beside(data, target)
            # Every column of A is a feature, unless it has a name by which it may be an id.
            if not names:
                flags["ignore"] = ["none", *_listed(flags.get("ignore"))]
                names = [f"x{k}" for k in range(1, len(rows[0]))]
            flags["target"] = "target"
            while flags["target"] in names:
                flags["target"] += "_"
            _write(file, [[*names, flags["target"]], *rows])
        elif hasattr(data, "to_csv"):
            data.to_csv(file, index=False, header=bool(names))
        else:
            _write(file, _rows(data))
        yield flags


def _is_array(value: object) -> bool:
    return (
        isinstance(value, Iterable)
        and not isinstance(value, str | bytes | Mapping | Set)
        and getattr(value, "ndim", 1) != 0
    )


def _is_pair(data: Any) -> bool:
    """Tells (A, b) from a matrix of two rows, whose first item holds numbers and not rows."""
    if not isinstance(data, tuple | list) or len(data) != 2 or not all(map(_is_array, data)):
        return False
    first = data[0]
    return bool(first.ndim > 1) if hasattr(first, "ndim") else any(map(_is_array, first))


def _listed(ignored: Any) -> list[object]:
    return [] if ignored is None else list(ignored) if _is_array(ignored) else [ignored]


def _items(array: Any) -> list[Any]:
    for plainer in ("toarray", "to_numpy", "tolist"):  # Of SciPy's sparse arrays, pandas and NumPy.
        if hasattr(array, plainer):
            array = getattr(array, plainer)()
    if not _is_array(array):
        raise ValueError(_FORMS)
    return list(array)


def _rows(matrix: Any) -> list[list[Any]]:
    rows = [_items(row) for row in _items(matrix)]
    if not rows:
        raise ValueError("data has no rows")
    for k, row in enumerate(rows):
        if len(row) != len(rows[0]):
            raise ValueError(f"row {k} of data has {len(row)} values, and row 0 has {len(rows[0])}")
        if row and _is_array(row[0]):
            raise ValueError(_FORMS)
    return rows


def _beside(matrix: Any, target: Any) -> list[list[Any]]:
    """Returns each sample with its target at the end. They are matched by position."""
    rows = _rows(matrix)
    values = [_items(value) if _is_array(value) else [value] for value in _items(target)]
    if any(len(value) != 1 for value in values):
        raise ValueError("the target has several columns; give one value for each row of data")
    if len(values) != len(rows):
        raise ValueError(f"the target has {len(values)} values, but data has {len(rows)} rows")
    return [row + value for row, value in zip(rows, values, strict=True)]


def _write(file: Path, rows: list[list[Any]]) -> None:
    with file.open("w", newline="", encoding="utf-8") as out:
        csv.writer(out).writerows(map(_cell, row) for row in rows)


def _cell(value: object) -> object:
    if hasattr(value, "item"):
        value = value.item()
    if isinstance(value, bool):
        return int(value)
    return float(value) if isinstance(value, Fraction) else value
