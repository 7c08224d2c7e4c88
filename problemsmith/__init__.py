"""Randomised exercises, worked solutions and fair marks, derived from the equations.

The names in `__all__` are the public interface. Everything else, here and in the packages
`generator`, `grader`, `templates` and `problem_bank`, may change without notice.
"""

from problemsmith import _shadows  # noqa: F401 (it must run before our other packages load)

# isort: split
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
