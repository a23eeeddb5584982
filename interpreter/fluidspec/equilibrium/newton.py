"""Newton's method in temperature and density at once, from a start that is already near.

⎡ f_T  f_ρ ⎤ ⎡ Δln T ⎤   ⎡ f_goal − f ⎤
⎣ g_T  g_ρ ⎦ ⎣ Δln ρ ⎦ = ⎣ g_goal − g ⎦    where f_T = ∂f/∂ln T and f_ρ = ∂f/∂ln ρ
"""

from collections.abc import Sequence

from fluidspec.equilibrium.fluid import Fluid, is_stable
from fluidspec.symbolic.functions import maximum, select, whole
from fluidspec.symbolic.graph import Node, absolute
from fluidspec.symbolic.loops import iterate

CONVERGED = 1e-8  # a step this small leaves its square as the error
_LONGEST_LN_T, _LONGEST_LN_RHO = 0.05, 0.1  # longer steps could leap a spinodal onto another branch
_MOST_STEPS = 40  # at that length, enough to go from the edge of the dome to any metastable state


def newton_step(
    fluid: Fluid, goals: Sequence[tuple[Node, Node]], temperature: Node, density: Node
) -> tuple[Node, Node]:
    """Δln T and Δln ρ. Each goal is a function of the state, and the value that it must take."""
    (first, f_goal), (second, g_goal) = goals
    f, f_t, f_rho, g, g_t, g_rho = fluid.at(
        temperature, density, *fluid.with_slopes(first), *fluid.with_slopes(second)
    )
    f_gap, g_gap, inverse = f_goal - f, g_goal - g, whole(1 / (f_t * g_rho - f_rho * g_t))
    return (f_gap * g_rho - g_gap * f_rho) * inverse, (g_gap * f_t - f_gap * g_t) * inverse


def refine(
    fluid: Fluid, goals: Sequence[tuple[Node, Node]], temperature: Node, density: Node, active: Node
) -> tuple[Node, Node, Node]:
    """The single-phase state at which two functions take their values, and whether it was found.

    Unlike a search along an isobar, this stays well conditioned at the critical point.
    """

    def step(temperature: Node, density: Node, _: Node) -> tuple[list[Node], Node]:
        d_ln_t, d_ln_rho = newton_step(fluid, goals, temperature, density)
        (stiffness,) = fluid.at(temperature, density, fluid.potential.stiffness)
        size = maximum(absolute(d_ln_t), absolute(d_ln_rho))
        damping = 1 / maximum(1, absolute(d_ln_t) / _LONGEST_LN_T, absolute(d_ln_rho) / _LONGEST_LN_RHO)
        found = (size < CONVERGED) & is_stable(stiffness)
        state = [
            temperature * (1 + damping * d_ln_t),
            density * (1 + damping * d_ln_rho),
            select(found, 1, 0),
        ]
        return state, ~(size >= CONVERGED)

    temperature, density, found = iterate(step, [temperature, density, 0], _MOST_STEPS, active)
    return temperature, density, found > 0
