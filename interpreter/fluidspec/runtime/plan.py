"""What all states of one model with the same input names and options share."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from operator import itemgetter
from typing import Any, NamedTuple

from fluidspec.program.request import Request
from fluidspec.properties import molar, state_inputs
from fluidspec.runtime.builder import Builder
from fluidspec.runtime.kernels import Kernel


class Route(NamedTuple):
    """How one state of plain numbers gets one output.

    `pick` reads the flash's status and results, if there is a flash, followed by the inputs. It gives the
    kernel's arguments, or with no kernel the value itself.
    """

    flash: Kernel | None
    pick: Callable[[Sequence[float]], Any]
    kernel: Kernel | None


class Plan:
    def __init__(self, builder: Builder, request: Request, backend: str, raises: bool) -> None:
        outline = builder.outline
        solves = sorted(state_inputs(request.inputs)) in outline.pairs
        self.found, self.properties = tuple(outline.found_by_flash if solves else ()), outline.properties
        self.builder, self.request, self.backend, self.raises = builder, request, backend, raises
        given = set(map(molar, request.inputs))
        self.from_flash = {name for name in self.found if molar(name) not in given}
        self._kernels: dict[str, Kernel] = {}
        self.routes = _Routes(self)

    def __reduce__(self) -> tuple[Any, ...]:
        return Plan, (self.builder, self.request, self.backend, self.raises)

    def kernel(self, output: str) -> Kernel:
        """The kernel for one output, or for "" the flash, which all the others then share."""
        if output not in self._kernels:
            request = replace(
                self.request,
                outputs=(output,) if output else self.found,
                resolved=bool(output),
                is_flash=not output,
            )
            self._kernels[output] = self.builder.kernel(request, self.backend)
        return self._kernels[output]


class _Routes(dict[str, Route]):
    """By output. Each is found when it is first asked for."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan

    def __missing__(self, output: str) -> Route:
        plan, given = self._plan, self._plan.request.inputs
        kernel = None if output in (*given, *plan.from_flash) else plan.kernel(output)
        needs = kernel.inputs if kernel else [output]
        flash = None if set(needs) <= set(given) else plan.kernel("")
        places = {name: i for i, name in enumerate(["", *flash.outputs, *given] if flash else given)}
        whole = kernel and not flash
        self[output] = Route(flash, tuple if whole else itemgetter(*map(places.__getitem__, needs)), kernel)
        return self[output]
