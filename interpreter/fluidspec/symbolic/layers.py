"""Evaluation of a large graph at a few points, many times over, as tracing a curve needs.

NumPy's cost is then its cost per call. So all nodes of one kind and one depth are evaluated by a single call.
"""

from collections.abc import Callable, Hashable, Sequence
from typing import Any, NamedTuple

import numpy as np

from fluidspec.symbolic import graph
from fluidspec.symbolic.evaluation import Array, Evaluator, evaluator, operation
from fluidspec.symbolic.functions import PROCEDURES
from fluidspec.symbolic.graph import ONE, Node

_POINTS_AT_ONCE = 128  # more would leave the processor's cache


class _Task(NamedTuple):
    result: Hashable  # a node, or a node and its exponent
    operands: list[Hashable]
    numbers: list[float]  # a sum's weights, or a power's exponent


def layered(variables: Sequence[Node], roots: Sequence[Node]) -> Callable[[Array], Array]:
    """A function from an array with a row for each variable to one with a row for each root."""
    nodes = list(graph.in_order([ONE, *roots], frozenset(variables).__contains__))
    if any(node.op in (*PROCEDURES, "loop", "lookup") for node in nodes):
        plain = evaluator(variables, roots)
        return lambda points: np.array(plain(*points), dtype=float)
    constants = [node for node in nodes if node.op in ("constant", "truth")]
    rows: dict[Hashable, int] = {node: i for i, node in enumerate([*variables, *constants])}
    steps = []
    for (_, op, _), tasks in sorted(_layers(nodes).items()):
        first = len(rows)
        operands = np.array([[rows[operand] for operand in task.operands] for task in tasks]).T
        rows |= {task.result: first + i for i, task in enumerate(tasks)}
        steps.append((_applier(op, np.array([task.numbers for task in tasks]).T), operands, first, len(rows)))
    known, wanted = np.array([[float(node.data)] for node in constants]), [rows[root] for root in roots]

    def run(points: Array) -> Array:
        if points.shape[1] > _POINTS_AT_ONCE:
            return np.hstack(
                list(map(run, np.array_split(points, -(-points.shape[1] // _POINTS_AT_ONCE), 1)))
            )
        values = np.empty((len(rows), points.shape[1]))
        values[: len(variables)], values[len(variables) : len(variables) + len(known)] = points, known
        with np.errstate(all="ignore"):
            for apply, operands, first, last in steps:
                values[first:last] = apply(values.take(operands, axis=0))
        return values[wanted]

    return run


def for_repeated_use(variables: Sequence[Node], roots: Sequence[Node]) -> Evaluator:
    """As `evaluator`, for a search that calls it many times, mostly with few points."""
    plain, by_layers = evaluator(variables, roots), layered(variables, roots)

    def run(*arrays: Any) -> list[Array]:
        points = np.broadcast_arrays(*arrays)
        if not 0 < points[0].size <= 2 * _POINTS_AT_ONCE:
            return plain(*arrays)
        values = by_layers(np.reshape(points, (len(points), -1)))
        return [row.reshape(points[0].shape) for row in values]

    return run


def _layers(nodes: Sequence[Node]) -> dict[tuple[int, str, int], list[_Task]]:
    """The tasks by depth, operation and number of operands. Sums and products are padded to 2ⁿ."""
    depths: dict[Hashable, int] = {}
    layers: dict[tuple[int, str, int], list[_Task]] = {}

    def add(
        op: str, result: Hashable, operands: Sequence[Hashable], numbers: Sequence[float] = ()
    ) -> Hashable:
        if result not in depths:
            depths[result] = 1 + max(depths.get(operand, 0) for operand in operands)
            spare = (1 << (len(operands) - 1).bit_length()) - len(operands) if op in ("sum", "product") else 0
            task = _Task(result, [*operands, *[ONE] * spare], [*numbers, *[0.0] * spare * (op == "sum")])
            layers.setdefault((depths[result], op, len(task.operands)), []).append(task)
        return result

    for node in nodes:
        if node.op == "sum":
            weights, terms = zip(*graph.terms_of(node), strict=True)
            add("sum", node, terms, weights)
        elif node.op == "product":
            factors = graph.factors_of(node)
            add("product", node, [x if n == 1 else add("power", (x, n), [x], [n]) for x, n in factors])
        elif node.args:
            add(node.op, node, node.args)
    return layers


def _applier(op: str, numbers: Array) -> Callable[[Array], Any]:
    if op == "sum":
        return lambda operands: np.einsum("akp,ak->kp", operands, numbers)
    if op == "product":
        return np.multiply.reduce
    if op == "power":
        return lambda operands: operands[0] ** numbers.T
    function = operation(op)
    return lambda operands: function(*operands)
