"""What every request passes through: limits on size and rate, CSRF, and the security headers."""

import base64
import hashlib
import re
from collections.abc import Iterable
from typing import Any
from urllib.parse import urlsplit
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import Flask, Response, abort, current_app, g, request, session
from flask_wtf import CSRFProtect
from werkzeug.exceptions import TooManyRequests
from werkzeug.middleware.proxy_fix import ProxyFix

from generator.language.message import Message
from problemsmith.web import sessions
from problemsmith.web.language import page_text
from problemsmith.web.rates import Limiter, Rate
from problemsmith.web.settings import Settings
from problemsmith.web.site import now, site

MOST_FORM_BYTES = 256 * 2**10
MOST_UPLOAD_BYTES = 8 * 2**20
LOOPBACK = ("localhost", "127.0.0.1", "[::1]")
_MOST_FIELDS = 20_000
"""The form for an assignment has two for each problem in the bank."""
_UNGUARDED = ("static", "health", "blocks")
_ORIGIN = re.compile(r"https?://[A-Za-z0-9.\[\]:-]+")
_POLICY = {
    "default-src": "'none'",
    "script-src": "'self'",
    "style-src": "'self'",
    "style-src-attr": "'unsafe-inline'",  # MathML and the meters carry style attributes
    "img-src": "'self'",
    "connect-src": "'self'",
    "base-uri": "'none'",
    "form-action": "'self'",
    "frame-ancestors": "",
}

csrf = CSRFProtect()


def install(app: Flask, settings: Settings) -> None:
    app.config.update(
        MAX_CONTENT_LENGTH=MOST_FORM_BYTES,
        WTF_CSRF_TIME_LIMIT=None,
        TRUSTED_HOSTS=None if settings.url else LOOPBACK,
    )
    app.extensions["limiter"] = Limiter()
    app.before_request(_check_request)
    csrf.init_app(app)
    app.after_request(_add_headers)
    wrapped: Any = ProxyFix(app.wsgi_app, x_for=settings.proxies, x_proto=0)
    app.wsgi_app = _with_public_url(settings.url, wrapped) if settings.url else wrapped  # type: ignore[method-assign,assignment]


def _with_public_url(url: str, inner: WSGIApplication) -> WSGIApplication:
    """Links are made from the address that was set, never from a header that anyone can send."""
    scheme, host, *_ = urlsplit(url)

    def application(environ: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        return inner(environ | {"wsgi.url_scheme": scheme, "HTTP_HOST": host}, start)

    return application


def limit(rate: Rate, *key: object) -> None:
    limiter: Limiter = current_app.extensions["limiter"]
    if seconds := limiter.wait(rate, key, now().timestamp()):
        minutes = 1 if seconds <= 60 else seconds // 60 + 1
        wait = Message("site-too-many-requests", count=minutes)
        raise TooManyRequests(page_text(wait), retry_after=seconds)


def _check_request() -> None:
    if request.endpoint in _UNGUARDED:
        return
    rates, who = site().settings.rates, sessions.person()
    if who:
        limit(rates.person, "person", who.id)
    if not sessions.is_signed_in():
        limit(rates.address, "address", request.remote_addr)
    if who and who.teaches:
        request.max_content_length = MOST_UPLOAD_BYTES
        request.max_form_memory_size = MOST_UPLOAD_BYTES  # a roster's preview sends its file back
        request.max_form_parts = _MOST_FIELDS
    texts = (text for _, text in request.values.items(multi=True))
    if "\0" in request.path or any("\0" in text for text in texts):
        abort(400, page_text(Message("site-unstorable-character")))


def allow(directive: str, *urls: str) -> None:
    """Adds these URLs' origins to one directive of this response's content security policy."""
    for url in urls:
        origin = "{}://{}".format(*urlsplit(url)[:2])
        if not _ORIGIN.fullmatch(origin):
            raise ValueError(f"{url!r} has no origin that a policy can name")
        g.setdefault("allowed", []).append((directive, origin))


def allow_own_styles(page: str) -> None:
    """Allows the inline style sheet of a page that is made to stand alone, such as a report."""
    if sheet := re.search(r"<style>(.*?)</style>", page, re.DOTALL):
        digest = base64.b64encode(hashlib.sha256(sheet[1].encode()).digest()).decode()
        g.setdefault("allowed", []).append(("style-src", f"'sha256-{digest}'"))


def _add_headers(response: Response) -> Response:
    if request.endpoint not in _UNGUARDED and (framed_by := session.get("framed_by")):
        allow("frame-ancestors", framed_by)
    policy = dict(_POLICY)
    for directive, origin in g.get("allowed", ()):
        policy[directive] = f"{policy.get(directive, '')} {origin}".strip()
    policy["frame-ancestors"] = policy["frame-ancestors"] or "'none'"
    headers = response.headers
    headers["Content-Security-Policy"] = "; ".join(map(" ".join, policy.items()))
    headers["X-Content-Type-Options"] = "nosniff"
    headers["Referrer-Policy"] = "same-origin"
    headers.setdefault("Cache-Control", "no-store")
    if site().settings.is_https:
        headers["Strict-Transport-Security"] = "max-age=31536000"
    return response
