"""C that runs one state in each lane of the processor's vectors."""

from typing import ClassVar

from fluidspec.emit.printer import ARITHMETIC, Printer, bare, indented, prelude
from fluidspec.emit.scalar_c import c_literal, c_tables
from fluidspec.program.form import Loop, Program, Value

_TYPES = {"real": "real", "truth": "truth", "index": "row"}


class _VectorC(Printer):
    templates: ClassVar[dict[str, str]] = ARITHMETIC | {
        "less": "less({0}, {1})",
        "less_equal": "less_equal({0}, {1})",
        "and": "({0} & {1})",
        "or": "({0} | {1})",
        "not": "(~{0})",
        "select": "pick({0}, {1}, {2})",
    }
    function = "v_{name}({args})"

    def literal(self, value: float | bool) -> str:
        return ("ALWAYS" if value else "NEVER") if isinstance(value, bool) else f"K({c_literal(value)})"

    def lookup(self, table: int, column: int, row: str) -> str:
        width = self.program.tables[table].values.shape[1]
        return f"gather(table{table}[0] + {column}, {width}, {row})"

    def define(self, target: Value, expression: str) -> str:
        return f"{_TYPES[target.kind]} {self.text(target)} = {expression};"

    def loop(self, loop: Loop, body: list[str]) -> list[str]:
        start = self.start(loop)
        live, changes = f"live{loop.variables[0].number}", self.changes(loop)
        turn = [
            *body,
            f"truth done = {bare(self.text(loop.done))};",
            *(f"real next_{name} = {value};" for name, value in changes),
            *(f"{name} = pick({live}, next_{name}, {name});" for name, _ in changes),
            f"{live} &= ~done;",
        ]
        head = f"for (int turn = 0; turn < {loop.limit} && any({live}); turn++) {{"
        return [*start, f"truth {live} = {bare(self.text(loop.active))};", head, *indented(turn), "}"]


def emit_vector_c(program: Program) -> str:
    """A library with `many`, for arrays, and `one`, for a single state."""
    printer = _VectorC(program)
    body = [printer.define(value, f"in[{i}]") for i, (_, value) in enumerate(program.inputs)]
    body += [*printer.statements(program.body, program.results), "real status = K(0);"]
    for status, (_, fault) in reversed(list(enumerate(program.faults, 1))):
        body.append(f"status = pick({printer.text(fault)}, K({status}), status);")
    body.append("out[0] = status;")
    for i, (_, value) in enumerate(program.outputs, 1):
        body.append(f"out[{i}] = pick(less(K(0), status), K(NAN), {printer.text(value)});")
    sizes = [f"#define INPUTS {len(program.inputs)}", f"#define OUTPUTS {len(program.outputs)}"]
    solve = ["static void solve(const real *in, real *out) {", *indented(body), "}", ""]
    return "\n".join([*sizes, prelude("lanes.h"), prelude("entries.h"), *c_tables(program), *solve])
