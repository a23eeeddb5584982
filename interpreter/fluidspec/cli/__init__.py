"""The command line. Each command is a module with `add_arguments(parser)` and `run(arguments)`."""

import importlib
import io
import os
import sys
import warnings
from collections.abc import Sequence

from fluidspec.cli.parser import Parser
from fluidspec.errors import FluidspecError
from fluidspec.version import __version__

# Only the chosen command's module is imported, which keeps the start quick.
_COMMANDS = {
    "eval": ("evaluate", "print the properties at one state"),
    "table": ("table", "write a CSV table, over a grid or a file of states"),
    "list": ("listing", "list the fluids and their models"),
    "show": ("show", "show a model's sources, ranges, uncertainties and corrections"),
    "new": ("new", "write a commented model file to start from"),
    "validate": ("validate", "check that model files are well formed"),
    "check": ("check", "hold models against the values in their papers"),
    "docs": ("docs", "write LaTeX, PDF or HTML documents"),
    "plot": ("plot", "draw a figure"),
    "export": ("export", "write standalone Python, JAX, C or Fortran"),
    "fit": ("fit", "fit a model's parameters to measurements"),
    "compare": ("compare", "judge a model against measurements"),
    "import": ("importing", "turn a CoolProp fluid into a model file"),
    "cache": ("cache", "show or clear the cache of compiled kernels"),
}


def _print_warning(message: Warning | str, *_: object, **__: object) -> None:
    print(f"fluidspec: warning: {message}", file=sys.stderr)


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # a citation may hold what the terminal cannot show
    parser = Parser(prog="fluidspec", description="Fluid properties from YAML models.")
    parser.add_argument("--version", action="version", version=f"fluidspec {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    choices = {
        name: commands.add_parser(name, help=text, description=text) for name, (_, text) in _COMMANDS.items()
    }
    if not words or words[0] not in choices:
        parser.parse_args(words[:1])  # prints the help, the version or the complaint, and exits
    command = importlib.import_module(f"fluidspec.cli.{_COMMANDS[words[0]][0]}")
    command.add_arguments(choices[words[0]])
    try:
        with warnings.catch_warnings():
            warnings.showwarning = _print_warning
            status: int = command.run(choices[words[0]].parse_intermixed_args(words[1:])) or 0
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except (FluidspecError, OSError, ImportError) as error:
        print(f"fluidspec: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("fluidspec: interrupted", file=sys.stderr)
        return 130
    return status
