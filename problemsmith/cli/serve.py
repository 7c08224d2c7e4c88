"""`serve` and `invite`."""

from datetime import UTC, datetime
from typing import Annotated

import typer

from generator.errors import InputError
from problemsmith.cli.options import Banks, warn
from problemsmith.cli.site import (
    HOST,
    LOCAL_URL,
    PORT,
    Data,
    Database,
    Url,
    database_url,
    needing_server_extra,
    open_database,
)

_LOOPBACK = (HOST, "localhost", "::1")


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = PORT,
    data: Data = None,
    host: Annotated[str, typer.Option(help="The address to listen on.")] = HOST,
    url: Url = None,
    database: Database = None,
    workers: Annotated[int, typer.Option(min=1, max=64, help="Processes; one for a core.")] = 1,
    proxies: Annotated[
        int | None, typer.Option(min=0, help="Proxies in front. Default: 1 for an https --url.")
    ] = None,
    bank: Banks = None,
) -> None:
    """Run the site: practice for anyone, and assignments for your classes."""
    with needing_server_extra():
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
        if proxies is None:
            proxies = 1 if secure else 0
        settings = Settings(database_url(data, database), url, proxies, tuple(bank or ()))
        with running.listen(host, port) as listener:
            site = site_of(app := create_app(settings))
            name = f"[{host}]" if ":" in host else host
            address = url or f"http://{name}:{listener.getsockname()[1]}"
            lines = [f"Problemsmith is at {address}/  (Ctrl+C stops it)"]
            if not database:
                lines.append(f"Its data is in {site.engine.url.database}")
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
    with needing_server_extra():
        from problemsmith.web.settings import public_url
        from problemsmith.web.store import people

    address = public_url(url or LOCAL_URL)
    with open_database(data, database) as db, db.begin():
        known = people.with_login(db, reset) if reset else None
        if reset and not known:
            raise InputError(f"nobody has the user name '{reset}'", "Check it, and --data.")
        token = people.invite(db, datetime.now(UTC), known)
    typer.echo(f"{address}/invitation/{token}")
