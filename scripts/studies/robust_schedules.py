"""Schedules that bear an unknown stop or a misjudged L, beside silver and constant steps."""

from __future__ import annotations

from statistics import median

from matplotlib.figure import Figure

from .best_methods import serve
from .shared import (
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    PINK,
    Page,
    Pep,
    Rate,
    number,
    panels,
    require,
    statuses,
    table,
)

N = 7
STOPS = range(1, N + 1)
FACTORS = [round(0.8 + k / 20, 2) for k in range(9)]
SEEDS = range(1, 11)
# What the two searches at the end of the page found, rounded.
ANYTIME = "1.524974,1.482407,2.265483,1.457889,2.597959,1.624302,2.298097"
MISJUDGED = "1.271149,1.235713,1.854213,1.183898,4.637447,1.178511,1.563974"
SCHEDULES = {
    "anytime": (ANYTIME, GREEN),
    "misjudged": (MISJUDGED, PINK),
    "silver": ("silver", BLUE),
    "constant 1": ("constant", ORANGE),
    "constant 1.5": ("constant:1.5", GREY),
}
BUILT_IN = ["best-known", "composed", "silver", "obs-f"]

Curves = dict[str, list[float]]


def rate(schedule: str, n: int, **options: object) -> dict[str, object]:
    flags = {"n": n, "threads": 1, **options}
    return {"command": "rate", "arguments": [schedule], "options": flags}


def scaled(factor: float, schedule: str) -> str:
    return f"{factor}*{'cycle:' if ',' in schedule else ''}{schedule}"


def worst_cases() -> tuple[Curves, Curves, list[float], list[Rate]]:
    """Returns the rates at each stop and each factor, the references, and all the solves."""
    texts = [text for text, _ in SCHEDULES.values()]
    requests = [rate(text, N, stop_after=t) for text in texts for t in STOPS]
    requests += [rate(scaled(c, text), N) for text in texts for c in FACTORS]
    requests += [rate(name, t) for t in STOPS for name in BUILT_IN]
    solves = [Rate.of(result) for result in serve(requests)]
    uppers = (solve.upper for solve in solves)
    stops = {name: [next(uppers) for _ in STOPS] for name in SCHEDULES}
    factors = {name: [next(uppers) for _ in FACTORS] for name in SCHEDULES}
    return stops, factors, [min(next(uppers) for _ in BUILT_IN) for _ in STOPS], solves


def real_runs() -> tuple[Curves, Curves]:
    """Returns the median gap on lasso problems, at each stop and at each factor."""
    texts = [text for text, _ in SCHEDULES.values()]
    requests = [
        {
            "command": "simulate",
            "arguments": [scaled(c, text) for text in texts],
            "options": {"n": N, "problem": "lasso", "seed": seed},
        }
        for c in FACTORS
        for seed in SEEDS
    ]
    results = iter(serve(requests))
    runs = {c: [next(results) for _ in SEEDS] for c in FACTORS}

    def gap(k: int, c: float, t: int) -> float:
        return float(median(rows[k]["history"][t] for rows in runs[c]))

    stops = {name: [gap(k, 1.0, t) for t in STOPS] for k, name in enumerate(SCHEDULES)}
    return stops, {name: [gap(k, c, N) for c in FACTORS] for k, name in enumerate(SCHEDULES)}


def draw(curves: list[Curves]) -> Figure:
    figure, sides = panels(2, 2, 6.4, share=False)
    for k, (axes, lines) in enumerate(zip(sides, curves, strict=True)):
        for name, (_, colour) in SCHEDULES.items():
            axes.plot(FACTORS if k % 2 else STOPS, lines[name], ".-", color=colour, label=name)
        kind = "Lasso, median" if k > 1 else "Worst case"
        axes.set(
            yscale="log", title=f"{kind}, " + (f"after {N} steps" if k % 2 else "at each stop")
        )
        axes.set_xlabel("$c$ = true $L$ / assumed $L$" if k % 2 else "steps taken")
        axes.set_ylabel(r"$(F-F^*)\,/\,LR^2$")
        axes.set_yticks([], minor=True)
        low, high = axes.get_ylim()
        ticks = [m * 10.0**e for e in range(-4, 1) for m in (1, 2, 3, 5, 7)]
        shown = [tick for tick in ticks if low <= tick <= high]
        shown = shown if len(shown) < 9 else shown[::2]
        axes.set_yticks(shown, [f"{tick:g}" for tick in shown])
    sides[1].legend(loc="upper left")
    return figure


def run(_: Pep) -> Page:
    stops, factors, best, solves = worst_cases()
    lasso_stops, lasso_factors = real_runs()
    ratio = {name: max(r / b for r, b in zip(stops[name], best, strict=True)) for name in SCHEDULES}
    worst = {name: max(factors[name]) for name in SCHEDULES}
    require(min(ratio.values()) == ratio["anytime"], "the anytime schedule has the least ratio")
    require(min(worst.values()) == worst["misjudged"], "the misjudged schedule bears c best")
    require(worst["silver"] > worst["constant 1"], "silver bears c worse than constant steps")
    require(ratio["silver"] > ratio["constant 1"], "silver bears a stop worse than constant steps")
    for name in SCHEDULES:
        pairs = zip(
            lasso_stops[name] + lasso_factors[name], stops[name] + factors[name], strict=True
        )
        require(all(seen <= bound for seen, bound in pairs), "no median exceeds its worst case")
    rows = [
        [
            name,
            number(stops[name][-1], 4),
            number(ratio[name], 4),
            number(worst[name], 4),
            number(lasso_stops[name][-1], 3),
            number(max(lasso_factors[name]), 3),
        ]
        for name in SCHEDULES
    ]
    header = ["schedule", "rate", "largest ratio", "worst rate over c", "lasso", "lasso, worst c"]

    def cost(name: str) -> str:
        return f"{stops[name][-1] / best[-1] - 1:.0%}"

    markdown = f"""\
# Schedules that bear real use

Silver is fragile in two ways. Stopped at its worst moment, {N} silver steps are {ratio["silver"]:.1f} times worse than
the best built-in schedule of that length. With steps that are off by up to 20%, their rate grows
{worst["silver"] / stops["silver"][-1]:.0f}-fold. `pep optimize` finds a schedule that is **within {ratio["anytime"] - 1:.1%} of
the best at every stop**, and another whose **worst rate over that range is {worst["silver"] / worst["misjudged"]:.0f} times
below silver's**. Both are local optima.

![Worst cases and lasso runs, against the stop and against the factor on the steps](robust-schedules.svg)

All is for proximal GD with n = {N} and μ = 0, and is F − F\\* in units of L R², computed numerically. The largest ratio is over
the stops 1 to {N}, against the best of {", ".join(f"`{name}`" for name in BUILT_IN)}. The factor c runs from {FACTORS[0]} to
{FACTORS[-1]} in steps of 0.05. The lasso columns are medians over {len(SEEDS)} seeded problems, after {N} steps.

{table(header, rows, labels=1)}

With the right L and all {N} steps, the anytime schedule's rate is {cost("anytime")} above the best built-in one's, and the
misjudged schedule's {cost("misjudged")}. Each is made for its own objective, and need not bear the other's.

| schedule | steps |
|---|---|
| anytime | {ANYTIME.replace(",", ", ")} |
| misjudged | {MISJUDGED.replace(",", ", ")} |

## Run it

```sh
pep optimize -n 7 --anytime --starts 4 --rounds 1
pep optimize -n 7 --misjudged 0.8:1.2 --starts 6 --rounds 1
```

{statuses(solves)} `scripts/export-notebooks robust-schedules` writes this page.
"""
    return Page(markdown, draw([stops, factors, lasso_stops, lasso_factors]))
