from pathlib import Path

import pytest

import problemsmith as ps

EVERY_KIND = Path(__file__).with_name("every-kind.yaml")


@pytest.fixture(scope="session")
def every_kind():
    return ps.load(EVERY_KIND)


@pytest.fixture
def with_figure(problem):
    """The same problem with one figure, on the file's first line."""
    head = EVERY_KIND.read_text(encoding="utf-8").partition("figures:")[0]
    return lambda figure: problem(f"figures: [{figure}]\n{head}")
