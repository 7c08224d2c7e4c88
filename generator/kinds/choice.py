"""Single and multiple choice among an author's own options."""

from collections.abc import Collection
from typing import ClassVar

from generator import seeded
from generator.language.message import all_of
from generator.load.context import Context
from generator.markup.blocks import Block, Paragraph
from generator.model.fields import MAX_OPTIONS, Menu, Option
from generator.model.notation import VariantNotation
from generator.model.parts import Ask, Key, Part, Seed, Solved
from generator.source.entry import Entry, Fields
from generator.wording.solution import answer_paragraph


class ChoicePart(Part, frozen=True):
    kind: ClassVar[str] = "choice"
    description: ClassVar[str] = "multiple choice"
    working_space: ClassVar[float] = 0

    field: Menu
    explanation: str

    def conclusion(self, notation: VariantNotation) -> list[Block]:
        menu = self.field
        answer: object = all_of(menu.right_names)
        if not menu.multiple:
            [letter] = menu.right_names
            answer = (letter, ". ", notation.option_lines(menu)[menu.names.index(letter)])
        explanation = Paragraph(notation.phrase(self.explanation), leads=True)
        return [explanation, answer_paragraph(answer, notation)]


class ChoiceAsk(Ask, frozen=True):
    options: tuple[Option, ...]
    explanation: str
    multiple: bool = False

    @property
    def texts(self) -> list[str]:
        return [self.prompt, self.explanation, *(f"{o.label} {o.feedback}" for o in self.options)]

    def suits_reversal(self, printed: Collection[str]) -> bool:
        return True

    def key(self, solved: Solved) -> Key:
        return Key(self._shuffled)

    def _shuffled(self, seed: Seed) -> Part:
        menu = Menu(tuple(seeded.shuffled(self.options, *seed)), self.multiple)
        return ChoicePart(self.name, self.prompt, self.marks, menu, self.explanation)


def read(name: str, entry: Entry, context: Context) -> ChoiceAsk:
    fields = entry.fields(("prompt", "right", "wrong", "explanation"), ("marks", "multiple"))
    right = [Option(context.phrase(item), right=True) for item in fields.listed("right")]
    wrong = [_wrong_option(item, context) for item in fields.listed("wrong")]
    options = (*right, *wrong)
    all_differ = len({option.label for option in options}) == len(options)
    if not (right and wrong and all_differ and len(options) <= MAX_OPTIONS):
        raise entry.fault(
            "the options do not make a choice",
            f"Give at least one right and one wrong, all different, and {MAX_OPTIONS} at most.",
        )
    multiple = fields.read("multiple", Entry.flag, len(right) > 1)
    if len(right) > 1 and not multiple:
        raise entry.fault("several options are right", "Remove 'multiple: no'.")
    explanation = context.phrase(fields["explanation"])
    return ChoiceAsk(name, *context.prompt_and_marks(fields), options, explanation, multiple)


def _wrong_option(entry: Entry, context: Context) -> Option:
    fields = entry.fields(("text", "feedback")) if entry.is_mapping else Fields(text=entry)
    feedback = fields.read("feedback", context.phrase, "")
    return Option(context.phrase(fields["text"]), feedback=feedback)
