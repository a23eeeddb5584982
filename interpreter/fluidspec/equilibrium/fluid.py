"""What the solvers know of a fluid, and what they return.

Densities are molar. Three dimensionless functions recur, each 1 for the ideal gas:

    Z = p/(ρRT)    stiffness = (∂p/∂ρ)_T / RT    thermal_pressure = (∂p/∂T)_ρ / ρR
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from fluidspec.equilibrium.critical import end_of_dilute_gas
from fluidspec.equilibrium.dome import Dome, Saturation
from fluidspec.errors import Cause
from fluidspec.symbolic.evaluation import evaluator
from fluidspec.symbolic.functions import Numbers, clamp, log, maximum, sample, select, substitute
from fluidspec.symbolic.graph import NAN, ZERO, Node, Operand, absolute, constant
from fluidspec.symbolic.potential import RHO, UNRESOLVED_STIFFNESS, Potential, T

# A state this close to the saturation curve lies on it: the curve itself is no better known.
ON_CURVE = 1e-11
_JUST_OUTSIDE = 2e-12  # the same outside the dome, where it is less: a liquid's pressure changes so fast
ENERGY_ROUNDING = 1e-15  # of h or u, which tells when their zero is far away, as in a very cold fluid
THINNEST = -600.0  # ln ρ, where searches end, a little short of the smallest double
TEMPERATURE_STEPS = (
    -0.25,
    1,
)  # the bounds of ΔT/T in one step; down is short, as an equation fails when cold
# The bounds of Δln ρ in one step. In a dense fluid, it is too short to leap where the equation turns over.
_LONGEST_DOWN, _LONGEST_UP = -8, 0.12
_SURELY_DILUTE = 0.03  # of the end of the dilute gas at a typical temperature, which leaves room for the cold
_CLEAR_OF_CRITICAL = 1.2  # T/Tc, above which a search starts, where the equation is gentle
_NEGATIVE_Z = -1e-6  # lower than rounding makes a saturated liquid's
_DENSITY_STEP, _DENSITY_ROWS = 0.05, 160  # of the survey, in critical densities; no liquid passes 8
_SURVEYED_TEMPERATURES = 200
# Relative changes that move a result by its rounding alone. So many span about six standard deviations.
_LAST_DIGITS = 1e-15 * np.arange(400)


class Fault(NamedTuple):
    """A reason for which a state has no answer."""

    happens: Node
    reason: str
    cause: Cause = Cause.NO_STATE


def handed_on(happens: Node) -> Fault:
    return Fault(happens, "the state is left to the kernel's second stage", Cause.HANDED_ON)


class Solution(NamedTuple):
    temperature: Node
    density: Node  # molar
    pressure: Node
    quality: Node = NAN  # NaN off the dome
    faults: Sequence[Fault] = ()
    split: Sequence[Node] = ()  # of a mixture of components, what else its flash finds


@dataclass(frozen=True)
class Fluid:
    potential: Potential
    dome: Dome | None  # None: only the branch that rises from zero density
    coldest: float  # the temperatures between which solvers search
    hottest: float
    stated_coldest: float
    stated_hottest: float
    highest_pressure: Callable[[Node], Node]  # that the model allows at a temperature
    cv: Callable[[], Node]  # 1 if the model has no ideal-gas part
    allows: Callable[[Solution], Node]  # whether a state lies in the stated range

    def at(self, temperature: Operand, density: Operand, *nodes: Node) -> list[Node]:
        return substitute(nodes, {T: temperature, RHO: density})

    def scatter(self, function: Node) -> float:
        """How far rounding moves a function in the coldest liquid, where an equation's terms cancel most."""
        if self.dome is None or self.coldest >= self.dome.critical.temperature:
            return 0.0
        (liquid,) = evaluator([T], [self.dome.at(T).liquid])(self.coldest)
        (values,) = evaluator([T, RHO], [function])(*np.outer([self.coldest, liquid], 1 + _LAST_DIGITS))
        spread = float(np.ptp(np.diff(values)))
        # A power of two, so that the kernel does not depend on this machine's last digits.
        return 2.0 ** math.ceil(math.log2(spread)) if 0 < spread < math.inf else 0.0

    def with_slopes(self, node: Node) -> list[Node]:
        """A function of the state, and its derivatives by ln(T) and ln(density)."""
        return [node, self.potential.by_temperature(node), self.potential.by_density(node)]

    @cached_property
    def density_scale(self) -> float:
        """The critical density, or with no dome, one at which the gas is dilute."""
        if self.dome:
            return self.dome.critical.molar_density
        return _SURELY_DILUTE * end_of_dilute_gas(self.potential, self.typical_temperature)

    def doubt(self, energy: Node, temperature: Node) -> Node:
        """The relative error that rounding in a given energy leaves in T and density."""
        return ENERGY_ROUNDING * absolute(energy) / (self.potential.gas_constant * temperature)

    def scatter_doubt(self, function: Node, temperature: Node) -> Node:
        """The same for the `scatter` of an entropy, which is a cold liquid's and dies away towards Tc."""
        if self.dome is None:
            return ZERO
        coldness = maximum(1 - temperature / self.dome.critical.temperature, 0)
        return coldness**2 * self.scatter(function) / self.potential.gas_constant

    def limited_step(self, log_density: Node, step: Node) -> Node:
        """A step in ln ρ, which is free up to the fluid's own scale and short beyond it."""
        return clamp(step, _LONGEST_DOWN, maximum(_LONGEST_UP, math.log(self.density_scale) - log_density))

    @cached_property
    def is_physical(self) -> Node:
        """False outside the dome only where an isotherm has turned over, or has passed a pole."""
        return is_stable(self.potential.stiffness) & (self.potential.z > _NEGATIVE_Z)

    @cached_property
    def allowed(self) -> Node:
        """Whether the single phase at T and density lies in the stated range."""
        return self.allows(Solution(T, RHO, self.potential.pressure))

    @property
    def typical_temperature(self) -> float:
        top = self.dome.critical.temperature if self.dome else 0.0
        return min(
            max(_CLEAR_OF_CRITICAL * top, (self.coldest * min(self.hottest, self.stated_hottest)) ** 0.5),
            self.hottest,
        )

    @cached_property
    def _middle_temperatures(self) -> Numbers:
        assert self.dome
        hottest = min(self.hottest, self.stated_hottest)
        temperatures = np.geomspace(self.coldest, hottest, _SURVEYED_TEMPERATURES)[:, None]
        densities = self.dome.critical.molar_density * _DENSITY_STEP * (np.arange(_DENSITY_ROWS) + 0.5)
        survey = [self.dome.at(T).liquid < RHO, self.is_physical, self.allowed]
        dense, rising, allowed = (x != 0 for x in evaluator([T, RHO], survey)(temperatures, densities))
        valid = dense & allowed & ~np.logical_or.accumulate(dense & ~rising, axis=1)
        middles = [self.typical_temperature]
        for column in valid.T:
            middles.append(float(np.median(temperatures[column])) if column.any() else middles[-1])
        return Numbers([[middle] for middle in middles[1:]])

    def middle_temperature(self, density: Node) -> Node:
        """A temperature in the middle of the range at this density, from a survey at compile time.

        A dense isochore loses its meaning on both sides: in the solid, and beyond the highest pressure.
        """
        if self.dome is None:
            return constant(self.typical_temperature)
        return sample(
            self._middle_temperatures, density / (self.dome.critical.molar_density * _DENSITY_STEP), 0
        )

    @property
    def nothing_found(self) -> str:
        return f"no state between {self.coldest:.4g} K and {self.hottest:.4g} K has these values"

    def missed(self, happens: Node) -> Fault:
        return Fault(happens, self.nothing_found, Cause.NO_STATE)


def is_inside(saturation: Saturation, density: Node, margin: Operand = ON_CURVE) -> Node:
    return (density > saturation.vapour * (1 + margin)) & (density < saturation.liquid * (1 - margin))


def quality_by_volume(saturation: Saturation, density: Node) -> Node:
    liquid, vapour, _ = saturation
    return vapour * (liquid - density) / (density * (liquid - vapour))


def quality_of(dome: Dome, temperature: Node, density: Node, doubt: Operand = 0) -> Node:
    """The quality inside the dome, exactly 0 or 1 on its edge, and NaN elsewhere.

    `doubt` is any relative error in T and density beyond a solver's usual one.
    """
    liquid, vapour, _ = saturation = dome.at(temperature)
    blur = dome.blur(temperature, doubt) * (1 - vapour / liquid) + doubt
    edge = select(2 * density > liquid + vapour, 0, 1)
    # A cold vapour's density moves with ln T about as fast as ln(ρ′/ρ″) is large.
    blur *= 1 + edge * log(liquid / vapour)
    within = is_inside(saturation, density, -_JUST_OUTSIDE - blur) & (liquid > vapour)
    mixed = is_inside(saturation, density, ON_CURVE + blur)
    return select(mixed, quality_by_volume(saturation, density), select(within, edge, NAN))


def mixed_density(saturation: Saturation, quality: Node) -> Node:
    liquid, vapour, _ = saturation
    return select(
        quality <= 0, liquid, select(quality >= 1, vapour, 1 / (quality / vapour + (1 - quality) / liquid))
    )


def quality_between(value: Node, liquid: Node, vapour: Node, noise: Node) -> Node:
    """The lever rule for h, s or u. Within the noise of an edge it is 0 or 1, and outside NaN."""
    inside = select((value > liquid) & (value < vapour), (value - liquid) / (vapour - liquid), NAN)
    return select(absolute(value - liquid) <= noise, 0, select(absolute(value - vapour) <= noise, 1, inside))


def is_stable(stiffness: Node) -> Node:
    """Whether pressure rises with density, allowing for rounding at the critical point."""
    return stiffness > -UNRESOLVED_STIFFNESS
