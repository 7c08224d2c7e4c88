"""Calls to an LMS: only to its registered origins, never redirected, bounded in time and size."""

import io
import re
import time
from collections.abc import Iterable
from typing import Any
from urllib.parse import parse_qsl, urlencode, urljoin

import msgspec
import requests
import urllib3

SECONDS = 10.0
UNREADABLE = "The LMS's address or its answer could not be read."
JSON_FAULTS = (msgspec.DecodeError, UnicodeDecodeError, RecursionError)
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


class StatusError(CallError):
    """The LMS answered with a failure."""

    def __init__(self, status: int) -> None:
        super().__init__(f"The LMS answered with HTTP {status}.")
        self.status = status


def origin_of(url: str) -> str | None:
    """None for any URL that two parsers might read differently, such as one with a user name."""
    if not (found := _URL.fullmatch(url)):
        return None
    scheme, host, port = found[1].lower(), found[2].lower(), found[3]
    if port in (None, _USUAL_PORT[scheme]):
        return f"{scheme}://{host}"
    return f"{scheme}://{host}:{port}"


def with_query(url: str, **wanted: str) -> str:
    """Adds the parameters that the URL lacks, and leaves the rest of it as it is."""
    path, _, query = url.partition("?")
    present = dict(parse_qsl(query))
    added = urlencode({name: value for name, value in wanted.items() if name not in present})
    return f"{path}?{'&'.join(filter(None, (query, added)))}"


def next_page(reply: requests.Response) -> str | None:
    """The address that the answer's Link header gives for the next page, if there is one."""
    for link in requests.utils.parse_header_links(reply.headers.get("Link", "")):
        if "next" in link.get("rel", "").lower().split():
            try:
                return urljoin(reply.url, link["url"])
            except ValueError:
                raise CallError(UNREADABLE) from None
    return None


class LmsSession(requests.Session):
    """Calls only the given origins."""

    def __init__(self, origins: Iterable[str]) -> None:
        super().__init__()
        self.origins, self.most_bytes = frozenset(origins), _MOST_BYTES
        self.headers["User-Agent"] = "Problemsmith"

    def get_redirect_target(self, resp: requests.Response) -> None:
        return None

    def send(self, request: requests.PreparedRequest, **kwargs: Any) -> requests.Response:
        if (origin := origin_of(request.url or "")) not in self.origins:
            raise CallError(
                f"The LMS gave an address that is not registered ({origin or 'unreadable'}). "
                "This site's administrator can add it with lti-add --origin."
            )
        deadline, body = time.monotonic() + SECONDS, bytearray()
        try:
            with super().send(request, **kwargs | {"timeout": SECONDS, "stream": True}) as reply:
                while chunk := reply.raw.read1(2**16, decode_content=True):
                    body += chunk
                    if len(body) > self.most_bytes or time.monotonic() > deadline:
                        raise UnreachableError(f"The answer from {origin} did not end.")
        except requests.exceptions.SSLError as error:
            raise UnreachableError(f"No secure connection could be made to {origin}.") from error
        except (requests.RequestException, urllib3.exceptions.HTTPError) as error:
            raise UnreachableError(f"There was no answer from {origin}.") from error
        if 300 <= reply.status_code < 400:  # the library would take this for success
            raise CallError(f"The LMS at {origin} answered with a redirect, which is not followed.")
        reply.raw = io.BytesIO(body)
        return reply
