"""Rounds of practice, and the progress that they add up to."""

import secrets
from collections.abc import Callable
from datetime import datetime

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from generator.draw.stored_keys import restored
from generator.model.variant import Variant
from problemsmith.practice import rounds
from problemsmith.practice.progress import Progress
from problemsmith.records import formats
from problemsmith.records.attempts import Round
from problemsmith.web.store import snapshots
from problemsmith.web.store.tables import Person, Practice


def start(db: Session, person: Person, variant: Variant, topic: str, now: datetime) -> Practice:
    practice = Practice(
        id=secrets.token_urlsafe(9),
        person_id=person.id,
        topic=topic,
        planned=snapshots.save(db, formats.PLANNED, variant.planned),
        drawn=formats.DRAWN.encode(variant.drawn),
        round=formats.ROUND.encode(Round()),
        started=now,
    )
    db.add(practice)
    return practice


def variant_of(db: Session, practice: Practice) -> Variant:
    planned = snapshots.load(db, formats.PLANNED, practice.planned)
    return restored(planned, formats.DRAWN.decode(practice.drawn))


def round_of(practice: Practice) -> Round:
    return formats.ROUND.decode(practice.round)


def change(
    db: Session, practice: Practice, variant: Variant, step: Callable[[Round], Round], now: datetime
) -> None:
    """Commits. A round's review is kept up to date, so one that is left half done still counts."""
    while (after := step(before := round_of(practice))) != before:
        review = rounds.review(after, variant, now)
        if rounds.is_finished(before, variant):  # reading the solution afterwards is no new review
            stored = practice.review
        else:
            stored = formats.REVIEW.encode(review) if review else None
        written = db.scalar(
            update(Practice)
            .filter_by(id=practice.id, version=practice.version)
            .values(round=formats.ROUND.encode(after), review=stored, version=practice.version + 1)
            .returning(Practice.id)
        )
        db.commit()
        db.refresh(practice)
        if written:
            return


def progress_of(db: Session, person: Person | None, now: datetime) -> Progress:
    if person is None:
        return Progress((), now)
    stored = db.scalars(select(Practice.review).filter_by(person_id=person.id))
    return Progress((formats.REVIEW.decode(each) for each in stored if each), now)


def transfer_from_guest(db: Session, guest: Person, person: Person) -> None:
    """Keeps what was practised before signing in."""
    db.execute(update(Practice).filter_by(person_id=guest.id).values(person_id=person.id))
