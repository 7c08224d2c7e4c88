"""Which columns make up a student's name, and in what order."""

import re

from generator.errors import listing
from problemsmith.classfiles.choices import UnclearColumnsError
from problemsmith.classfiles.contents import Shape
from problemsmith.classfiles.names import lean_to_given, words
from problemsmith.classfiles.sheets import heading
from problemsmith.classfiles.survey import Survey

Name = list[list[int]]
"""Ways to name a student, best first. Each is the columns to join."""

_SURNAMES = re.compile("apellido|cognom|sobrenome")
"""Languages in which a person has two surnames, often in a column each."""
_SECOND = re.compile("segundo|segon|matern|2")
_FAMILY_FIRST = ("姓", "姓氏", "성", "ho", "hodem", "hođem", "holot", "vezeteknev")
_MIDDLE = ("tenđem", "tendem", "tenlot", "chulot", "đem")
_LIKELY = 0.3
"""The share of common names that marks a column of names."""


def name_columns(survey: Survey) -> Name:
    whole, first, last = (survey.standard(kind) for kind in ("name", "first", "last"))
    if survey.is_roster:
        whole = [at for at in whole if survey.content(at).values]
    if not (first and last):
        first = first or _hinted(survey, "first")
        last = last or _hinted(survey, "last")
        whole = whole or _hinted(survey, "name")
    if last and not (first or whole):
        first = _hinted(survey, "variant")[:1] or _beside(survey, last[0])
    elif first and not (last or whole) and not survey.content(first[0]).has_whole_names:
        last = _beside(survey, first[0])
    elif (
        whole and bool(first) != bool(last) and not _includes(survey, whole[0], (first or last)[0])
    ):
        # Beside a surname, `Name` is the given name. Beside a given name, it is the surname.
        first, last = (first, whole[:1]) if first else (whole[:1], last)
        whole = whole[1:]
    parts = _parts(survey, first, last)
    singles = [[at] for at in whole]
    if singles and first and last and not survey.kinds[whole[0]]:
        return [*parts, *singles]
    if singles or parts:
        return [*singles, *parts]
    return _by_content(survey) if survey.is_roster else []


def _hinted(survey: Survey, hint: str) -> list[int]:
    """Columns with common personal names come first, and so before the name of a school."""
    found = [at for at in survey.hinted(hint) if survey.content(at).shape is Shape.WORDS]
    if hint == "name":
        found = [at for at in found if survey.content(at).distinct > 0.5 or not survey.is_roster]
        if len(found) > 1:
            found.sort(key=lambda at: survey.content(at).name_share < _LIKELY)
    return found


def _parts(survey: Survey, first: list[int], last: list[int]) -> Name:
    surnames = [
        at
        for at in dict.fromkeys([*last, *_hinted(survey, "last")])
        if _SURNAMES.search(survey.sheet.headings[at])
    ]
    if len(surnames) == 2:
        surnames.sort(key=lambda at: bool(_SECOND.search(survey.sheet.headings[at])))
        return [[*first[:1], *surnames]]
    given = [at for at in first if survey.sheet.headings[at] == "ten"]
    if given and last:  # A Vietnamese name runs family, middle, given, and is used whole.
        middle = [at for at, each in enumerate(survey.sheet.headings) if each in _MIDDLE]
        return [[last[0], *middle[:1], given[0]]]
    if last and heading(survey.sheet.header.cell(last[0])) in _FAMILY_FIRST:
        return [[last[0], *first[:1]]]
    # A form that asks for a name twice has a second pair of columns, for rows without the first.
    count = max(len(first), len(last))
    return [[*(first[at:] or first)[:1], *(last[at:] or last)[:1]] for at in range(count)]


def _includes(survey: Survey, whole: int, part: int) -> bool:
    """Whether one column's names mostly repeat the other's, or the other is empty."""
    rows = [row for row in survey.rows[:200] if row.cell(part)]
    repeats = [row for row in rows if set(words(row.cell(part))) <= set(words(row.cell(whole)))]
    return 2 * len(repeats) >= len(rows)


def _beside(survey: Survey, column: int) -> list[int]:
    """The other half of a name, under a heading that is not known."""
    near = [at for at in survey.hinted("") if abs(at - column) == 1 and survey.is_roster]
    return [at for at in near if _has_names(survey, at)][:1]


def _has_names(survey: Survey, column: int) -> bool:
    content = survey.content(column)
    return content.distinct > 0.5 and content.filled > 0.6 and content.name_share >= _LIKELY


def _by_content(survey: Survey) -> Name:
    free = [at for at in survey.hinted("", "variant", "number") if _could_be_names(survey, at)]
    capitalised = [at for at in free if not survey.content(at).has_logins]
    free = capitalised or free
    found = [at for at in free if _has_names(survey, at)]
    if not found:
        return [] if survey.standard_count() else _uncommon(survey, free)
    whole = [at for at in found if survey.content(at).has_whole_names]
    if whole and whole[0] == found[0]:
        if rivals := [at for at in whole[1:] if survey.content(at).distinct > 0.9]:
            raise _unclear(survey, [whole[0], *rivals])
        return [whole[:1]]
    run = [found[0]]
    if found[0] - 1 in free:
        run.insert(0, found[0] - 1)
    while run[-1] + 1 in (found if len(run) > 1 else free):
        run.append(run[-1] + 1)
    if len(run) > 2:
        raise _unclear(survey, run)
    leans = [lean_to_given(survey.content(at).values[:200]) for at in run]
    return [run[::-1] if leans[-1] > leans[0] else run]


def _could_be_names(survey: Survey, column: int) -> bool:
    content = survey.content(column)
    is_long = any(len(text) > 2 or not text.isascii() for text in content.values)
    return content.shape is Shape.WORDS and content.distinct > 0.5 and is_long


def _uncommon(survey: Survey, columns: list[int]) -> Name:
    """Words that are in no list of names are taken as names only if nothing else could be."""
    if len(columns) > 1:
        raise _unclear(survey, columns)
    return [columns] if columns else []


def _unclear(survey: Survey, columns: list[int]) -> UnclearColumnsError:
    cause = f"{listing(map(survey.label, columns[:5]))} could each hold the students' names"
    first, second = (at + 1 for at in columns[:2])
    choices = (f"name={first}", f"name={second}", f"name={first}+{second}")
    return UnclearColumnsError(cause, survey.sheet, *choices)
