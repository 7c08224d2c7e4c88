"""LTI's dynamic registration, rosters, several signing keys, and marks that are read back."""

from datetime import UTC, datetime

import sqlalchemy as sa
from alembic import op

revision = "lti_services"
down_revision = "lti"

_MOMENT = sa.DateTime(timezone=True)


def _owner(table: str) -> sa.ForeignKey:
    return sa.ForeignKey(f"{table}.id", ondelete="CASCADE")


def upgrade() -> None:
    op.create_table(
        "lti_invitations",
        sa.Column("digest", sa.String, primary_key=True),
        sa.Column("kind", sa.String, nullable=False),
        sa.Column("origins", sa.JSON, nullable=False),
        sa.Column("timezone", sa.String, nullable=False),
        sa.Column("expires", _MOMENT, nullable=False),
        sa.Column("held_until", _MOMENT, nullable=False),
        sa.Column("tries", sa.Integer, nullable=False),
    )
    op.create_table(
        "lti_rosters",
        sa.Column("course_id", sa.Integer, _owner("courses"), primary_key=True),
        sa.Column("platform_id", sa.Integer, _owner("lti_platforms"), nullable=False),
        sa.Column("url", sa.String, nullable=False),
        sa.Column("due", _MOMENT, index=True),
        sa.Column("held_until", _MOMENT, nullable=False),
        sa.Column("fetched", _MOMENT),
        sa.Column("listed", sa.Integer, nullable=False),
        sa.Column("uploaded", sa.Integer, nullable=False),
        sa.Column("departed", sa.JSON, nullable=False),
        sa.Column("fault", sa.String),
    )
    op.add_column("lti_platforms", sa.Column("key_number", sa.Integer))
    op.add_column("lti_platforms", sa.Column("key_missed", _MOMENT))
    op.add_column(
        "lti_links", sa.Column("readable", sa.Boolean, nullable=False, server_default=sa.false())
    )
    op.add_column("lti_scores", sa.Column("check_due", _MOMENT))
    op.add_column("lti_scores", sa.Column("shown_instead", sa.String))
    op.create_index("ix_lti_scores_check_due", "lti_scores", ["check_due"])
    _move_the_signing_key()


def _move_the_signing_key() -> None:
    """The one key that there was becomes key 1, so that each LMS still knows this site."""
    keys = op.create_table(
        "lti_keys",
        sa.Column("number", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("private", sa.String, nullable=False),
        sa.Column("public", sa.String, nullable=False),
        sa.Column("made", _MOMENT, nullable=False),
        sa.Column("unused_since", _MOMENT),
    )
    if pair := op.get_bind().scalar(sa.text("SELECT value FROM secrets WHERE name = 'lti-key'")):
        private, public = pair.split("\n\n")
        row = {"number": 1, "private": private, "public": public, "made": datetime.now(UTC)}
        op.bulk_insert(keys, [row])
        op.execute("DELETE FROM secrets WHERE name = 'lti-key'")
