"""The schema of LTI. Every change here needs a revision in `store/migrations/versions`."""

from datetime import datetime

from sqlalchemy import JSON, UniqueConstraint, false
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
    """Those that may launch. If the LMS registered itself and named none, any of its own may."""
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
    key_missed: Mapped[datetime | None]
    """When its key set was last fetched for a key that it did not hold."""
    key_number: Mapped[int | None]
    """Which of our signing keys it is known to accept. None stands for the newest."""


class PlatformInvitation(Base):
    """An address by which one LMS may register itself. Registering deletes the row."""

    __tablename__ = "lti_invitations"
    digest: Mapped[str] = mapped_column(primary_key=True)
    kind: Mapped[str]
    origins: Mapped[list[str]] = mapped_column(JSON)
    """All that may be called. The first is the one that the LMS's users see."""
    timezone: Mapped[str]
    expires: Mapped[datetime]
    held_until: Mapped[datetime]
    """The lease of the request that is using it."""
    tries: Mapped[int]


class SigningKey(Base):
    """One of this site's key pairs, as PEM. The highest number is the newest."""

    __tablename__ = "lti_keys"
    number: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    private: Mapped[str]
    public: Mapped[str]
    made: Mapped[datetime]
    unused_since: Mapped[datetime | None]


class LmsRoster(Base):
    """Where a course's roster is to be had, and what came of the last request for it."""

    __tablename__ = "lti_rosters"
    course_id: Mapped[int] = mapped_column(owner("courses"), primary_key=True)
    platform_id: Mapped[int] = mapped_column(owner("lti_platforms"))
    url: Mapped[str]
    due: Mapped[datetime | None] = mapped_column(index=True)
    """When it was asked for. None once it has been fetched, or has failed."""
    held_until: Mapped[datetime]
    """The lease of the worker that is fetching it."""
    fetched: Mapped[datetime | None]
    listed: Mapped[int] = mapped_column(default=0)
    uploaded: Mapped[int] = mapped_column(default=0)
    """How many of those listed were left out, because an uploaded roster has their id."""
    departed: Mapped[list[int]] = mapped_column(JSON, default=list)
    """The members who came from the LMS, and whom it no longer lists."""
    fault: Mapped[str | None]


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
    readable: Mapped[bool] = mapped_column(server_default=false())
    """Whether the LMS lets us read that column back."""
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
    check_due: Mapped[datetime | None] = mapped_column(index=True)
    """When to read it back from the LMS."""
    shown_instead: Mapped[str | None]
    """What the LMS had when it was read back, such as "7 of 10", if that was not this total."""
