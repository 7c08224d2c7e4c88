"""Brightspace's own package: a section of its question library for each part.

Its only question that takes a number with a tolerance is Arithmetic, so the key is the formula.
"""

from generator.language.message import Message
from generator.wording.question import marks_text
from problemsmith.exports.job import Job
from problemsmith.exports.markup import LmsHtml, MathMlHtml, xml_file
from problemsmith.exports.one_part_items import (
    OnePartItem,
    groups,
    in_smaller_unit,
    key_and_tolerance,
    only_range,
)
from problemsmith.exports.tasks import LmsBox, worked_solution
from problemsmith.exports.wording import LOCALE
from problemsmith.exports.zipping import zipped

_DECIMALS = 6


def write(job: Job) -> bytes:
    # Arithmetic takes a name in braces for a variable, and LaTeX is full of those.
    exam, backend = job.quiz.exam, MathMlHtml()
    name = job.package_name
    if exam.cover.instructions:
        job.warn_unsupported(
            "a question library has no place for the instructions; put them in the quiz."
        )
    job.steps += [
        "In the course, choose Import/Export/Copy Components, then Import Components.",
        "To a quiz, add a question pool for each section of the question library. "
        "Draw one question from each:",
    ]
    sections = []
    for group in groups(job):
        entries = [_item(job, item, backend) for item in group.items]
        sections.append({"label": group.label, "marks": f"{group.marks:.10g}", "entries": entries})
        job.steps.append(f"  Question {group.label}: {marks_text(group.marks)}")
    library = xml_file("brightspace-library", name=name, title=exam.cover.title, sections=sections)
    return zipped(
        {
            "imsmanifest.xml": xml_file("brightspace-manifest", name=name),
            "questiondb.xml": library,
            **{f"images/{file}": data for file, data in backend.images.items()},
        }
    )


def _item(job: Job, item: OnePartItem, backend: LmsHtml) -> dict[str, object]:
    item = in_smaller_unit(job, item, "Brightspace rounds a key to a few decimals")
    field, label = item.field, item.task.label
    number, options = None, []
    if isinstance(field, LmsBox):
        kind, number = "Arithmetic", _number(job, item, field)
    else:
        kind = "Multi-Select" if field.multiple else "Multiple Choice"
        options = field.worded_options(backend)
    return {
        "name": f"{item.code}_{label}",
        "title": LOCALE.text(Message("lms-question-and-variant", label=label, code=item.code)),
        "kind": kind,
        "text": backend.blocks(item.blocks()),
        "solution": backend.blocks(worked_solution(item.variant, [item.task])),
        "number": number,
        "options": options,
    }


def _number(job: Job, item: OnePartItem, box: LmsBox) -> dict[str, object]:
    if item.variant.plan.mistakes:
        job.warn_unsupported("a question has one key, so mistakes get no feedback.")
    key, tolerance = key_and_tolerance(only_range(job, item, box), _DECIMALS)
    return {"key": key, "tolerance": tolerance, "decimals": _DECIMALS}
