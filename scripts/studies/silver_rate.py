"""The silver rate: the SDP, the paper's bounds, the attained value and the certified gap."""

from __future__ import annotations

import math
from dataclasses import dataclass
from decimal import Decimal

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
    listed,
    number,
    panels,
    require,
    rounded_up,
    silver_bound,
    statuses,
    steps_axis,
    table,
)

DEPTHS = range(1, 8)
LENGTHS = [2**k - 1 for k in DEPTHS]
EXPONENT = math.log2(RHO)


@dataclass(frozen=True)
class Case:
    """One method at one depth: its solve, a run that attains it, and 1/(4ρ^k − offset)."""

    rate: Rate
    attained: float
    formula: Decimal

    @property
    def proved(self) -> float:
        return float(self.rate.fields["proved_upper"])

    @property
    def gap(self) -> Decimal:
        return Decimal(self.proved) / self.formula - 1

    def cells(self) -> list[str]:
        proved = rounded_up(self.proved, 9)
        return [number(self.attained, 9), self.rate.cell(9), proved, rounded_up(self.gap, 2)]


def solve(pep: Pep, k: int, method: str, problem: str, offset: int) -> Case:
    steps = f"silver -n {2**k - 1}"
    rate = pep.rate(f"{steps} --method {method} --certificate c.json")
    (run,) = pep.json(f"simulate {steps} --problem {problem}")
    case = Case(rate, run["ratio"], 1 / (4 * (1 + Decimal(2).sqrt()) ** k - offset))
    formula = f"1/(4ρ^{k} − {offset})"
    require(
        math.isclose(case.attained, case.formula, rel_tol=1e-12), f"{problem} attains {formula}"
    )
    require(0 <= case.gap < 1e-6, f"the {method} certificate is within 1e-6 of {formula}")
    return case


def simple_bound(n: int) -> float:
    return RHO / (4 * math.sqrt(2) * math.pow(n, EXPONENT))


def draw(proximal: list[Case], gd: list[Case], constant: list[Rate]) -> Figure:
    figure, (left, right) = panels(1, 2, 3.9, share=False)
    left.plot(
        LENGTHS, [r.upper for r in constant], "s-", color=ORANGE, label="constant step 1, SDP"
    )
    left.plot(LENGTHS, [c.rate.upper for c in proximal], "o", color=BLUE, label="silver, SDP")
    attained = [c.attained for c in proximal]
    left.plot(LENGTHS, attained, color=BLUE, label=r"silver, attained: $1/(4\rho^k-4)$")
    bounds = [silver_bound(n) for n in LENGTHS]
    left.plot(LENGTHS, bounds, "--", color=GREY, label="silver, the paper's sharp bound")
    left.set(title="Worst case of proximal gradient descent", ylabel=r"$(F(x_n)-F^*)\,/\,LR^2$")
    left.legend(loc="lower left")

    for values, style, colour, label in (
        ([simple_bound(n) for n in LENGTHS], ":", GREY, "the paper's simple bound"),
        (bounds, "--", GREY, "the paper's sharp bound"),
        ([c.rate.upper for c in proximal], "o-", BLUE, "proximal, SDP"),
        ([c.rate.upper for c in gd], "^-", GREEN, "plain GD, SDP"),
    ):
        ratios = [value / base for value, base in zip(values, attained)]
        right.plot(LENGTHS, ratios, style, color=colour, label=label)
    for axes in (left, right):
        steps_axis(axes, LENGTHS)
    right.set(title="Silver against its exact rate", yscale="linear", ylim=(0.6, 2.5))
    right.set_ylabel(r"rate divided by $1/(4\rho^k-4)$")
    right.legend(loc="upper right")
    return figure


def run(pep: Pep) -> Page:
    proximal = [solve(pep, k, "proximal", "half-line", 4) for k in DEPTHS]
    gd = [solve(pep, k, "gd", "huber", 2) for k in DEPTHS]
    constant = list(pep.compare(f"constant -n {listed(LENGTHS)}").values())
    for k, n, case, plain, baseline in zip(DEPTHS, LENGTHS, proximal, gd, constant):
        paper = pep.json(f"verify-silver -k {k}")
        require(math.isclose(paper["bound"], silver_bound(n)), f"the sharp bound holds at k = {k}")
        require(case.proved < silver_bound(n) < simple_bound(n), f"the bounds are loose at k = {k}")
        require(plain.proved < case.attained, f"the prox costs something at k = {k}")
        require(case.proved < baseline.lower, f"silver beats the constant step at k = {k}")

    last, before = proximal[-1].rate, proximal[-2].rate
    slope = math.log(before.upper / last.upper) / math.log(last.n / before.n)
    header = ["k", "n", "attained", "SDP", "proved upper", "certified gap"]

    def brackets(cases: list[Case]) -> str:
        return table(header, ([k, c.rate.n, *c.cells()] for k, c in zip(DEPTHS, cases)))

    def prox_cost(index: int) -> str:
        return f"{proximal[index].rate.upper / gd[index].rate.upper - 1:.1%}"

    bounds = table(
        ["n", "SDP", "sharp bound", "simple bound", "sharp / SDP", "constant step 1, SDP"],
        (
            [
                n,
                case.rate.cell(),
                rounded_up(silver_bound(n), 5),
                rounded_up(simple_bound(n), 5),
                f"{silver_bound(n) / case.rate.upper:.3f}",
                baseline.cell(),
            ]
            for n, case, baseline in zip(LENGTHS, proximal, constant)
        ),
    )
    markdown = f"""\
# The silver rate

After n = 2^k − 1 silver steps of proximal gradient descent, how large can F(xn) − F\\* be, in units of
L R²? With ρ = 1 + √2, a problem on a half-line attains 1/(4ρ^k − 4), and [nothing is
worse](silver-theorem.md). For k = 1..{DEPTHS[-1]}, the solver's own certificates, checked in exact arithmetic, prove that **nothing is worse by
more than a relative {rounded_up(max(c.gap for c in proximal), 2)}**.

![The silver rate against n, and its bounds divided by the exact rate](silver-rate.svg)

## The gap to the exact rate

| column | standing |
|---|---|
| attained | a floating-point run on the half-line problem; it equals 1/(4ρ^k − 4) to a relative 1e-12 |
| SDP | computed numerically: the upper end of the solver's bracket |
| proved upper | [verified exactly](../docs/guide/proofs.md), for the steps as doubles; rounded up |
| certified gap | proved upper divided by 1/(4ρ^k − 4), less 1; rounded up |

{brackets(proximal)}

The gap is of the size of the solver's tolerance.

## The paper's bounds

The paper proves the sharp bound ρ/(√2 (4ρ^k − 2)), which `pep verify-silver` confirms exactly for each k
here, and the simple bound ρ/(4√2 n^log₂ρ).

{bounds}

The sharp bound over the exact rate tends to ρ/√2 = {RHO / math.sqrt(2):.3f}. From n = {before.n} to {last.n} the SDP's rate falls
like n^−{slope:.4f}; the limit of the exponent is log₂ρ = {EXPONENT:.4f}. At n = {last.n} the constant step's worst case is
{constant[-1].upper / last.upper:.2f} times silver's.

## Plain gradient descent

With h = 0 the rate is known to be exactly 1/(4ρ^k − 2), and a Huber function attains it. The same
computation, with the gap now taken to that value, checks the method against a theorem.

{brackets(gd)}

The prox raises silver's worst case by {prox_cost(0)} at n = 1, and by {prox_cost(-1)} at n = {last.n}.

## Run it

```sh
pep rate silver -n 31 --certificate c.json    # add --method gd for plain GD
pep simulate silver -n 31 --problem half-line # or huber
pep verify-silver -k 5
```

{statuses([c.rate for c in proximal + gd] + constant)} `scripts/export-notebooks silver-rate` writes this page.
"""
    return Page(markdown, draw(proximal, gd, constant))
