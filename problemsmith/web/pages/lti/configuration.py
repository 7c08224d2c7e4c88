"""What an LMS's administrator needs to know of this site. None of it is secret."""

from flask import Blueprint, Response, jsonify, render_template, request, url_for

from problemsmith.web.lti import platforms, signing_keys
from problemsmith.web.lti.scopes import SCOPES
from problemsmith.web.site import db

pages = Blueprint("lti_configuration", __name__, url_prefix="/lti")


@pages.get("/")
def details() -> str:
    listed = platforms.site_addresses(request.host_url.rstrip("/"))
    return render_template(
        "lti/details.html", addresses=listed, key=signing_keys.newest(db()).public
    )


@pages.get("/jwks")
def jwks() -> Response:
    return jsonify(signing_keys.key_set(db()))


@pages.get("/canvas.json")
def canvas() -> Response:
    launch = url_for("lti_launching.launch", _external=True)
    placement = {
        "placement": "assignment_selection",
        "message_type": "LtiDeepLinkingRequest",
        "target_link_uri": launch,
        "selection_width": 1000,
        "selection_height": 700,
    }
    extension = {
        "platform": "canvas.instructure.com",
        "domain": request.host,
        "privacy_level": "public",
        "settings": {"text": platforms.TOOL_NAME, "placements": [placement]},
    }
    return jsonify(
        title=platforms.TOOL_NAME,
        description=platforms.TOOL_DESCRIPTION,
        oidc_initiation_url=url_for("lti_launching.login", _external=True),
        target_link_uri=launch,
        public_jwk_url=url_for(".jwks", _external=True),
        scopes=SCOPES,
        extensions=[extension],
    )
