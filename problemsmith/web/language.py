"""The locale in which this request's page is worded, and its numbers printed."""

from functools import lru_cache

from flask import g
from markupsafe import Markup, escape

from generator.language.locale import ENGLISH, Locale
from generator.language.message import Message


def page_locale() -> Locale:
    locale: Locale = g.get("locale", ENGLISH)
    return locale


def set_page_locale(locale: Locale) -> None:
    """A page about one paper takes the locale of its exam."""
    g.locale = locale


def page_text(message: Message | str) -> str:
    return page_locale().text(message)


def message(id: str, /, **arguments: object) -> Markup:
    """For templates. The words are escaped, and so is each argument that is not `Markup`."""
    return message_html(page_locale(), id, **arguments)


def message_html(locale: Locale, id: str, /, **arguments: object) -> Markup:
    """Cached where it safely can be, since the reply to each answer repeats some twenty messages.

    Other arguments can be equal and yet print differently, as the decimals 1.5 and 1.50 do.
    """
    is_simple = all(isinstance(each, str | int | float) for each in arguments.values())
    return (_cached_html if is_simple else _html)(locale, id, **arguments)


def _html(locale: Locale, id: str, /, **arguments: object) -> Markup:
    return Markup().join(map(escape, locale.pieces(Message(id, **arguments))))


# The cache is typed because a string equals the `Markup` of the same text.
_cached_html = lru_cache(maxsize=2048, typed=True)(_html)
