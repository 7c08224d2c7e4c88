"""Single and multiple choice. The marks need exactly the right options."""

from generator.kinds.choice import ChoicePart
from generator.language.message import Message, Prose, all_of
from grader.context import MarkingContext
from grader.kinds.marker import Marker, Parsed
from grader.parse.picks import read_picks
from grader.verdict import CORRECT, NOT_CORRECT, Mark, Verdict


def parse(part: ChoicePart, typed: str, context: MarkingContext) -> Parsed[list[int]]:
    picks = read_picks(typed, part.field, context.variant, context.notation)
    letters = all_of(part.field.names[pick] for pick in picks)
    return Parsed(picks, Message("read-as", answer=letters))


def mark(part: ChoicePart, parsed: Parsed[list[int]], context: MarkingContext) -> tuple[Mark, None]:
    menu, picks = part.field, parsed.value
    if [menu.names[pick] for pick in picks] == menu.right_names:
        return Mark(Verdict.CORRECT, part.marks, (parsed.echo, CORRECT)), None
    notes = [Prose(note) for pick in picks if (note := menu.options[pick].feedback)]
    return Mark(Verdict.INCORRECT, 0, (parsed.echo, NOT_CORRECT, *notes)), None


MARKER = Marker(ChoicePart, parse, mark)
