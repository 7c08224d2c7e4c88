"""Figures, counts and directions in each export."""

import re
import zipfile

import pytest

RANGES = [(1911, 1911), (0.99 * 14 / 9, 1.6), (0.995, 1.05), (353, 355)]
TURNED = [(-7, -5), (713, 715)]


def about(ranges):
    """Canvas keeps four decimals."""
    return [pytest.approx(each, abs=2e-4) for each in ranges]


def ends(pairs):
    return [(float(key) - float(margin), float(key) + float(margin)) for key, margin in pairs]


def members(path):
    with zipfile.ZipFile(path) as package:
        return "".join(package.read(name).decode() for name in package.namelist())


def test_moodle_passes_what_the_grader_passes(export):
    text = export("moodle", "own-rules").path.read_text(encoding="utf-8")
    assert ends(re.findall(r"[:~]=(-?[0-9.]+):([0-9.]+)", text)) == about(RANGES + TURNED)


def test_canvas_passes_what_the_grader_passes(export):
    text = members(export("canvas", "own-rules").path)
    pairs = re.findall(r"<vargte[^>]*>([^<]+)</vargte>\s*<varlte[^>]*>([^<]+)<", text)
    assert [(float(low), float(high)) for low, high in pairs] == about(RANGES + TURNED)


def test_blackboard_passes_one_turn_of_a_direction_and_says_so(export):
    made = export("blackboard", "own-rules")
    lines = made.path.read_text(encoding="ascii").splitlines()
    assert ends(line.split("\t")[2:] for line in lines) == about(RANGES)
    assert "question 1d: a question has one key, so a direction fails" in made.err


def test_qti_passes_what_the_grader_passes(export):
    text = members(export("qti21", "own-rules").path)
    found = re.findall(r'tolerance="(\S+) \S+"><baseValue baseType="float">([^<]+)<', text)
    ranges = ends((centre, margin) for margin, centre in found)
    assert [each for each in about(RANGES + TURNED) if each not in ranges] == []
