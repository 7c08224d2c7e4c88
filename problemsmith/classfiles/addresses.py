"""Tells a student's second e-mail address from the address of another student on the same line."""

import re
from collections import Counter

from generator.errors import InputError, Where
from problemsmith.classfiles.choices import UnclearColumnsError
from problemsmith.classfiles.people import Columns
from problemsmith.classfiles.tables import Table

_OWN_LINE = "Put each student on a line of their own."
_SAMPLE = 200


def several_addresses(where: Where) -> InputError:
    return InputError("this is one line with several addresses", _OWN_LINE, where)


def check_recipient_list(table: Table) -> None:
    """Refuses `Asha Rao <asha@example.edu>; Ben Cole <ben@example.edu>`, as copied from a mail."""
    for row in table.top()[:1]:
        if len(re.findall(r"<[^<>@\s]+@[^<>@\s]+>", " ".join(row.cells))) > 1:
            raise several_addresses(row.where)


def check_address_columns(columns: Columns, ids: list[int]) -> None:
    """Asks unless the addresses on each row plainly belong to one person."""
    survey, emails = columns.survey, columns.emails
    is_identified = bool(columns.names) or any(at not in emails for at in ids)
    if len(emails) < 2 or (is_identified and survey.has_headings):
        return
    for other in emails[1:]:
        cells = ((row.cell(emails[0]), row.cell(other)) for row in survey.rows[:_SAMPLE])
        pairs = [(a.lower(), b.lower()) for a, b in cells if "@" in a and "@" in b]
        if _are_alike(pairs):
            continue
        if (is_identified or survey.has_headings) and _are_at_different_domains(pairs):
            continue
        cause = "these lines have several addresses, which may be those of different students"
        choice = f"email={emails[0] + 1}"
        raise UnclearColumnsError(cause, columns.sheet, choice, advice=_OWN_LINE)


def _are_alike(pairs: list[tuple[str, str]]) -> bool:
    """A piece that several rows share, such as `student`, shows nothing."""
    shared = [_pieces(first, second) | _pieces(second, first) for first, second in pairs]
    uses = Counter(piece for pieces in shared for piece in pieces)
    alike = [pieces for pieces in shared if any(uses[each] == 1 for each in pieces)]
    return len(alike) >= 0.8 * len(pairs)


def _pieces(address: str, other: str) -> set[str]:
    """The words before the @ that the other address has too, or all of it if that is the same."""
    own, others = address.partition("@")[0], other.partition("@")[0]
    if own == others:
        return {own}
    if re.sub("[0-9]", "", own) == re.sub("[0-9]", "", others) and (
        _domain(address) == _domain(other)
    ):
        return set()  # as `student1` and `student2` are
    return {word for word in re.findall(r"[^\W\d_]{3,}", own[:100]) if word in others}


def _domain(address: str) -> str:
    return address.partition("@")[2]


def _are_at_different_domains(pairs: list[tuple[str, str]]) -> bool:
    return {_domain(first) for first, _ in pairs}.isdisjoint(_domain(each) for _, each in pairs)
