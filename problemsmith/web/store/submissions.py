"""Issues each student's paper, and takes their answers."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import TypeAlias

from msgspec import structs
from sqlalchemy import and_, bindparam, select, update
from sqlalchemy.orm import Session

from generator.language.message import Message
from problemsmith.exam.issuing import add_students
from problemsmith.practice.attempts import NotCountedError, submit
from problemsmith.records import formats
from problemsmith.records.attempts import Work
from problemsmith.records.exam import Paper, Record
from problemsmith.records.marks import NO_ADJUSTMENTS, Adjustments
from problemsmith.web.store import assignments, courses, reservations
from problemsmith.web.store.assignments import Terms
from problemsmith.web.store.database import insert_new
from problemsmith.web.store.tables import Assignment, Extension, Member, Role, Submission
from problemsmith.web.store.work import PaperWithAttempts, no_work


@dataclass(frozen=True)
class TotalChanged:
    assignment_id: int
    member_id: int
    total: float | None
    """None if nothing is left to mark, as when the only manual mark is withdrawn."""
    out_of: float
    at: datetime


Listener: TypeAlias = Callable[[Session, TotalChanged], None]
"""Runs inside the transaction that changes the total. It must not commit, or use the network."""


@dataclass(frozen=True)
class StudentAssignment:
    """One student's assignment, paper and work, as they stood when they were read."""

    assignment: Assignment
    member: Member
    terms: Terms
    submission: PaperWithAttempts
    version: int
    total: float | None


# One statement, so that the submission and the adjustments are read at the same moment.
_STUDENT_ASSIGNMENT = (
    select(Assignment, Member, Extension, Submission)
    .select_from(Assignment)
    .join(Member, Member.course_id == Assignment.course_id)
    .outerjoin(
        Extension, and_(Extension.assignment_id == Assignment.id, Extension.member_id == Member.id)
    )
    .outerjoin(
        Submission,
        and_(Submission.assignment_id == Assignment.id, Submission.member_id == Member.id),
    )
    .where(Assignment.id == bindparam("assignment"), Member.person_id == bindparam("person"))
    .where(Member.role == Role.STUDENT, Member.active)
    .execution_options(populate_existing=True)
)
_WRITE = (
    update(Submission)
    .where(
        Submission.assignment_id == bindparam("assignment"),
        Submission.member_id == bindparam("member"),
    )
    .where(Submission.version == bindparam("seen"))
    .values(
        version=Submission.version + 1, work=bindparam("new_work"), total=bindparam("new_total")
    )
)


def for_student(
    db: Session, assignment_id: int, person_id: int, now: datetime
) -> StudentAssignment | None:
    """None unless this student may see it now. The first visit issues their paper, and commits."""
    found = db.execute(
        _STUDENT_ASSIGNMENT, {"assignment": assignment_id, "person": person_id}
    ).first()
    if found is None:
        return None
    assignment, member, extension, row = found
    terms = assignments.terms(assignment, extension, now)
    if not terms.shows_questions:
        return None
    if row is None:
        issue_papers(db, assignment, [member])
        return for_student(db, assignment_id, person_id, now)
    submission = load(db, assignment, row)
    return StudentAssignment(assignment, member, terms, submission, row.version, row.total)


def issue_papers(db: Session, assignment: Assignment, members: Sequence[Member]) -> None:
    """Commits. Each paper is drawn to differ from the class's others, above all its neighbours'.

    The exception is one student opening an online assignment, who should not have to wait while
    the whole class's papers are read.
    """
    exam, others = assignments.exam_of(db, assignment), dict[int, Paper]()
    if len(members) > 1 or not assignment.online:
        rows = select(Submission.member_id, Submission.paper).filter_by(assignment_id=assignment.id)
        others = {member: formats.PAPER.decode(paper) for member, paper in db.execute(rows)}
    new = [member for member in members if member.id not in others]
    record = add_students(Record(exam, (*others.values(),)), map(courses.as_student, new))
    papers = record.papers[len(others) :]
    # A regrade that is under way must not miss these papers, so wait for it to finish.
    db.execute(select(Assignment.id).filter_by(id=assignment.id).with_for_update(read=True))
    for member, paper in zip(new, papers, strict=True):
        keys = {"assignment_id": assignment.id, "member_id": member.id}
        insert_new(
            db,
            Submission,
            **keys,
            paper=formats.PAPER.encode(paper),
            work=formats.WORK.encode(no_work(paper)),
        )
    variants = (record.variant(question) for paper in papers for question in paper.questions)
    reservations.reserve_variants(db, assignment, variants)
    db.commit()


def adjustments_of(assignment: Assignment) -> Adjustments:
    stored = assignment.adjustments
    return formats.ADJUSTMENTS.decode(stored) if stored else NO_ADJUSTMENTS


def load(db: Session, assignment: Assignment, row: Submission) -> PaperWithAttempts:
    return PaperWithAttempts(
        assignments.exam_of(db, assignment),
        adjustments_of(assignment),
        formats.PAPER.decode(row.paper),
        formats.WORK.decode(row.work),
    )


def answer(
    db: Session,
    seen: StudentAssignment,
    place: tuple[int, int],
    text: str,
    now: datetime,
    listeners: Sequence[Listener] = (),
    working: Sequence[str] = (),
) -> StudentAssignment:
    """Commits an attempt at `place`: a question's number and a part's index.

    Raises `NotCountedError` if it is not taken.
    """
    number, index = place

    def step(current: StudentAssignment) -> Work:
        if not current.terms.is_open:
            raise NotCountedError(Message("site-assignment-closed"))
        if number in current.submission.work.revealed:
            raise NotCountedError(Message("site-question-closed"))
        variant, work = current.submission.variant(number), current.submission.work
        part, rules = variant.parts[index], current.submission.exam.rules
        before = work.questions[number - 1]
        after = submit(variant, rules, before, part, text, now, current.terms.limit(part), working)
        return work.with_attempts(number, after)

    return _change(db, seen, step, now, listeners)


def reveal(db: Session, seen: StudentAssignment, number: int, now: datetime) -> StudentAssignment:
    """Commits that the student saw a solution, so that no extension can reopen the question."""

    def step(current: StudentAssignment) -> Work:
        if not current.terms.shows_solutions:
            raise NotCountedError(Message("site-solutions-not-open"))
        work = current.submission.work
        return structs.replace(work, revealed=tuple(sorted({*work.revealed, number})))

    return _change(db, seen, step, now, ())


def _change(
    db: Session,
    seen: StudentAssignment,
    step: Callable[[StudentAssignment], Work],
    now: datetime,
    listeners: Sequence[Listener],
) -> StudentAssignment:
    """Marks with no lock held, and starts again if anyone else has written meanwhile."""
    assignment, member = seen.assignment, seen.member
    current: StudentAssignment | None = seen
    while current:
        after = replace(current.submission, work=step(current))
        total = after.marked.total
        keys = {"assignment": assignment.id, "member": member.id, "seen": current.version}
        values = {"new_work": formats.WORK.encode(after.work), "new_total": total}
        if db.connection().execute(_WRITE, keys | values).rowcount:
            if total != current.total:
                event = TotalChanged(assignment.id, member.id, total, assignment.marks, now)
                for listener in listeners:
                    listener(db, event)
            db.commit()
            return replace(current, submission=after, version=current.version + 1, total=total)
        db.commit()
        current = for_student(db, assignment.id, member.person_id, now)
    raise NotCountedError(Message("site-assignment-withdrawn"))


def totals(db: Session, member: Member) -> dict[int, float | None]:
    """The student's totals, by assignment id."""
    found = db.execute(
        select(Submission.assignment_id, Submission.total).filter_by(member_id=member.id)
    )
    return {row.assignment_id: row.total for row in found}
