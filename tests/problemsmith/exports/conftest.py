import json
from dataclasses import dataclass
from pathlib import Path

import pytest

BANK = Path(__file__).parent / "bank"


@dataclass
class Export:
    path: Path
    status: int
    out: str
    err: str


@pytest.fixture
def export(cli, tmp_path):
    """Exports an exam of these questions, from this folder's bank and the built-in one."""

    def run(target, *questions, variants=1, name=None, flags=(), **settings):
        exam = tmp_path / "exam.yaml"
        exam.write_text(json.dumps({"title": "Quiz", "seed": 1, "questions": questions} | settings))
        ending = {"moodle": "xml", "blackboard": "txt"}.get(target, "zip")
        path = tmp_path / (name or f"quiz.{ending}")
        options = ("--to", target, "--variants", variants, "--out", path, "--bank", BANK)
        done = cli("export", exam, *options, *flags)
        return Export(path, done.status, done.out, done.err)

    return run
