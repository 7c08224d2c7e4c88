"""What goes on one student's pages, as blocks that every format shares."""

from dataclasses import dataclass

from generator.language.locale import Locale
from generator.markup import prose
from generator.markup.blocks import Block, Paragraph
from generator.markup.inline import Text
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
    exam, variants = record.exam, [record.variant(each) for each in paper.questions]
    apart, locale = _disagree(variants), record.exam.rules.locale
    line = () if apart else question.constants_line([v.template for v in variants], locale)
    parts = (part for variant in variants for part in variant.parts)
    if any(typed_numbers(part.field) for part in parts):
        mark = "comma" if exam.rules.decimal == "," else "point"
        advice = (
            "Keep at least three significant figures throughout. Write each answer in its box, "
            f"with a decimal {mark}. It is read in the unit beside the box, unless you "
            "give another. "
        )
        line = (Text(advice), *line)
    opening = prose.blocks(exam.cover.instructions) + ([Paragraph(line)] if line else [])
    sections = [
        _section(variant, question.question(variant, locale, spec.space, apart), locale)
        for variant, spec in zip(variants, exam.question_specs, strict=True)
    ]
    return Booklet(paper, _facts(record), opening, sections)


def solutions_booklet(record: Record, paper: Paper) -> Booklet:
    variants = [record.variant(each) for each in paper.questions]
    apart, locale = _disagree(variants), record.exam.rules.locale
    sections = [
        _section(each, question.opening(each, locale, apart) + solution(each, locale), locale)
        for each in variants
    ]
    return Booklet(paper, _facts(record), [], sections)


def _disagree(variants: list[Variant]) -> bool:
    """Where two questions disagree on a constant, each must state its own."""
    own = [(c.name, c.value) for v in variants for c in question.used_constants(v.template)]
    return len(set(own)) > len(dict(own))


def _section(variant: Variant, blocks: list[Block], locale: Locale) -> Section:
    return Section(variant.template.title, marks_text(variant.marks, locale), blocks)


def _facts(record: Record) -> tuple[str, ...]:
    cover = record.exam.cover
    return tuple(
        filter(
            None,
            (cover.date, cover.duration, marks_text(record.exam.marks, record.exam.rules.locale)),
        )
    )
