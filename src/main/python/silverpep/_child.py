"""One `pep serve` process, which one thread at a time talks to."""

import contextlib
import json
import os
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable
from typing import Any

from silverpep import _java
from silverpep._errors import JavaError

PROTOCOL = 1
MOST_MEBIBYTES = 1024
_GRACE_SECONDS = 1.0
_SEARCH_GRACE_SECONDS = 5.0
_TIDY_SECONDS = 0.5
_LAST_WORDS = 1500

Json = dict[str, Any]


class DiedError(Exception):
    """The child ended before it answered."""


def _identity(folder: str) -> tuple[str, int, int] | None:
    """A removed folder keeps its inode for as long as a process works in it."""
    try:
        status = os.stat(folder)
    except OSError:
        return None
    return folder, status.st_dev, status.st_ino


class Child:
    """The streams have no buffers and no reading thread, so a fork inherits no lock or data."""

    def __init__(self, folder: str) -> None:
        self._folder = _identity(folder)
        self.answered = 0
        self.heard = False
        """Whether the last request got any sign of life."""
        self._id = 0
        self._pending = bytearray()
        self._unsent = memoryview(b"")
        # With --no-drain the child ends when our end of its input closes, however Python ends.
        command = _java.command("serve", "--no-drain", "--max-request", str(MOST_MEBIBYTES))
        self._errors = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
        # In a group of its own the child does not get the terminal's Ctrl-C, which is ours to pass.
        flags = 0
        if sys.platform == "win32":
            flags = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW
        try:
            self._process = subprocess.Popen(
                command,
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._errors,
                cwd=folder,
                env=_java.environment(),
                start_new_session=True,
                creationflags=flags,
            )
        except OSError as error:
            self._errors.close()
            raise JavaError(f"cannot start {command[0]} in {folder}: {error}") from error
        assert self._process.stdin and self._process.stdout
        self._input, self._output = self._process.stdin, self._process.stdout

    def works_in(self, folder: str) -> bool:
        """Tells whether this is the child's folder, and not a new one under the same name."""
        return self._folder is not None and self._folder == _identity(folder)

    def alive(self) -> bool:
        return self._process.poll() is None

    def ask(
        self,
        members: str,
        on_progress: Callable[[Json], None],
        on_call: Callable[[Json], str] | None = None,
    ) -> Json:
        """Sends a request, given without its id and braces, and waits for the answer.

        Whatever interrupts the wait also stops the work, and leaves the child idle or dead.
        `on_call` takes the parameters of a call, and returns the reply's arguments as JSON. With
        it, Ctrl-C gives the answer as it stands, if there is one.
        """
        self._id += 1
        self.heard = False
        sent = False
        try:
            self._write(f'{{"id":{self._id},"protocol":{PROTOCOL},"progress":true,{members}}}')
            sent = True
            answer = self._answer(on_progress, on_call)
        except DiedError:
            raise DiedError(self._last_words()) from None
        except BaseException as error:
            if not sent:
                self.kill()
                raise
            last = self._cancel(_SEARCH_GRACE_SECONDS if on_call else _GRACE_SECONDS)
            rated = last is not None and (last.get("result") or {}).get("upper") is not None
            if not (on_call and isinstance(error, KeyboardInterrupt) and last and rated):
                raise
            answer = last
        self.answered += 1
        return answer

    def warm_up(self, members: str) -> None:
        """Sends a short request, unless one has been sent before. Its answer is passed over."""
        if self._id == 0:
            self._id = 1
            self._write(f'{{"id":1,"protocol":{PROTOCOL},{members}}}')

    def _answer(
        self, on_progress: Callable[[Json], None], on_call: Callable[[Json], str] | None = None
    ) -> Json:
        while True:
            line = self._line()
            # Native code and Java agents can print to standard output too.
            start = line.find(b'{"id":')
            if start < 0:
                continue
            event: Json = json.loads(line[start:])
            self.heard = True
            if event["id"] not in (self._id, None):
                continue
            if "progress" in event:
                on_progress(event["progress"])
            elif "call" not in event:
                return event
            elif on_call:
                arguments = on_call(event["call"]["parameters"])
                self._write(f'{{"reply":{event["call"]["number"]},"arguments":{arguments}}}')

    def _cancel(self, seconds: float) -> Json | None:
        """Returns the answer of the work that was stopped, unless the child had to be ended."""
        deadline = threading.Timer(seconds, self.stop)
        deadline.daemon = True
        stopped = False
        answer = None
        try:
            deadline.start()
            with contextlib.suppress(DiedError, ValueError):
                self._write(f'{{"cancel":{self._id}}}')
                answer = self._answer(lambda _: None)
                deadline.cancel()
                deadline.join()
                stopped = True
        finally:
            deadline.cancel()
            if not stopped:
                self.stop()
        return answer

    def _write(self, line: str) -> None:
        # A line that Ctrl-C has cut short is finished first.
        self._unsent = memoryview(bytes(self._unsent) + f"{line}\n".encode())
        try:
            while self._unsent:
                self._unsent = self._unsent[self._input.write(self._unsent) :]
        except (OSError, ValueError) as error:
            if not self._ends_soon():
                raise  # A signal's handler raised it.
            raise DiedError from error

    def _line(self) -> bytearray:
        searched = 0
        while (end := self._pending.find(b"\n", searched)) < 0:
            searched = len(self._pending)
            chunk = self._output.read(1 << 16)
            if not chunk:
                raise DiedError
            self._pending += chunk
        line = self._pending[:end]
        del self._pending[: end + 1]
        return line

    def _ends_soon(self) -> bool:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(_GRACE_SECONDS)
        return not self.alive()

    def _last_words(self) -> str:
        if not self._ends_soon():
            self.kill()
        status = self._process.returncode
        how = f"signal {-status}" if status < 0 else f"exit status {status}"
        self._errors.seek(max(0, self._errors.seek(0, os.SEEK_END) - _LAST_WORDS))
        said = self._errors.read().decode(errors="replace").strip()
        return f"{how}: {said}" if said else how

    def stop(self) -> None:
        """Ends a child that may be at work, and lets it remove a file that it has half written."""
        try:
            if sys.platform != "win32" and self.alive():
                with contextlib.suppress(OSError, subprocess.TimeoutExpired):
                    os.killpg(self._process.pid, signal.SIGTERM)
                    self._process.wait(_TIDY_SECONDS)
        finally:
            self.kill()

    def kill(self) -> None:
        if self.alive():
            with contextlib.suppress(OSError):
                if sys.platform == "win32":
                    self._process.kill()
                else:  # On its first run the launcher has processes of its own.
                    os.killpg(self._process.pid, signal.SIGKILL)
        self._process.wait()

    def close(self) -> None:
        """Ends a child that no thread is talking to."""
        self.kill()
        self.disown()

    def disown(self) -> None:
        """Lets go of the streams. After a fork, the process stays the parent's."""
        for stream in (self._input, self._output, self._errors):
            stream.close()
        if self._process.returncode is None:
            self._process.returncode = 0
