"""The composed schedule: its rates, its constant beside silver's, and real runs."""

from __future__ import annotations

import math
from statistics import median

from matplotlib.figure import Figure

from .shared import (
    BLUE,
    GREEN,
    ORANGE,
    PINK,
    RHO,
    Page,
    Pep,
    listed,
    number,
    panels,
    require,
    statuses,
    steps_axis,
    table,
)

SOLVED = [3, 7, 15, 31]
SILVER = [2**k - 1 for k in range(2, 13)]
BETWEEN = [5, 11, 23, 47, 95, 191, 383, 767]
EXPONENT = math.log2(RHO)
STEPS = 63
SEEDS = range(1, 7)
LOOKS = {"composed": GREEN, "silver": BLUE, "constant": ORANGE, "fista": PINK}

Histories = dict[str, list[list[float]]]


def silver_rate(n: int) -> float:
    return 1 / (4 * RHO ** n.bit_length() - 4)


def constant(n: int, rate: float) -> float:
    return rate * math.pow(n + 1, EXPONENT)


def simulate(pep: Pep) -> Histories:
    histories: Histories = {name: [] for name in LOOKS}
    for seed in SEEDS:
        runs = pep.json(f"simulate {' '.join(LOOKS)} -n {STEPS} --problem lasso --seed {seed}")
        for name, result in zip(LOOKS, runs, strict=True):
            require(result["status"] == "finished", f"{name} finishes on seed {seed}")
            require(not result["below_accuracy"], f"F* is accurate enough on seed {seed}")
            histories[name].append(result["history"])
    return histories


def draw(lines: dict[int, float], histories: Histories) -> Figure:
    figure, (left, right) = panels(1, 2, 3.8, share=False)
    lengths = sorted(lines)
    left.plot(
        SILVER, [constant(n, silver_rate(n)) for n in SILVER], "o-", color=BLUE, label="silver"
    )
    left.plot(
        lengths, [constant(n, lines[n]) for n in lengths], "D-", color=GREEN, label="composed"
    )
    steps_axis(left, SILVER[::2])
    left.set(yscale="linear", title=r"$(n+1)^{\log_2 \rho} / (4 \Sigma a)$")
    left.legend()
    for name, colour in LOOKS.items():
        medians = [median(errors) for errors in zip(*histories[name], strict=True)]
        right.plot(medians, color=colour, label=name)
    right.set(yscale="log", xlabel="step $t$", title="median error on lasso, over $L R^2$")
    right.legend()
    return figure


def run(pep: Pep) -> Page:
    schedules = {n: pep.json(f"schedule composed -n {n}") for n in sorted(SILVER + BETWEEN)}
    lines = {n: 1 / (4 * schedule["sum"]) for n, schedule in schedules.items()}
    rates = pep.compare(f"composed best-known -n {listed(SOLVED)}")
    for n in SOLVED:
        require(rates["composed", n].brackets(lines[n]), f"the solver finds 1/(4 sum) at n = {n}")
    excess = {n: lines[n] / rates["best-known", n].upper - 1 for n in SOLVED}
    rows = [
        [
            n,
            number(lines[n], 6),
            "conjectured" if schedules[n]["notes"] else "verified exactly",
            f"{1 - lines[n] / silver_rate(n):.1%}",
            f"{excess[n]:.2%}" if n in excess else "",
            f"{constant(n, lines[n]):.4f}",
            f"{constant(n, silver_rate(n)):.4f}",
        ]
        for n in SILVER
    ]
    require(all(lines[n] < silver_rate(n) for n in SILVER), "composed is below silver")
    require(not schedules[127]["notes"], "the rate is verified at n = 127")
    header = ["n", "rate", "standing", "below silver", "above best-known", "constant", "silver's"]

    histories = simulate(pep)
    last = {name: [history[-1] for history in runs] for name, runs in histories.items()}
    require(max(last["composed"]) < lines[STEPS], "no run exceeds the worst case")
    wins = {
        name: sum(mine < theirs for mine, theirs in zip(last["composed"], errors, strict=True))
        for name, errors in last.items()
    }
    runs = [
        [name, number(median(errors), 3), "" if name == "composed" else wins[name]]
        for name, errors in last.items()
    ]
    markdown = f"""\
# A composed schedule for proximal GD

`composed` exists for any n. At n = 127 its proximal worst case is
**{1 - lines[127] / silver_rate(127):.0%} below silver's**, and both rates are verified exactly.
[The manual](../docs/guide/schedules.md#the-schedule-composed) gives the rule.

![The constant of the rate against n, and runs on lasso](composed.svg)

## Rates

The rate is that of F(xn) − F\\* in units of L R². A half-line attains 1/(4Σa) for any steps a, and
"standing" says whether that is known to be the worst case. The solver's brackets hold it at
n = {", ".join(map(str, SOLVED))}. The constant is the rate times (n + 1)^log₂ρ; silver's tends to 1/4.

{table(header, rows)}

The figure adds lengths halfway between silver's. Over this range the gain is in the constant, with
no sign of a better exponent.

## Real runs

These are {STEPS} steps on the lasso problems with seeds {SEEDS[0]} to {SEEDS[-1]}. An error is divided by
its problem's L R², so composed guarantees {number(lines[STEPS], 3)}. Other data can give another ranking.

{table(["method", "median error", f"problems of {len(SEEDS)} on which composed ends lower"], runs, 1)}

## Run it

```sh
pep compare composed best-known silver -n {listed(SOLVED)}
pep simulate composed silver constant fista -n {STEPS} --problem lasso --seed 1
java -cp target/silverpep.jar scripts/VerifyComposed.java 127
```

{statuses(list(rates.values()))} `scripts/export-notebooks composed` writes this page.
"""
    return Page(markdown, draw(lines, histories))
