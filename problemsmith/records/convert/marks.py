"""To and from the stored form of adjustments, and of the answers that were marked."""

from problemsmith.records.marks import Adjustments, Change, Graded, Item, Notice, Override
from problemsmith.records.schema import marks as schema
from problemsmith.records.values import load_tolerance, store_tolerance


def store_item(item: Item) -> schema.Item:
    return schema.Item(question=item.question, problem=item.problem, part=item.part)


def load_item(stored: schema.Item) -> Item:
    return Item(question=stored.question, problem=stored.problem, part=stored.part)


def store_change(change: Change) -> schema.Change:
    return schema.Change(
        item=store_item(change.item),
        tolerance=None if change.tolerance is None else store_tolerance(change.tolerance),
        marks=change.marks,
        waived=change.waived,
        reason=change.reason,
    )


def load_change(stored: schema.Change) -> Change:
    return Change(
        item=load_item(stored.item),
        tolerance=None if stored.tolerance is None else load_tolerance(stored.tolerance),
        marks=stored.marks,
        waived=stored.waived,
        reason=stored.reason,
    )


def store_override(override: Override) -> schema.Override:
    return schema.Override(
        student=override.student,
        label=override.label,
        marks=override.marks,
        out_of=override.out_of,
        reason=override.reason,
        answer=override.answer,
    )


def load_override(stored: schema.Override) -> Override:
    return Override(
        student=stored.student,
        label=stored.label,
        marks=stored.marks,
        out_of=stored.out_of,
        reason=stored.reason,
        answer=stored.answer,
    )


def store_adjustments(adjustments: Adjustments) -> schema.Adjustments:
    return schema.Adjustments(
        changes=tuple(map(store_change, adjustments.changes)),
        overrides=tuple(map(store_override, adjustments.overrides)),
    )


def load_adjustments(stored: schema.Adjustments) -> Adjustments:
    return Adjustments(
        changes=tuple(map(load_change, stored.changes)),
        overrides=tuple(map(load_override, stored.overrides)),
    )


def store_notice(notice: Notice) -> schema.Notice:
    return schema.Notice(
        kind=notice.kind,
        student=notice.student,
        part=notice.part,
        answer=notice.answer,
        note=notice.note,
    )


def load_notice(stored: schema.Notice) -> Notice:
    return Notice(
        kind=stored.kind,
        student=stored.student,
        part=stored.part,
        answer=stored.answer,
        note=stored.note,
    )


def store_graded(graded: Graded) -> schema.Graded:
    return schema.Graded(
        exam=graded.exam, answers=graded.answers, notices=tuple(map(store_notice, graded.notices))
    )


def load_graded(stored: schema.Graded) -> Graded:
    return Graded(
        exam=stored.exam, answers=stored.answers, notices=tuple(map(load_notice, stored.notices))
    )
