import pytest

from problemsmith.exam.record import read_record
from tests.problemsmith.classroom import exam_file, right, scaled, write_csv


@pytest.fixture
def course(cli, tmp_path, monkeypatch):
    """The working folder, with the exam `mid` graded from `answers.csv` as 9, 8 and 9 of 9."""
    folder = tmp_path / "course"
    folder.mkdir()
    monkeypatch.chdir(folder)
    exam_file(folder)
    names = {"001": "Ana Torres", "002": "Ben Okafor", "003": "Chloe Martin"}
    write_csv(folder / "roster.csv", [{"student": k, "name": v} for k, v in names.items()])
    write_csv(folder / "book.csv", [{"student": each, "Mid": ""} for each in names])
    cli("exam", "exam.yaml", "--roster", "roster.csv", "--out", "mid", "--format", "html")
    first, second, third = read_record(folder / "mid").papers
    sheets = {
        "answers.csv": [right(first), scaled(second, _1a=1.03), right(third)],
        "second.csv": [scaled(first, _2a=1.37), right(second), right(third)],
    }
    for name, rows in sheets.items():
        write_csv(folder / name, [{"student": s, **r} for s, r in zip(names, rows, strict=True)])
    assert cli("grade", "mid", "answers.csv").status == 0
    return folder
