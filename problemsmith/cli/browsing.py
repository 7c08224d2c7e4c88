"""`list` and `show`."""

import json
import warnings
from enum import StrEnum
from itertools import groupby
from typing import Annotated

import typer

from generator.bank import Bank
from problemsmith.cli.options import Banks, warn


class Format(StrEnum):
    TEXT = "text"
    HTML = "html"
    LATEX = "latex"
    JSON = "json"


def list_problems(
    topic: Annotated[str | None, typer.Option(help="Only this topic and those under it.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
    bank: Banks = None,
) -> None:
    """List the problems by topic, each with its difficulty from 1 to 3."""
    found = Bank(bank or ()).listed(topic)
    if as_json:
        keys = ("id", "title", "topic", "difficulty")
        rows = [{key: getattr(problem, key) for key in keys} for problem in found]
        typer.echo(json.dumps(rows, indent=2, ensure_ascii=False))
        return
    for name, group in groupby(found, key=lambda problem: problem.topic):
        members = list(group)
        width = max(len(problem.id) for problem in members)
        typer.secho(name, bold=True)
        for problem in members:
            typer.echo(f"  {problem.id:{width}}  {problem.difficulty}  {problem.title}")


def show(
    problem: Annotated[str, typer.Argument(help="An id, or the path of a template.")],
    seed: Annotated[str, typer.Option(help="The same seed gives the same variant.")] = "1",
    settings: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=VALUE", help='Fix a given, as in D="200 mm".'),
    ] = None,
    find: Annotated[str | None, typer.Option(help="Make this given the unknown.")] = None,
    choices: Annotated[int, typer.Option(help="Pose numbers as this many options.")] = 0,
    solution: Annotated[bool, typer.Option("--solution", help="Add the worked solution.")] = False,
    output: Annotated[Format, typer.Option("--format")] = Format.TEXT,
    bank: Banks = None,
) -> None:
    """Print one variant of a problem."""
    from problemsmith import api

    given = {}
    for setting in settings or ():
        name, equals, value = setting.partition("=")
        if not equals:
            raise typer.BadParameter(f"'{setting}' should be NAME=VALUE", param_hint="--set")
        given[name.strip()] = value.strip("\"' ")
    loaded = api.load(problem, bank=bank or ())
    with warnings.catch_warnings(action="ignore", category=api.VariantWarning):
        variant = loaded.variant(seed, given=given, find=find, choices=choices)
    for warning in variant.warnings:
        warn(warning)
    match output:
        case Format.TEXT:
            text = f"{loaded.title}\n\n{variant.to_text(solution)}".replace("\u00a0", " ")
        case Format.HTML:
            text = variant.to_html(solution, standalone=True)
        case Format.LATEX:
            text = variant.to_latex(solution, standalone=True)
        case Format.JSON:
            text = json.dumps(variant.to_dict(solution), indent=2, ensure_ascii=False) + "\n"
    typer.echo(text, nl=False)
