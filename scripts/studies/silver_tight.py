"""Exact proofs of the silver rate for one k at a time, and their pattern."""

from __future__ import annotations

import re
from typing import Any

from matplotlib.figure import Figure

from .shared import BLUE, GREEN, GREY, ORANGE, PINK, RHO, Page, Pep, panels, require, table

LEVELS = range(1, 21)
SPARSE = range(1, 7)
LONG = 14
PRINTED = 2

# The rows of level j, with m = 2^(j-1) - 1 and b = 2^j - 1, and whether they grow like rho^j.
KINDS = {
    "block(b)": (GREY, False),
    "f(m,Gb)": (BLUE, False),
    "f(b,Gb)": (GREEN, False),
    "f(*,Gb)": (ORANGE, False),
    "f(*,b)": (PINK, True),
}

Proof = dict[str, Any]


def verified(pep: Pep, k: int, flags: str) -> Proof:
    proof: Proof = pep.json(f"verify-silver -k {k} --tight{flags}")
    require(proof["status"] == "verified", f"the rate is exact at k = {k}")
    return proof


def label(kind: str) -> str:
    return kind + (" / ρ^j" if KINDS[kind][1] else "")


def by_level(proof: Proof, kind: str) -> dict[int, float]:
    weights = {term["inequality"]: term["weight"] for term in proof["proof"]}
    found = {}
    for j in range(2, proof["k"] + 1):
        name = re.sub(r"b\b", str(2**j - 1), kind).replace("m", str(2 ** (j - 1) - 1))
        found[j] = weights.get(name, 0) / (RHO**j if KINDS[kind][1] else 1)
    return found


def draw(whole: dict[int, Proof], sparse: dict[int, Proof]) -> Figure:
    figure, (sizes, weights) = panels(1, 2, 3.8, share=False)
    for proofs, colour, name in ((whole, BLUE, "as found"), (sparse, GREEN, "thinned")):
        counts = [proof["inequalities"] for proof in proofs.values()]
        sizes.plot(list(proofs), counts, "o", color=colour, label=name)
    sizes.set(title="inequalities in the proof", xlabel="$k$", xticks=LEVELS[1::2])
    sizes.legend()
    for kind, (colour, _) in KINDS.items():
        values = by_level(sparse[LONG], kind)
        name = label(kind).replace("ρ^j", r"$\rho^j$")
        weights.plot(list(values), list(values.values()), "o-", color=colour, label=name)
    weights.set(title=f"weights in the proof for $k$ = {LONG}", xlabel="level $j$", ylim=(0, 6.2))
    weights.legend(ncols=3, loc="upper center")
    return figure


def run(pep: Pep) -> Page:
    whole = {k: verified(pep, k, "") for k in LEVELS}
    sparse = {k: verified(pep, k, " --show-proof") for k in [*SPARSE, LONG]}
    sizes = [
        [k, proof["n"], f"`{proof['rate_exact']}`", whole[k]["inequalities"], proof["inequalities"]]
        for k, proof in sparse.items()
    ]
    terms = [
        [f"`{term['inequality']}`", f"`{term['weight_exact']}`", f"{term['weight']:.4f}"]
        for term in sparse[PRINTED]["proof"]
    ]
    first = " + ".join(f"{t['weight_exact']} · {t['inequality']}" for t in sparse[1]["proof"])
    shown = range(2, LONG + 1, 2)
    levels = {kind: by_level(sparse[LONG], kind) for kind in KINDS}
    pattern = [
        [f"`{label(kind)}`", *(f"{values[j]:.3f}" for j in shown)]
        for kind, values in levels.items()
    ]
    middle = range(4, LONG - 4)
    require(all(abs(levels["f(*,Gb)"][j] - 1) < 0.01 for j in middle), "f(*,Gb) is 1 to 1%")
    steps = {j: (RHO ** (j - 1) + 1) / RHO**j for j in middle}
    require(all(abs(levels["f(*,b)"][j] / steps[j] - 1) < 0.02 for j in middle), "f(*,b) is a step")
    blocks = levels["block(b)"].values()
    require(max(blocks) < RHO**2, "the blocks weigh less than in the paper")
    require(levels["f(*,Gb)"][LONG] > 1.1, "the last level leaves the pattern")
    markdown = f"""\
# The silver rate, one level at a time

2^k − 1 silver steps of proximal GD have the worst case 1/(4ρ^k − 4), [for every k](silver-theorem.md).
**A shorter proof for a single k is verified exactly for each k from {LEVELS[0]} to {LEVELS[-1]}**, in Q(√2).
[The manual](../docs/internals/exact-proofs.md#a-tight-rate) defines the inequalities and the checks.

![The sizes of the proofs, and the weights at each level](silver-tight.svg)

## Sparse proofs

Each proof writes |x0 − x\\*|²/2 − (F(xn) − F\\*)/(2 rate) as a weighted sum of inequalities plus a sum
of squares. A greedy search thins it, so these counts are not known to be the least. An inequality
of a block is itself a sum of many.

{table(["k", "n", "rate", "inequalities", "thinned"], sizes)}

For k = 1 the sum is `{first}`. For k = {PRINTED}:

{table(["inequality", "weight", "about"], terms, 2)}

## Is there a recursion?

**Inside the blocks, yes.** The steps of level j are a long step and a copy of the silver schedule of
level j − 1. Within each copy the paper's own gluing serves unchanged, and every run checks it
exactly at each level. Only a few weights for each level are new, so the proof grows with k and not
with n.

**Not for the weights that the search finds.** They are not unique, and they come from an SDP for each k. Here
are some for k = {LONG}, where level j runs from the iterate m = 2^(j−1) − 1 to b = 2^j − 1:

{table(["weight", *(f"j = {j}" for j in shown)], pattern, 1)}

- From j = {middle[0]} to {middle[-1]} the minimiser meets each gradient with the weight of its step, as in the
  paper: `f(*,Gb)` is 1 to within 1%, and `f(*,b)` is the next long step to within 2%.
- The blocks weigh {min(blocks):.2f} to {max(blocks):.2f}, where the paper's gluing gives each ρ² = {RHO**2:.2f}. These
  weights drift with j, and we saw no formula in them.
- The last few levels leave the pattern. So a formula must depend on k − j too, as the weights
  of [the proof for every k](silver-theorem.md) do.

## Run it

```sh
pep verify-silver -k {LEVELS[-1]} --tight
pep verify-silver -k 3 --tight --show-proof
```

`scripts/export-notebooks silver-tight` writes this page.
"""
    return Page(markdown, draw(whole, sparse))
