"""The database. Functions here never commit unless they say so."""
