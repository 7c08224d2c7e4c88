"""Finds the YAML files under a folder."""

from pathlib import Path


def yaml_files(folder: Path) -> list[Path]:
    return sorted(
        path
        for path in folder.rglob("*.y*ml")
        if path.suffix in (".yaml", ".yml")
        and not any(part.startswith(".") for part in path.relative_to(folder).parts)
    )
