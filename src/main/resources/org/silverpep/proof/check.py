"""Checks a silverpep certificate of a schedule, a polynomial, a model or a period: check.py FILE

Exits with 0 if the bound is proved, 1 if it is not, and 2 if the file is of no such kind or is past
a limit. All arithmetic is exact. A JSON number stands for the exact value of its nearest double."""

import json
import math
import re
import sys
from collections.abc import Callable, Iterable
from fractions import Fraction
from typing import Any

HALF = Fraction(1, 2)
NAME = re.compile(r"(?s)(.*)\((\*|0|[1-9][0-9]*)(?:,(\*|0|[1-9][0-9]*))?\)")  # such as f(*,3)
TERMS = {"products": [], "scalars": [], "constant": 0.0}  # of an expression, with their defaults
FLAGS = {"quadratic": False, "distant": False}
POWER = {"distance": 0, "gap": 1, "gradient": 2}  # of L, in the unit of each quantity
PROOF, PERIOD = "equations multipliers null_directions", "factor lyapunov start decrease domination"
KINDS = (1, None), (2, "polynomial"), (2, "model"), (4, "contraction")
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
    total = Sum()
    for weight, part in parts:
        for key, value in part.items() if weight else ():
            total[key] = total.get(key, 0) + weight * value
            require(bits(total[key]) <= 2**18, "the numbers grow too long", REFUSED)
    return Sum({key: value for key, value in total.items() if value})


def bits(x: Fraction, sign: int = 1) -> int:  # The length; with the sign -1, about log2 |x|.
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
    reserve, c = len(indices) << (digits + 2), [list[int]() for _ in indices]
    dominance = [0] * len(indices)  # at most E's diagonal less the sizes of the rest of its row
    for i, k in enumerate(indices):
        scaled = [math.floor(d[i] * d[j] * z[k][indices[j]]) for j in range(i + 1)]
        for j in range(i):  # The floor of each entry has lost less than 1.
            quotient, remainder = divmod(scaled[j] - sum(map(int.__mul__, c[i], c[j])), c[j][j])
            c[i].append(quotient)
            dominance[i], dominance[j] = (dominance[e] - remainder - 1 for e in (i, j))
        if (pivot := scaled[i] - sum(map(int.__mul__, c[i], c[i]))) <= reserve:
            return False
        c[i].append(math.isqrt(pivot - reserve))
        dominance[i] += pivot - c[i][i] ** 2
    return all(margin >= 0 for margin in dominance)


def prove(s: Sum, order: int, signed: set[int], zeros: list[Sum], null: list[Sum]) -> None:
    """Proves S >= 0 for all vectors and scalars, given that the scalars in `signed` are >= 0."""
    require(s["1"] >= 0, "the multipliers give a larger bound")
    require(all(s[k] > 0 and k in signed for k in s if isinstance(k, int)), "a scalar remains")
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
    r2, k = {"distance": radius**2, "gap": delta / smooth}[file["initial"]], POWER[file["metric"]]
    check(file, steps, mu / smooth, upper)
    require(0 <= upper * r2 * smooth**k <= bound, "bound is less than upper in its units")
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
        i, j = (name[0] + t for t in re.findall(r"^[fh]\((\*|\d+),(\*|\d+)\)\Z", name)[0])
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
        peak = Fraction(1 + (file["initial"] == "gap"), 1 + (file["metric"] == "gap"))
        chords = 2 * [[abs(1 - a * q) for q in ends] for a in steps]
        chords += abs(k) * [[1 / q if k < 0 else q for q in ends]]
        for left, right in chords:
            if left + right == 0:
                return True
            grid = Fraction(2) ** (bits(peak := peak * (left + right) / 2, -1) - 128)
            peak = math.ceil(peak / grid) * grid
            require(bits(peak) <= 2**17, "the numbers grow too long", REFUSED)
        rise = sum((b - a) * 2**128 // (b + a) for a, b in chords)  # of the d, in units of 2^-128
        return (1 + Fraction(abs(rise) // len(chords) + 2, 2**128)) ** len(chords) <= upper / peak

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
        defaults: dict[str, Any] = {name: [] for name in lists} | {"description": "", "period": {}}
        file = fields(file, "format format_version vectors metrics", scalars=0.0, **defaults)
        known = index(file["format_version"], 3) > bool(file["period"])  # A period needs version 2.
        require(known and file["format"] == "silverpep-model", "it holds no model", REFUSED)
        self.number: Callable[[Any], Fraction] = lambda x: fractions.get(number(x), Fraction(x))
        self.vector: Callable[[Any], Sum] = lambda k: self.vectors[index(k)]
        self.order, self.scalars = 0, index(file["scalars"])
        self.signed = {index(k, self.scalars) for k in file["non_negative"]}
        self.vectors: list[Sum] = self.further(index(file["vectors"]))
        sizes = [64] * self.order  # Each weight along a chain of sums lengthens the coordinates.
        for parts in file["sums"]:
            sizes.append(max([0, *(sizes[index(k)] + bits(number(w)) - 2 for w, k in parts)]))
        cost = self.order * max(sum(sizes), self.order * max(sizes, default=0))
        require(cost <= 2e10, "too many long numbers", REFUSED)
        for parts in file["sums"]:
            self.vectors.append(combine((self.number(w), self.vector(k)) for w, k in parts))
        rows = []
        for row in (fields(r, "name", samples=[], equality=False, **TERMS) for r in file["rows"]):
            require(len(row["samples"]) <= 2, "a row has more than two samples", REFUSED)
            name = row["name"] + f"({','.join(map(label, row['samples']))})".replace("()", "")
            rows.append((name, (self.expression({k: row[k] for k in TERMS}), row["equality"])))
        for block in file["matrices"]:  # A semidefinite matrix is that of some further vectors.
            q = self.further(len(fields(block, "name entries")["entries"]))
            for i, entries in enumerate(block["entries"]):
                rest = (self.expression(e) - q[i] @ q_j for e, q_j in zip(entries, q, strict=True))
                rows += [(f"{block['name']}({i},{j})", (e, True)) for j, e in enumerate(rest)]
        self.families = distinct([(each["name"], family(each, self)) for each in file["families"]])
        self.metric, *others = metrics = [self.expression(each) for each in file["metrics"]]
        if others:  # The least of several metrics is a further scalar, below each.
            self.metric = unit(self.scalars)
            rows += [(f"metric({k})", (self.metric - m, False)) for k, m in enumerate(metrics)]
        self.rows = distinct(rows)
        self.rows = {name: self.row(name) for name in self.rows}  # No family may have their names.

    def further(self, count: int) -> list[Sum]:
        self.order += count
        require(self.order <= 2100, "more than 2100 vectors", REFUSED)
        return [unit(k) for k in range(self.order - count, self.order)]

    def expression(self, value: Any) -> Sum:
        value = fields(value, "", **TERMS)
        parts = [(w, self.vector(u) @ self.vector(v)) for w, u, v in value["products"]]
        parts += [(w, unit(index(k, self.scalars))) for w, k in value["scalars"]]
        return combine((self.number(w), x) for w, x in [*parts, (value["constant"], unit("1"))])

    def row(self, name: str) -> Any:
        """Returns the one row of this name, which is written out or is made by a family."""
        stem, i, j = parts.groups() if (parts := NAME.fullmatch(name)) else ("", "", "")
        owners = {stem, stem.rpartition(".")[0]} & self.families.keys()
        made = [self.families[f](stem[len(f) :], i, j) for f in owners]
        found = [row for row in (self.rows.get(name), *made) if row]
        require(len(found) == 1, f"not one row is {name!r:.60}", REFUSED if found else NOT_PROVED)
        return found[0]


def family(file: Any, model: Model) -> Any:
    """Returns the rows of a function whose curvature lies between mu and L. From the anchor a, with
    z = x - x_a and r = L - mu, a sample has p = (g - g_a - mu z) / r, y = z - p and phi = (f - f_a
    - <g_a, z> - mu |z|^2/2) / r - |p|^2/2. With no L, r = 1, y = z, and phi lacks its last term."""
    file = fields(file, "name samples", mu=0.0, L=None, unit=1.0, dropped=[], **FLAGS)
    smooth, quadratic, distant = file["L"] is not None, file["quadratic"], file["distant"]
    dropped = {(label(i), label(j)) for i, j in file["dropped"]}
    mu = model.number(file["mu"]) / (divisor := model.number(file["unit"]))
    r = model.number(file["L"]) / divisor - mu if smooth else Fraction(1)
    given = distinct([(label(sample["number"]), sample) for sample in file["samples"]])
    a = given[anchor := "*" if "*" in given else next(iter(given))]
    x_a, g_a, scale = model.vector(a["x"]), model.vector(a["gradient"]), 1 / (r or Fraction(1))
    is_least = mu == 0 and anchor == "*" and not g_a  # Then no row needs the place of x*.
    sound = divisor > 0 and r >= 0 and (smooth or not quadratic) and (is_least or not distant)
    require(sound, "a family is impossible", REFUSED)
    p, y, phi, q = {}, {}, {}, {i: model.further(1)[0] for i in given if quadratic and r}
    for i, sample in given.items():
        z = y[i] = model.vector(fields(sample, "number x gradient value")["x"]) - x_a
        rise = model.expression(sample["value"]) - model.expression(a["value"])
        phi[i] = scale * (rise - g_a @ z - mu / 2 * (z @ z))
        if smooth or sample["gradient"] is not None:  # Otherwise the value is an upper bound.
            p[i] = scale * (model.vector(sample["gradient"]) - g_a - mu * z)
            if smooth and r:
                y[i], phi[i] = z - p[i], phi[i] - HALF * (p[i] @ p[i])

    def row(kind: str, i: str, j: str | None) -> tuple[Sum, bool] | None:
        if i in y and not j and not r:  # With mu = L, the numerators of p and phi are zero.
            return {".gradient": (p[i] @ p[i], False), ".value": (phi[i], True)}.get(kind)
        if i in q and not j and kind == ".value" and not distant:
            return phi[i] - HALF * (p[i] @ y[i]), True  # A quadratic has 2 phi = <p, y>,
        if (i, j) in dropped or (distant and i == "*") or not (r and i in y and j and j in p):
            return None
        if kind == ".hessian" and q and j != anchor:  # and its <p[i], y[j]> are semidefinite.
            zero = 2 * phi[i] - p[i] @ y[i] if distant else Sum()
            return p[i] @ y[j] - q[i] @ q[j] + zero, True
        return (phi[j] + p[j] @ y[i] - p[j] @ y[j] - phi[i], False) if i != j and not kind else None

    return row


def derive(surplus: Sum, model: Model, proof: Any) -> None:
    """If surplus + sum of weight * row is >= 0 everywhere, surplus is >= 0 where the rows hold."""
    zeros: list[Sum] = []
    for name in proof["equations"]:  # Complete the squares: if their sum is <= 0, each is 0.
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
    rows = [(number(w, True), *model.row(name)) for name, w in proof["multipliers"].items()]
    require(all(equality or w >= 0 for w, _, equality in rows), "a multiplier is negative")
    directions = (v.items() for v in proof["null_directions"])
    null = [combine((number(w, True), unit(index(float(k)))) for k, w in v) for v in directions]
    prove(surplus + combine(row[:2] for row in rows), model.order, model.signed, zeros, null)


def check_model(file: Any) -> str:
    is_period, shared = file["kind"] != "model", "format format_version kind description upper"
    own, more = (PERIOD, {"memory": 0.0}) if is_period else (PROOF, {})
    readings = fields(file, f"{shared} fractions model {own}", question={}, **more)["fractions"]
    meant = distinct([(Fraction(float(x)), number(y, True)) for x, y in readings.items()])
    for x, y in meant.items():
        require(x > 0 and abs(y - x) <= (x / 2**49 if x != 1 else 0), f"{float(x)} is misread")
    model = Model(file["model"], meant | {-x: -y for x, y in meant.items()})
    upper = number(file["upper"]) * unit("1")
    if not is_period:
        derive(upper - model.metric, model, file)
    when = check_period(file, model, upper, file["factor"]) if is_period else ""
    read = "".join(f", reading {float(x)} as {y}" for x, y in meant.items())
    return f"{file['upper']}{when} in the stored model{read}. Not checked: description, question."


def check_period(file: Any, model: Model, upper: Sum, factor: Any) -> str:
    """V(after) is at most rho upper in the first period, at most rho V(before) in each, and at
    least the metric. A total has rho = 1, adds the metric to V(after) in both, and has V >= 0."""
    period, v = fields(file["model"]["period"], "before after", names=[], initial=[]), {}
    for when in "before", "after":
        state = fields(period[when], "", vectors=[], values=[])
        x, f = [*map(model.vector, state["vectors"])], map(model.expression, state["values"])
        terms: Any = {(i, j): x[i] @ x[j] for j in range(len(x)) for i in range(j + 1)}
        terms |= {(k,): value for k, value in enumerate(f)}
        v[when] = combine((number(w, True), terms[tuple(at)]) for w, *at in file["lyapunov"])
    rho, added = (1, model.metric) if factor is None else (number(factor, True), Sum())
    require(rho > 0, "the factor is not positive")
    start, decrease, domination = (fields(file[name], PROOF) for name in PERIOD.split()[2:])
    derive(rho * upper - v["after"] - added, model, start)
    model.rows = {name: row for name, row in model.rows.items() if name not in period["initial"]}
    derive(rho * v["before"] - v["after"] - added, model, decrease)
    derive(v["after"] + added - model.metric, model, domination)
    return f"{' over k periods' if factor is None else f' * ({factor})^k'} for every k >= 1"


if __name__ == "__main__":
    getattr(sys, "set_int_max_str_digits", int)(0)  # A fraction may have over 4300 digits.
    require(len(sys.argv) == 2, "usage: python3 check.py FILE", REFUSED)
    try:
        with open(sys.argv[1], "rb") as stream:
            require(len(text := stream.read(2**27 + 1)) <= 2**27, "over 128 MiB", REFUSED)
        file = json.loads(text, object_pairs_hook=distinct, parse_int=float, parse_float=double)
        kind = index(file["format_version"]), file.get("kind")
        require(file["format"] == "silverpep-certificate" and kind in KINDS, "not covered", REFUSED)
        claim = check_rate(file) if kind in KINDS[:2] else check_model(file)
    except Exception as error:  # A missing field, a wrong type or no JSON: nothing is decided.
        require(False, f"it is not a certificate: {error!r:.200}", REFUSED)
    print("verified in exact arithmetic: the metric is at most", claim)
