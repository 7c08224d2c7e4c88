import re

import pytest

from problemsmith.exports.record import read_quiz
from problemsmith.exports.targets import TARGETS


def pools(made):
    quiz = read_quiz(made.path)
    return [[quiz.variant(item) for item in pool] for pool in quiz.pools]


@pytest.mark.parametrize("target", TARGETS)
def test_the_same_exam_gives_the_same_file(export, target):
    first = export(target, "every-kind", "crank-formula", title="A \x07 <b> & c")
    content = first.path.read_bytes()
    again = export(target, "every-kind", "crank-formula", title="A \x07 <b> & c")
    assert (first.status, again.status) == (0, 0)
    assert again.path.read_bytes() == content


def test_a_different_export_never_replaces_a_record_unasked(export, tmp_path):
    export("moodle", "with-figure")
    record = (tmp_path / "quiz.record.json").read_bytes()
    refused = export("moodle", "with-figure", seed=2)
    assert (refused.status, "--force" in refused.err) == (1, True)
    assert (tmp_path / "quiz.record.json").read_bytes() == record
    assert export("moodle", "with-figure", seed=2, flags=["--force"]).status == 0
    assert (tmp_path / "replaced-1" / "quiz.record.json").read_bytes() == record


def test_variants_have_different_data(export):
    [pool] = pools(export("moodle", "with-figure", variants=40))
    assert len({tuple(variant.drawn.given.values()) for variant in pool}) == 40


def test_too_few_sets_of_data_are_reported(export):
    assert "gave only 1 set(s) of data" in export("moodle", "every-kind", variants=2).err


def test_picks_share_out_their_problems_so_that_nobody_meets_one_twice(export):
    names = ["awkward-choices", "crank-formula", "every-kind", "with-figure"]
    made = export("moodle", "with-figure", {"from": names, "pick": 2})
    ids = [variant.template.id for pool in pools(made) for variant in pool]
    assert sorted(ids) == names
    assert "questions 2 and 3: each draws on only some of its pick" in made.err


def test_a_reversed_problem_asks_for_the_former_given(export):
    made = export("blackboard", {"problem": "with-figure", "find": "h_d"})
    _, text, key, _ = made.path.read_text().split("\t")
    lift, total = (float(re.search(rf"{x} (?:= |is )([\d.]+)", text)[1]) for x in ("h_s", "head"))
    assert "Find the delivery height" in text
    assert float(key) == total - lift


@pytest.mark.parametrize(
    ("target", "variants", "status", "message"),
    [
        ("d2l", 1, 2, "moodle, canvas, qti21, blackboard or brightspace"),
        ("moodle", 0, 2, "--variants"),
        ("moodle", 10**9, 1, "20000 at most"),
    ],
)
def test_a_bad_request_is_refused_and_writes_nothing(export, target, variants, status, message):
    made = export(target, "every-kind", variants=variants)
    assert (made.status, made.path.exists()) == (status, False)
    assert message in made.err


def test_a_folder_is_no_file_to_write(export, tmp_path):
    (tmp_path / "taken").mkdir()
    assert "this is a folder" in export("moodle", "every-kind", name="taken").err
