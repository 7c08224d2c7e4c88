"""`check`."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from generator.bank import Bank, problem_files
from generator.decimals import shortened
from generator.errors import InputError, Where
from generator.language.locale import ENGLISH
from generator.source.folders import yaml_files
from problemsmith.cli.options import Banks, tracked

if TYPE_CHECKING:
    from problemsmith.checking.report import Report
    from problemsmith.checking.trial import Trial


def check(
    targets: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[PROBLEM|PATH]...", help="Ids, files or folders. Default: the bank."
        ),
    ] = None,
    variants: Annotated[
        int, typer.Option(min=1, max=100_000, help="Variants for the simulated student to work.")
    ] = 50,
    find: Annotated[str | None, typer.Option(help="Check the form reversed to find this.")] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
    bank: Banks = None,
) -> None:
    """Verify templates, and measure how many variants they give and how fairly they mark."""
    from problemsmith.checking.report import check_laws, check_problem
    from problemsmith.checking.trial import Trial

    folders = [Path(target) for target in targets or () if Path(target).is_dir()]
    found = Bank([*(bank or ()), *(each for each in folders if (each / "laws").is_dir())])
    paths = [p for target in targets or map(str, found.roots) for p in _paths(target, found)]
    total, failed = Trial(), 0
    for path in tracked(paths, "Checking"):
        if "laws" in path.resolve().parts[-3:-1]:
            report = check_laws(found, path)
        else:
            report = check_problem(found, path, variants, find)
        has_failed = bool(report.faults or (strict and report.warnings))
        if has_failed:
            failed += 1
        total.add(report.trial)
        _print(report, has_failed)
    if len(paths) > 1:
        typer.secho(f"{len(paths) - failed} of {len(paths)} files pass.", bold=True)
        for line in _fairness(total):
            typer.echo(line)
    raise typer.Exit(1 if failed else 0)


def _paths(target: str, bank: Bank) -> list[Path]:
    if not Path(target).is_dir():
        return [bank.locate(target)]
    folder = Path(target)
    paths = [*yaml_files(folder / "laws"), *problem_files(folder)]
    if not paths:
        raise InputError("there is no template in this folder", "Check its name.", Where(target))
    return paths


def _print(report: "Report", has_failed: bool) -> None:
    outcome = typer.style("failed", "red") if has_failed else typer.style("ok", "green")
    typer.echo(f"{report.name}: {outcome}")
    if report.draws and report.spans:
        example = "the example is reproduced" if report.example else "no example was confirmed"
        typer.echo(f"  Dimensions agree, every part is solvable, and {example}.")
        if report.proved:
            typer.echo(
                "  The keys satisfy every law, and a separate search found no other solution."
            )
        typer.echo(
            f"  Acceptance rate {report.accepted:.1%} of {report.draws:,} draws "
            f"({report.solvable:.1%} meet the conditions); "
            f"about {int(float(f'{report.distinct:.2g}')):,} distinct variants."
        )
        for span in report.spans:
            least, most = (f"{100 * share:.2g}" for share in span.tolerances)
            low, high = (ENGLISH.number(shortened(end)) for end in (span.low, span.high))
            ends = f"{low} to {high}{span.unit}"
            tolerance = least if least == most else f"{least} to {most}"
            typer.echo(f"    {span.name}: range {ends}, tolerance {tolerance} %")
        for line in _fairness(report.trial):
            typer.echo(line)
        for name, count in report.trial.unnamed.most_common(3):
            typer.echo(f"    not named {count} time(s): {name}")
    for kind, errors in (("warning", report.warnings), ("error", report.faults)):
        for error in errors:
            typer.echo(f"{kind}: {error}", err=True)


def _fairness(trial: "Trial") -> Iterator[str]:
    if trial.variants:
        yield (
            f"  Of {trial.variants:,} variants, three-figure working loses a mark on "
            f"{trial.honest_lost / trial.variants:.2%} and a listed mistake earns full marks on "
            f"{trial.mistake_passed / trial.variants:.2%}."
        )
    if trial.caught:
        named = trial.named / trial.caught
        yield f"  Of {trial.caught:,} listed mistakes that lose marks, {named:.1%} are named."
    if trial.slips.tries:
        yield (
            f"  Of {trial.slips.tries:,} slips in one step that reach several parts, "
            f"{trial.slips.share:.1%} cost only one."
        )
    guesses = trial.guesses
    if guesses.random.tries:
        yield (
            f"  Of {guesses.random.tries:,} later parts, follow-through pays a constant on "
            f"{guesses.constant.share:.2%}, a copied given on {guesses.copied.share:.2%} "
            f"and a random number on {guesses.random.share:.1%}."
        )
    if guesses.named.tries:
        yield (
            f"  Of {guesses.named.tries:,} random numbers, "
            f"{guesses.named.share:.1%} are put down to a named mistake."
        )
