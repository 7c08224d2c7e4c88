"""The expression tree. It keeps factors and terms in the order that they were written."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import TypeAlias, assert_never


@dataclass(frozen=True, slots=True)
class Num:
    text: str


@dataclass(frozen=True, slots=True)
class Sym:
    name: str


@dataclass(frozen=True, slots=True)
class UnitRef:
    """A unit standing as a factor, written `[m]`."""

    text: str


@dataclass(frozen=True, slots=True)
class Neg:
    arg: "Node"


@dataclass(frozen=True, slots=True)
class Bin:
    op: str
    left: "Node"
    right: "Node"


@dataclass(frozen=True, slots=True)
class Call:
    name: str
    args: tuple["Node", ...]


Node: TypeAlias = Num | Sym | UnitRef | Neg | Bin | Call
PI = Sym("pi")


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Neg(arg):
            return (arg,)
        case Bin(_, left, right):
            return (left, right)
        case Call(_, args):
            return args
        case _:
            return ()


def walk(node: Node) -> Iterator[Node]:
    """Every node, parents first, left to right."""
    stack = [node]
    while stack:
        node = stack.pop()
        yield node
        stack.extend(reversed(children(node)))


def size(node: Node) -> int:
    return sum(1 for _ in walk(node))


def names(node: Node) -> tuple[str, ...]:
    """The variables, in order of first appearance. π is not one."""
    return tuple(dict.fromkeys(n.name for n in walk(node) if isinstance(n, Sym) and n != PI))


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

    def operand(inner: Node, least: int) -> str:
        return source(inner) if binding(inner) >= least else f"({source(inner)})"

    match node:
        case Num(text) | Sym(text):
            return text
        case UnitRef(text):
            return f"[{text}]"
        case Neg(arg):
            return "-" + operand(arg, 4)
        case Bin("^", left, right):
            return f"{operand(left, 5)}^{operand(right, 5)}"
        case Bin(op, left, right):
            sign = f" {op} " if op in "+-" else op
            return operand(left, _BINDING[op]) + sign + operand(right, _BINDING[op] + 1)
        case Call(name, args):
            return f"{name}({', '.join(map(source, args))})"
        case _:
            assert_never(node)
