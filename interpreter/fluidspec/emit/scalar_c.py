"""C99 for one state, with nothing beyond libm."""

import math
from typing import ClassVar

from fluidspec.emit.printer import ARITHMETIC, Printer, bare, in_lines, indented
from fluidspec.program.form import Loop, Program, Value


def c_literal(value: float) -> str:
    text = "NAN" if math.isnan(value) else "INFINITY" if math.isinf(value) else repr(abs(value))
    return f"(-{text})" if value < 0 else text


def c_tables(program: Program) -> list[str]:
    lines = []
    for i, table in enumerate(program.tables):
        rows, columns = table.values.shape
        numbers = [f"{{{', '.join(map(repr, row))}}}" for row in table.values.tolist()]
        lines += [
            f"static const double table{i}[{rows}][{columns}] = {{",
            *indented(in_lines(numbers)),
            "};",
            "",
        ]
    return lines


class _ScalarC(Printer):
    templates: ClassVar[dict[str, str]] = ARITHMETIC | {
        "and": "({0} && {1})",
        "or": "({0} || {1})",
        "not": "(!{0})",
        "select": "({0} ? {1} : {2})",
        "max": "({0} >= {1} || isnan({0}) ? {0} : {1})",
        "min": "({0} <= {1} || isnan({0}) ? {0} : {1})",
        "abs": "fabs({0})",
        "sign": "({0} > 0 ? 1.0 : {0} < 0 ? -1.0 : {0})",
        "index": "((int){0})",
    }

    def literal(self, value: float | bool) -> str:
        return str(int(value)) if isinstance(value, bool) else c_literal(value)

    def lookup(self, table: int, column: int, row: str) -> str:
        return f"table{table}[{bare(row)}][{column}]"

    def define(self, target: Value, expression: str) -> str:
        return f"const {'double' if target.kind == 'real' else 'int'} {self.text(target)} = {expression};"

    def loop(self, loop: Loop, body: list[str]) -> list[str]:
        names = [self.text(variable) for variable in loop.variables]
        start = [
            f"double {name} = {self.text(value)};" for name, value in zip(names, loop.initial, strict=True)
        ]
        changes = self.changes(loop)
        turn = [
            *body,
            f"const int done = {bare(self.text(loop.done))};",
            *(f"const double next_{name} = {value};" for name, value in changes),
            *(f"{name} = next_{name};" for name, _ in changes),
            "if (done) break;",
        ]
        head = f"for (int turn = 0; turn < {loop.limit} && {self.text(loop.active)}; turn++) {{"
        return [*start, head, *indented(turn), "}"]


def emit_scalar_c(program: Program) -> str:
    """The tables, and `static int solve(const double *in, double *out)`, which returns the status."""
    printer = _ScalarC(program)
    body = [printer.define(value, f"in[{i}]") for i, (_, value) in enumerate(program.inputs)]
    body += printer.statements(program.body, program.results)
    body += [
        f"if ({bare(printer.text(fault))}) return {i};" for i, (_, fault) in enumerate(program.faults, 1)
    ]
    body += [f"out[{i}] = {bare(printer.text(value))};" for i, (_, value) in enumerate(program.outputs)]
    solve = ["static int solve(const double *in, double *out)", "{", *indented([*body, "return 0;"]), "}"]
    return "\n".join([*c_tables(program), *solve])
