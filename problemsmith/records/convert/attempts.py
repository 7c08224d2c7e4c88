"""To and from the stored form of attempts, rounds of practice and reviews."""

from msgspec import UNSET

from grader.verdict import PartResult, StepResult, Verdict
from problemsmith.records.attempts import Attempt, Recall, Review, Round, Work
from problemsmith.records.schema import attempts as schema

_VERDICTS: dict[schema.Verdict, Verdict] = {
    "correct": Verdict.CORRECT,
    "follow-through": Verdict.FOLLOW_THROUGH,
    "incorrect": Verdict.INCORRECT,
    "unreadable": Verdict.UNREADABLE,
    "blank": Verdict.BLANK,
}
_VERDICT_NAMES = {verdict: name for name, verdict in _VERDICTS.items()}
_RECALLS: dict[schema.Recall, Recall] = {
    "again": Recall.AGAIN,
    "hard": Recall.HARD,
    "good": Recall.GOOD,
}
_RECALL_NAMES = {recall: name for name, recall in _RECALLS.items()}


def store_step_result(result: StepResult) -> schema.StepResult:
    return schema.StepResult(
        quantity=result.quantity,
        typed=result.typed,
        verdict=_VERDICT_NAMES[result.verdict],
        feedback=result.feedback,
        mistake=result.mistake,
    )


def load_step_result(stored: schema.StepResult) -> StepResult:
    return StepResult(
        quantity=stored.quantity,
        typed=stored.typed,
        verdict=_VERDICTS[stored.verdict],
        feedback=stored.feedback,
        mistake=stored.mistake,
    )


def store_part_result(result: PartResult) -> schema.PartResult:
    return schema.PartResult(
        verdict=_VERDICT_NAMES[result.verdict],
        marks=result.marks,
        max_marks=result.max_marks,
        feedback=result.feedback,
        mistake=result.mistake,
        review=result.review,
        detail=result.detail,
        working=tuple(map(store_step_result, result.working)) or UNSET,
    )


def load_part_result(stored: schema.PartResult) -> PartResult:
    return PartResult(
        verdict=_VERDICTS[stored.verdict],
        marks=stored.marks,
        max_marks=stored.max_marks,
        feedback=stored.feedback,
        mistake=stored.mistake,
        review=stored.review,
        detail=stored.detail,
        working=() if stored.working is UNSET else tuple(map(load_step_result, stored.working)),
    )


def store_attempt(attempt: Attempt) -> schema.Attempt:
    return schema.Attempt(
        part=attempt.part,
        text=attempt.text,
        at=attempt.at,
        result=store_part_result(attempt.result),
    )


def load_attempt(stored: schema.Attempt) -> Attempt:
    return Attempt(
        part=stored.part, text=stored.text, at=stored.at, result=load_part_result(stored.result)
    )


def store_work(work: Work) -> schema.Work:
    return schema.Work(
        questions=tuple(tuple(map(store_attempt, each)) for each in work.questions),
        revealed=work.revealed,
    )


def load_work(stored: schema.Work) -> Work:
    return Work(
        questions=tuple(tuple(map(load_attempt, each)) for each in stored.questions),
        revealed=stored.revealed,
    )


def store_round(state: Round) -> schema.Round:
    return schema.Round(
        attempts=tuple(map(store_attempt, state.attempts)),
        hints=state.hints,
        helped=state.helped,
        revealed=state.revealed,
        steps=state.steps,
    )


def load_round(stored: schema.Round) -> Round:
    return Round(
        attempts=tuple(map(load_attempt, stored.attempts)),
        hints=stored.hints,
        helped=stored.helped,
        revealed=stored.revealed,
        steps=stored.steps,
    )


def store_review(review: Review) -> schema.Review:
    return schema.Review(
        problem=review.problem,
        at=review.at,
        recall=_RECALL_NAMES[review.recall],
        score=review.score,
        mistakes=review.mistakes,
    )


def load_review(stored: schema.Review) -> Review:
    return Review(
        problem=stored.problem,
        at=stored.at,
        recall=_RECALLS[stored.recall],
        score=stored.score,
        mistakes=stored.mistakes,
    )


def store_drill_line(review: Review) -> schema.DrillLine:
    return schema.DrillLine(review=store_review(review))


def load_drill_line(stored: schema.DrillLine) -> Review:
    return load_review(stored.review)
