"""Finds the students of a roster who are in the class already, perhaps under another id."""

from collections import Counter
from collections.abc import Mapping, Sequence

from generator.errors import InputError
from problemsmith.records.student import Student


def stored_ids(roster: Sequence[Student], stored: Mapping[str, Student]) -> dict[str, str]:
    """For each roster id whose student is in the class, the id that they are stored under.

    `stored` has the class by case-folded id, each student as the last roster listed them.
    """
    last_listed = {student.id.casefold(): key for key, student in stored.items()}
    keys = last_listed | {key: key for key in stored}
    found = {each.id: keys[each.id.casefold()] for each in roster if each.id.casefold() in keys}
    taken = set(found.values())
    others = {}
    for student in roster:
        if student.id not in found and (key := _earlier_id(student, stored)) and key not in taken:
            others[student.id] = key
    for key, count in Counter(others.values()).items():
        if count > 1:
            raise InputError(
                f"{count} students on this roster could be '{stored[key].id}', who is already here",
                "First upload a roster with only the one who is already here, then this one.",
            )
    return found | others


def _earlier_id(student: Student, stored: Mapping[str, Student]) -> str:
    """Their address, other id or name, if that served as the id of someone who may be them."""
    for text in filter(None, (student.email, *student.aliases, student.name)):
        key = text.casefold()
        earlier = stored.get(key)
        if earlier is None or earlier.id.casefold() not in (key, ""):
            continue  # Someone whom a roster has since given a real id is known by that.
        if text == student.email:
            return key
        if _agree(student.name, earlier.name) and _agree(student.email, earlier.email):
            return key
    return ""


def _agree(one: str, other: str) -> bool:
    return not one or not other or one.casefold() == other.casefold()
