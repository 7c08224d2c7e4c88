"""How one site is set up."""

from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import urlsplit

from generator.errors import InputError
from problemsmith.web.rates import Rates


@dataclass(frozen=True)
class Settings:
    database: str
    """A SQLAlchemy URL."""
    url: str | None = None
    """The address that browsers use, if it is not on loopback."""
    proxies: int = 0
    """How many proxies in front add to `X-Forwarded-For`."""
    banks: tuple[Path, ...] = ()
    rates: Rates = field(default_factory=Rates)

    @property
    def is_https(self) -> bool:
        return (self.url or "").startswith("https:")


def public_url(text: str) -> str:
    try:
        parts = urlsplit(text.strip())
        plain = bool(parts.hostname) and parts.port != 0 and not (parts.username or parts.query)
    except ValueError:
        plain = False
    if not plain or parts.scheme not in ("http", "https") or parts.path.strip("/"):
        mend = "Give a host and no path, such as https://pumps.example.edu."
        raise InputError(f"the site cannot be at '{text}'", mend)
    return f"{parts.scheme}://{parts.netloc.lower()}"
