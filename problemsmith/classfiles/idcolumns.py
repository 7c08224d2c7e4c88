"""Which columns hold ids, and which of them a paper should carry."""

from generator.errors import listing
from problemsmith.classfiles.choices import UnclearColumnsError
from problemsmith.classfiles.contents import Shape
from problemsmith.classfiles.headings import ID_KINDS, is_counter_heading, names_students_number
from problemsmith.classfiles.survey import Survey


def email_columns(survey: Survey) -> list[int]:
    if standard := survey.standard("email"):
        return standard
    found = [
        at
        for at in survey.hinted("email", "", "login", "number", "variant")
        if survey.content(at).shape is Shape.ADDRESS and survey.content(at).distinct > 0.6
    ]
    return sorted(found, key=lambda at: -survey.content(at).filled)


def roster_id_columns(survey: Survey, names: list[int], emails: list[int]) -> list[int]:
    """Best first: a student's paper carries the first that their row fills.

    Ids seed the papers, so a column under a standard heading comes first. It gives way only if it
    is a stand-in for an id, and the names are under headings that are not standard.
    """
    standard = _standard_columns(survey, names)
    numbers, logins = _number_columns(survey), _login_columns(survey, names, emails)
    in_use = _in_use(survey, standard)
    stand_ins = [at for at in in_use if _is_stand_in(survey, at, emails)]
    has_standard_names = not names or any(survey.kinds[at] for at in names)
    if in_use and (has_standard_names or in_use[0] not in stand_ins):
        return _joined(standard, numbers, logins, emails)
    if not numbers and all(at in emails for at in in_use):
        numbers = _by_content(survey, names, has_other_ids=bool(logins or emails))
    real_ids = [at for at in standard if at not in stand_ins]
    return _joined(real_ids, numbers, logins, stand_ins, emails)


def answer_sheet_id_columns(survey: Survey, names: list[int], emails: list[int]) -> list[int]:
    """Best first, for any sheet whose rows are matched to a known class, such as a gradebook.

    Other columns are tried only if no standard heading has real ids under it. One that turns out
    to hold no ids merely matches nobody.
    """
    standard = _standard_columns(survey, names)
    in_use = _in_use(survey, standard)
    if not all(_is_stand_in(survey, at, emails) for at in in_use):
        return _joined(standard, emails)
    numbers, logins = _number_columns(survey), _login_columns(survey, names, emails)
    if not (numbers or logins or in_use):
        numbers = _by_content(survey, names, has_other_ids=True)
    return _joined(standard, numbers, logins, emails)


def _standard_columns(survey: Survey, names: list[int]) -> list[int]:
    return [at for at in survey.standard(*ID_KINDS) if at not in names]


def _number_columns(survey: Survey) -> list[int]:
    """Those whose heading hints at a student's number, with the most convincing first."""
    found = [at for at in survey.hinted("number") if _holds_ids(survey, at)]
    found.sort(key=lambda at: (not survey.content(at).looks_like_ids, -survey.content(at).filled))
    return found


def _login_columns(survey: Survey, names: list[int], emails: list[int]) -> list[int]:
    free = [at for at in survey.hinted("login") if at not in (*names, *emails)]
    return [at for at in free if survey.content(at).distinct == 1]


def _in_use(survey: Survey, columns: list[int]) -> list[int]:
    """Without empty columns, or that of the papers' codes, which change with each exam."""
    return [at for at in columns if survey.content(at).values and survey.kinds[at] != "code"]


def _is_stand_in(survey: Survey, column: int, emails: list[int]) -> bool:
    """An address or a count of the rows tells students apart, but is not their real id."""
    return column in emails or survey.content(column).is_counter


def _joined(*columns: list[int]) -> list[int]:
    return list(dict.fromkeys(at for each in columns for at in each))


def _holds_ids(survey: Survey, column: int) -> bool:
    content, cell = survey.content(column), survey.sheet.header.cell(column)
    if content.is_counter and is_counter_heading(cell):
        return False
    if not names_students_number(cell):
        return content.looks_like_ids and not content.has_compact_dates
    if not survey.is_roster:  # a student may have several rows
        return content.shape in (Shape.NUMBER, Shape.CODE)
    if content.shape in (Shape.PHONE, Shape.DATE, Shape.DECIMAL, Shape.OTHER):
        return content.distinct == 1 and content.filled == 1 and content.shape is not Shape.DECIMAL
    return content.could_be_ids or content.has_logins


def _by_content(survey: Survey, names: list[int], has_other_ids: bool) -> list[int]:
    """Ids under a heading that tells nothing. They come before the names in most lists."""
    free = [at for at in survey.hinted("", "name") if at not in names]
    found = [at for at in free if survey.content(at).looks_like_ids]
    leading = [at for at in free if at < min(names, default=1)]
    if any(survey.kinds[at] for at in names):
        # Further along a list that is whole without them, short codes are rooms or the like.
        found = [at for at in found if at in leading or survey.content(at).is_long]
    found = [at for at in found if at in leading] or found
    dates = [at for at in free if survey.content(at).has_compact_dates]
    found = [at for at in found if at not in dates]
    if not survey.is_roster:
        return found
    if len(found) > 1:
        raise _unclear(survey, found[:5])
    short = [at for at in leading if survey.content(at).could_be_ids and at not in dates]
    if survey.has_headings or has_other_ids:
        short = [at for at in short if not survey.content(at).is_counter]
    plain = [at for at in short if not survey.content(at).is_counter]
    if found and plain and found[0] not in short:
        raise _unclear(survey, [plain[0], found[0]])
    if found or has_other_ids:
        return found
    logins = [
        at
        for at in leading
        if survey.content(at).has_logins and survey.content(at).name_share < 0.5
    ]
    return (short or logins)[:1]


def _unclear(survey: Survey, columns: list[int]) -> UnclearColumnsError:
    cause = f"{listing(map(survey.label, columns))} could each hold the students' ids"
    return UnclearColumnsError(cause, survey.sheet, *(f"id={at + 1}" for at in columns))
