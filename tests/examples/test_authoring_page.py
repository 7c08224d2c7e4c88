"""What docs/authoring.md shows is what the product and the examples do."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs" / "authoring.md").read_text(encoding="utf-8")


def test_the_page_quotes_what_check_prints_for_the_starter(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cli("new", "tank")
    printed = cli("check", "tank.yaml").out.replace("\N{NO-BREAK SPACE}", " ")
    assert f"$ problemsmith check tank.yaml\n{printed}```" in PAGE


def test_the_page_quotes_the_error_for_a_law_with_wrong_dimensions(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cli("new", "tank")
    tank = Path("tank.yaml")
    tank.write_text(tank.read_text("utf-8").replace("Q = V/t", "Q = V*t"), "utf-8")
    assert f"```text\n{cli('check', tank).err}```" in PAGE


def test_the_pages_extracts_come_from_the_example_files():
    files = (ROOT / "examples").rglob("*.yaml")
    lines = {line for path in files for line in path.read_text("utf-8").splitlines()}
    extracts = [
        each for each in re.findall(r"(?s)```yaml\n(.*?)```", PAGE) if "without" not in each
    ]
    assert extracts
    assert [line for each in extracts for line in each.splitlines() if line not in lines] == []
