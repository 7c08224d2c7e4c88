"""A formula, whose key the algebra derives from the laws."""

from typing import ClassVar

from generator.language.locale import ENGLISH
from generator.language.message import Message, all_of
from generator.load.context import Context
from generator.markup.blocks import Block
from generator.markup.inline import Maths
from generator.model.fields import FormulaBox
from generator.model.notation import VariantNotation
from generator.model.parts import Ask, Key, Part, Solved
from generator.model.plan import FormulaGoal
from generator.source.entry import Entry
from generator.wording.solution import answer_paragraph


class FormulaPart(Part, frozen=True):
    kind: ClassVar[str] = "formula"
    description: ClassVar[str] = "formula"

    field: FormulaBox

    def conclusion(self, notation: VariantNotation) -> list[Block]:
        box = self.field
        answer = f"{notation.symbol(box.quantity)} = {notation.letters.print(box.value.tree)}"
        return [answer_paragraph(Maths(answer), notation)]


class FormulaAsk(Ask, frozen=True):
    of: str
    variables: tuple[str, ...]

    @property
    def formula(self) -> FormulaGoal:
        return FormulaGoal(self.of, self.variables)

    def key(self, solved: Solved) -> Key:
        box = FormulaBox(self.of, self.variables, solved.plan.derivations[self.name].results[-1])
        return Key(lambda _: FormulaPart(self.name, self.prompt, self.marks, box))


def read(name: str, entry: Entry, context: Context) -> FormulaAsk:
    fields = entry.fields(("in_terms_of",), ("of", "marks", "prompt"))
    quantity = context.quantity(fields.text("of", name), entry)
    variables = [context.quantity(each.text(), each) for each in fields.listed("in_terms_of")]
    if variables:
        symbols = all_of(f"${each.symbol}$" for each in variables)
        default = Message("prompt-express", meaning=quantity.meaning, symbols=symbols)
    else:
        default = Message("prompt-exact-expression", meaning=quantity.meaning)
    prompt, marks = context.prompt_and_marks(fields, ENGLISH.text(default))
    return FormulaAsk(name, prompt, marks, quantity.name, tuple(each.name for each in variables))
