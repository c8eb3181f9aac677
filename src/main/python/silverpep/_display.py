"""Results as HTML, for notebooks."""

import html
from collections.abc import Mapping, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal
from typing import Any

_DIGITS = 10
_MOST_ROWS = 60
_UPPER_BOUNDS = ("rate", "upper", "bound", "guarantee", "proved_upper")
_MAIN = ("schedule", "n", "rate", "lower", "upper", "ratio", "guarantee", "status")


def preformatted(text: str) -> str:
    return f"<pre>{html.escape(text)}</pre>"


def cell(name: str, value: object) -> str:
    """Returns a value as text. Upper bounds round up, and lower bounds down."""
    if isinstance(value, float):
        rounding = ROUND_CEILING if name in _UPPER_BOUNDS else ROUND_HALF_EVEN
        context = Context(_DIGITS, ROUND_FLOOR if name == "lower" else rounding)
        return f"{float(context.plus(Decimal(repr(value)))):.{_DIGITS}g}"
    if isinstance(value, list):
        return "; ".join(map(str, value))
    return "" if value is None else str(value)


def worst_case(fields: Mapping[str, Any]) -> str:
    """Returns the main fields of a rate. Its other plain fields are its setting."""
    text = {name: cell(name, value) for name, value in fields.items()}
    setting = [
        f"{name}={text[name]}"
        for name, value in fields.items()
        if name not in (*_MAIN, "bound") and isinstance(value, str | int | float)
    ]
    lines = [
        ["schedule", text["schedule"]],
        ["n", text["n"]],
        ["setting", ", ".join(setting)],
        ["rate", text["rate"]],
        ["bracket", f"[{text['lower']}, {text['upper']}]"],
        *([["bound", text["bound"]]] if text["bound"] != text["rate"] else []),
        ["status", text["status"]],
    ]
    ends = [f"{end} {how}" for end, how in (fields.get("evidence") or {}).items() if how]
    lines.append(["evidence", ", ".join(ends) or "computed numerically"])
    return aligned([*lines, *(["note", note] for note in fields.get("notes") or ())])


def grid(rows: Sequence[Mapping[str, Any]]) -> list[list[str]]:
    """Returns the header and the rows to show: the main columns, and others that vary."""
    half = _MOST_ROWS // 2
    shown = list(rows) if len(rows) <= _MOST_ROWS else [*rows[:half], {}, *rows[-half:]]
    names = [
        name
        for name in dict.fromkeys(name for row in shown for name in row)
        if name in _MAIN or _tells(name, rows)
    ]
    return [names, *([cell(n, row.get(n)) if row else "…" for n in names] for row in shown)]


def _tells(name: str, rows: Sequence[Mapping[str, Any]]) -> bool:
    values = [row.get(name) for row in rows]
    if name in ("note", "notes"):
        return any(values)
    if name == "point" or (name == "bound" and values == [row.get("rate") for row in rows]):
        return False
    flat = not any(isinstance(value, list | dict) for value in values)
    return flat and any(value != values[0] for value in values)


def aligned(cells: list[list[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)


def table(cells: list[list[str]]) -> str:
    def line(tag: str, row: list[str]) -> str:
        left = 'style="text-align:left"'
        return f"<tr>{''.join(f'<{tag} {left}>{html.escape(text)}</{tag}>' for text in row)}</tr>"

    body = "".join(line("td", row) for row in cells[1:])
    return f"<table><thead>{line('th', cells[0])}</thead><tbody>{body}</tbody></table>"
