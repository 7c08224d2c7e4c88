"""The library of laws: every `laws/*.yaml` of the banks in use."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from generator.errors import suggest
from generator.load.quantities import read_constant, read_quantity, read_units
from generator.model.quantities import Constant, Quantity
from generator.source.entry import Entry
from generator.source.folders import yaml_files
from generator.source.yamlfile import read_yaml
from generator.units.table import table_with
from generator.units.unit import Unit


class LawFile:
    """A file's quantities are its own, so `f` or `L` may mean something else in another."""

    def __init__(self, path: Path) -> None:
        self.fields = read_yaml(path).fields((), ("laws", "quantities", "constants", "units"))
        self.units: tuple[Unit, ...] = read_units(self.fields.named("units"), ())

    @cached_property
    def quantities(self) -> dict[str, Quantity]:
        return {
            name: read_quantity(name, entry, table_with(self.units), None)
            for name, entry in self.fields.named("quantities").items()
        }


@dataclass(frozen=True)
class LibraryLaw:
    """A law of the library, not yet bound to a problem's names."""

    entry: Entry
    file: LawFile


class Library:
    def __init__(self, folders: Sequence[Path]) -> None:
        """Where folders define the same law or constant, the later one wins."""
        self.laws: dict[str, LibraryLaw] = {}
        self.constants: dict[str, tuple[Quantity, Constant]] = {}
        self.files: list[LawFile] = []
        for folder in folders:
            seen: dict[str, Entry] = {}
            for path in yaml_files(folder):
                self._add(LawFile(path), seen)

    def _add(self, file: LawFile, seen: dict[str, Entry]) -> None:
        self.files.append(file)
        laws, constants = file.fields.named("laws"), file.fields.named("constants")
        for name, entry in (*laws.items(), *constants.items()):
            if name in seen:
                raise entry.fault(f"'{name}' is also defined at {seen[name].where}", "Rename one.")
            seen[name] = entry
        self.laws |= {name: LibraryLaw(entry, file) for name, entry in laws.items()}
        self.constants |= read_constants(constants, file.units)

    def law(self, name: str, used_at: Entry) -> LibraryLaw:
        if name not in self.laws:
            mend = "Define it in a file under laws/, or state it here with 'equation' and 'says'."
            raise used_at.fault(f"there is no law '{name}'", suggest(name, self.laws, mend))
        return self.laws[name]


def read_constants(
    entries: Mapping[str, Entry], units: tuple[Unit, ...]
) -> dict[str, tuple[Quantity, Constant]]:
    return {name: read_constant(name, entry, table_with(units)) for name, entry in entries.items()}
