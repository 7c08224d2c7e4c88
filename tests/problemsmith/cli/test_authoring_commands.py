import json
import re

import pytest

import problemsmith as ps


def test_the_starter_passes_check_and_is_never_overwritten(cli, tmp_path):
    assert cli("new", tmp_path / "tank").status == 0
    run = cli("check", tmp_path / "tank.yaml", "--strict", "--variants", 5)
    assert (run.status, run.err) == (0, "")
    assert re.search(r"Acceptance rate [\d.]+% of [\d,]+ draws.* distinct variants", run.out)
    assert re.search(r"t: range [\d.]+ to [\d.]+\smin", run.out)
    (tmp_path / "tank.yaml").write_text("mine")
    assert cli("new", tmp_path / "tank").status == 1
    assert (tmp_path / "tank.yaml").read_text() == "mine"


def test_check_counts_the_variants_of_a_small_problem_exactly(cli, write):
    path = write(
        "area.yaml",
        """
        title: Area
        statement: "{{ a }} by {{ b }}"
        quantities:
          {a: {meaning: length, unit: m}, b: {meaning: width, unit: m},
           S: {meaning: area, unit: m^2}}
        given: {a: 1 to 4 m step 1, b: 1 to 4 m step 1}
        laws: [{says: So., equation: S = a*b}]
        require: [a >= b]
        ask: {S: m^2}
        """,
    )
    out = cli("check", path).out  # 10 of the 16 pairs are kept, and 2 × 2 repeats 4 × 1
    assert "62.5% of 16 draws" in out
    assert "about 9 distinct" in out
    assert "range 1 to 16" in out


def test_list_gives_every_problem_as_json(cli):
    listed = json.loads(cli("list", "--json").out)
    assert [row["id"] for row in listed] == [problem.id for problem in ps.problems()]
    assert "impeller" not in cli("list", "--topic", "reciprocating/separation").out


@pytest.mark.parametrize(
    ("kind", "sign"),
    [("text", "Answer:"), ("html", "<math"), ("latex", r"\begin{document}"), ("json", '"answers"')],
)
def test_show_writes_each_format(cli, kind, sign):
    run = cli(
        "show", "single-acting-flow-power", "--set", "D=200 mm", "--solution", "--format", kind
    )
    assert (run.status, sign in run.out, "200" in run.out) == (0, True, True)


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        (["show", "no-such-problem"], 1),
        (["show", "single-acting-flow-power", "--set", "D=3 kg"], 1),
        (["show", "single-acting-flow-power", "--find", "Z"], 1),
        (["check", "missing.yaml"], 1),
        (["list", "--bank", "no-such-folder"], 1),
        (["show", "single-acting-flow-power", "--set", "D"], 2),
        (["show"], 2),
        (["frobnicate"], 2),
    ],
)
def test_a_fault_in_the_input_exits_1_and_wrong_usage_exits_2(cli, arguments, status):
    run = cli(*arguments)
    assert (run.status, "Traceback" in run.err) == (status, False)
