"""The boxes for a part's steps as a paper prints them, and their keys as a solution does."""

from msgspec.structs import replace

from generator.language.locale import Locale
from generator.language.message import Message
from generator.markup.blocks import AnswerBox, Block, Paragraph
from generator.markup.inline import Line, Text
from generator.markup.plain import plain_line
from generator.model.notation import VariantNotation
from generator.model.parts import Part
from generator.model.variant import Variant, WorkingStep
from generator.wording.fields import box_label

_LONGEST_BESIDE_A_BOX = 58
"""In characters. A longer title goes above its box."""


def working_rule(variant: Variant) -> Message | None:
    """What the boxes can earn, if the variant has any."""
    if not (steps := variant.drawn.working):
        return None
    share = sum(step.share for step in steps if step.leads_to == steps[0].leads_to)
    return Message("working-rule", percent=round(100 * share, 2))


def step_title(number: int, step: WorkingStep, notation: VariantNotation) -> Line:
    return notation.line(Message("step-title", number=number, meaning=meaning(step, notation)))


def meaning(step: WorkingStep, notation: VariantNotation) -> Line:
    return notation.general(notation.quantities[step.name].meaning)


def step_boxes(variant: Variant, part: Part, notation: VariantNotation) -> list[Block]:
    blocks: list[Block] = []
    for number, step in enumerate(variant.drawn.steps_of(part), 1):
        title, symbol = step_title(number, step, notation), box_label(step.box, notation)
        beside = notation.line(Message("step-meaning-and-symbol", meaning=title, symbol=symbol))
        if len(plain_line(beside)) > _LONGEST_BESIDE_A_BOX:
            blocks.append(Paragraph(title, leads=True))
            beside = symbol
        blocks.append(AnswerBox(beside, (Text(step.box.printed_unit),)))
    return blocks


def named_as_the_answer(area: list[Block], locale: Locale) -> list[Block]:
    """Under the boxes for steps, a part's own box must stand out."""
    label = Text(locale.text(Message("answer-label")), "strong")
    return [
        replace(block, before=(label, *block.before)) if isinstance(block, AnswerBox) else block
        for block in area
    ]


def step_keys(variant: Variant, part: Part, notation: VariantNotation) -> list[Block]:
    """Each is worded as a part's own answer is, but under the step's number."""
    keys: list[Block] = []
    for number, step in enumerate(variant.drawn.steps_of(part), 1):
        label = Text(notation.locale.text(Message("step-key-label", number=number)), "strong")
        for block in step.part.conclusion(notation):
            if isinstance(block, Paragraph):
                _answer_label, *key = block.line
                keys.append(Paragraph((label, *key)))
    return keys
