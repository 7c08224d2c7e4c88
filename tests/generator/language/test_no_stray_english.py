"""With every sentence of the catalogue blanked out, only an author's own words may be left."""

import re
from pathlib import Path

import pytest

from generator.bank import Bank
from generator.expr.functions import FUNCTIONS
from generator.language import locale
from generator.language.catalogue import Catalogue, catalogue
from generator.problem import Problem
from generator.render.text import PlainText
from generator.wording.hints import hints
from generator.wording.question import question
from generator.wording.solution import solution
from grader.context import Rules
from grader.marking import grade

FOLDER = Path(__file__).parents[2] / "golden" / "bank"
BLANK = locale.Locale(language="blank")
ANSWERS = ["", "1", "-2.5 kg", "7 nosuchunit", "2 +", "A", "yes", "1; 2", "(x"]
NOT_WORDING = {"nosuchunit", "yes", "rev", "per", "figure", *FUNCTIONS}
"""What was typed, words within units, plain text's tag for a picture, and the functions."""


@pytest.fixture(autouse=True)
def blank_language(monkeypatch):
    english = catalogue("en")
    patterns = {
        name: tuple(tuple((" ", gap) for _, gap in form) for form in forms)
        for name, forms in english.patterns.items()
    }
    languages = {"en": english, "blank": Catalogue(patterns, english.plural_form)}
    monkeypatch.setattr(locale, "catalogue", languages.__getitem__)
    monkeypatch.setattr(Rules, "locale", BLANK)


def words(text):
    return set(re.findall(r"[a-z]{3,}", text.lower()))


@pytest.mark.parametrize("path", sorted(FOLDER.glob("golden/*.yaml")), ids=lambda path: path.stem)
def test_a_question_its_solution_and_its_feedback_come_from_the_catalogue(path):
    variant = Problem(Bank([FOLDER]).load(path)).variant("1")
    blocks = [*question(variant, BLANK), *solution(variant, BLANK)]
    blocks += [
        each for part in variant.parts for hint in hints(variant, part, BLANK) for each in hint
    ]
    text = PlainText(width=10_000).blocks(blocks)
    for typed in ANSWERS:
        result = grade(variant, {part.name: typed for part in variant.parts}, Rules())
        text += " ".join(f" {part.feedback} {part.review}" for part in result.parts.values())
    assert words(text) - words(repr(variant.template)) - NOT_WORDING == set()
