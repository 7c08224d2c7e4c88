"""Opens SQLite or PostgreSQL, and brings its schema up to date.

On both, a read sees what is committed and holds no lock. So a rule that spans a read and a write
rests on a unique key, on a version column, or on writing first.
"""

import secrets
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import sqlalchemy
from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import URL, Connection, Engine, event, exc
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.orm import Session

from generator.errors import InputError, Where
from problemsmith.web.store.tables import Base, Secret

FILE = "site.sqlite3"
_MIGRATION_LOCK = 0x50534D47


def sqlite_url(folder: Path) -> str:
    """The database holds keys and personal links, so only its owner may read it."""
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        if not (folder / FILE).exists():  # closing the file would drop this process's locks on it
            (folder / FILE).touch(mode=0o600)
    except OSError as error:
        cause = f"the site's data cannot be kept here ({error.strerror})"
        raise InputError(cause, "Choose another --data.", Where(str(folder))) from None
    return URL.create("sqlite", database=str((folder / FILE).resolve())).render_as_string()


def connect(text: str) -> Engine:
    try:
        url = sqlalchemy.make_url(text)
    except (exc.ArgumentError, ValueError):
        url = URL.create("unknown")
    if url.get_backend_name() in ("postgres", "postgresql"):
        url = url.set(drivername="postgresql+psycopg")
        return sqlalchemy.create_engine(url, pool_pre_ping=True, hide_parameters=True)
    if url.drivername != "sqlite" or url.database in (None, "", ":memory:"):
        mend = "Write it as postgresql://user:password@host/name, or leave it out for SQLite."
        raise InputError("this database URL cannot be used", mend)
    engine = sqlalchemy.create_engine(url, connect_args={"timeout": 30}, hide_parameters=True)
    event.listen(engine, "connect", _set_up_sqlite)
    return engine


def _set_up_sqlite(connection: sqlite3.Connection, _: object) -> None:
    """With `synchronous=FULL`, a commit is on the disk before anyone is told of it."""
    for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON"):
        connection.execute(f"PRAGMA {pragma}").close()


def alembic_config(connection: Connection) -> Config:
    config = Config(attributes={"connection": connection})
    location = str(Path(__file__).parent / "migrations")
    config.set_main_option("script_location", location.replace("%", "%%"))
    return config


def migrate(engine: Engine) -> None:
    """In one transaction under a lock, so that several machines may start at once."""
    with _as_input_errors(engine), engine.begin() as connection:
        if engine.dialect.name == "sqlite":
            connection.exec_driver_sql("BEGIN IMMEDIATE")
        else:
            connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_MIGRATION_LOCK})")
        command.upgrade(alembic_config(connection), "heads")


@contextmanager
def _as_input_errors(engine: Engine) -> Iterator[None]:
    where = Where(engine.url.render_as_string(hide_password=True))
    try:
        yield
    except exc.DBAPIError as error:
        cause = f"the database cannot be used ({str(error.orig).splitlines()[0]})"
        raise InputError(cause, "Check that it is there and is ours.", where) from None
    except CommandError:
        cause = "this database was last used by a newer Problemsmith"
        raise InputError(cause, "Upgrade, or restore an older backup.", where) from None


def session_on(engine: Engine) -> Session:
    return Session(engine, expire_on_commit=False)


def insert(db: Session, table: type[Base]) -> postgresql.Insert | sqlite.Insert:
    """An INSERT in this database's own dialect, which supports ON CONFLICT."""
    return (
        sqlite.insert(table) if db.get_bind().dialect.name == "sqlite" else postgresql.insert(table)
    )


def insert_new(db: Session, table: type[Base], **values: Any) -> None:
    """Does nothing if a unique key is taken, as it is when another worker was first."""
    db.execute(insert(db, table).values(**values).on_conflict_do_nothing())


def secret(db: Session, name: str) -> str:
    """A random text that all workers share, made on first use."""
    insert_new(db, Secret, name=name, value=secrets.token_hex(32))
    return db.get_one(Secret, name).value
