"""The best constant step against n."""

from __future__ import annotations

from matplotlib.figure import Figure

from .shared import BLUE, GREEN, ORANGE, Page, Pep, Rate, number, panels, require, statuses, table

LENGTHS = [1, 2, 3, 5, 7, 10, 15, 20]
CURVES = {1: GREEN, 5: ORANGE, 20: BLUE}
METHODS = {"proximal": (BLUE, "o"), "gd": (ORANGE, "s")}

Curve = dict[float, Rate]


def sweep(pep: Pep, method: str, n: int, values: str) -> Curve:
    rows = pep.json(f"sweep constant:a -n {n} --method {method} --param a={values}")
    return {row["a"]: Rate.of({**row, "schedule": "constant", "n": n}) for row in rows}


def lowest(curve: Curve) -> tuple[float, Rate]:
    step = min(curve, key=lambda a: curve[a].upper)
    require(min(curve) < step < max(curve), "the best step lies inside the range that was swept")
    return step, curve[step]


def draw(coarse: dict[tuple[str, int], Curve], fine: dict[tuple[str, int], Curve]) -> Figure:
    figure, (rates, steps) = panels(1, 2, 3.6, share=False)
    for n, colour in CURVES.items():
        curve = coarse["proximal", n]
        rates.plot(list(curve), [rate.upper for rate in curve.values()], color=colour, label=f"$n$ = {n}")
        step, rate = lowest(fine["proximal", n])
        rates.plot(step, rate.upper, "o", color=colour)
    rates.set(title="proximal GD", xlabel="step $a$", yscale="log")
    rates.set_ylabel(r"worst case of $(F(x_n)-F^*)\,/\,LR^2$")
    rates.legend()
    for method, (colour, marker) in METHODS.items():
        best = [lowest(fine[method, n])[0] for n in LENGTHS]
        label = "plain GD" if method == "gd" else "proximal GD"
        under = {} if method == "gd" else {"linewidth": 4, "markersize": 9}  # The two coincide.
        steps.plot(LENGTHS, best, marker=marker, color=colour, label=label, **under)
    steps.set(title="the best step", xlabel="steps $n$", ylabel="step $a$", ylim=(1.45, 2))
    steps.set_xticks([1, 5, 10, 15, 20])
    steps.legend(loc="lower right")
    return figure


def run(pep: Pep) -> Page:
    coarse = {(m, n): sweep(pep, m, n, "1:2:0.02") for m in METHODS for n in LENGTHS}
    fine = {}
    for (method, n), curve in coarse.items():
        near = lowest(curve)[0]
        fine[method, n] = sweep(pep, method, n, f"{near - 0.02:.2f}:{near + 0.02:.2f}:0.0005")
    rows, gains = [], []
    for n in LENGTHS:
        (step, rate), (plain_step, plain) = (lowest(fine[method, n]) for method in METHODS)
        gains.append(coarse["proximal", n][1].upper / rate.upper)
        rows.append([n, f"{step:.4f}", rate.cell(), f"{gains[-1]:.2f}", f"{plain_step:.4f}", plain.cell()])
        require(coarse["proximal", n][2].lower > 0.499, f"a step of 2 gains nothing at n = {n}")
    for method in METHODS:
        best = [lowest(fine[method, n])[0] for n in LENGTHS]
        require(best == sorted(best), "the best step grows with n")
    require(max(gains) < 2, "the gain stays below 2")
    header = ["n", "proximal: step", "rate", "gain over a = 1", "plain GD: step", "rate"]
    solves = [rate for curve in (*coarse.values(), *fine.values()) for rate in curve.values()]
    markdown = f"""\
# The best constant step

For proximal GD the best constant step grows from {number(float(rows[0][1]), 3)} at n = 1 to {number(float(rows[-1][1]), 3)} at n = {LENGTHS[-1]}.
**It gains less than a factor of 2** over the textbook step of 1, at each length solved here. A better exponent needs
steps that vary.

![The rate against the step, and the best step against n](constant-step.svg)

Each rate is for F(xn) − F\\* in units of L R², computed numerically. The steps are the best on a grid of
spacing 0.0005, laid around the best of a coarser one.

{table(header, rows)}

Past the best step the rate climbs steeply, and at a = 2 it is no better than staying at x0. So it is safer to err
on the short side.

## Run it

```sh
pep sweep constant:a -n 10 --param a=1:2:0.01 -o steps.csv --plot steps.svg
scripts/best-constant-step 1 2 5 10
```

{statuses(solves)} `scripts/export-notebooks constant-step` writes this page.
"""
    return Page(markdown, draw(coarse, fine))
