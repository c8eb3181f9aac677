"""Lets pip install from a checkout or a git URL, by asking Maven for the wheel."""

import io
import shutil
import subprocess
import tarfile
from pathlib import Path
from xml.etree import ElementTree

_SOURCES = ("pom.xml", "pyproject.toml", "docs/python.md", ".mvn", "scripts/pep", "src/main", "src/dist")


def _version() -> str:
    version = ElementTree.parse("pom.xml").findtext("{*}version", "")
    return version.replace("-SNAPSHOT", ".dev0")


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None
) -> str:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit(
            "building silverpep needs JDK 17 or later and Maven;"
            " install them (apt install default-jdk-headless maven), or install a built wheel"
        )
    flags = ["-B", "-q", "-Dquick", "-Dmaven.test.skip", "-Pwheel"]
    if subprocess.call([maven, *flags, "package"]) != 0:
        raise SystemExit("the build failed; Maven's messages are above")
    name = f"silverpep-{_version()}-py3-none-any.whl"
    shutil.copyfile(Path("target", name), Path(wheel_directory, name))
    return name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    top = f"silverpep-{_version()}"
    metadata = f"Metadata-Version: 2.2\nName: silverpep\nVersion: {_version()}\n".encode()
    with tarfile.open(Path(sdist_directory, f"{top}.tar.gz"), "w:gz") as archive:
        for source in _SOURCES:
            archive.add(
                source, f"{top}/{source}", filter=lambda f: None if "__pycache__" in f.name else f
            )
        entry = tarfile.TarInfo(f"{top}/PKG-INFO")
        entry.size = len(metadata)
        archive.addfile(entry, io.BytesIO(metadata))
    return f"{top}.tar.gz"
