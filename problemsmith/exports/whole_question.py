"""Lays out a whole variant, for an LMS whose question can hold every part."""

from collections.abc import Callable, Sequence

from generator.language.message import Message
from generator.markup.blocks import Paragraph, Table
from generator.model.variant import Variant
from generator.wording.question import opening
from problemsmith.exports.markup import LmsHtml
from problemsmith.exports.tasks import LmsBox, LmsField, Task
from problemsmith.exports.wording import variant_label, worded_line


def whole_question(
    code: str,
    variant: Variant,
    tasks: Sequence[Task],
    backend: LmsHtml,
    control: Callable[[LmsField], str],
) -> str:
    """`control` gives the markup of each field, and is called in their order."""

    def boxed(box: LmsBox) -> str:
        unit = backend.escape(box.key.unit.shown)
        return f"{backend.maths(f'{box.symbol} =')} {control(box)} {unit}".strip()

    pieces = [backend.blocks(opening(variant))]
    if any(task.boxes for task in tasks):
        pieces.append(backend.block(Paragraph(worded_line(Message("lms-how-to-answer")))))
    for task in tasks:
        pieces.append(backend.block(task.prompt))
        first = task.fields[0]
        if not isinstance(first, LmsBox):
            pieces.append(f"<div>{control(first)}</div>")
        elif first.at:
            rows = [[backend.line(box.at), boxed(box)] for box in task.boxes]
            pieces.append(backend.table(rows, Table(())))
        else:
            pieces.append(f"<p>{boxed(first)}</p>")
    # The code comes first, because a report may cut a long question short.
    return "".join([f"<p><small>{variant_label(code)}</small></p>", *pieces])
