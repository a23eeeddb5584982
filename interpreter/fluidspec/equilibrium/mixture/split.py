"""A feed z split into a liquid x and a vapour y, and Newton's method for their equilibrium.

    xᵢ = zᵢ/(1 − β + βKᵢ)        yᵢ = Kᵢxᵢ

The unknowns are each ln Kᵢ, ln ρ′, ln ρ″, ln T and the molar vapour fraction β. The equations are

    ln fᵢ″ = ln fᵢ′        p″ = p′        Σyᵢ = Σxᵢ

and two that are given. The densities are unknowns, so there is no inner solve, and no root to choose.
"""

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from fluidspec.symbolic import derivatives
from fluidspec.symbolic.composition import DELTA, TAU, Phase, Rule
from fluidspec.symbolic.evaluation import Array
from fluidspec.symbolic.functions import (
    every,
    exp,
    is_number,
    log,
    maximum,
    minimum,
    select,
    substitute,
    whole,
)
from fluidspec.symbolic.graph import NAN, ONE, ZERO, Node, absolute, symbol, total
from fluidspec.symbolic.layers import layered
from fluidspec.symbolic.loops import iterate, unknown
from fluidspec.symbolic.potential import RHO, T

# A point is the unknowns, then ln p and the two `energies`. These count its rows from the end.
LIQUID, VAPOUR, LN_T, BETA, LN_P, ENTHALPY, ENTROPY = range(-7, 0)
# The longest steps: in ln K, then in the other four unknowns, in ln x through β, and as a share of the gap.
_LONGEST_LN_K, _LONGEST, _LONGEST_LN_X, _LONGEST_GAP = 2.0, (0.1, 0.5, 0.05, 0.25), 0.7, 0.5
_CONVERGED = 1e-7  # a step this small leaves its square as the error
_ROUNDING = 1e-13  # over the fourth power of the gap, is what rounding adds to a step
# An equation whose terms cancel adds up to this many times more. Its steps then stop shrinking, and are
# accepted up to the second figure.
_CANCELLING, _LONGEST_STALLED = 1e3, 1e-2
_SAFE_GAP, _DELICATE_GAP, CRITICAL_GAP = 0.005, 0.03, 0.2  # each further from the critical point
_MOST_STEPS, _MOST_STEPS_TRACING = 40, 14


class Side(NamedTuple):
    amounts: list[Node]  # x or y, which sum to one only at the solution
    fractions: list[Node]
    density: Node
    logarithms: list[Node]  # of the concentrations
    phase: Phase  # symbols that stand for its values


class _Step(NamedTuple):
    point: list[Node]
    after: list[Node]
    size: Node
    rounding: Node  # the part of that size which may be rounding
    stable: Node  # whether both phases are


class Split:
    def __init__(
        self, rule: Rule, feed: Sequence[float], masses: Sequence[float], gas_constant: float
    ) -> None:
        self.rule, self.feed, self.masses, self.gas_constant = rule, feed, masses, gas_constant
        self.unknowns = [symbol(f"unknown {i} of the split") for i in range(len(feed) + 4)]
        *self._ln_k, ln_liquid, ln_vapour, self.ln_temperature, self.beta = self.unknowns
        self._dilutions = [1 - self.beta + self.beta * exp(ln_k) for ln_k in self._ln_k]
        self.liquid = self._side("liquid", ln_liquid, [ZERO] * len(feed))
        self.vapour = self._side("vapour", ln_vapour, self._ln_k)
        self.temperature = exp(self.ln_temperature)
        liquid_mass, vapour_mass = (self.mass_of(side.amounts) for side in (self.liquid, self.vapour))
        self.quality = self.beta * vapour_mass / math.fsum(np.multiply(feed, masses))
        # The ratio of mass densities, as a heavy liquid may hold fewer moles than its vapour.
        self.gap = ln_liquid - ln_vapour + log(liquid_mass / vapour_mass)
        self.ln_pressure = log(gas_constant * self.vapour.density * self.vapour.phase.z) + self.ln_temperature
        self.volume = self.beta / self.vapour.density + (1 - self.beta) / self.liquid.density

    def mass_of(self, amounts: Sequence[Node]) -> Node:
        return total(mass * amount for mass, amount in zip(self.masses, amounts, strict=True))

    def _side(self, name: str, ln_density: Node, ln_ratios: Sequence[Node]) -> Side:
        rows, count = list(zip(self.feed, ln_ratios, self._dilutions, strict=True)), len(self.feed)
        amounts = [whole(z * exp(ln_ratio) / dilution) for z, ln_ratio, dilution in rows]
        amount = total(amounts)
        return Side(
            amounts,
            [whole(x / amount) for x in amounts],
            whole(exp(ln_density) * amount),
            [total([ln_density, ln_ratio, math.log(z), -log(dilution)]) for z, ln_ratio, dilution in rows],
            Phase.from_flat([symbol(f"{name} {i}") for i in range(3 + count * (count + 5) // 2)], count),
        )

    @cached_property
    def energies(self) -> list[Node]:
        """(h − u°)/RT and (s − s°)/R, where ° is the feed as an ideal gas at this T and 1 mol/m3."""
        liquid, vapour = (side.phase.z - side.phase.warming for side in (self.liquid, self.vapour))
        enthalpy = liquid + self.beta * (vapour - liquid)
        rows = zip(self.feed, self.vapour.logarithms, self.vapour.phase.potentials, strict=True)
        return [enthalpy, enthalpy - 1 - total(z * (ln_c + mu - math.log(z)) for z, ln_c, mu in rows)]

    @cached_property
    def _equilibrium(self) -> list[Node]:
        liquid, vapour = self.liquid, self.vapour
        expansion = self.unknowns[-3] - self.unknowns[-4]
        potentials = zip(self._ln_k, liquid.phase.potentials, vapour.phase.potentials, strict=True)
        return [
            *(total([ln_k, expansion, of_vapour, -of_liquid]) for ln_k, of_liquid, of_vapour in potentials),
            vapour.phase.z * vapour.density / liquid.density - liquid.phase.z,
            total(vapour.amounts) - total(liquid.amounts),
        ]

    def _derivative(self, name: Node) -> derivatives.Derivative:
        """By one unknown, with each phase's values moving as its concentrations and T do."""
        plain, seeds = derivatives.by(name), {name: ONE}
        heating = plain(self.ln_temperature)
        for side in (self.liquid, self.vapour):
            phase = side.phase
            rates = [
                whole(x * whole(plain(ln_c))) for x, ln_c in zip(side.fractions, side.logarithms, strict=True)
            ]
            for mu, row, slope in zip(phase.potentials, phase.by_amount, phase.by_temperature, strict=True):
                seeds[mu] = _dot(row, rates) + slope * heating
            pressing = [1 + _dot(row, side.fractions) - phase.z for row in phase.by_amount]
            thermal = _dot(phase.by_temperature, side.fractions) - phase.warming
            seeds[phase.z] = _dot(pressing, rates) + thermal * heating
            seeds[phase.warming] = (
                _dot([slope - phase.warming for slope in phase.by_temperature], rates)
                + phase.curvature * heating
            )
        return derivatives.Derivative(seeds)

    def _step(self, given: Sequence[Node], values: dict[Node, Node]) -> _Step:
        """`given` are the two functions that must be zero, and `values` replace the symbols."""
        carried, count = [self.ln_pressure, *self.energies], len(self.unknowns)
        functions = [*self._equilibrium, *given, *carried, self.gap]
        slopes = list(map(self._derivative, self.unknowns))
        stable = every(
            1 + _dot([_dot(row, side.fractions) for row in side.phase.by_amount], side.fractions) > 0
            for side in (self.liquid, self.vapour)
        )
        leverage = maximum(
            *(absolute(exp(k) - 1) / x for k, x in zip(self._ln_k, self._dilutions, strict=True))
        )
        entries = [entry for f in functions for entry in (*(slope(f) for slope in slopes), f)]
        stable, leverage, *flat = substitute([stable, leverage, *self.unknowns, *entries], values)
        now, rows = flat[:count], [flat[i : i + count + 1] for i in range(count, len(flat), count + 1)]
        step = [-x for x in _solved(rows[:count], len(self.feed))]
        *changes, widening = (_dot(row[:-1], step) for row in rows[count:])
        sizes, gap = [*map(absolute, step), absolute(step[-1]) * leverage], rows[-1][-1]
        longest = [*[_LONGEST_LN_K] * len(self.feed), *_LONGEST, _LONGEST_LN_X]
        excess = [size / limit for size, limit in zip(sizes, longest, strict=True)]
        damping = whole(1 / _largest([ONE, absolute(widening / gap) / _LONGEST_GAP, *excess]))
        point = [*now, *(row[-1] for row in rows[count:-1])]
        after = [x + damping * change for x, change in zip(point, [*step, *changes], strict=True)]
        # Next to the critical point, a slight error in T leaves a far greater one in the densities.
        size = _largest([*sizes, absolute(step[-2] / gap)])
        return _Step(point, after, size, _ROUNDING / gap**4, stable)

    def refined(
        self, start: Sequence[Node], gap: Node, near_fold: Node, given: Sequence[Node], active: Node
    ) -> tuple[list[Node], list[Node], Node]:
        """The start as a whole point, the point at equilibrium, and whether that was found.

        `gap` is the start's. Where the equations are nearly singular, a point that is not quite an
        equilibrium misleads, so near a fold or the critical point every other step only holds the gap and β.
        Nearest to that point, the first step moves the phases safely apart, and the next two hold them.
        """
        *ln_k, liquid, vapour, ln_temperature, beta = start
        widening = maximum(_SAFE_GAP / gap, 1)
        middle, half = 0.5 * (liquid + vapour), 0.5 * widening * (liquid - vapour)
        wider = [*(widening * x for x in ln_k), middle + half, middle - half, ln_temperature]
        wider.append(0.5 + (beta - 0.5) / widening)
        careful = near_fold | (gap < CRITICAL_GAP)
        held, as_now = [self.gap, self.beta], [symbol("gap now"), symbol("beta now")]

        def step(*variables: Node) -> tuple[list[Node], Node]:
            values = dict(zip(self.unknowns, variables, strict=False))
            *first, turn, odd, before, _ = variables[len(values) + 3 :]
            holds = ((gap < _DELICATE_GAP) & (turn < 3)) | (careful & (odd < 1))
            equations = [select(holds, x - now, f) for x, now, f in zip(held, as_now, given, strict=True)]
            values |= self._both_phases(values) | dict(zip(as_now, substitute(held, values), strict=True))
            point, after, size, rounding, stable = self._step(equations, values)
            stalled = (size > before) & (size < minimum(_CANCELLING * rounding, _LONGEST_STALLED))
            last = ~holds & (stalled | (size < _CONVERGED + rounding))
            after[: len(wider)] = map(select, [(widening > 1) & (turn < 1)] * len(wider), wider, after)
            first = list(map(select, [turn < 1] * 3, point[LN_P:], first))
            counts = [turn + 1, 1 - odd, select(holds, before, size), select(last & stable, 1, 0)]
            return [*after, *first, *counts], last | ~is_number(after[LN_T])

        *results, _, _, _, found = iterate(step, [*start, *unknown(6), 0, 0, NAN, 0], _MOST_STEPS, active)
        return [*start, *results[-3:]], results[:-3], found > 0

    def _both_phases(self, values: dict[Node, Node]) -> dict[Node, Node]:
        """A loop of two turns, so that the equation of state stands in the code once."""
        liquid, vapour = (
            substitute([*side.fractions, side.density], values) for side in (self.liquid, self.vapour)
        )
        (temperature,), nodes = substitute([self.temperature], values), self.rule.phase.flat()

        def turn(count: Node, *variables: Node) -> tuple[list[Node], Node]:
            *fractions, density = (select(count < 1, a, b) for a, b in zip(liquid, vapour, strict=True))
            found = self.rule.at(nodes, fractions, temperature, density)
            return [count + 1, *variables[len(nodes) :], *found], count > 0

        _, *results = iterate(turn, [0, *unknown(2 * len(nodes))], 2)
        return dict(zip([*self.liquid.phase.flat(), *self.vapour.phase.flat()], results, strict=True))

    @cached_property
    def _stages(self) -> list[Callable[[Array], Array]]:
        """A step at a given gap and quality: to the phases' states, their values, and the next point."""
        rule, goals, sides = self.rule, [symbol("gap"), symbol("share")], (self.liquid, self.vapour)
        state = [*rule.x, T, RHO, TAU, DELTA]
        states = [x for side in sides for x in rule.at(state, side.fractions, self.temperature, side.density)]
        _, after, size, rounding, stable = self._step([self.gap - goals[0], self.quality - goals[1]], {})
        return [
            layered(self.unknowns, states),
            layered(state, rule.phase.flat()),
            layered(
                [*self.unknowns, *(x for side in sides for x in side.phase.flat()), *goals],
                [*after, size < _CONVERGED + rounding, stable],
            ),
        ]

    def ln_fugacities(self, points: Array) -> Array:
        """ln(fᵢ/RT), from the vapour of each point."""
        to_states, to_values, _ = self._stages
        count, vapour = len(self.feed), np.vsplit(to_states(points[: len(self.unknowns)]), 2)[1]
        logarithms: Array = np.log(vapour[:count] * vapour[count + 1]) + to_values(vapour)[3 : 3 + count]
        return logarithms

    def solve(self, start: Array, gap: Array, quality: Array) -> Array:
        """Points, as columns, at compile time. Those that are not found are NaN."""
        to_states, to_values, to_next = self._stages
        unknowns, waiting = start[: len(self.unknowns)], np.arange(start.shape[1])
        points = np.full((len(self.unknowns) + 3, len(waiting)), np.nan)
        for _ in range(_MOST_STEPS_TRACING):
            values = np.hsplit(to_values(np.hstack(np.vsplit(to_states(unknowns), 2))), 2)
            result = to_next(np.vstack([unknowns, *values, gap[waiting], quality[waiting]]))
            after, last, stable = result[:-2], result[-2] > 0, result[-1] > 0
            points[:, waiting[last & stable]] = after[:, last & stable]
            going = ~last & np.isfinite(after[LN_T])
            unknowns, waiting = after[: len(self.unknowns), going], waiting[going]
            if not waiting.size:
                break
        points[:, ~np.isfinite(points).all(axis=0)] = np.nan
        return points


def mirrored(points: Array) -> Array:
    """The same states with the two phases exchanged, which have the opposite gap and the quality 1 − Q."""
    return np.vstack([-points[:LIQUID], points[[VAPOUR, LIQUID, LN_T]], 1 - points[BETA], points[LN_P:]])


def _dot(first: Sequence[Node], second: Sequence[Node]) -> Node:
    return total(a * b for a, b in zip(first, second, strict=True))


def _largest(nodes: Sequence[Node]) -> Node:
    half = len(nodes) // 2
    return maximum(_largest(nodes[:half]), _largest(nodes[half:])) if half else nodes[0]


def _solved(rows: Sequence[Sequence[Node]], unpivoted: int) -> list[Node]:
    """Gaussian elimination. Each row ends in its right side. Stable phases make the first pivots safe."""
    matrix = [list(map(whole, row)) for row in rows]
    for k in range(len(matrix)):
        for i in range(k + 1, len(matrix)) if k >= unpivoted else ():
            larger, pairs = (
                absolute(matrix[k][k]) < absolute(matrix[i][k]),
                list(zip(matrix[k], matrix[i], strict=True)),
            )
            matrix[k], matrix[i] = (
                [select(larger, b, a) for a, b in pairs],
                [select(larger, a, b) for a, b in pairs],
            )
        inverse = whole(1 / matrix[k][k])
        matrix[k] = [ZERO] * (k + 1) + [whole(entry * inverse) for entry in matrix[k][k + 1 :]]
        for i in range(k + 1, len(matrix)):
            rest = zip(matrix[i][k + 1 :], matrix[k][k + 1 :], strict=True)
            matrix[i] = [ZERO] * (k + 1) + [whole(entry - matrix[i][k] * above) for entry, above in rest]
    solution: list[Node] = []
    for k, row in reversed(list(enumerate(matrix))):
        solution.insert(0, whole(row[-1] - _dot(row[k + 1 : -1], solution)))
    return solution
