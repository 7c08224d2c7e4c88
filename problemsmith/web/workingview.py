"""Working as a page shows it: the boxes for an assignment's steps, and practice's step check."""

from dataclasses import dataclass

from markupsafe import Markup

from generator.language.message import Message
from generator.markup.inline import Line
from generator.model.notation import VariantNotation
from generator.model.parts import Part
from generator.model.variant import Variant
from generator.render.html import Html
from generator.wording.fields import box_label
from generator.wording.step_boxes import step_title
from grader.verdict import StepResult, Verdict
from problemsmith.practice.step_checks import Checkable, StepChecker
from problemsmith.records.attempts import Attempts, Round

_HTML = Html()


@dataclass
class StepView:
    title: Markup
    symbol: Markup
    unit: str
    value: str
    result: StepResult | None
    """From the part's latest attempt, if this box was filled in."""


def step_views(
    variant: Variant, part: Part, attempts: Attempts, notation: VariantNotation
) -> list[StepView]:
    """`attempts` are those at this part."""

    def markup(line: Line) -> Markup:
        return Markup(_HTML.line(line))

    latest = attempts[-1].result.working if attempts else ()
    results = {each.quantity: each for each in latest if each.verdict is not Verdict.BLANK}
    views = []
    for number, step in enumerate(variant.drawn.steps_of(part), 1):
        result = results.get(step.name)
        title, symbol = step_title(number, step, notation), box_label(step.box, notation)
        typed = result.typed if result else ""
        views.append(StepView(markup(title), markup(symbol), step.box.printed_unit, typed, result))
    return views


@dataclass(frozen=True)
class StepEntry:
    """What was posted to the step check."""

    quantity: str = ""
    text: str = ""
    fault: str = ""
    """Why it was not checked, if it was not."""


@dataclass(frozen=True)
class StepCheckView:
    quantities: list[Checkable]
    results: list[tuple[Checkable, StepResult]]
    summary: Message | None
    entry: StepEntry


def step_check_view(variant: Variant, state: Round, entry: StepEntry | None) -> StepCheckView:
    checker = StepChecker(variant)
    results = checker.results(state) if state.steps else []
    return StepCheckView(
        list(checker.quantities.values()),
        [(checker.quantities[each.quantity], each) for each in results],
        checker.summary(results) if results else None,
        entry or StepEntry(state.steps[-1][0] if state.steps else ""),
    )
