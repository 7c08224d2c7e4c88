"""What the routes share: the settings, the bank, and this request's database session."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import UTC, datetime

from flask import Flask, current_app, g
from sqlalchemy import Engine
from sqlalchemy.orm import Session

from problemsmith.practice.problem_index import ProblemIndex
from problemsmith.web.settings import Settings
from problemsmith.web.store.database import session_on
from problemsmith.web.store.submissions import Listener

NAME = "problemsmith"


@dataclass(frozen=True)
class Job:
    """Something that every worker does now and then, in a thread of its own."""

    run: Callable[[], None]
    seconds: float


@dataclass
class Site:
    settings: Settings
    engine: Engine
    problem_index: ProblemIndex
    clock: Callable[[], datetime] = lambda: datetime.now(UTC)
    listeners: list[Listener] = field(default_factory=list)
    jobs: list[Job] = field(default_factory=list)


def site_of(app: Flask) -> Site:
    found: Site = app.extensions[NAME]
    return found


def site() -> Site:
    return site_of(current_app)


def now() -> datetime:
    """When this request arrived, so that a slow server cannot make an answer late."""
    if "now" not in g:
        g.now = site().clock()
    moment: datetime = g.now
    return moment


def db() -> Session:
    """Whatever is not committed by the end of the request is undone."""
    if "db" not in g:
        g.db = session_on(site().engine)
    session: Session = g.db
    return session


def close_db(_: BaseException | None) -> None:
    if session := g.pop("db", None):
        session.close()
