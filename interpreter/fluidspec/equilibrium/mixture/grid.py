"""The two-phase region as a table, which gives Newton's method its start.

Its coordinates are the position v, which measures the gap between the two densities, and the quality. In
those the region is a rectangle, retrograde part and all. Its edge v = 0 is the critical point, and the first
two rows lie beyond that edge, where the same states come again with their phases exchanged.

A trace of a heavy component condenses within a tiny range of quality. So the columns are evenly spaced in

    ln((Q + ε₀)/(1 − Q + ε₁))

where ε₀ and ε₁ are the sizes of such ranges at the bubble and dew lines.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from fluidspec.equilibrium.mixture.split import LIQUID, LN_P, LN_T, Split, mirrored
from fluidspec.equilibrium.mixture.stability import Mask, Stability
from fluidspec.equilibrium.mixture.survey import Floor, floor_of_cells
from fluidspec.equilibrium.mixture.tracing import GAP_SCALE, Arc, on_envelope
from fluidspec.symbolic.evaluation import Array
from fluidspec.symbolic.functions import Numbers, clamp, exp, log, lookup, rounded, sample, whole
from fluidspec.symbolic.graph import Node, total

CRITICAL_ROW, ROW_STEP = 1.5, 0.035
_SPARE_ROWS = 3  # past the envelope's end, so that no state on it lies at the table's rim
_COLUMN_STEP, _FEWEST_COLUMNS, _LEAST_RANGE = 0.3, 12, 1e-8
_BELOW_ENVELOPE = 0.93  # the table is followed this far below the envelope's coldest temperature
_SURPRISE = 0.1  # in ln T: a point so far from its guess is another solution
_DIGITS = 10
# A guess from the one, two or three nodes that lie in a line behind it.
_EXTRAPOLATION = np.array([[0, 0, 0], [1, 0, 0], [2, -1, 0], [3, -3, 1]])
_DIRECTIONS = ((0, 1), (0, -1), (1, 0), (-1, 0))


class Patch(NamedTuple):
    value: Node
    by_row: Node
    by_column: Node


@dataclass(frozen=True)
class Grid:
    points: Array  # by quantity, row and column. Nodes that have no solution hold a straight continuation.
    solved: Mask
    ranges: tuple[float, float]  # ε₀ and ε₁
    floor: Floor

    @property
    def last_row(self) -> int:
        return int(self.solved.shape[0]) - 1

    @property
    def last_column(self) -> int:
        return int(self.solved.shape[1]) - 1

    def column(self, quality: Node) -> Node:
        low, high = _ends(self.ranges)
        spread = log((quality + self.ranges[0]) / (1 - quality + self.ranges[1]))
        return (spread - low) * (self.last_column / (high - low))

    def quality(self, column: Node) -> tuple[Node, Node]:
        """The inverse of `column`, and its slope."""
        (low, high), (bubble, dew) = _ends(self.ranges), self.ranges
        odds = exp(low + column * ((high - low) / self.last_column))
        slope = (high - low) / self.last_column * (1 + bubble + dew) * odds / (1 + odds) ** 2
        return (odds * (1 + dew) - bubble) / (1 + odds), slope

    @staticmethod
    def gap(row: Node) -> Node:
        growth = exp((row - CRITICAL_ROW) * ROW_STEP)
        return GAP_SCALE / 2 * (growth - 1 / growth)

    @cached_property
    def _counting(self) -> Numbers:
        return Numbers([[i] for i in range(max(self.solved.shape))])

    @staticmethod
    def table(quantities: Sequence[Array]) -> Numbers:
        return Numbers(rounded(np.transpose([np.ravel(x) for x in quantities]), _DIGITS))

    def patches(self, table: Numbers, row: Node, column: Node) -> list[Patch]:
        """Each quantity of a `table`, by the cubics through the sixteen nearest nodes."""
        first_row, (down, down_slopes) = self._weights(row, self.last_row)
        first_column, (across, across_slopes) = self._weights(column, self.last_column)
        corner, patches = first_row * (self.last_column + 1) + first_column, []
        for k in range(table.values.shape[1]):
            nodes = [
                [lookup(table, corner + (i * (self.last_column + 1) + j), k) for j in range(4)]
                for i in range(4)
            ]
            values, slopes = (
                [_blend(weights, line) for line in nodes] for weights in (across, across_slopes)
            )
            patches.append(Patch(_blend(down, values), _blend(down_slopes, values), _blend(down, slopes)))
        return patches

    def _weights(self, place: Node, last: int) -> tuple[Node, tuple[list[Node], list[Node]]]:
        """The first of four nodes, and Lagrange's weights for a value and its slope. NaN picks the last."""
        first = sample(Numbers(self._counting.values[: last - 2].tolist()), clamp(place - 1, 0, last), 0)
        values, slopes = [], []
        for i, scale in enumerate((-1 / 6, 1 / 2, -1 / 2, 1 / 6)):
            a, b, c = (place - first - j for j in range(4) if j != i)
            values.append(whole(scale * a * b * c))
            slopes.append(whole(scale * (a * b + c * (a + b))))
        return first, (values, slopes)

    def as_data(self) -> list[Any]:
        return [self.points.tolist(), self.solved.tolist(), self.ranges, self.floor.bands, self.floor.rich_in]

    @classmethod
    def from_data(cls, data: list[Any]) -> "Grid":
        return cls(np.array(data[0]), np.array(data[1]), (data[2][0], data[2][1]), Floor(*data[3:]))


def _blend(weights: Sequence[Node], values: Sequence[Node]) -> Node:
    return total(weight * value for weight, value in zip(weights, values, strict=True))


def _ends(ranges: tuple[float, float]) -> tuple[float, float]:
    return math.log(ranges[0] / (1 + ranges[1])), math.log((1 + ranges[0]) / ranges[1])


def fill_grid(split: Split, stability: Stability, arc: Arc) -> Grid:
    positions = (
        np.arange(round(abs(arc.positions).max() / ROW_STEP + CRITICAL_ROW) + 1 + _SPARE_ROWS) - CRITICAL_ROW
    ) * ROW_STEP
    # On either side, the range is the feed's share of the component that the new phase is most enriched in.
    enriched = np.exp(arc.points[:LIQUID].min(axis=0))
    bubble, dew = (
        max(enriched[side].min(initial=1), _LEAST_RANGE) for side in (arc.positions < 0, arc.positions > 0)
    )
    low, high = _ends(ranges := (float(bubble), float(dew)))
    odds = np.exp(np.linspace(low, high, max(math.ceil((high - low) / _COLUMN_STEP), _FEWEST_COLUMNS)))
    qualities = np.r_[0, ((odds * (1 + dew) - bubble) / (1 + odds))[1:-1], 1]
    points = np.full((len(arc.points), len(positions), len(qualities)), np.nan)
    bubbles, dews = (on_envelope(split, arc.guess(side), side) for side in (-positions, positions))
    points[:, :, 0], points[:, :, -1] = mirrored(bubbles), dews
    _spread(
        split,
        points,
        GAP_SCALE * np.sinh(positions),
        qualities,
        arc.points[LN_T, -1] + math.log(_BELOW_ENVELOPE),
    )
    solved = np.isfinite(points[LN_T])
    return Grid(_continued(points, solved), solved, ranges, _floor(split, stability, points, arc))


def _spread(split: Split, points: Array, gaps: Array, qualities: Array, ln_coldest: float) -> None:
    """Solve inwards from the envelope. Each node is tried from each side once, the best informed first."""
    tried = np.zeros((len(_DIRECTIONS), len(gaps), len(qualities)), bool)
    while True:
        padded = np.pad(points, ((0, 0), (3, 3), (3, 3)), constant_values=np.nan)
        rows, columns = np.nonzero(np.isnan(points[LN_T]))
        behind = np.array(
            [[padded[:, rows + 3 - k * i, columns + 3 - k * j] for k in (1, 2, 3)] for i, j in _DIRECTIONS]
        )
        known = np.logical_and.accumulate(np.isfinite(behind[:, :, LN_T]), axis=1).sum(axis=1)
        known[tried[:, rows, columns] | ~(behind[:, 0, LN_T] > ln_coldest)] = 0
        if not (ready := np.flatnonzero(known.any(axis=0))).size:
            return
        best, rows, columns = known.argmax(axis=0)[ready], rows[ready], columns[ready]
        guess = np.einsum(
            "pk,pkq->qp", _EXTRAPOLATION[known[best, ready]], np.nan_to_num(behind[best, :, :, ready])
        )
        found = split.solve(guess, gaps[rows], qualities[columns])
        points[:, rows, columns] = np.where(abs(found - guess)[LN_T] < _SURPRISE, found, np.nan)
        tried[best, rows, columns] = True


def _continued(points: Array, solved: Mask) -> Array:
    filled, usable = points.copy(), np.flatnonzero(solved.sum(axis=0) > 1)
    rows = np.arange(solved.shape[0])
    for column in range(solved.shape[1]):
        source = usable[np.argmin(abs(usable - column))]
        known = np.flatnonzero(solved[:, source])
        after = np.clip(np.searchsorted(known, rows), 1, len(known) - 1)
        low, high = known[after - 1], known[after]
        share = (rows - low) / (high - low)
        filled[:, :, column] = (1 - share) * points[:, low, source] + share * points[:, high, source]
    return filled


def _floor(split: Split, stability: Stability, points: Array, arc: Arc) -> Floor:
    """One node in eight is tested for a third phase. The range ends at the next that have none."""
    tested = points[:, 2::4, ::2]
    rows, columns = np.nonzero(tested[LN_T] > arc.points[LN_T, -1])
    nodes = tested[:, rows, columns]
    verdict = stability.test(np.exp(nodes[LN_T]), np.exp(nodes[LN_P]), split.ln_fugacities(nodes))
    padded = np.pad(np.exp(tested[[LN_T, LN_P]]), ((0, 0), (1, 1), (1, 1)), constant_values=np.nan)
    rows, columns = rows[verdict.unstable], columns[verdict.unstable]
    temperatures, pressures = np.stack(
        [padded[:, rows + i, columns + j] for i in range(3) for j in range(3)], axis=1
    )
    hottest, lowest, highest = (
        np.fmax.reduce(temperatures),
        np.fmin.reduce(pressures),
        np.fmax.reduce(pressures),
    )
    return floor_of_cells(hottest, lowest, highest, verdict.fractions[:, verdict.unstable])
