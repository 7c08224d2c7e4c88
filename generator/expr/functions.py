"""The functions that an expression may call."""

DIRECT = (
    *("sqrt", "exp", "ln", "log10", "abs", "max", "min"),
    *("sin", "cos", "tan", "asin", "acos", "atan"),
    *("sinh", "cosh", "tanh", "asinh", "acosh", "atanh"),
)
RECIPROCALS = {
    "sec": "cos",
    "csc": "sin",
    "cot": "tan",
    "sech": "cosh",
    "csch": "sinh",
    "coth": "tanh",
}
TRIGONOMETRIC = ("sin", "cos", "tan", "sec", "csc", "cot")
CALCULUS = {"diff": 2, "integral": 4}
"""For laws only, with their numbers of arguments. The planner works them out."""

_ALIASES = {
    "log": "ln",
    "lg": "log10",
    "cosec": "csc",
    "cosech": "csch",
    **{f"arc{name[1:]}": name for name in ("asin", "acos", "atan", "asinh", "acosh", "atanh")},
}
_LOWER = {name: name for name in (*DIRECT, *RECIPROCALS)} | _ALIASES
SPELLINGS = _LOWER | {spelling.capitalize(): name for spelling, name in _LOWER.items()}
"""Each accepted spelling, with the function's own name."""


def takes(name: str, count: int) -> bool:
    return count >= 2 if name in ("max", "min") else count == CALCULUS.get(name, 1)
