"""Checks one answer against a key that is given as text, with no problem behind it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from decimal import Context, Decimal
from functools import lru_cache

from generator.draw.variant import NumberPart
from generator.errors import InputError
from generator.expr.tree import Node
from generator.template import amounts
from generator.template.model import Marking
from generator.units.table import standard
from grader import numbers
from grader.equivalence import UndefinedKeyError, equivalent
from grader.kinds import formula
from grader.marking import as_typed
from grader.reading.amounts import read_amount
from grader.reading.formulas import read_formula, spellings
from grader.sitting import Rules
from grader.verdict import PartResult, UnreadableError, unreadable


@contextmanager
def _as_key(key: str) -> Iterator[None]:
    try:
        yield
    except UnreadableError as error:
        raise InputError(f"the key '{key}' cannot be read", str(error)) from None
    except UndefinedKeyError:
        raise InputError(f"the key '{key}' has no real value", "Check it.") from None


@lru_cache(maxsize=1024)
def _part(key: str, tolerance: str, sigfigs: int | None) -> NumberPart:
    if sigfigs is not None and not 1 <= sigfigs <= 30:
        raise InputError(f"there cannot be {sigfigs} significant figures", "Use from 1 to 30.")
    with _as_key(key):
        amount = read_amount(key)
    unit = standard().parse(amount.unit)
    value = Context(prec=60).divide(Decimal(amount.value.numerator), amount.value.denominator)
    margin = amounts.tolerance(tolerance, unit, standard()).margin(value)
    return NumberPart("", "", 1, unit, value, margin, Marking(sigfigs=sigfigs))


def check_answer(
    answer: str | float,
    key: str | float,
    tolerance: str | float = "1%",
    sigfigs: int | None = None,
    decimal: str = ".",
) -> PartResult:
    """Mark a number or a quantity out of 1. Empty text is `unreadable`, as there is no part."""
    rules, part = Rules(decimal), _part(as_typed(key, "."), str(tolerance), sigfigs)
    try:
        read = numbers.read_answer(as_typed(answer, decimal), part.unit, standard(), rules.decimal)
    except UnreadableError as error:
        return unreadable(error, 1)
    return numbers.compare(read, part, standard())


def check_formula(
    answer: str,
    key: str,
    variables: Sequence[str] = (),
    decimal: str = ".",
    signed: Sequence[str] = (),
) -> PartResult:
    """Mark a formula out of 1. Variables are positive unless they are also listed in `signed`."""
    rules, names = Rules(decimal), list(dict.fromkeys([*variables, *signed]))
    known = spellings(names)

    def same(first: Node, second: Node) -> bool:
        return equivalent(first, second, signed, variables=names)

    with _as_key(key):
        tree = read_formula(key, known)
        try:
            return formula.compare(answer, tree, known, rules.decimal, same, 1)[1]
        except UnreadableError as error:
            return unreadable(error, 1)
