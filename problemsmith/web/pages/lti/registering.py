"""The address that an LMS's administrator pastes. The LMS shows these pages in a frame."""

from flask import Blueprint, current_app, render_template, request
from flask.typing import ResponseReturnValue

from problemsmith.web import guards
from problemsmith.web.lti import dynamic_registration, invitations
from problemsmith.web.lti.calls import CallError
from problemsmith.web.lti.launches import RefusedError
from problemsmith.web.pages.lti.launching import sending_origin
from problemsmith.web.site import db, now

pages = Blueprint("lti_registering", __name__, url_prefix="/lti")


@pages.errorhandler(RefusedError)
@pages.errorhandler(CallError)
def refused(error: Exception) -> ResponseReturnValue:
    """The page has nothing to click, so whoever sent the browser here may frame it."""
    current_app.logger.warning("An LTI registration failed: %r", str(error))
    if sender := sending_origin():
        guards.allow("frame-ancestors", sender)
    status = 502 if isinstance(error, CallError) else 403
    return render_template("lti/not-registered.html", explanation=str(error)), status


@pages.route("/register/<token>", methods=["GET", "POST"])
@guards.csrf.exempt  # type: ignore[untyped-decorator]
def register(token: str) -> ResponseReturnValue:
    """The secret in the address stands in for a form's token, since a frame may keep no cookie."""
    if not (invitation := invitations.find(db(), token, now())):
        raise RefusedError(
            "This address has been used, or has expired. "
            "This site's administrator can make another with lti-invite."
        )
    guards.allow("frame-ancestors", *invitation.origins)
    configuration = request.args.get("openid_configuration", "")
    lms_token = request.args.get("registration_token", "")
    if not configuration:
        return render_template("lti/register.html", invitation=invitation, from_lms=False)
    if request.method != "POST":
        dynamic_registration.check_request(invitation, configuration, lms_token)
        return render_template("lti/register.html", invitation=invitation, from_lms=True)
    site = request.host_url.rstrip("/")
    made = dynamic_registration.register(db(), invitation, configuration, lms_token, site, now())
    return render_template("lti/registered.html", platform=made)
