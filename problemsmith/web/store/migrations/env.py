"""Alembic runs this, on the connection that `database.migrate` has locked."""

from alembic import context

from problemsmith.web.store.tables import Base

context.configure(connection=context.config.attributes["connection"], target_metadata=Base.metadata)
with context.begin_transaction():
    context.run_migrations()
