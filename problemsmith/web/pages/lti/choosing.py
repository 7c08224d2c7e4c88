"""An instructor chooses the assignment for an activity: by deep linking, or once it is opened."""

import secrets
from datetime import timedelta
from typing import cast

import msgspec
from flask import Blueprint, abort, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue
from pylti1p3.deep_link import DeepLink, TDeepLinkData
from pylti1p3.deep_link_resource import DeepLinkResource
from pylti1p3.lineitem import LineItem

from problemsmith.records.versioning import Format
from problemsmith.web import guards, sessions
from problemsmith.web.lti import key_rotation, links, signing_keys
from problemsmith.web.lti.launches import DeepLinking, Launch
from problemsmith.web.lti.tables import Choice, Platform
from problemsmith.web.pages import forms
from problemsmith.web.site import db, now
from problemsmith.web.store import assignments
from problemsmith.web.store.tables import Assignment, Member

pages = Blueprint("lti_choosing", __name__, url_prefix="/lti")

_LIFE = timedelta(hours=4)
# A launch has the LTI standard's own names for its claims, so it is its own schema.
_LAUNCH: Format[Launch, Launch] = Format(Launch, lambda each: each, lambda each: each)


def begin(platform: Platform, launch: Launch, member: Member) -> str:
    """Returns the page's address. The session keeps it, to return to after a new assignment."""
    token, kept = secrets.token_urlsafe(18), _LAUNCH.encode(launch)
    owners = {"member_id": member.id, "platform_id": platform.id}
    db().add(Choice(token=token, **owners, launch=kept, expires=now() + _LIFE))
    session["lti_choosing"] = address = url_for("lti_choosing.choose", token=token)
    return address


@pages.route("/choose/<token>", methods=["GET", "POST"])
def choose(token: str) -> ResponseReturnValue:
    who, choice = sessions.instructor(), db().get(Choice, token)
    member = db().get(Member, choice.member_id) if choice and choice.expires > now() else None
    if not (choice and member and member.person_id == who.id):
        session.pop("lti_choosing", None)
        abort(404, "This choice is no longer open. Begin again from your LMS.")
    launch = _LAUNCH.decode(choice.launch)
    if request.method == "GET":
        listed = assignments.of_course(db(), member.course_id)
        return render_template(
            "lti/choose.html",
            course=member.course,
            assignments=[(each, assignments.terms(each, None, now())) for each in listed],
            copied=bool(launch.assignment and not launch.deep_linking),
        )
    named = request.form.get("assignment")
    assignment = links.assignment_named(db(), member.course_id, named) or abort(404)
    session.pop("lti_choosing", None)
    if deep_linking := launch.deep_linking:
        guards.allow("form-action", *choice.platform.origins)
        return render_template(
            "lti/returning.html",
            assignment=assignment,
            address=deep_linking.deep_link_return_url,
            signed=_signed_reply(choice.platform, launch.deployment, deep_linking, assignment),
        )
    links.bind(db(), choice.platform, launch, assignment, now())
    forms.done("The activity in your LMS now opens this assignment.")
    return redirect(url_for("results.overview", assignment_id=assignment.id), 303)


def _signed_reply(
    platform: Platform, deployment: str, deep_linking: DeepLinking, assignment: Assignment
) -> str:
    item = DeepLinkResource().set_title(assignment.title)
    item.set_url(url_for("lti_launching.launch", _external=True))
    item.set_custom_params({"assignment": str(assignment.id)})
    if assignment.marks:
        item.set_lineitem(LineItem().set_score_maximum(assignment.marks))
    settings = cast(TDeepLinkData, msgspec.structs.asdict(deep_linking))
    key = key_rotation.advance(db(), platform, now())
    reply = DeepLink(signing_keys.signer(platform, key), deployment, settings)
    claims = {name: v for name, v in reply.get_message_jwt([item]).items() if v is not None}
    return str(reply.encode_jwt(claims))  # type: ignore[no-untyped-call]
