import shutil

import pytest

from tests.golden.pinning import HERE, Golden


@pytest.fixture
def golden(file_regression):
    return Golden(file_regression)


@pytest.fixture
def run(cli, tmp_path, monkeypatch):
    """Runs a command that must succeed, among copies of the inputs, so that paths are relative."""
    shutil.copytree(HERE / "bank", tmp_path / "bank")
    shutil.copytree(HERE / "inputs", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "80")
    for name in ("FORCE_COLOR", "TTY_COMPATIBLE", "TTY_INTERACTIVE"):
        monkeypatch.delenv(name, raising=False)

    def run_command(line):
        done = cli(*line.split())
        assert done.status == 0, done.err
        return done

    return run_command
