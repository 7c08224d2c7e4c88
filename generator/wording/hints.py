"""A part's solution, cut into steps that stop short of the answer."""

from generator.expr.latex import Printer
from generator.language.locale import ENGLISH, Locale
from generator.markup.blocks import Block, Paragraph, Working
from generator.model.parts import Part
from generator.model.plan import Step, leading_to
from generator.model.variant import Variant
from generator.wording.draft import filled
from generator.wording.working import StepDrafter


def hints(variant: Variant, part: Part, locale: Locale = ENGLISH) -> list[list[Block]]:
    """Each step is worked in full, but one that ends in an answer gives only its laws."""
    notation, plan = variant.notation(locale), variant.plan
    drafter = StepDrafter(variant.planned, notation)

    def laws_only(step: Step, printer: Printer) -> list[Block]:
        blocks: list[Block] = []
        for law in (variant.template.laws[index] for index in step.laws):
            blocks.append(Paragraph(notation.general(law.says), leads=True))
            blocks.append(Working((printer.relation(law.equation),)))
        return blocks

    earlier = variant.parts[: variant.parts.index(part)]
    done = leading_to([name for each in earlier for name in each.needs], plan.steps)
    answers = {box.quantity for box in part.field.numbers}
    found = []
    for step in leading_to(part.needs, plan.steps):
        if step in done and step.unknown not in answers:
            continue
        if step.unknown in answers or notation.is_asked(step.unknown):
            found.append(laws_only(step, notation.symbols))
        else:
            found.append(filled(drafter.in_numbers(step), notation))
    if derivation := plan.derivations.get(part.name):
        *before, (last, _) = zip(derivation.steps, derivation.results, strict=True)
        found += [drafter.in_letters(step, result) for step, result in before]
        found.append(laws_only(last, notation.letters))
    if last_hint := part.last_hint(notation):
        found.append(last_hint)
    return found
