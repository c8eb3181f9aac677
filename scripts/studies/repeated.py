"""Short schedules that are repeated for ever, with an h."""

from __future__ import annotations

import math
from typing import Any

from matplotlib.figure import Figure

from .shared import (
    BLUE,
    GREEN,
    ORANGE,
    Page,
    Pep,
    listed,
    number,
    panels,
    require,
    rounded_up,
    table,
)

KAPPAS = [1000]
LENGTHS = [2, 4]
SHOWN = 1000  # the condition number of the figure
TOLERANCE = 1e-4
STEPS = 2000

Row = dict[str, Any]


def cell(row: Row, field: str) -> str:
    status = "" if row["status"] == "optimal" else f" (`{row['status']}`)"
    return rounded_up(row[field], 5) + status


def real_run(steps: list[float]) -> list[float]:
    """Returns |x - x*|^2 after each period, for f = (u^2 + v^2/kappa)/2 and h = max(0, u)/10."""
    u, v = math.sqrt(0.75), 0.5
    distances = []
    for _ in range(STEPS // len(steps)):
        for step in steps:
            u, v = u - step * u, v - step * v / SHOWN
            u -= min(max(u, 0), step / 10)
        distances.append(u * u + v * v)
    return distances


def draw(rows: list[Row]) -> Figure:
    figure, (axes,) = panels(1, 1, 4.2, share=False)
    for row, colour in zip(rows, (ORANGE, GREEN, BLUE), strict=False):
        run = real_run(row["steps"])
        periods = range(1, len(run) + 1)
        bound = [row["constant"] * row["factor"] ** k for k in periods]
        require(all(x <= y for x, y in zip(run, bound, strict=True)), "the bound covers a real run")
        ends = [k * row["n"] for k in periods]
        name = "steps of 1" if row["n"] == 1 else f"silver-sc, $n$ = {row['n']}"
        axes.plot(ends, bound, color=colour, label=f"{name}: bound")
        axes.plot(ends, run, "--", color=colour, linewidth=1, label="a real run")
    axes.set(title=rf"proximal GD, $\kappa$ = {SHOWN}", yscale="log", xlabel="steps")
    axes.set_ylabel(r"$\|x-x^*\|^2\,/\,R^2$ at the ends of the periods")
    axes.legend(loc="lower left")
    return figure


def run(pep: Pep) -> Page:
    flags = f"--tol {TOLERANCE} --threads 1"
    lines = []
    shown: list[Row] = []
    for kappa in KAPPAS:
        rows = pep.json(f"contraction 1 silver-sc -n {listed(LENGTHS)} --kappa {kappa} {flags}")
        shown = rows if kappa == SHOWN else shown
        for row in rows[1:]:
            plain = math.prod(1 - step / kappa for step in row["steps"]) ** 2
            require(
                row["factor"] is not None and 1 <= row["factor"] / plain <= 1 + TOLERANCE,
                f"silver-sc {row['n']} at kappa = {kappa} contracts as plain GD does",
            )
            once = cell(row, "factor"), number(plain), cell(row, "constant"), cell(row, "per_step")
            lines.append([kappa, row["n"], *once])

    markdown = f"""\
# Repeated schedules

**In the cases below, proximal `silver-sc` contracts at plain GD's rate when it is repeated.** The
h costs only a constant. That this holds for every κ and every n = 2^k is a conjecture.

![Bounds and real runs of repeated schedules](repeated.svg)

After k periods, ‖x − x\\*‖² is at most the constant times the factor to the power k, times R². Each
factor is computed numerically, to a relative {TOLERANCE}. The column "plain GD" is the factor of the quadratic with
curvature μ, which is a real function, so each factor is tight.

{table(["κ", "n", "factor", "plain GD", "constant", "per step"], lines)}

The real runs are on f = (u² + v²/κ)/2 and h = max(0, u)/10, from (√3/2, 1/2). They soon decay at the
bound's own rate, and lie below it by a constant.

## Run it

```sh
pep contraction constant silver-sc -n 4 --kappa 1000 --accuracy 1e-6
```

`scripts/export-notebooks repeated` writes this page.
"""
    return Page(markdown, draw(shown))
