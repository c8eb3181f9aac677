"""The progress bar."""

import shutil
import sys
import time
from collections.abc import Mapping
from typing import Any

_QUIET_SECONDS = 1.0
_WIDTH = 20
_BLOCK = 4


def _watched() -> bool:
    return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())


def _clock(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    return f"{minutes}:{rest:02}"


class Bar:
    """One line on standard error. Unasked, it shows after a second in a terminal or a notebook."""

    def __init__(self, label: str, wanted: bool | None) -> None:
        self._label = label
        self._wanted = wanted
        self._start = time.monotonic()
        self._frames = 0
        self._length = 0

    def show(self, progress: Mapping[str, Any]) -> None:
        seconds = time.monotonic() - self._start
        if self._wanted or (self._wanted is None and seconds >= _QUIET_SECONDS and _watched()):
            self._draw(self._line(progress, seconds)[: shutil.get_terminal_size().columns - 1])

    def _line(self, progress: Mapping[str, Any], seconds: float) -> str:
        if "total" in progress:
            done, total = progress["done"], progress["total"]
            cells = "#" * (_WIDTH * done // total)
            return f"{self._label} [{cells:-<{_WIDTH}}] {done}/{total}, {_clock(seconds)}"
        # The length of one solve is not known ahead: a block moves, and the bracket narrows.
        self._frames += 1
        cells = "-" * (self._frames % (_WIDTH // 2 - _BLOCK + 1)) + "#" * _BLOCK
        return f"[{cells:-<{_WIDTH // 2}}] {_clock(seconds)} {progress['text'] or self._label}"

    def _draw(self, line: str) -> None:
        if sys.stderr is not None:
            sys.stderr.write("\r" + line.ljust(self._length) + ("" if line else "\r"))
            sys.stderr.flush()
        self._length = len(line)

    def erase(self) -> None:
        if self._length:
            self._draw("")
