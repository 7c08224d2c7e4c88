"""LTI Dynamic Registration: reads an LMS's settings, posts ours, and keeps the client id.

The library has this exchange too, but it calls whatever address it is given. Here every address
must be at an origin that the site's owner named in the invitation.
"""

import re
from datetime import datetime
from typing import Annotated, Any, TypeAlias, TypeVar

import msgspec
import requests
from msgspec import Struct, field
from sqlalchemy.orm import Session

from problemsmith.web.lti import invitations, platforms
from problemsmith.web.lti.calls import JSON_FAULTS, CallError, LmsSession, origin_of
from problemsmith.web.lti.launches import Id, RefusedError
from problemsmith.web.lti.scopes import SCOPES
from problemsmith.web.lti.tables import Platform, PlatformInvitation

_PLATFORM = "https://purl.imsglobal.org/spec/lti-platform-configuration"
_TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
_PLACEMENTS = ("assignment_selection", "ContentArea")
_LONGEST = 8000
_TOKEN = re.compile(r"[!-~]*")
_Url: TypeAlias = Annotated[str, msgspec.Meta(pattern=r"^[^\x00]*$", max_length=_LONGEST)]
_Answer = TypeVar("_Answer")


class _Message(Struct, frozen=True):
    type: str = ""
    placements: tuple[str, ...] | None = None


class _Product(Struct, frozen=True):
    messages_supported: tuple[_Message | str, ...] = ()
    """Older Moodles give bare names."""


class _Configuration(Struct, frozen=True, kw_only=True):
    issuer: _Url
    authorization_endpoint: _Url
    token_endpoint: _Url
    jwks_uri: _Url
    registration_endpoint: _Url
    authorization_server: _Url | None = None
    scopes_supported: tuple[str, ...] = SCOPES
    product: _Product = field(name=_PLATFORM)


class _Deployment(Struct, frozen=True):
    deployment_id: Annotated[str, msgspec.Meta(pattern=r"^[^\x00]*$", max_length=255)] | None = None


class _Client(Struct, frozen=True):
    client_id: Id
    tool: _Deployment = field(name=_TOOL, default=_Deployment())


def check_request(invitation: PlatformInvitation, configuration_url: str, token: str) -> None:
    """Refuses what the browser brought, if it is not fit to act on. Nothing is fetched."""
    if max(len(configuration_url), len(token)) > _LONGEST or not _TOKEN.fullmatch(token):
        raise RefusedError("The LMS's request could not be read.")
    _check_origins(invitation, configuration_url)


def register(
    db: Session,
    invitation: PlatformInvitation,
    configuration_url: str,
    token: str,
    site: str,
    now: datetime,
) -> Platform:
    """Commits. After a `RefusedError` or a `CallError`, the invitation may be tried again."""
    check_request(invitation, configuration_url, token)
    digest = invitation.digest
    if not invitations.begin_try(db, invitation, now):
        raise RefusedError("This address is being used already. Wait two minutes.")
    try:
        lms, client = _exchange(invitation, configuration_url, token, site)
        platform = _store(db, invitation, lms, client)
    except (RefusedError, CallError):
        db.rollback()
        invitations.end_failed_try(db, digest, now)
        raise
    invitations.use_up(db, digest)
    db.commit()
    return platform


def _check_origins(invitation: PlatformInvitation, *urls: str) -> None:
    for origin in map(origin_of, urls):
        if origin not in invitation.origins:
            raise RefusedError(
                f"This address is for {invitation.origins[0]}, but the LMS named "
                f"{(origin or 'an unreadable address')[:200]}. If that is the same LMS, this "
                "site's administrator can make another address with lti-invite --kind or --origin."
            )


def _exchange(
    invitation: PlatformInvitation, configuration_url: str, token: str, site: str
) -> tuple[_Configuration, _Client]:
    with LmsSession(invitation.origins) as calls:
        calls.headers["Accept"] = "application/json"
        if token:  # Canvas wants it for its configuration too
            calls.headers["Authorization"] = f"Bearer {token}"
        try:
            lms = _read(calls.get(configuration_url), _Configuration, "its settings")
            _check_origins(
                invitation,
                *(lms.issuer, lms.authorization_endpoint, lms.token_endpoint),
                *(lms.jwks_uri, lms.registration_endpoint),
            )
            reply = calls.post(lms.registration_endpoint, json=_our_settings(lms, site))
        except requests.RequestException:
            raise CallError("The LMS gave an address that could not be read.") from None
    return lms, _read(reply, _Client, "a client id")


def _read(reply: requests.Response, form: type[_Answer], what: str) -> _Answer:
    if not reply.ok:
        raise CallError(
            f"The LMS did not give {what} (HTTP {reply.status_code}). Begin again from the LMS."
        )
    try:
        return msgspec.json.decode(reply.content, type=form)
    except JSON_FAULTS as error:
        raise CallError(f"The LMS did not give {what} ({str(error)[:200]}).") from None


def _our_settings(lms: _Configuration, site: str) -> dict[str, Any]:
    launch = f"{site}/lti/launch"
    choosing: dict[str, Any] = {
        "type": "LtiDeepLinkingRequest",
        "target_link_uri": launch,
        "label": platforms.TOOL_NAME,
    }
    if placements := _placements(lms):
        choosing["placements"] = placements
    return {
        "application_type": "web",
        "response_types": ["id_token"],
        "grant_types": ["implicit", "client_credentials"],
        "token_endpoint_auth_method": "private_key_jwt",
        "client_name": platforms.TOOL_NAME,
        "initiate_login_uri": f"{site}/lti/login",
        "redirect_uris": [launch],
        "jwks_uri": f"{site}/lti/jwks",
        "logo_uri": f"{site}/static/icon.svg",
        "scope": " ".join(scope for scope in SCOPES if scope in lms.scopes_supported),
        _TOOL: {
            "domain": site.partition("://")[2],
            "description": platforms.TOOL_DESCRIPTION,
            "target_link_uri": launch,
            "claims": ["iss", "sub", "name", "email"],
            "messages": [choosing],
            "https://canvas.instructure.com/lti/privacy_level": "public",
        },
    }


def _placements(lms: _Configuration) -> list[str]:
    """The places for choosing an assignment, spelt as this LMS spells them."""
    return [
        placement
        for message in lms.product.messages_supported
        if isinstance(message, _Message) and message.type == "LtiDeepLinkingRequest"
        for placement in message.placements or ()
        if placement.rpartition("/")[2] in _PLACEMENTS
    ]


def _store(
    db: Session, invitation: PlatformInvitation, lms: _Configuration, client: _Client
) -> Platform:
    deployments: list[str] = []
    for known in platforms.find(db, lms.issuer, client.client_id):
        if known.origins[0] != invitation.origins[0]:
            raise RefusedError("Another LMS is registered here with this issuer and client id.")
        deployments = known.deployments
    audience = platforms.usual_settings(invitation.kind).get("audience")
    if origin_of(lms.authorization_server or ""):  # Canvas gives a bare host, not a URL
        audience = lms.authorization_server
    if client.tool.deployment_id:
        deployments = [client.tool.deployment_id]
    settings = {
        "issuer": lms.issuer,
        "client_id": client.client_id,
        "login_url": lms.authorization_endpoint,
        "token_url": lms.token_endpoint,
        "keys_url": lms.jwks_uri,
        "audience": audience,
        "deployments": deployments,
        "origins": invitation.origins,
        "timezone": invitation.timezone,
    }
    return platforms.store(db, settings)
