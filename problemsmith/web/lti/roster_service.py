"""Reads a course's students from an LMS's Names and Role Provisioning Service, page by page."""

import time
from collections.abc import Iterator

import msgspec
import requests
from msgspec import Struct

from problemsmith.records.student import MAX_STUDENTS, Student
from problemsmith.web.lti.admission import as_student
from problemsmith.web.lti.calls import JSON_FAULTS, CallError, StatusError, next_page, with_query
from problemsmith.web.lti.launches import Id, Text
from problemsmith.web.lti.roles import role_in_course
from problemsmith.web.lti.scopes import ROSTER_SCOPE
from problemsmith.web.lti.services import Connector
from problemsmith.web.store.tables import Role

PAGE_SIZE = 200
MOST_PAGES = 2000
MOST_SECONDS = 600
_MOST_PAGE_BYTES = 16 * 2**20
"""An LMS may ignore the size of page that is asked for, and send the whole class."""
_MEDIA_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"


class _Member(Struct, frozen=True):
    user_id: Id | int
    roles: tuple[str, ...] = ()
    status: str | None = None
    name: Text | None = None
    given_name: Text | None = None
    family_name: Text | None = None
    email: Text | None = None
    lis_person_sourcedid: Text | None = None

    @property
    def is_student(self) -> bool:
        is_active = self.status in (None, "Active")
        return is_active and role_in_course(self.roles) is Role.STUDENT

    def student(self) -> Student:
        name = self.name or f"{self.given_name or ''} {self.family_name or ''}"
        return as_student(str(self.user_id), self.lis_person_sourcedid, name, self.email)


class _Context(Struct, frozen=True):
    id: str | int


class _Page(Struct, frozen=True):
    members: list[_Member]
    context: _Context | None = None


def fetch_students(connector: Connector, url: str, context_id: str) -> dict[str, Student]:
    """The active students, by their ids in the LMS. Any fault is a `CallError`, and gives none."""
    students: dict[str, Student] = {}
    for page in _pages(connector, url):
        if page.context and str(page.context.id) != context_id:
            raise CallError("The LMS sent the roster of another course.")
        students |= {str(each.user_id): each.student() for each in page.members if each.is_student}
        if len(students) > MAX_STUDENTS:
            raise CallError(f"The LMS lists more than the {MAX_STUDENTS} students a course takes.")
    return students


def _pages(connector: Connector, first: str) -> Iterator[_Page]:
    connector.calls.most_bytes = _MOST_PAGE_BYTES
    deadline, seen = time.monotonic() + MOST_SECONDS, set[str]()
    url: str | None = with_query(first, limit=str(PAGE_SIZE))
    while url:
        if url in seen or len(seen) >= MOST_PAGES or time.monotonic() > deadline:
            raise CallError("The pages of the LMS's roster did not end.")
        seen.add(url)
        reply = _get(connector, url)
        try:
            page = msgspec.json.decode(reply.content, type=_Page)
        except JSON_FAULTS as error:
            raise CallError(f"The LMS's roster could not be read ({str(error)[:200]}).") from None
        yield page
        url = next_page(reply)


def _get(connector: Connector, url: str) -> requests.Response:
    try:
        return connector.get(ROSTER_SCOPE, url, _MEDIA_TYPE)
    except StatusError as error:
        fault = f"The LMS did not give the roster (HTTP {error.status})."
        if error.status < 500:
            fault += " Check that the tool is in that course, and may read names and roles."
        raise CallError(fault) from None
