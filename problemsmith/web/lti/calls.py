"""Calls to an LMS: only to its registered origins, never redirected, bounded in time and size."""

import io
import re
import time
from collections.abc import Iterable
from typing import Any

import requests
import urllib3

SECONDS = 10.0
_MOST_BYTES = 2**20
_URL = re.compile(
    r"(https?)://([a-z0-9.-]+|\[[0-9a-f:]+\])(?::([0-9]{1,5}))?(?:[/?][^\s\\\0]*)?",
    re.IGNORECASE | re.ASCII,
)
_USUAL_PORT = {"http": "80", "https": "443"}


class CallError(Exception):
    """The message is a sentence for an instructor."""


class UnreachableError(CallError):
    """No whole answer came, so the LMS may or may not have acted."""


def origin_of(url: str) -> str | None:
    """None for any URL that two parsers might read differently, such as one with a user name."""
    if not (found := _URL.fullmatch(url)):
        return None
    scheme, host, port = found[1].lower(), found[2].lower(), found[3]
    return f"{scheme}://{host}" + (f":{port}" if port and port != _USUAL_PORT[scheme] else "")


class LmsSession(requests.Session):
    """Calls only the given origins."""

    def __init__(self, origins: Iterable[str]) -> None:
        super().__init__()
        self.origins = frozenset(origins)
        self.headers["User-Agent"] = "Problemsmith"

    def get_redirect_target(self, resp: requests.Response) -> None:
        return None

    def send(self, request: requests.PreparedRequest, **kwargs: Any) -> requests.Response:
        if (origin := origin_of(request.url or "")) not in self.origins:
            raise CallError(
                f"The LMS gave an address that is not registered ({origin or 'unreadable'}). "
                "This site's administrator can add it with lti-add --origin."
            )
        deadline, body = time.monotonic() + SECONDS, b""
        try:
            with super().send(request, **kwargs | {"timeout": SECONDS, "stream": True}) as reply:
                while chunk := reply.raw.read1(2**16, decode_content=True):
                    body += chunk
                    if len(body) > _MOST_BYTES or time.monotonic() > deadline:
                        raise UnreachableError(f"The answer from {origin} did not end.")
        except requests.exceptions.SSLError as error:
            raise UnreachableError(f"No secure connection could be made to {origin}.") from error
        except (requests.RequestException, urllib3.exceptions.HTTPError) as error:
            raise UnreachableError(f"There was no answer from {origin}.") from error
        if 300 <= reply.status_code < 400:  # the library would take this for success
            raise CallError(f"The LMS at {origin} answered with a redirect, which is not followed.")
        reply.raw = io.BytesIO(body)
        return reply
