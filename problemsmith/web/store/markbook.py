"""A whole class's work on an assignment: its marks, regrades, and answers from paper."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from datetime import datetime

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from generator.errors import InputError
from problemsmith.marks.classmarks import Answers, ClassMarks, mark_answers
from problemsmith.records import formats
from problemsmith.records.exam import Record
from problemsmith.records.marks import Adjustments
from problemsmith.web.store import assignments, courses, submissions
from problemsmith.web.store.submissions import Listener, TotalChanged
from problemsmith.web.store.tables import Assignment, Submission
from problemsmith.web.store.work import PaperWithAttempts

Papers = Mapping[int, PaperWithAttempts]
"""By member id."""


def started(db: Session, assignment: Assignment) -> dict[int, PaperWithAttempts]:
    """Every paper that has been issued, even to a student who has since left the course."""
    found = select(Submission).filter_by(assignment_id=assignment.id).order_by(Submission.member_id)
    rows = db.scalars(found.execution_options(populate_existing=True))
    return {row.member_id: submissions.load(db, assignment, row) for row in rows}


def whole_class(db: Session, assignment: Assignment) -> dict[int, PaperWithAttempts]:
    """One for each student now in the course. Missing papers are issued, and committed."""
    members = courses.members(db, assignment.course_id)
    if not members:
        raise InputError("this course has no students yet", "Upload its roster first.")
    have = set(db.scalars(select(Submission.member_id).filter_by(assignment_id=assignment.id)))
    if missing := [each for each in members if each.id not in have]:
        submissions.issue_papers(db, assignment, missing)
    papers = started(db, assignment)
    # A name or a seat may have been put right since the paper was issued.
    return {
        each.id: papers[each.id].with_student_details(courses.as_student(each)) for each in members
    }


def record_of(papers: Papers) -> Record:
    first = next(iter(papers.values()))
    return Record(first.exam, tuple(each.paper for each in papers.values()))


def class_marks(papers: Papers) -> ClassMarks:
    by_student = {each.paper.student: each for each in papers.values()}
    return mark_answers(
        record_of(papers),
        {student: each.answers for student, each in by_student.items()},
        next(iter(papers.values())).adjustments,
        mark=lambda _, paper, __: by_student[paper.student].results(paper),
    )


def regraded(
    papers: Papers, adjustments: Adjustments, online: bool
) -> dict[int, PaperWithAttempts]:
    """Answers are marked again only if a part has changed, not for a manual mark."""
    fresh = {}
    for member, old in papers.items():
        new = replace(old, adjustments=adjustments)
        changed = adjustments.changes != old.adjustments.changes
        fresh[member] = replace(new, work=new.marked_again(online)) if changed else new
    return fresh


def adjust(
    db: Session,
    assignment: Assignment,
    change: Callable[[Adjustments], Adjustments],
    now: datetime,
    listeners: Sequence[Listener] = (),
) -> None:
    before = _locked(db, assignment)
    adjustments = change(submissions.adjustments_of(assignment))
    assignment.adjustments = formats.ADJUSTMENTS.encode(adjustments)
    _write(db, assignment, regraded(before, adjustments, assignment.online), now, listeners)


def enter_sheet(
    db: Session,
    assignment: Assignment,
    answers: Answers,
    now: datetime,
    listeners: Sequence[Listener] = (),
) -> int:
    """Returns how many students it marked. A row that is missing or empty changes nothing."""
    if assignment.online:
        raise InputError("this assignment is answered online", "Set it again, to be sat on paper.")
    fresh = {}
    for member, submission in _locked(db, assignment).items():
        typed = answers.get(submission.paper.student, {})
        if any(text.strip() for text in typed.values()):
            fresh[member] = replace(submission, work=submission.from_sheet(typed, now))
    _write(db, assignment, fresh, now, listeners)
    return len(fresh)


def _locked(db: Session, assignment: Assignment) -> dict[int, PaperWithAttempts]:
    """Locks and reads the class's papers.

    Their versions are raised, so an answer that is being marked meanwhile will start again.
    """
    assignments.lock(db, assignment)
    own = update(Submission).filter_by(assignment_id=assignment.id)
    db.execute(own.values(version=Submission.version + 1))
    return started(db, assignment)


def _write(
    db: Session,
    assignment: Assignment,
    papers: Papers,
    now: datetime,
    listeners: Sequence[Listener],
) -> None:
    out_of = assignment.marks
    for member, submission in papers.items():
        row, total = db.get_one(Submission, (assignment.id, member)), submission.marked.total
        assignment.marks = submission.current.exam.marks
        changed = total != row.total or (total is not None and assignment.marks != out_of)
        row.work, row.total = formats.WORK.encode(submission.work), total
        if changed:
            for listener in listeners:
                listener(db, TotalChanged(assignment.id, member, total, assignment.marks, now))
