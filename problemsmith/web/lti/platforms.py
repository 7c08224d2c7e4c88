"""Registrations. Every hosted Canvas has the same issuer, so the client id is part of the key."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any
from urllib.parse import urlsplit

from sqlalchemy import select
from sqlalchemy.orm import Session

from generator.errors import InputError
from problemsmith.web import times
from problemsmith.web.lti.calls import origin_of
from problemsmith.web.lti.tables import Platform
from problemsmith.web.store.database import insert

TOOL_NAME = "Problemsmith"
TOOL_DESCRIPTION = "Randomised exercises, marked part by part"
_LOOPBACK = ("localhost", "127.0.0.1", "::1")
_URLS = ("login_url", "token_url", "keys_url")
_USUAL = {
    "moodle": {
        "issuer": "{address}",
        "login_url": "{address}/mod/lti/auth.php",
        "token_url": "{address}/mod/lti/token.php",
        "keys_url": "{address}/mod/lti/certs.php",
    },
    "canvas": {
        "issuer": "https://canvas.instructure.com",
        "login_url": "https://sso.canvaslms.com/api/lti/authorize_redirect",
        "token_url": "https://sso.canvaslms.com/login/oauth2/token",
        "keys_url": "https://sso.canvaslms.com/api/lti/security/jwks",
    },
    "brightspace": {
        "issuer": "{address}",
        "login_url": "{address}/d2l/lti/authenticate",
        "token_url": "https://auth.brightspace.com/core/connect/token",
        "keys_url": "{address}/d2l/.well-known/jwks",
        "audience": "https://api.brightspace.com/auth/token",
    },
    "blackboard": {
        "issuer": "https://blackboard.com",
        "login_url": "https://developer.blackboard.com/api/v1/gateway/oidcauth",
        "token_url": "https://developer.blackboard.com/api/v1/gateway/oauth2/jwttoken",
        "keys_url": "https://developer.blackboard.com/.well-known/jwks.json",
    },
}


def site_addresses(site: str) -> dict[str, str]:
    """What to enter in an LMS to register the site at this address."""
    return {
        "Tool, redirection and content selection URL": f"{site}/lti/launch",
        "Initiate login URL": f"{site}/lti/login",
        "Public keyset URL": f"{site}/lti/jwks",
        "Configuration URL for Canvas": f"{site}/lti/canvas.json",
    }


def usual_settings(kind: str, address: str = "") -> dict[str, str]:
    return {name: text.format(address=address) for name, text in _USUAL.get(kind, {}).items()}


def vendor_urls(kind: str) -> list[str]:
    """The addresses that every hosted LMS of this kind shares."""
    usual = _USUAL.get(kind, {})
    return [usual[name] for name in ("issuer", *_URLS) if usual.get(name, "").startswith("https:")]


def register(
    db: Session,
    address: str,
    kind: str,
    client_id: str,
    deployments: Sequence[str],
    given: Mapping[str, str | None],
    origins: Sequence[str] = (),
    timezone: str = "UTC",
) -> Platform:
    """`given` has the issuer, audience and URLs that are not the usual ones for this `kind`."""
    address = address.strip().rstrip("/")
    values = usual_settings(kind, address)
    values |= {name: text.strip() for name, text in given.items() if text and text.strip()}
    if missing := [name for name in ("issuer", *_URLS) if name not in values]:
        options = ", ".join(f"--{name.replace('_', '-')}" for name in missing)
        raise InputError(f"this LMS needs {options}", "Give them, or give the LMS's --kind.")
    ids = [each.strip() for each in (client_id, *deployments)]
    if not (deployments and all(ids)):
        raise InputError("the client id or a deployment id is empty", "Copy them from the LMS.")
    urls = (address, *origins, *(values[name] for name in _URLS))
    settings = {"audience": None, **values} | {
        "client_id": ids[0],
        "deployments": ids[1:],
        "origins": safe_origins(urls),
        "timezone": times.checked_zone(timezone),
    }
    return store(db, settings)


def store(db: Session, settings: Mapping[str, Any]) -> Platform:
    """Registering again replaces the settings, and keeps the courses and the marks that wait."""
    row = {**settings, "keys": None, "keys_fetched": None, "key_missed": None}
    new = insert(db, Platform).values(row)
    either = new.on_conflict_do_update(index_elements=["issuer", "client_id"], set_=row)
    fresh = {"populate_existing": True}
    return db.scalars(either.returning(Platform), execution_options=fresh).one()


def safe_origins(urls: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(map(_safe_origin, urls)))


def _safe_origin(url: str) -> str:
    if not (origin := origin_of(url)):
        raise InputError(f"'{url}' is not a web address", "Write it as https://lms.example.edu.")
    if origin.startswith("http:") and urlsplit(origin).hostname not in _LOOPBACK:
        raise InputError(f"'{url}' would carry marks and keys in the clear", "Use https.")
    return origin


def find(db: Session, issuer: str | None = None, client_id: str | None = None) -> list[Platform]:
    named = {"issuer": issuer, "client_id": client_id}
    found = select(Platform).filter_by(**{k: v for k, v in named.items() if v is not None})
    return list(db.scalars(found.order_by(Platform.id)))
