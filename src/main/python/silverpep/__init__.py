"""Exact worst-case rates of first-order methods, with their evidence.

Each function runs the `pep` command of its name in a Java child process. Its keywords are the
command's flags (`time_limit=60` for `--time-limit 60`, `class_` for `--class`), and its result has
the fields of the command's JSON.

>>> import silverpep
>>> worst = silverpep.rate("silver", n=7)
>>> worst.status
'optimal'
>>> worst.certificate().verify().verified
True
"""

from silverpep._client import close
from silverpep._commands import (
    checker,
    compare,
    optimize,
    rate,
    rates,
    run,
    schedule,
    simulate,
    solve,
    sweep,
    verify,
    verify_silver,
)
from silverpep._contraction import Contraction, contraction
from silverpep._errors import JavaError, ProofError, SolverError, UnfinishedWarning
from silverpep._evidence import Certificate, Witness, WorstCase
from silverpep._java import VERSION as __version__  # noqa: N811
from silverpep._methods import matrix
from silverpep._results import Result, Steps, Table

__all__ = [
    "Certificate",
    "Contraction",
    "JavaError",
    "ProofError",
    "Result",
    "SolverError",
    "Steps",
    "Table",
    "UnfinishedWarning",
    "Witness",
    "WorstCase",
    "__version__",
    "checker",
    "close",
    "compare",
    "contraction",
    "matrix",
    "optimize",
    "rate",
    "rates",
    "run",
    "schedule",
    "simulate",
    "solve",
    "sweep",
    "verify",
    "verify_silver",
]
