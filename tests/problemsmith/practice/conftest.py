from pathlib import Path

import pytest

from problemsmith.practice.problem_index import ProblemIndex

BANK = Path(__file__).parent / "bank"


@pytest.fixture(scope="session")
def tanks():
    return BANK


@pytest.fixture(scope="session")
def problem_index():
    return ProblemIndex([BANK])


@pytest.fixture(scope="session")
def tank(problem_index):
    """The floor is 40 m², the capacity 200 m³, and the time 500 s, which is not slow."""
    given = {"b": "10 m", "w": "4 m", "z": "5 m", "q": "0.4 m^3/s"}
    return problem_index.problem("tank").variant("1", given)


@pytest.fixture(scope="session")
def drum(problem_index):
    return problem_index.problem("every-kind").variant("1")
