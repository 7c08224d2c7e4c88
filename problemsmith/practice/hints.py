"""A part's solution, cut into steps that stop short of the answer."""

from collections.abc import Iterator

from generator.expr.latex import Printer
from generator.markup.blocks import Block, Paragraph, Working
from generator.markup.inline import Maths, Text
from generator.model.plan import Step, leading_to
from generator.model.variant import FormulaPart, Part, TablePart, Variant, YesNoPart
from generator.notation import Notation
from generator.wording.question import rests_on
from generator.wording.working import Narrator


def hints(variant: Variant, part: Part) -> list[list[Block]]:
    """Each step is worked in full, but one that ends in an answer gives only its laws."""
    notation = Notation(variant)
    narrator = Narrator(variant, notation)

    def laws(step: Step, printer: Printer) -> list[Block]:
        return list(_laws(step, variant, notation, printer))

    if isinstance(part, FormulaPart):
        derivation = variant.plan.derivations[part.name]
        *before, (last, _) = zip(derivation.steps, derivation.results, strict=True)
        return [*(narrator.lettered(*each) for each in before), laws(last, notation.letters)]
    steps, goals = variant.plan.steps, rests_on(part)
    earlier = variant.parts[: variant.parts.index(part)]
    done = {s.unknown for s in leading_to([n for p in earlier for n in rests_on(p)], steps)}
    own = () if isinstance(part, YesNoPart) else goals
    found = [
        laws(step, notation.symbols)
        if notation.is_asked(step.unknown) or (isinstance(part, TablePart) and step.unknown in own)
        else narrator.numeric(step)
        for step in leading_to(goals, steps)
        if step.unknown not in done or step.unknown in own
    ]
    if isinstance(part, YesNoPart):
        test = Maths(notation.symbols.relation(part.test))
        found.append([Paragraph((Text("The answer is yes if "), test, Text(".")))])
    return found


def _laws(step: Step, variant: Variant, notation: Notation, printer: Printer) -> Iterator[Block]:
    for index in step.laws:
        law = variant.template.laws[index]
        yield Paragraph(notation.general(law.says), leads=True)
        yield Working((printer.relation(law.equation),))
