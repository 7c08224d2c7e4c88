"""The schema. Every change here needs a revision in `migrations/versions`."""

from datetime import UTC, datetime
from enum import StrEnum

from sqlalchemy import DateTime, Dialect, ForeignKey, MetaData, TypeDecorator, UniqueConstraint
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column, relationship


class UtcDateTime(TypeDecorator[datetime]):
    """Always UTC, since SQLite silently drops a time zone."""

    impl = DateTime(timezone=True)
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return None if value is None else value.astimezone(UTC)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        if value is None:
            return None
        return value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC)


class Base(DeclarativeBase):
    type_annotation_map = {datetime: UtcDateTime}  # noqa: RUF012 (SQLAlchemy only reads it)
    metadata = MetaData(
        naming_convention={
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "pk": "pk_%(table_name)s",
        }
    )


def owner(table: str) -> ForeignKey:
    """A foreign key whose row is deleted with the row that it points to."""
    return ForeignKey(f"{table}.id", ondelete="CASCADE")


_NO_REUSE = {"sqlite_autoincrement": True}
"""Ids are never reused, so that an old cookie or link cannot come to mean a new row."""


class Role(StrEnum):
    STUDENT = "student"
    INSTRUCTOR = "instructor"


class Solutions(StrEnum):
    """When a student may open the solutions."""

    CLOSED = "closed"
    DUE = "due"
    NEVER = "never"


class Secret(Base):
    __tablename__ = "secrets"
    name: Mapped[str] = mapped_column(primary_key=True)
    value: Mapped[str]


class Snapshot(Base):
    """A frozen object as JSON, under its digest. It never changes, so workers may cache it."""

    __tablename__ = "snapshots"
    digest: Mapped[str] = mapped_column(primary_key=True)
    format: Mapped[int]
    data: Mapped[bytes]


class Person(Base):
    """An instructor, a student, or a guest who practises."""

    __tablename__ = "people"
    __table_args__ = _NO_REUSE
    id: Mapped[int] = mapped_column(primary_key=True)
    name: Mapped[str] = mapped_column(default="")
    login: Mapped[str | None] = mapped_column(unique=True)
    password_hash: Mapped[str | None]
    external: Mapped[str | None] = mapped_column(unique=True)
    """Who this is to another system that signs them in."""
    teaches: Mapped[bool] = mapped_column(default=False)
    guest: Mapped[bool] = mapped_column(default=False)
    epoch: Mapped[int] = mapped_column(default=0)
    """Raising it ends all their sessions."""


class Invitation(Base):
    """A link that makes an instructor's account, or with `person_id` resets its password."""

    __tablename__ = "invitations"
    digest: Mapped[str] = mapped_column(primary_key=True)
    person_id: Mapped[int | None] = mapped_column(owner("people"))
    expires: Mapped[datetime]


class SignInCount(Base):
    """Tries at signing in, counted across all workers."""

    __tablename__ = "tallies"
    key: Mapped[str] = mapped_column(primary_key=True)
    ends: Mapped[datetime] = mapped_column(primary_key=True)
    count: Mapped[int]


class Course(Base):
    __tablename__ = "courses"
    __table_args__ = _NO_REUSE
    id: Mapped[int] = mapped_column(primary_key=True)
    title: Mapped[str]
    timezone: Mapped[str]
    external: Mapped[str | None] = mapped_column(unique=True)


class Member(Base):
    __tablename__ = "members"
    __table_args__ = (
        UniqueConstraint("course_id", "person_id"),
        UniqueConstraint("course_id", "folded"),
        _NO_REUSE,
    )
    id: Mapped[int] = mapped_column(primary_key=True)
    course_id: Mapped[int] = mapped_column(owner("courses"))
    person_id: Mapped[int] = mapped_column(owner("people"), index=True)
    role: Mapped[str]
    student: Mapped[str]
    """Their id in rosters and gradebooks."""
    folded: Mapped[str | None]
    """A student's id, case-folded, so that ids are unique whatever their case."""
    name: Mapped[str]
    details: Mapped[bytes] = mapped_column(default=b"{}")
    """The rest of their roster row, as JSON."""
    link: Mapped[str | None] = mapped_column(unique=True)
    active: Mapped[bool] = mapped_column(default=True)
    course: Mapped[Course] = relationship()


class Assignment(Base):
    __tablename__ = "assignments"
    __table_args__ = _NO_REUSE
    id: Mapped[int] = mapped_column(primary_key=True)
    course_id: Mapped[int] = mapped_column(owner("courses"), index=True)
    title: Mapped[str]
    exam: Mapped[str] = mapped_column(ForeignKey("snapshots.digest"))
    marks: Mapped[float]
    """What it is out of, after any regrade."""
    timezone: Mapped[str]
    opens: Mapped[datetime]
    due: Mapped[datetime | None]
    closes: Mapped[datetime | None]
    """The latest of `due` and all the extensions."""
    attempts: Mapped[int]
    solutions: Mapped[str]
    online: Mapped[bool]
    """Otherwise it is sat on paper, and marked from an uploaded sheet."""
    reserved: Mapped[bool]
    """Whether its problems all stay out of practice while it is open."""
    adjustments: Mapped[bytes | None]
    """Regrades and manual marks. The papers stay as they were issued."""
    course: Mapped[Course] = relationship()


class Extension(Base):
    __tablename__ = "extensions"
    assignment_id: Mapped[int] = mapped_column(owner("assignments"), primary_key=True)
    member_id: Mapped[int] = mapped_column(owner("members"), primary_key=True)
    due: Mapped[datetime | None]
    attempts: Mapped[int]
    """How many more than the others have."""


class Submission(Base):
    """One student's paper, and their work on it."""

    __tablename__ = "scripts"  # as the first release named it
    assignment_id: Mapped[int] = mapped_column(owner("assignments"), primary_key=True)
    member_id: Mapped[int] = mapped_column(owner("members"), primary_key=True, index=True)
    paper: Mapped[bytes]
    work: Mapped[bytes]
    total: Mapped[float | None]
    """None until there is something to mark."""
    version: Mapped[int] = mapped_column(default=0)
    """Raised by every write, so that one of two simultaneous writers must start again."""


class Reservation(Base):
    """A problem or a variant that practice must not show while the assignment is open."""

    __tablename__ = "reservations"
    key: Mapped[str] = mapped_column(primary_key=True)
    assignment_id: Mapped[int] = mapped_column(owner("assignments"), primary_key=True, index=True)


class Practice(Base):
    """One round of practice."""

    __tablename__ = "practices"
    id: Mapped[str] = mapped_column(primary_key=True)
    person_id: Mapped[int] = mapped_column(owner("people"), index=True)
    topic: Mapped[str]
    """The topic from which the next problem is to come."""
    planned: Mapped[str] = mapped_column(ForeignKey("snapshots.digest"))
    drawn: Mapped[bytes]
    round: Mapped[bytes]
    review: Mapped[bytes | None]
    started: Mapped[datetime] = mapped_column(index=True)
    version: Mapped[int] = mapped_column(default=0)
