"""A variant's statement and parts."""

from collections.abc import Iterable
from functools import lru_cache
from string import ascii_lowercase

from generator.figures.pictures import pictures
from generator.frozen import remembered
from generator.language.locale import ENGLISH, Locale
from generator.language.message import Message, all_of
from generator.markup import prose
from generator.markup.blocks import Block, Group, Paragraph, Prompt, Space
from generator.markup.inline import Line, Maths, Text
from generator.markup.sentences import worded
from generator.model.notation import VariantNotation
from generator.model.parts import Part
from generator.model.plan import Plan, leading_to
from generator.model.quantities import Constant
from generator.model.template import Template
from generator.model.variant import Variant
from generator.wording.fields import answer_area, instruction
from generator.wording.step_boxes import named_as_the_answer, step_boxes, working_rule

# The room that a paper leaves for working, in millimetres.
_SPACE_FOR_A_PART = 14
_SPACE_FOR_A_STEP = 10
_SPACE_FOR_A_BOX = 14
_MOST_SPACE = 130


def letter(index: int) -> str:
    """a, b, ..., z, aa, ab, ..."""
    return (letter(index // 26 - 1) if index >= 26 else "") + ascii_lowercase[index % 26]


@lru_cache(maxsize=256)
def marks_text(marks: float, locale: Locale = ENGLISH) -> str:
    return locale.text(Message("marks", count=marks))


def statement(variant: Variant, locale: Locale = ENGLISH) -> list[Block]:
    """Its prose, and then its figures."""
    notation = variant.notation(locale)
    text = prose.blocks(variant.template.statement, notation, locale)
    return [*text, *pictures(variant, solved=False, locale=locale)]


def opening(variant: Variant, locale: Locale = ENGLISH, constants: bool = True) -> list[Block]:
    """All that comes before the first part: the statement, and then any constants."""
    blocks = statement(variant, locale)
    if constants and (line := _own_constants(variant.template, locale)):
        blocks.append(Paragraph(line))
    return blocks


def question(
    variant: Variant, locale: Locale = ENGLISH, space: float = 0, constants: bool = True
) -> list[Block]:
    """As a paper prints it. `space` scales the room for working, which grows with the steps."""
    notation = variant.notation(locale)
    # A statement stays on the page of its first part.
    blocks: list[Block] = [
        Paragraph(block.line, leads=True) if isinstance(block, Paragraph) else block
        for block in opening(variant, locale, constants)
    ]
    if rule := working_rule(variant):
        blocks.append(Paragraph((Text(locale.text(rule), "emphasis"),), leads=True))
    done: set[str] = set()
    for index, part in enumerate(variant.parts):
        steps = _steps_for(part, variant.plan) - done
        done |= steps
        room = min(_MOST_SPACE, round(space * (_SPACE_FOR_A_PART + _SPACE_FOR_A_STEP * len(steps))))
        area = answer_area(part.field, notation)
        if boxes := step_boxes(variant, part, notation):
            # The group must still fit on a page.
            room = min(room, _MOST_SPACE - _SPACE_FOR_A_BOX * len(boxes))
            area = [*boxes, *named_as_the_answer(area, locale)]
        area = [Space(int(room * part.working_space)), *area]
        blocks.append(Group((prompt(variant, index, notation), *area)))
    return blocks


def _steps_for(part: Part, plan: Plan) -> set[str]:
    if derivation := plan.derivations.get(part.name):
        return {step.unknown for step in derivation.steps}
    steps = leading_to(part.needs, plan.steps)
    return {f"{step.unknown} {law}" for step in steps for law in step.laws}


def prompt(variant: Variant, index: int, notation: VariantNotation) -> Prompt:
    part = variant.parts[index]
    label = f"({letter(index)})" if len(variant.parts) > 1 else ""
    return Prompt(label, prompt_line(part, notation), marks_text(part.marks, notation.locale))


def prompt_line(part: Part, notation: VariantNotation) -> Line:
    line, note = notation.phrase(part.prompt), instruction(part.field)
    return line + notation.line((" ", note)) if note else line


def used_constants(template: Template) -> list[Constant]:
    """Those whose values a student needs. A problem that is all in letters needs none."""
    used = {name for law in template.laws for name in law.equation.names}
    return [each for each in template.constants if each.name in used and template.given]


def constants_line(templates: Iterable[Template], locale: Locale) -> Line:
    """A sentence that gives the constants which the laws use, or nothing."""
    found: dict[tuple[str, str], Message] = {}
    for template in templates:
        for constant in used_constants(template):
            quantity = template.quantities[constant.name]
            value = locale.number(constant.value) + quantity.unit.suffix
            found[quantity.symbol, value] = Message(
                "constant-and-value",
                meaning=prose.phrase(quantity.meaning, locale=locale),
                symbol=Maths(quantity.symbol),
                value=value,
            )
    sentence = Message("take-constants", constants=all_of(found.values()))
    return worded(locale.pieces(sentence)) if found else ()


@remembered
def _own_constants(template: Template, locale: Locale) -> Line:
    return constants_line([template], locale)
