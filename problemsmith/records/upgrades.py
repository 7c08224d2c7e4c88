"""The steps from each stored format to the next. Once released, a step never changes."""

from problemsmith.records.versioning import Json


def only_adds_fields(stored: Json) -> Json:
    """The new fields have defaults. The number still rises, so that an older release refuses it."""
    return stored


def exam_1_to_2(exam: Json) -> Json:
    """Its marks may have been published, so it keeps the follow-through that it was issued with."""
    return exam | {"rules": exam["rules"] | {"direct_only": True}}


def holder_of_exam_1_to_2(stored: Json) -> Json:
    return stored | {"exam": exam_1_to_2(stored["exam"])}


def work_1_to_2(work: Json) -> Json:
    questions = [[_with_detail(attempt) for attempt in each] for each in work["questions"]]
    return work | {"questions": questions}


def round_1_to_2(state: Json) -> Json:
    return state | {"attempts": [_with_detail(attempt) for attempt in state.get("attempts", ())]}


def _with_detail(attempt: Json) -> Json:
    """Format 2 also keeps the feedback without its verdict. Format 1's was always in English."""
    result = attempt["result"]
    detail = result["feedback"]
    if "values are correct" not in detail:  # Each cell of a row has a verdict of its own.
        detail = detail.replace(" Not correct.", "", 1).replace(" Correct.", "", 1)
    return attempt | {"result": result | {"detail": detail}}
