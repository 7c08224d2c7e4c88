"""The schema of LTI. Every change here needs a revision in `store/migrations/versions`."""

from datetime import datetime

from sqlalchemy import JSON, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from problemsmith.web.store.tables import Base, owner


class Platform(Base):
    """One registration of this site in one LMS."""

    __tablename__ = "lti_platforms"
    __table_args__ = (UniqueConstraint("issuer", "client_id"),)
    id: Mapped[int] = mapped_column(primary_key=True)
    issuer: Mapped[str]
    client_id: Mapped[str]
    deployments: Mapped[list[str]] = mapped_column(JSON)
    origins: Mapped[list[str]] = mapped_column(JSON)
    """All that may be called, or may frame us. The first is the one that its users see."""
    login_url: Mapped[str]
    token_url: Mapped[str]
    keys_url: Mapped[str]
    audience: Mapped[str | None]
    timezone: Mapped[str]
    keys: Mapped[bytes | None]
    """Its key set, as last fetched."""
    keys_fetched: Mapped[datetime | None]


class Login(Base):
    """A launch that has begun. Finishing it deletes the row."""

    __tablename__ = "lti_logins"
    state: Mapped[str] = mapped_column(primary_key=True)
    nonce: Mapped[str]
    platform_id: Mapped[int] = mapped_column(owner("lti_platforms"))
    expires: Mapped[datetime]


class Choice(Base):
    """An instructor's launch that waits for them to choose an assignment."""

    __tablename__ = "lti_choices"
    token: Mapped[str] = mapped_column(primary_key=True)
    member_id: Mapped[int] = mapped_column(owner("members"))
    platform_id: Mapped[int] = mapped_column(owner("lti_platforms"))
    launch: Mapped[bytes]
    expires: Mapped[datetime]
    platform: Mapped[Platform] = relationship()


class Link(Base):
    """An activity in an LMS's course, and the assignment that it opens."""

    __tablename__ = "lti_links"
    __table_args__ = (UniqueConstraint("course_id", "resource"), {"sqlite_autoincrement": True})
    id: Mapped[int] = mapped_column(primary_key=True)
    platform_id: Mapped[int] = mapped_column(owner("lti_platforms"))
    course_id: Mapped[int] = mapped_column(owner("courses"))
    resource: Mapped[str]
    assignment_id: Mapped[int] = mapped_column(owner("assignments"), index=True)
    title: Mapped[str]
    line_item: Mapped[str | None]
    """The URL of its column in the LMS's gradebook, if it has one."""
    platform: Mapped[Platform] = relationship()


class Score(Base):
    """The outbox: a student's latest total for one column. There is no older one to send."""

    __tablename__ = "lti_scores"
    link_id: Mapped[int] = mapped_column(owner("lti_links"), primary_key=True)
    member_id: Mapped[int] = mapped_column(owner("members"), primary_key=True)
    total: Mapped[float | None]
    out_of: Mapped[float]
    revision: Mapped[int]
    """Raised by every change, so that a sender can tell whether it sent the latest."""
    due: Mapped[datetime | None] = mapped_column(index=True)
    """When to try next. None once the LMS has it."""
    held_until: Mapped[datetime]
    """Nobody may send it before then. This is the lease of the worker that is sending it."""
    stamp: Mapped[datetime | None]
    """When it was last taken for sending, which is that score's timestamp."""
    failures: Mapped[int]
    fault: Mapped[str | None]
