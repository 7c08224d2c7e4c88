"""Reads a problem's `laws`, and binds each to the problem's own names."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass

from generator.errors import InputError, listing, located, suggest
from generator.expr import dimensions
from generator.expr.formula import Formula, Relation
from generator.expr.tree import Bin, Node, Num, Sym, UnitRef, walk
from generator.load.library import LawFile, Library, LibraryLaw
from generator.load.quantities import read_quantity
from generator.markup import prose
from generator.model.quantities import Quantity
from generator.model.template import Law, Mistake
from generator.source.entry import Entry, Fields
from generator.units.table import standard, table_with

MAX_LENGTH = 500
MAX_ROUTES = 5


def read_relation(text: str) -> Relation:
    if len(text) > MAX_LENGTH:
        raise InputError(f"this is longer than {MAX_LENGTH} characters", "Split it in two.")
    return Relation.parse(text)


def _equation(entry: Entry) -> Relation:
    equation = entry.read(read_relation)
    if equation.signs != ("=",):
        raise entry.fault("a law needs one '='", "Conditions belong under 'require'.")
    return equation


@dataclass(frozen=True)
class Use:
    """One item of a problem's `laws`."""

    name: str
    entry: Entry
    definition: Fields
    equation: Relation
    """In the law's own names."""
    renames: Mapping[str, Node]
    changes: Fields
    """The long form's `says`, `mistakes`, `without` and `also`."""
    file: LawFile | None = None

    @property
    def names(self) -> tuple[str, ...]:
        return self.equation.substitute(self.renames).names

    def library_quantity(self, name: str) -> Quantity | None:
        """The library's description of one of the law's own names."""
        if self.file is None:
            return None
        base = self.file.quantities.get(name)
        entry = self.definition.named("quantities").get(name)
        return read_quantity(name, entry, table_with(self.file.units), base) if entry else base

    def library_quantities(self, name: str) -> Iterable[tuple[str, Quantity]]:
        """The library's quantities that the problem's `name` stands for."""
        for own in self.equation.names:
            if self.renames.get(own, Sym(own)) == Sym(name) and (
                quantity := self.library_quantity(own)
            ):
                yield own, quantity


def read_use(entry: Entry, library: Library) -> Use:
    """`name`, `name: {renames}`, `{use: name, with: ...}` or a law stated in place."""
    if not entry.is_mapping:
        if "=" in entry.text():
            raise entry.fault("a law needs its reason", "Write '- equation: ...' with 'says: ...'.")
        return use_of(entry.text(), entry, library.law(entry.text(), entry), {}, Fields())
    pairs = entry.mapping()
    if "use" in pairs:
        fields = entry.fields(("use",), ("with", "says", "mistakes", "without", "also"))
        name = fields["use"].text()
        return use_of(name, entry, library.law(name, entry), fields.named("with"), fields)
    if len(pairs) == 1 and "equation" not in pairs:
        [(name, renames)] = pairs.items()
        return use_of(name, entry, library.law(name, entry), renames.mapping(), Fields())
    fields = entry.fields(("equation", "says"), ("name", "mistakes", "units", "also"))
    equation = _equation(fields["equation"])
    return Use(fields.text("name", equation.text), entry, fields, equation, {}, Fields())


def use_of(
    name: str, at: Entry, law: LibraryLaw, renames: Mapping[str, Entry], more: Fields
) -> Use:
    fields = law.entry.fields(("equation", "says"), ("mistakes", "units", "quantities"))
    equation = _equation(fields["equation"])
    known = {*equation.names}
    for mistake in fields.listed("mistakes"):
        known.update(_equation(_mistake_fields(mistake)["equation"]).names)
    for own, entry in renames.items():
        if own not in known:
            raise entry.fault(f"the law '{name}' has no '{own}'", f"It reads {equation}.")
    nodes = {own: entry.read(Formula.parse).tree for own, entry in renames.items()}
    return Use(name, at, fields, equation, nodes, more, law.file)


def bind(use: Use, quantities: Mapping[str, Quantity]) -> Law:
    _check_turns(use, quantities)
    units = use.definition.named("units")
    equation = _in_units(use.equation, units, use.renames, quantities)
    with located(use.entry.where):
        _check_kelvins(equation, quantities)
        dimensions.check(equation, {name: quantity.unit for name, quantity in quantities.items()})
    if "says" in use.changes:  # The problem's own wording is already in the problem's names.
        text = use.changes["says"].read(lambda says: _worded(says, {}, quantities))
    else:
        text = use.definition["says"].read(lambda says: _worded(says, use.renames, quantities))
    return Law(
        use.name,
        text,
        equation,
        _mistakes(use, equation, quantities),
        _other_routes(use, quantities),
    )


def _other_routes(use: Use, quantities: Mapping[str, Quantity]) -> tuple[Relation, ...]:
    """They belong to one problem, and so are in its own names."""
    entries = [*use.definition.listed("also"), *use.changes.listed("also")]
    if len(entries) > MAX_ROUTES:
        raise entries[MAX_ROUTES].fault(f"a law may have {MAX_ROUTES} other routes", "Remove some.")
    units = {name: quantity.unit for name, quantity in quantities.items()}
    equations = tuple(map(_equation, entries))
    for equation, entry in zip(equations, entries, strict=True):
        check_known(equation.names, quantities, entry)
        with located(entry.where):
            dimensions.check(equation, units)
    return equations


def _check_turns(use: Use, quantities: Mapping[str, Quantity]) -> None:
    """Dimensions cannot tell rev/s from rad/s, and the difference is a factor of 2π."""
    for name in use.names:
        for own, quantity in use.library_quantities(name):
            unit = quantities[name].unit
            if unit.dimension == quantity.unit.dimension and unit.turns != quantity.unit.turns:
                raise use.entry.fault(
                    f"the law '{use.name}' takes {own} in {quantity.si.shown}, but {name} is "
                    f"described in {unit.text}",
                    f"Describe {name} in {quantity.unit.text}; "
                    f"it can still be given in {unit.text}.",
                )


def _check_kelvins(equation: Relation, quantities: Mapping[str, Quantity]) -> None:
    """`T + 273 [K]` has the right dimensions, but converts what is already in kelvins."""
    for node in (node for side in equation.trees for node in walk(side)):
        match node:
            case Bin("+", Sym(name), term) | Bin("+", term, Sym(name)) if _is_ice_point(term):
                unit = quantities[name].unit if name in quantities else None
                if unit and unit.is_temperature and not unit.difference:
                    raise InputError(
                        f"{name} is already in kelvins here, since laws work in SI",
                        f"Write {name} alone. It can still be given and asked in degC.",
                    )


def _is_ice_point(node: Node) -> bool:
    match node:
        case Num(text) | Bin("*", Num(text), UnitRef("K")):
            return 273 <= float(text) <= 273.2
    return False


def _in_units(
    equation: Relation,
    units: Mapping[str, Entry],
    renames: Mapping[str, Node],
    quantities: Mapping[str, Quantity],
) -> Relation:
    """An empirical law takes some quantities as plain numbers in stated units."""
    nodes = dict(renames)
    for own, entry in units.items():
        unit, node = entry.read(standard().parse), nodes.get(own, Sym(own))
        quantity = quantities.get(node.name) if isinstance(node, Sym) else None
        if quantity and not (unit.fits(quantity.unit) and unit.turns == quantity.unit.turns):
            raise entry.fault(f"{own} cannot enter in {unit.text}", f"Use {quantity.unit.text}.")
        nodes[own] = Bin("/", node, UnitRef(unit.text))
    return equation.substitute(nodes)


def _mistake_fields(entry: Entry) -> Fields:
    return entry.fields(("equation", "feedback"), ("name", "units"))


def _mistakes(use: Use, law: Relation, quantities: Mapping[str, Quantity]) -> tuple[Mistake, ...]:
    """A library's mistake applies only where the problem has every quantity that it names."""
    inherited = use.definition.listed("mistakes")
    found: dict[str, Mistake | None] = {}
    for number, entry in enumerate([*inherited, *use.changes.listed("mistakes")], 1):
        fields, is_inherited = _mistake_fields(entry), number <= len(inherited)
        name = fields.text("name") or f"{use.name}, mistake {number}"
        renames = use.renames if is_inherited else {}
        units = fields.named("units")
        if is_inherited:
            units = use.definition.named("units") | units
        equation = _in_units(_equation(fields["equation"]), units, renames, quantities)
        found[name] = None
        if not (is_inherited and use.file):
            check_known(equation.names, quantities, entry)
        if equation != law and all(own in quantities for own in equation.names):
            with located(entry.where):
                feedback = _worded(fields["feedback"].text(), renames, quantities)
            found[name] = Mistake(name, feedback, equation)
    for entry in use.changes.listed("without"):
        if entry.text() not in found:
            cause = f"the law '{use.name}' lists no mistake '{entry.text()}'"
            raise entry.fault(cause, suggest(entry.text(), found, f"It has {listing(found)}."))
        found[entry.text()] = None
    return tuple(mistake for mistake in found.values() if mistake)


def _worded(text: str, renames: Mapping[str, Node], quantities: Collection[str]) -> str:
    """A law's prose, with its placeholders renamed like its equation."""

    def rename(name: str) -> str:
        node = renames.get(name, Sym(name))
        if not isinstance(node, Sym):
            raise InputError(f"{name} stands for an expression here", "Give this use its 'says'.")
        return node.name

    return prose.checked_phrase(prose.rename(text, rename), quantities)


def check_known(names: Iterable[str], known: Collection[str], entry: Entry) -> None:
    for name in names:
        if name not in known:
            mend = suggest(name, known, "Use a quantity of the givens or the laws.")
            raise entry.fault(f"'{name}' is not a quantity of this problem", mend)
