"""Makes the WSGI application."""

import hashlib
from functools import cache

from flask import Flask, Response, current_app, render_template, request, send_file, url_for
from flask.typing import ResponseReturnValue
from jinja2 import StrictUndefined
from sqlalchemy import exc, select
from werkzeug.exceptions import HTTPException, SecurityError, ServiceUnavailable
from werkzeug.routing import IntegerConverter

import templates
from generator.errors import InputError
from problemsmith.practice.problem_index import ProblemIndex, topic_title
from problemsmith.web import guards, sessions, times
from problemsmith.web.lti import logins, outbox
from problemsmith.web.lti.score_sender import ScoreSender
from problemsmith.web.pages import (
    accounts,
    answering,
    assignment_editor,
    bank,
    courses,
    files,
    forms,
    practice,
    results,
    student,
)
from problemsmith.web.pages.lti import choosing, configuration, launching, marks
from problemsmith.web.settings import Settings
from problemsmith.web.site import NAME, Job, Site, close_db, db, now
from problemsmith.web.store import database, housekeeping

_ROOT = templates.ROOT / "web"
_BLOCKS = templates.ROOT / "documents" / "blocks.css"
_PAGES = (practice, accounts, student, courses, bank, assignment_editor, results, files)
_LTI_PAGES = (configuration, launching, choosing, marks)
_YEAR = 365 * 86_400
_EXPLANATIONS = {
    404: "There is no such page, or it is not yours to see.",
    413: "What was sent is too large.",
    500: "Something went wrong on our side. Answers that were marked before are safe.",
}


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
    app.register_error_handler(HTTPException, _error_page)
    app.register_error_handler(InputError, _input_error_page)
    for unreachable in (exc.OperationalError, exc.TimeoutError):
        app.register_error_handler(unreachable, _database_down_page)
    site.listeners.append(outbox.enqueue)
    site.jobs += [
        Job(_sweep, seconds=3600),
        Job(ScoreSender(site).deliver, seconds=2),
        Job(_sweep_logins, seconds=600),
    ]
    return app


def _set_up_templates(app: Flask) -> None:
    jinja = app.jinja_env
    jinja.undefined, jinja.trim_blocks, jinja.lstrip_blocks = StrictUndefined, True, True
    jinja.globals.update(person=sessions.person, now=now, zones=times.zone_names, asset=_asset)
    jinja.filters.update(topic=topic_title, at=times.shown, typed=times.typed)
    jinja.filters["mark"] = lambda marks: f"{round(marks, 2):g}"
    jinja.filters["percent"] = lambda share: f"{100 * share:.0f}"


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


def _sweep_logins() -> None:
    logins.sweep(db(), now())
    db().commit()


def _error_page(error: HTTPException) -> ResponseReturnValue:
    """The error page does not use the database, which may be what failed."""
    code, message = error.code or 500, error.description or ""
    if message == type(error).description or code == 500:
        message = _EXPLANATIONS.get(code, message)
    if "CSRF" in message or "referrer" in message:
        message = "This page is out of date, or cookies are blocked. Reload it, and try again."
    headers = [each for each in error.get_headers() if each[0] != "Content-Type"]
    wants_text = answering.wants_fragment() or request.endpoint == "health"
    # A SecurityError means an untrusted host, for which the page's links cannot be made.
    if wants_text or isinstance(error, SecurityError):
        return Response(message, code, headers, mimetype="text/plain")
    return render_template("error.html", name=error.name, message=message), code, headers


def _input_error_page(error: InputError) -> ResponseReturnValue:
    """A problem of the bank is broken. Its path is for the log, not for a visitor."""
    current_app.logger.error("%s", error)
    who = sessions.person()
    message = (
        forms.sentence(error) if who and who.teaches else "This problem cannot be set just now."
    )
    return _error_page(ServiceUnavailable(message))


def _database_down_page(error: Exception) -> ResponseReturnValue:
    current_app.logger.error("The database did not answer: %s", error)
    message = "The database did not answer. Try again: an answer that is sent twice counts once."
    return _error_page(ServiceUnavailable(message))
