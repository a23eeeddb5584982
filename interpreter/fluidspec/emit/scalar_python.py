"""Plain Python for one state, where NumPy's cost per call would be most of the time."""

import json
import math
from typing import ClassVar

from fluidspec.emit.printer import ARITHMETIC, Printer, bare, indented
from fluidspec.program.form import Loop, Program, Value


def python_literal(value: float | bool, module: str) -> str:
    if not math.isfinite(value):
        return f"{module}.nan" if math.isnan(value) else f"{module}.inf" if value > 0 else f"(-{module}.inf)"
    return f"({value!r})" if value < 0 else repr(value)


class _ScalarPython(Printer):
    templates: ClassVar[dict[str, str]] = ARITHMETIC | {
        "and": "({0} and {1})",
        "or": "({0} or {1})",
        "not": "(not {0})",
        "select": "({1} if {0} else {2})",
        "max": "({0} if {0} >= {1} or {0} != {0} else {1})",
        "min": "({0} if {0} <= {1} or {0} != {0} else {1})",
        "divide": "({0} / {1} if {1} else {0} * math.copysign(math.inf, {1}))",
        "sqrt": "(math.sqrt({0}) if {0} >= 0 else math.nan)",
        "log": "(math.log({0}) if {0} > 0 else -math.inf if {0} == 0 else math.nan)",
        "abs": "abs({0})",
        "sign": "(1.0 if {0} > 0 else -1.0 if {0} < 0 else {0})",
        "index": "int({0})",
    }
    function = "math.{name}({args})"

    def literal(self, value: float | bool) -> str:
        return python_literal(value, "math")

    def lookup(self, table: int, column: int, row: str) -> str:
        return f"ROWS{table}[{row}][{column}]"

    def define(self, target: Value, expression: str) -> str:
        return f"{self.text(target)} = {expression}"

    def loop(self, loop: Loop, body: list[str]) -> list[str]:
        start = self.start(loop)
        names, values = zip(("done", bare(self.text(loop.done))), *self.changes(loop), strict=True)
        turn = [*body, f"{', '.join(names)} = {', '.join(values)}", "if done:", "    break"]
        return [*start, f"for _ in range({loop.limit} if {self.text(loop.active)} else 0):", *indented(turn)]


def emit_scalar_python(program: Program) -> str:
    """A module whose `one(*inputs)` returns the status and the outputs.

    Python raises where IEEE arithmetic gives infinity or NaN. The common cases are written out;
    for the rest the caller takes the array path.
    """
    printer = _ScalarPython(program)
    body = printer.statements(program.body, program.results)
    failed = ", ".join(["math.nan"] * len(program.outputs))
    for status, (_, fault) in enumerate(program.faults, 1):
        body += [f"if {bare(printer.text(fault))}:", f"    return {status}, {failed}"]
    body.append(f"return 0, {', '.join(printer.text(value) for _, value in program.outputs)}")
    # JSON is read far faster than a list is compiled.
    texts = [json.dumps(table.values.tolist()) for table in program.tables]
    tables = [f"ROWS{i} = json.loads({text!r})" for i, text in enumerate(texts)]
    parameters = ", ".join(printer.text(value) for _, value in program.inputs)
    return "\n".join(["import json, math", *tables, f"def one({parameters}):", *indented(body), ""])
