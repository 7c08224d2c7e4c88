"""Hashes that users already hold: the variant codes in an LMS, and the digest in `answers.json`.

They come from format 1's JSON, without a format number, and must never change. A later format
that only adds fields with defaults keeps them. One that renames or moves a field must go on
writing the old form here.
"""

import hashlib
from collections.abc import Sequence
from decimal import Decimal

import msgspec
from msgspec.structs import replace

from generator.model.fields import NumberBox
from generator.model.template import Template
from generator.model.variant import Drawn
from problemsmith.records.convert.quiz import store_point
from problemsmith.records.convert.template import store_template
from problemsmith.records.convert.variant import store_drawn
from problemsmith.records.exam import Record
from problemsmith.records.quiz import EvaluationPoint


def of_template(template: Template) -> bytes:
    return msgspec.json.encode(store_template(template))


def of_variant(drawn: Drawn, points: Sequence[EvaluationPoint]) -> bytes:
    parts = tuple(replace(part, field=part.field.with_numbers(_as_hashed)) for part in drawn.parts)
    stored = store_drawn(replace(drawn, parts=parts))
    return msgspec.json.encode((stored, [store_point(point) for point in points]))


def _as_hashed(box: NumberBox) -> NumberBox:
    """Without the error of honest working, which format 1 did not hold."""
    return replace(box, working_error=Decimal(0))


def exam_digest(record: Record) -> str:
    """Tells one issue of an exam from another, by the first paper, which no late student alters."""
    data = [question.drawn.given for question in record.papers[0].questions]
    printed = [{name: str(datum.value) for name, datum in each.items()} for each in data]
    ids = [planned.template.id for planned in record.exam.problems]
    return hashlib.sha256(msgspec.json.encode((record.exam.seed, ids, printed))).hexdigest()[:16]
