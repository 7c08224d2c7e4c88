"""A problem as its author wrote it, with every law bound to the problem's own names."""

from decimal import Decimal
from typing import Literal, TypeAlias

from generator.expr.formula import Formula, Relation
from generator.frozen import Frozen
from generator.units.unit import Unit


class Quantity(Frozen, frozen=True):
    name: str
    meaning: str
    symbol: str
    unit: Unit
    si: Unit
    """The unit in which it enters the laws."""
    signed: bool = False
    whole: bool = False
    most: float | None = None
    """Its greatest meaningful value, in SI."""

    def to_si(self, value: Decimal | float, unit: Unit) -> float:
        return unit.restate(value, self.si)

    def from_si(self, value: float, unit: Unit) -> float:
        return self.si.restate(value, unit)

    def stretch(self, unit: Unit) -> float:
        """How many of `unit` there are to a step of one in SI."""
        return abs(self.from_si(1, unit) - self.from_si(0, unit))

    def admits(self, value: float) -> bool:
        return (self.signed or value >= 0) and (self.most is None or value <= self.most + 1e-12)


class Constant(Frozen, frozen=True):
    name: str
    value: Decimal
    rough: Decimal | None = None
    """What students often use instead, such as 9.8 for g."""


class Mistake(Frozen, frozen=True):
    name: str
    feedback: str
    equation: Relation


class Law(Frozen, frozen=True):
    name: str
    says: str
    equation: Relation
    mistakes: tuple[Mistake, ...] = ()


class Condition(Frozen, frozen=True):
    relation: Relation
    because: str = ""


class Draw(Frozen, frozen=True):
    """The values that a quantity is drawn from. Draws in one `group` take the same place."""

    name: str
    unit: Unit
    values: tuple[Decimal, ...]
    group: str = ""


class Words(Frozen, frozen=True):
    """A word of the statement that goes with a group's numbers, such as a liquid's name."""

    name: str
    values: tuple[str, ...]
    group: str


class Given(Frozen, frozen=True):
    """A printed datum. One with `figures` is not drawn, but worked out and then rounded."""

    name: str
    unit: Unit
    figures: int | None = None


class Tolerance(Frozen, frozen=True):
    kind: Literal["relative", "absolute", "figures"]
    amount: Decimal
    """A fraction of the key, an amount in the part's unit, or a count of figures."""

    def margin(self, key: Decimal) -> Decimal:
        if self.kind == "figures":
            return Decimal(5).scaleb(key.adjusted() - int(self.amount)) if key else Decimal(0)
        return self.amount * abs(key) if self.kind == "relative" else self.amount


class Band(Frozen, frozen=True):
    within: Tolerance
    credit: float


class Marking(Frozen, frozen=True):
    """How a number is marked. With no tolerance, each variant gets a fair one."""

    tolerance: Tolerance | None = None
    sigfigs: int | None = None
    bands: tuple[Band, ...] = ()
    unit_penalty: float | None = None
    """The share of the marks that a missing unit costs. None means that no unit is needed."""


class Asked(Frozen, frozen=True, tag_field="kind"):
    """What every kind of part has."""

    name: str
    prompt: str
    marks: float

    @property
    def kind(self) -> str:
        return str(self.__struct_config__.tag)


class NumberAsk(Asked, frozen=True, tag="number"):
    unit: Unit
    marking: Marking = Marking()
    choices: int = 0
    """The number of options, when it is posed as multiple choice."""


class YesNoAsk(Asked, frozen=True, tag="yes-no"):
    test: Relation


class Option(Frozen, frozen=True):
    text: str
    right: bool = False
    feedback: str = ""


class ChoiceAsk(Asked, frozen=True, tag="choice"):
    options: tuple[Option, ...]
    explanation: str
    multiple: bool = False


class FormulaAsk(Asked, frozen=True, tag="formula"):
    of: str
    variables: tuple[str, ...]


class TableAsk(Asked, frozen=True, tag="table"):
    of: str
    unit: Unit
    over: Draw
    marking: Marking = Marking()


Ask: TypeAlias = NumberAsk | YesNoAsk | ChoiceAsk | FormulaAsk | TableAsk


class Figure(Frozen, frozen=True):
    kind: str
    place: Literal["question", "solution", "both"]
    slots: dict[str, Formula]
    options: dict[str, str]
    texts: dict[str, str]
    axes: dict[str, Quantity]
    read: bool = False
    """Whether students are meant to take values from it."""


class Template(Frozen, frozen=True, dict=True):
    id: str
    title: str
    topic: str
    difficulty: int
    statement: str
    quantities: dict[str, Quantity]
    constants: tuple[Constant, ...]
    draws: tuple[Draw, ...]
    given: tuple[Given, ...]
    laws: tuple[Law, ...]
    conditions: tuple[Condition, ...]
    asks: tuple[Ask, ...]
    symbols: tuple[str, ...] = ()
    """Quantities that are known but stay letters, for formula parts."""
    words: tuple[Words, ...] = ()
    units: tuple[Unit, ...] = ()
    """The author's own units."""
    figures: tuple[Figure, ...] = ()


def needs(ask: Ask) -> tuple[str, ...]:
    """The quantities whose values a part's key rests on."""
    match ask:
        case NumberAsk():
            return (ask.name,)
        case YesNoAsk():
            return ask.test.names
        case TableAsk():
            return (ask.of,)
        case _:
            return ()


def texts(template: Template) -> list[str]:
    """All the prose that may hold a placeholder for a name or a place."""
    found = [template.statement, *(condition.because for condition in template.conditions)]
    for ask in template.asks:
        found.append(ask.prompt)
        if isinstance(ask, ChoiceAsk):
            found += [ask.explanation, *(f"{each.text} {each.feedback}" for each in ask.options)]
    return found + [text for figure in template.figures for text in figure.texts.values()]
