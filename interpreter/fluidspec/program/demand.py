"""A solve or an integral runs only for the states that use it, and so does the work around it.

A value's demand is the condition under which it reaches a result: `a if c else b` demands `a` only where c
holds. A costly loop, with every statement that is demanded only where it is, moves into a loop of one turn
that is active under that condition.
"""

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import reduce
from typing import Literal

from fluidspec.program import form
from fluidspec.program.form import Assignment, Loop, Operand, Statement, Value

Test = tuple[Value, bool]  # a condition, and the truth that it must have
Demand = frozenset[frozenset[Test]]  # any of these cases, each of which is all of its tests
NewValue = Callable[[Literal["real", "truth"]], Value]

_ALWAYS: Demand = frozenset([frozenset()])
_MOST_CASES = 8  # past this, only what the cases have in common is kept


def on_demand(
    body: Sequence[Statement], results: Sequence[Operand], costly: Collection[Value], new: NewValue
) -> tuple[Statement, ...]:
    """`costly` holds the results of the loops that are worth avoiding."""
    statements, demands = list(body), None
    for loop in [s for s in body if isinstance(s, Loop) and any(value in costly for value in s.results)]:
        if any(statement is loop for statement in statements):
            demands = demands or _demands(statements, results)
            if guarded := _guarded(loop, statements, results, demands, new):
                statements, demands = guarded, None
    return tuple(
        replace(s, body=on_demand(s.body, [*s.updated, s.done], costly, new)) if isinstance(s, Loop) else s
        for s in statements
    )


def _demands(body: Sequence[Statement], results: Sequence[Operand]) -> dict[Value, Demand]:
    demands = dict.fromkeys(form.values_among(results), _ALWAYS)
    negations = {s.target: s.args[0] for s in body if isinstance(s, Assignment) and s.op == "not"}
    for statement in reversed(body):
        demand = _of(statement, demands)
        for operand, cases in _uses(statement):
            if isinstance(operand, Value):
                wanted = demand
                if cases is not _ALWAYS:
                    plain = [frozenset(_plain(test, negations) for test in case) for case in cases]
                    wanted = _any(outer | inner for outer in demand for inner in plain)
                known = demands.get(operand, wanted)
                demands[operand] = wanted if known == wanted else _any([*known, *wanted])
    return demands


def _of(statement: Statement, demands: dict[Value, Demand]) -> Demand:
    found = [demands[value] for value in form.targets(statement) if value in demands]
    return found[0] if len(found) == 1 else _any(case for demand in found for case in demand)


def _uses(statement: Statement) -> Iterator[tuple[Operand, Demand]]:
    """Each operand, and when it matters to the statement."""
    if isinstance(statement, Loop):
        yield from ((operand, _ALWAYS) for operand in [*statement.initial, statement.active])
        inner, outside = (
            _demands(statement.body, [*statement.updated, statement.done]),
            statement.captured,
        )
        (running,), known = _only(statement.active, True), set(outside)
        for value in outside:
            yield value, _any(running | {test for test in case if test[0] in known} for case in inner[value])
    elif statement.op in ("select", "and", "or"):
        first, *others = statement.args
        yield first, _ALWAYS
        truths = [statement.op != "or", False]
        yield from ((other, _only(first, truth)) for other, truth in zip(others, truths, strict=False))
    else:
        yield from ((operand, _ALWAYS) for operand in statement.args)


def _only(condition: Operand, truth: bool) -> Demand:
    return frozenset([frozenset([(condition, truth)])]) if isinstance(condition, Value) else _ALWAYS


def _plain(test: Test, negations: dict[Value, Operand]) -> Test:
    inner = negations.get(test[0])
    return (inner, not test[1]) if isinstance(inner, Value) else test


def _any(cases: Iterable[frozenset[Test]]) -> Demand:
    """The cases without those that another covers. `c and x, or not c and x` becomes x."""
    distinct = set(cases)
    if len(distinct) > 1:
        distinct |= {
            case - {(value, truth)}
            for case in distinct
            for value, truth in case
            if case - {(value, truth)} | {(value, not truth)} in distinct
        }
        distinct = {case for case in distinct if not any(other < case for other in distinct)}
    return frozenset([reduce(frozenset.intersection, distinct)] if len(distinct) > _MOST_CASES else distinct)


def _guarded(
    loop: Loop, body: list[Statement], results: Sequence[Operand], demands: dict[Value, Demand], new: NewValue
) -> list[Statement] | None:
    """The body with the loop under its guard, or None if every state needs it."""
    if _of(loop, demands) == _ALWAYS:
        return None
    reads = [form.reads(statement) for statement in body]
    later = set(loop.results)
    for statement, read in zip(body, reads, strict=True):
        if not later.isdisjoint(read):
            later.update(form.targets(statement))
    guard = _any(frozenset(test for test in case if test[0] not in later) for case in _of(loop, demands))
    if guard == _ALWAYS:
        return None
    tests, active = _written_out(guard, new)
    deciding = {id(statement) for statement in _in_order([*body, *tests], [active])}
    members = {
        i
        for i, statement in enumerate(body)
        if id(statement) not in deciding
        and all(any(wide <= case for wide in guard) for case in _of(statement, demands))
    }
    place = next(i for i, statement in enumerate(body) if statement is loop)
    members = _unbroken(members, body, reads, results)
    members = members if place in members else {place}
    leaving = tuple(_leaving(members, body, reads, results))
    inside = tuple(body[i] for i in sorted(members))
    variables = tuple(new("real") for _ in leaving)
    once = Loop(variables, (math.nan,) * len(leaving), active, inside, leaving, True, 1, leaving)
    return _in_order([*(s for i, s in enumerate(body) if i not in members), *tests, once], results)


def _written_out(guard: Demand, new: NewValue) -> tuple[list[Statement], Value]:
    statements: list[Statement] = []

    def assign(op: str, *args: Value) -> Value:
        target = new("truth")
        statements.append(Assignment(target, op, args))
        return target

    cases = [
        reduce(lambda a, b: assign("and", a, b), [c if truth else assign("not", c) for c, truth in case])
        for case in sorted(map(sorted, guard))
    ]
    return statements, reduce(lambda a, b: assign("or", a, b), cases)


def _unbroken(
    members: set[int], body: list[Statement], reads: list[list[Value]], results: Sequence[Operand]
) -> set[int]:
    """Those that can run as one statement: nothing leaves them and comes back, and only numbers leave."""
    while True:
        inside: set[Value] = set()
        left: set[Value] = set()
        kept, stuck = set(), {v for v in _leaving(members, body, reads, results) if v.kind != "real"}
        for i, (statement, read) in enumerate(zip(body, reads, strict=True)):
            if i in members and left.isdisjoint(read) and stuck.isdisjoint(form.targets(statement)):
                kept.add(i)
                inside.update(form.targets(statement))
            elif not (left.isdisjoint(read) and inside.isdisjoint(read)):
                left.update(form.targets(statement))
        if kept == members:
            return members
        members = kept


def _leaving(
    members: set[int], body: list[Statement], reads: list[list[Value]], results: Sequence[Operand]
) -> list[Value]:
    outside = {
        *form.values_among(results),
        *(v for i, read in enumerate(reads) if i not in members for v in read),
    }
    return [value for i in sorted(members) for value in form.targets(body[i]) if value in outside]


def _in_order(statements: Sequence[Statement], results: Sequence[Operand]) -> list[Statement]:
    """The statements that the results need, each after those that it reads, and otherwise as they stand."""
    source = {value: i for i, statement in enumerate(statements) for value in form.targets(statement)}
    needs = [[source[value] for value in form.reads(s) if value in source] for s in statements]

    def reached(roots: list[int]) -> list[int]:
        order, seen, stack = [], set(), [(i, False) for i in reversed(roots)]
        while stack:
            i, ready = stack.pop()
            if ready:
                order.append(i)
            elif i not in seen:
                seen.add(i)
                stack += [(i, True), *((need, False) for need in reversed(needs[i]))]
        return order

    needed = reached([source[value] for value in form.values_among(results) if value in source])
    return [statements[i] for i in reached(sorted(needed))]
