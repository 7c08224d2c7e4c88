"""Makes new adjustments from old ones, and shows who gains and who loses by them."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from msgspec.structs import replace

from generator.errors import InputError, listing, suggest
from generator.load import amounts
from generator.model.parts import Ask
from generator.model.template import Template
from generator.model.tolerance import Tolerance
from generator.model.weights import shared_out
from generator.units.table import table_with
from generator.wording.question import letter
from problemsmith.marks.adjustments import adjusted, items_of, part_marks
from problemsmith.marks.classmarks import ClassMarks, Marked
from problemsmith.records.exam import Exam, Paper, Record, label
from problemsmith.records.marks import Adjustments, Change, Item, Override

_MOST_MARKS = 1000


@dataclass(frozen=True)
class Place:
    """Where an item stands in the exam: its label, its problem and the part that it asks."""

    label: str
    template: Template
    ask: Ask

    @property
    def name(self) -> str:
        return f"{self.template.id}:{self.ask.name}"


def places(exam: Exam) -> dict[Item, Place]:
    """Every item that a paper may hold, including those that only a late student may get."""
    return {
        Item(number, template.id, ask.name): Place(label(number, index), template, ask)
        for number, spec in enumerate(exam.question_specs, 1)
        for template in (exam.problems[problem].template for problem in spec.problems)
        for index, ask in enumerate(template.asks)
    }


def select(exam: Exam, text: str) -> list[Item]:
    """The items that `2b` or `problem:part` means. A label must mean one thing to everyone."""
    known, wanted = places(exam), text.strip()
    problem, _, part = wanted.rpartition(":")
    named = [
        item
        for item, place in known.items()
        if item.problem == problem
        and (item.part == part or _by_letter(place.template, part) == item.part)
    ]
    if named:
        return named
    labelled = [item for item, place in known.items() if place.label == wanted.lower()]
    if not labelled:
        whole, _, step = wanted.lower().rpartition(".")
        if step.isdigit() and any(place.label == whole for place in known.values()):
            raise InputError(f"{wanted} is a step, and only parts are regraded", f"Name {whole}.")
        names = [each for place in known.values() for each in (place.label, place.name)]
        labels = listing(dict.fromkeys(place.label for place in known.values()))
        mend = suggest(wanted, names, f"The parts are {labels}.")
        raise InputError(f"this exam has no part '{wanted}'", mend)
    if exam.question_specs[labelled[0].question - 1].is_picked:
        raise InputError(
            f"{wanted} is in a picked question, so it is not the same part for every student",
            f"Name the one that you mean: {listing((known[i].name for i in labelled), 'or')}.",
        )
    return labelled


def _by_letter(template: Template, text: str) -> str | None:
    """A part's own name wins over another part's letter."""
    if any(ask.name == text for ask in template.asks):
        return None
    return next((ask.name for i, ask in enumerate(template.asks) if letter(i) == text), None)


def change_parts(
    record: Record,
    adjustments: Adjustments,
    items: Iterable[Item],
    *,
    tolerance: str | None = None,
    marks: float | None = None,
    waived: Literal["void", "full marks"] | None = None,
    reason: str = "",
) -> Adjustments:
    """What is not named stays as an earlier regrade left it."""
    if marks is not None and not 0.01 <= marks <= _MOST_MARKS:
        mend = f"Give from 0.01 to {_MOST_MARKS}, or void the part."
        raise InputError(f"a part cannot be worth {marks:g} marks", mend)
    known, changes = places(record.exam), {change.item: change for change in adjustments.changes}
    for item in items:
        old = changes.get(item, Change(item))
        if old.waived == "void" and not waived:
            raise InputError(f"{known[item].name} is void", "Restore it first.")
        changes[item] = Change(
            item,
            old.tolerance if tolerance is None else _tolerance(known[item], tolerance),
            marks or old.marks,
            waived or old.waived,
            reason.strip() or old.reason,
        )
    return _checked(record, replace(adjustments, changes=tuple(changes.values())))


def restore_parts(record: Record, adjustments: Adjustments, items: Sequence[Item]) -> Adjustments:
    """Mark these as they were issued. Manual marks stay."""
    changes = tuple(change for change in adjustments.changes if change.item not in items)
    if changes == adjustments.changes:
        raise InputError("there is nothing to restore: that part is as it was issued")
    return _checked(record, replace(adjustments, changes=changes))


def _tolerance(place: Place, text: str) -> Tolerance:
    ask = place.ask
    if not (ask.number and ask.is_typed_number):
        cause = f"{place.name} is not answered with a number, so it has no tolerance"
        raise InputError(cause, "Void it, or mark it by hand.")
    return amounts.tolerance(text, ask.number.unit, table_with(place.template.units))


def _checked(record: Record, adjustments: Adjustments) -> Adjustments:
    """The marks must work out on every paper that could be issued, not only on those that were."""
    changes = {change.item: change for change in adjustments.changes}
    for number, spec in enumerate(record.exam.question_specs, 1):
        for template in (record.exam.problems[problem].template for problem in spec.problems):
            issued = shared_out([ask.marks for ask in template.asks], spec.marks)
            own = [changes.get(Item(number, template.id, ask.name)) for ask in template.asks]
            part_marks(spec, issued, own)
    adjusted(replace(record, papers=record.papers[:1]), adjustments)
    return adjustments


def override_mark(
    record: Record,
    adjustments: Adjustments,
    paper: Paper,
    part: str,
    marks: float,
    reason: str,
    answers: Mapping[str, str],
) -> Adjustments:
    """`answers` are this student's, so that a later change to the answer can be noticed."""
    own = _label_on(record.exam, paper, part)
    item = items_of(record.exam, paper)[own]
    if waived := next((c.waived for c in adjustments.changes if c.item == item), None):
        state = "is void" if waived == "void" else "gives everyone full marks"
        raise InputError(f"{own} {state}, so a manual mark would not count", "Restore it first.")
    [current] = adjusted(replace(record, papers=(paper,)), adjustments).papers
    most = next(each.marks for name, _, each in current.parts() if name == own)
    if not 0 <= marks <= most:
        cause = f"{paper.student} cannot have {marks:g} for {own}"
        raise InputError(cause, f"Give from 0 to {most:g}.")
    if not reason.strip():
        raise InputError("a manual mark needs a reason", "Say why. The student will see it.")
    new = Override(paper.student, own, marks, most, reason.strip(), answers.get(own, ""))
    return replace(adjustments, overrides=(*_others(adjustments, paper, own), new))


def restore_mark(record: Record, adjustments: Adjustments, paper: Paper, part: str) -> Adjustments:
    own = _label_on(record.exam, paper, part)
    if (others := _others(adjustments, paper, own)) == adjustments.overrides:
        raise InputError(f"{paper.student} has no manual mark for {own}")
    return replace(adjustments, overrides=others)


def _others(adjustments: Adjustments, paper: Paper, own: str) -> tuple[Override, ...]:
    return tuple(o for o in adjustments.overrides if (o.student, o.label) != (paper.student, own))


def _label_on(exam: Exam, paper: Paper, part: str) -> str:
    items, wanted = items_of(exam, paper), part.strip().lower()
    if wanted in items:
        return wanted
    meant = select(exam, part) if ":" in part else []
    found = [own for own, item in items.items() if item in meant]
    if len(found) != 1:
        cause = f"'{part}' is not one part of the paper of {paper.student}"
        raise InputError(cause, f"Its parts are {listing(items)}.")
    return found[0]


def find_paper(record: Record, student: str) -> Paper:
    """By id, or else by variant code."""
    wanted = student.strip().casefold()
    papers = {p.code.casefold(): p for p in record.papers}
    papers |= {p.student.casefold(): p for p in record.papers}
    if wanted not in papers:
        mend = suggest(student, (p.student for p in record.papers), "Give an id from marks.csv.")
        raise InputError(f"no paper has the id '{student}'", mend)
    return papers[wanted]


def describe(exam: Exam, adjustments: Adjustments) -> Iterator[tuple[str, str, str]]:
    """Each adjustment in words: what it touches, what it does, and why."""
    known = places(exam)
    for change in adjustments.changes:
        place = known[change.item]
        done: list[str] = [change.waived] if change.waived else []
        if change.tolerance and place.ask.number:
            done.append(f"tolerance {_shown(change.tolerance, place.ask.number.unit.suffix)}")
        if change.marks:
            done.append(f"worth {change.marks:g}")
        yield f"{place.label} ({place.name})", ", ".join(done), change.reason
    for each in adjustments.overrides:
        done_by_hand = f"{each.marks:g} of {each.out_of:g} by hand"
        yield f"{each.label} of {each.student}", done_by_hand, each.reason


def _shown(tolerance: Tolerance, unit: str) -> str:
    if tolerance.kind == "relative":
        return f"{float(tolerance.amount * 100):g}%"
    return f"{float(tolerance.amount):g}{' sf' if tolerance.kind == 'figures' else unit}"


@dataclass(frozen=True)
class Effect:
    """What a regrade does to one student."""

    before: Marked
    after: Marked
    gain: float
    """In percentage points, since the marks on offer may have changed too."""

    @property
    def labels(self) -> list[str]:
        old = {own: part.marks for own, part in self.before.parts.items()}
        return [own for own, part in self.after.parts.items() if part.marks != old.get(own, 0)]


def effects(before: ClassMarks, after: ClassMarks) -> list[Effect]:
    """Everyone whose marks or percentage would change, the greatest gain first."""
    found = []
    for old, new in zip(before.students, after.students, strict=True):
        was = 100 * (old.total or 0) / before.record.exam.marks
        now = 100 * (new.total or 0) / after.record.exam.marks
        effect = Effect(old, new, 0 if math.isclose(was, now, abs_tol=1e-4) else now - was)
        if effect.gain or effect.labels or old.total != new.total:
            found.append(effect)
    return sorted(found, key=lambda effect: -effect.gain)
