"""A named mixture's states as CoolProp has them."""

from contextlib import suppress

import numpy as np
from CoolProp import CoolProp


class Peer:
    def __init__(self, name):
        self.name = f"{name}.mix"
        self.state = CoolProp.AbstractState("HEOS", self.name)
        self.feed = self.state.get_mole_fractions()
        self.components = [CoolProp.AbstractState("HEOS", name) for name in self.state.fluid_names()]

    def _at(self, T, density, fractions, pair=CoolProp.DmolarT_INPUTS):
        self.state.set_mole_fractions(fractions)
        self.state.specify_phase(CoolProp.iphase_gas)  # which evaluates the equation as it stands
        self.state.update(pair, density, T)
        return self.state

    def unequal_fugacities(self, states):
        """The largest ratio less one, from the phases' densities and compositions alone."""
        sides = []
        for side in ("liquid", "vapour"):
            fractions = np.transpose([x for name, x in states.items() if name.startswith(f"{side}_mole")])
            rows = zip(states["T"], states[f"{side}_density"], fractions.tolist(), strict=True)
            phases = (self._at(*row, CoolProp.DmassT_INPUTS) for row in rows)
            sides.append([list(map(phase.fugacity, range(len(self.feed)))) for phase in phases])
        return abs(np.divide(*sides) - 1).max()

    def _ideal_gas(self, T, density):
        """h and s as sums over CoolProp's pure fluids, which its mixture's are not quite."""
        h = s = 0
        for x, pure in zip(self.feed, self.components, strict=True):
            pure.specify_phase(CoolProp.iphase_gas)
            pure.update(CoolProp.DmolarT_INPUTS, 1.0, T)
            h += x * (pure.hmolar_idealgas() - pure.gas_constant() * T)
            s += x * (pure.smolar_idealgas() - pure.gas_constant() * np.log(x))
        return h + self.state.gas_constant() * T, s - self.state.gas_constant() * np.log(density)

    def in_one_phase(self, states):
        """In p/ρRT, h/RT and s/R: with that ideal gas, and then as CoolProp stands."""
        worst = np.zeros(3)
        names = ("T", "molar_density", "p", "molar_enthalpy", "molar_entropy")
        for T, density, *ours in zip(*(states[name][::5] for name in names), strict=True):
            state, (h, s) = self._at(T, density, self.feed), self._ideal_gas(T, density)
            theirs = [state.p(), h + state.hmolar_residual(), s + state.smolar_residual()]
            theirs += [state.hmolar(), state.smolar()]
            scales = state.gas_constant() * np.array([density * T, T, 1, T, 1])
            off = abs(np.subtract([*ours, *ours[1:]], theirs)) / scales
            worst = np.maximum(worst, [off[:3].max(), *off[3:]])
        return dict(zip(("one phase", "its own h", "its own s"), worst, strict=True))

    def on_edges(self, edges):
        """In T and density at bubble and dew points. CoolProp's count only if its own equations hold."""
        deviations, lost = [], 0
        for quality, (T, p, density, *_) in edges.items():
            for i in np.flatnonzero(np.isfinite(T)):
                state, count = CoolProp.AbstractState("HEOS", self.name), len(deviations)
                with suppress(ValueError):
                    state.update(CoolProp.PQ_INPUTS, p[i], quality)
                    if self._is_equilibrium(state):
                        deviations.append(
                            max(abs(state.T() / T[i] - 1), abs(state.rhomolar() / density[i] - 1))
                        )
                lost += len(deviations) == count
        return {"edges": max(deviations), "edges compared": len(deviations), "edges that CoolProp lost": lost}

    def _is_equilibrium(self, state):
        sides = [
            (state.saturated_liquid_keyed_output(CoolProp.iDmolar), state.mole_fractions_liquid()),
            (state.saturated_vapor_keyed_output(CoolProp.iDmolar), state.mole_fractions_vapor()),
        ]
        phases = (self._at(state.T(), *side) for side in sides)
        liquid, vapour = ([phase.p(), *map(phase.fugacity, range(len(self.feed)))] for phase in phases)
        self.state.set_mole_fractions(sides[0][1])
        self.state.specify_phase(CoolProp.iphase_liquid)
        self.state.update(CoolProp.PT_INPUTS, state.p(), state.T())
        if self.state.rhomolar() > 1.01 * sides[0][0]:  # its liquid is a root inside the equation's loop
            return False
        return sides[0][0] > 1.1 * sides[1][0] and np.allclose(liquid, vapour, rtol=1e-6, atol=0)
