"""Our other packages have everyday names, which a user's own module can hide."""

from importlib.util import find_spec
from pathlib import Path

_HOME = Path(__file__).resolve().parents[1]

for _name in ("generator", "grader", "templates", "problem_bank"):
    _spec = find_spec(_name)
    if _spec and _spec.origin and Path(_spec.origin).resolve() != _HOME / _name / "__init__.py":
        raise ImportError(
            f"{_spec.origin} hides Problemsmith's own '{_name}' package. "
            "Rename it, or run from another folder."
        )
