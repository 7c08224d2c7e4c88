import copy
import pickle

import pytest
from msgspec.structs import replace

from generator.units.table import UnitTable, standard, table_with

pytestmark = pytest.mark.parametrize(
    "copied", [copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value))]
)


def test_a_unit_that_has_been_used_can_be_copied(copied):
    celsius, kelvin = standard().parse("degC"), standard().parse("K")
    assert (celsius.restate(20, kelvin), celsius.suffix) == (293.15, "\u00a0°C")
    twin = copied(celsius)
    assert (twin, hash(twin)) == (celsius, hash(celsius))
    assert twin.restate(100, kelvin) == 373.15


def test_a_copy_of_the_standard_table_is_the_standard_table(copied):
    assert standard().parse("kW").scale == 1000
    assert copied(standard()) is standard()


def test_a_copied_table_keeps_the_authors_own_units(copied):
    table = table_with((replace(standard().parse("kg"), text="sack", scale=50),))
    assert table.parse("sack/s").scale == 50
    assert copied(table).parse("sack/ms").scale == 50_000


def test_a_table_that_is_not_built_on_the_standard_one_is_copied_whole(copied):
    table = UnitTable()
    table.define("m", {"base": True}, {})
    twin = copied(table)
    assert (twin.find("m"), twin.find("s")) == (table.symbols["m"], None)
