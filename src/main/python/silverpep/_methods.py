"""Methods with memory, and series of schedules, as the commands take them."""

import contextlib
import json
import os
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from silverpep import _encoding
from silverpep._encoding import Document


def matrix(rows: Iterable[Iterable[float]]) -> dict[str, Any]:
    """Returns the method x[t+1] = x[t] - sum of H[t][j] g[j] of a lower-triangular matrix H.

    The result is the dict of a method file, which stands wherever a schedule does.
    """
    try:
        table = [[float(entry) for entry in row] for row in rows]
    except TypeError as error:
        raise ValueError("a matrix is a list of rows, each a list of numbers") from error
    return of_tables({"gradients": table})


def of_tables(tables: Mapping[str, Any]) -> dict[str, Any]:
    return of_result({"format": "silverpep-method", "format_version": 1, "matrix": tables})


def of_result(fields: Mapping[str, Any]) -> dict[str, Any]:
    """Returns a copy that holds only lists and dicts."""
    plain: dict[str, Any] = json.loads(Document.of(dict(fields)).text)
    return plain


@contextlib.contextmanager
def series(curves: Mapping[str, Iterable[object]] | None) -> Iterator[dict[str, list[str]]]:
    """Gives the option `series`. The files that it names last until the block ends."""
    if not curves:
        yield {}
        return
    if not isinstance(curves, Mapping):
        raise ValueError('series takes a dict, such as {"mine": ["n3.csv", "n7.csv"]}')
    with tempfile.TemporaryDirectory() as folder:
        words: list[str] = []
        for label, members in curves.items():
            if isinstance(members, str | os.PathLike | Mapping):
                members = [members]
            words += ["--series", str(label)]
            for member in members:
                word = _encoding.argument(member, f"a member of the series {label!r}")
                if isinstance(word, Document):
                    path = os.path.join(folder, f"{len(words)}.json")
                    with open(path, "w", encoding="utf-8") as file:
                        file.write(word.text)
                    word = path
                words.append(word)
        yield {"series": words[1:]}
