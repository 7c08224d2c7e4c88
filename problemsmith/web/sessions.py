"""Who is asking. A session is a signed cookie that names a person."""

from datetime import timedelta
from typing import Any

from flask import Flask, Response, abort, g, redirect, request, session, url_for
from flask.sessions import SecureCookieSessionInterface, SessionMixin

from generator.language.message import Message
from problemsmith.web.language import page_text
from problemsmith.web.site import db, now, site_of
from problemsmith.web.store import people, practices
from problemsmith.web.store.housekeeping import GUEST_LIFE
from problemsmith.web.store.tables import Person

_INSTRUCTOR_LIFE = timedelta(hours=12)
_STUDENT_LIFE = timedelta(days=30)


class Cookies(SecureCookieSessionInterface):
    """A session that lives in another site's frame needs a cookie that is sent there."""

    def get_cookie_samesite(self, app: Flask) -> str:
        return "None" if self.get_cookie_partitioned(app) else "Lax"

    def get_cookie_partitioned(self, app: Flask) -> bool:
        return bool(session.get("framed_by"))

    def get_cookie_secure(self, app: Flask) -> bool:
        return site_of(app).settings.is_https or self.get_cookie_partitioned(app)

    def save_session(self, app: Flask, session: SessionMixin, response: Response) -> None:
        """A partitioned cookie and a plain one of the same name are two cookies to a browser.

        It may send both, and the older would win. So signing in or out deletes the other kind.
        """
        name = self.get_cookie_name(app)
        if g.get("signed_out") and name in request.cookies:
            if session.get("framed_by"):  # being Lax, this has no effect from another site's frame
                response.delete_cookie(name, secure=True, samesite="Lax")
            else:
                response.delete_cookie(name, secure=True, samesite="None", partitioned=True)
        super().save_session(app, session, response)


def config(https: bool) -> dict[str, Any]:
    return {
        "SESSION_COOKIE_NAME": "__Host-problemsmith" if https else "problemsmith",
        "PERMANENT_SESSION_LIFETIME": GUEST_LIFE,
        "SESSION_REFRESH_EACH_REQUEST": False,
    }


def person() -> Person | None:
    if "person" not in g:
        known = "person" in session and now().timestamp() < session["until"]
        found = db().get(Person, session["person"]) if known else None
        g.person = found if found and found.epoch == session["epoch"] else None
    current: Person | None = g.person
    return current


def is_signed_in() -> bool:
    return bool((current := person()) and not current.guest)


def sign_in(who: Person, framed_by: str | None = None) -> None:
    """Commits. `framed_by` is the origin of a site that may show this session in a frame."""
    if (before := person()) and before.guest and not who.guest:
        practices.transfer_from_guest(db(), before, who)
    db().commit()
    sign_out()
    _remember(who, _INSTRUCTOR_LIFE if who.teaches else _STUDENT_LIFE)
    if framed_by:
        session["framed_by"] = framed_by


def sign_out() -> None:
    session.clear()
    g.pop("csrf_token", None)
    g.person, g.signed_out = None, True


def person_or_guest() -> Person:
    """Whoever is asking, as a new guest if need be. A guest's cookie outlasts the browser."""
    who = person() or people.new_guest(db())
    if who.guest:
        _remember(who, GUEST_LIFE)
    return who


def _remember(who: Person, life: timedelta) -> None:
    session.update(person=who.id, epoch=who.epoch, until=int((now() + life).timestamp()))
    session.permanent = who.guest
    g.person = who


def instructor() -> Person:
    if not (who := person()) or who.guest:
        wanted = request.path if request.method == "GET" else None
        abort(redirect(url_for("accounts.sign_in", next=wanted), 303))
    if not who.teaches:
        abort(403, page_text(Message("site-for-instructors")))
    return who


def student() -> Person:
    if not (who := person()) or who.guest:
        abort(403, page_text(Message("site-not-signed-in")))
    return who
