"""The locale in which this request's page is worded, and its numbers printed."""

from flask import g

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
