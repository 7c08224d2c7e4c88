"""Finds a list that is printed in blocks side by side, with several students on each row."""

import re
from collections.abc import Mapping
from itertools import combinations
from statistics import median

from problemsmith.classfiles.choices import Choices, UnclearColumnsError
from problemsmith.classfiles.contents import Content, Shape
from problemsmith.classfiles.headings import ID_KINDS, NAME_KINDS, hint_of
from problemsmith.classfiles.names import words
from problemsmith.classfiles.sheets import Sheet
from problemsmith.classfiles.survey import SURVEYED, Survey

_SAMPLE = 200
_ADVICE = "Give each student a row of their own, under one set of headings."


def other_blocks(sheet: Sheet, choices: Choices) -> set[int]:
    """The columns about other people than those chosen. Asks if too little was chosen."""
    survey, chosen = Survey(sheet, is_roster=True), choices.resolved(sheet)
    picked = {at for columns in chosen.values() for at in columns}
    headings = {sheet.headings[at] for at in picked} - {""}
    others = {at for at, each in enumerate(sheet.headings) if each in headings}
    pairs = like_columns(survey)
    for pair in pairs:
        if not set(pair).isdisjoint(chosen.get("email", ())):
            others.update(pair)
    for (name, next_name), (key, _) in _names_with_keys(survey, pairs):
        if abs(key - name) >= next_name - name:
            continue
        if not {"id", "name"} <= chosen.keys():
            cause = (
                f"the students seem to be in blocks side by side, with names in columns "
                f"{name + 1} and {next_name + 1}"
            )
            choice = f"id={key + 1},name={name + 1}"
            raise UnclearColumnsError(cause, sheet, choice, advice=_ADVICE)
        others.update(at for pair in pairs for at in pair)
        others.update(survey.standard(*ID_KINDS))
    return others - picked


def check_repeated_headings(sheet: Sheet, used: Mapping[int, str]) -> None:
    """`used` gives each column's role. A repeat that is empty, or is a copy, hides nobody."""
    first_used = {sheet.headings[at]: at for at in sorted(used, reverse=True)}
    for name, at in first_used.items():
        twins = [other for other, each in enumerate(sheet.headings) if name and each == name]
        if any(row.cell(twin) not in ("", row.cell(at)) for twin in twins for row in sheet.rows):
            cause = f"the heading '{sheet.header.cell(at)}' appears twice"
            raise UnclearColumnsError(cause, sheet, f"{used[at]}={at + 1}", advice=_ADVICE)


def like_columns(survey: Survey) -> list[tuple[int, int]]:
    """Pairs of columns that hold the same kind of id or name, but for different people."""
    width = min(len(survey.sheet.header.cells), SURVEYED)
    kinds = {at: kind for at in range(width) if (kind := _kind(survey, at))}
    return [
        (left, right)
        for left, right in combinations(kinds, 2)
        if kinds[left] == kinds[right]
        and _have_like_headings(survey, left, right)
        and _hold_different_people(survey, left, right)
    ]


def _names_with_keys(
    survey: Survey, pairs: list[tuple[int, int]]
) -> list[tuple[tuple[int, int], tuple[int, int]]]:
    """Each pair of name columns, with the pairs of ids or addresses that are as far apart."""
    names = [pair for pair in pairs if survey.content(pair[0]).shape is Shape.WORDS]
    keys: dict[int, list[tuple[int, int]]] = {}
    for left, right in sorted(pairs, key=lambda pair: survey.content(pair[0]).is_counter):
        if survey.content(left).shape is not Shape.WORDS:
            keys.setdefault(right - left, []).append((left, right))
    return [(pair, key) for pair in names for key in keys.get(pair[1] - pair[0], [])]


def _role(survey: Survey, column: int) -> str:
    return survey.kinds[column] or hint_of(survey.sheet.header.cell(column))


def _kind(survey: Survey, column: int) -> str:
    """Empty for a column that does not tell people apart. The last block may be short."""
    role = _role(survey, column)
    if role in ("other", "variant", "seat"):
        return ""
    content = Content(survey.content(column).values[:_SAMPLE])
    if content.shape is Shape.ADDRESS and content.distinct > 0.6:
        return "addresses"
    if content.looks_like_ids or (role in ID_KINDS and content.could_be_ids):
        return "ids"
    if content.shape is not Shape.WORDS or content.distinct <= 0.5:
        return ""
    if role in NAME_KINDS or content.name_share >= 0.3:
        return "whole names" if content.has_whole_names else "names"
    return ""


def _have_like_headings(survey: Survey, left: int, right: int) -> bool:
    """As `Roll` and `Roll 2` have, or any heading and none."""
    first, second = (re.sub("[0-9]", "", survey.sheet.headings[at]) for at in (left, right))
    role = _role(survey, left)
    return second in ("", first) or (role != "" and role == _role(survey, right))


def _hold_different_people(survey: Survey, left: int, right: int) -> bool:
    first, second = survey.content(left), survey.content(right)
    if first.shape in (Shape.NUMBER, Shape.CODE):
        lengths = [median(map(len, each.values[:_SAMPLE])) for each in (first, second)]
        if abs(lengths[0] - lengths[1]) > 1:
            return False
    rows = [row for row in survey.rows[:_SAMPLE] if row.cell(right)]
    same = [row for row in rows if _is_same(row.cell(left), row.cell(right))]
    return 2 * len(same) < len(rows)


def _is_same(first: str, second: str) -> bool:
    one, other = set(words(first)), set(words(second))
    return bool(one) and (one <= other or other <= one)
