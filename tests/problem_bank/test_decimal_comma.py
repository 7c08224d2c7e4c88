"""With a decimal comma, no number that a student reads has a decimal point."""

import re

import pytest

import problemsmith as ps
from generator.bank import Bank
from generator.language.locale import Locale
from generator.markup.blocks import Picture
from generator.markup.plain import plain_line
from generator.render.text import PlainText
from generator.wording.question import question
from generator.wording.solution import solution

DECIMAL_POINT = re.compile(r".{0,30}[0-9]\.[0-9].{0,30}")


class WithLabels(PlainText):
    """Plain text gives a figure's alt text. This adds its labels and the numbers at its ticks."""

    def picture(self, picture: Picture) -> str:
        labels = [label.line for _, panel in picture.scene.panels for label in panel.labels]
        return " ".join([picture.alt, *map(plain_line, labels)])


def all_that_is_read(variant, locale):
    blocks = [*question(variant, locale), *solution(variant, locale)]
    mistakes = [mistake for law in variant.template.laws for mistake in law.mistakes]
    feedback = [plain_line(variant.notation(locale).phrase(each.feedback)) for each in mistakes]
    names = [variant.template.title, *(each.name for each in mistakes)]
    return "\n".join([WithLabels(width=10_000).blocks(blocks), *feedback, *names])


@pytest.mark.parametrize("name", list(Bank().paths))
def test_a_problem_of_the_bank_prints_no_decimal_point(name):
    problem = ps.load(name)
    for variant in (problem.variant(1), problem.variant(2), problem.variant(3, choices=4)):
        assert DECIMAL_POINT.findall(all_that_is_read(variant._variant, Locale(","))) == []


def test_the_search_finds_the_points_that_english_prints():
    variant = ps.load("impeller-work-head-power").variant(1)._variant
    assert "9.81" in " ".join(DECIMAL_POINT.findall(all_that_is_read(variant, Locale("."))))
