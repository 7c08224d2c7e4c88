"""`new` and `templates`: starting points to edit."""

import re
from pathlib import Path
from typing import Annotated

import typer

import templates
from generator.errors import InputError, Where
from problemsmith.cli.options import turn_in
from problemsmith.files import write_file, write_folder


def _refuse_existing(path: Path) -> None:
    if path.exists():
        raise InputError("this file already exists", "Choose another name.", Where(str(path)))


def new(name: Annotated[str, typer.Argument(help="The problem's id, or a path for it.")]) -> None:
    """Write a commented starter template."""
    path = Path(name if name.endswith((".yaml", ".yml")) else f"{name}.yaml")
    if not re.fullmatch(r"\w[\w. -]*", path.stem):
        raise InputError(f"'{name}' cannot be an id", "Use letters, digits and hyphens.")
    starter = (templates.ROOT / "starter.yaml").read_text(encoding="utf-8")
    with turn_in(path.parent):
        _refuse_existing(path)
        write_file(path, starter.replace("NAME.yaml", path.name).encode())
    typer.echo(f"Wrote {path}. Edit it, then run: problemsmith check {path}")


def copy_templates(folder: Annotated[Path, typer.Argument(metavar="DIR")]) -> None:
    """Copy the Jinja files that lay out papers, to edit and pass to 'exam --templates'."""
    originals = sorted((templates.ROOT / "documents").iterdir())
    with turn_in(folder):
        for original in originals:
            _refuse_existing(folder / original.name)
        write_folder(folder, [(path.name, path.read_bytes()) for path in originals])
    typer.echo(f"Wrote {len(originals)} files to {folder}. Delete those that you leave unchanged.")
