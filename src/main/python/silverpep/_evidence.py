"""A worst case, and the files that bear it out."""

import json
import os
import tempfile
import uuid
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from silverpep import _client, _display, _encoding
from silverpep._encoding import Document, Schedule
from silverpep._results import Result, Table

Self = TypeVar("Self", bound="Stored")


class Stored(Result):
    """The content of a JSON file of `pep`, kept as it was written."""

    def __init__(self, content: str) -> None:
        fields = json.loads(content)
        if not isinstance(fields, dict):
            raise ValueError("it holds no JSON object")
        super().__init__(fields)
        self._document = Document(content)

    @classmethod
    def load(cls: type[Self], path: str | os.PathLike[str]) -> Self:
        """Reads a file. Its content is judged when it is used."""
        try:
            content = Path(path).read_bytes()
            return cls(content.decode(json.detect_encoding(content)))
        except (OSError, ValueError, RecursionError) as error:
            raise ValueError(f"cannot read {path} as a {cls.__name__.lower()}: {error}") from error

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the file, whole or not at all."""
        target = Path(path).resolve()
        part = target.with_name(f".{uuid.uuid4().hex}.part")
        try:
            part.write_bytes(self._document.text.encode())
            part.replace(target)
        except OSError as error:
            raise OSError(error.errno, error.strerror, os.fspath(path)) from None
        finally:
            part.unlink(missing_ok=True)


class Certificate(Stored):
    """A proof of an upper bound on the rate."""

    def verify(self) -> Result:
        """Checks the proof in exact arithmetic, and returns its claim or raises ProofError."""
        answer = _client.call("verify", [self._document], {})
        return Result(answer["result"], answer.get("text"))

    def __repr__(self) -> str:
        if self.get("kind") in ("tight", "silver-all"):
            return f"<Certificate: rate = {self.get('rate')}>"
        upper = _display.cell("upper", self.get("upper"))
        if self.get("kind") == "contraction":
            bound = (
                "total <=" if self.get("factor") is None else f"factor {self['factor']}, constant"
            )
            return f"<Certificate: {bound} {upper}>"
        weights = len(self.get("multipliers") or ())
        return f"<Certificate: rate <= {upper}, {weights} multipliers>"


class Witness(Stored):
    """A problem on which the method does as badly as `ratio` says."""

    def simulate(self, *schedules: Schedule, **options: Any) -> Table[Result]:
        """Runs schedules on this problem: by default the one for which it was made."""
        arguments = [_encoding.argument(each) for each in schedules]
        answer = _client.call("simulate", arguments, {**options, "witness": self._document})
        return Table(map(Result, answer["result"]), answer.get("text"))

    def __repr__(self) -> str:
        ratio = _display.cell("lower", self.get("ratio"))
        return f"<Witness: ratio {ratio}, dimension {len(self.get('start') or ())}>"


@dataclass(frozen=True)
class Question:
    """How to ask for one worst case again."""

    command: str
    argument: str | Document
    options: Mapping[str, object]
    folder: str


class Provable(Result):
    """A result that knows its question, and so can ask again for the files that bear it out."""

    def __init__(self, fields: Mapping[str, Any], text: str | None, question: Question) -> None:
        super().__init__(fields, text)
        self._question = question

    def certificate(self, **options: Any) -> Certificate:
        """Solves again for an exact proof of the upper bound. Keywords replace the first call's."""
        return Certificate(self._file("certificate", options))

    def _file(self, flag: str, options: Mapping[str, Any]) -> str:
        asked = self._question
        with tempfile.TemporaryDirectory(prefix="silverpep-") as scratch:
            file = Path(scratch, f"{flag}.json")
            answer = _client.call(
                asked.command,
                [asked.argument],
                {**asked.options, **options, flag: file},
                folder=asked.folder if os.path.isdir(asked.folder) else None,
            )
            again = answer["result"]
            if not file.exists():
                start = f"there is no {flag}"
                said = [line for line in answer.get("messages", ()) if line.startswith(start)]
                raise ValueError(
                    said[0] if said else f"{start}, as the status is {again['status']}"
                )
            self._require_same(Result(again), flag)
            return file.read_text(encoding="utf-8")

    def _require_same(self, again: Result, flag: str) -> None:
        """Raises if the second answer is about another problem."""
        raise NotImplementedError


class WorstCase(Provable):
    """A rate with its bracket and status."""

    rate: float
    lower: float
    upper: float
    status: str

    def __repr__(self) -> str:
        if self._text or self.get("status") == "unavailable":
            return super().__repr__()
        return _display.worst_case({name: self._value(name) for name in self})

    def witness(self, **options: Any) -> Witness:
        """Solves again for a problem that attains the rate. Keywords replace the first call's."""
        return Witness(self._file("witness", options))

    def _require_same(self, again: Result, flag: str) -> None:
        slack = 1 + 1e-4
        if (
            again.get("steps") != self.get("steps")
            or again.lower > max(self.upper * slack, self.upper / slack)
            or self.lower > max(again.upper * slack, again.upper / slack)
        ):
            raise ValueError(
                f"the {flag} would be for another problem than this result;"
                " its file has changed, or a keyword changed the question"
            )
