"""Single and multiple choice. The marks need exactly the right options."""

from generator.errors import listing
from generator.model.variant import LETTERS, ChoicePart
from generator.render.text import PlainText
from grader.context import MarkingContext
from grader.parse.picks import read_picks
from grader.verdict import PartResult, Verdict, sentences


def mark(part: ChoicePart, typed: str, context: MarkingContext) -> PartResult:
    texts = [PlainText().line(context.notation.phrase(option.text)) for option in part.options]
    picks = sorted(read_picks(typed, texts, part.multiple))
    letters = "".join(LETTERS[pick] for pick in picks)
    echo = f"Read as {listing(letters)}."
    if letters == part.letters:
        return PartResult(Verdict.CORRECT, part.marks, part.marks, f"{echo} Correct.")
    notes = (context.plain(part.options[pick].feedback) for pick in picks)
    return PartResult(Verdict.INCORRECT, 0, part.marks, sentences(echo, "Not correct.", *notes))
