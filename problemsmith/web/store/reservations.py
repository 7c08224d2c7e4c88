"""Keeps practice from giving away the answers to an open assignment."""

from collections.abc import Iterable
from datetime import datetime

from sqlalchemy import ColumnElement, delete, or_, select
from sqlalchemy.orm import Session

from generator import seeded
from generator.model.template import Template
from generator.model.variant import Variant
from problemsmith.records.exam import Exam
from problemsmith.web.store.database import insert_new
from problemsmith.web.store.tables import Assignment, Reservation

_PROBLEM = "problem:"


def has_fixed_key(template: Template) -> bool:
    """Whether any variant's solution gives away an answer to every other."""
    varies = any(len(each.values) > 1 for each in template.draws)
    return not varies or any(not ask.needs for ask in template.asks)


def reserve_problems(db: Session, assignment: Assignment, exam: Exam) -> None:
    own = delete(Reservation).filter_by(assignment_id=assignment.id)
    db.execute(own.where(Reservation.key.startswith(_PROBLEM)))
    for template in (each.template for each in exam.problems):
        if assignment.reserved or has_fixed_key(template):
            insert_new(db, Reservation, key=_PROBLEM + template.id, assignment_id=assignment.id)


def reserve_variants(db: Session, assignment: Assignment, variants: Iterable[Variant]) -> None:
    for key in sorted(
        set(map(_variant_key, variants))
    ):  # in one order, so that writers cannot deadlock
        insert_new(db, Reservation, key=key, assignment_id=assignment.id)


def _variant_key(variant: Variant) -> str:
    """Identifies a variant by its numbers alone, whatever names its statement uses.

    Each number is rounded to the nearest value that can be drawn, since reversing a problem moves
    its unknown a little.
    """
    template, data = variant.template, []
    for draw in template.draws:
        value = variant.drawn.values.get(draw.name, 0)
        stated = template.quantities[draw.name].from_si(value, draw.unit)
        data.append(min(draw.values, key=lambda each: abs(float(each) - stated)))
    return f"variant:{seeded.integer(template.id, *data):x}"


def _reserved_keys(db: Session, now: datetime, wanted: ColumnElement[bool]) -> list[str]:
    """The keys of open assignments. Any sooner, gaps in practice would reveal the questions."""
    unclosed = or_(Assignment.closes.is_(None), Assignment.closes >= now)
    found = (
        select(Reservation.key).join(Assignment).where(wanted, Assignment.opens <= now, unclosed)
    )
    return list(db.scalars(found))


def reserved_problems(db: Session, now: datetime) -> set[str]:
    keys = _reserved_keys(db, now, Reservation.key.startswith(_PROBLEM))
    return {key.removeprefix(_PROBLEM) for key in keys}


def is_reserved(db: Session, variant: Variant, now: datetime) -> bool:
    return bool(
        _reserved_keys(
            db, now, Reservation.key.in_([_PROBLEM + variant.template.id, _variant_key(variant)])
        )
    )
