"""The tables of LTI."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "lti"
down_revision = "first"

_MOMENT = sa.DateTime(timezone=True)


def _needed(name: str, kind: Any) -> sa.Column[Any]:
    return sa.Column(name, kind, nullable=False)


def _owner(name: str, table: str) -> sa.Column[int]:
    key = sa.ForeignKey(f"{table}.id", ondelete="CASCADE")
    return sa.Column(name, sa.Integer, key, nullable=False)


def upgrade() -> None:
    op.create_table(
        "lti_platforms",
        _needed("id", sa.Integer),
        _needed("issuer", sa.String),
        _needed("client_id", sa.String),
        _needed("deployments", sa.JSON),
        _needed("origins", sa.JSON),
        _needed("login_url", sa.String),
        _needed("token_url", sa.String),
        _needed("keys_url", sa.String),
        sa.Column("audience", sa.String),
        _needed("timezone", sa.String),
        sa.Column("keys", sa.LargeBinary),
        sa.Column("keys_fetched", _MOMENT),
        sa.PrimaryKeyConstraint("id"),
        sa.UniqueConstraint("issuer", "client_id"),
    )
    op.create_table(
        "lti_logins",
        _needed("state", sa.String),
        _needed("nonce", sa.String),
        _owner("platform_id", "lti_platforms"),
        _needed("expires", _MOMENT),
        sa.PrimaryKeyConstraint("state"),
    )
    op.create_table(
        "lti_choices",
        _needed("token", sa.String),
        _owner("member_id", "members"),
        _owner("platform_id", "lti_platforms"),
        _needed("launch", sa.LargeBinary),
        _needed("expires", _MOMENT),
        sa.PrimaryKeyConstraint("token"),
    )
    op.create_table(
        "lti_links",
        _needed("id", sa.Integer),
        _owner("platform_id", "lti_platforms"),
        _owner("course_id", "courses"),
        _needed("resource", sa.String),
        _owner("assignment_id", "assignments"),
        _needed("title", sa.String),
        sa.Column("line_item", sa.String),
        sa.PrimaryKeyConstraint("id"),
        sa.UniqueConstraint("course_id", "resource"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_lti_links_assignment_id", "lti_links", ["assignment_id"])
    op.create_table(
        "lti_scores",
        _owner("link_id", "lti_links"),
        _owner("member_id", "members"),
        sa.Column("total", sa.Double),
        _needed("out_of", sa.Double),
        _needed("revision", sa.Integer),
        sa.Column("due", _MOMENT),
        _needed("held_until", _MOMENT),
        sa.Column("stamp", _MOMENT),
        _needed("failures", sa.Integer),
        sa.Column("fault", sa.String),
        sa.PrimaryKeyConstraint("link_id", "member_id"),
    )
    op.create_index("ix_lti_scores_due", "lti_scores", ["due"])
