"""Direct evaluation of a graph with NumPy, for the numerical work of compile time."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache, reduce
from operator import attrgetter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fluidspec.symbolic import graph
from fluidspec.symbolic.functions import PROCEDURES, numpy_function
from fluidspec.symbolic.graph import Node
from fluidspec.symbolic.loops import parts_of

Array = NDArray[np.float64]
Evaluator = Callable[..., list[Array]]
_SIZE = attrgetter("size")
_OPERATIONS: dict[str, Callable[..., Any]] = {
    "and": np.logical_and,
    "or": np.logical_or,
    "not": np.logical_not,
    "select": np.where,
    "with_slope": lambda value, *_: value,
}


def evaluator(variables: Sequence[Node], roots: Sequence[Node]) -> Evaluator:
    """A function from the variables' arrays to the roots' arrays."""
    order = list(graph.in_order(roots, frozenset(variables).__contains__, _operands))
    operands = list(map(_operands, order))
    last_reader = {arg: node for node, used in zip(order, operands, strict=True) for arg in used}
    for root in roots:
        last_reader.pop(root, None)

    def run(*arrays: Any) -> list[Array]:
        values = {name: np.asarray(array, dtype=float) for name, array in zip(variables, arrays, strict=True)}
        shape = np.broadcast_shapes(*[array.shape for array in values.values()])
        solved: dict[object, list[Array]] = {}  # a system once, for all its unknowns
        with np.errstate(all="ignore"):
            for node, used in zip(order, operands, strict=True):
                args = [values[arg] for arg in used]
                for arg in used:  # an array that is let go early is reused while it is in the cache
                    if last_reader.get(arg) is node:
                        values.pop(arg, None)
                if node.op not in PROCEDURES:
                    values[node] = _apply(node, args)
                    continue
                procedure, place = node.data
                if (procedure, used) not in solved:
                    solved[procedure, used] = procedure.values(*args)
                values[node] = solved[procedure, used][place]
        return [np.broadcast_to(values[root], shape) for root in roots]

    return run


def evaluate(root: Node, values: Mapping[Node, float]) -> float:
    return float(evaluator(list(values), [root])(*values.values())[0])


def _apply(node: Node, args: list[Any]) -> Any:
    match node.op:
        case "constant" | "truth":
            return np.array(node.data)
        case "sum":
            weights, result = node.data
            for weight, term in zip(weights, args, strict=True):
                result = result - term if weight == -1 else result + (term if weight == 1 else weight * term)
            return result
        case "product":
            return reduce(np.multiply, sorted(map(_power, args, node.data), key=_SIZE))
        case "loop":
            return _iterate(node, args)
        case "result":
            return args[0][node.data]
        case "lookup":
            return node.data[0].values[np.asarray(args[0], dtype=int), node.data[1]]
    return operation(node.op)(*args)


def operation(op: str) -> Callable[..., Any]:
    return _OPERATIONS.get(op) or numpy_function(op)


def _power(base: Any, exponent: float) -> Any:
    """On a long array, squaring is several times as fast as `pow`."""
    if exponent == 1:
        return base
    if base.size < 1000 or exponent % 0.5 or abs(exponent) > 32 or exponent in (2, 0.5, -1):
        return base**exponent
    if exponent < 0:
        return _power(1 / base, -exponent)
    if rest := exponent % 1 or exponent % 2:
        return _power(base, exponent - rest) * _power(base, rest)
    return np.square(_power(base, exponent / 2))


def _operands(node: Node) -> tuple[Node, ...]:
    if node.op != "loop":
        return node.args
    parts = parts_of(node)
    return parts.active, *parts.initial, *_step_of(node)[0]


@lru_cache(maxsize=256)
def _step_of(loop: Node) -> tuple[list[Node], Evaluator]:
    """What a loop reads from outside, and one turn as a function of its variables and of those."""
    parts = parts_of(loop)
    roots = [*parts.updated, parts.done]

    def is_fixed(node: Node) -> bool:
        return node.free.isdisjoint(parts.variables)

    nodes = graph.in_order(roots, operands=lambda node: () if is_fixed(node) else _operands(node))
    fixed = [node for node in nodes if node.free and is_fixed(node)]
    return fixed, evaluator([*parts.variables, *fixed], roots)


def _iterate(loop: Node, args: list[Any]) -> list[Array]:
    """Each state leaves the arrays once it is done."""
    shape, count = np.broadcast_shapes(*map(np.shape, args)), len(parts_of(loop).variables)
    active, *columns = (np.broadcast_to(arg, shape).reshape(math.prod(shape)) for arg in args)
    state, rows = np.array(columns[:count], dtype=float), np.flatnonzero(active)
    for _ in range(loop.data):
        if not rows.size:
            break
        *updated, done = _step_of(loop)[1](*state[:, rows], *[column[rows] for column in columns[count:]])
        state[:, rows], rows = updated, rows[done == 0]
    return [values.reshape(shape) for values in state]
