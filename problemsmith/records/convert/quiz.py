"""To and from the stored form of an export's record."""

from problemsmith.records.convert.exam import (
    load_exam,
    load_question,
    store_exam,
    store_question,
)
from problemsmith.records.parts import StoredAsk, StoredPart
from problemsmith.records.quiz import EvaluationPoint, Item, Quiz
from problemsmith.records.schema import quiz as schema


def store_point(point: EvaluationPoint) -> schema.Spot:
    return schema.Spot(part=point.part, values=point.values)


def load_point(stored: schema.Spot) -> EvaluationPoint:
    return EvaluationPoint(part=stored.part, values=stored.values)


def store_item(item: Item) -> schema.Item[StoredPart]:
    return schema.Item(
        code=item.code,
        question=store_question(item.question),
        spots=tuple(map(store_point, item.points)),
    )


def load_item(stored: schema.Item[StoredPart]) -> Item:
    return Item(
        code=stored.code,
        question=load_question(stored.question),
        points=tuple(map(load_point, stored.spots)),
    )


def store_quiz(quiz: Quiz) -> schema.Quiz[StoredAsk, StoredPart]:
    return schema.Quiz(
        kind="export",
        exam=store_exam(quiz.exam),
        pools=tuple(tuple(map(store_item, each)) for each in quiz.pools),
    )


def load_quiz(stored: schema.Quiz[StoredAsk, StoredPart]) -> Quiz:
    return Quiz(
        exam=load_exam(stored.exam),
        pools=tuple(tuple(map(load_item, each)) for each in stored.pools),
    )
