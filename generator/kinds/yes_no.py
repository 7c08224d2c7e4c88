"""Yes or no, decided by a comparison of the problem's quantities."""

from itertools import pairwise
from typing import ClassVar

from generator import decimals
from generator.expr.formula import Formula, Relation
from generator.expr.latex import compared
from generator.expr.tree import PI, Sym
from generator.language.message import Message
from generator.load.context import Context
from generator.markup.blocks import Block, Paragraph
from generator.markup.inline import Maths
from generator.model.fields import Menu, Option
from generator.model.notation import VariantNotation
from generator.model.parts import Ask, Key, Part, Solved
from generator.model.quantities import Values
from generator.model.tolerance import LEAST_TOLERANCE
from generator.source.entry import Entry
from generator.wording.solution import answer_paragraph

_YES, _NO = Message("option-yes"), Message("option-no")


class YesNoPart(Part, frozen=True):
    kind: ClassVar[str] = "yes-no"
    description: ClassVar[str] = "yes or no"
    working_space: ClassVar[float] = 0.5

    field: Menu
    test: Relation

    @property
    def value(self) -> bool:
        return bool(self.field.truth)

    @property
    def needs(self) -> tuple[str, ...]:
        return self.test.names

    def conclusion(self, notation: VariantNotation) -> list[Block]:
        rule = Message("yes-if", test=Maths(notation.relation(self.test)))
        numbers = Maths(self._test_in_numbers(notation))
        if self.value:
            outcome = Message("test-is-true", numbers=numbers)
        else:
            outcome = Message("test-is-false", numbers=numbers)
        return [
            Paragraph(notation.line((rule, " ", outcome)), leads=True),
            answer_paragraph(_YES if self.value else _NO, notation),
        ]

    def last_hint(self, notation: VariantNotation) -> list[Block]:
        test = Maths(notation.symbols.relation(self.test))
        return [Paragraph(notation.line(Message("yes-if", test=test)))]

    def answer_from(self, values: Values) -> str:
        [word] = menu(self.test.holds(values)).right_names
        return word

    def _test_in_numbers(self, notation: VariantNotation) -> str:
        """Every side is given in the unit of the quantity that is being tested."""
        tested = next((s.name for s in self.test.trees if isinstance(s, Sym) and s != PI), None)

        def stated(side: Formula) -> str:
            value = side(notation.values)
            if tested is None:
                return notation.locale.latex(decimals.shortened(value))
            unit = notation.unit(tested)
            value = notation.quantities[tested].from_si(value, unit)
            return notation.amount_latex(decimals.shortened(value), unit)

        return compared([stated(side) for side in self.test.sides], self.test.signs)


class YesNoAsk(Ask, frozen=True):
    test: Relation

    @property
    def needs(self) -> tuple[str, ...]:
        return self.test.names

    @property
    def mend_if_unfair(self) -> str:
        return "Choose ranges that keep the two sides of its test apart."

    def key(self, solved: Solved) -> Key:
        truth = self.test.holds(solved.values)
        return Key(
            lambda _: YesNoPart(self.name, self.prompt, self.marks, menu(truth), self.test),
            is_fair=all(_are_apart(*sides, solved) for sides in pairwise(self.test.sides)),
            exposes=lambda _, values: self.test.holds(values) != truth,
        )


def menu(truth: bool) -> Menu:
    return Menu((Option(_YES, truth), Option(_NO, not truth)), words=("yes", "no"), truth=truth)


def _are_apart(left: Formula, right: Formula, solved: Solved) -> bool:
    """Whether two sides of a test are further apart than rounding can bring them."""
    first, second = left(solved.values), right(solved.values)
    error = solved.rounding_error(lambda values: left(values) - right(values))
    return abs(first - second) > max(error, float(LEAST_TOLERANCE) * max(abs(first), abs(second)))


def read(name: str, entry: Entry, context: Context) -> YesNoAsk:
    fields = entry.fields(("test", "prompt"), ("marks",))
    test = context.condition(fields["test"])
    if {"=", "!="} & {*test.signs}:
        raise fields["test"].fault("rounded working cannot test equality", "Use <, <=, > or >=.")
    return YesNoAsk(name, *context.prompt_and_marks(fields), test)
