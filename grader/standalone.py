"""Checks one answer against a key that is given as text, with no problem behind it."""

import contextlib
import re
from collections.abc import Sequence
from decimal import Context, Decimal
from functools import lru_cache
from typing import NamedTuple

from generator.errors import InputError
from generator.expr.tree import Node
from generator.language.locale import Locale
from generator.load import amounts
from generator.model.fields import NumberBox
from generator.model.quantities import Quantity
from generator.model.tolerance import Marking, Tolerance
from generator.units.table import standard
from generator.units.unit import Unit
from grader.compare import formulas, numbers
from grader.compare.equivalence import UndefinedKeyError, equivalent
from grader.context import Rules
from grader.marking import response_text
from grader.parse.amounts import read_amount
from grader.parse.errors import UnreadableError
from grader.parse.formulas import read_formula, spellings
from grader.parse.qualifiers import QualifiedUnit, read_qualified
from grader.parse.units import joined
from grader.verdict import Mark, PartResult

_SYMPY_E = re.compile(r"\bE\b")
_WIDE = Context(prec=60)


def _worded(mark: Mark, decimal: str) -> PartResult:
    return mark.worded(1, Locale(decimal).text)


def _faulty_key(key: str, error: UnreadableError) -> InputError:
    return InputError(f"the key '{key}' cannot be read", str(error))


class _Terms(NamedTuple):
    unit: Unit
    tolerance: Tolerance
    marking: Marking
    quantity: Quantity | None
    """Only for a key that is called absolute, gauge or vacuum."""


@lru_cache(maxsize=1024)
def _terms(unit_text: str, tolerance: str, sigfigs: int | None, decimal: str) -> _Terms:
    Rules(decimal)
    if sigfigs is not None and not 1 <= sigfigs <= 30:
        raise InputError(f"there cannot be {sigfigs} significant figures", "Use from 1 to 30.")
    unit, reference = _key_unit(unit_text)
    allowed = amounts.tolerance(tolerance, unit, standard())
    quantity = Quantity("", "", "", unit, unit, labels=(reference,)) if reference else None
    return _Terms(unit, allowed, Marking(allowed, sigfigs), quantity)


def _key_unit(text: str) -> QualifiedUnit:
    try:
        return QualifiedUnit(standard().parse(joined(text, standard())))
    except InputError:
        for kind in ("m", "Pa"):
            with contextlib.suppress(UnreadableError):
                found = read_qualified(text, standard().symbols[kind], standard())
                if found.reference:
                    return found
        raise


@lru_cache(maxsize=1024)
def _box(
    key: str, tolerance: str, sigfigs: int | None, decimal: str
) -> tuple[NumberBox, Quantity | None]:
    try:
        amount = read_amount(key)
        unit, allowed, marking, quantity = _terms(amount.unit, tolerance, sigfigs, decimal)
        value = amount.stated_in(unit).value
    except UnreadableError as error:
        raise _faulty_key(key, error) from None
    if not isinstance(value, Decimal):
        value = _WIDE.divide(value.numerator, value.denominator)
    return NumberBox("", unit, value, allowed.margin(value), marking), quantity


def check_answer(
    answer: str | float,
    key: str | float,
    tolerance: str | float = "1%",
    sigfigs: int | None = None,
    decimal: str = ".",
) -> PartResult:
    """Mark a number or a quantity out of 1. Empty text is `unreadable`, as there is no part."""
    box, quantity = _box(response_text(key, "."), str(tolerance), sigfigs, decimal)
    table = standard()
    try:
        typed = numbers.read_answer(
            response_text(answer, decimal), box.unit, table, decimal, quantity
        )
    except UnreadableError as error:
        return _worded(error.mark, decimal)
    return _worded(numbers.compare(typed, box, 1, table), decimal)


def check_formula(
    answer: str,
    key: str,
    variables: Sequence[str] = (),
    decimal: str = ".",
    signed: Sequence[str] = (),
) -> PartResult:
    """Mark a formula out of 1. Variables are positive unless they are also listed in `signed`."""
    rules, names = Rules(decimal), list(dict.fromkeys([*variables, *signed]))
    known = spellings(tuple(names))

    def same(first: Node, second: Node) -> bool:
        return equivalent(first, second, signed, variables=names)

    try:
        tree = read_formula(key if "E" in names else _SYMPY_E.sub("exp(1)", key), known)
    except UnreadableError as error:
        raise _faulty_key(key, error) from None
    try:
        typed = formulas.read_answer(answer, known, rules.decimal)
        return _worded(formulas.compare(typed, tree, 1, same), decimal)
    except UnreadableError as error:
        return _worded(error.mark, decimal)
    except UndefinedKeyError:
        raise InputError(f"the key '{key}' has no real value", "Check it.") from None
