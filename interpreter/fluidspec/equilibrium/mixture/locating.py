"""Where in the table of the two-phase region two inputs lie."""

from typing import NamedTuple

import numpy as np

from fluidspec.equilibrium.mixture.grid import CRITICAL_ROW, Grid
from fluidspec.equilibrium.roots import Trial, find_root, find_turning_point
from fluidspec.symbolic.evaluation import Array, evaluator
from fluidspec.symbolic.functions import Numbers, clamp, either, maximum, minimum, sample, select, substitute
from fluidspec.symbolic.graph import FALSE, NAN, TRUE, Node, absolute, constant, symbol
from fluidspec.symbolic.loops import iterate

_DEPTHS, _SHARES = 64, 32  # the seeds' rows and columns
_SAMPLES_PER_CELL, _CANDIDATES = 3, 1500
_CONVERGED, _MOST_STEPS = 1e-4, 25  # in rows and columns
_LONGEST_ROWS, _LONGEST_COLUMNS = 3.0, 2.0
_NEAR_ROWS = 4.0  # of the critical point
_LEAST_SHARE = 0.3  # of the distance from it that one step leaves
_MET = 1e-4  # a place that misses its goals by more than this gives no answer by itself
# In ln T or ln p: the table's usual error, and its worst, beside a critical point that is not analytic.
# The equations decide what lies within the second of its top.
_TABLE_ERROR, _WORST_ERROR = 3e-6, 5e-5
_OFF_THE_TOP = 0.2  # rows. Newton's method starts no nearer, so that it stays on the side that it is given
_LEAST_HUMP = 0.1  # rows; two solutions closer than this to the critical point are one
_TINY = 1e-300

LINE, VALUE = symbol("logarithm of T or p"), symbol("other input")


class Place(NamedTuple):
    row: Node
    column: Node


class Located(NamedTuple):
    place: Place
    met: Node  # whether the table has the inputs there, and so can answer by itself
    near_fold: Node = FALSE  # whether a second solution lies close by


def across_line(
    grid: Grid, table: Numbers, goals: tuple[Node, Node], key: tuple[Node, Node], active: Node
) -> Located:
    """Newton's method on the patches of `table`, which holds LINE and VALUE.

    It starts from a seed that is found by the `key`: the line's depth and the value's share of the way
    between the envelope's sides, both as functions of those symbols from 0 to 1.
    """
    depth, share = substitute(key, {LINE: goals[0], VALUE: goals[1]})
    counting = Numbers([[i] for i in range(_DEPTHS)])
    cell = sample(counting, depth * _DEPTHS, 0) * _SHARES + clamp(share * _SHARES, 0, _SHARES - 0.5)
    seeds = _seeds(grid, table, key)

    def step(row: Node, column: Node, _: Node) -> tuple[list[Node], Node]:
        line, value = grid.patches(table, row, column)
        line_gap, value_gap = goals[0] - line.value, goals[1] - value.value
        weight = 1 / maximum(absolute(goals[1]), 1) ** 2
        determinant = line.by_row * value.by_column - line.by_column * value.by_row
        inverse = 1 / select(absolute(determinant) > 0, determinant, _TINY)
        newton = Place(
            (line_gap * value.by_column - value_gap * line.by_column) * inverse,
            (value_gap * line.by_row - line_gap * value.by_row) * inverse,
        )
        across = clamp(column + newton.column, 0, grid.last_column) - column
        # Least squares gives Newton's own step, unless the table's rim has cut that short.
        down = (
            line.by_row * (line_gap - line.by_column * across)
            + weight * value.by_row * (value_gap - value.by_column * across)
        ) / (line.by_row**2 + weight * value.by_row**2)
        damping = 1 / maximum(1, absolute(down) / _LONGEST_ROWS, absolute(across) / _LONGEST_COLUMNS)
        far = minimum(row + damping * down, grid.last_row), column + damping * across
        near = _round_the_critical_point(grid, Place(row, column), newton)
        moved = [select(row < CRITICAL_ROW + _NEAR_ROWS, *pair) for pair in zip(near, far, strict=True)]
        miss = maximum(absolute(line_gap), absolute(value_gap) * weight**0.5)
        return [*moved, miss], ~(maximum(absolute(moved[0] - row), absolute(moved[1] - column)) > _CONVERGED)

    start = [sample(seeds, cell, 0), sample(seeds, cell, 1), NAN]
    row, column, miss = iterate(step, start, _MOST_STEPS, active)
    return Located(Place(row, column), miss < _MET)


def _round_the_critical_point(grid: Grid, place: Place, step: Place) -> Place:
    """Newton's step, taken in u = v (2Q − 1) and w = v², where v is the distance from the critical row.

    All qualities meet at v = 0, where steps in v and Q would stall. In u and w that point is like any other.
    """
    v, (quality, slope) = place.row - CRITICAL_ROW, grid.quality(place.column)
    u = (v + step.row) * (2 * quality - 1) + 2 * v * slope * step.column
    reached = maximum(maximum(v * (v + 2 * step.row), 0) ** 0.5, absolute(u))
    v = clamp(reached, _LEAST_SHARE * v, v + _LONGEST_ROWS)
    return Place(CRITICAL_ROW + v, grid.column(clamp(0.5 + 0.5 * u / v, 0, 1)))


def _seeds(grid: Grid, table: Numbers, key: tuple[Node, Node]) -> Numbers:
    """For each cell of keys, the nearest of many places in the table."""
    rows, columns = (
        places.ravel()
        for places in np.meshgrid(
            np.arange(CRITICAL_ROW + 0.5 / _SAMPLES_PER_CELL, grid.last_row, 1 / _SAMPLES_PER_CELL),
            np.linspace(0, grid.last_column, _SAMPLES_PER_CELL * grid.last_column + 1),
        )
    )
    known = grid.solved[rows.round().astype(int), columns.round().astype(int)]
    rows, columns, place = rows[known], columns[known], Place(symbol("row"), symbol("column"))
    values = evaluator(place, [patch.value for patch in grid.patches(table, *place)])(rows, columns)
    depths, shares = (np.nan_to_num(x) for x in evaluator([LINE, VALUE], key)(*values))
    seeds: list[Array] = []
    for i in range(_DEPTHS):
        offsets = (depths * _DEPTHS - i - 0.5) ** 2
        near = np.argpartition(offsets, min(_CANDIDATES, len(rows) - 1))[:_CANDIDATES]
        across = np.clip(shares[near], 0, 1) * _SHARES - (np.arange(_SHARES)[:, None] + 0.5)
        best = near[np.argmin(offsets[near] + across**2, axis=1)]
        seeds.append(np.c_[rows[best], columns[best]])
    return Numbers(np.vstack(seeds).tolist())


def along_column(
    grid: Grid, table: Numbers, goal: Node, quality: Node, wanted: str | None, active: Node
) -> tuple[Located, Node, Node]:
    """The place at a quality, whether there may be one, and whether there are two.

    `table` holds the logarithms of the given one of T and p, and of the other. From the critical point, the
    first either falls or rises to one top. Between that top and the critical value it is met twice.
    """
    column = grid.column(quality)
    first = constant(max(CRITICAL_ROW, int(np.argmax(grid.solved.any(axis=1)))))
    humped = goal > grid.patches(table, first, column)[0].value - _TABLE_ERROR
    top = find_turning_point(
        lambda row: grid.patches(table, row, column)[0].by_row < 0,
        first,
        grid.last_row,
        FALSE,
        active & humped,
    )
    line, other = grid.patches(table, top, column)
    exists = goal < line.value + _WORST_ERROR
    twice = humped & exists & (top > first + _LEAST_HUMP)
    inner = twice & (other.by_row < 0 if wanted == "high" else other.by_row > 0) if wanted else FALSE

    def trial(row: Node) -> Trial:
        value, slope, _ = grid.patches(table, row, column)[0]
        step = (goal - value) / slope
        onward = either(inner, slope > 0, slope < 0)
        return Trial(
            either(inner, value > goal, value < goal), step, onward & (absolute(step) < _CONVERGED**2), TRUE
        )

    low, high = select(inner, first, top), select(inner, top, grid.last_row)
    reached = ~humped | (goal < line.value)
    root = find_root(trial, 0.5 * (low + high), (low, high), active & reached, logarithmic=True)
    row = select(reached, root.value, top)
    aside = select(inner, minimum(row, top - _OFF_THE_TOP), maximum(row, top + _OFF_THE_TOP))
    met = goal < line.value + _TABLE_ERROR
    place = Place(select(twice | ~met, aside, row), column)
    return Located(place, met, humped & (absolute(row - top) < 1)), exists, twice
