"""Tables that give Newton's method its start, from a survey of the single phase at compile time.

Each property has a coordinate z that is zero at the critical point:

    ln(T/Tc)    ln(p/pc)    ln(ρ/ρc)    (h − hc)/RTc    (u − uc)/RTc    (s − sc)/R

Cells are evenly spaced in z/(scale + |z|), and so are finest there. In each, ln T and ln ρ are cubics in the
two coordinates, fitted to the surveyed states that fall in it. A table affects only speed.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from fluidspec.equilibrium.density import SAFELY_RISING
from fluidspec.equilibrium.direct import from_temperature_pressure
from fluidspec.equilibrium.fluid import Fluid, is_inside
from fluidspec.symbolic.evaluation import Array, evaluate, evaluator
from fluidspec.symbolic.functions import (
    Numbers,
    clamp,
    exp,
    log,
    lookup,
    maximum,
    polynomial,
    rounded,
    sample,
    select,
    some,
    whole,
)
from fluidspec.symbolic.graph import ZERO, Node, absolute, symbol
from fluidspec.symbolic.potential import RHO, P, T

_T, _P, _RHO = "temperature", "pressure", "molar_density"
_SCALES = {_T: 0.8, _P: 2.5, _RHO: 2.0}  # of any other coordinate, it is the median size
_CELLS = 44  # along each coordinate
_ISOTHERMS, _PRESSURES, _DENSITIES = 200, 150, 30
_LOWEST_PRESSURE = 1e-7  # of the critical
_GOLDEN = 0.6180339887498949  # staggers the points of one isotherm against those of the next
_POWERS = [(i, j) for i in range(4) for j in range(4 - i)]
_FEWEST_STATES = 4  # in a cell
_RIDGE = 1e-9  # holds down the higher powers where a cell has too few states to fix them
_DIGITS = 8
_BOILING_DEGREE = 6
_DENSER = 1.08  # than a surveyed state: too little to have leapt a loop of the isotherm


class Survey(NamedTuple):
    temperature: Array
    density: Array
    pressure: Array


class Axis(NamedTuple):
    scale: float
    low: float  # the ends, once warped
    high: float

    def place(self, z: Node) -> Node:
        """In cells from the low end."""
        warped = z / (self.scale + absolute(z))
        return clamp((warped - self.low) * (_CELLS / (self.high - self.low)), 0, _CELLS - 0.5)


class Guess(NamedTuple):
    temperature: Node
    density: Node
    densest: Node  # a root beyond this may lie on another branch. Zero where the table has no start


@dataclass(frozen=True)
class Start:
    axes: Sequence[Axis]  # in the order of the properties' names
    # For (T, p) alone, ln(p_sat/pc) as a polynomial in Tc/T − 1, which gives each phase its own cells.
    boiling: Sequence[float]
    owners: Sequence[int] = ()  # each cell's row; the first is for those with no states
    rows: Sequence[Sequence[float]] = ()  # the centre, the densest, and then the cubics

    def cell(self, coordinates: Sequence[Node]) -> Node:
        first, second = (axis.place(z) for axis, z in zip(self.axes, coordinates, strict=True))
        cell = sample(Numbers(_CELLS * np.arange(_CELLS)[:, None]), first, 0) + second
        return cell + select(self.is_dense(*coordinates), _CELLS**2, 0) if self.boiling else cell

    def is_dense(self, ln_pressure: Node, ln_temperature: Node) -> Node:
        return ln_pressure > polynomial(self.boiling, maximum(exp(-ln_temperature) - 1, 0))

    @cached_property
    def _tables(self) -> tuple[Numbers, Numbers]:
        return Numbers(np.array(self.owners)[:, None]), Numbers(self.rows)

    def guess(self, fluid: Fluid, functions: Mapping[str, Node], given: Mapping[str, Node]) -> Guess:
        assert fluid.dome
        critical, (owners, rows) = fluid.dome.critical, self._tables
        coordinates = [_coordinate(fluid, name, functions[name], given[name]) for name in sorted(given)]
        row = sample(owners, self.cell(coordinates), 0)
        columns = (lookup(rows, row, column) for column in range(len(self.rows[0])))
        x, y = (whole(z - next(columns)) for z in coordinates)
        densest, found = next(columns), dict(given)
        for name, scale in (_T, critical.temperature), (_RHO, critical.molar_density):
            if name not in given:
                terms = [polynomial([next(columns) for _ in range(4 - i)], y) for i in range(4)]
                found[name] = scale * exp(polynomial(terms, x))
        return Guess(found[_T], found[_RHO], critical.molar_density * densest)

    def as_data(self) -> list[Any]:
        return [self.axes, self.boiling, self.owners, self.rows]

    @classmethod
    def from_data(cls, data: list[Any]) -> "Start":
        return cls([Axis(*axis) for axis in data[0]], *data[1:])


def _coordinate(fluid: Fluid, name: str, function: Node, value: Node) -> Node:
    assert fluid.dome
    critical = fluid.dome.critical
    if name in _SCALES:
        return log(value) - float(np.log(getattr(critical, name)))
    centre = evaluate(function, {T: critical.temperature, RHO: critical.molar_density})
    unit = fluid.potential.gas_constant * (1 if name == "molar_entropy" else critical.temperature)
    return (value - centre) / unit


def _spread(name: str, low: float, high: float, count: int, shifts: Any = 0.5) -> Array:
    """Reduced values between two ends, as evenly as the cells lie. Each shift gives a row of them."""
    first, last = (z / (_SCALES[name] + abs(z)) for z in np.log([low, high]))
    warped = first + (last - first) * (np.arange(count) + shifts) / count
    values: Array = np.exp(_SCALES[name] * warped / (1 - abs(warped)))
    return values


def survey(fluid: Fluid) -> Survey:
    """States in the stated range. Some are solved from T and p, and others fill in the critical region."""
    assert fluid.dome
    critical = fluid.dome.critical
    cold, hot = np.array([fluid.coldest, min(fluid.hottest, fluid.stated_hottest)]) / critical.temperature
    temperature = critical.temperature * _spread(_T, cold, hot, _ISOTHERMS)
    temperature, shifts = temperature[:, None], (_GOLDEN * np.arange(_ISOTHERMS) % 1)[:, None]
    top = evaluator([T], [fluid.highest_pressure(T)])(temperature)[0].max() / critical.pressure
    pressure = critical.pressure * _spread(_P, _LOWEST_PRESSURE, top, _PRESSURES, shifts)
    state = from_temperature_pressure(fluid, T, P, P < fluid.highest_pressure(T))
    usable = ~some(fault.happens for fault in state.faults) & fluid.allows(state)
    solved, found = evaluator([T, P], [state.density, usable])(temperature, pressure)

    chosen = critical.molar_density * SAFELY_RISING * (np.arange(1, _DENSITIES + 1) - shifts) / _DENSITIES
    usable = ~is_inside(fluid.dome.at(T), RHO, 0) & fluid.is_physical & fluid.allowed
    computed, stable = evaluator([T, RHO], [fluid.potential.pressure, usable])(temperature, chosen)
    columns = np.broadcast_arrays(temperature, np.c_[solved, chosen], np.c_[pressure, computed])
    return Survey(*(column[np.c_[found, stable] != 0] for column in columns))


def tabulate(fluid: Fluid, states: Survey, functions: Mapping[str, Node]) -> Start | None:
    """The table from two properties, given in T and density. None if the survey found too little."""
    assert fluid.dome
    critical, names = fluid.dome.critical, sorted(functions)
    values = {**functions, _P: P}  # a cold liquid's pressure would be lost in rounding if computed again
    nodes = [_coordinate(fluid, name, functions[name], values[name]) for name in names]
    coordinates = np.array(evaluator([T, RHO, P], nodes)(*states))
    reduced = {_T: states.temperature / critical.temperature, _RHO: states.density / critical.molar_density}
    if (kept := np.isfinite(coordinates).all(axis=0)).sum() < _CELLS**2:
        return None
    start = Start(list(map(_axis, names, coordinates[:, kept])), _boiling(fluid) if names == [_P, _T] else [])
    x, y = symbol("first coordinate"), symbol("second coordinate")
    side = start.is_dense(x, y) if start.boiling else ZERO
    places, dense = evaluator([x, y], [start.cell([x, y]), side])(*coordinates)
    if start.boiling:
        kept &= (reduced[_T] >= 1) | (dense == (reduced[_RHO] > 1))
    size = _CELLS**2 * (2 if start.boiling else 1)
    cells = np.where(kept, places, size).astype(int)
    kept &= np.bincount(cells)[cells] >= _FEWEST_STATES
    order = np.flatnonzero(kept)[np.argsort(cells[kept], kind="stable")]
    occupied, firsts = np.unique(cells[order], return_index=True)
    unknowns = np.log([values[order] for name, values in reduced.items() if name not in names])
    centres, cubics = _cubics(coordinates[:, order], unknowns, firsts)
    densest = np.maximum(_DENSER * np.maximum.reduceat(reduced[_RHO][order], firsts), SAFELY_RISING)
    rows, owners = np.c_[centres, rounded(densest, 3), rounded(cubics, _DIGITS)], np.zeros(size, int)
    owners[occupied] = np.arange(1, len(rows) + 1)
    return Start(start.axes, start.boiling, owners.tolist(), [[0.0] * rows.shape[1], *rows.tolist()])


def _axis(name: str, z: Array) -> Axis:
    scale = _SCALES.get(name) or float(np.median(abs(z)))
    warped = z / (scale + abs(z))
    return Axis(*rounded(np.array([scale, warped.min(), warped.max()]), 3).tolist())


def _boiling(fluid: Fluid) -> list[float]:
    assert fluid.dome
    critical = fluid.dome.critical
    cooling = np.linspace(0, max(critical.temperature / fluid.coldest - 1, 0.01), 50)
    (pressure,) = evaluator([T], [fluid.dome.at(T).pressure])(critical.temperature / (1 + cooling))
    terms = np.polynomial.polynomial.polyfit(cooling, np.log(pressure / critical.pressure), _BOILING_DEGREE)
    return [float(term) for term in rounded(terms.astype(float), _DIGITS)]


def _cubics(coordinates: Array, unknowns: Array, firsts: Any) -> tuple[Array, Array]:
    """The centre and the least-squares cubics of each cell, whose states run from one of `firsts`."""
    counts = np.diff(np.r_[firsts, coordinates.shape[1]])
    low, high = (extreme.reduceat(coordinates, firsts, axis=1) for extreme in (np.minimum, np.maximum))
    centres, widths = np.round((low + high) / 2, 4), np.maximum(high - low, 1e-3)
    local = (coordinates - centres.repeat(counts, axis=1)) / widths.repeat(counts, axis=1)
    x, y = np.cumprod([np.ones_like(local), *[local] * 6], axis=0).swapaxes(0, 1)
    across, down = np.array(_POWERS).T
    moments = np.zeros((7, 7, len(firsts)))
    for i in range(7):
        moments[i, : 7 - i] = np.add.reduceat(x[i] * y[: 7 - i], firsts, axis=1)
    ridge = np.diag(_RIDGE * (across + down) ** 4)
    normal = moments[across + across[:, None], down + down[:, None]].T + ridge
    right = np.add.reduceat(unknowns[:, None] * (x[across] * y[down]), firsts, axis=2)
    terms = np.linalg.solve(normal, right.T).T / (widths[0] ** across[:, None] * widths[1] ** down[:, None])
    return centres.T, terms.reshape(-1, len(firsts)).T
