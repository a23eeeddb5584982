"""The intermediate form: assignments of one operation each, and bounded loops. Every emitter reads this."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from fluidspec.errors import Refusal
from fluidspec.symbolic.functions import Numbers


class Value(NamedTuple):
    """A variable that is assigned once."""

    number: int
    kind: Literal["real", "truth", "index"] = "real"


Operand = Value | float | bool


@dataclass(frozen=True)
class Assignment:
    """`op` is add, subtract, multiply, divide, negate, a comparison, a connective, select, a function,
    index (round a number down to a row) or lookup (a row of `column`)."""

    target: Value
    op: str
    args: tuple[Operand, ...]
    column: tuple[int, int] | None = None  # the table's place in the program, and the column's in it


@dataclass(frozen=True)
class Loop:
    """Where `active`: run the body and move `updated` into `variables`, until `done` or `limit` times."""

    variables: tuple[Value, ...]
    initial: tuple[Operand, ...]
    active: Operand
    body: tuple["Assignment | Loop", ...]
    updated: tuple[Operand, ...]
    done: Operand
    limit: int
    results: tuple[Value, ...]  # the variables' last values

    @cached_property
    def captured(self) -> list[Value]:
        """The values from outside that the body uses."""
        inside = {*self.variables, *(value for statement in self.body for value in targets(statement))}
        used = [
            *(value for statement in self.body for value in reads(statement)),
            *values_among([*self.updated, self.done]),
        ]
        return [value for value in dict.fromkeys(used) if value not in inside]


Statement = Assignment | Loop


@dataclass(frozen=True)
class Program:
    """The status is 0, or the place, from 1, of the first fault that is true. Then every output is NaN."""

    inputs: tuple[tuple[str, Value], ...]
    tables: tuple[Numbers, ...]
    body: tuple[Statement, ...]
    outputs: tuple[tuple[str, Operand], ...]
    faults: tuple[tuple[Refusal, Operand], ...]

    @property
    def results(self) -> list[Operand]:
        return [operand for _, operand in (*self.outputs, *self.faults)]


def targets(statement: Statement) -> tuple[Value, ...]:
    return statement.results if isinstance(statement, Loop) else (statement.target,)


def reads(statement: Statement) -> list[Value]:
    """The values from outside that a statement uses."""
    if isinstance(statement, Assignment):
        return values_among(statement.args)
    return [*values_among([*statement.initial, statement.active]), *statement.captured]


def values_among(operands: Sequence[Operand]) -> list[Value]:
    return [operand for operand in operands if isinstance(operand, Value)]
