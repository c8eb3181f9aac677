"""Strong convexity: the steps needed against κ, for constant steps and restarted silver."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

import numpy as np
from matplotlib.figure import Figure

from .shared import (
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    RHO,
    Page,
    Pep,
    Rate,
    StudyError,
    panels,
    require,
    rounded_up,
    silver_bound,
    statuses,
    table,
)

TARGET = 1e-12  # The factor on the squared distance.
KAPPAS = [2**j for j in range(1, 21)]
SOLVED = KAPPAS[:6]
FITTED = KAPPAS[9:]
EXPONENT = 1 / math.log2(RHO)
TUNED = "constant:2/(1+mu)"


@dataclass(frozen=True)
class Block:
    """Steps that multiply the squared distance to the minimiser by at most `factor`."""

    length: int
    factor: float

    @property
    def needed(self) -> int:
        return self.length * math.ceil(math.log(TARGET) / math.log(self.factor))

    @staticmethod
    def of(rate: Rate) -> Block:
        require(rate.upper < 1, f"{rate.schedule} contracts")
        return Block(rate.n, rate.upper)


@dataclass(frozen=True)
class Contest:
    """The three schedules at one κ."""

    unit: Block
    tuned: Block
    silver: Block


def by_formula(pep: Pep, kappa: int) -> Contest:
    notes = pep.json(f"schedule silver-restart -n 1 --kappa {kappa}")["notes"]
    found = re.search(r"every (\d+) steps", " ".join(notes))
    if found is None:
        raise StudyError("`pep schedule silver-restart` does not report its block length")
    length = int(found[1])
    return Contest(
        Block(1, (1 - 1 / kappa) ** 2),
        Block(1, ((kappa - 1) / (kappa + 1)) ** 2),
        Block(length, 2 * kappa * silver_bound(length)),
    )


def solve(pep: Pep, kappa: int, formula: Contest) -> tuple[Rate, Rate, Rate]:
    setting = f"--kappa {kappa} --metric distance"
    unit, tuned = pep.compare(f"constant '{TUNED}' -n 1 {setting}").values()
    silver = pep.rate(f"silver-restart -n {formula.silver.length} {setting}")
    require(unit.brackets(formula.unit.factor), f"step 1 meets its formula at κ = {kappa}")
    require(
        tuned.brackets(formula.tuned.factor), f"the tuned step meets its formula at κ = {kappa}"
    )
    require(silver.upper < formula.silver.factor, f"the paper's bound is loose at κ = {kappa}")
    known = (form["value"] for form in silver.fields["closed_forms"])
    require(any(math.isclose(v, formula.silver.factor) for v in known), "pep has the same bound")
    return unit, tuned, silver


def draw(formulas: dict[int, Contest], solved: dict[int, Contest]) -> Figure:
    figure, (left, right) = panels(1, 2, 4.1, share=False)
    for name, colour, style, marker, label, standing in (
        ("unit", ORANGE, "-", "s", "constant 1", "exact"),
        ("tuned", GREEN, "-", "^", r"constant $2/(1+1/\kappa)$", "exact"),
        ("silver", BLUE, "--", "o", "restarted silver", "proved bound"),
    ):
        line = np.array([getattr(formulas[kappa], name).needed for kappa in KAPPAS])
        points = np.array([getattr(solved[kappa], name).needed for kappa in SOLVED])
        left.loglog(KAPPAS, line, style, color=colour, label=f"{label}: {standing}")
        left.loglog(SOLVED, points, marker, color=colour)
        right.loglog(KAPPAS, line / np.power(KAPPAS, EXPONENT), style, color=colour)
        scaled = points / np.power(SOLVED, EXPONENT)
        right.loglog(SOLVED, scaled, marker, color=colour, label=f"{label}: solved SDP")
    power = rf"$\kappa^{{{EXPONENT:.4f}}}$"
    left.loglog(KAPPAS, np.power(KAPPAS, EXPONENT), ":", color=GREY, label=power)
    left.set(title="Steps to shrink the distance by $10^6$", ylabel="steps", ylim=(1, 1e9))
    left.legend(loc="upper left")
    right.set(title=f"The same, divided by {power}", ylabel=f"steps / {power}")
    right.legend(loc="lower right")
    ticks = [10, 20, 50, 100, 200]
    right.set_yticks(ticks, [str(tick) for tick in ticks])
    for axes in (left, right):
        axes.set_xlabel(r"condition number $\kappa$")
        axes.minorticks_off()
    return figure


def overtakes(contests: dict[int, Contest], rival: str) -> int:
    """The first κ of the grid from which silver's count stays below the rival's."""
    behind = [k for k, c in contests.items() if c.silver.needed >= getattr(c, rival).needed]
    ahead = [kappa for kappa in contests if kappa > max(behind, default=0)]
    require(bool(ahead), f"silver overtakes the {rival} step")
    return ahead[0]


def run(pep: Pep) -> Page:
    formulas = {kappa: by_formula(pep, kappa) for kappa in KAPPAS}
    rates = {kappa: solve(pep, kappa, formulas[kappa]) for kappa in SOLVED}
    solved = {kappa: Contest(*map(Block.of, rates[kappa])) for kappa in SOLVED}

    def slope(name: str) -> float:
        steps = [getattr(formulas[kappa], name).needed for kappa in FITTED]
        return float(np.polyfit(np.log(FITTED), np.log(steps), 1)[0])

    require(abs(slope("silver") - EXPONENT) < 0.02, "silver's count grows like κ^0.7864")
    require(abs(slope("unit") - 1) < 0.01 and abs(slope("tuned") - 1) < 0.01, "the others' like κ")
    multiple = max(c.silver.needed / kappa**EXPONENT for kappa, c in formulas.items())
    savings = [formulas[kappa].silver.needed / solved[kappa].silver.needed for kappa in SOLVED]

    def count(rate: Rate) -> str:
        return f"{Block.of(rate).needed:,}" + (
            "" if rate.status == "optimal" else f" (`{rate.status}`)"
        )

    solved_table = table(
        ["κ", "block", "factor, SDP", "factor, proved", "silver", "constant 1", "tuned constant"],
        (
            [kappa, silver.n, silver.cell(4), rounded_up(formulas[kappa].silver.factor, 4)]
            + [count(silver), count(unit), count(tuned)]
            for kappa, (unit, tuned, silver) in rates.items()
        ),
    )
    formula_table = table(
        ["κ", "block", "silver, at most", "constant 1", "tuned constant"],
        (
            [
                f"{v:,}"
                for v in (kappa, c.silver.length, c.silver.needed, c.unit.needed, c.tuned.needed)
            ]
            for kappa, c in list(formulas.items())[1::2]
        ),
    )
    markdown = f"""\
# Strong convexity

When f has condition number κ = L/μ, how many proximal steps are sure to shrink the distance to x\\* by 10⁶?
A constant step needs a number proportional to κ. **Restarted silver needs at most {math.ceil(multiple)} κ^{EXPONENT:.4f}** at each
power of two up to κ = {KAPPAS[-1]:,}. The exponent is log 2 / log ρ, with ρ = 1 + √2.

![Steps needed against the condition number](strong-convexity.svg)

Markers are solved SDPs, for κ up to {SOLVED[-1]}. Lines are proved formulas, not solves.

## How the steps are counted

If a block of steps multiplies the squared distance by at most q, then m blocks multiply it by at most q^m.
The count is the length of the fewest whole blocks with q^m ≤ {TARGET:g}.

| schedule | block | q | the count is |
|---|---|---|---|
| constant 1 | one step | (1 − 1/κ)² | exact: a quadratic attains q at every step |
| tuned constant, 2/(1 + 1/κ) | one step | ((κ − 1)/(κ + 1))² | exact, likewise |
| `silver-restart` | 2^k − 1 silver steps, with k the best for this q | at most √2 ρκ/(4ρ^k − 2), by the paper | an upper bound |

## Solved SDPs

Here each q is computed numerically, as the worst case of one block. The brackets of the constant steps hold
their formulas. Silver's count is still an upper bound, as one problem need not be the worst for every block.
The factors are silver's q; the last three columns are steps.

{solved_table}

The paper's bound asks for {min(savings):.1f} to {max(savings):.1f} times the steps that the solved blocks need. By the solved blocks,
silver beats constant 1 from κ = {overtakes(solved, "unit")}, and the tuned constant from κ = {overtakes(solved, "tuned")}.

## Proved formulas

No SDP is solved for this table. The block lengths are those of `pep schedule silver-restart`.

{formula_table}

A fit over κ = {FITTED[0]:,} to {FITTED[-1]:,} gives the exponents {slope("silver"):.3f} for silver, {slope("unit"):.3f} for constant 1 and {slope("tuned"):.3f} for
the tuned constant. Among the powers of two, silver's bound
is below constant 1 from κ = {overtakes(formulas, "unit"):,}, and below the tuned constant from κ = {overtakes(formulas, "tuned"):,}.
As only silver's count is loose, the true crossings can come earlier.

## Run it

```sh
pep schedule silver-restart -n 31 --kappa 32
pep rate silver-restart -n 31 --kappa 32 --metric distance
pep compare constant '{TUNED}' -n 1 --kappa 32 --metric distance
```

{statuses([rate for group in rates.values() for rate in group])} `scripts/export-notebooks strong-convexity` writes this page.
"""
    return Page(markdown, draw(formulas, solved))
