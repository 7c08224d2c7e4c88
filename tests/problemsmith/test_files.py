from pathlib import Path

import pytest

from generator.errors import InputError
from problemsmith.files import write_file, write_folder
from tests.problemsmith.classroom import contents


@pytest.fixture
def folder(tmp_path):
    write_folder(tmp_path / "out", [("a", b"old a"), ("b", b"old b"), ("sub/mine", b"mine")])
    return tmp_path / "out"


def test_a_file_may_come_in_pieces(tmp_path):
    write_file(tmp_path / "new" / "file", iter([b"one ", b"two"]))
    assert contents(tmp_path) == {str(Path("new/file")): b"one two"}


def test_other_files_in_a_subfolder_are_left_alone(folder):
    write_folder(folder, [("sub/ours", b"ours")])
    assert contents(folder / "sub") == {"mine": b"mine", "ours": b"ours"}


def test_a_failure_while_making_files_changes_nothing(folder, tmp_path):
    def files():
        yield "a", b"new a"
        raise InputError("no")

    before = contents(tmp_path)
    for target in (folder, tmp_path / "absent"):
        with pytest.raises(InputError):
            write_folder(target, files())
    assert contents(tmp_path) == before
    assert [path.name for path in tmp_path.iterdir()] == ["out"]


@pytest.mark.parametrize("fails_at", range(1, 6))
def test_a_failure_at_any_move_is_undone(folder, monkeypatch, fails_at):
    before, entries, calls, real = contents(folder), set(folder.rglob("*")), [], Path.replace

    def replace(source, target):
        calls.append(target)
        if len(calls) == fails_at:
            raise PermissionError(13, "Permission denied")
        return real(source, target)

    monkeypatch.setattr(Path, "replace", replace)
    files = [("a", b"new a"), ("b", b"new b"), ("more/c", b"c")]
    with pytest.raises(InputError, match="Permission denied"):
        write_folder(folder, files, set_aside=["a"], outdated=["sub/mine"])
    assert (contents(folder), set(folder.rglob("*"))) == (before, entries)


def test_each_set_of_earlier_files_is_kept_in_its_own_folder(folder):
    first = write_folder(folder, [("a", b"second")], set_aside=["a", "sub"])
    second = write_folder(folder, [("a", b"third")], set_aside=["a", "sub"])
    assert contents(first) == {"a": b"old a", str(Path("sub/mine")): b"mine"}
    assert contents(second) == {"a": b"second"}


def test_an_outdated_file_goes_unless_it_is_written_again(folder):
    write_folder(folder, [("a", b"new a")], outdated=["a", "b", "never there"])
    assert contents(folder) == {"a": b"new a", str(Path("sub/mine")): b"mine"}


def test_a_folder_is_never_replaced_by_a_file(folder):
    before = contents(folder)
    with pytest.raises(InputError, match="this is a folder"):
        write_folder(folder, [("a", b"new a"), ("sub", b"a file")])
    assert contents(folder) == before


def test_a_file_in_place_of_the_folder_is_a_plain_error(folder):
    with pytest.raises(InputError, match="cannot be written"):
        write_folder(folder / "a", [("x", b"")])
