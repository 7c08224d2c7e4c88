"""Every figure of the built-in bank, at ordinary draws and at the ends of every range."""

import re

import pytest

import problemsmith as ps
from generator.bank import Bank
from generator.figures.inspection import flaws
from generator.figures.pictures import pictures
from problemsmith.checking.figures import trying_variants

ILLUSTRATED = [
    name
    for name, path in Bank().paths.items()
    if re.search("^figures:", path.read_text(encoding="utf-8"), re.MULTILINE)
]


@pytest.mark.parametrize("name", ILLUSTRATED)
def test_no_label_collides_and_nothing_is_cut_off(name):
    variants = trying_variants(ps.load(name)._engine.planned())
    drawn = [p for v in variants for solved in (False, True) for p in pictures(v, solved)]
    assert len(drawn) >= len(variants)
    assert [flaw for picture in drawn for flaw in flaws(picture.scene)] == []
