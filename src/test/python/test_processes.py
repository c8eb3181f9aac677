"""The life of the Java processes. Each wait is for an event; the limits only end a hang."""

import multiprocessing
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from pytest import approx

import silverpep
from silverpep import _client, _java

HANG_SECONDS = 300
ENDLESS = "silverpep.optimize(n=40, rounds=1000, threads=1, progress=True)"
PRELUDE = """
import os, signal, sys, silverpep
signal.signal(signal.SIGINT, signal.default_int_handler)
silverpep.rate([1])
print(*(child._process.pid for child in silverpep._client._POOL._all), flush=True)
"""


def children():
    return [child._process.pid for child in _client._POOL._all]


def ended(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True).stdout
    return state.strip()[:1] in (b"", b"Z")


def await_end(pid):
    deadline = time.monotonic() + HANG_SECONDS
    while not ended(pid):
        assert time.monotonic() < deadline
        time.sleep(0.02)


def python(code):
    """Starts Python in a group of its own, as a shell would, and returns it and its child's id."""
    process = subprocess.Popen(
        [sys.executable, "-c", PRELUDE + code],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
    )
    return process, int(process.stdout.readline())


def await_bar(process):
    assert process.stderr.read(2) == b"\r["


def test_ctrl_c_stops_the_work_and_leaves_python_usable():
    process, _ = python(
        f"try: {ENDLESS}\nexcept KeyboardInterrupt: print(silverpep.rate([1, 1]).rate)"
    )
    await_bar(process)
    os.killpg(process.pid, signal.SIGINT)
    assert float(process.communicate(timeout=HANG_SECONDS)[0]) == approx(1 / 8)


def test_ctrl_c_kills_a_child_that_does_not_stop():
    process, child = python(
        f"try: {ENDLESS}\nexcept KeyboardInterrupt: print(silverpep.rate([1, 1]).rate)"
    )
    await_bar(process)
    os.kill(child, signal.SIGSTOP)
    os.killpg(process.pid, signal.SIGINT)
    assert float(process.communicate(timeout=HANG_SECONDS)[0]) == approx(1 / 8)
    assert ended(child)


def test_a_death_during_work_raises_and_the_next_call_works():
    process, child = python(
        f"try: {ENDLESS}\n"
        "except silverpep.SolverError as error: print(error, silverpep.rate([1]).status)"
    )
    await_bar(process)
    os.kill(child, signal.SIGKILL)
    assert process.communicate(timeout=HANG_SECONDS)[0].endswith(b"(signal 9) optimal\n")


def test_a_child_that_died_is_started_again(no_child):
    silverpep.rate([1])
    (first,) = children()
    os.kill(first, signal.SIGKILL)
    assert silverpep.rate([1]).rate == approx(0.25)
    assert first not in children()


def test_no_child_outlives_an_exit():
    process, child = python("")
    assert process.communicate(timeout=HANG_SECONDS) == (b"", b"")
    assert ended(child)


def test_no_child_outlives_a_kill_even_beside_a_fork():
    process, child = python(f"if os.fork() == 0: sys.stdin.read(); os._exit(0)\n{ENDLESS}")
    with process:
        await_bar(process)
        process.kill()
        await_end(child)


def rate_of_constant(n):
    return silverpep.rate("constant", n=n)


def test_threads_get_their_own_answers():
    lengths = [1 + k % 5 for k in range(60)]
    with ThreadPoolExecutor(6) as pool:
        rates = [worst.rate for worst in pool.map(rate_of_constant, lengths)]
    assert rates == approx([1 / (4 * n) for n in lengths], rel=1e-6)


@pytest.mark.filterwarnings("ignore:.*multi-threaded:DeprecationWarning")
@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_multiprocessing(method, no_child):
    silverpep.rate([1])
    ours = children()
    with multiprocessing.get_context(method).Pool(2) as pool:
        results = pool.map(rate_of_constant, [1, 2, 3, 4])
    assert [worst.rate for worst in results] == approx([1 / 4, 1 / 8, 1 / 12, 1 / 16], rel=1e-6)
    assert results[1].certificate().verify().n == 2
    assert children() == ours


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        (None, "no Java in JAVA_HOME"),
        ("echo 'java version \"1.8.0_292\"' >&2", "Java 8, which is too old"),
        ("echo 'openjdk version \"11.0.2\"' >&2", "Java 11, which is too old"),
        ("echo Unable to locate a Java Runtime >&2; exit 1", "Unable to locate"),
    ],
)
def test_a_missing_or_old_java_says_what_to_install(script, cause, tmp_path, monkeypatch, no_child):
    if script:
        java = tmp_path / "bin" / "java"
        java.parent.mkdir()
        java.write_text(f"#!/bin/sh\n{script}\n")
        java.chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(silverpep.JavaError, match=f"{cause}.*install Java 17"):
        silverpep.rate([1])
    done = subprocess.run([sys.executable, "-m", "silverpep"], capture_output=True, text=True)
    assert done.returncode == 2
    assert "install Java 17" in done.stderr


def test_java_alone_on_the_path_is_enough(tmp_path, monkeypatch, no_child):
    (tmp_path / "java").symlink_to(_java._java())
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert silverpep.rate([1]).status == "optimal"


def test_a_java_that_does_not_start_is_quoted(monkeypatch, no_child):
    monkeypatch.setenv("PEP_JAVA_OPTS", "-Xnonsense")
    with pytest.raises(silverpep.JavaError, match="-Xnonsense"):
        silverpep.rate([1])


def test_it_needs_neither_numpy_nor_pandas():
    code = "import sys; sys.modules['numpy'] = sys.modules['pandas'] = None; import silverpep\n"
    code += "print(repr(silverpep.compare('silver', n=1)))"
    assert b"optimal" in subprocess.check_output([sys.executable, "-c", code])
