"""Silver, constant and Chebyshev: on quadratics and beyond, with and without projection."""

from __future__ import annotations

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
    steps_axis,
    table,
)

LENGTHS = [1, 3, 7, 15, 31]
MARKERS = {"silver": "o", "constant": "s", "chebyshev": "^"}
SETTINGS = {
    ("quadratic", "gd"): "quadratic f, no projection",
    ("quadratic", "projected"): "quadratic f, projected",
    ("smooth", "gd"): "smooth f, no projection",
    ("smooth", "projected"): "smooth f, projected",
}
ORDERS = ["chebyshev:ascending", "chebyshev:descending"]
WITNESS_LENGTH = 7
CEILING = 10  # The figure stops here, so that Chebyshev does not flatten the other curves.

Rates = dict[tuple[str, int], Rate]
Grid = dict[tuple[str, str], Rates]


def draw(grid: Grid) -> Figure:
    figure, axes_list = panels(2, 2, 6.2, share=True)
    for axes, (setting, title) in zip(axes_list, SETTINGS.items()):
        for name, marker in MARKERS.items():
            values = [grid[setting][name, n].upper for n in LENGTHS]
            axes.plot(LENGTHS, values, marker=marker, color=COLOURS[name], label=name)
            if values[-1] > CEILING:
                note = f"{number(values[-1], 2)} at $n$ = {LENGTHS[-1]}"
                axes.text(1, 0.9, note, color=COLOURS[name], ha="right", transform=axes.transAxes)
        steps_axis(axes, LENGTHS)
        axes.set(title=title, ylim=(7e-5, CEILING))
    axes_list[0].axhline(0.5, color=GREY, linestyle=":", label="not moving at all")
    axes_list[2].axhline(0.5, color=GREY, linestyle=":")
    axes_list[0].legend(loc="lower left")
    figure.supylabel(r"worst case of $(F(x_n)-F^*)\,/\,LR^2$", fontsize=10)
    return figure


def check_ranking(grid: Grid) -> None:
    for setting, title in SETTINGS.items():
        for n in LENGTHS[1:]:
            silver, constant, chebyshev = (grid[setting][name, n] for name in MARKERS)
            if setting == ("quadratic", "gd"):
                ranked = chebyshev.upper < silver.lower
            else:
                ranked = constant.upper < chebyshev.lower
            require(
                ranked and silver.upper < constant.lower, f"the ranking holds: {title}, n = {n}"
            )
    for n in LENGTHS:
        chebyshev = grid["quadratic", "gd"]["chebyshev", n]
        require(
            chebyshev.brackets(0.5 / (2 * n + 1) ** 2), f"Chebyshev meets its formula at n = {n}"
        )
        require(
            n == 1 or grid["smooth", "gd"]["chebyshev", n].lower > 0.5, "Chebyshev is above 1/2"
        )
        for name in ("silver", "constant"):
            quadratic, smooth = (
                grid[kind, "projected"][name, n] for kind in ("quadratic", "smooth")
            )
            require(
                quadratic.overlaps(smooth), f"a quadratic is worst for projected {name}, n = {n}"
            )


def two_steps(pep: Pep) -> tuple[list[Rate], list[Rate]]:
    """Both orders of two Chebyshev steps at κ = 10, without and with a projection."""
    question = f"{' '.join(ORDERS)} -n 2 --kappa 10 --class quadratic --metric distance"
    free = list(pep.compare(f"{question} --method gd").values())
    projected = list(pep.compare(f"{question} --method projected").values())
    require(all(rate.upper < 1 for rate in free), "two Chebyshev steps contract")
    require(all(rate.lower > 1 for rate in projected), "they expand with a projection")
    return free, projected


def witness_row(pep: Pep, rate: Rate) -> list[str]:
    """Runs each method on a worst case of its own kind, with nothing of the SDP."""
    steps = f"{rate.schedule} -n {rate.n}"
    ratios = []
    for method in ("proximal", "projected"):
        file = f"{rate.schedule}-{method}.json"
        pep.rate(f"{steps} --method {method} --witness {file}")
        (run,) = pep.json(f"simulate {steps} --witness {file}")
        require(run["method"] == method, f"the witness is for the {method} method")
        close = rate.upper * (1 - 1e-3) <= run["ratio"] <= rate.upper
        require(close, f"the {method} witness of {rate.schedule} is within 0.1% of the rate")
        ratios.append(number(run["ratio"], 6))
    return [rate.schedule, rate.cell(6), *ratios]


def run(pep: Pep) -> Page:
    question = f"{' '.join(MARKERS)} -n {listed(LENGTHS)}"
    grid = {(c, m): pep.compare(f"{question} --class {c} --method {m}") for c, m in SETTINGS}
    check_ranking(grid)
    free, projected = two_steps(pep)
    general = grid["smooth", "projected"]
    witnesses = table(
        ["schedule", "SDP", "proximal run", "projected run"],
        (witness_row(pep, general[name, WITNESS_LENGTH]) for name in MARKERS),
        labels=1,
    )
    rates = table(
        ["setting", "schedule", *(f"n = {n}" for n in LENGTHS)],
        (
            [title if name == "silver" else "", name]
            + [grid[setting][name, n].cell(4) for n in LENGTHS]
            for setting, title in SETTINGS.items()
            for name in MARKERS
        ),
        labels=2,
    )
    orders = table(
        ["steps", "no projection", "projected"],
        (
            [", ".join(map(number, one.fields["steps"])), one.cell(), other.cell()]
            for one, other in zip(free, projected)
        ),
        labels=1,
    )
    last = LENGTHS[-1]
    plain = grid["quadratic", "gd"]
    lead = plain["silver", last].upper / plain["chebyshev", last].upper
    solves = [rate for group in grid.values() for rate in group.values()] + free + projected
    markdown = f"""\
# Silver, constant and Chebyshev

Chebyshev steps are the best of the three on quadratics without constraints. Add a projection, or let f be
any smooth convex function, and they are the worst, and **silver is the best**. That holds at each length
solved here from n = {LENGTHS[1]} to {last}.

![The three schedules' worst cases in four settings](schedules.svg)

## The worst cases

Each entry is a rate for F(xn) − F\\* in units of L R², computed numerically. The constant step is 1, and
Chebyshev is in Leja order. Quadratics without a projection need only the maximum of a polynomial; the rest are SDPs.

{rates}

- On free quadratics Chebyshev's rate is 1/(2 (2n + 1)²). At n = {last} silver's is {lead:.1f} times that.
- On smooth f, from n = {LENGTHS[1]}, Chebyshev's worst case is above 1/2, the guarantee for staying at x0.
  Without a projection it reaches {grid["smooth", "gd"]["chebyshev", last].cell(2)} at n = {last}.
- With a projection, silver and the constant step gain nothing from f being quadratic: the two brackets overlap at each n.

## Two steps are enough to break Chebyshev

Take a quadratic with κ = 10 and the two Chebyshev steps for it. This is the worst factor on the squared
distance to x\\*. With a projection it exceeds 1 in either order, as the paper remarks.

{orders}

## Projected against proximal

The two methods have the same worst case, and `pep` solves [one SDP for both](../docs/internals/solver.md#better-variables),
so comparing their rates would test nothing. What can be tested is whether each method gets there.
`--witness` builds explicit functions, with h the indicator of a polyhedron for the projected method, and
`pep simulate` runs the method on them. For smooth f and n = {WITNESS_LENGTH}:

{witnesses}

Every run is within 0.1% of the SDP's upper bound, and none is above it. A projected witness may only
approach the supremum.

## Run it

```sh
pep compare -n {listed(LENGTHS)} --class quadratic --method projected
pep rate chebyshev:ascending -n 2 --kappa 10 --class quadratic --metric distance --method projected
pep rate chebyshev -n {WITNESS_LENGTH} --method projected --witness w.json
pep simulate chebyshev --witness w.json
```

{statuses(solves)} `scripts/export-notebooks schedules` writes this page.
"""
    return Page(markdown, draw(grid))
