"""Checks the signed message of a launch, and reads what we use of it."""

from datetime import datetime
from typing import Annotated, Any, TypeAlias, cast

import jwt
import msgspec
from jwcrypto.common import JWException
from jwt.utils import base64url_decode
from msgspec import Struct, field
from pylti1p3.contrib.flask.message_launch import FlaskMessageLaunch
from pylti1p3.contrib.flask.request import FlaskRequest
from pylti1p3.deployment import Deployment
from pylti1p3.exception import LtiException
from pylti1p3.registration import Registration, TKeySet
from pylti1p3.tool_config.abstract import ToolConfAbstract
from sqlalchemy.orm import Session

from generator.language.locale import ENGLISH
from generator.language.message import Message
from problemsmith.web.lti import platform_keys
from problemsmith.web.lti.calls import origin_of
from problemsmith.web.lti.scopes import RESULT_SCOPE
from problemsmith.web.lti.tables import Platform

_CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
_DEEP_LINKING = "LtiDeepLinkingRequest"
Text: TypeAlias = Annotated[str, msgspec.Meta(pattern=r"^[^\x00]*$", max_length=8000)]
Id: TypeAlias = Annotated[str, msgspec.Meta(pattern=r"^[^\x00]+$", max_length=255)]


class RefusedError(Exception):
    """The reason is for whoever was launching. It is plain text if only instructors meet it."""

    def __init__(self, reason: Message | str) -> None:
        super().__init__(ENGLISH.text(reason))
        self.reason = reason


class Named(Struct, frozen=True):
    id: Id
    title: Text | None = None


class _Lis(Struct, frozen=True):
    person_sourcedid: Text | None = None


class _Grades(Struct, frozen=True):
    lineitem: Text | None = None
    scope: tuple[str, ...] | None = None


class _Roster(Struct, frozen=True):
    context_memberships_url: Text | None = None


class DeepLinking(Struct, frozen=True):
    deep_link_return_url: Text
    data: Any = None


class Launch(Struct, frozen=True, kw_only=True):
    sub: Id
    nonce: str
    azp: str | None = None
    name: Text | None = None
    email: Text | None = None
    kind: str = field(name=f"{_CLAIM}message_type")
    deployment: Id = field(name=f"{_CLAIM}deployment_id")
    roles: tuple[str, ...] = field(name=f"{_CLAIM}roles")
    context: Named = field(name=f"{_CLAIM}context")
    link: Named | None = field(name=f"{_CLAIM}resource_link", default=None)
    custom: Any = field(name=f"{_CLAIM}custom", default=None)
    lis: _Lis | None = field(name=f"{_CLAIM}lis", default=None)
    grades: _Grades | None = field(
        name="https://purl.imsglobal.org/spec/lti-ags/claim/endpoint", default=None
    )
    roster: _Roster | None = field(
        name="https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice", default=None
    )
    settings: DeepLinking | None = field(
        name="https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings", default=None
    )

    @property
    def deep_linking(self) -> DeepLinking | None:
        """The settings, if the LMS is asking an instructor to choose an assignment."""
        return self.settings if self.kind == _DEEP_LINKING else None

    @property
    def line_item(self) -> str | None:
        """The URL of the activity's column in the LMS's gradebook."""
        return self.grades.lineitem if self.grades and self.grades.lineitem else None

    @property
    def may_read_column(self) -> bool:
        return bool(self.grades and RESULT_SCOPE in (self.grades.scope or ()))

    @property
    def roster_url(self) -> str | None:
        return self.roster.context_memberships_url if self.roster else None

    @property
    def assignment(self) -> str | None:
        """What deep linking wrote into the link. An instructor can edit it, or copy it."""
        named = self.custom.get("assignment") if isinstance(self.custom, dict) else None
        return None if named is None else str(named)


class _SinglePlatform(ToolConfAbstract[FlaskRequest]):
    """Offers the library just the platform at which this login began."""

    def __init__(self, platform: Platform, key: dict[str, Any]) -> None:
        self.platform, self.keys = platform, cast(TKeySet, {"keys": [key | {"alg": "RS256"}]})

    def find_registration_by_issuer(self, iss: str, *args: Any, **kwargs: Any) -> Registration:
        if iss != self.platform.issuer:
            raise LtiException("It is from another issuer")
        return Registration().set_client_id(self.platform.client_id).set_key_set(self.keys)

    def find_registration_by_params(self, iss: str, *args: Any, **kwargs: Any) -> Registration:
        return self.find_registration_by_issuer(iss)

    def find_deployment(self, iss: str, deployment_id: str) -> Deployment | None:
        if self.platform.deployments and deployment_id not in self.platform.deployments:
            raise LtiException(f"Its deployment, {deployment_id}, is not registered")
        return Deployment()

    def find_deployment_by_params(
        self, iss: str, deployment_id: str, *args: Any, **kwargs: Any
    ) -> Deployment | None:
        return self.find_deployment(iss, deployment_id)


def verified(db: Session, platform: Platform, nonce: str, token: str, now: datetime) -> Launch:
    """Raises `RefusedError`, or `CallError` if the platform's keys cannot be had."""
    try:
        kid = jwt.get_unverified_header(token).get("kid", "")
        launch = msgspec.json.decode(base64url_decode(token.split(".")[1]), type=Launch)
        if not (launch.deep_linking or (launch.link and launch.kind == "LtiResourceLinkRequest")):
            raise LtiException("It neither opens a link nor asks for one")
        if not (key := platform_keys.platform_key(db, platform, kid, now)):
            raise LtiException("It is not signed with one of the LMS's keys")
        _validate(token, _SinglePlatform(platform, key))
        if launch.nonce != nonce or launch.azp not in (None, platform.client_id):
            raise LtiException("It was made for another login")
    except (LtiException, JWException, jwt.PyJWTError, msgspec.DecodeError, ValueError) as error:
        why = str(error).rstrip(".")[:300]
        raise RefusedError(Message("site-launch-refused", detail=why)) from None
    if (
        launch.deep_linking
        and origin_of(launch.deep_linking.deep_link_return_url) not in platform.origins
    ):
        raise RefusedError(
            "Your LMS asked for the choice to go to an address that is not registered. "
            "This site's administrator can add it with lti-add --origin."
        )
    return launch


def _validate(token: str, configuration: _SinglePlatform) -> None:
    if not jwt.decode(token, options={"verify_signature": False}).get("aud"):
        raise LtiException("It has no audience")
    request = FlaskRequest(request_data={"id_token": token})  # type: ignore[no-untyped-call]
    message = FlaskMessageLaunch(request, configuration).set_auto_validation(False)
    # The library allows no leeway for an LMS whose clock is ahead. The nonce shows it is fresh.
    message.set_jwt_verify_options(
        {"verify_aud": False, "verify_iat": False, "verify_nbf": False, "require": ["exp"]}
    )
    message.validate_jwt_format().validate_registration().validate_jwt_signature()
    message.validate_deployment().validate_message()
