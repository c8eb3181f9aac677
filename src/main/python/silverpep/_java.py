"""Checks Java, and makes the command line that runs `pep`."""

import os
import re
import shutil
import subprocess
import zlib
from pathlib import Path

from silverpep._errors import JavaError

_LEAST = 17
_ADVICE = (
    f"install Java {_LEAST} or later (apt install default-jre-headless, brew install openjdk, or"
    " conda install -c conda-forge openjdk), and put it on the path or set JAVA_HOME"
)
_HERE = Path(__file__).resolve().parent
_RUNTIME = _HERE / "runtime"
_IN_CHECKOUT = _HERE.parts[-4:-1] == ("src", "main", "python")


def _release() -> str:
    try:
        return (_RUNTIME / "VERSION").read_text(encoding="ascii").strip()
    except OSError:
        return "0+checkout"


VERSION = _release()


def command(*arguments: str) -> list[str]:
    """Returns the command line of `pep` with these arguments, to run in `environment()`."""
    java = _java()
    if os.name == "posix":
        launcher = _HERE.parents[3] / "scripts" if _IN_CHECKOUT else _RUNTIME / "bin"
        return [shutil.which("sh") or "/bin/sh", str(launcher / "pep"), *arguments]
    # pep.bat is of no use here: cmd.exe would rewrite the arguments, and hide Java from a kill.
    jar = (_HERE.parents[3] / "target" if _IN_CHECKOUT else _RUNTIME) / "silverpep.jar"
    options = ["-XX:MaxRAMPercentage=85", "-Xlog:disable", "-XX:+DisplayVMOutputToStderr"]
    options += os.environ.get("PEP_JAVA_OPTS", "").split()
    return [java, *options, "-jar", str(jar), *arguments]


def environment() -> dict[str, str]:
    """Returns the launcher's variables. In the package, pip would leave its cache behind."""
    caches = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    folder = os.path.join(caches, "silverpep", f"{zlib.crc32(os.fsencode(_HERE)):08x}")
    # Without a home there is no cache, as the launcher cannot make a folder of the null device.
    variables = {"PEP_CACHE": folder if os.path.isabs(folder) else os.devnull, **os.environ}
    if os.name == "posix":  # The launcher needs the system's usual tools.
        variables["PATH"] = os.pathsep.join([*os.get_exec_path(), os.defpath])
    return variables


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        where = f"in JAVA_HOME, {home}" if home else "on the path"
        raise JavaError(f"there is no Java {where}; {_ADVICE}")
    version = _version(java)
    if version < _LEAST:
        raise JavaError(f"{java} is Java {version}, which is too old; {_ADVICE}")
    return java


def _version(java: str) -> int:
    """Returns the major version: from the installation's file if it has one, as that is faster."""
    number = r'"(?:1\.)?(\d+)'
    try:
        release = (Path(java).resolve().parent.parent / "release").read_text(encoding="latin-1")
    except OSError:
        release = ""
    if found := re.search(f"^JAVA_VERSION={number}", release, re.MULTILINE):
        return int(found[1])
    try:
        said = subprocess.run(
            [java, "-version"],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            errors="replace",
            check=False,
        ).stdout
    except OSError as error:
        said = str(error)
    if found := re.search(f"version {number}", said):
        return int(found[1])
    raise JavaError(f"{java} does not run ({' '.join(said.split())}); {_ADVICE}")
