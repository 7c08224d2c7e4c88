import io
import json
import re

import pytest


@pytest.fixture
def log(tmp_path):
    return tmp_path / "progress.jsonl"


@pytest.fixture
def drill(cli, monkeypatch, tanks, log):
    def run(typed, *options, problem="every-kind"):
        monkeypatch.setattr("sys.stdin", io.StringIO("".join(f"{line}\n" for line in typed)))
        chosen = ("--problem", problem) if problem else ()
        return cli("drill", "--bank", tanks, "--progress", log, "--seed", 1, *chosen, *options)

    return run


def reviews(log):
    return [json.loads(line)["review"] for line in log.read_text().splitlines()]


def test_every_kind_of_part_can_be_answered(drill, log):
    page = drill(["skip"] * 5).out
    six = re.search(r"([A-D])\. 6(\.0*)? m³", page)[1]
    shapes = " ".join(re.findall(r"([A-D])\. A (?:cylinder|cuboid)", page))
    run = drill([six, "3; 6; 9", "pi*r^2", "yes", shapes, "quit"])
    assert run.status == 0
    assert "Every part is correct" in run.out
    assert [(each["recall"], each["score"]) for each in reviews(log)] == [("good", 1)]


def test_a_wrong_answer_is_diagnosed_and_hints_and_the_solution_follow(drill):
    length = int(re.search(r"floor of (\d+) m", drill([], problem="tank").out)[1])
    out = drill(["a lot", length**2, "hint", "hint", "solution"], problem="tank").out
    for told in (
        "No attempt was used",
        "not a square",
        "Hint 1 of 1",
        "No hint is left",
        "Answer:",
    ):
        assert told in " ".join(out.split())  # the terminal wraps its lines
    assert "\\" not in out


def test_lines_fit_a_narrow_terminal(drill, monkeypatch):
    monkeypatch.setenv("COLUMNS", "50")
    problem = drill(["solution"], problem="tank").out.partition("Enter for")[0]
    assert 40 < max(map(len, problem.splitlines())) <= 50


def test_another_like_this_has_new_numbers(drill):
    out = drill(["solution", "another"], problem="tank").out
    assert len(set(re.findall(r"A tank has .*", out))) == 2


def test_work_is_kept_when_the_input_ends_in_the_middle_of_a_problem(drill, log):
    drill(["skip", "3; 6; 9"])
    assert [each["score"] for each in reviews(log)] == [round(3 / 7, 4)]


def test_progress_is_kept_between_runs(drill):
    drill(["skip", "3; 6; 9"])
    out = drill([], "--mastery", "--topic", "tanks", problem=None).out
    assert re.search(r"Tanks .* 14%\s+1/3", out)


def test_a_torn_line_costs_only_itself(drill, log):
    drill(["solution"])
    before = log.read_bytes() + b'{"format":1,"rev'
    log.write_bytes(before)
    run = drill(["solution"])
    assert "cannot read line 2" in run.err
    assert log.read_bytes().startswith(before + b"\n")
    assert json.loads(log.read_text().splitlines()[2])["format"] == 1


@pytest.mark.parametrize(
    ("content", "told"), [('{"format":2,"new":1}\n', "Upgrade"), ("My thesis\n", "not a file of")]
)
def test_a_file_that_is_not_ours_to_add_to_is_left_alone(drill, log, content, told):
    log.write_text(content)
    run = drill(["solution"])
    assert (run.status, log.read_text()) == (1, content)
    assert told in run.err


def test_a_misspelt_topic_gets_a_suggestion(drill):
    run = drill([], "--topic", "tank", problem=None)
    assert run.status == 1
    assert "Did you mean 'tanks'?" in run.err


def test_a_step_is_chosen_by_its_meaning_and_checked(drill, log):
    found = re.search(r"floor of (\d+) m by (\d) m and is (\d) m", drill([], problem="tank").out)
    length, width, depth = map(int, found.groups())
    typed = ["skip", "step", "7", "1", 3, "step", "1", length * width * depth, "step", "", "quit"]
    out = " ".join(drill(typed, problem="tank").out.split())
    for told in (
        "1 capacity, C",
        "Choose one of the quantities",
        "the first to go wrong is the capacity, C.",
        "Every step that you entered is right.",
    ):
        assert told in out
    assert [each["recall"] for each in reviews(log)] == ["again"]
