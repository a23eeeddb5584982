"""The envelope as series that compiled code evaluates.

An isotherm below the cricondentherm meets it twice, as does an isobar below the cricondenbar: on the thin
side, which starts as the dew line at low pressure, and on the dense side. With L for ln T or ln p, both sides
are one smooth curve in

    depth = ±√(L_top − L)

so retrograde states are no special case.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import chebyshev, polynomial

from fluidspec.equilibrium.critical import CriticalPoint
from fluidspec.equilibrium.mixture.split import LN_P, LN_T, VAPOUR, Split
from fluidspec.equilibrium.mixture.tracing import STEP, Arc, on_envelope
from fluidspec.equilibrium.series import Series, fit_series
from fluidspec.symbolic import derivatives
from fluidspec.symbolic.evaluation import Array, evaluator
from fluidspec.symbolic.functions import log, maximum, minimum
from fluidspec.symbolic.graph import Node, symbol

# Within the first position of the critical point rounding spoils Newton's method. There the curves are
# interpolated from Chebyshev points within the second.
_UNSOLVED, _BRIDGE, _BRIDGE_POINTS = 0.03, 0.14, 12
_TOLERANCE = 1e-10
_BISECTIONS = 54
_IMMISCIBLE = (
    0.95  # a liquid this pure, on a line with no critical point, does not belong to the gas's envelope
)
_PLACE = symbol("place on the envelope")
_ROWS = {"temperature": 0, "pressure": 1}


class Edges(NamedTuple):
    thin: Node
    dense: Node


@dataclass(frozen=True)
class Envelope:
    arc: Arc
    curves: Series  # ln T, ln p and ln ρ, from the low end of the dew line at 0 to the other end at 1

    @cached_property
    def _pieces(self) -> Array:
        return np.array(self.curves.pieces)

    def at(self, places: Any) -> Array:
        """The three curves at compile time, where bisections would make the graph's own evaluation slow."""
        pieces = self._pieces[np.searchsorted(self._pieces[1:, 0], places, side="right")]
        terms, local = (
            pieces[..., 2:].reshape(*pieces.shape[:-1], 3, -1),
            2 * (places - pieces[..., 0]) / pieces[..., 1] - 1,
        )
        values: Array = np.einsum(
            "...ck,...k->c...",
            terms,
            polynomial.polyvander(local, terms.shape[-1] - 1).reshape(*np.shape(local), -1),
        )
        return values

    @cached_property
    def critical_place(self) -> float | None:
        first, last = self.arc.positions[[0, -1]]
        return float(first / (first - last)) if last < 0 else None

    @cached_property
    def critical(self) -> CriticalPoint | None:
        if self.critical_place is None:
            return None
        temperature, pressure, density = np.exp(self.at(self.critical_place)).tolist()
        return CriticalPoint(temperature, density, pressure)

    @property
    def coldest(self) -> float:
        """Where the dense side ends. Below this only a gas is answered."""
        return float(np.exp(self.arc.points[LN_T, -1]))

    @cached_property
    def isotherms(self) -> "Crossings":
        return Crossings(self, "temperature")

    @cached_property
    def isobars(self) -> "Crossings":
        return Crossings(self, "pressure")

    def as_data(self) -> list[Any]:
        return [self.arc.positions.tolist(), self.arc.points.tolist(), self.curves.pieces]

    @classmethod
    def from_data(cls, data: list[Any]) -> "Envelope":
        return cls(Arc(np.array(data[0]), np.array(data[1])), Series(data[2]))


class Crossings:
    """Where the lines of constant temperature, or of constant pressure, meet the envelope."""

    def __init__(self, envelope: Envelope, constant: str) -> None:
        self._envelope, self.constant, self._row = envelope, constant, _ROWS[constant]
        slope = evaluator([_PLACE], [derivatives.by(_PLACE)(envelope.curves.at(_PLACE)[self._row])])
        self.top_place = float(_bisected(lambda place: slope(place)[0] > 0, np.zeros(1), np.ones(1))[0])
        first, self.top, last = envelope.at(np.array([0, self.top_place, 1]))[self._row].tolist()
        place = envelope.critical_place
        self.critical = np.nan if place is None else float(envelope.at(place)[self._row])
        self.thin_depth, self.dense_depth = (max(self.top - end, 0) ** 0.5 for end in (first, last))

    def depth(self, value: Node) -> Node:
        """Zero at and above the top."""
        return maximum(self.top - log(value), 0) ** 0.5

    def edges(self, value: Node) -> tuple[Edges, Edges]:
        """The logarithms of the other of T and p, and of the density. A side that has ended gives its end."""
        other, density = self._both_sides(self._series, value)
        return other, density

    def values(self, function: Callable[[Array, Array], Array], value: Node) -> Edges:
        """The same for a function of T and density, of a size near one. Its slopes magnify their errors."""
        series = self._fitted(lambda ln_t, _, ln_rho: [function(np.exp(ln_t), np.exp(ln_rho))], 20)
        return self._both_sides(series, value)[0]

    @cached_property
    def _series(self) -> Series:
        return self._fitted(lambda *curves: [curves[1 - self._row], curves[2]], 2)

    def _both_sides(self, series: Series, value: Node) -> list[Edges]:
        depth, span = self.depth(value), self.thin_depth + self.dense_depth
        thin = series.at(maximum(self.thin_depth - depth, 0) / span)
        dense = series.at((self.thin_depth + minimum(depth, self.dense_depth)) / span)
        return [Edges(*pair) for pair in zip(thin, dense, strict=True)]

    def _fitted(self, curves: Callable[..., Sequence[Array]], looseness: float) -> Series:
        def signed_depth(x: Array) -> Array:
            depth: Array = x * (self.thin_depth + self.dense_depth) - self.thin_depth
            return depth

        def sampled(x: Array) -> list[Array]:
            depth = signed_depth(x)
            thin, goal = depth < 0, self.top - depth**2
            low, high = np.where(thin, 0, self.top_place), np.where(thin, self.top_place, 1)
            places = _bisected(lambda place: (self._envelope.at(place)[self._row] < goal) == thin, low, high)
            return list(curves(*self._envelope.at(places)))

        # Next to the top, an error in L moves the place where a line meets the envelope far more.
        return fit_series(sampled, lambda x: looseness * _TOLERANCE * (1 + 1 / (abs(signed_depth(x)) + 1e-4)))


def _bisected(onward: Callable[[Array], Any], low: Array, high: Array) -> Array:
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        further = onward(middle)
        low, high = np.where(further, middle, low), np.where(further, high, middle)
    return low


class _BrokenError(Exception):
    """The line cannot be solved at this position, though it was on either side."""


def fit_envelope(split: Split, arc: Arc) -> Envelope | None:
    """None unless the arc passes a cricondentherm, and is the boundary of ordinary condensation."""
    while True:
        arc = arc.until(_BRIDGE) if arc.positions[-1] > -_BRIDGE else arc
        if len(arc.positions) < 3 or (top := int(np.argmax(arc.points[LN_T]))) > len(arc.positions) - 3:
            return None
        liquid = np.array(split.feed) * np.exp(-arc.points[: len(split.feed), top])
        if arc.positions[-1] > 0 and liquid.max() > _IMMISCIBLE:
            return None
        try:
            return Envelope(arc, _fitted(split, arc))
        except _BrokenError as error:
            arc = arc.until(error.args[0] + STEP)


def _fitted(split: Split, arc: Arc) -> Series:
    first, last = arc.positions[[0, -1]]

    def solved(positions: Array) -> Array:
        points = on_envelope(split, arc.guess(positions), positions)
        if (lost := np.isnan(points[LN_T])).any():
            raise _BrokenError(positions[lost].max())
        return points[[LN_T, LN_P, VAPOUR]]

    nodes = chebyshev.chebpts1(_BRIDGE_POINTS)
    bridge = (
        chebyshev.chebfit(nodes, solved(_BRIDGE * nodes).T, len(nodes) - 1) if last < 0 else np.zeros((1, 3))
    )

    def curves(places: Array) -> list[Array]:
        positions = first + places * (last - first)
        values, far = chebyshev.chebval(positions / _BRIDGE, bridge), abs(positions) > _UNSOLVED
        if far.any():
            values[:, far] = solved(positions[far])
        return list(values)

    return fit_series(curves, lambda _: _TOLERANCE)
