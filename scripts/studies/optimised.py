"""Optimised proximal schedules against silver, OBS-F and FISTA."""

from __future__ import annotations

from matplotlib.figure import Figure

from .shared import (
    BLUE,
    GREEN,
    ORANGE,
    PINK,
    Page,
    Pep,
    Rate,
    listed,
    panels,
    require,
    rounded_up,
    statuses,
    steps_axis,
    table,
)

LENGTHS = [*range(1, 17), 31]
SILVER = [1, 3, 7, 15, 31]
LOOKS = {"best-known": (GREEN, "D"), "obs-f": (ORANGE, "s"), "silver": (BLUE, "o"), "fista": (PINK, "^")}
SHOWN = 15

Rates = dict[tuple[str, int], Rate]


def draw(rates: Rates) -> Figure:
    figure, (ratios, steps) = panels(1, 2, 3.8, share=False)
    for name, (colour, marker) in LOOKS.items():
        lengths = [n for n in LENGTHS if (name, n) in rates]
        values = [rates[name, n].upper / rates["best-known", n].upper for n in lengths]
        ratios.plot(lengths, values, marker=marker, markersize=4, color=colour, label=name)
        if name in ("best-known", "silver"):
            steps.plot(rates[name, SHOWN].fields["steps"], marker=marker, color=colour, label=name)
    steps_axis(ratios, SILVER)
    ratios.set(yscale="linear", title="rate, as a multiple of best-known's")
    ratios.legend(loc="lower left", ncols=2)
    steps.set(title=f"the steps at $n$ = {SHOWN}", xlabel="$t$", ylabel="step")
    steps.legend(loc="upper left")
    return figure


def run(pep: Pep) -> Page:
    rates = pep.compare(f"best-known obs-f fista -n {listed(LENGTHS)}")
    rates |= pep.compare(f"silver -n {listed(SILVER)}")
    rows = []
    for n in LENGTHS:
        best = rates["best-known", n]
        pep.rate(f"best-known -n {n} --certificate best-{n}.json")
        proved = pep.json(f"verify best-{n}.json")["upper"]
        others = [rates.get((name, n)) for name in ("silver", "obs-f", "fista")]
        for other in others[:2]:
            require(not other or best.lower <= other.upper, f"best-known is the best schedule at n = {n}")
        cells = [f"{other.cell()} ({other.upper / best.upper - 1:+.1%})" if other else "" for other in others]
        rows.append([n, rounded_up(proved, 6), *cells])
    below = [1 - rates["best-known", n].upper / rates["silver", n].upper for n in SILVER[1:]]
    overtaken = min(n for n in LENGTHS if rates["fista", n].upper < rates["best-known", n].lower)
    for n in LENGTHS:
        require(n < overtaken or rates["fista", n].upper < rates["best-known", n].lower, "FISTA stays ahead")
    require(rates["obs-f", 7].lower > rates["silver", 7].upper, "OBS-F is above silver at n = 7")
    markdown = f"""\
# Schedules optimised for proximal GD

`pep optimize` finds schedules whose proximal worst case is **{min(below):.0%} to {max(below):.0%} below silver's**, from
n = {SILVER[1]} to {SILVER[-1]}. They ship as `best-known`. They are local optima, so better ones may exist.

![The rates against best-known's, and the steps](optimised.svg)

Each rate is for F(xn) − F\\* in units of L R². Those of `best-known` are proved: each has a certificate that
`pep verify` checked exactly. The others are computed numerically, with their excess over `best-known` in brackets.
Silver is shown at the lengths that its theorem covers.

{table(["n", "best-known, proved", "silver", "OBS-F", "FISTA"], rows)}

- OBS-F is tuned for plain GD, and that does not carry over: at n = 7 it is
  {rates["obs-f", 7].upper / rates["silver", 7].upper - 1:.0%} above silver.
- Momentum still wins. Among these lengths FISTA beats every schedule from n = {overtaken} on.

## Run it

```sh
pep optimize -n 7 -o best.txt
pep compare best-known silver obs-f fista -n 3,7,15
pep rate best-known -n 15 --certificate best.json && pep verify best.json
```

{statuses(list(rates.values()))} `scripts/export-notebooks optimised` writes this page.
"""
    return Page(markdown, draw(rates))
