import json
from dataclasses import replace

import msgspec
import pytest

from generator.errors import InputError
from problemsmith.records import formats
from problemsmith.records.attempts import Round
from problemsmith.records.versioning import DamagedError, Format, NewerFormatError


class Rod(msgspec.Struct):
    metres: float


def rename_length(old):
    return {"millimetres": old["length"]}


def to_metres(old):
    return {"metres": old["millimetres"] / 1000}


ROD = Format(Rod, Rod, lambda rod: rod.metres, upgrades=(rename_length, to_metres))


@pytest.mark.parametrize(
    "data",
    [
        b'{"length":250}',
        b'{"format":1,"length":250}',
        b'{"format":2,"millimetres":250}',
        b'{"format":3,"metres":0.25}',
    ],
)
def test_each_older_format_goes_through_the_upgrades_that_follow_it(data):
    assert ROD.decode(data) == 0.25


def test_the_newest_format_is_written_with_its_number():
    assert ROD.encode(0.25) == b'{"format":3,"metres":0.25}'


def test_a_blob_without_a_number_gains_one_with_its_first_upgrade():
    first = replace(formats.ROUND, upgrades=())
    later = replace(formats.ROUND, upgrades=(lambda old: old | {"revealed": True},))
    assert first.encode(Round()) == b"{}"
    assert later.decode(b"{}") == Round(revealed=True)
    assert later.encode(Round()) == b'{"format":2}'
    assert later.decode(b'{"format":2}') == Round()
    with pytest.raises(NewerFormatError):
        first.decode(b'{"format":2}')


@pytest.mark.parametrize(
    "data",
    [
        b"",
        b"[]",
        b"\xff",
        b'{"format":3,"metres":0.2',
        b'{"format":0,"length":250}',
        b'{"format":"3","metres":1}',
        b'{"format":3,"metres":"long"}',
        b'{"format":1,"width":250}',
        b'{"format":2,"millimetres":"long"}',
    ],
)
def test_damage_in_any_format_is_reported_as_damage(data):
    with pytest.raises(DamagedError):
        ROD.decode(data)


def test_a_file_that_always_states_its_format_is_damaged_without_it():
    with pytest.raises(DamagedError, match="format"):
        formats.ADJUSTMENTS.decode(b"{}")


@pytest.mark.parametrize(
    ("content", "cause", "mend"),
    [
        ({"format": 4}, "is in format 4, and this version reads up to format 3", "Upgrade"),
        ({"format": 3}, "is damaged (Object missing required field `metres`)", "Restore"),
    ],
)
def test_an_unreadable_file_is_named_with_what_to_do(write, content, cause, mend):
    path = write("rod.json", json.dumps(content))
    with pytest.raises(InputError) as raised:
        ROD.read(path)
    assert str(raised.value).startswith(f"{path}: this file {cause}\n  {mend}")
