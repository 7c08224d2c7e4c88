"""Randomised exercises, worked solutions and fair marks, derived from the equations.

The names in `__all__` are the public interface. Everything else, here and in the packages
`generator`, `grader`, `templates` and `problem_bank`, may change without notice.
"""

import importlib
from typing import TYPE_CHECKING

from problemsmith import _shadows  # noqa: F401 (it must run before our other packages load)

if TYPE_CHECKING:
    from generator.errors import InputError
    from grader.standalone import check_answer, check_formula
    from grader.verdict import PartResult, Result, Verdict
    from problemsmith.api import Problem, Variant, VariantWarning, load, problems
    from problemsmith.values import Answer, Quantity

__all__ = [
    "Answer",
    "InputError",
    "PartResult",
    "Problem",
    "Quantity",
    "Result",
    "Variant",
    "VariantWarning",
    "Verdict",
    "check_answer",
    "check_formula",
    "load",
    "problems",
]
_HOMES = {
    "generator.errors": ("InputError",),
    "grader.standalone": ("check_answer", "check_formula"),
    "grader.verdict": ("PartResult", "Result", "Verdict"),
    "problemsmith.api": ("Problem", "Variant", "VariantWarning", "load", "problems"),
    "problemsmith.values": ("Answer", "Quantity"),
}


def __getattr__(name: str) -> object:
    """Each name is imported on first use, so that the command line starts quickly."""
    for home, names in _HOMES.items():
        if name in names:
            return globals().setdefault(name, getattr(importlib.import_module(home), name))
    raise AttributeError(f"module 'problemsmith' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__
