"""The envelope as series that compiled code evaluates.

An isotherm below the cricondentherm meets it twice, as does an isobar below the cricondenbar: on the thin
side, which starts as the dew line at low pressure, and on the dense side. With L for ln T or ln p, both sides
are one smooth curve in

    depth = ±√(L_top − L)

so retrograde states are no special case.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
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
# interpolated from Chebyshev points within the second. A wide bridge suits an equation with much rounding,
# and a narrow one suits one that is not analytic nearby, so each is tried.
_BRIDGES = ((0.03, 0.14, 12), (0.015, 0.06, 10), (0.008, 0.03, 6), (0.006, 0.02, 6))
_BRIDGE = _BRIDGES[0][1]
_CHECKED = np.outer([-1, 1], np.geomspace(0.005, 0.07, 16)).ravel()  # positions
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
    doubt: Sequence[float]  # the error of each beside the critical point, as measured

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
    def ln_critical_density(self) -> float:
        return math.log(self.critical.molar_density) if self.critical else math.inf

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
        return [self.arc.positions.tolist(), self.arc.points.tolist(), self.curves.pieces, self.doubt]

    @classmethod
    def from_data(cls, data: list[Any]) -> "Envelope":
        return cls(Arc(np.array(data[0]), np.array(data[1])), Series(data[2]), data[3])


class Crossings:
    """Where the lines of constant temperature, or of constant pressure, meet the envelope."""

    def __init__(self, envelope: Envelope, constant: str) -> None:
        self._envelope, self.constant, self._row = envelope, constant, _ROWS[constant]
        slope = evaluator([_PLACE], [derivatives.by(_PLACE)(envelope.curves.at(_PLACE)[self._row])])
        self.top_place = float(_bisected(lambda place: slope(place)[0] > 0, np.zeros(1), np.ones(1))[0])
        first, self.top, last = envelope.at(np.array([0, self.top_place, 1]))[self._row].tolist()
        self.doubt = envelope.doubt[self._row]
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
            return _fitted(split, arc)
        except _BrokenError as error:
            arc = arc.until(error.args[0] + STEP)


def _fitted(split: Split, arc: Arc) -> Envelope:
    first, last = arc.positions[[0, -1]]

    def attempted(positions: Array) -> Array:
        points: Array = on_envelope(split, arc.guess(positions), positions)[[LN_T, LN_P, VAPOUR]]
        return points

    def solved(positions: Array) -> Array:
        points = attempted(positions)
        if (lost := np.isnan(points[0])).any():
            raise _BrokenError(positions[lost].max())
        return points

    checks = attempted(_CHECKED) if last < 0 else np.zeros((3, 0))
    unsolved, bridge = _best_bridge(attempted, checks) if last < 0 else (0.0, lambda x: np.zeros((3, len(x))))

    def curves(places: Array) -> list[Array]:
        positions = first + places * (last - first)
        values, far = bridge(positions), abs(positions) > unsolved
        if far.any():
            values[:, far] = solved(positions[far])
        return list(values)

    draft = Envelope(arc, fit_series(curves, lambda _: _TOLERANCE), [0.0] * 3)
    if last >= 0:
        return draft
    errors = abs(draft.at((_CHECKED - first) / (last - first)) - checks)
    # The two worst are left out, as a check so near may itself have gone astray.
    return replace(draft, doubt=np.sort(np.nan_to_num(errors))[:, -3].tolist())


def _best_bridge(
    attempted: Callable[[Array], Array], checks: Array
) -> tuple[float, Callable[[Array], Array]]:
    """The position within which the bridge is used, and the curves on it."""
    found = []
    for unsolved, width, count in _BRIDGES:
        nodes, within = chebyshev.chebpts1(count), abs(_CHECKED) < unsolved * 1.3
        if np.isfinite(points := attempted(width * nodes)).all():
            terms = chebyshev.chebfit(nodes, points.T, count - 1)
            errors = abs(chebyshev.chebval(_CHECKED / width, terms) - checks)[2, within]
            found.append(
                (np.nanmean(errors) if np.isfinite(errors).any() else np.inf, unsolved, width, terms)
            )
    if not found:
        raise _BrokenError(_BRIDGE)
    # Rounding in the checks favours no bridge, so the widest that is about as good as any is taken.
    least = min(error for error, *_ in found)
    _, unsolved, width, terms = next(bridge for bridge in found if bridge[0] <= 3 * least)
    return unsolved, lambda positions: chebyshev.chebval(positions / width, terms)
