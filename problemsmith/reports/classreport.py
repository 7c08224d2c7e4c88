"""The instructor's page: how the class did, which parts worked, and what to teach again."""

from collections.abc import Iterator
from dataclasses import dataclass

from markupsafe import Markup

from generator import decimals
from generator.language.locale import ENGLISH
from generator.model.notation import Notation
from generator.render.html import Html
from generator.render.pages import fill
from grader.verdict import Verdict
from problemsmith.marks.classmarks import ClassMarks
from problemsmith.marks.regrading import describe
from problemsmith.reports import charts
from problemsmith.reports.copying import LEVEL, likenesses
from problemsmith.reports.feedback import VERDICTS
from problemsmith.reports.statistics import (
    MistakeCount,
    PartStatistics,
    ProblemStatistics,
    class_statistics,
)

_MISTAKES = 8
_NOTICES = 50
_ENOUGH = 10
"""Fewer students than this say too little about a part for it to be flagged."""
_HARD, _EASY, _WEAK = 0.3, 0.9, 0.2


@dataclass(frozen=True)
class _Lesson:
    count: MistakeCount
    law: Markup
    advice: Markup


def class_report(marks: ClassMarks) -> str:
    """A whole page that needs no script and no network."""
    figures = class_statistics(marks)
    parts = [part for problem in figures.problems for part in problem.parts]
    sat = [each for each in marks.students if each.parts]
    plotted = [part for part in parts if part.students >= min(_ENOUGH, len(sat))]
    return fill(
        "reports/report.html.j2",
        cover=marks.record.exam.cover,
        most=marks.record.exam.marks,
        figures=figures,
        absent=len(marks.students) - len(sat),
        provisional=len([each for each in sat if each.pending]),
        histogram=charts.histogram(figures),
        scatter=charts.scatter(plotted, _WEAK),
        unplotted=_ENOUGH if len(plotted) < len(parts) else 0,
        lessons=[_lesson(count) for count in figures.mistakes[:_MISTAKES]],
        problems=[(problem, list(_rows(problem))) for problem in figures.problems],
        verdicts={verdict: ENGLISH.text(name) for verdict, name in VERDICTS.items()},
        likenesses=[(each, _odds(each.chance)) for each in likenesses(marks)],
        level=LEVEL,
        notices=marks.notices[:_NOTICES],
        more_notices=len(marks.notices[_NOTICES:]),
        adjustments=list(describe(marks.record.exam, marks.adjustments)),
    )


def _prose(notation: Notation, text: str) -> Markup:
    return Markup(Html().line(notation.general(text)))


def _lesson(count: MistakeCount) -> _Lesson:
    """A general slip, such as a unit left unconverted, has no law behind it."""
    variant, notation = count.variant, count.variant.notation()
    for law in variant.template.laws:
        for mistake in law.mistakes:
            if mistake.name == count.name:
                return _Lesson(
                    count, _prose(notation, law.says), _prose(notation, mistake.feedback)
                )
    return _Lesson(count, Markup(), Markup())


def _rows(problem: ProblemStatistics) -> Iterator[dict[str, object]]:
    notation = problem.variant.notation()
    for each in problem.parts:
        part = each.part
        about = notation.quantities[part.name].meaning if notation.is_asked(part.name) else ""
        yield {
            "figures": each,
            "about": _prose(notation, about[:1].upper() + about[1:] or part.prompt),
            "shares": [(v, each.verdicts[v]) for v in Verdict if each.verdicts[v]],
            "flag": _flag(each),
        }


def _flag(each: PartStatistics) -> str:
    if not each.part.marks:
        return "void"
    if each.students < _ENOUGH or each.facility is None:
        return ""
    if each.discrimination is not None and each.discrimination < 0 and each.facility <= _EASY:
        return "check it"
    if each.facility < _HARD:
        return "hard"
    return "easy" if each.facility > _EASY else ""


def _odds(chance: float) -> str:
    if chance < 1e-6:
        return "under 1 in a million"
    return f"about 1 in {int(decimals.rounded(1 / chance, 2)):,}"
