"""The children of this process: one for each thread that is in a call."""

import contextlib
import os
import threading
from collections.abc import Iterator

from silverpep._child import Child

_WAIT_SECONDS = 0.2


class Pool:
    def __init__(self) -> None:
        self._start()

    def _start(self) -> None:
        self._lock = threading.RLock()
        self._room = threading.Semaphore(max(4, os.cpu_count() or 1))
        self._idle: list[Child] = []
        self._all: set[Child] = set()

    @contextlib.contextmanager
    def child(self, folder: str) -> Iterator[Child]:
        """Lends a living child that works in this folder, as Java cannot change its own."""
        while not self._room.acquire(timeout=_WAIT_SECONDS):
            pass  # On Windows, only a wait that ends lets Ctrl-C through.
        child = None
        try:
            child = self._take(folder)
            yield child
        finally:
            if child is not None:
                with self._lock:
                    self._idle.append(child)
            self._room.release()

    def _take(self, folder: str) -> Child:
        with self._lock:
            while self._idle:
                child = self._idle.pop()
                if child.works_in(folder) and child.alive():
                    return child
                self._end(child)
            child = Child(folder)
            self._all.add(child)
            return child

    def _end(self, child: Child) -> None:
        self._all.discard(child)
        child.close()

    def close_idle(self) -> None:
        with self._lock:
            while self._idle:
                self._end(self._idle.pop())

    def close_all(self) -> None:
        with self._lock:
            self.close_idle()
            for child in self._all:
                child.stop()

    def before_fork(self) -> None:
        self._lock.acquire()

    def after_fork_in_parent(self) -> None:
        self._lock.release()

    def after_fork_in_child(self) -> None:
        """Forgets the parent's children. Pipes left open here would keep them alive after it."""
        for child in self._all:
            child.disown()
        self._start()
