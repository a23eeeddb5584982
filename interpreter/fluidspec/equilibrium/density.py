"""Density from temperature and pressure, by Halley's method.

    gap = p/RT − ρZ = 0
    Δρ/ρ = gap · stiffness / (ρ · stiffness² + ½ gap · curvature)

where stiffness = (∂p/∂ρ)_T / RT and curvature = ρ (∂²p/∂ρ²)_T / RT.

Inside the dome an equation has loops of no meaning, and at high density it turns over or meets a pole.
So the search starts where its branch is known, and its steps are too short to leave that branch unseen.
"""

import math
from typing import NamedTuple

from fluidspec.equilibrium.dome import Saturation
from fluidspec.equilibrium.fluid import Fluid, is_stable
from fluidspec.equilibrium.roots import ROUNDING, Root, Trial, find_root
from fluidspec.symbolic.functions import clamp, either, maximum, minimum, select
from fluidspec.symbolic.graph import NAN, ZERO, Node, Operand, absolute

# Up to this multiple of the critical density, every isotherm above its saturated liquid rises.
SAFELY_RISING = 1.8
_OVERLAP = 1e-9  # of a bracket with the dome, so that a saturated root lies inside it
_FADING = 5  # above Tc, the first guess takes 1 − Z to fade as this power of Tc/T; it affects only speed
_DILUTE = 0.05  # a gas with no dome starts where its virial terms are this small, short of any loop
_SURELY_DILUTE = 1e-6  # or at this share of the ideal density, if it has no virial coefficients

# Steps, in Δρ/ρ. A spinodal lies about stiffness/|curvature| away, and half as far again is in its loop.
_PAST_SPINODAL = 1.5
_LONGEST_UP, _LONGEST_DOWN = 0.3, 0.1  # narrower than any loop; a liquid's spinodal is the nearer
# Past a cubic equation's pole the pressure rises again, but is negative, as no compressed liquid's is.
_NEGATIVE_Z, _COMPRESSED = -1e-3, 1.0001
_CONVERGED = 2e-5  # Halley's step leaves the cube of this as the error
_CLOSE = 1e-9  # in Z: at the critical point the bracket closes before the steps shrink
_TINY = 1e-300  # keeps a divisor from zero


def stable_density(
    fluid: Fluid, temperature: Node, pressure: Node, liquid: Node, active: Node, guess: Node = NAN
) -> Root:
    """The root outside the dome. Below the critical temperature, `liquid` says on which side."""
    if fluid.dome is None:
        return rising_density(fluid, temperature, pressure, active)
    top = fluid.dome.critical.temperature, fluid.dome.critical.molar_density
    return outside_dome(fluid, fluid.dome.at(temperature), top, temperature, pressure, liquid, active, guess)


def outside_dome(
    fluid: Fluid,
    saturation: Saturation,
    top: tuple[float, float],
    temperature: Node,
    pressure: Node,
    liquid: Node,
    active: Node,
    guess: Node,
) -> Root:
    """The same for any dome: given its edges at this T, its highest temperature and the critical density."""
    below = temperature < top[0]
    ideal = _ideal_density(fluid, temperature, pressure)
    low = select(below & liquid, saturation.liquid * (1 - _OVERLAP), 0)
    high = select(below & ~liquid, saturation.vapour * (1 + _OVERLAP), math.inf)
    safe = SAFELY_RISING * top[1]
    # Z falls in a straight line to its value at saturation, or at the critical point, and less when hot.
    z_saturated = _ideal_density(fluid, temperature, saturation.pressure) / saturation.vapour
    z = maximum(1 - (1 - z_saturated) * pressure / saturation.pressure, z_saturated)
    cooled = minimum(top[0] / temperature, 1) ** _FADING
    estimate = minimum(ideal / (1 + cooled * (z - 1)), 0.5 * (safe + minimum(ideal, safe)))
    guess = select(guess > 0, guess, estimate)
    return search_density(fluid, temperature, ideal, clamp(guess, low, high), (low, high), safe, ZERO, active)


def metastable_density(fluid: Fluid, temperature: Node, pressure: Node, phase: str, active: Node) -> Root:
    """The root on one branch, followed into the dome as far as its spinodal."""
    if fluid.dome is None or phase == "gas":
        return rising_density(fluid, temperature, pressure, active)
    critical = fluid.dome.critical
    edge = fluid.dome.at(maximum(temperature, fluid.dome.coldest)).liquid
    floor = select(temperature < critical.temperature, edge, 0)
    ideal = _ideal_density(fluid, temperature, pressure)
    guess = select(floor > 0, edge, minimum(ideal, edge))
    return search_density(
        fluid,
        temperature,
        ideal,
        guess,
        (0, math.inf),
        SAFELY_RISING * critical.molar_density,
        floor,
        active,
    )


def rising_density(fluid: Fluid, temperature: Node, pressure: Node, active: Node) -> Root:
    """The root on the branch that rises from zero density."""
    second, third = fluid.at(temperature, 0, fluid.potential.virial(2), fluid.potential.virial(3))
    volume = absolute(second) + absolute(third) ** 0.5
    ideal = _ideal_density(fluid, temperature, pressure)
    guess = minimum(
        ideal, select(volume < math.inf, _DILUTE / maximum(volume, _TINY), _SURELY_DILUTE * ideal)
    )
    return search_density(fluid, temperature, ideal, guess, (0, math.inf), 0, ZERO, active)


def _ideal_density(fluid: Fluid, temperature: Node, pressure: Node) -> Node:
    return pressure / (fluid.potential.gas_constant * temperature)


class Halley(NamedTuple):
    z: Node
    stiffness: Node
    curvature: Node
    gap: Node
    step: Node  # Δρ/ρ
    is_last: Node


def halley_step(fluid: Fluid, temperature: Node, ideal: Node, density: Node) -> Halley:
    """`ideal` is p/RT."""
    potential = fluid.potential
    z, stiffness, curvature = fluid.at(
        temperature, density, potential.z, potential.stiffness, potential.by_density(potential.stiffness)
    )
    gap, square = ideal - density * z, density * stiffness**2
    # The denominator is held up, so that the step is at most twice Newton's.
    step = gap * stiffness / maximum(square + 0.5 * gap * curvature, 0.5 * square)
    is_last = (absolute(gap) * (stiffness + absolute(curvature)) < _CONVERGED * square) & (stiffness > 0)
    return Halley(z, stiffness, curvature, gap, step, is_last)


def search_density(
    fluid: Fluid,
    temperature: Node,
    ideal: Node,
    guess: Node,
    bracket: tuple[Operand, Operand],
    safe: Operand,
    saturated: Node,
    active: Node,
) -> Root:
    """Halley's method. Steps are free up to the density `safe`, and short below a `saturated` liquid."""

    def trial(density: Node) -> Trial:
        z, stiffness, curvature, gap, halley, last_step = halley_step(fluid, temperature, ideal, density)
        past_spinodal = _PAST_SPINODAL * stiffness / maximum(absolute(curvature), _TINY)
        longest = select(curvature < 0, minimum(past_spinodal, _LONGEST_UP), _LONGEST_UP)
        relative = minimum(halley, maximum(longest, safe / maximum(density, _TINY) - 1))
        if saturated is not ZERO:
            relative = select(
                saturated > 0, maximum(relative, -minimum(past_spinodal, _LONGEST_DOWN)), relative
            )
        past_pole = (z < _NEGATIVE_Z) & (density > _COMPRESSED * saturated)
        stable, miss = is_stable(stiffness) & ~past_pole, absolute(gap)
        exact = miss <= ROUNDING * density
        return Trial(
            too_high=either(stable, gap < 0, density > saturated),
            step=select(exact, 0, select(stable & (stiffness > 0), density * relative, NAN)),
            converged=stable & (exact | last_step),
            close=stable & (miss < _CLOSE * density),
        )

    return find_root(trial, guess, bracket, active)
