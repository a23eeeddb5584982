"""A kernel's first stage: a start from a table, and a few steps on the equation itself, with no bracket.

These pairs have one solution, so a state that meets them is the answer if it is stable, in range and clear of
the dome. Every other state is handed on to the searches.
"""

from collections.abc import Collection, Mapping

from fluidspec.equilibrium.density import halley_step
from fluidspec.equilibrium.fluid import Fluid, Solution, handed_on, is_inside
from fluidspec.equilibrium.newton import CONVERGED, newton_step
from fluidspec.equilibrium.starts import Guess, Start
from fluidspec.symbolic.functions import maximum, select
from fluidspec.symbolic.graph import NAN, Node, absolute
from fluidspec.symbolic.loops import iterate, when

_T, _P, _RHO = "temperature", "pressure", "molar_density"
_CALORIC = ("molar_enthalpy", "molar_entropy", "molar_internal_energy")
_MOST_STEPS = 4
_LONGEST = 0.1  # in ln T or ln ρ; a longer step shows that the table was of no use
_LEAST_STIFFNESS = 0.01  # which leaves the critical point to the searches
_CLEAR = 1e-8  # of the dome, in density: far more than the error of its series, or of a solved state


def serves(names: Collection[str]) -> bool:
    if _T in names:
        return _P in names
    return "quality" not in names and any(name in _CALORIC for name in names)


def flash(
    fluid: Fluid, start: Start, given: Mapping[str, Node], functions: Mapping[str, Node], active: Node
) -> Solution:
    """`functions` gives each input in T and density."""
    dome, guess = fluid.dome, start.guess(fluid, functions, given)
    assert dome
    active &= guess.densest > 0
    state, found = (_by_halley if _T in given else _by_newton)(fluid, guess, given, functions, active)
    temperature, density, *_ = state
    found &= (density < guess.densest) & (temperature > fluid.coldest) & (temperature < fluid.hottest)
    (inside,) = when(
        found & dome.may_hold(temperature, density),
        lambda temperature, density: [select(is_inside(dome.at(temperature), density, -_CLEAR), 1, 0)],
        [temperature, density],
        [0],
    )
    return state._replace(faults=[handed_on(~(found & (inside < 1) & fluid.allows(state)))])


def _by_halley(
    fluid: Fluid, guess: Guess, given: Mapping[str, Node], _: Mapping[str, Node], active: Node
) -> tuple[Solution, Node]:
    ideal = given[_P] / (fluid.potential.gas_constant * given[_T])

    def step(density: Node, _: Node) -> tuple[list[Node], Node]:
        halley = halley_step(fluid, given[_T], ideal, density)
        found = halley.is_last & (halley.stiffness > _LEAST_STIFFNESS)
        done = halley.is_last | ~(absolute(halley.step) < _LONGEST)
        return [density * (1 + halley.step), select(found, 1, 0)], done

    density, found = iterate(step, [guess.density, 0], _MOST_STEPS, active)
    return Solution(given[_T], density, given[_P]), found > 0


def _by_newton(
    fluid: Fluid, guess: Guess, given: Mapping[str, Node], functions: Mapping[str, Node], active: Node
) -> tuple[Solution, Node]:
    potential, goals = fluid.potential, [(functions[name], value) for name, value in given.items()]

    def step(temperature: Node, density: Node, *_: Node) -> tuple[list[Node], Node]:
        density = given.get(_RHO, density)
        d_ln_t, d_ln_rho = newton_step(fluid, goals, temperature, density)
        p, p_t, p_rho, stiffness = fluid.at(
            temperature, density, *fluid.with_slopes(potential.pressure), potential.stiffness
        )
        size, pressure = maximum(absolute(d_ln_t), absolute(d_ln_rho)), p + p_t * d_ln_t + p_rho * d_ln_rho
        found = (size < CONVERGED) & (stiffness > _LEAST_STIFFNESS) & (pressure > 0)
        moved = [temperature * (1 + d_ln_t), density * (1 + d_ln_rho), pressure, select(found, 1, 0)]
        return moved, ~((size >= CONVERGED) & (size < _LONGEST))

    temperature, density, pressure, found = iterate(step, [*guess[:2], NAN, 0], _MOST_STEPS, active)
    return Solution(temperature, given.get(_RHO, density), given.get(_P, pressure)), found > 0
