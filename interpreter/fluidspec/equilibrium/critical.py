"""The equation's own critical point, found with no hint from the model.

    (∂p/∂ρ)_T = 0    and    (∂²p/∂ρ²)_T = 0

The first alone is the spinodal, T_s(ρ), and the critical point is its top. Throughout the solvers,

    Z = p/(ρRT)    stiffness = (∂p/∂ρ)_T / RT

are both 1 for the ideal gas. A survey finds the hottest isotherm with a van der Waals loop. It takes its
densities from each isotherm's own departure from the ideal gas, so it serves in any units.
"""

from dataclasses import dataclass

import numpy as np

from fluidspec.errors import FluidspecError
from fluidspec.symbolic.evaluation import Array, Evaluator, evaluator
from fluidspec.symbolic.layers import for_repeated_use
from fluidspec.symbolic.potential import RHO, Potential, T

# Up to this share below the critical temperature, a state is at it: a published value may lie that far off.
AT_THE_TOP = 1e-10

# mol/m3. Reduced units lie inside. An equation that is ideal throughout is that, or has a wrong unit.
_CONCEIVABLE_DENSITIES = np.geomspace(1e-12, 1e12, 73)
# K. The usual ones are surveyed first, since far outside its range an equation has loops of no meaning.
_USUAL_TEMPERATURES, _CONCEIVABLE_TEMPERATURES = (2.0, 5000.0), (1e-4, 1e8)
_TEMPERATURE_STEP = 0.02  # in ln T, between isotherms of the survey and at most in a step to the spinodal
_NON_IDEAL = 0.3  # the change in stiffness that ends the dilute gas, at about 0.15 of the critical density
# A loop ends within this multiple of that density, or, if the gas associates long before it condenses, within
# this multiple of where it ceases to be soft.
_PAST_DILUTE, _PAST_SOFT = 400, 4
_ISOTHERM_POINTS = 240  # several of which fall in the loop one step below the critical temperature
_STIFFEST_GAS = 1.05  # a gas that can condense softens from the start; a loop after a rise is an artefact
_PLAUSIBLE_Z = (0.01, 0.75)  # on a spinodal and at its top; simple fluids have 0.3, associating ones less
_LOOPLESS_ISOTHERMS = 19  # a cold loop may be too wild to recognise, so the last has this many above it
_AROUND_THE_LOOP = np.linspace(0.55, 1.6, 400)  # multiples of its middle, wide enough to hold two tops
_ZOOMS, _ZOOM_POINTS = 6, 100  # each narrows the density a hundredfold, which ends at rounding
_FIRST_STEPS, _LATER_STEPS = 14, 4  # of Newton's method to the spinodal, from an isotherm and from nearby
_ON_SPINODAL = 1e-8  # in stiffness


@dataclass(frozen=True)
class CriticalPoint:
    temperature: float
    molar_density: float
    pressure: float


def find_critical_point(
    potential: Potential, stated: tuple[float, float] | None, required: bool
) -> CriticalPoint | None:
    """The top of the spinodal, or None if no isotherm has a loop. Of two tops, the higher.

    If it is `required`, a loop within the `stated` temperatures that leads to no top is an error.
    """
    low, high = stated or _USUAL_TEMPERATURES
    low = low or high * _USUAL_TEMPERATURES[0] / _USUAL_TEMPERATURES[1]
    state, has_loop = evaluator([T, RHO], [potential.z, potential.stiffness]), False
    for coldest, hottest in [(low / 3, 4 * high), *([_CONCEIVABLE_TEMPERATURES] if required else [])]:
        temperatures = np.exp(np.arange(np.log(coldest), np.log(hottest), _TEMPERATURE_STEP))
        loops = _loop_densities(state, temperatures)
        endings = [
            i
            for i in reversed(range(len(loops) - 1))
            if loops[i] and not any(loops[i + 1 : i + 1 + _LOOPLESS_ISOTHERMS])
        ]
        for i in sorted(endings, key=lambda i: max(low / temperatures[i], temperatures[i] / high, 1)):
            if point := _top_of_spinodal(potential, float(temperatures[i + 1]), loops[i]):
                return point
        has_loop |= any(loop for loop, t in zip(loops, temperatures, strict=True) if low <= t <= high)
    if required and stated and has_loop:
        raise FluidspecError(
            "the equation of state has a liquid-like branch but no critical point; "
            "if it is meant for the gas alone, give its block 'phases: [gas]'"
        )
    return None


def why_no_critical_point(potential: Potential, stated: tuple[float, float] | None) -> str:
    """What to tell the author of an equation for which `find_critical_point` finds none."""
    temperatures = np.linspace(*(stated or _USUAL_TEMPERATURES), 20)[:, None]
    (stiffness,) = evaluator([T, RHO], [potential.stiffness])(temperatures, _CONCEIVABLE_DENSITIES)
    thinnest, densest = _CONCEIVABLE_DENSITIES[[0, -1]]
    ideal, units = np.abs(stiffness - 1) < _NON_IDEAL, "check the units of its parameters"
    if ideal.all():
        cause = f"it is an ideal gas at every density up to {densest:g} mol/m3; {units}"
    elif not ideal.any():
        cause = f"it is far from the ideal gas at every density down to {thinnest:g} mol/m3; {units}"
    elif (stiffness <= 0).any():
        cause = "where its pressure falls with density, it does not rise again as a liquid's does"
    else:
        cause = "its pressure rises with density on every isotherm"
    return (
        f"the equation of state has no critical point, so every state is taken as a gas: {cause}. "
        "If it is meant for the gas alone, give its block 'phases: [gas]'"
    )


def end_of_dilute_gas(potential: Potential, temperature: float) -> float:
    """The density up to which an isotherm is nearly ideal: the scale of an equation with no dome."""
    stiffness = evaluator([T, RHO], [potential.stiffness])([[temperature]], _CONCEIVABLE_DENSITIES)[0]
    return float(_landmarks(stiffness)[0][0])


def _landmarks(stiffness: Array) -> tuple[Array, Array]:
    """On each isotherm, the last density that is nearly ideal, and the first that is no soft gas."""
    ideal = np.abs(stiffness - 1) < _NON_IDEAL
    # An equation whose terms cancel at zero density may be mere rounding before it is ideal.
    settled = np.logical_or.accumulate(ideal[:, :-2] & ideal[:, 1:-1] & ideal[:, 2:], axis=1)
    soft = (stiffness > 0) & (stiffness <= _STIFFEST_GAS)
    dilute, dense = (
        _CONCEIVABLE_DENSITIES[np.where(ends.any(axis=1), ends.argmax(axis=1), -1)]
        for ends in (settled & ~ideal[:, 1:-1], settled & ~soft[:, :-2])
    )
    return dilute, dense


def _loop_densities(state: Evaluator, temperatures: Array) -> list[float]:
    dilute, dense = _landmarks(state(temperatures[:, None], _CONCEIVABLE_DENSITIES)[1])
    densest = np.maximum(_PAST_DILUTE * dilute, _PAST_SOFT * dense)
    densities = np.geomspace(dilute, densest, _ISOTHERM_POINTS, axis=1)
    isotherms = zip(densities, *state(temperatures[:, None], densities), strict=True)
    return [_loop_density(*isotherm) for isotherm in isotherms]


def _loop_density(densities: Array, z: Array, stiffness: Array) -> float:
    """The middle of the stretch where an isotherm that has softened from the ideal gas falls, or 0."""
    start = int(np.argmax(stiffness <= 0))
    if not (stiffness[start] <= 0 and _is_plausible(z[start])) or np.any(stiffness[:start] > _STIFFEST_GAS):
        return 0.0
    length = int(np.argmax(stiffness[start:] > 0))
    return float(np.sqrt(densities[start] * densities[start + length])) if length else 0.0


def _is_plausible(z: float) -> bool:
    return _PLAUSIBLE_Z[0] < z < _PLAUSIBLE_Z[1]


def _top_of_spinodal(potential: Potential, temperature: float, density: float) -> CriticalPoint | None:
    """T_s(ρ) by Newton's method on a grid of densities, which then closes in on the highest top."""
    stiffness = potential.stiffness
    slopes = for_repeated_use(
        [T, RHO], [stiffness, potential.by_temperature(stiffness), potential.by_density(stiffness)]
    )
    densities = density * _AROUND_THE_LOOP
    with np.errstate(all="ignore"):
        for zoom in range(_ZOOMS):
            spinodal = np.full_like(densities, temperature)
            for _ in range(_LATER_STEPS if zoom else _FIRST_STEPS):
                value, by_ln_t, by_ln_rho = slopes(spinodal, densities)
                spinodal *= 1 - np.clip(value / np.abs(by_ln_t), -_TEMPERATURE_STEP, _TEMPERATURE_STEP)
            # The spinodal rises with density where the stiffness falls.
            settled = np.abs(value) < _ON_SPINODAL
            tops = np.flatnonzero((by_ln_rho[:-1] <= 0) & (by_ln_rho[1:] > 0) & settled[:-1] & settled[1:])
            if not tops.size and not zoom:
                return None
            top = tops[np.argmax(spinodal[tops])] if tops.size else len(densities) // 2
            temperature, density = float(spinodal[top]), float(densities[top])
            densities = np.linspace(densities[top], densities[top + 1], _ZOOM_POINTS)
    pressure, z = evaluator([T, RHO], [potential.pressure, potential.z])(temperature, density)
    return CriticalPoint(temperature, density, float(pressure)) if _is_plausible(float(z)) else None
