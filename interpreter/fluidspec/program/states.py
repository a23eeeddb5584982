"""How a model finds its states. The assembler sees one behaviour, whatever the potential."""

from abc import ABC, abstractmethod
from collections.abc import Mapping

from fluidspec.equilibrium import quick
from fluidspec.equilibrium.diagram import PhaseDiagram
from fluidspec.equilibrium.direct import single_phase
from fluidspec.equilibrium.flash import flash, phase_of
from fluidspec.equilibrium.fluid import Fault, Solution
from fluidspec.equilibrium.slopes import STEEPNESS, Mixture, clapeyron
from fluidspec.program import ranges
from fluidspec.program.request import FIRST, Request
from fluidspec.properties import state_inputs
from fluidspec.spec.records import Block
from fluidspec.symbolic.functions import substitute
from fluidspec.symbolic.graph import NAN, Node
from fluidspec.symbolic.potential import PHASE, QUALITY, RHO, P, T
from fluidspec.symbolic.quantities import Quantities, Side


class States(ABC):
    """`fixed` holds the inputs that are no part of the state, such as a concentration."""

    def __init__(
        self, quantities: Quantities, diagram: PhaseDiagram, request: Request, fixed: Mapping[Node, Node]
    ) -> None:
        self.quantities, self.diagram, self.request, self.fixed = quantities, diagram, request, fixed
        self.from_temperature_and_pressure = state_inputs(request.inputs) == {"temperature", "pressure"}

    @property
    @abstractmethod
    def top(self) -> float | None:
        """The temperature at which saturation ends; None if the model has no saturation."""

    @property
    @abstractmethod
    def may_boil(self) -> bool:
        """Whether these inputs can give a mixture of two phases."""

    @abstractmethod
    def flash(self, given: Mapping[str, Node], active: Node) -> Solution:
        """The state from two molar inputs."""

    @abstractmethod
    def labels(self, state: Solution, read: frozenset[Node]) -> dict[Node, Node]:
        """The phase and the branch of a state, as far as they are read."""

    @abstractmethod
    def sides(self, temperature: Node, pressure: Node) -> tuple[Side, Side]:
        """The liquid and the vapour of a saturated state."""

    @abstractmethod
    def mixture(self, temperature: Node, pressure: Node, quality: Node) -> Mixture:
        """The same, with the slopes of the dome's edges."""

    @abstractmethod
    def phase_faults(self, block: Block) -> list[Fault]:
        """The phases that a block does not describe, in the state's variables."""

    def _solid(self, block: Block) -> list[Fault]:
        if block is not self.quantities.equation or "melting_pressure" not in self.quantities.spec.blocks:
            return []
        solid = ranges.solid_fault(self.quantities, self.diagram.dome)
        if not self.may_boil:
            solid = solid._replace(happens=substitute([solid.happens], {QUALITY: NAN})[0])
        return [solid]


class DerivedStates(States):
    """For a Helmholtz energy, from which saturation follows by Maxwell's rule."""

    @property
    def top(self) -> float | None:
        return self.diagram.dome.critical.temperature if self.diagram.dome else None

    @property
    def may_boil(self) -> bool:
        return not self.from_temperature_and_pressure and not self.request.phase and bool(self.diagram.dome)

    def flash(self, given: Mapping[str, Node], active: Node) -> Solution:
        request, quantities = self.request, self.quantities
        raw = request.extrapolate and request.phase and set(given) == {"temperature", "molar_density"}
        fluid = ranges.bounded_fluid(quantities, None if raw else self.diagram.dome, request.extrapolate)
        if raw:
            return single_phase(fluid, given["temperature"], given["molar_density"])

        def in_temperature_and_density(name: str) -> Node:
            return substitute([quantities[name]], {**quantities.potential.dependent, **self.fixed})[0]

        with quantities.tracking():
            if request.stage == FIRST and not request.phase and fluid.dome and quick.serves(given):
                within = ranges.bounded_fluid(quantities, fluid.dome, extrapolate=False)
                functions = {name: in_temperature_and_density(name) for name in given}
                if start := self.diagram.start(within, functions):
                    return quick.flash(within, start, given, functions, active)
            return flash(fluid, given, in_temperature_and_density, request.phase, request.solution, active)

    def labels(self, state: Solution, read: frozenset[Node]) -> dict[Node, Node]:
        if PHASE not in read:
            return {}
        critical = ranges.trusted_critical_point(self.quantities, self.diagram)
        return {PHASE: phase_of(state, critical, bool(self.diagram.dome))}

    def sides(self, temperature: Node, pressure: Node) -> tuple[Side, Side]:
        assert self.diagram.dome
        liquid, vapour, _ = self.diagram.dome.at(temperature)
        return {T: temperature, RHO: liquid, P: pressure}, {T: temperature, RHO: vapour, P: pressure}

    def mixture(self, temperature: Node, pressure: Node, quality: Node) -> Mixture:
        potential, (liquid, vapour) = self.quantities.potential, self.sides(temperature, pressure)
        slope = {STEEPNESS: clapeyron(potential, liquid, vapour)}
        return Mixture({**liquid, **slope}, {**vapour, **slope}, quality, potential.along)

    def phase_faults(self, block: Block) -> list[Fault]:
        told = block is not self.quantities.equation or self.diagram.dome
        return [
            *([ranges.phase_fault(block, self.quantities)] if block.phases and told else []),
            *self._solid(block),
        ]
