"""How silver, constant and Chebyshev steps bear a wrong L."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from matplotlib.figure import Figure

from .shared import (
    COLOURS,
    GREY,
    Page,
    Pep,
    Rate,
    listed,
    number,
    panels,
    require,
    statuses,
    table,
)

N = 15
# For each length, the hundredths above c = 1 within which silver loses its lead.
REACH = {3: 40, 7: 15, 15: 8, 31: 3}
FACTORS = sorted({*(k / 10 for k in range(5, 21)), 0.95, 0.99, 1.01, 1.02, 1.05, 1.85, 1.95})
SHOWN = [0.5, 0.9, 1, 1.01, 1.05, 1.1, 1.2, 1.5]
SMOOTH = "--method proximal"
QUADRATIC = "--method gd --class quadratic"
CLASSES = {SMOOTH: "proximal GD, smooth convex $f$", QUADRATIC: "plain GD, quadratic $f$"}
NAMES = {"silver": "silver", "constant": "constant", "chebyshev": "Chebyshev"}

Curve = dict[float, Rate]
Curves = dict[tuple[str, str], Curve]


def sweep(pep: Pep, schedule: str, n: int, flags: str, factors: Iterable[float]) -> Curve:
    rows: list[dict[str, Any]] = pep.json(
        f"sweep c*{schedule} -n {n} {flags} --param c={listed(factors)}"
    )
    return {row["c"]: Rate.of({**row, "schedule": schedule, "n": n}) for row in rows}


def draw(curves: Curves) -> Figure:
    figure, sides = panels(1, 2, 3.8, share=True)
    for axes, (flags, title) in zip(sides, CLASSES.items(), strict=True):
        for schedule, name in NAMES.items():
            rates = [rate.upper for rate in curves[flags, schedule].values()]
            if min(rates) < 10:
                axes.plot(FACTORS, rates, ".-", color=COLOURS[schedule], label=name)
        axes.axvline(1, color=GREY, linewidth=0.8, linestyle=":")
        axes.set(title=f"{title}, $n$ = {N}", yscale="log", ylim=(3e-4, 10))
        axes.set_xlabel("$c$ = true $L$ / assumed $L$")
        axes.legend(loc="upper left")
    sides[0].set_ylabel(r"worst case of $(F(x_n)-F^*)\,/\,LR^2$")
    return figure


def lead(silver: Curve, constant: Curve) -> float:
    """The last c before silver's bracket stops lying below that of the constant step."""
    behind = [c for c in silver if silver[c].upper >= constant[c].lower]
    require(bool(behind) and min(behind) > 1, "silver leads at c = 1, and not for long")
    return max(c for c in silver if c < min(behind))


def run(pep: Pep) -> Page:
    curves = {(f, s): sweep(pep, s, N, f, FACTORS) for f in CLASSES for s in NAMES}
    solves = [rate for curve in curves.values() for rate in curve.values()]
    room, ends = [], []
    for n, reach in REACH.items():
        grid = [round(1 + k / 100, 2) for k in range(reach + 1)]
        fast, slow = (sweep(pep, s, n, SMOOTH, grid) for s in ("silver", "constant"))
        solves += [*fast.values(), *slow.values()]
        ends.append(lead(fast, slow))
        best = min((rate.upper, c) for c, rate in fast.items())[1]
        room.append([n, fast[1].cell(4), f"{best:.2f}", fast[best].cell(4), f"{ends[-1]:.2f}"])
    silver, constant, chebyshev = (curves[SMOOTH, s] for s in NAMES)
    polynomial = curves[QUADRATIC, "chebyshev"]
    short = [c for c in FACTORS if c <= 1]
    for curve in (silver, constant):
        require(
            all(abs(c * curve[c].upper / curve[1].upper - 1) < 1e-6 for c in short),
            "shorter steps cost the factor 1/c",
        )
    require(
        all(constant[c].upper < constant[1].lower for c in FACTORS if 1 < c <= 1.5),
        "the constant step gains up to c = 1.5",
    )
    require(constant[2].lower > 0.499, "the constant step gains nothing at c = 2")
    require(all(rate.lower > 10 for rate in chebyshev.values()), "Chebyshev fails on smooth f")
    for s in ("silver", "constant"):
        other = curves[QUADRATIC, s]
        require(
            polynomial[1].upper < other[1].lower and polynomial[1.01].lower > other[1.01].upper,
            "on quadratics Chebyshev is the best at c = 1 and the worst at c = 1.01",
        )
    require(ends == sorted(ends, reverse=True), "silver's room does not grow with n")

    def rows(flags: str) -> str:
        cells = [[c, *(curves[flags, s][c].cell(4) for s in NAMES)] for c in SHOWN]
        return table(["c", *NAMES.values()], cells)

    def loss(curve: Curve, c: float) -> str:
        return number(curve[c].upper / curve[1].upper, 3)

    markdown = f"""\
# A wrong L

Steps that were made for an assumed L are the schedule times c, the true L over the assumed one.
**For silver, overestimating L is cheap, and underestimating it is not.** At n = {N}, c = 0.9
multiplies its worst case by {loss(silver, 0.9)}, and c = 1.1 by {loss(silver, 1.1)}.
So use it with an upper bound on L.

![The worst case against c, for smooth and for quadratic functions](wrong-l.svg)

Each rate is for F(xn) − F\\* in units of the true L R², computed numerically, with μ = 0.

## Proximal GD on smooth convex functions

{rows(SMOOTH)}

At each c from 0.5 to 1 on the grid, the rates of silver and of the constant step are 1/c times
those at c = 1. The constant step of 1/L has room to spare: it still gains at c = 1.5, and at c = 2
it is no better than staying at x0. Chebyshev's steps, in Leja order, have no useful guarantee in
this class at any c on the grid, and lie above the figure.

Silver has a little room above c = 1, which shrinks as n grows. On a grid of spacing 0.01 from 1,
the table gives its best c, and the c up to which it beats the constant step at the same c.

{table(["n", "silver at c = 1", "best c", "its rate", "ahead up to c"], room)}

## Plain GD on quadratics

{rows(QUADRATIC)}

Chebyshev's steps are made for this class, and are the best of the three at c = 1.
At c = 1.01 they are the worst: their rate is {loss(polynomial, 1.01)} times as large.
Their polynomial is as small as can be up to the assumed L, and grows fast
beyond it.

## Run it

```sh
pep rate '1.1*silver' -n 15 --plot worst.svg
pep sweep 'c*silver' -n 15 --param c=0.5:1.2:0.01 --plot wrong.svg
pep compare 'c*silver' 'c*constant' --param c=0.9,1,1.1 -n 7,15
```

{statuses(solves)} `scripts/export-notebooks wrong-l` writes this page.
"""
    return Page(markdown, draw(curves))
