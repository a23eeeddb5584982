"""What an exported function is called, takes and gives, and the notice at the head of its file."""

import re
import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from fluidspec.errors import one_line
from fluidspec.export.names import argument_name, check_function_name
from fluidspec.files import SIGNATURE
from fluidspec.program.form import Program
from fluidspec.program.request import Output, Request, parse_output
from fluidspec.properties import PHASES, SHORT_NAMES, Vocabulary
from fluidspec.runtime import summary
from fluidspec.spec.records import ModelSpec
from fluidspec.version import __version__

_SHORT = {full: short for short, full in SHORT_NAMES.items()}


class Argument(NamedTuple):
    name: str
    meaning: str


@dataclass(frozen=True)
class Interface:
    name: str
    spec: ModelSpec
    request: Request
    program: Program
    compile: Callable[[Request], Program]  # for the same model
    inputs: list[Argument]
    outputs: list[Argument]

    def notice(self, statuses: bool = True) -> list[str]:
        """Plain lines that are safe inside any language's comment or docstring."""
        lines = [
            f"{SIGNATURE} {__version__}. To change it, edit the model and export it again.",
            f"{self.name}: {self.spec.fluid.name}, from the model {self.spec.name}",
            f"SHA-256 of the model and the files that it uses: {self.spec.digest}",
            *_section("Inputs", [f"{name}: {meaning}" for name, meaning in self.inputs]),
            *_section("Outputs", [f"{name}: {meaning}" for name, meaning in self.outputs]),
            *_section("Options", self._options()),
            *_section("Sources and ranges", self._sources()),
        ]
        if statuses:
            codes = [f"{i}: {reason}" for i, reason in enumerate(self.reasons)]
            lines += _section("Status; with any but 0, every output is NaN", codes)
        return [
            part
            for line in lines
            for part in textwrap.wrap(_inert(line), 100, subsequent_indent="      ") or [""]
        ]

    @property
    def reasons(self) -> list[str]:
        return ["the state has an answer", *(refusal.text for refusal, _ in self.program.faults)]

    def _options(self) -> list[str]:
        request = self.request
        reference = request.reference_state or self.spec.zero_of_energy
        options = {
            "phase": request.phase,
            "solution": request.solution,
            "zero of enthalpy and entropy": reference,
        }
        ranges = "stated ranges are ignored" if request.extrapolate else "stated ranges are enforced"
        return [ranges, *(f"{name}: {value}" for name, value in options.items() if value)]

    def _sources(self) -> list[str]:
        lines = []
        for block in self.spec.blocks.values():
            title, source = summary.block_title(block, self.spec), summary.source_words(block.source)
            lines.append(f"{title}: {source or 'no source stated'}")
            lines += [f"  estimate: {block.estimate}"] * bool(block.estimate)
            lines += [f"  {label}: {text}" for label, text in summary.validity(block)]
        return [*lines, *(f"warning: {warning}" for warning in self.spec.warnings)]


def _section(title: str, lines: list[str]) -> list[str]:
    return ["", f"{title}:", *(f"  {line}" for line in lines)]


def _inert(text: str) -> str:
    """Break up whatever could end a comment or docstring, join lines, or reorder them on screen."""
    text = one_line(text).replace("\\", "⧵").replace('"', "'")
    return re.sub(r"(?<=\*)(?=/)|(?<=/)(?=\*)|(?<=\?)(?=\?)", " ", text)


def describe_interface(
    name: str, spec: ModelSpec, request: Request, compile: Callable[[Request], Program]
) -> Interface:
    program = compile(request)
    properties, count = spec.properties, len(request.inputs)
    arguments: dict[str, str] = {}
    for place, text in enumerate([*request.inputs, *request.outputs]):
        output = parse_output(text, properties)
        wanted = _SHORT.get(text, text) if place < count else _identifier(output, properties)
        arguments[argument_name(wanted, arguments)] = _meaning(output, properties)
    check_function_name(name, arguments)
    listed = [Argument(*item) for item in arguments.items()]
    return Interface(name, spec, request, program, compile, listed[:count], listed[count:])


def _identifier(output: Output, properties: Vocabulary) -> str:
    if output.kind == "derivative":
        of = _identifier(parse_output(output.of, properties), properties)
        held = f"_at_{_SHORT.get(output.constant, output.constant)}" if output.constant else ""
        return f"d_{of}_d_{_SHORT.get(output.by, output.by)}{held}"
    return output.of if output.kind == "value" else f"{output.of}_{output.kind}"


def _meaning(output: Output, properties: Vocabulary) -> str:
    if str(output) == "phase":
        return f"phase, as {', '.join(f'{code} {phase}' for code, phase in enumerate(PHASES))}"
    words = properties[output.of].meaning if output.kind == "value" else str(output)
    return f"{words}, in {output.unit}" if output.unit else words
