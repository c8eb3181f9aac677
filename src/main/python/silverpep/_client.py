"""Sends a request to a child, and turns its answer's faults into exceptions."""

import atexit
import contextlib
import logging
import os
import sys
import warnings
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from silverpep import _encoding
from silverpep._child import DiedError, Json
from silverpep._errors import JavaError, ProofError, SolverError, UnfinishedWarning
from silverpep._pool import Pool
from silverpep._progress import Bar

_NOT_VERIFIED = 1
_UNFINISHED = 3
_LOG = logging.getLogger("silverpep")

_POOL = Pool()
atexit.register(_POOL.close_all)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=_POOL.before_fork,
        after_in_parent=_POOL.after_fork_in_parent,
        after_in_child=_POOL.after_fork_in_child,
    )


def close() -> None:
    """Ends the idle Java processes, which frees their memory. The next call starts a new one."""
    _POOL.close_idle()


def start(command: str, arguments: Sequence[object]) -> None:
    """Starts Java on a short request, and does not wait. The next call will report any fault."""
    with contextlib.suppress(JavaError, DiedError, OSError), _POOL.child(os.getcwd()) as child:
        child.warm_up(_encoding.request(command, arguments, {}, None, False))


def call(
    command: str,
    arguments: Sequence[object],
    options: Mapping[str, Any],
    *,
    text: bool = True,
    folder: str | None = None,
    on_call: Callable[[Json], str] | None = None,
) -> Json:
    """Returns the answer to one request, which has no error. The option `progress` is ours."""
    answer = send(command, arguments, options, text=text, folder=folder, on_call=on_call)
    check(answer)
    if answer["exit"] == _UNFINISHED:
        result = answer["result"]
        status = result.get("status") if isinstance(result, dict) else None
        why = f", with the status {status}" if status in ("inaccurate", "time_limit") else ""
        warn(f"{command} stopped before it had finished{why}")
    return answer


def send(
    command: str,
    arguments: Sequence[object],
    options: Mapping[str, Any],
    *,
    each: Sequence[object] | None = None,
    text: bool = True,
    folder: str | None = None,
    on_call: Callable[[Json], str] | None = None,
) -> Json:
    """Returns the answer to one request, whatever it says."""
    flags = dict(options)
    bar = Bar(command, flags.pop("progress", None))
    members = _encoding.request(command, arguments, flags, each, text)
    try:
        while True:
            with _POOL.child(folder or os.getcwd()) as child:
                try:
                    return child.ask(members, bar.show, on_call)
                except DiedError as death:
                    if child.heard:
                        raise SolverError(f"the solver's process ended ({death})") from None
                    if not child.answered:
                        raise JavaError(f"Java did not start ({death})") from None
                    # It was dying as the request came, so a new one takes over.
    finally:
        bar.erase()


def check(answer: Json, place: str = "") -> None:
    """Logs the answer's messages, and raises its error."""
    messages = answer.get("messages", ())
    if answer["exit"] == _NOT_VERIFIED:
        raise ProofError("; ".join(messages) or answer.get("text", "not proved").strip())
    for message in messages:
        _LOG.warning("%s%s", place, message)
    if error := answer.get("error"):
        kind = ValueError if error["kind"] in ("bad_input", "bad_request") else SolverError
        raise kind(place + error["message"])


def warn(message: str) -> None:
    """Warns of unfinished work, at the line that called into this package."""
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, UnfinishedWarning, stacklevel=level)
