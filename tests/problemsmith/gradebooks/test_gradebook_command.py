import csv

import pytest

EXPORT = """
    Student,ID,SIS User ID,SIS Login ID,Section,Test (2)
    Points Possible,,,,,100.00
    "Lee, Ann",41,9001,alee,A,{}
    "Chen, Bo",42,9002,bchen,A,{}
    "Diaz, Cy",43,9003,cdiaz,A,55.00
"""


@pytest.fixture
def run(cli, write, tmp_path):
    """Ann is right throughout, Bo has an unreadable answer, and Cy is absent."""
    export, folder = write("export.csv", EXPORT.format("", "")), tmp_path / "exam"
    exam = write("exam.yaml", "title: T\nseed: 1\nquestions: single-acting-flow-power")
    assert cli("exam", exam, "--roster", export, "--out", folder, "--format", "html").status == 0
    with (folder / "key.csv").open(encoding="utf-8-sig") as file:
        key = [row for row in csv.DictReader(file) if row["student"] == "9001"]
    rows = "".join(f"alee,{row['part']},{row['value']}\n" for row in key)
    answers = write("answers.csv", f"login,part,answer\n{rows}bchen,1a,no idea\n")
    assert cli("grade", folder, answers).status == 0
    return lambda *more: cli("gradebook", folder, export, "--column", "Test", *more)


def test_a_class_goes_from_its_canvas_export_back_into_it(run, write, tmp_path):
    out = tmp_path / "import.csv"
    done = run("--out", out, "--out-of", 100)
    assert out.read_text() == write("expected.csv", EXPORT.format(100, "")).read_text()
    assert "Wrote 1 of 3 totals" in done.out
    assert "pending: 9002" in done.err
    assert "provisional: 9002" in run("--out", out, "--out-of", 100, "--provisional").err
    assert out.read_text() == write("expected.csv", EXPORT.format(100, 0)).read_text()


def test_a_refusal_writes_nothing(run, tmp_path):
    assert "would replace the export" in run("--out", tmp_path / "export.csv").err
    assert run("--out", tmp_path / "import.csv").status == 1
    assert not (tmp_path / "import.csv").exists()
