"""The commands' JSON, as objects."""

import copy
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeVar, overload

from silverpep import _display

if TYPE_CHECKING:
    import pandas

_BOUNDS = ("rate", "lower", "upper", "bound")


class Result(Mapping[str, Any]):
    """One JSON object. Its fields are items, and attributes too: `class_` stands for `class`.

    JSON has no infinity, so a bound can be null. As an item that is None. As an attribute it is
    infinite, or NaN where nothing was solved.
    """

    def __init__(self, fields: Mapping[str, Any], text: str | None = None) -> None:
        self._fields = fields
        self._text = text

    def __getitem__(self, name: str) -> Any:
        return self._fields[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._fields)

    def __len__(self) -> int:
        return len(self._fields)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        key = name.rstrip("_")
        if key not in self._fields:
            raise AttributeError(f"the result has no field {key!r}; it has {', '.join(self)}")
        return self._value(key)

    def _value(self, name: str) -> Any:
        value = self._fields[name]
        if value is not None or name not in _BOUNDS:
            return value
        status = self._fields.get("status")
        if name == "rate" and status != "unbounded" and self._fields.get("lower", 0) is None:
            return math.nan  # No feasible point is known.
        if status in ("time_limit", "inaccurate"):
            return -math.inf if name == "lower" else math.inf
        return math.inf if status == "unbounded" else math.nan

    def __dir__(self) -> Iterable[str]:
        return [*super().__dir__(), *self._fields]

    def to_dict(self) -> dict[str, Any]:
        """Returns a copy of the JSON object."""
        return copy.deepcopy(dict(self._fields))

    def __repr__(self) -> str:
        if self._text:
            return self._text.rstrip("\n")
        flat = [k for k, v in self.items() if k == "notes" or not isinstance(v, list | dict)]
        cells = [[name, _display.cell(name, self[name])] for name in flat]
        return _display.aligned([pair for pair in cells if pair[1]])

    def _repr_html_(self) -> str:
        return _display.preformatted(repr(self))


Row = TypeVar("Row", bound=Result, covariant=True)


class Table(Sequence[Row]):
    """Results in order. `table[0]` is a row, and `table["rate"]` a column."""

    def __init__(self, rows: Iterable[Row], text: str | None = None) -> None:
        self._rows = list(rows)
        self._text = text

    @overload
    def __getitem__(self, index: int) -> Row: ...
    @overload
    def __getitem__(self, index: slice) -> "Table[Row]": ...
    @overload
    def __getitem__(self, index: str) -> list[Any]: ...
    def __getitem__(self, index: int | slice | str) -> "Row | Table[Row] | list[Any]":
        if isinstance(index, str):
            if self._rows and not any(index in row for row in self._rows):
                raise KeyError(f"the table has no column {index!r}; it has {self.columns}")
            return [row._value(index) if index in row else None for row in self._rows]
        return Table(self._rows[index]) if isinstance(index, slice) else self._rows[index]

    def __len__(self) -> int:
        return len(self._rows)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Table | list) and self._rows == list(other)

    @property
    def columns(self) -> list[str]:
        return list(dict.fromkeys(name for row in self._rows for name in row))

    def to_pandas(self) -> "pandas.DataFrame":
        """Returns every field of every row, at full precision."""
        try:
            import pandas
        except ImportError as error:
            raise ImportError("to_pandas needs pandas; run pip install pandas") from error
        return pandas.DataFrame({name: self[name] for name in self.columns})

    def _grid(self) -> list[list[str]]:
        names = self.columns
        return _display.grid([{k: row._value(k) for k in names if k in row} for row in self._rows])

    def __repr__(self) -> str:
        return _display.aligned(self._grid()) or "(no rows)"

    def __str__(self) -> str:
        """Returns what the command prints, in the `format` that was asked for."""
        return self._text.rstrip("\n") if self._text else repr(self)

    def _repr_html_(self) -> str:
        return _display.table(self._grid())


class Steps(list[float]):
    """The steps of a schedule, in units of 1/L. `result` is the JSON of `pep schedule`."""

    def __init__(self, result: Result) -> None:
        super().__init__(result["steps"])
        self.result = result

    @property
    def steps(self) -> list[float]:
        return list(self)

    @property
    def n(self) -> int:
        return len(self)
