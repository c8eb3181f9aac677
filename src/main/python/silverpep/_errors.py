"""What can go wrong, beside the ValueError of bad input."""


class JavaError(RuntimeError):
    """Java is missing, too old, or does not start."""


class SolverError(RuntimeError):
    """The solver's process died, or met a fault of its own. The next call works again."""


class ProofError(ValueError):
    """A certificate does not prove its claim."""


class UnfinishedWarning(UserWarning):
    """The work stopped short of its tolerance. The bracket still holds; the status says why."""
