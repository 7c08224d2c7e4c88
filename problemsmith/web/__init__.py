"""The site: practice for anyone, and assignments for a class.

`store` holds the tables and every rule that must hold between processes, `lti` speaks to an LMS,
and `pages` holds the routes. `app.create_app` joins them behind `guards`, and `running` serves
the result. A worker keeps no state that matters: a session is a signed cookie, and all else is in
the database.
"""
