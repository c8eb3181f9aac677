"""What the studies share: running pep, checking claims, and the look of tables and figures."""

from __future__ import annotations

import hashlib
import io
import json
import math
import os
import shlex
import subprocess
import tempfile
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING, Context, Decimal
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure

LAUNCHER = Path(__file__).resolve().parent.parent / "pep"
RHO = 1 + math.sqrt(2)
INACCURATE = 3  # pep's exit status for a wide bracket, which it still prints

# Okabe and Ito's colours, which colour-blind readers can tell apart.
BLUE, ORANGE, GREEN, PINK, GREY = "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#555555"
COLOURS = {"silver": BLUE, "constant": ORANGE, "chebyshev": GREEN, "fista": PINK}

matplotlib.rcdefaults()
matplotlib.rcParams.update(
    {
        "svg.hashsalt": "silverpep",
        "figure.constrained_layout.w_pad": 0.1,
        "figure.constrained_layout.h_pad": 0.08,
        "font.size": 10,
        "axes.titlesize": 11,
        "axes.grid": True,
        "axes.spines.top": False,
        "axes.spines.right": False,
        "grid.color": "#e6e6e6",
        "legend.fontsize": 9,
        "legend.frameon": False,
        "lines.markersize": 5,
        "xtick.minor.size": 0,
        "ytick.minor.size": 0,
    }
)


class StudyError(Exception):
    """A run failed, or contradicts the text of its study."""


def require(holds: bool, claim: str) -> None:
    if not holds:
        raise StudyError(f"the runs do not show that {claim}")


@dataclass(frozen=True)
class Rate:
    """A solved worst case: a bracket, its status, and the rest of pep's answer."""

    schedule: str
    n: int
    lower: float
    upper: float
    status: str
    fields: dict[str, Any]

    @staticmethod
    def of(row: dict[str, Any]) -> Rate:
        if row["lower"] is None or row["upper"] is None:
            raise StudyError(f"{row['schedule']} at n = {row['n']} has no bracket: {row['status']}")
        return Rate(row["schedule"], row["n"], row["lower"], row["upper"], row["status"], row)

    def cell(self, digits: int = 5) -> str:
        if self.status == "optimal":
            return number(self.upper, digits)
        return f"{number(self.lower, digits)} to {number(self.upper, digits)} (`{self.status}`)"

    def brackets(self, value: float) -> bool:
        """Whether the bracket is closed and holds the value, apart from rounding."""
        closed = self.status in ("optimal", "near_optimal")
        return closed and self.lower * (1 - 1e-12) <= value <= self.upper * (1 + 1e-12)

    def overlaps(self, other: Rate) -> bool:
        return self.brackets(other.upper) or other.brackets(self.upper)


class Pep:
    """Runs pep in a scratch directory, where it leaves its certificates and witnesses."""

    def __init__(self, cache: Path | None) -> None:
        self._cache = cache
        self._scratch = tempfile.TemporaryDirectory(prefix="silverpep-")

    def json(self, command: str) -> Any:
        if self._cache is None:
            return json.loads(self._output(command, Path(self._scratch.name)))
        self._cache.mkdir(parents=True, exist_ok=True)
        saved = self._cache / (hashlib.sha256(command.encode()).hexdigest() + ".json")
        if not saved.exists():
            write(saved, self._output(command, self._cache))
        return json.loads(saved.read_text(encoding="utf-8"))

    def rate(self, arguments: str) -> Rate:
        return Rate.of(self.json(f"rate {arguments} --threads 1"))

    def compare(self, arguments: str) -> dict[tuple[str, int], Rate]:
        rates = map(Rate.of, self.json(f"compare {arguments} --threads 1"))
        return {(rate.schedule, rate.n): rate for rate in rates}

    @staticmethod
    def _output(command: str, directory: Path) -> str:
        done = subprocess.run(
            [str(LAUNCHER), *shlex.split(command), "--format", "json"],
            cwd=directory,
            capture_output=True,
            encoding="utf-8",
            check=False,
        )
        if done.returncode not in (0, INACCURATE):
            raise StudyError(
                f"`pep {command}` exited with {done.returncode}: {done.stderr.strip()}"
            )
        return done.stdout


@dataclass(frozen=True)
class Page:
    markdown: str
    figure: Figure

    def svg(self) -> str:
        text = io.StringIO()
        self.figure.savefig(text, format="svg", metadata={"Date": None, "Creator": None})
        return "".join(line.strip() + "\n" for line in text.getvalue().splitlines())


def write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    part = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        part.write_bytes(text.encode("utf-8"))
        part.replace(path)
    finally:
        part.unlink(missing_ok=True)


def silver_bound(n: int) -> float:
    """The paper's bound on the proximal rate of n = 2^k − 1 silver steps."""
    return RHO / (math.sqrt(2) * (4 * RHO ** n.bit_length() - 2))


def number(value: float, digits: int = 5) -> str:
    mantissa, _, exponent = f"{value:#.{digits}g}".partition("e")
    return mantissa.rstrip(".") + (f"e{int(exponent)}" if exponent else "")


def rounded_up(value: float | Decimal, digits: int) -> str:
    """An upper bound that is still one as printed."""
    return number(float(Context(digits, ROUND_CEILING).plus(Decimal(value))), digits)


def listed(values: Iterable[object]) -> str:
    return ",".join(map(str, values))


def table(header: Sequence[str], rows: Iterable[Sequence[object]], labels: int = 0) -> str:
    """A Markdown table whose columns, after the first `labels`, are numbers."""
    rule = "|" + "---|" * labels + "--:|" * (len(header) - labels)
    lines = ["| " + " | ".join(map(str, row)) + " |" for row in (header, *rows)]
    return "\n".join([lines[0], rule, *lines[1:]])


def statuses(rates: Sequence[Rate]) -> str:
    others = sum(rate.status != "optimal" for rate in rates)
    if others:
        return (
            f"**{others} of the {len(rates)} solves did not end `optimal`**; the tables mark them."
        )
    return f"All {len(rates)} solves ended `optimal`, with a bracket within a relative 1e-7."


def panels(rows: int, columns: int, height: float, share: bool) -> tuple[Figure, list[Axes]]:
    figure = Figure(figsize=(9, height), constrained_layout=True)
    figure.subplots(rows, columns, sharey=share)
    return figure, figure.axes


def steps_axis(axes: Axes, lengths: Sequence[int]) -> None:
    """Makes both axes logarithmic, with a tick at each length."""
    axes.set(xscale="log", yscale="log", xlabel="steps $n$")
    axes.set_xticks(lengths, [str(n) for n in lengths])
    axes.minorticks_off()
