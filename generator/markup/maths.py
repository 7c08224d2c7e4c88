"""The LaTeX that an author may write between dollar signs.

It is passed to TeX and converted to Typst, and both can run programs. So only listed commands
and characters get through, and each is tested in every format.
"""

import re
from functools import lru_cache

from math_core import LatexError, LatexToMathML

from generator.errors import InputError, suggest


def _words(text: str) -> list[str]:
    return text.split()


def _pairs(text: str) -> dict[str, str]:
    return {word[1:]: word[0] for word in _words(text)}


GREEK = _pairs("""
    αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi
    ρrho σsigma τtau υupsilon φphi χchi ψpsi ωomega
    ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega""")
SIGNS = _pairs("""
    ×times ·cdot ÷div ±pm ∓mp ≤le ≤leq ≥ge ≥geq ≠ne ≠neq ≈approx ∝propto ∼sim ≡equiv ≪ll ≫gg
    ∞infty °circ ∂partial ∇nabla ∫int Σsum →to →rightarrow ⇒Rightarrow …ldots ⋯cdots ℓell ⊥perp
    ∥parallel ∠angle εvarepsilon φvarphi ϑvartheta""")
FUNCTIONS = _words("""
    sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth exp ln log max min lim""")
WITH_ARGUMENT = _words("sqrt mathrm mathbf mathit text operatorname dot ddot bar hat vec overline")
COMMANDS = {*GREEK, *SIGNS, *FUNCTIONS, *WITH_ARGUMENT, "frac", "left", "right", "quad", *",; %"}

_COMMAND = re.compile(r"\\([A-Za-z]+|.|$)", re.DOTALL)
_FORBIDDEN = re.compile(r"[^A-Za-z0-9 \n+\-*/=<>()\[\]{}|.,:;!?'^_]|\^\s*\^")
TEXT = re.compile(r"\\(text|operatorname)\s*\{([A-Za-z0-9 .,:;()/'-]*)\}")


def checked(latex: str) -> str:
    for command in _COMMAND.findall(latex):
        if command not in COMMANDS:
            mend = suggest(command, COMMANDS, "The template reference lists the commands.")
            raise InputError(f"\\{command} is not allowed in maths", mend)
    bare = TEXT.sub(" ", latex)
    if re.search(r"\\(text|operatorname)", bare):
        raise InputError(f"${latex}$ has more than plain words in \\text", "Move it outside.")
    if found := _FORBIDDEN.search(_COMMAND.sub("x", bare)):
        mend = r"Write symbols as commands, such as \eta or \%, and a dollar sign as \$."
        raise InputError(f"'{found[0]}' is not allowed in the maths ${latex}$", mend)
    if len(latex) > 1000 or latex.count("{") > 100:
        raise InputError("this maths is too long", "Split it.")
    mathml(latex)
    return latex


_DECIMAL_COMMA = re.compile(r"([0-9]+)\{,\}([0-9]+)")
_CONVERTER = LatexToMathML(fancy_error=False)


@lru_cache(maxsize=4096)
def mathml(latex: str, displayed: bool = False) -> str:
    markup = _with_decimal_commas(latex) if "{,}" in latex else _converted(latex)
    return markup.replace("<math>", '<math displaystyle="true">', 1) if displayed else markup


def _with_decimal_commas(latex: str) -> str:
    """The converter would split `9{,}81` into two numbers, so it is given `9.81` instead."""
    markup = _converted(_DECIMAL_COMMA.sub(r"\1.\2", latex))
    for whole, fraction in dict.fromkeys(_DECIMAL_COMMA.findall(latex)):
        number = f"<mn>{whole}.{fraction}</mn>"
        if number not in markup:  # The digits were not one number, as in x_1{,}2.
            return _converted(latex)
        markup = markup.replace(number, f"<mn>{whole},{fraction}</mn>")
    return markup


def _converted(latex: str) -> str:
    try:
        return _CONVERTER.convert_with_local_state(latex, displaystyle=False)
    except LatexError as error:
        raise InputError(f"the maths ${latex}$ has a fault: {error}", "Check its braces.") from None
