"""`serve` and `invite`."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from generator.errors import InputError
from problemsmith.cli.options import Banks, warn

_PORT = 8000
_LOOPBACK = ("127.0.0.1", "localhost", "::1")
Data = Annotated[
    Path | None,
    typer.Option(
        metavar="DIR", help="Where the site keeps its SQLite file. Default: with your data."
    ),
]
Database = Annotated[
    str | None,
    typer.Option(
        metavar="URL", envvar="PROBLEMSMITH_DATABASE", help="A PostgreSQL URL, in place of --data."
    ),
]
Url = Annotated[
    str | None,
    typer.Option(
        "--url", metavar="URL", envvar="PROBLEMSMITH_URL", help="The site's public address."
    ),
]


@contextmanager
def _server_extra() -> Iterator[None]:
    try:
        yield
    except ModuleNotFoundError as error:
        raise InputError(
            f"the site needs '{error.name}', which is not installed",
            "In Problemsmith's folder, run: python -m pip install '.[server]'",
        ) from None


def _database(data: Path | None, database: str | None) -> str:
    from platformdirs import user_data_path

    from problemsmith.web.store.database import sqlite_url

    if data and database:
        raise typer.BadParameter("give --data or a database URL, not both")
    return database or sqlite_url(data or user_data_path("problemsmith") / "site")


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = _PORT,
    data: Data = None,
    host: Annotated[str, typer.Option(help="The address to listen on.")] = _LOOPBACK[0],
    url: Url = None,
    database: Database = None,
    workers: Annotated[int, typer.Option(min=1, max=64, help="Processes; one for a core.")] = 1,
    proxies: Annotated[
        int | None, typer.Option(min=0, help="Proxies in front. Default: 1 for an https --url.")
    ] = None,
    bank: Banks = None,
) -> None:
    """Run the site: practice for anyone, and assignments for your classes."""
    with _server_extra():
        from problemsmith.web import running
        from problemsmith.web.app import create_app
        from problemsmith.web.settings import Settings, public_url
        from problemsmith.web.site import site_of
        from problemsmith.web.store import people
        from problemsmith.web.store.database import session_on

        url = public_url(url) if url else None
        secure = (url or "").startswith("https:")
        if host not in _LOOPBACK and not url:
            mend = "Add it, as in --url https://pumps.example.edu."
            raise InputError("beyond this machine, the site must know its address", mend)
        if host not in _LOOPBACK and not secure:
            warn("without https, passwords and personal links cross the network in the clear")
        hops = int(secure) if proxies is None else proxies
        settings = Settings(_database(data, database), url, hops, tuple(bank or ()))
        with running.listen(host, port) as listener:
            site = site_of(app := create_app(settings))
            name = f"[{host}]" if ":" in host else host
            address = url or f"http://{name}:{listener.getsockname()[1]}"
            lines = [f"Problemsmith is at {address}/  (Ctrl+C stops it)"]
            lines += [f"Its data is in {site.engine.url.database}"] * (not database)
            with session_on(site.engine) as db, db.begin():
                if not people.has_accounts(db):
                    link = f"{address}/invitation/{people.invite(db, site.clock())}"
                    lines.append(f"To set assignments, make the first account at\n  {link}")
            typer.echo("\n".join(lines))
            running.serve(app, listener, workers)


def invite(
    reset: Annotated[
        str | None, typer.Option(metavar="USER", help="Let this instructor choose a new password.")
    ] = None,
    data: Data = None,
    url: Url = None,
    database: Database = None,
) -> None:
    """Print a link that makes one instructor's account on the site."""
    from datetime import UTC, datetime

    with _server_extra():
        from problemsmith.web.settings import public_url
        from problemsmith.web.store import people
        from problemsmith.web.store.database import connect, migrate, session_on

        address = public_url(url or f"http://{_LOOPBACK[0]}:{_PORT}")
        migrate(engine := connect(_database(data, database)))
    with session_on(engine) as db, db.begin():
        known = people.with_login(db, reset) if reset else None
        if reset and not known:
            raise InputError(f"nobody has the user name '{reset}'", "Check it, and --data.")
        token = people.invite(db, datetime.now(UTC), known)
    engine.dispose()
    typer.echo(f"{address}/invitation/{token}")
