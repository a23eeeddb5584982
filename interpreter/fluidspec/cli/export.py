"""fluidspec export: standalone Python, JAX, C or Fortran."""

import argparse
import re
from contextlib import ExitStack
from pathlib import Path

from fluidspec.cli import options
from fluidspec.export import LANGUAGES
from fluidspec.export.interface import describe_interface
from fluidspec.files import refuse_to_replace, replacing
from fluidspec.program.request import Request, input_names, output_names
from fluidspec.runtime.model import builder_of, load, reference_state_of, spec_of


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_model(parser)
    parser.add_argument("--to", required=True, choices=LANGUAGES, help="the language")
    parser.add_argument("--inputs", default="T,p", help="the arguments, in order (default: T,p)")
    parser.add_argument(
        "--outputs",
        action="join",
        required=True,
        help="properties, or derivatives such as 'd(density)/d(T)|p'",
    )
    parser.add_argument("--name", help="of the function and its files; by default from the model's")
    parser.add_argument(
        "-o", "--output", type=Path, default=Path(), metavar="DIR", help="the folder to write to"
    )
    options.add_state_options(parser)


def run(arguments: argparse.Namespace) -> None:
    model = load(arguments.model, reference_state=arguments.reference_state)
    spec = spec_of(model)
    inputs = re.split(r"[,\s]+", arguments.inputs.strip(", "))
    request = Request(
        input_names(inputs, bool(spec.equation_of_state), arguments.phase, spec.properties),
        output_names(arguments.outputs.split(","), spec.properties),
        reference_state=reference_state_of(model),
        **options.state_options(arguments),
    )
    name = arguments.name or re.sub(
        r"^(?=[0-9]|$)", "fluid_", "_".join(re.findall("[A-Za-z0-9]+", model.name))
    )
    files = LANGUAGES[arguments.to](describe_interface(name, spec, request, builder_of(model).program))
    for file in files:
        refuse_to_replace(arguments.output / file)
    arguments.output.mkdir(parents=True, exist_ok=True)
    with ExitStack() as stack:  # a source and its header change together or not at all
        for file, text in files.items():
            stack.enter_context(replacing(arguments.output / file)).write_text(
                text, encoding="utf-8", newline="\n"
            )
    print("\n".join(f"wrote {arguments.output / file}" for file in files))
