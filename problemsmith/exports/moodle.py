"""Moodle XML: a category for each problem, and a cloze question for each variant."""

import base64
from itertools import groupby

from generator.wording.question import marks_text
from problemsmith.exports import cloze
from problemsmith.exports.job import Job
from problemsmith.exports.markup import LmsHtml, xml_file
from problemsmith.exports.tasks import LmsField, LmsMenu, tasks, worked_solution
from problemsmith.exports.whole_question import whole_question
from problemsmith.records.quiz import Item

_MAX_NAME = 200


def write(job: Job) -> bytes:
    exam = job.quiz.exam
    categories = []
    for number, spec in zip(job.numbers, exam.question_specs, strict=True):
        parent = (
            f"Question {number:0{len(str(len(exam.question_specs)))}} ({marks_text(spec.marks)})"
        )
        for problem, items in groupby(job.items(number), lambda item: item.question.problem):
            template = exam.problems[problem].template
            path = "/".join(map(_category, (exam.cover.title, parent, template.id)))
            questions = [_question(job, number, item) for item in items]
            categories.append({"path": path, "questions": questions})
    if exam.cover.instructions:
        job.warn_unsupported(
            "a question bank has no place for the instructions; put them in the quiz."
        )
    job.steps += [
        "Import it into the course's question bank as Moodle XML. In Moodle 5, first make a bank "
        "under More, Question banks.",
        "To a quiz, add one random question from each 'Question' category, with its "
        "subcategories, and give it the marks in the category's name.",
    ]
    return xml_file("moodle", categories=categories)


def _category(name: str) -> str:
    """A slash is written twice, and one at either end would join the separator."""
    return name[:_MAX_NAME].strip("/ ").replace("/", "//") or "Quiz"


def _question(job: Job, number: int, item: Item) -> dict[str, object]:
    variant, parts = job.quiz.variant(item), tasks(job, number, item)
    for task in parts:
        if any(isinstance(field, LmsMenu) and field.multiple for field in task.fields):
            job.warn_unsupported(
                "Moodle gives part marks for some of the right options alone.", task.label
            )
    shares = [task.part.marks / len(task.fields) for task in parts for _ in task.fields]
    whole = cloze.weights(shares)
    if whole != shares:
        what = "a cloze takes whole weights, so a review shows each part's marks scaled up."
        job.warn_unsupported(what, number)
    weights = iter(whole)
    asking, solving = _Moodle(), _Moodle()

    def control(field: LmsField) -> str:
        return cloze.field(field, next(weights), asking)

    return {
        "name": f"{variant.template.title[:_MAX_NAME]} {item.code}",
        "text": whole_question(item.code, variant, parts, asking, control),
        "files": asking.files(),
        "solution": solving.blocks(worked_solution(variant, parts)),
        "solution_files": solving.files(),
    }


class _Moodle(LmsHtml):
    image_folder = "@@PLUGINFILE@@/"
    image_kind = "svg"

    def files(self) -> dict[str, str]:
        return {name: base64.b64encode(data).decode() for name, data in self.images.items()}
