"""QTI 2.1: an item for each variant, and a test that draws one for each question."""

import re
from itertools import count

from markupsafe import Markup

from generator.language.message import Message
from generator.markup import prose
from generator.model.fields import LETTERS
from problemsmith.exports.answer_ranges import credited_ranges, digits
from problemsmith.exports.job import Job
from problemsmith.exports.markup import LmsHtml, MathMlHtml, xml_file
from problemsmith.exports.tasks import LmsBox, LmsField, tasks, worked_solution
from problemsmith.exports.whole_question import whole_question
from problemsmith.exports.wording import LOCALE
from problemsmith.exports.zipping import zipped
from problemsmith.records.quiz import Item

_IMAGE = re.compile(r'<img src="([^"]+)"')


def write(job: Job) -> bytes:
    files: dict[str, bytes] = {}
    sections, needs = [], {}
    backend = MathMlHtml()
    for number in job.numbers:
        names = []
        for item in job.items(number):
            name = f"item_{item.code}"
            files[f"{name}.xml"] = _item(job, number, item, name, backend)
            needs[name] = dict.fromkeys(_IMAGE.findall(files[f"{name}.xml"].decode()))
            names.append(name)
        sections.append(names)
    cover = job.quiz.exam.cover
    rubric = Markup(backend.blocks(prose.blocks(cover.instructions)))
    test = xml_file("qti21-test", title=cover.title, rubric=rubric, sections=sections)
    job.steps.append("Import it as a QTI 2.1 test package. For Canvas, use --to canvas instead.")
    manifest = xml_file("qti21-manifest", needs=needs)
    files |= {f"images/{file}": data for file, data in backend.images.items()}
    return zipped({"imsmanifest.xml": manifest, "test.xml": test, **files})


def _item(job: Job, number: int, item: Item, name: str, backend: LmsHtml) -> bytes:
    variant, parts = job.quiz.variant(item), tasks(job, number, item)
    fields = [(field, t.part.marks / len(t.fields)) for t in parts for field in t.fields]
    numbers = count(1)

    def control(field: LmsField) -> str:
        response = f'responseIdentifier="RESPONSE_{next(numbers)}"'
        if isinstance(field, LmsBox):
            return f'<textEntryInteraction {response} expectedLength="12"/>'
        choices = "".join(
            f'<simpleChoice identifier="{letter}">{text}</simpleChoice>'
            for letter, text in field.options_html(backend).items()
        )
        most = f'maxChoices="{0 if field.multiple else 1}"'
        return f'<choiceInteraction {response} shuffle="false" {most}>{choices}</choiceInteraction>'

    labels = [task.prompt.label for task in parts for _ in task.fields]
    return xml_file(
        "qti21-item",
        name=name,
        title=LOCALE.text(Message("lms-question-and-variant", label=number, code=item.code)),
        marks=f"{variant.marks:.10g}",
        body=Markup(whole_question(item.code, variant, parts, backend, control)),
        responses=[_response(*each, label) for each, label in zip(fields, labels, strict=True)],
        solution=Markup(backend.blocks(worked_solution(variant, parts))),
    )


def _response(field: LmsField, marks: float, label: str) -> dict[str, object]:
    """`cases` are tried in turn, and the first that holds gives the marks and the feedback."""
    cases: list[dict[str, object]]
    if isinstance(field, LmsBox):
        cases = [
            {
                "centre": digits(each.centre),
                "margin": digits(each.safe_margin),
                "marks": marks * each.credit,
                "feedback": each.feedback,
            }
            for each in (*credited_ranges(field.key), *field.mistakes())
        ]
        kind, right, notes = "float", [digits(field.key.value)], {}
    else:
        options = dict(zip(LETTERS, field.options, strict=False))
        cases = [{"marks": marks, "feedback": ""}]
        kind, right = "identifier", [letter for letter, each in options.items() if each.right]
        notes = {letter: each.feedback for letter, each in options.items() if each.feedback}
    multiple = not isinstance(field, LmsBox) and field.multiple
    return {
        "label": label,
        "type": kind,
        "multiple": multiple,
        "right": right,
        "cases": cases,
        "notes": notes,
    }
