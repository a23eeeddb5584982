"""The operations of the graph beyond arithmetic, and substitution through all of them."""

import hashlib
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fluidspec.symbolic import graph
from fluidspec.symbolic.graph import FALSE, TRUE, Node, Operand, as_node, constant, make

NUMPY_NAMES = {"max": "maximum", "min": "minimum", "pow": "power", "atan2": "arctan2"} | {
    f"a{name}": f"arc{name}" for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")
}
NOT_IN_NUMPY = ("erf", "erfc")
# Values this close count as equal in a range, so that a change of units cannot cross a limit.
SLACK = 1e-11
# Operations whose data is a procedure, and the place of one of its results.
PROCEDURES = ("root", "integral")


def numpy_name(function: str) -> str:
    return NUMPY_NAMES.get(function, function)


def numpy_function(function: str) -> Callable[..., Any]:
    if function in NOT_IN_NUMPY:
        return np.vectorize(getattr(math, function), otypes=[float])
    found: Callable[..., Any] = getattr(np, numpy_name(function))
    return found


def call(function: str, *operands: Operand) -> Node:
    args = tuple(map(as_node, operands))
    if function == "sqrt":
        return args[0] ** 0.5
    if function == "abs":
        return graph.absolute(args[0])
    if function == "cbrt":
        return graph.absolute(args[0]) ** (1 / 3) * (1 if args[0].nonnegative else call("sign", args[0]))
    if all(arg.op == "constant" for arg in args):
        with np.errstate(all="ignore"):
            return constant(float(numpy_function(function)(*[arg.data for arg in args])))
    if function == "pow" and args[1].op == "constant" and math.isfinite(args[1].data):
        return args[0] ** float(args[1].data)
    signs = [arg.nonnegative for arg in args]
    nonnegative = {"exp": True, "cosh": True, "max": any(signs), "min": all(signs)}.get(function, False)
    return make(function, args, nonnegative=nonnegative)


def exp(x: Operand) -> Node:
    return call("exp", x)


def log(x: Operand) -> Node:
    return call("log", x)


def maximum(*operands: Operand) -> Node:
    """The largest operand, or NaN if any is NaN."""
    return reduce(lambda a, b: call("max", a, b), map(as_node, operands))


def minimum(*operands: Operand) -> Node:
    return reduce(lambda a, b: call("min", a, b), map(as_node, operands))


def clamp(x: Operand, low: Operand, high: Operand) -> Node:
    return minimum(maximum(x, low), high)


def select(condition: Node, then: Operand, otherwise: Operand) -> Node:
    """`then if condition else otherwise`, for numbers. The other branch never leaks, even as NaN."""
    first, second = as_node(then), as_node(otherwise)
    if condition.op == "truth" or first is second:
        return second if condition is FALSE else first
    if condition.op == "not":
        return select(condition.args[0], second, first)
    return make("select", (condition, first, second), nonnegative=first.nonnegative and second.nonnegative)


def either(condition: Node, then: Node, otherwise: Node) -> Node:
    """`select` for conditions."""
    return (condition & then) | (~condition & otherwise)


def every(conditions: Iterable[Node]) -> Node:
    return reduce(Node.__and__, conditions, TRUE)


def some(conditions: Iterable[Node]) -> Node:
    return reduce(Node.__or__, conditions, FALSE)


def is_number(x: Node) -> Node:
    return x <= math.inf


def is_finite(x: Node) -> Node:
    return graph.absolute(x) < math.inf


def at_most(x: Node, limit: Node) -> Node:
    """`x <= limit`, within the slack."""
    return x <= limit + SLACK * graph.absolute(limit)


def at_least(x: Node, limit: Node) -> Node:
    return x >= limit - SLACK * graph.absolute(limit)


def polynomial(coefficients: Sequence[Operand], x: Node) -> Node:
    """Horner's rule, lowest power first."""
    return reduce(lambda inner, coefficient: coefficient + x * inner, map(as_node, reversed(coefficients)))


def with_slope(value: Node, variable: Node, scaled_slope: Node) -> Node:
    """An integral over `variable` that remembers its integrand, as variable * d(value)/d(variable)."""
    return make("with_slope", (value, variable, scaled_slope))


def whole(node: Node) -> Node:
    """The same value at no cost, but one that a product does not take apart, and so is computed once."""
    return with_slope(node, graph.ONE, graph.ZERO) if node.op in ("sum", "product") else node


def unknown_function(name: Node, at: Mapping[str, Node], by: Sequence[str] = ()) -> Node:
    """A function known only by its symbol, or its derivative by some of its variables.

    Where no `diff` or `solve` moves its variables it is a plain symbol, such as `B` or `dB_dtemperature`.
    """
    moves = any(
        node.op in PROCEDURES or (node.op == "symbol" and not node.data.isidentifier())
        for node in graph.in_order(at.values())
    )
    if moves:
        return make("function", (name, *at.values()), (tuple(at), tuple(sorted(by))))
    return graph.symbol(f"d{name.data}_d{'_d'.join(sorted(by))}") if by else name


class Numbers:
    """A table that compiled code indexes at run time."""

    def __init__(self, rows: ArrayLike) -> None:
        self.values = np.array(rows, dtype=float)
        self._digest = hashlib.sha256(repr(self.values.shape).encode() + self.values.tobytes()).hexdigest()

    def __repr__(self) -> str:
        return self._digest

    def __hash__(self) -> int:
        return hash(self._digest)

    def __eq__(self, other: object) -> bool:
        return repr(self) == repr(other)


def rounded(values: NDArray[np.float64], digits: int) -> NDArray[np.float64]:
    """To significant digits, which keeps a table's text short. What is below 1e-12 keeps fewer."""
    size = np.nan_to_num(np.floor(np.log10(np.maximum(abs(values), 1e-12))), posinf=0)
    scale = 10.0 ** np.maximum(digits - 1 - size, 0)
    result: NDArray[np.float64] = np.round(values * scale) / scale + 0.0
    return result


def lookup(table: Numbers, row: Node, column: int) -> Node:
    """An entry of a table. `row` is rounded down, and must be a number that lies within the table."""
    if row.op == "constant":
        return constant(table.values[int(row.data), column])
    return make("lookup", (row,), (table, column))


def sample(table: Numbers, row: Node, column: int) -> Node:
    """`lookup` for any row that is not negative: beyond the end, or for NaN, the last."""
    last = len(table.values) - 1
    return lookup(table, select(row < last, row, last), column)


def rebuild(node: Node, args: Sequence[Node]) -> Node:
    """The same operation on other operands."""
    match node.op:
        case "sum":
            return graph.weighted([*zip(node.data[0], args, strict=True), (node.data[1], graph.ONE)])
        case "product":
            return graph.product(zip(args, node.data, strict=True))
        case "less":
            return args[0] < args[1]
        case "less_equal":
            return args[0] <= args[1]
        case "and":
            return args[0] & args[1]
        case "or":
            return args[0] | args[1]
        case "not":
            return ~args[0]
        case "select":
            return select(*args)
        case "lookup":
            return lookup(node.data[0], args[0], node.data[1])
        case "function":
            return unknown_function(args[0], dict(zip(node.data[0], args[1:], strict=True)), node.data[1])
        case "root" | "integral":
            procedure, place = node.data
            result: Node = procedure.apply(args)[place]
            return result
        case "with_slope":
            return with_slope(*args) if args[1] is node.args[1] else args[0]
    return call(node.op, *args)


def substitute(roots: Sequence[Node], values: Mapping[Node, Any]) -> list[Node]:
    """Replace symbols, or other nodes that are not constant, all at once, in nodes that hold no loop."""
    done = {name: as_node(value) for name, value in values.items() if value is not name}
    replaced, symbols = frozenset(done), frozenset().union(*(name.free for name in done))
    for node in graph.in_order(roots, skip=lambda node: node in replaced or symbols.isdisjoint(node.free)):
        done[node] = rebuild(node, [done.get(arg, arg) for arg in node.args]) if node.args else node
    return [done.get(root, root) for root in roots]


def is_condition(node: Node) -> bool:
    return node.op in ("less", "less_equal", "and", "or", "not", "truth")
