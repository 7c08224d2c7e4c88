"""What the site's commands share: their options, and opening its database."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from generator.errors import InputError

if TYPE_CHECKING:
    from sqlalchemy.orm import Session

PORT = 8000
HOST = "127.0.0.1"
LOCAL_URL = f"http://{HOST}:{PORT}"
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
def needing_server_extra() -> Iterator[None]:
    try:
        yield
    except ModuleNotFoundError as error:
        raise InputError(
            f"the site needs '{error.name}', which is not installed",
            "In Problemsmith's folder, run: python -m pip install '.[server]'",
        ) from None


def database_url(data: Path | None, database: str | None) -> str:
    from platformdirs import user_data_path

    from problemsmith.web.store.database import sqlite_url

    if data and database:
        raise typer.BadParameter("give --data or a database URL, not both")
    return database or sqlite_url(data or user_data_path("problemsmith") / "site")


@contextmanager
def open_database(data: Path | None, database: str | None) -> Iterator["Session"]:
    with needing_server_extra():
        from problemsmith.web.store.database import connect, migrate, session_on

        migrate(engine := connect(database_url(data, database)))
        try:
            with session_on(engine) as db:
                yield db
        finally:
            engine.dispose()
