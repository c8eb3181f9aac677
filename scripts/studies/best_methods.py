"""The best proximal methods with memory that a search finds where no optimum is known."""

from __future__ import annotations

import json
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

from .shared import (
    BLUE,
    GREEN,
    LAUNCHER,
    ORANGE,
    PINK,
    Page,
    Pep,
    Rate,
    StudyError,
    panels,
    require,
    rounded_up,
    statuses,
    table,
)

FOUND = Path(__file__).resolve().parents[2] / "notebooks-export" / "best-methods"
LENGTHS = [2, 3, 4, 5]
SETTINGS = {
    "gradient": ("The gradient from a distance, μ = 0", {"metric": "gradient"}),
    "gradient-from-gap": (
        "The gradient from a gap, μ = 0",
        {"metric": "gradient", "initial": "gap"},
    ),
    "gap-mu": ("The gap from a distance, μ = 0.1", {"mu": "0.1"}),
    "distance-mu": ("The distance, μ = 0.1", {"mu": "0.1", "metric": "distance"}),
}
LOOKS = {
    "found": ("found", GREEN, "D"),
    "fista": ("FISTA", PINK, "^"),
    "optista": ("OptISTA", ORANGE, "s"),
    "composed": ("composed", BLUE, "o"),
}
RIVALS = list(LOOKS)[1:]

Key = tuple[str, str, int]


def serve(requests: list[dict[str, Any]]) -> list[Any]:
    """Runs many short commands in one process, and returns their results."""
    with tempfile.TemporaryDirectory(prefix="silverpep-") as scratch:
        done = subprocess.run(
            [str(LAUNCHER), "serve"],
            input="".join(json.dumps(request) + "\n" for request in requests),
            cwd=scratch,
            capture_output=True,
            encoding="utf-8",
            check=False,
        )
    answers = [json.loads(line) for line in done.stdout.splitlines()]
    if len(answers) != len(requests):
        raise StudyError(f"`pep serve` exited with {done.returncode}: {done.stderr.strip()}")
    for request, answer in zip(requests, answers, strict=True):
        if answer["exit"] != 0:
            raise StudyError(f"{request} failed: {answer.get('error') or answer.get('messages')}")
    return [answer["result"] for answer in answers]


def certify() -> tuple[dict[Key, Rate], dict[Key, float]]:
    """Returns each computed rate, and the bound that its certificate proves."""
    keys = [(setting, name, n) for setting in SETTINGS for name in LOOKS for n in LENGTHS]
    requests = []
    for setting, name, n in keys:
        method = str(FOUND / f"{setting}-{n}.json") if name == "found" else name
        options = {**SETTINGS[setting][1], "n": n, "threads": 1, "certificate": "proof.json"}
        requests.append({"command": "rate", "arguments": [method], "options": options})
        requests.append({"command": "verify", "arguments": ["proof.json"]})
    results = serve(requests)
    rates = dict(zip(keys, map(Rate.of, results[::2]), strict=True))
    return rates, {key: claim["upper"] for key, claim in zip(keys, results[1::2], strict=True)}


def draw(proved: dict[Key, float]) -> Figure:
    figure, sides = panels(2, 2, 6.2, share=False)
    for axes, (setting, (title, _)) in zip(sides, SETTINGS.items(), strict=True):
        for name, (label, colour, marker) in LOOKS.items():
            rates = [proved[setting, name, n] for n in LENGTHS]
            axes.plot(LENGTHS, rates, marker=marker, color=colour, label=label)
        axes.set(title=title, yscale="log", xlabel="steps $n$", ylabel="rate", xticks=LENGTHS)
        axes.set_yticks([], minor=True)
        low, high = axes.get_ylim()
        ticks = [m * 10.0**e for e in range(-3, 1) for m in (1, 2, 5) if low <= m * 10.0**e <= high]
        axes.set_yticks(ticks, [f"{tick:g}" for tick in ticks])
    sides[0].legend(loc="lower left")
    return figure


def run(_: Pep) -> Page:
    rates, proved = certify()
    sections, gains = [], []
    for setting, (title, options) in SETTINGS.items():
        rows = []
        for n in LENGTHS:
            rival = min(rates[setting, name, n].lower for name in RIVALS)
            require(proved[setting, "found", n] < rival, f"{setting}-{n} beats every rival")
            gain = rival / proved[setting, "found", n]
            cells = [rounded_up(proved[setting, name, n], 5) for name in LOOKS]
            rows.append([n, *cells, f"{gain:.2f}"])
        gains.append(gain)
        flags = " ".join(f"--{name} {value}" for name, value in options.items())
        header = ["n", *(look[0] for look in LOOKS.values()), "best rival / found"]
        sections.append(
            f"## {title}\n\n{table(header, rows)}\n\n"
            f"`pep optimize -n 1..5 --memory full --starts 3 {flags} -o {setting}.json`"
        )
    body = "\n\n".join(sections)
    markdown = f"""\
# The best proximal methods that a search finds

OptISTA is optimal for the gap at μ = 0. For the gradient, and for μ > 0, we know of no optimal proximal method.
There `pep optimize --memory full` finds methods whose rate at n = {LENGTHS[-1]} is
**{min(gains):.1f} to {max(gains):.1f} times smaller** than the best of FISTA, OptISTA and `composed`.
They are local optima, so better ones may exist. The three rivals are made for the gap at μ = 0, and do not use μ.

![The rates against n, in four settings](best-methods.svg)

Every rate in the tables is a proved upper bound: it has a certificate that `pep verify` checked exactly. The gradient is
‖∇f(xn) + sn‖² and the distance ‖xn − x\\*‖², with L = 1 and an initial quantity of 1. The methods are in
[`best-methods/`](best-methods), as method files. Under each table is the search that found them.

{body}

## Run it

```sh
pep rate notebooks-export/best-methods/gap-mu-5.json --mu 0.1 --certificate proof.json && pep verify proof.json
```

{statuses(list(rates.values()))} `scripts/export-notebooks best-methods` writes this page.
"""
    return Page(markdown, draw(proved))
