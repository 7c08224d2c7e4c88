"""A typed formula. Its letters are split into the variables that the question allows."""

import contextlib
import re
from functools import lru_cache

from generator.expr.tokens import Token
from generator.expr.tree import Node
from generator.language.message import Message, all_of
from generator.markup.maths import GREEK
from grader.parse import angles, degrees, functions, groupings, habits
from grader.parse.arithmetic import number_at, sign_tokens
from grader.parse.characters import for_student, normalised
from grader.parse.errors import UnreadableError
from grader.parse.numerals import read_numeral, refuse_a_list

_GREEK_NAMES = {char: name for name, char in GREEK.items()} | {"ϕ": "phi", "ϵ": "epsilon"}
_LETTERS = re.compile(r"[^\W\d_]\w*")
_DEGREE_WORD = re.compile(r"(?<=[0-9]) ?deg(?:rees?)?\b")
_A_BEFORE_A_FUNCTION = re.compile("a(?=sin|cos|tan)")
_LOG_WITH_BASE = re.compile(r"[Ll]og_([0-9]+)")
_SIGNS = {char: sign_tokens(char) for char in " +-*/^()"}
_CAPITAL_E = Token("name", "e")
_NEEDING_A_BRACKET = {function.name for function in functions.TYPED if function.needs_bracket}
Spellings = tuple[tuple[str, str], ...]
"""Each way to type a variable, with its name."""


@lru_cache(maxsize=256)
def spellings(variables: tuple[str, ...], symbols: tuple[str, ...] = ()) -> Spellings:
    """The ways to type the variables: by name, by printed symbol, or either without underscores.

    Where two variables could be typed alike, the earlier of these ways wins.
    """
    printed = [re.sub(r"\\mathrm|[\\{} ]", "", s).replace(",", "_") for s in symbols]
    named = list(zip(variables, variables, strict=True))
    exact = named + list(zip(printed, variables, strict=False))
    loose = [(text.replace("_", ""), name) for text, name in exact]
    loose += [(re.sub(r"(?<=[A-Za-z])(?=[0-9])", "_", text), name) for text, name in named]
    loose += [("w", name) for name in variables if name == "omega"]
    found: dict[str, str] = {}
    for text, name in exact:
        found.setdefault(text, name)
    for text, name in loose:
        splits = all(char in found for char in text) and len(text) > 1  # ab is a times b.
        if not splits and all(other == name for same, other in loose if same == text):
            found.setdefault(text, name)
    return tuple((text, name) for text, name in found.items() if _LETTERS.fullmatch(text))


def read_formula(typed: str, known: Spellings, decimal: str = ".") -> Node:
    """The plain reading, in which a `/` or a root sign covers one factor."""
    with for_student():
        return groupings.parsed(_tokens(typed, known, decimal))


def other_readings(typed: str, known: Spellings, decimal: str, plain: Node) -> list[Node]:
    """What else a formula with this plain reading may mean, the least changed first.

    `V^2/2g` may be over 2g, and `acos(x)` may be a times cos(x) where `a` is a variable.
    """
    found = groupings.other_groupings(_tokens(typed, known, decimal), plain)
    spaced = _A_BEFORE_A_FUNCTION.sub("a ", typed)
    if spaced != typed and "a" in dict(known):
        with contextlib.suppress(UnreadableError):
            found.append(read_formula(spaced, known, decimal))
    return found


def habit_readings(typed: str, known: Spellings, decimal: str, read: Node) -> list[habits.Habit]:
    """What a formula that was read as `read` would mean on a calculator."""
    return habits.readings(typed, _tokens(typed, known, decimal), read)


def _tokens(typed: str, known: Spellings, decimal: str) -> list[Token]:
    text = re.sub(r"_\{(\w+)\}", r"_\1", normalised(typed).lstrip("= ").replace("pi()", "pi"))
    refuse_a_list(text, decimal)
    words = _vocabulary(known)
    text = functions.respelt(text)
    if "deg" in text and not ("deg" in words or ("d" in words and "g" in words)):
        text = _DEGREE_WORD.sub("°", text)
    if "°" in text:
        text = degrees.moved_into_calls(degrees.with_minutes_added(text))
    if "log_" in text or "Log_" in text:
        based = {
            m[0]: Token("function", functions.LOG_WITH_BASE + m[1])
            for m in _LOG_WITH_BASE.finditer(text)
        }
        words = dict(sorted((based | words).items(), key=lambda pair: -len(pair[0])))
    tokens: list[Token] = []
    at = 0
    while at < len(text):
        if text[at] in _SIGNS:
            tokens += _SIGNS[text[at]]
            at += 1
        elif match := number_at(text, at, tokens, decimal):
            tokens.append(Token("number", read_numeral(match, decimal).text))
            at = match.end()
        elif match := _LETTERS.match(text, at):
            found, length = _split(match[0], text[match.end() :].lstrip()[:1], words, known)
            tokens += found
            at += length
        elif text[at] == "°":
            tokens = angles.with_degree_sign(tokens)
            at += 1
        else:
            tokens += sign_tokens(text[at], tokens)
            at += 1
    return tokens


@lru_cache(maxsize=256)
def _vocabulary(known: Spellings) -> dict[str, Token]:
    """Every word that may be typed, longest first.

    A variable hides a function or a constant of the same name.
    """
    words = {text: Token("function", name) for text, name in functions.SPELLINGS.items()}
    letters = {text for text, _ in known}  # LN is L times N, where those are variables
    for text in [text for text in words if text.isupper() and letters >= set(text)]:
        del words[text]
    for function in functions.TYPED:
        if function.hidden_by in letters:
            del words[function.name]
    words |= {"e": Token("name", "e"), **dict.fromkeys(("pi", "Pi", "PI"), Token("name", "pi"))}
    if "e" not in letters:
        words["E"] = _CAPITAL_E
    words |= {text: Token("name", name) for text, name in known}
    for text, token in list(words.items()):
        for char, name in _GREEK_NAMES.items():
            if text.startswith(name):
                words.setdefault(char + text.removeprefix(name), token)
    return dict(sorted(words.items(), key=lambda pair: -len(pair[0])))


def _may_precede(token: Token, after: str) -> bool:
    """`E` is a constant only in `E^x`; `log2x` is log(2x), and `atan2x` is atan(2x)."""
    if token is _CAPITAL_E:
        return after == "^"
    if token.kind == "function" and token.text in _NEEDING_A_BRACKET:
        return after in ("(", "^")
    return True


def _split(
    run: str, after: str, words: dict[str, Token], known: Spellings
) -> tuple[list[Token], int]:
    """The run's tokens, and how much of it they cover. A number may follow a function: `sin2x`."""
    if run in words and _may_precede(words[run], after):
        bare = words[run].kind == "function" and after in "+*/)"
        if bare and all(char in words and words[char].kind == "name" for char in run):
            # With no argument after it, `max` is the product of the variables m, a and x.
            return [words[char] for char in run], len(run)
        return [words[run]], len(run)
    dead_ends: set[int] = set()

    def split_from(at: int) -> tuple[list[Token], int] | None:
        if at in dead_ends:
            return None
        for text, token in words.items():
            if run.startswith(text, at) and _may_precede(
                token, (run + after)[at + len(text) :][:1]
            ):
                end = at + len(text)
                if end == len(run) or (token.kind == "function" and run[end].isdigit()):
                    return [token], end
                if more := split_from(end):
                    return [token, *more[0]], more[1]
        dead_ends.add(at)
        return None

    if found := split_from(0):
        return found
    names = dict.fromkeys(name for _, name in known)
    if not names:
        raise UnreadableError(Message("unknown-name-and-no-variables", typed=run))
    raise UnreadableError(Message("unknown-name", typed=run, variables=all_of(names)))
