"""Single and multiple choice. The marks need exactly the right options."""

from generator.draw.variant import LETTERS, ChoicePart
from generator.errors import listing
from generator.render.text import PlainText
from grader.reading.picks import read_picks
from grader.sitting import Sitting
from grader.verdict import PartResult, Verdict, sentences


def mark(part: ChoicePart, typed: str, sitting: Sitting) -> PartResult:
    texts = [PlainText().line(sitting.notation.phrase(option.text)) for option in part.options]
    picks = sorted(read_picks(typed, texts, part.multiple))
    letters = "".join(LETTERS[pick] for pick in picks)
    echo = f"Read as {listing(letters)}."
    if letters == part.letters:
        return PartResult(Verdict.CORRECT, part.marks, part.marks, f"{echo} Correct.")
    notes = (sitting.plain(part.options[pick].feedback) for pick in picks)
    return PartResult(Verdict.INCORRECT, 0, part.marks, sentences(echo, "Not correct.", *notes))
