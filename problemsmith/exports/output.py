"""Writes an export and its record, without losing an earlier one."""

from pathlib import Path

from generator.errors import InputError, Where
from problemsmith.exports.job import Job
from problemsmith.exports.pools import report_changes
from problemsmith.exports.record import record_beside
from problemsmith.exports.targets import Target
from problemsmith.files import write_folder
from problemsmith.records import formats


def write_export(job: Job, target: Target, out: Path, force: bool = False) -> Path | None:
    """Returns the folder into which any earlier files were moved."""
    if out.is_dir():
        raise InputError("this is a folder", "Name a file.", Where(str(out)))
    report_changes(job)
    files = {out.name: target.write(job)}
    if target.has_record:
        files[record_beside(out).name] = formats.QUIZ.encode(job.quiz)
    taken = changed_files(out.parent, files)
    if taken and not force:
        raise InputError(
            "this file exists with other content, and a quiz may rest on it",
            "Choose another --out, or add --force to move the old one aside.",
            Where(str(out.parent / taken[0])),
        )
    return write_folder(out.parent, files.items(), set_aside=list(files) if taken else ())


def changed_files(folder: Path, files: dict[str, bytes]) -> list[str]:
    """The names of those that the folder holds already, with other content."""

    def same(path: Path, content: bytes) -> bool:
        try:
            return path.stat().st_size == len(content) and path.read_bytes() == content
        except OSError:
            return False

    return [n for n, data in files.items() if (folder / n).exists() and not same(folder / n, data)]
