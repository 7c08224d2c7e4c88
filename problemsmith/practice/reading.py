"""Says how a typed answer will be read. It never looks at the key, so it is free to ask."""

import logging
from dataclasses import dataclass

from generator.expr.latex import Printer
from generator.language.message import Message
from generator.model.parts import Part
from generator.model.variant import Variant
from grader import marking
from grader.context import Rules
from grader.parse.errors import UnreadableError

MAX_LENGTH = 1000
_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Reading:
    readable: bool
    text: str
    latex: str = ""
    """A formula as it was understood, to be set as maths."""


def reading(variant: Variant, rules: Rules, part: Part, typed: str) -> Reading:
    locale = rules.locale
    if marking.is_blank(typed):
        return Reading(False, locale.text(Message("no-answer-yet")))
    if len(typed) > MAX_LENGTH:
        return Reading(False, locale.text(Message("too-long-for-an-answer")))
    try:
        return _read(variant, rules, part, typed)
    except Exception as error:
        _log.warning("Reading %r failed in %s: %r", typed, variant.template.id, error)
        return Reading(False, locale.text(marking.held(error).feedback))


def _read(variant: Variant, rules: Rules, part: Part, typed: str) -> Reading:
    locale, known = rules.locale, variant.template.quantities
    try:
        parsed = marking.parse(variant, part, typed, rules)
    except UnreadableError as error:
        return Reading(False, locale.sentences(error.messages))
    printer = Printer(lambda name, _: known[name].symbol if name in known else name, locale)
    latex = printer.print(parsed.formula) if parsed.formula else ""
    return Reading(True, locale.text(parsed.echo), latex)
