"""What is asked of a model: inputs, outputs and options. Reading it needs no compiler."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from fluidspec.errors import FluidspecError, choice
from fluidspec.properties import PAIRS, PROPERTIES, Vocabulary, molar, property_name, state_inputs

# The variables that a flash finds. With them, each further property is explicit.
RESOLVED = ("temperature", "molar_density", "pressure", "quality")
# A kernel's first stage answers the easy states, and hands the rest on. With no stage, a program answers all.
FIRST, SECOND = "first", "second"

_DERIVATIVE = re.compile(r"d\((.+)\)/d\((\w+)\)(?:\|(\w+))?")
_ABOUT = re.compile(r"(terms|uncertainty)\((\w+)\)")


class Output(NamedTuple):
    """A property's `value`, `derivative`, `terms` or `uncertainty`."""

    kind: str
    of: str  # a property, or for a derivative perhaps another derivative
    by: str = ""
    constant: str | None = None
    unit: str = ""

    def __str__(self) -> str:
        if self.kind == "derivative":
            return f"d({self.of})/d({self.by})" + (f"|{self.constant}" if self.constant else "")
        return self.of if self.kind == "value" else f"{self.kind}({self.of})"


def parse_output(text: str, properties: Vocabulary = PROPERTIES) -> Output:
    """Read `density`, `d(density)/d(T)|p`, `uncertainty(viscosity)` or `terms(viscosity)`."""
    compact = text.replace(" ", "") if isinstance(text, str) else ""
    if (match := _DERIVATIVE.fullmatch(compact)) and len(compact) < 400:
        inner = parse_output(match[1], properties)
        if inner.kind in ("value", "derivative"):
            by, constant = (
                property_name(match[2], properties),
                match[3] and property_name(match[3], properties),
            )
            top, bottom = inner.unit or "1", properties[by].unit
            return Output("derivative", str(inner), by, constant, f"({top})/({bottom})" if bottom else top)
    if match := _ABOUT.fullmatch(compact):
        return Output(match[1], property_name(match[2], properties))
    name = property_name(compact or text, properties)
    return Output("value", name, unit=properties[name].unit)


@dataclass(frozen=True)
class Request:
    inputs: tuple[str, ...]
    outputs: tuple[str, ...]
    phase: str | None = None
    extrapolate: bool = False
    solution: str | None = None
    reference_state: str | None = None
    resolved: bool = False  # take the flash's results as further inputs, in place of running it
    is_flash: bool = False  # the outputs are those results, which a state's properties share
    stage: str | None = None

    def __post_init__(self) -> None:
        choice("phase", self.phase, (None, "liquid", "gas"))
        choice("extrapolate", self.extrapolate, (False, True))
        choice("solution", self.solution, (None, "low", "high"))


def output_names(outputs: Sequence[str], properties: Vocabulary = PROPERTIES) -> tuple[str, ...]:
    names = tuple(str(parse_output(text, properties)) for text in outputs)
    if not names:
        raise FluidspecError("name at least one output")
    if any(name.startswith("terms(") for name in names):
        raise FluidspecError("a block's named parts are read with state.terms(property)")
    return names


def input_names(
    inputs: Sequence[str], has_equation_of_state: bool, phase: str | None, properties: Vocabulary = PROPERTIES
) -> tuple[str, ...]:
    """Full names for inputs that can go together."""
    names = tuple(property_name(name, properties) for name in inputs)
    state = state_inputs(names)
    if not names:
        raise FluidspecError("give at least one input, such as T and p")
    if len(set(map(molar, names))) < len(names):
        raise FluidspecError(f"an input is given twice among {', '.join(inputs)}")
    if "phase" in names:
        raise FluidspecError("phase is an option, not an input")
    if has_equation_of_state and len(state) > 1 and state not in PAIRS:
        raise FluidspecError(
            f"a state cannot be fixed by {', '.join(inputs)}. Give any two of T, p, rho, h, s and Q, "
            "or u with p or rho."
        )
    if phase and "quality" in state:
        raise FluidspecError(
            "a quality fixes the phase: leave out phase, and give Q=0 for liquid or Q=1 for gas"
        )
    return names
