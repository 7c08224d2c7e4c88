"""What goes on one student's pages, as blocks that every format shares."""

from dataclasses import dataclass

from generator.language.locale import Locale
from generator.language.message import Message
from generator.markup import prose
from generator.markup.blocks import Block, Paragraph
from generator.markup.inline import Line, Text
from generator.model.fields import typed_numbers
from generator.model.variant import Variant
from generator.wording import question
from generator.wording.question import marks_text
from generator.wording.solution import solution
from problemsmith.records.exam import Paper, Record


@dataclass(frozen=True)
class Section:
    """One question."""

    title: str
    marks: str
    blocks: list[Block]


@dataclass(frozen=True)
class Booklet:
    paper: Paper
    facts: tuple[str, ...]
    """The line under the title."""
    opening: list[Block]
    sections: list[Section]


def paper_booklet(record: Record, paper: Paper) -> Booklet:
    variants, locale = [record.variant(each) for each in paper.questions], record.exam.rules.locale
    own_constants = _constants_disagree(variants)
    line: Line = ()
    if any(typed_numbers(part.field) for variant in variants for part in variant.parts):
        line += (Text(_advice(locale) + " "),)
    if not own_constants:
        line += question.constants_line([variant.template for variant in variants], locale)
    opening = prose.blocks(record.exam.cover.instructions, locale=locale)
    if line:
        opening.append(Paragraph(line))
    sections = [
        _section(variant, question.question(variant, locale, spec.space, own_constants), locale)
        for variant, spec in zip(variants, record.exam.question_specs, strict=True)
    ]
    return Booklet(paper, _facts(record), opening, sections)


def _advice(locale: Locale) -> str:
    """How to write the answers that are numbers."""
    how = (
        Message("paper-write-with-comma")
        if locale.decimal == ","
        else Message("paper-write-with-point")
    )
    return locale.sentences([Message("paper-keep-figures"), how, Message("paper-unit-beside-box")])


def solutions_booklet(record: Record, paper: Paper) -> Booklet:
    variants = [record.variant(each) for each in paper.questions]
    own_constants, locale = _constants_disagree(variants), record.exam.rules.locale
    sections = [
        _section(
            each, question.opening(each, locale, own_constants) + solution(each, locale), locale
        )
        for each in variants
    ]
    return Booklet(paper, _facts(record), [], sections)


def _constants_disagree(variants: list[Variant]) -> bool:
    """Where two questions disagree on a constant, each must state its own."""
    own = [(c.name, c.value) for v in variants for c in question.used_constants(v.template)]
    return len(set(own)) > len(dict(own))


def _section(variant: Variant, blocks: list[Block], locale: Locale) -> Section:
    return Section(variant.template.title, marks_text(variant.marks, locale), blocks)


def _facts(record: Record) -> tuple[str, ...]:
    cover, marks = record.exam.cover, marks_text(record.exam.marks, record.exam.rules.locale)
    return tuple(filter(None, (cover.date, cover.duration, marks)))
