"""Lets pip install from a checkout or a git URL, by asking Maven for the wheel."""

import base64
import hashlib
import io
import shutil
import subprocess
import tarfile
import zipfile
from pathlib import Path
from xml.etree import ElementTree

_SOURCES = ("pom.xml", "pyproject.toml", "README.md", "docs/guide/python.md", ".mvn", "scripts/pep", "src/main", "src/dist")


def _version() -> str:
    version = ElementTree.parse("pom.xml").findtext("{*}version", "")
    return version.replace("-SNAPSHOT", ".dev0")


def _metadata() -> bytes:
    """Returns what Wheel.java writes too."""
    summary = ElementTree.parse("pom.xml").findtext("{*}description", "")
    header = Path("src/dist/METADATA").read_text(encoding="utf-8")
    manual = Path("docs/guide/python.md").read_bytes()
    return header.format(version=_version(), summary=summary).encode() + manual


def _package(*profiles: str) -> None:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit(
            "building silverpep needs JDK 17 or later and Maven;"
            " install them (apt install default-jdk-headless maven), or install a built wheel"
        )
    if subprocess.call([maven, "-B", "-q", "-Dquick", "-Dmaven.test.skip", *profiles, "package"]):
        raise SystemExit("the build failed; Maven's messages are above")


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None
) -> str:
    _package("-Pwheel")
    (wheel,) = Path("target").glob("silverpep-*.whl")
    shutil.copyfile(wheel, Path(wheel_directory, wheel.name))
    return wheel.name


def build_editable(
    wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None
) -> str:
    """Puts the checkout's package on the path. That runs the checkout's own jar."""
    _package()
    top = f"silverpep-{_version()}"
    about = b"Wheel-Version: 1.0\nGenerator: silverpep\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    files = {
        "silverpep.pth": bytes(Path("src/main/python").resolve()) + b"\n",
        f"{top}.dist-info/METADATA": _metadata(),
        f"{top}.dist-info/WHEEL": about,
        f"{top}.dist-info/entry_points.txt": Path("src/dist/entry_points.txt").read_bytes(),
    }
    name, record = f"{top}-py3-none-any.whl", f"{top}.dist-info/RECORD"
    lines = []
    with zipfile.ZipFile(Path(wheel_directory, name), "w") as wheel:
        for path, content in files.items():
            wheel.writestr(path, content)
            digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=")
            lines.append(f"{path},sha256={digest.decode()},{len(content)}\n")
        wheel.writestr(record, "".join(lines) + f"{record},,\n")
    return name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    top = f"silverpep-{_version()}"
    metadata = _metadata()
    with tarfile.open(Path(sdist_directory, f"{top}.tar.gz"), "w:gz") as archive:
        for source in _SOURCES:
            archive.add(
                source, f"{top}/{source}", filter=lambda f: None if "__pycache__" in f.name else f
            )
        entry = tarfile.TarInfo(f"{top}/PKG-INFO")
        entry.size = len(metadata)
        archive.addfile(entry, io.BytesIO(metadata))
    return f"{top}.tar.gz"
