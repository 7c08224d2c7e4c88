"""The way in from an LMS: login, a test of cookies, and the launch."""

from typing import Any
from urllib.parse import urlencode

from flask import (
    Blueprint,
    Response,
    after_this_request,
    current_app,
    redirect,
    render_template,
    request,
    url_for,
)
from flask.typing import ResponseReturnValue

from generator.language.message import Message
from problemsmith.web import guards, sessions
from problemsmith.web.language import page_text
from problemsmith.web.lti import admission, launches, links, logins, platforms, rosters
from problemsmith.web.lti.calls import CallError, origin_of
from problemsmith.web.lti.launches import Launch, RefusedError
from problemsmith.web.lti.tables import Login, Platform
from problemsmith.web.pages.lti import choosing
from problemsmith.web.site import db, now, site
from problemsmith.web.store.tables import Member, Person, Role

pages = Blueprint("lti_launching", __name__, url_prefix="/lti")

_HINTS = ("login_hint", "lti_message_hint")
_FRAME_COOKIE: dict[str, Any] = {"secure": True, "samesite": "None", "partitioned": True}
_STALE = Message("site-launch-stale")


@pages.errorhandler(RefusedError)
@pages.errorhandler(CallError)
def refused(error: Exception) -> ResponseReturnValue:
    """The page has nothing to click, so whoever sent the browser here may frame it."""
    db().rollback()
    current_app.logger.warning("An LTI launch failed: %r", str(error))
    if sender := sending_origin():
        guards.allow("frame-ancestors", sender)
    status = 502 if isinstance(error, CallError) else 403
    reason = error.reason if isinstance(error, RefusedError) else str(error)
    return render_template("lti/refused.html", explanation=page_text(reason)), status


def sending_origin() -> str | None:
    return origin_of(request.origin or "") or origin_of(request.referrer or "")


def _cookie_name(state: str) -> str:
    """Each login has its own cookie, since several tabs may launch at once."""
    prefix = "__Host-" if site().settings.is_https else ""
    return f"{prefix}lti-{state}"


def _began_in_this_browser(state: str) -> bool:
    return logins.state_of(request.cookies.get(_cookie_name(state), "")) == state


def _hints() -> dict[str, Any]:
    return {name: request.values[name] for name in _HINTS if name in request.values}


@pages.route("/login", methods=["GET", "POST"])
@guards.csrf.exempt  # type: ignore[untyped-decorator]
def login() -> ResponseReturnValue:
    issuer, client_id = request.values.get("iss", ""), request.values.get("client_id") or None
    if not (issuer and request.values.get("login_hint")):
        raise RefusedError(Message("site-launch-not-from-lms"))
    found = platforms.find(db(), issuer, client_id)
    if len(found) != 1:
        client = client_id[:200] if client_id else Message("site-launch-no-client-id")
        raise RefusedError(Message("site-launch-unregistered", issuer=issuer[:200], client=client))
    secret = logins.begin(db(), found[0], now())
    db().commit()
    state = logins.state_of(secret)
    response = redirect(url_for(".onward", state=state, **_hints()), 303)
    response.set_cookie(_cookie_name(state), secret, logins.LIFE, httponly=True, **_FRAME_COOKIE)
    return response


@pages.get("/onward")
def onward() -> ResponseReturnValue:
    """Cookies are tested before the LMS is asked, since Moodle answers each login only once."""
    if not (begun := db().get(Login, request.args.get("state", ""))):
        raise RefusedError(_STALE)
    platform = db().get_one(Platform, begun.platform_id)
    if not _began_in_this_browser(begun.state):
        guards.allow("frame-ancestors", *platform.origins)
        guards.allow("form-action", *platform.origins)
        again = url_for(".login", iss=platform.issuer, client_id=platform.client_id, **_hints())
        return render_template("lti/blocked.html", again=again, framed=_is_framed())
    asked = _hints() | {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": platform.client_id,
        "redirect_uri": url_for(".launch", _external=True),
        "state": begun.state,
        "nonce": begun.nonce,
    }
    separator = "&" if "?" in platform.login_url else "?"
    return redirect(platform.login_url + separator + urlencode(asked), 303)


def _is_framed() -> bool:
    """A browser that does not say is taken to be in a frame, since that works in a window too."""
    return request.headers.get("Sec-Fetch-Dest") != "document"


@pages.post("/launch")
@guards.csrf.exempt  # type: ignore[untyped-decorator]
def launch() -> ResponseReturnValue:
    state = request.form.get("state", "")
    if not (_began_in_this_browser(state) and (taken := logins.take(db(), state, now()))):
        raise RefusedError(_STALE)
    platform, nonce = taken

    @after_this_request
    def forget(response: Response) -> Response:
        response.delete_cookie(_cookie_name(state), **_FRAME_COOKIE)
        return response

    guards.allow("frame-ancestors", *platform.origins)
    if error := request.form.get("error"):
        raise RefusedError(Message("site-launch-not-signed-in", error=error[:100]))
    message = launches.verified(db(), platform, nonce, request.form.get("id_token", ""), now())
    member = admission.admit(db(), platform, message)
    if member.role == Role.INSTRUCTOR and message.roster_url:
        rosters.note_launch(db(), platform, member.course_id, message.roster_url, now())
    person = db().get_one(Person, member.person_id)
    parent = sending_origin() if sending_origin() in platform.origins else platform.origins[0]
    sessions.sign_in(person, framed_by=parent if _is_framed() else None)
    landing = _landing(platform, message, member)
    db().commit()
    return redirect(landing, 303)


def _landing(platform: Platform, message: Launch, member: Member) -> str:
    teaches = member.role == Role.INSTRUCTOR
    if message.deep_linking:
        return choosing.begin(platform, message, member)
    if assignment := links.linked_assignment(db(), member.course_id, message):
        links.bind(db(), platform, message, assignment, now())
        page = "results.overview" if teaches else "student.assignment"
        return url_for(page, assignment_id=assignment.id)
    if not (message.assignment or message.line_item):  # a link to the course as a whole
        course = url_for("courses.course", course_id=member.course_id)
        return course if teaches else url_for("student.home")
    if not teaches:
        raise RefusedError(Message("site-launch-no-assignment"))
    return choosing.begin(platform, message, member)
