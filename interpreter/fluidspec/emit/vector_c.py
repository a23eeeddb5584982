"""C that runs one state in each lane of the processor's vectors."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import ClassVar

from fluidspec.emit.printer import ARITHMETIC, Printer, bare, indented, prelude
from fluidspec.emit.scalar_c import c_literal, c_tables
from fluidspec.program import form
from fluidspec.program.form import Loop, Operand, Program, Statement, Value

_TYPES = {"real": "real", "truth": "truth", "index": "row"}
_LONGEST_WHOLE, _PART = 8000, 600  # statements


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
        live, changes = f"live{loop.variables[0].number}", list(enumerate(self.changes(loop)))
        turn = [
            *body,
            f"truth done = {bare(self.text(loop.done))};",
            *(f"real next{i} = {value};" for i, (_, value) in changes),
            *(f"{name} = pick({live}, next{i}, {name});" for i, (name, _) in changes),
            f"{live} &= ~done;",
        ]
        head = f"for (int turn = 0; turn < {loop.limit} && any({live}); turn++) {{"
        return [*start, f"truth {live} = {bare(self.text(loop.active))};", head, *indented(turn), "}"]


class _InParts(_VectorC):
    """The same for a long program. Its runs of assignments become functions, which share a frame of values.

    A compiler's time to allot registers grows as the square of a function's length.
    """

    def __init__(self, program: Program) -> None:
        super().__init__(program)
        loops = [statement for statement in _flattened(program.body) if isinstance(statement, Loop)]
        self.shared = {
            *(value for _, value in program.inputs),
            *(x for loop in loops for x in loop.variables),
        }
        self._parts: list[list[str]] = []

    def text(self, operand: Operand) -> str:
        return (
            f"frame->v{operand.number}"
            if isinstance(operand, Value) and operand in self.shared
            else super().text(operand)
        )

    def define(self, target: Value, expression: str) -> str:
        return (
            f"{self.text(target)} = {expression};"
            if target in self.shared
            else super().define(target, expression)
        )

    def statements(self, body: Sequence[Statement], results: Sequence[Operand]) -> list[str]:
        last_read = {value: i for i, statement in enumerate(body) for value in form.reads(statement)}
        last_read |= dict.fromkeys(form.values_among(results), len(body))
        lines, end = [], 0
        for (is_loop, _), group in groupby(
            enumerate(body), lambda x: (isinstance(x[1], Loop), x[0] // _PART)
        ):
            run = [statement for _, statement in group]
            end += len(run)
            if is_loop:
                lines += super().statements(run, [])
                continue
            leaving = [x for statement in run for x in form.targets(statement) if last_read.get(x, 0) >= end]
            self.shared.update(leaving)
            self._parts.append(super().statements(run, 2 * leaving))  # read twice, a value keeps its name
            lines.append(f"part{len(self._parts)}(frame);")
        return lines

    def definitions(self) -> list[str]:
        fields = [f"{_TYPES[value.kind]} v{value.number};" for value in sorted(self.shared)]
        lines = ["struct frame {", *indented(fields), "};"]
        for i, part in enumerate(self._parts, 1):
            lines += [
                f"static __attribute__((noinline)) void part{i}(struct frame *frame) {{",
                *indented(part),
                "}",
            ]
        return lines


def _flattened(body: Sequence[Statement]) -> Iterator[Statement]:
    for statement in body:
        yield statement
        yield from _flattened(statement.body) if isinstance(statement, Loop) else ()


def emit_vector_c(program: Program) -> str:
    """A library with `many`, for arrays, and `one`, for a single state."""
    printer = (_InParts if sum(1 for _ in _flattened(program.body)) > _LONGEST_WHOLE else _VectorC)(program)
    body = [printer.define(value, f"in[{i}]") for i, (_, value) in enumerate(program.inputs)]
    body += [*printer.statements(program.body, program.results), "real status = K(0);"]
    for status, (_, fault) in reversed(list(enumerate(program.faults, 1))):
        body.append(f"status = pick({printer.text(fault)}, K({status}), status);")
    body.append("out[0] = status;")
    for i, (_, value) in enumerate(program.outputs, 1):
        body.append(f"out[{i}] = pick(less(K(0), status), K(NAN), {printer.text(value)});")
    sizes = [f"#define INPUTS {len(program.inputs)}", f"#define OUTPUTS {len(program.outputs)}"]
    parts = []
    if isinstance(printer, _InParts):
        parts, body = printer.definitions(), ["struct frame frame[1];", *body]
    solve = ["static void solve(const real *in, real *out) {", *indented(body), "}", ""]
    return "\n".join([*sizes, prelude("lanes.h"), prelude("entries.h"), *c_tables(program), *parts, *solve])
