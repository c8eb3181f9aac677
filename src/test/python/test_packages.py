import email
import importlib.util
import tarfile
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]


@pytest.fixture
def backend(monkeypatch):
    spec = importlib.util.spec_from_file_location("backend", ROOT / "src/dist/maven_backend.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    monkeypatch.chdir(ROOT)
    return module


def test_the_source_distribution_has_its_metadata(backend, tmp_path):
    name = backend.build_sdist(str(tmp_path))
    with tarfile.open(tmp_path / name) as archive:
        member = archive.extractfile(name.replace(".tar.gz", "/PKG-INFO"))
        metadata = email.message_from_bytes(member.read())
    assert metadata["Requires-Python"] == ">=3.10"
    assert "worst-case" in metadata["Summary"]
    assert metadata.get_payload().startswith("# Python")


def test_the_wheel_is_tagged_for_its_libraries_and_has_their_licences(backend):
    wheels = list((ROOT / "target").glob("silverpep-*.whl"))
    if not wheels:
        pytest.skip("mvn package has made no wheel")
    with zipfile.ZipFile(wheels[0]) as wheel:
        names = wheel.namelist()
        (metadata,) = (wheel.read(name) for name in names if name.endswith("/METADATA"))
    assert metadata.split(b"\n\n")[0] == backend._metadata().split(b"\n\n")[0]
    assert any(name.endswith(".dist-info/licenses/OpenBLAS.txt") for name in names)
    linux = any(name.endswith("-linux-x86_64.jar") for name in names)
    assert linux == ("linux_x86_64" in wheels[0].name)
