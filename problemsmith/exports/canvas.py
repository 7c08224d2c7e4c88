"""Canvas's QTI 1.2: a question group for each part, of items that stand alone."""

import re

from generator.language.message import Message
from generator.markup import prose
from generator.markup.blocks import Paragraph, Working
from problemsmith.exports import small_units
from problemsmith.exports.answer_ranges import credited_ranges, digits
from problemsmith.exports.job import Job
from problemsmith.exports.markup import LmsHtml, xml_file
from problemsmith.exports.one_part_items import OnePartItem, groups, in_smaller_unit
from problemsmith.exports.tasks import LmsBox, worked_solution
from problemsmith.exports.wording import LOCALE, worded_line
from problemsmith.exports.zipping import zipped

_LONGEST_FEEDBACK = 5 * 1024
_LONGEST_QUESTION = 16 * 1024
_LONGER_LINK = 300


def write(job: Job) -> bytes:
    exam, backend = job.quiz.exam, _Canvas()
    name = job.package_name
    sections = [
        {
            "label": group.label,
            "marks": f"{group.marks:.10g}",
            "entries": [_item(job, item, backend) for item in group.items],
        }
        for group in groups(job)
    ]
    about = {"name": name, "title": exam.cover.title}
    description = backend.blocks(prose.blocks(exam.cover.instructions))
    quiz = xml_file("canvas-quiz", **about, sections=sections)
    # A shortened solution may have lost its figure.
    shown = set(re.findall(r"figure-\w+\.png", quiz.decode() + description))
    images = {f"images/{file}": data for file, data in backend.images.items() if file in shown}
    job.steps.append("In the course's settings, choose Import Course Content, then QTI .zip file.")
    return zipped(
        {
            "imsmanifest.xml": xml_file("canvas-manifest", name=name, images=images),
            f"{name}/{name}.xml": quiz,
            f"{name}/assessment_meta.xml": xml_file(
                "canvas-settings", **about, description=description, marks=f"{exam.marks:.10g}"
            ),
            **images,
        }
    )


def _item(job: Job, item: OnePartItem, backend: LmsHtml) -> dict[str, object]:
    item = in_smaller_unit(job, item, "Canvas may keep only four decimals")
    field, label = item.field, item.task.label
    ranges, options = [], []
    if isinstance(field, LmsBox):
        kind = "numerical_question"
        if item.variant.plan.mistakes:
            job.warn_unsupported(
                "Canvas takes every listed number as right, so mistakes get no feedback."
            )
        key, *others = (
            small_units.bounds(each) for each in credited_ranges(field.key) if each.credit == 1
        )
        # Canvas reads nonsense as zero, so rounding must not stretch a further range to reach it.
        ranges = [[*map(digits, ends)] for ends in (key, *(e for e in others if all(e)))]
    else:
        kind = "multiple_answers_question" if field.multiple else "multiple_choice_question"
        if field.multiple:
            job.warn_unsupported(
                "Canvas gives part marks for a choice that is partly right.", label
            )
        options = field.worded_options(backend)
    return {
        "name": f"item_{item.code}_{label}",
        "title": LOCALE.text(Message("lms-question-and-variant", label=label, code=item.code)),
        "kind": kind,
        "text": _question_text(job, item, backend),
        "solution": _solution(job, item, backend),
        "ranges": ranges,
        "options": options,
    }


def _question_text(job: Job, item: OnePartItem, backend: LmsHtml) -> str:
    text = backend.blocks(item.blocks())
    if _stored_length(text) > _LONGEST_QUESTION:
        what = "the text is over 16 KB, so Canvas will refuse to save an edit of it."
        job.warn_unsupported(what, item.task.label)
    return text


def _solution(job: Job, item: OnePartItem, backend: LmsHtml) -> str:
    """The whole solution, or else as much of its end as Canvas will save."""
    blocks = worked_solution(item.variant, [item.task])
    whole = backend.blocks(blocks)
    if _stored_length(whole) <= _LONGEST_FEEDBACK:
        return whole
    what = "Canvas saves 5 KB of feedback at most, so the start of a long solution is left out."
    job.warn_unsupported(what, item.task.label)
    note = backend.blocks([Paragraph(worded_line(Message("lms-solution-shortened")))])
    for start in range(1, len(blocks)):
        if not isinstance(blocks[start], Working):  # a step keeps the sentence that opens it
            shortened = note + backend.blocks(blocks[start:])
            if _stored_length(shortened) <= _LONGEST_FEEDBACK:
                return shortened
    return note


def _stored_length(html: str) -> int:
    """Allows for Canvas's editor, which may write a symbol as an entity and lengthens links."""
    entities = html.encode("ascii", "xmlcharrefreplace")
    return len(entities) + _LONGER_LINK * html.count("<img ")


class _Canvas(LmsHtml):
    image_folder = "$IMS-CC-FILEBASE$/images/"
