"""Makes the WSGI application."""

import hashlib
from functools import cache

from flask import Flask, Response, send_file, url_for
from jinja2 import StrictUndefined
from sqlalchemy import select
from werkzeug.routing import IntegerConverter

import templates
from generator.language.locale import Locale
from problemsmith.practice.problem_index import ProblemIndex, topic_title
from problemsmith.web import errors, guards, sessions, times
from problemsmith.web.language import message, page_locale, page_text
from problemsmith.web.lti import invitations, key_rotation, logins, outbox, rosters
from problemsmith.web.lti.score_checker import ScoreChecker
from problemsmith.web.lti.score_sender import ScoreSender
from problemsmith.web.pages import (
    accounts,
    assignment_editor,
    bank,
    courses,
    files,
    practice,
    results,
    roster_upload,
    student,
)
from problemsmith.web.pages.lti import (
    choosing,
    configuration,
    launching,
    marks,
    registering,
    roster,
)
from problemsmith.web.settings import Settings
from problemsmith.web.site import NAME, Job, Site, close_db, db, now
from problemsmith.web.store import database, housekeeping

_ROOT = templates.ROOT / "web"
_BLOCKS = templates.ROOT / "documents" / "blocks.css"
_PAGES = (
    practice,
    accounts,
    student,
    courses,
    roster_upload,
    bank,
    assignment_editor,
    results,
    files,
)
_LTI_PAGES = (configuration, launching, choosing, marks, registering, roster)
_YEAR = 365 * 86_400


class _Id(IntegerConverter):
    """A number that fits a database's integer."""

    regex = "[0-9]{1,9}"


def create_app(settings: Settings) -> Flask:
    """Also brings the database up to date. `background.start_jobs` is left to the caller."""
    app = Flask(__name__, template_folder=_ROOT, static_folder=_ROOT / "static")
    site = Site(settings, database.connect(settings.database), ProblemIndex(settings.banks))
    app.extensions[NAME] = site
    database.migrate(site.engine)
    with database.session_on(site.engine) as session, session.begin():
        app.secret_key = database.secret(session, "cookies")
    app.config.update(sessions.config(settings.is_https), SEND_FILE_MAX_AGE_DEFAULT=_YEAR)
    app.session_interface = sessions.Cookies()
    app.url_map.converters["id"] = _Id
    app.teardown_appcontext(close_db)
    guards.install(app, settings)
    _set_up_templates(app)
    app.add_url_rule("/health", "health", _health)
    app.add_url_rule("/blocks.css", "blocks", lambda: send_file(_BLOCKS))
    for module in (*_PAGES, *_LTI_PAGES):
        app.register_blueprint(module.pages)
    errors.install(app)
    site.listeners.append(outbox.enqueue)
    site.jobs += [
        Job(_sweep, seconds=3600),
        Job(ScoreSender(site).deliver, seconds=2),
        Job(ScoreChecker(site).check, seconds=5),
        Job(lambda: rosters.fetch_due(site), seconds=2),
        Job(lambda: key_rotation.advance_all(db(), now()), seconds=600),
        Job(_sweep_lti, seconds=600),
    ]
    return app


def _set_up_templates(app: Flask) -> None:
    jinja = app.jinja_env
    jinja.undefined, jinja.trim_blocks, jinja.lstrip_blocks = StrictUndefined, True, True
    jinja.globals.update(person=sessions.person, now=now, zones=times.zone_names, asset=_asset)
    jinja.globals.update(message=message, page_text=page_text)
    jinja.filters.update(topic=topic_title, mark=_mark, typed=times.typed)
    jinja.filters["at"] = lambda moment, zone: times.shown(moment, zone, page_locale())
    jinja.filters["percent"] = lambda share: f"{100 * share:.0f}"


def _mark(marks: float, locale: Locale | None = None) -> str:
    return (locale or page_locale()).short(round(marks, 2))


@cache
def _assets_digest() -> str:
    files = [*sorted((_ROOT / "static").iterdir()), _BLOCKS]
    return hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()[:10]


def _asset(name: str) -> str:
    """The address changes with the content, so browsers may keep it for good."""
    if name == _BLOCKS.name:
        return url_for("blocks", v=_assets_digest())
    return url_for("static", filename=name, v=_assets_digest())


def _health() -> Response:
    db().scalar(select(1))
    return Response("ok\n", mimetype="text/plain")


def _sweep() -> None:
    housekeeping.sweep(db(), now())
    db().commit()


def _sweep_lti() -> None:
    invitations.sweep(db(), now())
    logins.sweep(db(), now())
    db().commit()
