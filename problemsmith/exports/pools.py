"""Draws the variants of each question, for an LMS to choose among."""

from collections.abc import Callable, Iterator

from msgspec.structs import replace

from generator import seeded
from generator.errors import InputError
from generator.model.fields import FormulaBox, Menu, NumberBox
from generator.model.variant import Drawn, Variant
from grader.passable import require_passable
from problemsmith.exam.assigning_variants import draw_question
from problemsmith.exam.issuing import variant_code
from problemsmith.exam.picks import pick
from problemsmith.exports.formulas import choose_point
from problemsmith.exports.job import Job
from problemsmith.records import fingerprints, formats
from problemsmith.records.exam import Exam, Question, label
from problemsmith.records.quiz import Item, Quiz

MAX_ITEMS = 20_000
_TRIES = 20


def problems_by_question(exam: Exam) -> list[list[int]]:
    """Each question's problems, such that no pick shares one with another question.

    An LMS draws each question by itself, so only this keeps a problem from coming up twice.
    """
    ids = [planned.template.id for planned in exam.problems]
    assigned = [[problem] for problem in pick(exam, "")]
    for name in sorted({*ids} - {ids[problems[0]] for problems in assigned}):
        candidates = [
            (len(assigned[number]), number, problem)
            for number, spec in enumerate(exam.question_specs)
            for problem in spec.problems
            if ids[problem] == name
        ]
        _, number, problem = min(candidates)
        assigned[number].append(problem)
    return [sorted(problems) for problems in assigned]


def count_items(exam: Exam, variants: int) -> int:
    count = variants * sum(map(len, problems_by_question(exam)))
    if count > MAX_ITEMS:
        raise InputError(
            f"that makes {count} variants in all, and an export holds {MAX_ITEMS} at most",
            "Ask for fewer --variants, or narrow the picks.",
        )
    return count


def draw_quiz(exam: Exam, variants: int, progress: Callable[[str], None] = lambda _: None) -> Quiz:
    # Codes are hashed from JSON, in which 1 and 1.0 differ. Reading it back settles each type.
    exam = formats.EXAM.decode(formats.EXAM.encode(exam))
    codes: set[str] = set()
    pools = []
    for number, problems in enumerate(problems_by_question(exam)):
        pool = []
        for problem in problems:
            planned = exam.problems[problem]
            # With the content in the code, a stale record cannot be taken for a newer export's.
            content = seeded.integer(fingerprints.of_template(planned.template))
            for question in _distinct(exam, number, problem, variants):
                progress(planned.template.id)
                variant = Variant(planned, question.drawn)
                require_passable(variant)
                points = tuple(
                    choose_point(variant, part.name, part.field)
                    for part in variant.parts
                    if isinstance(part.field, FormulaBox)
                )
                code = variant_code(content, fingerprints.of_variant(question.drawn, points))
                while code in codes:
                    code = variant_code(code)
                codes.add(code)
                pool.append(Item(code, _with_units_given(question), points))
        pools.append(tuple(pool))
    return Quiz(exam, tuple(pools))


def _distinct(exam: Exam, number: int, problem: int, count: int) -> Iterator[Question]:
    """Variants whose data differ. They repeat only once the problem seems to have no others."""
    seen: set[tuple[object, ...]] = set()
    name, tries = exam.problems[problem].template.id, _TRIES
    for index in range(count):
        for attempt in range(tries):
            seed = f"{exam.seed}/export/{number + 1}/{name}/{index}/{attempt}"
            question = draw_question(exam, number, problem, seed)
            if _data(question.drawn) not in seen:
                break
        else:
            tries = 1
        seen.add(_data(question.drawn))
        yield question


def _data(drawn: Drawn) -> tuple[object, ...]:
    """What sets a variant apart: its givens, or if it has none, the order of its options."""
    menus = (part.field for part in drawn.parts if isinstance(part.field, Menu))
    return tuple(drawn.given.items() or menus)


def _with_units_given(question: Question) -> Question:
    """The LMS's box takes a bare number, so re-marking must not ask for a unit either."""
    parts = tuple(
        replace(part, field=part.field.with_numbers(_without_unit_penalty))
        for part in question.drawn.parts
    )
    return replace(question, drawn=replace(question.drawn, parts=parts))


def _without_unit_penalty(box: NumberBox) -> NumberBox:
    return replace(box, marking=replace(box.marking, unit_penalty=None))


def report_changes(job: Job) -> None:
    """Warns of the changes that an exam undergoes in every export format."""
    exam = job.quiz.exam
    if exam.rules.decimal == ",":
        job.warn_unsupported("the LMS reads numbers by its own language setting, not by 'decimal'.")
    for number, (spec, pool) in enumerate(zip(exam.question_specs, job.quiz.pools, strict=True), 1):
        if spec.working:
            job.warn_unsupported(
                "the LMS cannot give marks for working, so the boxes for steps are left out.",
                number,
            )
        problems = dict.fromkeys(item.question.problem for item in pool)
        if len(problems) < len(spec.problems):
            job.warn_unsupported(
                "each draws on only some of its pick, so that nobody meets a problem twice.", number
            )
        for problem in problems:
            template = exam.problems[problem].template
            drawn = [item.question.drawn for item in pool if item.question.problem == problem]
            if template.given and (count := len({*map(_data, drawn)})) < len(drawn):
                job.warn_unsupported(
                    f"{template.id} gave only {count} set(s) of data, so some recur.", number
                )
            for warning in (warning for each in drawn for warning in each.warnings):
                job.warn_unsupported(warning, number)
            for index, ask in enumerate(template.asks):
                if ask.number and ask.number.marking.unit_penalty is not None:
                    what = "a unit cannot be required, so it is printed beside the box."
                    job.warn_unsupported(what, label(number, index))
