import errno
import itertools
import os
from functools import partial
from pathlib import Path

import pytest

from generator.errors import InputError
from problemsmith.files import all_or_nothing, taking_turn, write_file, write_folder
from problemsmith.files.lock import BusyError, locked
from tests.problemsmith.classroom import contents
from tests.problemsmith.killing import killed_at, moving_in, snapshot, start, status_of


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


def rewrite(folder):
    files = [("a", b"new a"), ("b", b"new b"), ("sub/ours", b"ours"), ("last", b"")]
    write_folder(folder, files, set_aside=["a", "sub"])


def next_command(*folders):
    said = []
    with taking_turn(*folders, say=said.append):
        return said


def test_writes_to_two_folders_fail_together(folder, tmp_path):
    before = snapshot(tmp_path)
    with pytest.raises(KeyboardInterrupt), all_or_nothing():
        rewrite(folder)
        write_file(tmp_path / "other" / "deep" / "c", b"c")
        rewrite(folder)
        raise KeyboardInterrupt
    assert snapshot(tmp_path) == before


@pytest.mark.posix
def test_undoing_may_itself_be_killed_anywhere(folder):
    before = snapshot(folder)
    for number in itertools.count(1):
        status_of(start(lambda: rewrite(folder), moving_in("last")))
        assert (folder / "b").read_bytes() == b"new b"
        was_killed = killed_at(number, lambda: next_command(folder))
        next_command(folder)
        assert snapshot(folder) == before, number
        if not was_killed:
            break
    assert number > 10


@pytest.mark.posix
def test_undoing_keeps_what_was_edited_after_the_kill_even_in_a_moved_folder(folder, tmp_path):
    before = contents(folder)
    status_of(start(lambda: rewrite(folder), moving_in("last")))
    (folder / "b").write_bytes(b"an hour of typing")
    (folder / "sub" / "notes").write_bytes(b"notes")
    moved = folder.rename(tmp_path / "moved")
    assert "replaced-2" in next_command(moved)[1]
    kept = {"replaced-2/b": b"an hour of typing", "replaced-2/sub/notes": b"notes"}
    assert contents(moved) == before | kept


@pytest.mark.posix
def test_a_damaged_plan_is_reported_and_nothing_moves(folder):
    status_of(start(lambda: rewrite(folder), moving_in("last")))
    [plan] = folder.rglob("plan")
    plan.write_text(plan.read_text().replace('"b"', '"../b"'))
    with pytest.raises(InputError, match="damaged"):
        next_command(folder)
    assert (folder / "a").read_bytes() == b"new a"


@pytest.mark.posix
def test_many_processes_that_name_two_folders_in_either_order_lose_no_update(folder, tmp_path):
    def count(*folders):
        for _ in range(25):
            with taking_turn(*folders):
                write_file(folder / "a", (folder / "a").read_bytes() + b"+")

    orders = [(folder, tmp_path / "absent" / "too"), (tmp_path / "absent" / "too", folder)] * 2
    children = [start(partial(count, *order)) for order in orders]
    assert list(map(status_of, children)) == [0, 0, 0, 0]
    assert (folder / "a").read_bytes() == b"old a" + b"+" * 100


def test_a_folder_that_cannot_be_locked_may_be_read_but_not_written(folder, monkeypatch):
    def read_only(_):
        raise OSError(errno.EROFS, "Read-only file system")

    monkeypatch.setattr("problemsmith.files.turns.locked", read_only)
    assert next_command(folder) == []
    with pytest.raises(InputError, match="Read-only"):
        write_file(folder / "a", b"new a")


@pytest.mark.posix
def test_files_are_never_in_a_folder_that_only_their_owner_may_read(tmp_path):
    def files():
        yield "sub/a", b"a"
        modes.update(path.stat().st_mode & 0o777 for path in tmp_path.rglob("*"))

    modes, umask = set(), os.umask(0o002)
    try:
        write_folder(tmp_path / "new", files())
    finally:
        os.umask(umask)
    modes.update(path.stat().st_mode & 0o777 for path in tmp_path.rglob("*"))
    assert modes == {0o775, 0o664}


@pytest.mark.posix
def test_a_working_folder_that_was_deleted_is_an_error_and_not_an_endless_wait(
    tmp_path, monkeypatch
):
    (tmp_path / "gone").mkdir()
    monkeypatch.chdir(tmp_path / "gone")
    (tmp_path / "gone").rmdir()
    with pytest.raises(InputError, match="cannot be written"):
        write_file(Path("a"), b"a")


@pytest.mark.posix
def test_what_a_command_keeps_in_a_shared_folder_is_shared(folder):
    folder.chmod(0o770)
    with all_or_nothing():
        write_folder(folder, [("new/a", b"a")], set_aside=["b"])
        names = [".problemsmith.lock", "problemsmith-unfinished/0", "new", "replaced-1"]
        modes = [(folder / name).stat().st_mode & 0o777 for name in names]
    assert modes == [0o660, 0o770, 0o770, 0o770]


@pytest.mark.posix
def test_a_colleagues_lock_file_is_respected_and_shuts_nobody_out(folder, monkeypatch):
    real = Path.open

    def as_colleague(path, mode="r", **more):
        if path.name == ".problemsmith.lock" and mode != "rb":
            raise PermissionError(errno.EACCES, "Permission denied")
        return real(path, mode, **more)

    with locked(folder):
        monkeypatch.setattr(Path, "open", as_colleague)
        with pytest.raises(BusyError), locked(folder):
            pass
    (folder / ".problemsmith.lock").touch()
    write_file(folder / "a", b"new a")
    assert (folder / "a").read_bytes() == b"new a"
