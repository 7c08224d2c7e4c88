"""Canvas's QTI 1.2: a question group for each part, of items that stand alone."""

from dataclasses import replace

from generator import decimals
from generator.language.message import Message
from generator.markup import prose
from generator.markup.blocks import Paragraph
from problemsmith.exam.issuing import variant_code
from problemsmith.exports import small_units
from problemsmith.exports.answer_ranges import credited_ranges, digits
from problemsmith.exports.job import Job
from problemsmith.exports.markup import LmsHtml, xml_file
from problemsmith.exports.one_part_items import OnePartItem, groups
from problemsmith.exports.tasks import LmsBox, LmsMenu, LmsOption, worked_solution
from problemsmith.exports.wording import LOCALE, worded_line
from problemsmith.exports.zipping import zipped


def write(job: Job) -> bytes:
    exam, backend = job.quiz.exam, _Canvas()
    # Canvas overwrites whatever it imported before under the same id.
    name = "quiz_" + variant_code(exam.cover.title, [i.code for p in job.quiz.pools for i in p])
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
    images = {f"images/{file}": data for file, data in backend.images.items()}
    job.steps.append("In the course's settings, choose Import Course Content, then QTI .zip file.")
    return zipped(
        {
            "imsmanifest.xml": xml_file("canvas-manifest", name=name, images=images),
            f"{name}/{name}.xml": xml_file("canvas-quiz", **about, sections=sections),
            f"{name}/assessment_meta.xml": xml_file(
                "canvas-settings", **about, description=description, marks=f"{exam.marks:.10g}"
            ),
            **images,
        }
    )


def _item(job: Job, item: OnePartItem, backend: LmsHtml) -> dict[str, object]:
    name = f"item_{item.code}_{item.task.label}"
    if isinstance(item.field, LmsBox):
        item = _in_four_decimals(job, item, item.field)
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
        options = _options(field, name, backend)
    return {
        "name": name,
        "title": LOCALE.text(Message("lms-question-and-variant", label=label, code=item.code)),
        "kind": kind,
        "text": backend.blocks(item.blocks()),
        "solution": backend.blocks(worked_solution(item.variant, [item.task])),
        "ranges": ranges,
        "options": options,
    }


def _options(menu: LmsMenu, name: str, backend: LmsHtml) -> list[dict[str, object]]:
    return [
        {
            "name": f"{name}_{letter}",
            "text": backend.paragraph(text),
            "right": option.right,
            "feedback": _feedback(option, backend),
        }
        for (letter, text), option in zip(
            menu.options_html(backend).items(), menu.options, strict=True
        )
    ]


def _feedback(option: LmsOption, backend: LmsHtml) -> str:
    return backend.paragraph(backend.escape(option.feedback)) if option.feedback else ""


def _in_four_decimals(job: Job, item: OnePartItem, box: LmsBox) -> OnePartItem:
    key = small_units.in_four_decimals(box.key)
    if key is box.key:
        return item
    job.warn_unsupported(
        "Canvas may keep only four decimals, so a small answer is asked for in a smaller unit.",
        item.task.label,
    )
    value = decimals.shortened(float(key.value))
    note = Paragraph(worded_line(Message("lms-number-to-enter", unit=key.unit.shown, value=value)))
    task = replace(item.task, fields=(replace(box, key=key),), closing=(*item.task.closing, note))
    return replace(item, task=task)


class _Canvas(LmsHtml):
    image_folder = "$IMS-CC-FILEBASE$/images/"
