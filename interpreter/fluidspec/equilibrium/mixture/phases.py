"""A state of two phases, from its place in the table."""

from collections.abc import Mapping, Sequence

from fluidspec.equilibrium.fluid import Solution
from fluidspec.equilibrium.mixture.grid import CRITICAL_ROW, Grid
from fluidspec.equilibrium.mixture.locating import Located
from fluidspec.equilibrium.mixture.split import ENTHALPY, LN_P, Split
from fluidspec.symbolic.functions import clamp, exp, maximum, select, substitute
from fluidspec.symbolic.graph import Node, Operand
from fluidspec.symbolic.potential import IdealGas, T

# Below this gap, ln(ρ′/ρ″), the table gives the answer wherever Newton's method is lost in rounding.
# It always is below the second.
TABLE_ZONE, _ROUNDING_ZONE = 0.03, 0.003
_LEAST_ROW = 0.01  # from the critical point, where the table's two phases still differ
_WITHIN = 1e-6  # there nothing can put a state on an edge, so its quality stays this far from them
_SAME_GAP = 0.3  # a solution with less than this share of its start's gap has drifted towards equal phases
_ON_EDGE = 1e-10  # a quality this close to 0 or 1 is exactly that


def caloric(
    gas: IdealGas,
    gas_constant: Operand,
    temperature: Node,
    pressure: Node,
    density: Node,
    enthalpy: Node,
    entropy: Node,
) -> dict[str, Node]:
    """The molar properties of the whole, from a split's two `energies`."""
    energy, at_unit_density = substitute([gas.energy, gas.entropy], {T: temperature})
    h, s, work = (
        energy + gas_constant * temperature * enthalpy,
        at_unit_density + gas_constant * entropy,
        pressure / density,
    )
    return {
        "molar_enthalpy": h,
        "molar_entropy": s,
        "molar_internal_energy": h - work,
        "molar_gibbs_energy": h - temperature * s,
        "molar_helmholtz_energy": h - work - temperature * s,
    }


def two_phases(
    split: Split,
    grid: Grid,
    located: Located,
    equations: Sequence[Node],
    given: Mapping[str, Node],
    slack: Node,
    active: Node,
) -> tuple[Solution, Node]:
    """The state, and whether it was found with a quality within `slack` of its range."""
    place = located.place
    row = maximum(place.row, CRITICAL_ROW + _LEAST_ROW)
    start = [patch.value for patch in grid.patches(grid.table(list(grid.points[:LN_P])), row, place.column)]
    expected = grid.gap(row)
    seed, point, found = split.refined(start, expected, located.near_fold, equations, active)
    gap, quality = substitute([split.gap, split.quality], dict(zip(split.unknowns, point, strict=False)))
    found &= (
        (gap > maximum(_SAME_GAP * expected, _ROUNDING_ZONE)) & (quality > -slack) & (quality < 1 + slack)
    )
    tabulated = ~found & located.met & (expected < TABLE_ZONE)
    point = [select(tabulated, first, last) for first, last in zip(seed, point, strict=True)]
    sides = split.liquid, split.vapour
    masses = [side.density * split.mass_of(side.fractions) for side in sides]
    functions = [split.temperature, split.quality, split.beta, *(side.density for side in sides), *masses]
    temperature, quality, beta, liquid, vapour, *of_phases = substitute(
        [*functions, *(x for side in sides for x in side.fractions)],
        dict(zip(split.unknowns, point, strict=False)),
    )
    if "quality" in given:
        quality = given["quality"]
    else:
        near = expected < TABLE_ZONE
        quality, beta = (select(near, clamp(x, _WITHIN, 1 - _WITHIN), x) for x in (quality, beta))
        quality = select(quality < _ON_EDGE, 0, select(quality > 1 - _ON_EDGE, 1, quality))
    beta = select(quality <= 0, 0, select(quality >= 1, 1, beta))
    return Solution(
        given.get("temperature", temperature),
        given.get("molar_density", 1 / (beta / vapour + (1 - beta) / liquid)),
        given.get("pressure", exp(point[LN_P])),
        quality,
        split=[beta, *of_phases, *point[ENTHALPY:]],
    ), found | tabulated
