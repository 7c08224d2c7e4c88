"""Takes scores from the outbox to the LMS. Every worker runs one."""

import logging
from dataclasses import dataclass
from datetime import datetime

from pylti1p3.assignments_grades import AssignmentsGradesService, TAssignmentsGradersData
from pylti1p3.exception import LtiServiceException
from pylti1p3.grade import Grade
from sqlalchemy.orm import Session

from problemsmith.records import formats
from problemsmith.web.lti import admission, outbox
from problemsmith.web.lti.calls import UNREADABLE, CallError, UnreachableError
from problemsmith.web.lti.outbox import LeasedScore
from problemsmith.web.lti.scopes import SCORE_SCOPE
from problemsmith.web.lti.services import LIBRARY_FAULTS, Connector, Connectors
from problemsmith.web.lti.tables import Link
from problemsmith.web.site import Site
from problemsmith.web.store.database import session_on
from problemsmith.web.store.tables import Assignment, Member, Person, Submission

_LOG = logging.getLogger(__name__)
_REFUSALS = {
    400: "They may not be a student there, or the LMS's clock may be ahead of ours.",
    401: "That course may no longer have this tool.",
    403: "This site may no longer be allowed to send marks to that course.",
    404: "The activity or its course may have been deleted.",
    422: "They may not be a student there, or the activity is unpublished or limits attempts.",
}
_ABOUT_ONE_STUDENT = (400, 404, 409, 422)
_ABOUT_THE_WHOLE_LMS = (429, 502, 503, 504)


@dataclass(frozen=True)
class _Failure:
    fault: str
    status: int | None = None
    """The LMS's answer to the score, if it gave one."""
    lms_is_down: bool = False
    in_doubt: bool = False
    """Whether the score may yet arrive."""


class ScoreSender:
    def __init__(self, site: Site) -> None:
        self._site, self._connectors = site, Connectors(lambda: site.clock())

    def deliver(self) -> None:
        """Sends all that is due.

        An LMS that is down, or a column that fails, gets one try, so as not to hold up others.
        """
        platforms_down, links_failing = set[int](), set[int]()
        while True:
            with session_on(self._site.engine) as db:
                score = outbox.claim(db, self._site.clock(), platforms_down, links_failing)
                if not score:
                    return
                link = db.get(Link, score.link_id)
                if link and (failure := self._send(db, link, score)):
                    if failure.lms_is_down:
                        platforms_down.add(link.platform_id)
                    elif failure.status not in _ABOUT_ONE_STUDENT:
                        links_failing.add(link.id)

    def _send(self, db: Session, link: Link, score: LeasedScore) -> _Failure | None:
        connector, grade = self._connectors.to(db, link.platform), _grade(db, link, score)
        db.commit()  # no connection is held while the LMS is waited for
        failure, now = _post(connector, link, grade), self._site.clock()
        if not failure:
            outbox.delivered(db, score, now, read_back=link.readable)
            return None
        _LOG.warning("A mark did not reach %s. %s", link.platform.origins[0], failure.fault)
        outbox.failed(db, score, now, failure.fault, failure.status in _REFUSALS, failure.in_doubt)
        if failure.status not in _ABOUT_ONE_STUDENT:
            connector.forget_tokens()  # the token may be what is wrong
        return failure


def _post(connector: Connector, link: Link, grade: Grade) -> _Failure | None:
    try:
        connector.token(SCORE_SCOPE)
    except CallError as error:
        return _Failure(str(error), lms_is_down=True)
    column: TAssignmentsGradersData = {"scope": [SCORE_SCOPE], "lineitem": link.line_item or ""}
    try:
        AssignmentsGradesService(connector, column).put_grade(grade)
    except LtiServiceException as error:
        status = error.response.status_code
        is_down = status in _ABOUT_THE_WHOLE_LMS
        return _Failure(_fault(status), status, is_down, in_doubt=status in (502, 504))
    except UnreachableError as error:
        return _Failure(str(error), lms_is_down=True, in_doubt=True)
    except CallError as error:
        return _Failure(str(error))
    except LIBRARY_FAULTS:
        return _Failure(UNREADABLE)
    return None


def _fault(status: int) -> str:
    if status == 409:
        return "The LMS has a later time on this mark (HTTP 409). Its clock may be ahead of ours."
    return f"The LMS did not take the mark (HTTP {status}). {_REFUSALS.get(status, '')}".strip()


def _grade(db: Session, link: Link, score: LeasedScore) -> Grade:
    student = db.get_one(Person, db.get_one(Member, score.member_id).person_id)
    grade = Grade().set_user_id(admission.user_id(student)).set_timestamp(_iso(score.stamp))
    if score.total is None or not score.out_of:
        grade.set_score_maximum(score.out_of or 1)
        return grade.set_activity_progress("Initialized").set_grading_progress("NotReady")
    if submitted := _submitted(db, link, score):
        grade.set_submitted_at(_iso(submitted))
    grade.set_score_given(score.total).set_score_maximum(score.out_of)
    # Even while attempts remain: Moodle and Canvas erase the mark on "Pending".
    return grade.set_activity_progress("Submitted").set_grading_progress("FullyGraded")


def _submitted(db: Session, link: Link, score: LeasedScore) -> datetime | None:
    """When the work was handed in, so that Canvas does not take a late score for late work."""
    assignment = db.get_one(Assignment, link.assignment_id)
    if not assignment.online:
        return assignment.due
    row = db.get(Submission, (assignment.id, score.member_id))
    questions = formats.WORK.decode(row.work).questions if row else ()
    return max((attempt.at for attempts in questions for attempt in attempts), default=None)


def _iso(moment: datetime) -> str:
    return moment.isoformat(timespec="milliseconds")
