"""Our own words in an exported question.

Numbers have a decimal point whatever the exam's mark, since the LMS reads answers by its own rule.
"""

from generator.language.locale import ENGLISH
from generator.language.message import Listed, Message
from generator.markup.inline import Line
from generator.markup.sentences import worded

LOCALE = ENGLISH
VARIANT_MARKER = "Variant"
"""Stands before a question's code. It is never translated: re-marking finds the code by it."""


def variant_label(code: str) -> str:
    return f"{VARIANT_MARKER} {code}"


def worded_line(*messages: Message) -> Line:
    """These sentences, one after another. Their arguments may hold maths."""
    return worded(LOCALE.pieces(Listed(messages, "spaces")))
