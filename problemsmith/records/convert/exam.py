"""To and from the stored form of an exam and its papers."""

from grader.context import Rules
from problemsmith.records.convert.variant import (
    load_drawn,
    load_planned,
    store_drawn,
    store_planned,
)
from problemsmith.records.exam import Cover, Exam, Paper, Question, QuestionSpec, Record
from problemsmith.records.parts import StoredAsk, StoredPart
from problemsmith.records.schema import exam as schema


def store_cover(cover: Cover) -> schema.Cover:
    return schema.Cover(
        title=cover.title,
        course=cover.course,
        date=cover.date,
        duration=cover.duration,
        instructions=cover.instructions,
        paper=cover.paper,
    )


def load_cover(stored: schema.Cover) -> Cover:
    return Cover(
        title=stored.title,
        course=stored.course,
        date=stored.date,
        duration=stored.duration,
        instructions=stored.instructions,
        paper=stored.paper,
    )


def store_rules(rules: Rules) -> schema.Rules:
    return schema.Rules(
        decimal=rules.decimal, follow_through=rules.follow_through, direct_only=rules.direct_only
    )


def load_rules(stored: schema.Rules) -> Rules:
    return Rules(
        decimal=stored.decimal, follow_through=stored.follow_through, direct_only=stored.direct_only
    )


def store_question_spec(spec: QuestionSpec) -> schema.Slot:
    return schema.Slot(
        problems=spec.problems, marks=spec.marks, space=spec.space, working=spec.working or None
    )


def load_question_spec(stored: schema.Slot) -> QuestionSpec:
    return QuestionSpec(
        problems=stored.problems,
        marks=stored.marks,
        space=stored.space,
        working=stored.working or 0,
    )


def store_exam(exam: Exam) -> schema.Exam[StoredAsk]:
    return schema.Exam(
        cover=store_cover(exam.cover),
        seed=exam.seed,
        rules=store_rules(exam.rules),
        slots=tuple(map(store_question_spec, exam.question_specs)),
        problems=tuple(map(store_planned, exam.problems)),
    )


def load_exam(stored: schema.Exam[StoredAsk]) -> Exam:
    return Exam(
        cover=load_cover(stored.cover),
        seed=stored.seed,
        rules=load_rules(stored.rules),
        question_specs=tuple(map(load_question_spec, stored.slots)),
        problems=tuple(map(load_planned, stored.problems)),
    )


def store_question(question: Question) -> schema.Question[StoredPart]:
    return schema.Question(problem=question.problem, drawn=store_drawn(question.drawn))


def load_question(stored: schema.Question[StoredPart]) -> Question:
    return Question(problem=stored.problem, drawn=load_drawn(stored.drawn))


def store_paper(paper: Paper) -> schema.Paper[StoredPart]:
    return schema.Paper(
        student=paper.student,
        name=paper.name,
        code=paper.code,
        questions=tuple(map(store_question, paper.questions)),
        seat=paper.seat,
        email=paper.email,
        aliases=paper.aliases,
    )


def load_paper(stored: schema.Paper[StoredPart]) -> Paper:
    return Paper(
        student=stored.student,
        name=stored.name,
        code=stored.code,
        questions=tuple(map(load_question, stored.questions)),
        seat=stored.seat,
        email=stored.email,
        aliases=stored.aliases,
    )


def store_record(record: Record) -> schema.Record[StoredAsk, StoredPart]:
    return schema.Record(
        exam=store_exam(record.exam), papers=tuple(map(store_paper, record.papers))
    )


def load_record(stored: schema.Record[StoredAsk, StoredPart]) -> Record:
    return Record(exam=load_exam(stored.exam), papers=tuple(map(load_paper, stored.papers)))
