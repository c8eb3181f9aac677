"""The worst case against typical lasso runs."""

from __future__ import annotations

from statistics import median

from matplotlib.figure import Figure

from .shared import (
    COLOURS,
    Page,
    Pep,
    Rate,
    listed,
    number,
    panels,
    require,
    statuses,
    steps_axis,
    table,
)

LENGTHS = [2**k - 1 for k in range(1, 8)]
LAST = LENGTHS[-1]
SEEDS = range(1, 21)
BOUNDED = ["constant", "silver"]
LABELS = {"constant": "constant step 1", "silver": "silver", "fista": "FISTA"}

Gaps = dict[str, list[list[float]]]  # For each method and step, the gap on each seed.
Rates = dict[tuple[str, int], Rate]


def simulate(pep: Pep) -> Gaps:
    gaps: Gaps = {name: [[] for _ in range(LAST + 1)] for name in LABELS}
    for seed in SEEDS:
        runs = pep.json(f"simulate {' '.join(LABELS)} -n {LAST} --problem lasso --seed {seed}")
        for name, result in zip(LABELS, runs):
            require(result["status"] == "finished", f"{name} finishes on seed {seed}")
            require(not result["below_accuracy"], f"F* is accurate enough on seed {seed}")
            for at_step, gap in zip(gaps[name], result["history"]):
                at_step.append(gap)
    return gaps


def draw(gaps: Gaps, rates: Rates) -> Figure:
    figure, (left, right) = panels(1, 2, 4.1, share=False)
    for name in BOUNDED:
        worst = [rates[name, n].upper for n in LENGTHS]
        left.plot(LENGTHS, worst, "o--", color=COLOURS[name], label=f"{LABELS[name]}: worst case")
    for name, label in LABELS.items():
        for axes, steps in ((left, LENGTHS), (right, list(range(1, LAST + 1)))):
            seen = [gaps[name][t] for t in steps]
            middle = [median(values) for values in seen]
            axes.plot(steps, middle, color=COLOURS[name], lw=1.2, label=f"{label}: lasso")
        least, most = ([pick(gaps[name][n]) for n in LENGTHS] for pick in (min, max))
        left.fill_between(LENGTHS, least, most, color=COLOURS[name], alpha=0.15, linewidth=0)
    steps_axis(left, LENGTHS)
    left.set(title="At $n = 2^k-1$: median and range", ylabel=r"$(F(x_n)-F^*)\,/\,LR^2$")
    left.legend(loc="lower left")
    right.set(title="At every step: median", xlabel="steps $n$", yscale="log")
    right.set_xticks([1, *LENGTHS[3:]])
    right.legend(loc="upper right")
    return figure


def run(pep: Pep) -> Page:
    gaps = simulate(pep)
    rates = pep.compare(f"{' '.join(BOUNDED)} -n {listed(LENGTHS)}")
    closest = max(max(gaps[name][n]) / rate.upper for (name, n), rate in rates.items())
    require(closest < 1, "no run exceeds its worst case")

    def wins(name: str, rival: str, n: int) -> int:
        return sum(mine < theirs for mine, theirs in zip(gaps[name][n], gaps[rival][n]))

    def gain(name: str, rival: str) -> float:
        gains = [theirs / mine for mine, theirs in zip(gaps[name][LAST], gaps[rival][LAST])]
        return float(median(gains))

    def slack(name: str, n: int) -> str:
        return f"{rates[name, n].upper / median(gaps[name][n]):,.1f}"

    require(gain("silver", "constant") > 1, "silver typically ends ahead of the constant step")
    require(gain("fista", "silver") > 1, "FISTA typically ends ahead of silver")
    silver = [median(values) for values in gaps["silver"]]
    jump = max(range(1, LAST + 1), key=lambda t: silver[t] / silver[t - 1])
    require(silver[jump] > silver[jump - 1], "silver is not monotone")

    def against_worst(name: str) -> str:
        return table(
            ["n", "worst case, SDP", "largest run", "median run", "worst case / median"],
            (
                [n, rates[name, n].cell(3)]
                + [number(pick(gaps[name][n]), 3) for pick in (max, median)]
                + [slack(name, n)]
                for n in LENGTHS
            ),
        )

    race = table(
        ["n", "FISTA, median run", "silver ahead of constant", "FISTA ahead of silver"],
        (
            [n, number(median(gaps["fista"][n]), 3)]
            + [
                f"{wins(*pair, n)} of {len(SEEDS)}"
                for pair in (("silver", "constant"), ("fista", "silver"))
            ]
            for n in LENGTHS
        ),
    )
    promised = rates["constant", LAST].upper / rates["silver", LAST].upper
    markdown = f"""\
# The worst case against lasso runs

A rate is a guarantee for every problem, not a forecast for one. On {len(SEEDS)} synthetic lasso problems, **silver's
guarantee at n = {LAST} is {slack("silver", LAST)} times its median error**. Silver ends ahead of the constant step on {wins("silver", "constant", LAST)} of
them, and FISTA, which has momentum, ahead of silver on {wins("fista", "silver", LAST)}.

![Worst cases beside the errors on lasso problems](lasso.svg)

The problems are those of `pep simulate --problem lasso`, with seeds {SEEDS[0]} to {SEEDS[-1]}. An error is F(xn) − F\\* divided
by that problem's L R², with L, x\\* and F\\* computed numerically. Other data can give another ranking.

## Against the guarantee

Silver:

{against_worst("silver")}

The constant step 1, which on the lasso is ISTA:

{against_worst("constant")}

No run exceeds its guarantee. The nearest reaches {closest:.0%} of it.

## Against each other

{race}

At n = {LAST} the constant step's worst case is {promised:.1f} times silver's. On these problems its error is a median of
{gain("silver", "constant"):.1f} times silver's, and silver's is {gain("fista", "silver"):,.0f} times FISTA's. `pep` solves no SDP for FISTA.

## Where to stop

Silver's error is not monotone: step {jump} multiplies the median by {silver[jump] / silver[jump - 1]:.2f}. The paper's guarantee is only for
n = 2^k − 1.

## Run it

```sh
pep simulate constant silver fista -n {LAST} --problem lasso --seed 1
pep compare constant silver -n {listed(LENGTHS)}
```

{statuses(list(rates.values()))} `scripts/export-notebooks lasso` writes this page.
"""
    return Page(markdown, draw(gaps, rates))
