"""NumPy for a block of states. Names and arrays are reused as soon as they die, to stay in the cache."""

from collections.abc import Sequence

from fluidspec.emit.printer import ARITHMETIC, bare, in_lines, indented, prelude
from fluidspec.emit.scalar_python import python_literal
from fluidspec.program import form
from fluidspec.program.form import Assignment, Loop, Operand, Program, Statement, Value
from fluidspec.symbolic.functions import NOT_IN_NUMPY, numpy_name

_TEMPLATES = ARITHMETIC | {
    "and": "{0} & {1}",
    "or": "{0} | {1}",
    "not": "~{0}",
    "select": "np.where({0}, {1}, {2})",
    "index": "{0}.astype(np.intp)",
    **{name: f"_by_element(math.{name}, {{0}})" for name in NOT_IN_NUMPY},
}
_IN_PLACE = {"add": "+=", "subtract": "-=", "multiply": "*=", "divide": "/="}


class _Function:
    """One Python function: the program's top level, or the body of a loop."""

    def __init__(self, name: str, parameters: Sequence[Value], module: list[str]) -> None:
        self.name, self.module = name, module
        self.names = {value: f"x{i}" for i, value in enumerate(parameters)}
        self.parameters = list(self.names.values())
        self.lines: list[str] = []
        self._spare: list[str] = []
        self._temporaries = 0

    def text(self, operand: Operand) -> str:
        return self.names[operand] if isinstance(operand, Value) else python_literal(operand, "np")

    def listed(self, operands: Sequence[Operand]) -> str:
        return f"[{', '.join(map(self.text, operands))}]"

    def write(self, body: Sequence[Statement], results: Sequence[Operand]) -> None:
        reads = [form.reads(statement) for statement in body]
        last_read = {value: i for i, values in enumerate(reads) for value in values}
        last_read |= dict.fromkeys(form.values_among(results), len(body))
        for i, statement in enumerate(body):
            dying = [
                v for v in dict.fromkeys(reads[i]) if last_read[v] == i and self.names[v].startswith("v")
            ]
            if isinstance(statement, Assignment) and self._in_place(statement, dying):
                continue
            expression = self._loop(statement) if isinstance(statement, Loop) else self._expression(statement)
            self._spare += [self.names[value] for value in dying]
            names = [self._name(target) if target in last_read else "_" for target in form.targets(statement)]
            self.lines.append(f"{', '.join(names)}{',' * isinstance(statement, Loop)} = {expression}")

    def finish(self, returned: str) -> None:
        self.module += ["", "", f"def {self.name}({', '.join(self.parameters)}):"]
        self.module += indented([*self.lines, f"return {returned}"])

    def _name(self, value: Value) -> str:
        if not self._spare:
            self._temporaries += 1
            self._spare.append(f"v{self._temporaries}")
        self.names[value] = self._spare.pop()
        return self.names[value]

    def _in_place(self, statement: Assignment, dying: list[Value]) -> bool:
        if statement.op not in _IN_PLACE:
            return False
        left, right = statement.args
        if statement.op in ("add", "multiply") and left not in dying:
            left, right = right, left
        if left not in dying:
            return False
        self.lines.append(f"{self.text(left)} {_IN_PLACE[statement.op]} {self.text(right)}")
        self.names[statement.target] = self.text(left)
        self._spare += [self.names[value] for value in dying if value != left]
        return True

    def _expression(self, statement: Assignment) -> str:
        args = [self.text(arg) for arg in statement.args]
        if statement.column:
            table, column = statement.column
            return f"_TABLE{table}[{column}].take({args[0]}, mode='clip')"
        if statement.op in _TEMPLATES:
            template = _TEMPLATES[statement.op]
            return bare(template).format(*args)
        return f"np.{numpy_name(statement.op)}({', '.join(args)})"

    def _loop(self, loop: Loop) -> str:
        fixed = loop.captured
        step = _Function(f"_step{loop.variables[0].number}", [*loop.variables, *fixed], self.module)
        step.write(loop.body, [*loop.updated, loop.done])
        step.finish(f"{step.listed(loop.updated)}, {step.text(loop.done)}")
        arguments = f"{self.text(loop.active)}, {self.listed(loop.initial)}, {self.listed(fixed)}"
        return f"_iterate({step.name}, {loop.limit}, len(x0), {arguments})"


def emit_array_python(program: Program) -> str:
    """A module whose `_block(*inputs)` takes flat arrays, and returns the outputs and the status."""
    module = [prelude("array.py.txt").rstrip()]
    for i, table in enumerate(program.tables):
        numbers = in_lines(list(map(repr, table.values.T.ravel().tolist())))
        module += [  # as text, which Python reads far faster than it compiles a list
            "",
            "",
            f"_TABLE{i} = np.array('''",
            *indented([line.replace(",", "") for line in numbers]),
            f"'''.split(), float).reshape({table.values.shape[1]}, -1)",
        ]
    top = _Function("_block", [value for _, value in program.inputs], module)
    top.write(program.body, program.results)
    outputs, faults = (
        top.listed([value for _, value in pairs]) for pairs in (program.outputs, program.faults)
    )
    top.finish(f"_finish(len(x0), {outputs}, {faults})")
    return "\n".join([*module, ""])
