"""The working of each step, as a textbook sets it out."""

from functools import cache, partial
from itertools import zip_longest

from generator.expr import tree
from generator.expr.formula import Formula, Relation
from generator.language.message import Message
from generator.markup.blocks import Block, Group, Paragraph, Working
from generator.markup.inline import Line, Maths, Text
from generator.model.notation import Notation
from generator.model.plan import Step
from generator.model.variant import Planned
from generator.plan.periodic import form_of
from generator.wording import rootfinding
from generator.wording.draft import Draft, Gap, kept_together
from generator.wording.lines import after_law, chain, closed_line, without_unit
from generator.wording.rejections import has_other_roots, rejected_roots

_READABLE = 36
"""A combined equation of more nodes than this is shown only with its numbers put in."""
_SPELT_OUT = {
    2: Message("two"),
    3: Message("three"),
    4: Message("four"),
    5: Message("five"),
    6: Message("six"),
    7: Message("seven"),
    8: Message("eight"),
    9: Message("nine"),
}


def _is_polar(step: Step) -> bool:
    """Whether it finds a vector's size or direction from both components, with no substitution."""
    return len(step.laws) > 1 and not (step.substitutions or step.system)


class StepDrafter:
    """Drafts a problem's steps in turn, explaining each law the first time that it is used."""

    def __init__(self, planned: Planned, notation: Notation) -> None:
        self._planned = planned
        self._laws = planned.template.laws
        self._notation = notation
        self._explained: set[int] = set()
        self._derived: set[tuple[Step, Formula]] = set()

    def in_numbers(self, step: Step) -> Draft:
        draft: Draft = [*self._introduction(step)]
        opening = self._opening(step)
        if step.system:
            draft += rootfinding.searched_together(step, self._notation)
        elif step.method in ("closed", "first"):
            draft.append(self._closed(step, opening))
        else:
            if opening:
                draft.append(Working((opening,)))
            if step.method == "polynomial":
                draft.append(partial(rootfinding.polynomial, step))
            else:
                draft += rootfinding.searched(step, self._notation)
        if has_other_roots(step):
            draft.append(partial(rejected_roots, self._planned, step))
        # Coupled laws may take more than a page.
        return draft if len(step.laws) > 1 else [kept_together(draft)]

    def in_letters(self, step: Step, result: Formula) -> list[Block]:
        """A step of a derivation. One that an earlier part has shown is left out."""
        if (step, result) in self._derived:
            return []
        self._derived.add((step, result))
        letters, law = self._notation.letters, self._law(step)
        forms = (without_unit(each.tree, step.unknown, law)[0] for each in (step.forms[0], result))
        sides, unknown = list(map(letters.print, forms)), self._notation.symbol(step.unknown)
        if letters.print(law.trees[0]) == unknown and step.unknown not in law.sides[1].names:
            pieces = chain(unknown, letters.print(law.trees[1]), *sides)
        else:
            pieces = after_law(letters.relation(law), chain(unknown, *sides))
        return [Group((*self._introduction(step), Working(tuple(pieces))))]

    def _closed(self, step: Step, opening: str) -> Gap:
        """Of several forms, each variant shows the one that gives its own root."""
        name, law, notation = step.unknown, self._law(step), self._notation

        @cache
        def line_for(form: Formula) -> Gap:
            return closed_line(name, form, law, opening, notation)

        if step.formula:
            return line_for(step.formula)
        quantity = notation.quantities[name]
        return lambda variant: line_for(form_of(step, quantity, variant.values))(variant)

    def _law(self, step: Step) -> Relation:
        return step.equation if len(step.laws) > 1 else self._laws[step.laws[0]].equation

    def _opening(self, step: Step) -> str:
        law = self._law(step)
        readable = len(step.laws) == 1 or sum(map(tree.size, law.trees)) <= _READABLE
        return self._notation.relation(law) if readable else ""

    def _introduction(self, step: Step) -> list[Block]:
        notation, title = self._notation, self._title(step.unknown)
        explained = self._explained.issuperset(step.laws)
        self._explained.update(step.laws)
        if _is_polar(step) and explained:
            return [
                Paragraph(title + notation.line(Message("follows-from-components")), leads=True)
            ]
        if len(step.laws) > 1:
            return self._coupled(step, title)
        if explained:
            return [Paragraph(title + notation.line(Message("follows-from-above")), leads=True)]
        return [Paragraph(title + notation.general(self._laws[step.laws[0]].says), leads=True)]

    def _coupled(self, step: Step, title: Line) -> list[Block]:
        notation, count = self._notation, len(step.laws)
        lead = Message("solved-together", how_many=_SPELT_OUT.get(count, count))
        blocks: list[Block] = [Paragraph(title + notation.line(lead), leads=True)]
        for index, rearranged in zip_longest(step.laws, step.substitutions):
            law = self._laws[index]
            pieces = [notation.symbols.relation(law.equation)]
            if rearranged and rearranged.trees[0] != law.equation.trees[0]:
                pieces = after_law(pieces[0], [notation.symbols.relation(rearranged)])
            blocks += [Paragraph(notation.general(law.says), leads=True), Working(tuple(pieces))]
        if step.system:
            return blocks
        closing = Message("leaves-one-unknown", symbol=Maths(notation.symbol(step.unknown)))
        if _is_polar(step):
            closing = Message("these-are-components")
        return [*blocks, Paragraph(notation.line(closing), leads=True)]

    def _title(self, name: str) -> Line:
        first, *rest = self._notation.general(self._notation.quantities[name].meaning + ". ")
        if isinstance(first, Text):
            first = Text(first.text[:1].upper() + first.text[1:])
        return tuple(Text(i.text, "strong") if isinstance(i, Text) else i for i in (first, *rest))
