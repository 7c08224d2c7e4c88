"""Format 1 is what release 0.1 wrote, and the expected values here come from that release."""

import json
from pathlib import Path

import pytest

from generator.units.unit import BASES
from problemsmith.records import fingerprints, formats

RELEASED = Path(__file__).parents[2] / "released" / "0.1"


def without_dimensions(data):
    """Every object as a list of pairs, so that the order of the keys counts too."""
    return json.loads(
        data, object_pairs_hook=lambda pairs: [p for p in pairs if p[0] != "dimension"]
    )


@pytest.mark.parametrize(
    ("stored", "file"),
    [
        (formats.RECORD, "exam/exam.json"),
        (formats.ANSWERS, "exam/answers.json"),
        (formats.ADJUSTMENTS, "exam/adjustments.json"),
        (formats.QUIZ, "moodle/quiz.record.json"),
        (formats.DRILL_LINE, "drill.jsonl"),
    ],
)
def test_a_released_file_is_written_back_with_the_same_keys_and_values(stored, file):
    data = (RELEASED / file).read_bytes()
    upgraded = stored.encode(stored.decode(data))
    # The one thing that format 2 adds to an old exam is that it keeps its follow-through.
    assert (b',"direct_only":true' in upgraded) == (stored.number == 2)
    (_, number), *written = without_dimensions(upgraded.replace(b',"direct_only":true', b""))
    assert (number, written) == (stored.number, without_dimensions(data)[1:])


def test_a_unit_stored_with_fewer_bases_gains_the_later_ones():
    record = formats.RECORD.read(RELEASED / "exam" / "exam.json")
    metre = record.exam.problems[0].template.quantities["x"].unit
    assert metre.dimension == tuple(int(base == "m") for base in BASES)


def test_equal_units_are_read_as_one_object():
    record = formats.RECORD.read(RELEASED / "exam" / "exam.json")
    quantities = record.exam.problems[0].template.quantities
    assert quantities["x"].unit is quantities["r"].unit


def test_an_exam_keeps_the_digest_that_its_answers_hold():
    record = formats.RECORD.read(RELEASED / "exam" / "exam.json")
    answers = json.loads((RELEASED / "exam" / "answers.json").read_bytes())
    assert fingerprints.exam_digest(record) == answers["exam"]


def test_an_export_keeps_its_variant_codes(cli, tmp_path):
    options = ("--to", "moodle", "--variants", 3, "--out", tmp_path / "quiz.xml")
    assert cli("export", RELEASED / "exam.yaml", *options).status == 0
    pools = json.loads((tmp_path / "quiz.record.json").read_bytes())["pools"]
    assert [" ".join(item["code"] for item in pool) for pool in pools] == [
        "MSFWTR C3PYVY H3YW7Y",
        "TTT7MZ WDQ7CE AHWSNY",
        "BMCWFP AZTQPT N6D3HP MB8QY9 KKF37V JT4TJJ",
    ]
