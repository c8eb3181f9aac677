"""Writes Python's values as the members of a request."""

import json
import math
import numbers
import os
import reprlib
from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

Schedule = str | os.PathLike[str] | Iterable[Any]
"""A name or any other text that `pep` takes, a path, or the steps."""


@dataclass(frozen=True)
class Document:
    """The text of a JSON object, which travels inside the request in place of a file."""

    text: str

    @staticmethod
    def of(content: Mapping[str, Any]) -> "Document":
        return Document(json.dumps(content, allow_nan=False, separators=(",", ":"), default=_plain))


def _plain(value: Any) -> object:
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, Mapping):
        return dict(value)
    raise ValueError(f"{reprlib.repr(value)} cannot be written as JSON")


def request(
    command: str,
    arguments: Sequence[object],
    options: Mapping[str, object],
    each: Sequence[object] | None,
    text: bool,
) -> str:
    flags = ",".join(
        f"{json.dumps(name.rstrip('_'))}:{_json(option(value, name))}"
        for name, value in options.items()
    )
    members = f'"command":{json.dumps(command)},"text":{json.dumps(text)},"options":{{{flags}}}'
    members += f',"arguments":{array(arguments)}'
    return members if each is None else f'{members},"each":{array(each)}'


def array(values: Sequence[object]) -> str:
    return f"[{','.join(map(_json, values))}]"


def _json(value: object) -> str:
    if isinstance(value, Document):
        return value.text.replace("\n", " ")  # In JSON a line break is never part of a string.
    return json.dumps(value)


def argument(value: object, name: str = "the schedule") -> str | Document:
    """Returns a positional argument. It shares nothing with a value that the caller can change."""
    if isinstance(value, str | Document):
        return value
    if isinstance(value, os.PathLike):
        return _path(value)
    if isinstance(value, Mapping):
        if type(value).__module__.startswith("silverpep."):
            raise ValueError(f"{name} is a result; give its .steps")
        return Document.of(value)
    if isinstance(value, numbers.Real):
        value = [value]
    if isinstance(value, Set):
        raise ValueError(f"{name} is a set, which has no order; give a list")
    steps = [_step(step, f"step {t} of {name}") for t, step in enumerate(_items(value, name), 1)]
    if not steps:
        raise ValueError(f"{name} is empty; give at least one step")
    return ",".join(steps)


def _path(value: os.PathLike[Any]) -> str:
    # A bare name could also be that of a built-in schedule.
    path = os.fsdecode(value)
    return path if os.path.isabs(path) else os.path.join(os.curdir, path)


def _items(value: Any, name: str) -> Iterable[object]:
    if getattr(value, "ndim", 1) != 1:
        raise ValueError(f"{name} has the shape {tuple(value.shape)}; give one row or column of it")
    if isinstance(value, bytes | bytearray) or not isinstance(value, Iterable):
        raise ValueError(f"{name} is {reprlib.repr(value)}; give a list, an array, text or a path")
    items: Iterable[object] = value.tolist() if hasattr(value, "tolist") else value
    return items


def _step(value: object, name: str) -> str:
    word = _word(value, name)
    if isinstance(value, Fraction | Decimal):
        word = str(value)  # An exact rate is that of the number itself, not of its float.
    if word.lstrip("-").isdigit():
        return f"{word}.0"  # 1,5 could be meant as one number, with a decimal comma.
    if isinstance(value, str) and (("," in word and "(" not in word) or not word.strip()):
        raise ValueError(f"{name} is {word!r}, but must be one number or expression")
    return word


def _word(value: object, name: str) -> str:
    if type(value) is not float:
        if isinstance(value, str):
            return value
        if isinstance(value, bool) or not isinstance(value, numbers.Real | Decimal):
            raise ValueError(f"{name} is {reprlib.repr(value)}, but must be a real number")
        if isinstance(value, numbers.Integral):
            return str(int(value))
    number = float(value)
    if not math.isfinite(number):
        raise ValueError(f"{name} is {number}, but must be a finite number")
    return repr(number)


def option(value: Any, name: str) -> bool | str | list[str] | Document | None:
    """Returns the value of a keyword. It shares nothing with a value that the caller can change."""
    if value is None or isinstance(value, bool | str | Document):
        return value
    if isinstance(value, os.PathLike):
        return _path(value)
    if isinstance(value, Mapping):
        return [f"{key}={_axis(values, f'{name} {key}')}" for key, values in value.items()]
    if getattr(value, "ndim", None) == 0:
        return option(float(value) if value.dtype.kind == "f" else value.item(), name)
    if isinstance(value, Iterable):
        return [_word(item, f"an item of {name}") for item in _items(value, name)]
    return _word(value, name)


def _axis(values: object, name: str) -> str:
    if isinstance(values, slice):
        ends = (values.start, values.stop, *(() if values.step is None else (values.step,)))
        return ":".join(_word(end, f"an end of {name}") for end in ends)
    if isinstance(values, str) or not isinstance(values, Iterable):
        return _word(values, name)
    return ",".join(_word(item, f"a value of {name}") for item in _items(values, name))
