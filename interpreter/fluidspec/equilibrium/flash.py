"""From any two inputs to the state: which solver answers which pair."""

from collections.abc import Callable, Mapping

from fluidspec.equilibrium import direct
from fluidspec.equilibrium.critical import AT_THE_TOP, CriticalPoint
from fluidspec.equilibrium.dome import Dome
from fluidspec.equilibrium.fluid import Fault, Fluid, Solution, is_inside
from fluidspec.equilibrium.isentrope import along_isentrope
from fluidspec.equilibrium.isobar import along_isobar
from fluidspec.equilibrium.isochore import along_isochore, from_pressure_density
from fluidspec.equilibrium.isotherm import along_isotherm
from fluidspec.equilibrium.newton import refine
from fluidspec.equilibrium.saturated import along_saturation
from fluidspec.errors import Cause, UnavailableError
from fluidspec.properties import PHASES
from fluidspec.symbolic.functions import select, some
from fluidspec.symbolic.graph import FALSE, NAN, Node, constant
from fluidspec.symbolic.potential import RHO

_T, _P, _RHO, _Q = "temperature", "pressure", "molar_density", "quality"
_H, _S = "molar_enthalpy", "molar_entropy"
_CLAUSIUS_SLOPE = 10  # d(ln p)/d(ln T) at the critical point is below this


def flash(
    fluid: Fluid,
    given: Mapping[str, Node],
    function_of: Callable[[str], Node],
    phase: str | None,
    solution: str | None,
    active: Node,
) -> Solution:
    """The state from two molar inputs. `function_of` gives a caloric property in T and density."""
    if phase == "liquid" and not fluid.dome:
        raise UnavailableError("liquid", "its equation of state covers the gas alone")
    if not phase or not fluid.dome:
        return _stable(fluid, given, function_of, phase, solution, active)
    if set(given) == {_T, _P}:
        state = direct.on_branch(fluid, given[_T], given[_P], phase, active)
    else:
        state = _follow_branch(fluid, fluid.dome, given, function_of, phase, solution, active)
        state = direct.confirmed_on_branch(fluid, state, phase, active)
    # Deep in the dome, many equations lose their thermal stability before their mechanical one.
    (cv,) = fluid.at(state.temperature, state.density, fluid.cv())
    unstable = is_inside(fluid.dome.at(state.temperature), state.density) & (cv <= 0)
    reason = f"the {phase} branch is unstable here: its cv is negative"
    return state._replace(faults=[*state.faults, Fault(unstable, reason, Cause.NO_STATE)])


def _follow_branch(
    fluid: Fluid,
    dome: Dome,
    given: Mapping[str, Node],
    function_of: Callable[[str], Node],
    phase: str,
    solution: str | None,
    active: Node,
) -> Solution:
    """From the stable state, or from the edge of the dome if that state is of another phase or missing."""
    if set(given) == {_T, _RHO}:
        return direct.single_phase(fluid, given[_T], given[_RHO])
    stable = _stable(fluid, given, function_of, phase, solution, active)
    several = [fault for fault in stable.faults if fault.cause is Cause.SEVERAL_SOLUTIONS]
    missing = some(fault.happens for fault in stable.faults if fault not in several)
    # A mixture out of range, such as one below the triple point, would lead to a state out of range too.
    missing |= is_mixture(stable.quality) & ~fluid.allows(stable)
    temperature = given.get(
        _T, select(missing, (fluid.coldest + dome.critical.temperature) / 2, stable.temperature)
    )
    edge = dome.at(temperature).liquid if phase == "liquid" else dome.at(temperature).vapour
    elsewhere = (stable.density < edge if phase == "liquid" else stable.density > edge) & (
        temperature < dome.critical.temperature
    )
    goals = [(fluid.potential.pressure if name == _P else function_of(name), x) for name, x in given.items()]
    temperature, density, found = refine(
        fluid, goals, temperature, select(missing | elsewhere, edge, stable.density), active
    )
    state = direct.single_phase(fluid, temperature, density)
    reason = f"no state on the {phase} branch of the equation of state has these values"
    missed = Fault(~found, reason, Cause.NO_STATE)
    return state._replace(pressure=given.get(_P, state.pressure), faults=[*several, missed])


def _stable(
    fluid: Fluid,
    given: Mapping[str, Node],
    function_of: Callable[[str], Node],
    phase: str | None,
    solution: str | None,
    active: Node,
) -> Solution:
    """The state at equilibrium. `phase` only helps to choose among several."""
    names = set(given)
    if _Q in names:
        if fluid.dome is None:
            raise UnavailableError(
                "liquid", "its equation of state covers the gas alone, with no saturation curve"
            )
        if _T in names:
            return direct.from_temperature_quality(fluid.dome, given[_T], given[_Q])
        if _P in names:
            return direct.from_pressure_quality(fluid.dome, given[_P], given[_Q])
        (name,) = names - {_Q}
        # It is the volumes that mix.
        function, goal = (1 / RHO, 1 / given[_RHO]) if name == _RHO else (function_of(name), given[name])
        return along_saturation(fluid, _plain(name), function, goal, given[_Q], solution, active)
    if names == {_T, _P}:
        return direct.from_temperature_pressure(fluid, given[_T], given[_P], active)
    if names == {_T, _RHO}:
        return direct.from_temperature_density(fluid, given[_T], given[_RHO], active)
    if _T in names:
        (name,) = names - {_T}
        function, goal = function_of(name), given[name]
        return along_isotherm(fluid, given[_T], _plain(name), function, goal, phase, solution, active)
    if names == {_P, _RHO}:
        return from_pressure_density(fluid, given[_P], given[_RHO], solution, active)
    if names == {_H, _S}:
        return along_isentrope(fluid, (function_of(_H), function_of(_S)), given[_H], given[_S], active)
    (caloric,) = names - {_P, _RHO}
    if _RHO in names:
        return along_isochore(fluid, given[_RHO], function_of(caloric), given[caloric], active, caloric == _S)
    state = along_isobar(fluid, given[_P], function_of(caloric), given[caloric], active)
    return state if fluid.dome else direct.confirmed_on_branch(fluid, state, "gas", active)


def _plain(name: str) -> str:
    return name.removeprefix("molar_")


def is_mixture(quality: Node) -> Node:
    """Saturated liquid and vapour are single phases; only what lies between them is a mixture."""
    return FALSE if quality is NAN else (quality > 0) & (quality < 1)


def phase_of(state: Solution, critical: CriticalPoint | None, has_liquid: bool) -> Node:
    liquid, gas, two_phase, supercritical = (constant(code) for code, _ in enumerate(PHASES))
    if critical is None:
        return gas
    hot = state.temperature >= critical.temperature * (1 - AT_THE_TOP)
    above = select(
        state.pressure >= critical.pressure * (1 - _CLAUSIUS_SLOPE * AT_THE_TOP), supercritical, gas
    )
    below = select(state.density > critical.molar_density, liquid, gas) if has_liquid else gas
    return select(hot, above, select(is_mixture(state.quality), two_phase, below))
