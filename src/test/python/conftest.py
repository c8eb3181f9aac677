import pytest

import silverpep


@pytest.fixture(scope="session")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("my work")


@pytest.fixture(autouse=True)
def in_one_folder(folder, monkeypatch):
    """Each change of folder would start Java again."""
    monkeypatch.chdir(folder)


@pytest.fixture
def no_child():
    silverpep.close()
