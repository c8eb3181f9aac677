"""A function for each command."""

import os
import re
from collections.abc import Iterable, Mapping
from numbers import Real
from typing import Any, Literal, overload

from silverpep import _build, _client, _data, _encoding, _methods
from silverpep._build import Build
from silverpep._child import Json
from silverpep._encoding import Document, Schedule
from silverpep._evidence import Certificate, Question, Stored, WorstCase
from silverpep._results import Result, Steps, Table

File = str | os.PathLike[str]

# Keywords that choose an output or steer a search. A keyword that is not here may state the
# problem, so a certificate's solve gets it too.
_OUTPUTS = frozenset(
    "certificate witness proof_latex show_proof sensitivity plot html o output format digits"
    " prefixes".split()
)
_OF_SEARCH = frozenset(
    "from random_starts seed starts rounds param time_limit memory anytime repeat".split()
)
_NAME = re.compile(r"(?!(?:rho|pi|mu|kappa)\b)[a-z][a-z][\w.:,-]*", re.IGNORECASE)


def _argument(value: object, name: str = "the schedule") -> str | Document:
    return value._document if isinstance(value, Stored) else _encoding.argument(value, name)


def _options(options: Mapping[str, Any]) -> dict[str, Any]:
    return {
        name.rstrip("_"): _argument(value)
        if isinstance(value, Stored)
        else _encoding.option(value, name)
        for name, value in options.items()
    }


def _question(command: str, argument: str | Document, options: Mapping[str, Any]) -> Question:
    kept = {name: value for name, value in options.items() if name not in _OUTPUTS}
    return Question(command, argument, kept, os.getcwd())


def _by_steps(fields: Json, options: Mapping[str, Any], text: str | None = None) -> WorstCase:
    steps = _encoding.argument(fields.get("method_file") or fields["steps"])
    return WorstCase(fields, text, _question("rate", steps, {**options, "n": None}))


def _plain(answer: Json) -> Any:
    result, text = answer["result"], answer.get("text")
    if isinstance(result, list):
        return Table(map(Result, result), text)
    return text if result is None else Result(result, text)


def run(command: str, /, *arguments: object, **options: Any) -> Any:
    """Runs any command, such as `run("export", "silver", n=7, output="silver.dat-s")`.

    Returns a Result or a Table, or else the text that the command prints, if any.
    """
    words = [_argument(value, "an argument") for value in arguments]
    return _plain(_client.call(command, words, _options(options)))


def _prints(flags: Json) -> bool:
    """Tells whether a rate needs the command's text, which takes about as long as a small solve."""
    return not _OUTPUTS.isdisjoint(flags)


def _rated(answer: Json, schedule: str | Document, flags: Json) -> WorstCase | Table[WorstCase]:
    result, text = answer["result"], answer.get("text")
    if isinstance(result, list):
        return Table((_prefix(row, schedule, flags) for row in result), text)
    return WorstCase(result, text, _question("rate", schedule, flags))


def _prefix(row: Json, schedule: str | Document, flags: Json) -> WorstCase:
    return WorstCase(row, None, _question("rate", schedule, {**flags, "stop_after": row["n"]}))


@overload
def rate(
    schedule: Schedule, n: int | None = None, *, prefixes: Literal[True], **options: Any
) -> Table[WorstCase]: ...
@overload
def rate(schedule: Schedule, n: int | None = None, **options: Any) -> WorstCase: ...
def rate(schedule: Schedule, n: int | None = None, **options: Any) -> WorstCase | Table[WorstCase]:
    """Computes the worst-case rate of a schedule: a list, an array, a name or a path.

    `n` is the number of steps, which a name needs. Common keywords are `method`, `metric`,
    `initial`, `iterate`, `L`, `mu` or `kappa`, `R`, `tol` and `time_limit`; `pep rate --help` lists
    all. With `prefixes=True` the result is a table of the rates after each step.
    """
    argument, flags = _argument(schedule), _options({"n": n, **options})
    return _rated(_client.call("rate", [argument], flags, text=_prints(flags)), argument, flags)


def rates(schedules: Iterable[Schedule], n: int | None = None, **options: Any) -> Table[WorstCase]:
    """Computes the rates of many schedules on all cores, and returns them in order.

    The schedules may be the rows of a matrix. The keywords are those of `rate`.
    """
    if isinstance(schedules, str | os.PathLike | Mapping) or not isinstance(schedules, Iterable):
        raise ValueError("rates takes a list of schedules; use rate for one")
    for name in ("certificate", "witness", "proof_latex", "plot", "prefixes"):
        if options.get(name):
            raise ValueError(f"{name} is for one schedule; use rate")
    if hasattr(schedules, "to_numpy"):  # A DataFrame would yield the names of its columns.
        schedules = schedules.to_numpy()
    items = list(schedules)
    if any(not isinstance(item, Iterable | os.PathLike) for item in items):
        raise ValueError("rates takes a list of schedules, not of steps; use rate for one")
    each = [_argument(item, f"schedules[{k}]") for k, item in enumerate(items)]
    flags = _options({"n": n, **options})
    batch = _client.send("rate", [], flags, each=each, text=_prints(flags))
    _client.check(batch)
    rows = []
    for k, answer in enumerate(batch["result"]):
        _client.check(answer, f"schedules[{k}]: ")
        rows.append(
            WorstCase(answer["result"], answer.get("text"), _question("rate", each[k], flags))
        )
    _warn_of_unfinished(rows)
    return Table(rows)


def _warn_of_unfinished(rows: Iterable[Result]) -> None:
    if count := sum(row.get("status") in ("inaccurate", "time_limit", "failed") for row in rows):
        _client.warn(f"{count} of the solves stopped short of the tolerance; see their status")


def _spread(schedules: tuple[Any, ...], options: Mapping[str, Any]) -> Iterable[Any]:
    """Takes one list as several schedules, if it holds something that cannot be a step."""

    def is_schedule(item: object) -> bool:
        if isinstance(item, str):
            return "param" not in options and bool(_NAME.fullmatch(item))
        return isinstance(item, Iterable | os.PathLike)

    only = schedules[0] if len(schedules) == 1 else None
    return only if isinstance(only, list | tuple) and any(map(is_schedule, only)) else schedules


def compare(
    *schedules: Schedule, n: int | Iterable[int] | str | None = None, **options: Any
) -> Table[WorstCase]:
    """Computes the rate of each schedule at each length. `str` of the table adds a verdict.

    `series={"mine": [three_steps, seven_steps]}` adds a named curve, with one member for each n.
    """
    series = options.pop("series", None)
    flags = _options({"n": n, **options})
    arguments = [_argument(each) for each in _spread(schedules, flags)]
    with _methods.series(series) as curves:
        answer = _client.call("compare", arguments, {**flags, **curves})
    setting = {name: value for name, value in flags.items() if name != "param"}
    rows = []
    for row in answer["result"]:
        # A method with momentum is more than its steps, so a name is kept where one was given.
        if row.get("steps") and ("param" in flags or row["schedule"] not in arguments):
            rows.append(_by_steps(row, setting))
        elif row.get("matrix"):
            method = _argument(_methods.of_tables(row["matrix"]))
            rows.append(WorstCase(row, None, _question("rate", method, {**setting, "n": None})))
        else:
            question = _question("rate", row["schedule"], {**setting, "n": row["n"]})
            rows.append(WorstCase(row, None, question))
    _warn_of_unfinished(rows)
    return Table(rows, answer.get("text"))


@overload
def sweep(schedule: Schedule, *, output: File, **options: Any) -> Result: ...
@overload
def sweep(schedule: Schedule | Build, **options: Any) -> Table[Result]: ...
def sweep(schedule: Schedule | Build, **options: Any) -> Any:
    """Computes the rate on a grid, as in `sweep("constant:a", n=10, param={"a": "1:2:0.01"})`.

    An axis is a list or an array of values, or the text "LO:HI:STEP". With `output`, the rows go to
    that CSV file, the same call resumes, and the result is a summary with the `best` row.

    In place of the schedule, a function may take the parameters as keywords and return a PEPit
    problem, a model or a schedule. Ctrl-C then returns the rows so far.
    """
    if callable(schedule):
        param = options.pop("param", None)
        result = _build.sweep(schedule, param, _options(options))
    else:
        result = run("sweep", schedule, **options)
    if isinstance(result, Table):
        _warn_of_unfinished(result)
    return result


@overload
def optimize(
    family: Schedule | Build | None = None, /, *, n: str | Iterable[int], **options: Any
) -> Table[WorstCase]: ...
@overload
def optimize(family: Schedule | Build | int | None = None, /, **options: Any) -> WorstCase: ...
def optimize(family: Schedule | Build | int | None = None, /, **options: Any) -> Any:
    """Searches for the schedule of `n` steps with the lowest rate, and finds a local optimum.

    `from_` gives a start, and `memory="full"` or `memory=1` searches among methods with momentum.
    `anytime=True` and `misjudged=(0.8, 1.2)` change the objective. Several `n` give a table. With a
    family, as in `optimize("constant:a", n=5, param={"a": (1, 2)})`, it finds the best member
    within these ranges. A number in its place is `n`.

    A family may be a function that takes the parameters as keywords and returns a PEPit problem, a
    model or a schedule. Ctrl-C then returns the best so far, as `time_limit` does.
    """
    if isinstance(family, int):
        if "n" in options:
            raise ValueError("the number of steps is given twice; leave out one")
        family, options["n"] = None, family
    if isinstance(options.get("param"), Mapping):
        options["param"] = {name: _range(name, ends) for name, ends in options["param"].items()}
    start = options.get("from_")
    if isinstance(start, Mapping) and start and all(isinstance(v, Real) for v in start.values()):
        options["from_"] = ",".join(f"{name}={float(value)!r}" for name, value in start.items())
    elif start is not None:
        options["from_"] = _argument(start, "from_")
    flags = _options(options)
    if callable(family):
        answer = _build.search(family, flags)
    else:
        answer = _client.call("optimize", [] if family is None else [_argument(family)], flags)
    found, text = answer["result"], answer.get("text")
    if isinstance(found, dict) and "model" in found:
        return WorstCase(found, text, _question("solve", Document.of(found["model"]), {}))
    if flags.get("repeat"):
        return _plain(answer)
    setting = {name: value for name, value in flags.items() if name not in _OF_SEARCH}
    if isinstance(found, list):
        return Table((_by_steps(row, setting) for row in found), text)
    return _by_steps(found, setting, text)


def _range(name: str, ends: Any) -> str | slice:
    if isinstance(ends, str | slice):
        return ends
    if not isinstance(ends, Iterable) or len(pair := list(ends)) != 2:
        raise ValueError(f"param {name} must be a pair (low, high)")
    return slice(*pair)


def simulate(*schedules: Schedule, **options: Any) -> Table[Result]:
    """Runs schedules on a `problem`, such as "lasso", or on a `witness`, with a row for each.

    `data` is a path, a DataFrame or a matrix, and `target` names its column to predict. The
    columns of a matrix have the numbers from 1. As in scikit-learn, `target` may also be the values
    to predict, one for each row, or `data` the pair `(A, b)`.
    """
    with _data.as_file(options) as flags:
        table: Table[Result] = run("simulate", *_spread(schedules, options), **flags)
    return table


def schedule(schedule: Schedule, n: int | None = None, **options: Any) -> Any:
    """Returns the steps of a schedule, as a list.

    A method with memory comes as the dict of its method file, which stands wherever steps do.
    """
    result = run("schedule", schedule, n=n, **options)
    return _methods.of_result(result) if "matrix" in result else Steps(result)


def solve(model: File | Mapping[str, Any], **options: Any) -> Result:
    """Solves a model file, or its JSON as a dict. The keyword `certificate` names a file."""
    solution: Result = run("solve", model, **options)
    return solution


def verify(certificate: Certificate | File | Mapping[str, Any], **options: Any) -> Result:
    """Checks a certificate in exact arithmetic, and returns its claim or raises ProofError."""
    claim: Result = run("verify", certificate, **options)
    return claim


def checker(output: File | None = None) -> str | None:
    """Writes the independent checker of certificates, one Python file, or returns its source."""
    source: str | None = run("checker", output=output)
    return source


def verify_silver(k: int | None = None, **options: Any) -> Result:
    """Checks the paper's certificate for 2**k - 1 silver steps exactly, or raises ProofError.

    `tight=True` proves their exact rate, and `all=True` in place of `k` proves it for every k.
    """
    verdict: Result = run("verify-silver", k=k, **options)
    return verdict
