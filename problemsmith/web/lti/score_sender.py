"""Takes scores from the outbox to the LMS. Every worker runs one."""

import logging
from datetime import datetime, timedelta

import requests
from pylti1p3.assignments_grades import AssignmentsGradesService, TAssignmentsGradersData
from pylti1p3.exception import LtiServiceException
from pylti1p3.grade import Grade
from pylti1p3.registration import Registration
from pylti1p3.service_connector import ServiceConnector
from sqlalchemy.orm import Session

from problemsmith.records import formats
from problemsmith.web.lti import admission, keys, outbox
from problemsmith.web.lti.calls import CallError, LmsSession, UnreachableError
from problemsmith.web.lti.launches import SCORE_SCOPE
from problemsmith.web.lti.outbox import LeasedScore
from problemsmith.web.lti.tables import Link
from problemsmith.web.site import Site
from problemsmith.web.store.database import session_on
from problemsmith.web.store.tables import Assignment, Member, Person, Submission

_LOG = logging.getLogger(__name__)
_REFUSALS = {
    400: "They may not be a student there, or the LMS's clock may be ahead of ours.",
    403: "This site may no longer be allowed to send marks to that course.",
    404: "The activity or its course may have been deleted.",
    422: "They may not be a student there, or the activity is unpublished or limits attempts.",
}


class _Connector(ServiceConnector):
    """Keeps its own token, which the library's cache would share among an issuer's clients."""

    def __init__(self, registration: Registration, calls: LmsSession, site: Site) -> None:
        super().__init__(registration, calls)
        self.site, self.token, self.expires = site, "", site.clock()

    def _get_cached_access_token(self, scope_key: str) -> str | None:
        return self.token if self.site.clock() < self.expires else None

    def _cache_access_token(self, scope_key: str, access_token: str, expires_in: float) -> None:
        life = timedelta(seconds=min(float(expires_in), 3600) - 30)
        self.token, self.expires = access_token, self.site.clock() + life


class ScoreSender:
    def __init__(self, site: Site) -> None:
        self._site = site
        self._connectors: dict[tuple[object, ...], _Connector] = {}

    def deliver(self) -> None:
        """Sends all that is due. An LMS that is down gets one try, so as not to hold up others."""
        down = set[int]()
        while True:
            with session_on(self._site.engine) as db:
                if not (score := outbox.claim(db, self._site.clock(), down)):
                    return
                if (link := db.get(Link, score.link_id)) and not self._send(db, link, score):
                    down.add(link.platform_id)

    def _send(self, db: Session, link: Link, score: LeasedScore) -> bool:
        """Returns whether the LMS seems to be working."""
        connector, grade = self._connector(db, link), _grade(db, link, score)
        column: TAssignmentsGradersData = {"scope": [SCORE_SCOPE], "lineitem": link.line_item or ""}
        db.commit()  # no connection is held while the LMS is waited for
        posted, status, in_doubt = False, 0, False
        try:
            connector.get_access_token([SCORE_SCOPE])
            posted = True
            AssignmentsGradesService(connector, column).put_grade(grade)
        except LtiServiceException as error:
            status = error.response.status_code if posted else 0
            fault, in_doubt = _fault(error.response.status_code, posted), status in (502, 504)
        except CallError as error:
            fault, in_doubt = str(error), posted and isinstance(error, UnreachableError)
        except (requests.RequestException, LookupError, TypeError, ValueError):
            fault = "The LMS's address or its answer could not be read."
        else:
            outbox.delivered(db, score, self._site.clock())
            return True
        _LOG.warning("A mark did not reach %s. %s", link.platform.origins[0], fault)
        outbox.failed(db, score, self._site.clock(), fault, status in _REFUSALS, in_doubt)
        working = status in _REFUSALS or status == 409
        if not working or status == 403:
            connector.expires = score.stamp  # the token may be what is wrong
        return working

    def _connector(self, db: Session, link: Link) -> _Connector:
        """One is kept for each registration, for its token. Registering again makes a new one."""
        lms = link.platform
        key = (lms.issuer, lms.client_id, lms.token_url, lms.audience, *lms.origins)
        if key not in self._connectors:
            signer = keys.registration(db, lms)
            self._connectors[key] = _Connector(signer, LmsSession(lms.origins), self._site)
        return self._connectors[key]


def _fault(status: int, posted: bool) -> str:
    if not posted:
        fault = f"The LMS did not let this site sign in (HTTP {status})."
        if status < 500:
            return f"{fault} Check the client id, and that it has this site's key."
        return fault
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
