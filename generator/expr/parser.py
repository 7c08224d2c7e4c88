"""The one grammar for expressions, whether an author's law or a student's answer.

    sum     = product (("+" | "-") product)*
    product = signed (("*" | "/") signed | power)*     a bare `power` only when relaxed
    signed  = ("+" | "-") signed | power
    power   = atom "!"? ("^" signed)?                  a factorial only when relaxed
    atom    = number | name | [unit] | "(" sum ")" | "|" sum "|" | function arguments

Authors write every `*`. The relaxed form, for students, also reads `2x`, `sin 5n` and `sec^2(x)`.
"""

from collections.abc import Callable, Mapping, Sequence

from generator.errors import InputError
from generator.expr.functions import FUNCTIONS
from generator.expr.tokens import END, Token
from generator.expr.tree import Bin, Call, Neg, Node, Num, Sym, UnitRef
from generator.language.message import Expression, Message

MAX_NESTING = 20
COMPARISONS = ("=", "<", "<=", ">", ">=", "!=")
_ARCS = {name: function.arc for name, function in FUNCTIONS.items() if function.arc}
_ROOTS = {name for name, function in FUNCTIONS.items() if function.radical}
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


def checked_call(name: str, args: tuple[Node, ...]) -> Node:
    if not FUNCTIONS[name].takes(len(args)):
        raise wrong_argument_count(name, len(args))
    return Call(name, args)


def wrong_argument_count(name: str, count: int) -> InputError:
    return InputError(
        Message("wrong-argument-count", function=name, count=count), Message("check-its-brackets")
    )


class Parser:
    def __init__(
        self,
        tokens: Sequence[Token],
        relaxed: bool = False,
        reach: Mapping[int, int] | None = None,
        call: Callable[[str, tuple[Node, ...]], Node] = checked_call,
    ) -> None:
        """`reach` says how many further factors a `/` or a root covers, by its token's index.

        So `{1: 1}` reads `1/2x y` as `y/(2x)`. Only factors with no sign before them count.
        """
        self._tokens = [*tokens, END]
        self._at = 0
        self._depth = 0
        self._open_bars = 0
        self._relaxed = relaxed
        self._reach = reach or {}
        self._make_call = call

    def expression(self) -> Node:
        node = self._sum()
        self._expect_end()
        return node

    def chain(self) -> tuple[list[Node], list[str]]:
        """Expressions with comparisons between them, such as `1 <= L/D <= 2`."""
        sides, signs = [self._sum()], []
        while sign := self._take(*COMPARISONS):
            signs.append(sign)
            sides.append(self._sum())
        self._expect_end()
        return sides, signs

    @property
    def _next(self) -> Token:
        return self._tokens[self._at]

    def _take(self, *signs: str) -> str | None:
        kind, text = self._tokens[self._at]
        if text not in signs or kind != "sign":
            return None
        self._at += 1
        return text

    def _expect_end(self) -> None:
        token = self._next
        if token.kind == "end":
            return
        if token.text in _CLOSERS.values():
            raise InputError(Message("bracket-not-opened", typed=token.text), Message("remove-it"))
        if token.text == "," and not self._relaxed and self._tokens[self._at + 1].kind == "number":
            raise InputError("',' is out of place", "Write a point for decimals, as in 0.5.")
        if token.kind == "sign" and token.text != "(":
            raise InputError(Message("sign-out-of-place", typed=token.text), Message("remove-it"))
        found = Expression(token.text) if token.kind == "number" else token.text
        cause = Message("operator-missing", found=found)
        if self._relaxed:
            raise InputError(cause, Message("write-a-times-sign"))
        raise InputError(cause, "Write * for a product, and a unit as in 10 [m].")

    def _sum(self) -> Node:
        node = self._product()
        while op := self._take("+", "-"):
            node = Bin(op, node, self._product())
        return node

    def _product(self) -> Node:
        node = self._signed()
        while True:
            if op := self._take("*", "/"):
                node = Bin(op, node, self._covered())
            elif self._at_implied_factor():
                node = Bin("*", node, self._power())
            else:
                return node

    def _covered(self) -> Node:
        """The factor after the token just taken, and any others that are within its reach."""
        further = self._reach.get(self._at - 1, 0)
        node = self._signed()
        while further and self._at_implied_factor():
            node = Bin("*", node, self._power())
            further -= 1
        return node

    def _at_implied_factor(self) -> bool:
        """Whether the next token starts a factor that needs no `*` before it."""
        kind, text = self._next
        if not self._relaxed:
            return kind == "unit"
        if kind == "number":
            return self._tokens[self._at - 1].text in _CLOSERS.values()
        if text == "|":
            return not self._open_bars
        return kind in ("name", "function") or text in _CLOSERS

    def _signed(self) -> Node:
        self._descend()
        sign = self._take("+", "-")
        node = self._signed() if sign else self._power()
        self._depth -= 1
        return Neg(node) if sign == "-" else node

    def _descend(self) -> None:
        self._depth += 1
        # Derived formulas nest more deeply than anything that a person types.
        if self._depth > (MAX_NESTING if self._relaxed else 4 * MAX_NESTING):
            raise InputError(Message("nested-too-deeply"), Message("use-fewer-brackets"))

    def _power(self) -> Node:
        node = self._atom()
        if isinstance(node, Num) and self._next.kind == "unit":  # So x/5 [m] divides by 5 m.
            return Bin("*", node, self._power())
        if self._next.text == "!" and self._take("!"):
            node = self._make_call("factorial", (node,))
        return Bin("^", node, self._signed()) if self._take("^") else node

    def _atom(self) -> Node:
        kind, text = self._next
        if kind == "end":
            raise InputError(Message("ends-too-soon"), Message("complete-it"))
        self._at += 1
        if kind == "number":
            return Num(text)
        if kind == "name":
            return Sym(text)
        if kind == "unit":
            return UnitRef(text)
        if kind == "function":
            return self._call(text)
        if text in _CLOSERS:
            node = self._sum()
            self._close(_CLOSERS[text])
            return node
        if text == "|":
            self._open_bars += 1
            node = self._sum()
            self._close("|")
            self._open_bars -= 1
            return Call("abs", (node,))
        raise InputError(Message("operand-missing", typed=text), Message("complete-it"))

    def _close(self, closer: str) -> None:
        if self._take(closer):
            return
        if self._next.kind not in ("end", "sign"):
            self._expect_end()
        raise InputError(Message("bracket-left-open"), Message("add-the-bracket", bracket=closer))

    def _call(self, name: str) -> Node:
        self._descend()
        power = self._function_power() if self._relaxed and self._take("^") else None
        if power == Neg(Num("1")) and name in _ARCS:
            name, power = _ARCS[name], None
        if opener := self._take(*_CLOSERS):
            args = [self._sum()]
            while self._take(","):
                args.append(self._sum())
            self._close(_CLOSERS[opener])
        else:
            args = [self._bare_argument(name)]
        self._depth -= 1
        call = self._make_call(name, tuple(args))
        return call if power is None else Bin("^", call, power)

    def _function_power(self) -> Node:
        return Neg(self._atom()) if self._take("-") else self._atom()

    def _bare_argument(self, name: str) -> Node:
        """`sin 5n` is sin(5n), but a root sign covers one factor only."""
        node = self._covered()
        while name not in _ROOTS and self._next.kind == "name":
            node = Bin("*", node, self._power())
        return node
