"""Checks a silverpep certificate of a schedule, a polynomial or a model: python3 check.py FILE

Exits with 0 if the bound is proved, 1 if it is not, and 2 if the file is of no such kind or is past
a limit. All arithmetic is exact. A JSON number stands for the exact value of its nearest double.
"""

import json
import math
import re
import sys
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

HALF = Fraction(1, 2)
NAME = re.compile(r"(?s)(.*)\((\*|0|[1-9][0-9]*)(?:,(\*|0|[1-9][0-9]*))?\)")  # such as f(*,3)
EXPRESSION = {"products": [], "scalars": [], "constant": 0.0}  # fields, and their defaults
FLAGS = {"quadratic": False, "distant": False}
POWER = {"distance": 0, "gap": 1, "gradient": 2}  # of L, in the unit of each quantity
NOT_PROVED, REFUSED = 1, 2


def require(holds: object, otherwise: str, status: int = NOT_PROVED) -> None:
    if not holds:
        print("not proved:" if status == NOT_PROVED else "refused:", otherwise, file=sys.stderr)
        sys.exit(status)


class Sum(dict[Any, Fraction]):
    """A linear combination. In a vector, the keys are indices of the basis. In an expression they
    are indices of scalars, pairs of vectors for the inner products u @ v, and "1"."""

    __hash__ = object.__hash__  # type: ignore[assignment]

    def __missing__(self, key: Any) -> Fraction:
        return Fraction(0)

    def __add__(self, other: "Sum") -> "Sum":
        return combine([(1, self), (1, other)])

    def __sub__(self, other: "Sum") -> "Sum":
        return combine([(1, self), (-1, other)])

    def __rmul__(self, weight: Fraction | int) -> "Sum":
        return combine([(weight, self)])

    def __matmul__(self, other: "Sum") -> "Sum":
        return unit((self, other))


def unit(key: Any) -> Sum:
    return Sum({key: Fraction(1)})


def combine(parts: Iterable[tuple[Fraction | int, Sum]]) -> Sum:
    total: dict[Any, Fraction] = {}
    for weight, part in parts:
        for key, value in part.items() if weight else ():
            total[key] = total.get(key, 0) + weight * value
            require(bits(total[key]) <= 2**18, "the numbers grow too long", REFUSED)
    return Sum({key: value for key, value in total.items() if value})


def bits(x: Fraction, sign: int = 1) -> int:
    """Returns the length of a fraction, or with the sign -1 about its binary logarithm."""
    return x.numerator.bit_length() + sign * x.denominator.bit_length()


def matrix(expression: Sum, order: int, zeros: list[Sum]) -> list[Sum]:
    """Returns the symmetric matrix of the inner products, given that some vectors are zero."""
    partners: dict[Sum, list[tuple[Fraction, Sum]]] = {}
    for key, weight in expression.items():
        if isinstance(key, tuple):
            partners.setdefault(key[0], []).append((weight / 2, key[1]))
    rows: list[list[tuple[Fraction, Sum]]] = [[] for _ in range(order)]
    for u, v in ((left, combine(rights)) for left, rights in partners.items()):
        for zero, last in zip(zeros, map(max, zeros), strict=True):
            u, v = (w - w[last] / zero[last] * zero if last in w else w for w in (u, v))
        for k in u.keys() | v.keys():
            rows[k] += [(u[k], v), (v[k], u)]
    return [combine(row) for row in rows]


def is_definite(z: list[Sum], indices: list[int], digits: int) -> bool:
    """Writes D Z D = C C' + E on these indices, with D a positive diagonal and C an integer matrix.
    If E is diagonally dominant then Z is semidefinite, however well or badly C was chosen."""
    d = [Fraction(2) ** (digits - bits(z[k][k], -1) // 2) for k in indices]
    reserve = len(indices) << (digits + 2)
    c: list[list[int]] = [[] for _ in indices]
    dominance = [0] * len(indices)  # at most E's diagonal less the sizes of the rest of its row
    for i, k in enumerate(indices):
        scaled = [math.floor(d[i] * d[j] * z[k][indices[j]]) for j in range(i + 1)]
        for j in range(i):
            quotient, remainder = divmod(scaled[j] - sum(map(int.__mul__, c[i], c[j])), c[j][j])
            c[i].append(quotient)
            dominance[i] -= remainder + 1  # The floor lost less than 1.
            dominance[j] -= remainder + 1
        if (pivot := scaled[i] - sum(map(int.__mul__, c[i], c[i]))) <= reserve:
            return False
        c[i].append(math.isqrt(pivot - reserve))
        dominance[i] += pivot - c[i][i] ** 2
    return all(margin >= 0 for margin in dominance)


def prove(s: Sum, order: int, signed: set[int], zeros: list[Sum], null: list[Sum]) -> None:
    """Proves S >= 0 for all vectors and scalars, given that the scalars in `signed` are >= 0."""
    require(s["1"] >= 0, "the multipliers give a larger bound")
    for k in (key for key in s if isinstance(key, int)):
        require(s[k] > 0 and k in signed, f"scalar {k} does not cancel")
    z, rest = matrix(s, order, zeros), set(range(order))
    for v in null:  # Adding null vectors clears any vector at their last indices, at no change.
        is_null = max(v, default=-1) in rest and not combine((v[k], z[k]) for k in v)
        require(is_null, "a null direction is not one")
        rest.remove(max(v))
    definite = (is_definite(z, [k for k in sorted(rest) if z[k]], n) for n in (96, 384, 1536))
    require(any(definite), "the quadratic form that remains is not positive definite")


def fields(value: Any, required: str, **optional: Any) -> Any:
    """Returns an object with its defaults filled in. An unknown field could mislead a reader."""
    full, wrong = optional | value, value.keys() - optional.keys() ^ set(required.split())
    wrong |= {k for k, v in optional.items() if v is not None and type(full[k]) is not type(v)}
    require(not wrong, f"unknown, missing or ill-typed fields {sorted(wrong)!r:.80}", REFUSED)
    return full


def number(value: Any, exact: bool = False) -> Fraction:
    is_fraction = exact and re.fullmatch(r"-?[0-9]{1,40000}(/[0-9]{1,40000})?", str(value))
    require(is_fraction or isinstance(value, float), f"{value!r:.40} is no number", REFUSED)
    return Fraction(value)


def index(value: Any, count: int = 2_000_001) -> int:
    require(number(value) % 1 == 0 and 0 <= value < count, f"{value} is out of range", REFUSED)
    return int(value)


def label(sample: Any) -> str:
    return "*" if sample == "*" else str(index(sample))


def distinct(pairs: list[tuple[Any, Any]]) -> dict[Any, Any]:
    require(len(dict(pairs)) == len(pairs), "a name is repeated", REFUSED)
    return dict(pairs)


def double(text: str) -> float:
    return float(text) or (math.nan if re.match(r"[-0.]*[1-9]", text) else 0.0)  # An underflow.


def check_rate(file: Any) -> str:
    """x[t+1] = x[t] - a[t] (grad f(x[t]) + s[t+1]) / L, with s[t+1] a subgradient of h there."""
    setting = "method class metric initial L mu R delta steps"
    check, more = (check_polynomial, "kind") if "kind" in file else (check_schedule, "multipliers")
    fields(file, f"format format_version {setting} upper bound {more}")
    values = [*(file[name] for name in "L mu R delta upper bound".split()), *file["steps"]]
    smooth, mu, radius, delta, upper, bound, *steps = map(number, values)
    sound = all(x == 0 or 1e-300 <= abs(x) <= 1e300 for x in values) and 0 < len(steps) <= 4096
    require(sound and min(smooth, radius, delta) > 0 <= mu <= smooth, "bad numbers", REFUSED)
    start = {"distance": radius**2, "gap": delta / smooth}[file["initial"]]
    needed = upper * start * smooth ** POWER[file["metric"]]
    check(file, steps, mu / smooth, upper)
    require(upper >= 0 and bound >= needed, "bound is less than upper in its units")
    return f"{file['bound']}, for " + ", ".join(f"{k} {file[k]}" for k in setting.split())


def check_schedule(file: Any, steps: list[Fraction], ratio: Fraction, upper: Fraction) -> None:
    """With L = 1 and their linearisations at x* = 0 subtracted, f = mu |x|^2/2 + (1 - mu) e and h
    are least at 0. For f let p = grad e(x), y = x - p, phi = e(x) - |p|^2/2; for h let p = s,
    y = x, phi = h(x). Then phi >= 0, and phi[j] + <p[j], y[i] - y[j]> - phi[i] <= 0."""
    has_h = {"gd": False, "proximal": True, "projected": True}[file["method"]]
    require(file["class"] == "smooth", "class is not smooth", REFUSED)
    require(not has_h or min(steps) >= 0, "a negative step with an h does not allow the shift")
    n, mu = len(steps), Fraction(float(ratio))  # A smaller mu admits more functions.
    mu = mu if mu <= ratio else Fraction(math.nextafter(mu, 0))
    require(n * n * sum(bits(1 - a * mu) for a in steps) <= 1e9, "too many steps", REFUSED)
    x, p = [unit(0)], [unit(2 * t + 1) for t in range(n + 1)]
    s = [unit(2 * t) if has_h and t else Sum() for t in range(n + 1)]
    h = [unit(n + 1 + t) if has_h else Sum() for t in range(n + 1)]
    for t, a in enumerate(steps):
        x.append(combine([(1 - a * mu, x[t]), (-a * (1 - mu), p[t]), (-a, s[t + 1])]))
    samples = {"f*": (Sum(), Sum(), Sum()), "h*": (Sum(), Sum(), Sum())}
    for t in range(n + 1):
        samples[f"f{t}"] = p[t], x[t] - p[t], unit(t)
        # Before the first move h has no subgradient, and is finite only if the gap is.
        if has_h and (any(steps[:t]) or file["initial"] == "gap"):
            samples[f"h{t}"] = s[t] if any(steps[:t]) else Sum(), x[t], h[t]
    parts = []
    for weight, quantity, t in (upper, file["initial"], 0), (Fraction(-1), file["metric"], n):
        gap = mu / 2 * (x[t] @ x[t]) + (1 - mu) * (unit(t) + HALF * (p[t] @ p[t])) + h[t]
        v = x[t] if quantity == "distance" else mu * x[t] + (1 - mu) * p[t] + s[t]
        parts.append((weight, gap if quantity == "gap" else v @ v))
    for name, weight in file["multipliers"].items():
        ((function, i, j),) = re.findall(r"^([fh])\((\*|\d+),(\*|\d+)\)\Z", name)
        i, j = function + i, function + j
        require(i != j and {i, j} <= samples.keys() and samples[j][0], f"there is no {name:.40}")
        require(number(weight) >= 0, f"the multiplier of {name} is negative")
        (_, y_i, phi_i), (p_j, y_j, phi_j) = samples[i], samples[j]
        parts.append((number(weight), phi_j + p_j @ y_i - p_j @ y_j - phi_i))
    if not (mu == 1 and 1 in steps):  # Such a step lands on x*, where the others stay.
        prove(combine(parts), 2 * n + 2, set(range(2 * n + 2)), [], [])


def check_polynomial(file: Any, steps: list[Fraction], mu: Fraction, upper: Fraction) -> None:
    """Along an eigenvector of the eigenvalue q, the rate on a quadratic is c q^k prod (1 - a q)^2.
    On an interval each factor's size is convex, so it is below its chord m (1 + d t), |t| <= 1.
    By the inequality of the means, N chords multiply to at most prod m (1 + |sum d| / N)^N."""
    require((file["class"], file["method"]) == ("quadratic", "gd"), "not gd on quadratics", REFUSED)
    k = POWER[file["metric"]] - POWER[file["initial"]]
    require(k >= 0 or mu > 0, "the rate is unbounded at mu = 0")

    def is_below(*ends: Fraction) -> bool:
        product = Fraction(1 + (file["initial"] == "gap"), 1 + (file["metric"] == "gap"))
        chords = 2 * [[abs(1 - a * q) for q in ends] for a in steps]
        chords += abs(k) * [[1 / q if k < 0 else q for q in ends]]
        rise = 0  # the sum of the d, each rounded down to a multiple of 2^-128
        for left, right in chords:
            if left + right == 0:
                return True
            grid = Fraction(2) ** (bits(product := product * (left + right) / 2, -1) - 128)
            product = math.ceil(product / grid) * grid
            require(bits(product) <= 2**17, "the numbers grow too long", REFUSED)
            rise += (right - left) * 2**128 // (right + left)
        mean = Fraction(abs(rise) // len(chords) + 2, 2**128)
        return (1 + mean) ** len(chords) <= upper / product

    intervals, halvings = [(mu, Fraction(1))], 5000 + 200 * len(set(steps))
    while intervals:
        low, high = intervals.pop()
        if not is_below(low, high):
            q, halvings = (low + high) / 2, halvings - 1
            goes_on = halvings and high - low > q / 2**96 and is_below(low, low) and is_below(q, q)
            require(goes_on, f"the polynomial is not below upper up to the eigenvalue {float(q)} L")
            intervals += [(q, high), (low, q)]


class Model:
    """A model file. Each row is an expression that is at most 0, or is 0 if its flag says so."""

    def __init__(self, file: Any, fractions: dict[Fraction, Fraction]) -> None:
        lists = "points non_negative sums rows families matrices relaxations".split()
        defaults: dict[str, Any] = {name: [] for name in lists} | {"description": ""}
        file = fields(file, "format format_version vectors metrics", scalars=0.0, **defaults)
        is_model = file["format"] == "silverpep-model" and index(file["format_version"]) == 1
        require(is_model, "it holds no model of version 1", REFUSED)
        self.fractions, self.order, self.scalars = fractions, 0, index(file["scalars"])
        self.signed = {index(k, self.scalars) for k in file["non_negative"]}
        self.vectors = self.further(index(file["vectors"]))
        lengths = [64] * self.order  # Each weight along a chain of sums lengthens the coordinates.
        for parts in file["sums"]:
            grown = (lengths[index(k, len(lengths))] + bits(number(w)) - 2 for w, k in parts)
            lengths.append(max(grown, default=0))
        cost = self.order * max(sum(lengths), self.order * max(lengths, default=0))
        require(cost <= 2e10, "too many long numbers", REFUSED)
        for parts in file["sums"]:
            self.vectors.append(combine((self.number(w), self.vector(k)) for w, k in parts))
        rows = []
        for row in file["rows"]:
            row = fields(row, "name", samples=[], equality=False, **EXPRESSION)
            require(len(row["samples"]) <= 2, "a row has more than two samples", REFUSED)
            samples = f"({','.join(map(label, row['samples']))})" if row["samples"] else ""
            excess = self.expression({name: row[name] for name in EXPRESSION})
            rows.append((row["name"] + samples, (excess, row["equality"])))
        for block in file["matrices"]:  # A semidefinite matrix is that of some further vectors.
            q = self.further(len(fields(block, "name entries")["entries"]))
            for i, entries in enumerate(block["entries"]):
                for j, (entry, q_j) in enumerate(zip(entries, q, strict=True)):
                    excess = self.expression(entry) - q[i] @ q_j
                    rows.append((f"{block['name']}({i},{j})", (excess, True)))
        self.families = distinct([(each["name"], Family(each, self)) for each in file["families"]])
        self.metric, *others = metrics = [self.expression(each) for each in file["metrics"]]
        if others:  # The least of several metrics is a further scalar, below each.
            self.metric = unit(self.scalars)
            rows += [(f"metric({k})", (self.metric - m, False)) for k, m in enumerate(metrics)]
        self.rows = distinct(rows)
        require(not any(map(self.made, self.rows)), "a row has the name of a family's", REFUSED)

    def number(self, value: Any) -> Fraction:
        return self.fractions.get(number(value), Fraction(value))

    def vector(self, value: Any) -> Sum:
        return self.vectors[index(value, len(self.vectors))]

    def further(self, count: int) -> list[Sum]:
        self.order += count
        require(self.order <= 2100, "more than 2100 vectors", REFUSED)
        return [unit(k) for k in range(self.order - count, self.order)]

    def expression(self, value: Any) -> Sum:
        value = fields(value, "", **EXPRESSION)
        parts = [(w, self.vector(u) @ self.vector(v)) for w, u, v in value["products"]]
        parts += [(w, unit(index(k, self.scalars))) for w, k in value["scalars"]]
        return combine((self.number(w), x) for w, x in [*parts, (value["constant"], unit("1"))])

    def made(self, name: str) -> list[tuple[Sum, bool]]:
        """Returns the rows of this name that the families make."""
        stem, i, j = parts.groups() if (parts := NAME.fullmatch(name)) else ("", "", "")
        owners = {stem, stem.rpartition(".")[0]} & self.families.keys()
        return [row for f in owners if (row := self.families[f].row(stem[len(f) :], i, j))]

    def row(self, name: str) -> tuple[Sum, bool]:
        found = [self.rows[name]] if name in self.rows else self.made(name)
        require(found, f"the model has no row {name!r:.60}")
        return found[0]


class Family:
    """Samples of a function whose curvature lies between mu and L. From the anchor a, with
    z = x - x_a and r = L - mu, each has p = (g - g_a - mu z) / r, y = z - p and phi = (f - f_a -
    <g_a, z> - mu |z|^2/2) / r - |p|^2/2. With no L, r = 1, y = z, and phi lacks its last term."""

    def __init__(self, file: Any, model: Model) -> None:
        file = fields(file, "name samples", mu=0.0, L=None, unit=1.0, dropped=[], **FLAGS)
        quadratic, self.distant = file["quadratic"], file["distant"]
        self.dropped = {(label(i), label(j)) for i, j in file["dropped"]}
        smooth, divisor = file["L"] is not None, model.number(file["unit"])
        mu = model.number(file["mu"]) / divisor
        self.r = model.number(file["L"]) / divisor - mu if smooth else Fraction(1)
        given = distinct([(label(sample["number"]), sample) for sample in file["samples"]])
        self.anchor = "*" if "*" in given else next(iter(given))
        a, scale = given[self.anchor], 1 / (self.r or Fraction(1))
        x_a, g_a = model.vector(a["x"]), model.vector(a["gradient"])
        sound = divisor > 0 and self.r >= 0 and (smooth or not quadratic)
        is_least = mu == 0 and self.anchor == "*" and not g_a  # Then no row needs the place of x*.
        require(sound and (is_least or not self.distant), "a family is impossible", REFUSED)
        self.p, self.y, self.phi = {}, {}, {}
        for i, sample in given.items():
            z = self.y[i] = model.vector(fields(sample, "number x gradient value")["x"]) - x_a
            rise = model.expression(sample["value"]) - model.expression(a["value"])
            self.phi[i] = scale * (rise - g_a @ z - mu / 2 * (z @ z))
            if smooth or sample["gradient"] is not None:  # Otherwise the value is an upper bound.
                p = self.p[i] = scale * (model.vector(sample["gradient"]) - g_a - mu * z)
                if smooth and self.r:
                    self.y[i], self.phi[i] = z - p, self.phi[i] - HALF * (p @ p)
        self.q = {i: model.further(1)[0] for i in given if quadratic and self.r}

    def row(self, kind: str, i: str, j: str | None) -> tuple[Sum, bool] | None:
        p, y, phi, q = self.p, self.y, self.phi, self.q
        if i in y and not j and not self.r:  # With mu = L, the numerators of p and phi are zero.
            return {".gradient": (p[i] @ p[i], False), ".value": (phi[i], True)}.get(kind)
        if i in q and not j and kind == ".value" and not self.distant:
            return phi[i] - HALF * (p[i] @ y[i]), True  # A quadratic has 2 phi = <p, y>,
        is_left_out = (i, j) in self.dropped or (self.distant and i == "*")
        if is_left_out or not (self.r and i in y and j and j in p):
            return None
        if kind == ".hessian" and q and j != self.anchor:  # and its <p[i], y[j]> are semidefinite.
            zero = 2 * phi[i] - p[i] @ y[i] if self.distant else Sum()
            return p[i] @ y[j] - q[i] @ q[j] + zero, True
        return (phi[j] + p[j] @ y[i] - p[j] @ y[j] - phi[i], False) if i != j and not kind else None


def check_model(file: Any) -> str:
    """If S = upper - metric + sum of weight * row is >= 0 everywhere, then the metric is at most
    upper wherever the rows hold."""
    required = "format format_version kind description upper fractions equations multipliers"
    readings = fields(file, required + " null_directions model", question={})["fractions"].items()
    fractions = distinct([(Fraction(float(x)), number(y, True)) for x, y in readings])
    for x, meant in fractions.items():
        close = x > 0 and abs(meant - x) <= (x / 2**49 if x != 1 else 0)
        require(close, f"the fraction for {float(x)} is not within its rounding")
    model = Model(file["model"], fractions | {-x: -meant for x, meant in fractions.items()})
    zeros: list[Sum] = []
    for name in file["equations"]:  # Complete the squares: if their sum is <= 0, each is 0.
        excess, equality = model.row(name)
        z, signs = matrix(excess, model.order, zeros), set()
        for k in reversed(range(model.order)):
            if column := z[k]:
                require(column[k], f"{name!r:.60} is no sum of squares")
                zeros.append(column)
                signs.add(column[k] > 0)
                for i in column:
                    z[i] -= column[i] / column[k] * column
        only_squares = all(isinstance(key, tuple) for key in excess) and len(signs) <= 1
        require(only_squares and (equality or all(signs)), f"{name!r:.60} is no sum of squares")
    parts = [(number(file["upper"]), unit("1")), (Fraction(-1), model.metric)]
    for name, weight in file["multipliers"].items():
        excess, equality = model.row(name)
        parts.append((number(weight, True), excess))
        require(equality or parts[-1][0] >= 0, f"the multiplier of {name!r:.60} is negative")
    directions = (v.items() for v in file["null_directions"])
    null = [combine((number(w, True), unit(index(float(k)))) for k, w in v) for v in directions]
    prove(combine(parts), model.order, model.signed, zeros, null)
    reading = "".join(f", reading {float(x)} as {meant}" for x, meant in fractions.items())
    return f"{file['upper']} in the stored model{reading}. Not checked: description, question."


if __name__ == "__main__":
    getattr(sys, "set_int_max_str_digits", int)(0)  # A fraction may have over 4300 digits.
    require(len(sys.argv) == 2, "usage: python3 check.py FILE", REFUSED)
    try:
        with open(sys.argv[1], "rb") as stream:
            require(len(text := stream.read(2**27 + 1)) <= 2**27, "over 128 MiB", REFUSED)
        file = json.loads(text, object_pairs_hook=distinct, parse_int=float, parse_float=double)
        require(file["format"] == "silverpep-certificate", "it is not a certificate", REFUSED)
        kind = index(file["format_version"]), file.get("kind")
        require(kind in ((1, None), (2, "polynomial"), (2, "model")), "a kind not covered", REFUSED)
        claim = check_model(file) if kind[1] == "model" else check_rate(file)
    except Exception as error:  # A missing field, a wrong type or no JSON: nothing is decided.
        require(False, f"it is not a certificate: {error!r:.200}", REFUSED)
    print("verified in exact arithmetic: the metric is at most", claim)
