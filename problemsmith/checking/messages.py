"""Words and renders everything that a problem can say, so that none of it fails in an exam."""

from collections.abc import Callable, Iterator
from functools import partial

from generator.errors import InputError, TemplateError
from generator.language.message import Prose
from generator.markup.blocks import Block, Paragraph
from generator.model.fields import Menu
from generator.model.parts import Part
from generator.model.variant import Variant
from generator.render.html import Html
from generator.render.latex import Latex
from generator.render.text import PlainText
from generator.render.typst import Typst
from generator.wording.hints import hints
from generator.wording.question import question
from generator.wording.solution import solution

_MEND = "Simplify its text, its maths or its placeholders."


def message_faults(variant: Variant) -> Iterator[TemplateError]:
    for subject, name, word in _messages(variant):
        try:
            blocks = word()
            for backend in (PlainText(), Html(), Latex(), Typst()):
                backend.blocks(blocks)
        except TemplateError as error:
            yield error
        except InputError as error:
            cause = f"{name} cannot be printed: {error.cause}"
            yield TemplateError(subject, cause, error.mend or _MEND)
        except Exception as error:
            yield TemplateError(subject, f"{name} cannot be printed: {error!r}", _MEND)


def _messages(variant: Variant) -> Iterator[tuple[str, str, Callable[[], list[Block]]]]:
    """Where each stands in the file, what to call it, and the function that words it."""
    template, notation = variant.template, variant.notation()

    def sentence(text: str) -> list[Block]:
        return [Paragraph(notation.line(Prose(text)))]

    def all_hints(part: Part) -> list[Block]:
        return [block for hint in hints(variant, part) for block in hint]

    yield "statement", "the question", partial(question, variant)
    yield "laws", "the solution", partial(solution, variant)
    for index, law in enumerate(template.laws):
        yield f"laws:{index}", "what this law says", partial(sentence, law.says)
        for mistake in law.mistakes:
            name = f"the feedback for '{mistake.name}'"
            yield f"laws:{index}", name, partial(sentence, mistake.feedback)
    for index, condition in enumerate(template.conditions):
        if condition.because:
            yield f"require:{index}", "its 'because'", partial(sentence, condition.because)
    for part in variant.parts:
        subject = f"ask:{part.name}"
        yield subject, f"a hint for {part.name}", partial(all_hints, part)
        if isinstance(part.field, Menu):
            for feedback in filter(None, (option.feedback for option in part.field.options)):
                yield subject, f"the feedback '{feedback}'", partial(sentence, feedback)
