"""States from density and pressure, internal energy, entropy or enthalpy, by Newton's method in T.

    Δln T = (goal − f)/(∂f/∂ln T)_ρ

Inside the dome f = f′ + Q (f″ − f′), with Q = (v − v′)/(v″ − v′), where ′ is the liquid and ″ the vapour.
So continued, u, s and h rise along the whole isochore, and so does p unless the liquid contracts on heating.
"""

import math

from fluidspec.equilibrium.direct import from_temperature_density
from fluidspec.equilibrium.fluid import (
    TEMPERATURE_STEPS,
    Fluid,
    Solution,
    is_inside,
    is_stable,
    quality_by_volume,
    quality_of,
)
from fluidspec.equilibrium.multiple import SAME_STATE, Candidate, choose
from fluidspec.equilibrium.roots import Root, Trial, find_root, find_turning_point
from fluidspec.symbolic.functions import clamp, either, is_number, select
from fluidspec.symbolic.graph import NAN, TRUE, Node, Operand, absolute, as_node
from fluidspec.symbolic.potential import RHO, T

_CONVERGED = 1e-12  # in ln T. It is small because a step across the edge of the dome is not quadratic
_CLOSE = 1e-8  # will do if the bracket closes, as it does where a liquid's pressure is rounding
_NEAR_AN_END = 0.05  # from here a step may go to the end of the search, which shows if the root lies beyond
_INSIDE_AN_END, _AT_AN_END = 1e-10, 1e-9
_PRESSURE_ROUNDING = 1e-13  # of ρRT, in a liquid


def at_equilibrium(fluid: Fluid, function: Node) -> Node:
    """A function of T and density, continued through the dome by the lever rule."""
    if fluid.dome is None:
        return function
    saturation = fluid.dome.at(T)
    if function is fluid.potential.pressure:
        return select(is_inside(saturation, RHO), saturation.pressure, function)
    inside = is_inside(saturation, RHO, 0)
    (liquid,), (vapour,) = (
        fluid.at(T, side, function) for side in (select(inside, saturation.liquid, RHO), saturation.vapour)
    )
    return liquid + select(inside, quality_by_volume(saturation, RHO) * (vapour - liquid), 0)


def temperature_on_isochore(
    fluid: Fluid,
    curve: Node,
    density: Node,
    goal: Node,
    guess: Operand,
    active: Node,
    bracket: tuple[Operand, Operand] | None = None,
) -> Root:
    """The temperature at which a function that rises along the isochore reaches its goal."""
    low, high = map(as_node, bracket or (fluid.coldest, fluid.hottest))
    first, last = fluid.coldest * (1 + _INSIDE_AN_END), fluid.hottest * (1 - _INSIDE_AN_END)
    middle = fluid.middle_temperature(density)
    functions = curve, fluid.potential.by_temperature(curve)

    def trial(temperature: Node) -> Trial:
        value, slope = fluid.at(temperature, density, *functions)
        d_ln_t = (goal - value) / slope
        target = clamp(
            temperature * (1 + clamp(d_ln_t, *TEMPERATURE_STEPS)),
            select(temperature < (1 + _NEAR_AN_END) * first, first, 0),
            select(temperature > (1 - _NEAR_AN_END) * last, last, math.inf),
        )
        too_cold = (temperature <= first * (1 + _AT_AN_END)) & (value > goal)
        too_hot = (temperature >= last * (1 - _AT_AN_END)) & (value < goal)
        return Trial(
            too_high=either(slope > 0, value > goal, temperature > middle),
            step=select(slope > 0, target - temperature, NAN),
            converged=(slope > 0) & (absolute(d_ln_t) < _CONVERGED),
            close=absolute(d_ln_t) < _CLOSE,
            hopeless=(slope > 0) & (too_cold | too_hot),
        )

    return find_root(trial, clamp(guess, low, high), (low, high), active)


def _state(fluid: Fluid, root: Root, density: Node, active: Node, doubt: Operand = 0) -> Solution:
    state = from_temperature_density(fluid, root.value, density, active & root.found, doubt)
    return state._replace(faults=[fluid.missed(~root.found), *state.faults])


def along_isochore(
    fluid: Fluid, density: Node, function: Node, goal: Node, active: Node, is_entropy: bool
) -> Solution:
    root = temperature_on_isochore(
        fluid, at_equilibrium(fluid, function), density, goal, fluid.middle_temperature(density), active
    )
    scatter = fluid.scatter_doubt(function, root.value) / (1 if is_entropy else root.value)
    return _state(fluid, root, density, active, fluid.doubt(goal, root.value) + scatter)


def from_pressure_density(
    fluid: Fluid, pressure: Node, density: Node, wanted: str | None, active: Node
) -> Solution:
    """A liquid that contracts on heating has a second, colder state at the same pressure and density."""
    curve = at_equilibrium(fluid, fluid.potential.pressure)
    slope = fluid.potential.by_temperature(curve)

    def falling(temperature: Operand) -> Node:
        return fluid.at(temperature, density, slope)[0] < 0

    boiling = quality = NAN
    if dome := fluid.dome:
        boiling = dome.temperature(clamp(pressure, dome.lowest_pressure, dome.critical.pressure))
        boils = (pressure < dome.critical.pressure) & (pressure >= dome.lowest_pressure)
        quality = select(boils & (boiling > fluid.coldest), quality_of(dome, boiling, density), NAN)
    saturated, middle = is_number(quality), fluid.middle_temperature(density)
    turns = active & falling(fluid.coldest)
    turn = find_turning_point(falling, fluid.coldest, middle, TRUE, turns)
    rounding = _PRESSURE_ROUNDING * density * fluid.potential.gas_constant * fluid.coldest
    deep = fluid.at(turn, density, curve)[0] <= pressure + rounding
    warm = temperature_on_isochore(
        fluid, curve, density, pressure, middle, active & ~saturated, (turn, fluid.hottest)
    )
    warm = Root(select(saturated, boiling, warm.value), saturated | warm.found)
    cold = temperature_on_isochore(
        fluid, -curve, density, -pressure, fluid.coldest, turns & deep, (fluid.coldest, turn)
    )
    (stiffness,) = fluid.at(cold.value, density, fluid.potential.stiffness)
    candidates = [
        Candidate(Solution(root.value, density, pressure), found)
        for root, found in ((warm, warm.found), (cold, cold.found & is_stable(stiffness)))
    ]
    chosen, found, several = choose(fluid, candidates, "temperature", wanted)
    saturated &= absolute(chosen.temperature - boiling) <= SAME_STATE * boiling
    state = _state(fluid, Root(select(saturated, boiling, chosen.temperature), found), density, active)
    return Solution(
        state.temperature, density, pressure, select(saturated, quality, NAN), [*state.faults, several]
    )
