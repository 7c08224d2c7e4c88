"""Signs this site in to an LMS's services, and keeps the access tokens."""

from collections.abc import Callable
from datetime import datetime, timedelta

import requests
from pylti1p3.exception import LtiServiceException
from pylti1p3.service_connector import ServiceConnector
from sqlalchemy.orm import Session

from problemsmith.web.lti import signing_keys
from problemsmith.web.lti.calls import UNREADABLE, CallError, LmsSession, StatusError
from problemsmith.web.lti.tables import Platform, SigningKey

LIBRARY_FAULTS = (requests.RequestException, LookupError, TypeError, ValueError)
"""What the library raises when an address or an answer is not what it expects."""


class Connector(ServiceConnector):
    """Keeps its own tokens, which the library's cache would share among an issuer's clients."""

    def __init__(self, platform: Platform, key: SigningKey, clock: Callable[[], datetime]) -> None:
        self.calls, self._clock = LmsSession(platform.origins), clock
        self._tokens: dict[str, tuple[str, datetime]] = {}
        super().__init__(signing_keys.signer(platform, key), self.calls)

    def token(self, scope: str) -> str:
        try:
            return self.get_access_token([scope])
        except LtiServiceException as error:
            status = error.response.status_code
            fault = f"The LMS did not let this site sign in (HTTP {status})."
            if status < 500:
                fault += " Check the client id, and that it has this site's key."
            raise CallError(fault) from None
        except LIBRARY_FAULTS:
            raise CallError(UNREADABLE) from None

    def forget_tokens(self) -> None:
        self._tokens.clear()

    def get(self, scope: str, url: str, media_type: str) -> requests.Response:
        """Raises `CallError`, which is a `StatusError` if the LMS answered with a failure."""
        headers = {"Authorization": f"Bearer {self.token(scope)}", "Accept": media_type}
        try:
            reply = self.calls.get(url, headers=headers)
        except LIBRARY_FAULTS:
            raise CallError(UNREADABLE) from None
        if not reply.ok:
            self.forget_tokens()  # the token may be what is wrong
            raise StatusError(reply.status_code)
        return reply

    def _get_cached_access_token(self, scope_key: str) -> str | None:
        token, expires = self._tokens.get(scope_key, (None, self._clock()))
        return token if self._clock() < expires else None

    def _cache_access_token(self, scope_key: str, access_token: str, expires_in: float) -> None:
        life = timedelta(seconds=min(float(expires_in), 3600) - 30)
        self._tokens[scope_key] = (access_token, self._clock() + life)


class Connectors:
    """One for each registration, for one thread. New settings or a new key make a new one."""

    def __init__(self, clock: Callable[[], datetime]) -> None:
        self._clock = clock
        self._made: dict[tuple[object, ...], Connector] = {}

    def to(self, db: Session, lms: Platform) -> Connector:
        key = signing_keys.key_for(db, lms)
        name = (lms.issuer, lms.client_id, lms.token_url, lms.audience, key.number, *lms.origins)
        if name not in self._made:
            self._made[name] = Connector(lms, key, self._clock)
        return self._made[name]
