"""What the formatters for one state at a time share: expressions, and the order of statements."""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterable, Sequence
from importlib import resources
from typing import ClassVar

from fluidspec.program import form
from fluidspec.program.form import Assignment, Loop, Operand, Program, Statement, Value

# A value that is used once is written where it is used, while its text stays this short.
_LONGEST_INLINE = 100
ARITHMETIC = {
    "add": "({0} + {1})",
    "subtract": "({0} - {1})",
    "multiply": "({0} * {1})",
    "divide": "({0} / {1})",
    "negate": "(-{0})",
    "less": "({0} < {1})",
    "less_equal": "({0} <= {1})",
}


def prelude(name: str) -> str:
    """The fixed text that generated code of one kind starts with."""
    return resources.files("fluidspec.emit").joinpath("preludes", name).read_text(encoding="utf-8")


def indented(lines: Iterable[str]) -> list[str]:
    return [f"    {line}" if line else line for line in lines]


def in_lines(numbers: Sequence[str]) -> list[str]:
    """A long list, with a comma after each number, in lines of about a hundred characters."""
    each = max(1, 100 * len(numbers) // (sum(map(len, numbers)) + 2 * len(numbers)))
    return [", ".join(numbers[i : i + each]) + "," for i in range(0, len(numbers), each)]


def bare(text: str) -> str:
    """An expression without its outermost brackets."""
    return text[1:-1] if text.startswith("(") else text


class Printer(ABC):
    # By operation. Every template that starts with "(" ends with its partner.
    templates: ClassVar[dict[str, str]]
    function: ClassVar[str] = "{name}({args})"  # for any other operation

    def __init__(self, program: Program) -> None:
        self.program = program
        self._inlined: dict[Value, str] = {}

    @abstractmethod
    def literal(self, value: float | bool) -> str: ...

    @abstractmethod
    def lookup(self, table: int, column: int, row: str) -> str: ...

    @abstractmethod
    def define(self, target: Value, expression: str) -> str: ...

    @abstractmethod
    def loop(self, loop: Loop, body: list[str]) -> list[str]: ...

    def text(self, operand: Operand) -> str:
        if isinstance(operand, Value):
            return self._inlined.get(operand, f"v{operand.number}")
        return self.literal(operand)

    def start(self, loop: Loop) -> list[str]:
        """The lines that give a loop's variables their first values."""
        pairs = zip(loop.variables, loop.initial, strict=True)
        return [self.define(variable, self.text(value)) for variable, value in pairs]

    def changes(self, loop: Loop) -> list[tuple[str, str]]:
        """Each variable that a loop changes, and its next value."""
        pairs = zip(loop.variables, loop.updated, strict=True)
        return [(self.text(variable), bare(self.text(new))) for variable, new in pairs if new != variable]

    def statements(self, body: Sequence[Statement], results: Sequence[Operand]) -> list[str]:
        """The lines of a body, after which `results` are read."""
        uses = Counter(form.values_among(results))
        for statement in body:
            # What a loop reads stays named, or it would be worked out again on every turn.
            uses.update(form.reads(statement) * (2 if self._rereads(statement) else 1))
        lines = []
        for statement in body:
            if isinstance(statement, Loop):
                lines += self.loop(
                    statement, self.statements(statement.body, [*statement.updated, statement.done])
                )
                pairs = zip(statement.results, statement.variables, strict=True)
                self._inlined |= {result: self.text(variable) for result, variable in pairs}
                continue
            expression = self._expression(statement)
            if uses[statement.target] == 1 and len(expression) < _LONGEST_INLINE:
                self._inlined[statement.target] = expression
            else:
                lines.append(self.define(statement.target, bare(expression)))
        return lines

    def _rereads(self, statement: Statement) -> bool:
        if isinstance(statement, Loop):
            return True
        template = self.templates.get(statement.op, "")
        return template.count("{0}") > 1 or template.count("{1}") > 1

    def _expression(self, statement: Assignment) -> str:
        args = [self.text(arg) for arg in statement.args]
        if statement.column:
            return self.lookup(*statement.column, args[0])
        if statement.op in self.templates:
            return self.templates[statement.op].format(*args)
        return self.function.format(name=statement.op, args=", ".join(map(bare, args)))
