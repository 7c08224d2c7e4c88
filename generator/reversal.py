"""Turns a problem round: a given becomes the unknown, and one former answer joins the data."""

from msgspec.structs import replace

from generator.kinds.number import NumberAsk, default_prompt
from generator.language.locale import ENGLISH
from generator.language.message import Message
from generator.model.plan import Plan, leading_to
from generator.model.quantities import Given
from generator.model.template import Template
from generator.model.weights import shared_out

FIGURES = 4
"""The new given has one more figure than students keep, so that its rounding costs them nothing."""


def candidates(template: Template) -> list[str]:
    """The givens worth trying. A count, a fixed value or a looked-up one makes a poor unknown.

    A chart that is to be read is drawn to scale from the givens, so it could show any of them.
    """
    if any(figure.read and figure.place != "solution" for figure in template.figures):
        return []
    varied = {draw.name for draw in template.draws if len(set(draw.values)) > 1 and not draw.group}
    return [
        given.name
        for given in template.given
        if (given.figures or given.name in varied) and not template.quantities[given.name].whole
    ]


def reversed_template(template: Template, find: str, name: str) -> Template:
    """`find` takes the marks of the answer `name`, and of the parts that no longer suit."""
    answer = next(a for a in template.asks if isinstance(a, NumberAsk) and a.name == name)
    old = next(given for given in template.given if given.name == find)
    printed = {name, *(each.name for each in template.given), *template.constant_data} - {find}
    kept = tuple(ask for ask in template.asks if ask.suits_reversal(printed))
    marks = sum(ask.marks for ask in template.asks if ask not in kept)
    prompt = default_prompt(template.quantities[find])
    meaning = template.quantities[name].meaning
    sentence = ENGLISH.text(Message("former-answer", meaning=meaning, value=f"{{{{ {name} }}}}"))
    return replace(
        template,
        statement=f"{template.statement}\n\n{sentence}",
        given=(
            *(g for g in template.given if g is not old),
            Given(answer.name, answer.unit, FIGURES),
        ),
        asks=(NumberAsk(find, prompt, marks, old.unit), *kept),
    )


def marked_by_work(template: Template, plan: Plan) -> Template:
    """The same total, shared by the laws that each part adds, since reversing moves the work."""
    used: set[int] = set()
    work = []
    for ask in template.asks:
        laws = {law for step in leading_to(ask.needs, plan.steps) for law in step.laws}
        work.append(1 + len(laws - used))
        used |= laws
    marks = shared_out(work, sum(ask.marks for ask in template.asks))
    asks = (replace(ask, marks=float(own)) for ask, own in zip(template.asks, marks, strict=True))
    return replace(template, asks=tuple(asks))
