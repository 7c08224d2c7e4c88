"""The function `message`, by which a Jinja file words a sentence of the catalogue."""

import pytest

from generator.errors import InputError
from generator.language.locale import Locale
from generator.render.latex import Latex
from generator.render.pages import fill
from generator.render.typst import Typst


@pytest.fixture
def filled(tmp_path):
    def fill_in(name, source, **context):
        (tmp_path / name).write_text(source, encoding="utf-8")
        return fill(name, tmp_path, **context)

    return fill_in


def test_html_escapes_an_argument_unless_it_is_markup(filled):
    source = '{{ message("list-and", others=typed, last="<b>B</b>" | safe) }}'
    assert filled("a.html.j2", source, typed="<i>") == "&lt;i&gt; and <b>B</b>"


def test_numbers_take_the_decimal_mark_of_the_locale(filled):
    source = '{{ message("marks", count=1.5) }}'
    assert filled("a.html.j2", source) == "1.5 marks"
    assert filled("a.html.j2", source, locale=Locale(",")) == "1,5 marks"


def test_latex_keeps_an_arguments_markup_and_the_space_after_a_command(filled):
    source = '<< message("list-and", others=first, last=last) >>'
    made = filled("a.tex.j2", source, first=r"\thepage", last=r"\emph{B}", escape=Latex().escape)
    assert made == r"\thepage\ and \emph{B}"


def test_typst_gets_the_words_as_a_string_literal(filled):
    source = '<< message("list-and", others="#a", last="#b") >>'
    assert filled("a.typ.j2", source, escape=Typst().escape) == '#a#(" and ");#b'


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        ('message("mraks")', "there is no message 'mraks'"),
        ('message("marks")', "the message 'marks' needs the argument 'count'"),
    ],
)
def test_a_wrong_call_in_an_instructors_layout_is_explained(filled, call, cause):
    with pytest.raises(InputError, match=cause):
        filled("a.html.j2", "{{ " + call + " }}")
