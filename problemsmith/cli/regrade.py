"""`regrade`."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from problemsmith.cli import options
from problemsmith.cli.grade import Pdfs, summarise, write
from problemsmith.cli.options import require_folders, tracked, turn_in

if TYPE_CHECKING:
    from problemsmith.marks.classmarks import ClassMarks
    from problemsmith.marks.regrading import Effect


def regrade(
    folder: options.ExamFolder,
    parts: Annotated[
        list[str] | None,
        typer.Argument(metavar="[PART]...", help="2b, or PROBLEM:PART in a picked question."),
    ] = None,
    tolerance: Annotated[
        str | None, typer.Option(metavar="T", help="A new tolerance: 3%, 0.2, '5 mm' or '2 sf'.")
    ] = None,
    marks: Annotated[
        float | None,
        typer.Option(metavar="N", help="What the part is worth, or with --student, their mark."),
    ] = None,
    void: Annotated[bool, typer.Option("--void", help="The part no longer counts.")] = False,
    full_marks: Annotated[
        bool, typer.Option("--full-marks", help="Everyone who sat gets the part's marks.")
    ] = False,
    student: Annotated[
        str | None, typer.Option(metavar="ID", help="Mark this student's answer by hand.")
    ] = None,
    reason: Annotated[str, typer.Option(metavar="TEXT", help="Why. Students may see it.")] = "",
    restore: Annotated[
        bool, typer.Option("--restore", help="Undo the part's changes, or a student's manual mark.")
    ] = False,
    apply: Annotated[bool, typer.Option("--apply", help="Keep it. Otherwise, preview.")] = False,
    out: options.MarksFolder = None,
    pdf: Pdfs = None,
    fonts: options.Fonts = None,
) -> None:
    """Change a tolerance or marks, void a part, or mark by hand. With no part, list what stands."""
    from problemsmith.exam.record import home_of
    from problemsmith.marks import regrading
    from problemsmith.marks.store import open_folder

    given = {
        "--tolerance": tolerance is not None,
        "--marks": marks is not None,
        "--void": void,
        "--full-marks": full_marks,
        "--restore": restore,
    }
    _check_usage(bool(parts), [flag for flag, used in given.items() if used], student, reason)
    require_folders(*(fonts or ()))
    home = home_of(folder)
    with turn_in(home, out or home):
        opened = open_folder(folder, out)
        record, graded, new = opened.record, opened.graded(), opened.adjustments
        if student is not None:
            paper = regrading.find_paper(record, student)
            answers = graded.answers.get(paper.student, {})
            for part in parts or ():
                if marks is None:
                    new = regrading.restore_mark(record, new, paper, part)
                else:
                    new = regrading.override_mark(record, new, paper, part, marks, reason, answers)
        elif parts:
            items = [item for part in parts for item in regrading.select(record.exam, part)]
            if restore:
                new = regrading.restore_parts(record, new, items)
            else:
                new = regrading.change_parts(
                    record,
                    new,
                    items,
                    tolerance=tolerance,
                    marks=marks,
                    waived=_waiver(void, full_marks),
                    reason=reason,
                )
        _list(regrading.describe(record.exam, new))
        if not (parts or apply):
            return
        after = opened.mark(graded, new, lambda papers: tracked(papers, "Marking"))
        if parts:
            _preview(opened.mark(graded, track=lambda papers: tracked(papers, "Comparing")), after)
        if apply:
            summarise(opened, after, write(opened, after, graded, pdf or [], fonts or []))
        else:
            typer.echo("This is a preview, and nothing was written. Add --apply to keep it.")


def _list(adjustments: Iterable[tuple[str, str, str]]) -> None:
    lines = [
        f"  {what}: {done} ({why})" if why else f"  {what}: {done}"
        for what, done, why in adjustments
    ]
    typer.echo("\n".join(["Adjustments:", *lines]) if lines else "No adjustments.")


def _waiver(void: bool, full_marks: bool) -> Literal["void", "full marks"] | None:
    if void:
        return "void"
    return "full marks" if full_marks else None


def _check_usage(parts: bool, flags: list[str], student: str | None, reason: str) -> None:
    if not parts and (flags or student is not None or reason):
        raise typer.BadParameter("name the part, such as 2b")
    if parts and not flags:
        raise typer.BadParameter("give --tolerance, --marks, --void, --full-marks or --restore")
    if len(flags) > 1 and flags != ["--tolerance", "--marks"]:
        raise typer.BadParameter(f"{' and '.join(flags)} cannot go together")
    if student is not None and flags not in (["--marks"], ["--restore"]):
        raise typer.BadParameter("--student goes with --marks and --reason, or with --restore")


def _preview(before: "ClassMarks", after: "ClassMarks") -> None:
    from problemsmith.marks.regrading import effects

    found = effects(before, after)
    was, now = before.record.exam.marks, after.record.exam.marks
    rows = [_row(effect, was, now) for effect in found]
    if rows:
        rows.insert(0, ("student", "name", "before", "after", "change", "parts"))
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        for row in rows:
            typer.echo("  ".join(map(str.ljust, row, widths)).rstrip())
    if was != now:
        typer.echo(f"The exam is now out of {now:g}, not {was:g}, so compare the percentages.")
    gain = len([effect for effect in found if effect.gain > 0])
    lose = len([effect for effect in found if effect.gain < 0])
    same = len([each for each in after.students if each.total is not None]) - gain - lose
    typer.echo(f"{gain} gain, {lose} lose and {max(same, 0)} stay the same.")


def _row(effect: "Effect", was: float, now: float) -> tuple[str, ...]:
    old, new = effect.before, effect.after
    parts = []
    for label in effect.labels:
        earlier = old.parts.get(label)
        note = f" [{earlier.mistake}]" if earlier and earlier.mistake else ""
        parts.append(
            f"{label} {earlier.marks if earlier else 0:g} → {new.parts[label].marks:g}{note}"
        )
    return (
        new.paper.student,
        new.paper.name,
        "absent" if old.total is None else f"{old.total:g}/{was:g}",
        "absent" if new.total is None else f"{new.total:g}/{now:g}",
        f"{effect.gain:+.1f}%",
        ", ".join(parts),
    )
