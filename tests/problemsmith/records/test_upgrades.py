import json

import pytest

from problemsmith.records import formats


def attempt_in_format_1(feedback):
    result = {"verdict": "incorrect", "marks": 0, "max_marks": 1, "feedback": feedback}
    return {"part": "Q", "text": "3", "at": "2026-12-01T09:00:00Z", "result": result}


@pytest.mark.parametrize(
    ("feedback", "detail"),
    [
        ("Read as 3 m. Correct.", "Read as 3 m."),
        ("Read as 3 m. Not correct. Check the sign.", "Read as 3 m. Check the sign."),
        ("1 of 2 values are correct. At 5 s: Read as 3 m. Not correct.", None),
    ],
)
def test_an_attempt_from_format_1_gains_its_feedback_without_the_verdict(feedback, detail):
    attempts = [attempt_in_format_1(feedback)]
    work = formats.WORK.decode(json.dumps({"format": 1, "questions": [attempts]}).encode())
    state = formats.ROUND.decode(json.dumps({"attempts": attempts}).encode())
    saved_again = formats.ROUND.decode(formats.ROUND.encode(state))
    for [attempt] in (work.questions[0], state.attempts, saved_again.attempts):
        assert (attempt.result.feedback, attempt.result.detail) == (feedback, detail or feedback)
