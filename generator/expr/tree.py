"""The expression tree. It keeps factors and terms in the order that they were written."""

from collections.abc import Callable, Mapping
from typing import TypeAlias, assert_never

from generator.frozen import Frozen


class Num(Frozen, frozen=True):
    text: str


class Sym(Frozen, frozen=True):
    name: str


class UnitRef(Frozen, frozen=True):
    """A unit standing as a factor, written `[m]`."""

    text: str


class Neg(Frozen, frozen=True):
    arg: "Node"


class Bin(Frozen, frozen=True):
    op: str
    left: "Node"
    right: "Node"


class Call(Frozen, frozen=True):
    name: str
    args: tuple["Node", ...]


Node: TypeAlias = Num | Sym | UnitRef | Neg | Bin | Call
PI = Sym("pi")


def children(node: Node) -> tuple[Node, ...]:
    if type(node) is Bin:
        return (node.left, node.right)
    if type(node) is Neg:
        return (node.arg,)
    return node.args if type(node) is Call else ()


def walk(node: Node) -> list[Node]:
    """Every node, parents first, left to right."""
    found, stack = [], [node]
    while stack:
        found.append(node := stack.pop())
        stack += children(node)[::-1]
    return found


def size(node: Node) -> int:
    return len(walk(node))


def names(node: Node) -> tuple[str, ...]:
    """The variables, in order of first appearance. π is not one."""
    return tuple(dict.fromkeys(n.name for n in walk(node) if type(n) is Sym and n.name != "pi"))


def rewrite(node: Node, change: Callable[[Node], Node | None]) -> Node:
    """Replace each outermost subtree for which `change` gives a node."""
    if (changed := change(node)) is not None:
        return changed
    match node:
        case Neg(arg):
            return Neg(rewrite(arg, change))
        case Bin(op, left, right):
            return Bin(op, rewrite(left, change), rewrite(right, change))
        case Call(name, args):
            return Call(name, tuple(rewrite(arg, change) for arg in args))
        case _:
            return node


def substitute(node: Node, values: Mapping[str, Node]) -> Node:
    return rewrite(node, lambda n: values.get(n.name) if isinstance(n, Sym) else None)


def is_sum(node: Node) -> bool:
    return isinstance(node, Bin) and node.op in "+-"


def measured(node: Node) -> tuple[str, str] | None:
    """The name and unit of `N/[rpm]`: the number that N is when stated in rpm."""
    match node:
        case Bin("/", Sym(name), UnitRef(unit)):
            return name, unit
    return None


_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 4}


def binding(node: Node) -> int:
    """How tightly the node's own operator binds."""
    if isinstance(node, Bin):
        return _BINDING[node.op]
    return 3 if isinstance(node, Neg) else 5


def source(node: Node) -> str:
    """Text that parses back to the same tree."""
    if isinstance(node, Bin):
        if node.op == "^":
            return f"{_operand(node.left, 5)}^{_operand(node.right, 5)}"
        sign, least = f" {node.op} " if node.op in "+-" else node.op, _BINDING[node.op]
        return _operand(node.left, least) + sign + _operand(node.right, least + 1)
    match node:
        case Sym(text) | Num(text):
            return text
        case UnitRef(text):
            return f"[{text}]"
        case Neg(arg):
            return "-" + _operand(arg, 4)
        case Call(name, args):
            return f"{name}({', '.join(map(source, args))})"
        case _:
            assert_never(node)


def _operand(node: Node, least: int) -> str:
    return source(node) if binding(node) >= least else f"({source(node)})"
