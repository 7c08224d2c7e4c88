"""The pages that say why a request failed. None uses the database, which may be what failed."""

from flask import Flask, Response, current_app, render_template, request
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import CSRFError
from sqlalchemy import exc
from werkzeug.exceptions import HTTPException, SecurityError, ServiceUnavailable

from generator.errors import InputError
from generator.language.message import Message
from problemsmith.web import sessions
from problemsmith.web.language import page_text
from problemsmith.web.pages import answering, forms

# Any other status keeps Werkzeug's own name and description.
_TITLES = {
    400: Message("site-status-400"),
    403: Message("site-status-403"),
    404: Message("site-status-404"),
    409: Message("site-status-409"),
    413: Message("site-status-413"),
    429: Message("site-status-429"),
    500: Message("site-status-500"),
    503: Message("site-status-503"),
}
_EXPLANATIONS = {
    404: Message("site-no-such-page"),
    413: Message("site-too-large"),
    500: Message("site-our-fault"),
}


def install(app: Flask) -> None:
    app.register_error_handler(HTTPException, _error_page)
    app.register_error_handler(InputError, _input_error_page)
    for unreachable in (exc.OperationalError, exc.TimeoutError):
        app.register_error_handler(unreachable, _database_down_page)


def _explanation(error: HTTPException, code: int) -> Message | str:
    if isinstance(error, CSRFError):
        return Message("site-page-out-of-date")
    is_described = "description" in vars(error)  # Otherwise it has only its class's description.
    if code in _EXPLANATIONS and (code == 500 or not is_described):
        return _EXPLANATIONS[code]
    return error.description or ""


def _error_page(error: HTTPException) -> ResponseReturnValue:
    code = error.code or 500
    explanation = page_text(_explanation(error, code))
    headers = [each for each in error.get_headers() if each[0] != "Content-Type"]
    wants_text = answering.wants_fragment() or request.endpoint == "health"
    # A SecurityError means an untrusted host, for which the page's links cannot be made.
    if wants_text or isinstance(error, SecurityError):
        return Response(explanation, code, headers, mimetype="text/plain")
    name = page_text(_TITLES.get(code, error.name))
    return render_template("error.html", name=name, explanation=explanation), code, headers


def _input_error_page(error: InputError) -> ResponseReturnValue:
    """A problem of the bank is broken. Its path is for the log, not for a visitor."""
    current_app.logger.error("%s", error)
    if (who := sessions.person()) and who.teaches:
        return _error_page(ServiceUnavailable(forms.sentence(error)))
    return _error_page(ServiceUnavailable(page_text(Message("site-problem-broken"))))


def _database_down_page(error: Exception) -> ResponseReturnValue:
    current_app.logger.error("The database did not answer: %s", error)
    return _error_page(ServiceUnavailable(page_text(Message("site-database-down"))))
