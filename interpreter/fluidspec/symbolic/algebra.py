"""The bridge to sympy, which supplies the calculus of single functions and the view that users get."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

from fluidspec.spec import limits
from fluidspec.symbolic import graph
from fluidspec.symbolic.functions import call
from fluidspec.symbolic.graph import Node


@cache
def _sympy_function(op: str) -> Callable[..., Any]:
    import sympy
    from sympy.codegen import cfunctions

    special = {
        "abs": lambda x: sympy.Abs(x, evaluate=x.is_Symbol),  # or it would bring in re() and im()
        "min": sympy.Min,
        "max": sympy.Max,
        "pow": sympy.Pow,
        "less": sympy.Lt,
        "less_equal": sympy.Le,
        "and": sympy.And,
        "or": sympy.Or,
        "not": sympy.Not,
        "select": lambda condition, then, otherwise: sympy.Piecewise((then, condition), (otherwise, True)),
        "with_slope": lambda value, *_: value,
    }
    function: Callable[..., Any] = special.get(op) or getattr(sympy, op, None) or getattr(cfunctions, op)
    return function


def from_sympy(expression: Any, values: Mapping[Any, Node]) -> Node:
    if expression in values:
        return values[expression]
    if expression.is_number:
        return graph.constant(float(expression))
    args = [from_sympy(arg, values) for arg in expression.args]
    if expression.is_Add:
        return graph.total(args)
    if expression.is_Mul:
        return graph.product((arg, 1.0) for arg in args)
    return call(type(expression).__name__.lower(), *args)


def to_sympy(root: Node, names: Mapping[Node, Any] | None = None) -> Any:
    """`names` gives some symbols a value other than the sympy symbol of their name."""
    import sympy

    def number(value: float) -> Any:
        return sympy.Integer(int(value)) if abs(value) < 1e6 and value % 1 == 0 else sympy.Float(value, 17)

    done: dict[Node, Any] = {}
    for node in graph.in_order([root]):
        match node.op:
            case "constant":
                done[node] = number(node.data)
            case "truth":
                done[node] = sympy.true if node.data else sympy.false
            case "symbol":
                done[node] = (names or {}).get(node, sympy.Symbol(node.data))
            case "sum":
                done[node] = sympy.Add(*[number(w) * done.get(term, 1) for w, term in graph.terms_of(node)])
            case "product":
                done[node] = sympy.Mul(
                    *[done[base] ** number(power) for base, power in graph.factors_of(node)]
                )
            case "function":
                name, *args = (done[arg] for arg in node.args)
                by = "".join(f"_d{variable}" for variable in node.data[1])
                done[node] = sympy.Function(f"d{name}{by}" if by else str(name))(*args)
            case "root" | "integral":
                done[node] = _procedure(node, [done[arg] for arg in node.args])
            case _:
                done[node] = _sympy_function(node.op)(*[done[arg] for arg in node.args])
    # sympy takes 1/x inside the branches of x, where 1/0 becomes its complex infinity.
    return done[root].xreplace({sympy.zoo: sympy.oo}) if done[root].has(sympy.zoo) else done[root]


def _procedure(node: Node, args: list[Any]) -> Any:
    import sympy

    from fluidspec.symbolic import sympy_functions

    procedure, place = node.data
    taken, variables = {str(name) for arg in args for name in arg.atoms(sympy.Symbol)}, []
    for name in procedure.names:
        while name in taken:
            name += "_"
        taken.add(name)
        variables.append(sympy.Symbol(name))
    values = dict(zip([*procedure.variables, *procedure.parameters], [*variables, *args], strict=False))
    bodies, own = [to_sympy(body, values) for body in procedure.bodies], procedure.own(args)
    if node.op == "integral":
        spelt = sympy_functions.integral(bodies[0], variables[0], *own, procedure.tolerance)
        return spelt.doit() if procedure.tolerance == limits.INTEGRAL_TOLERANCE else spelt
    if len(variables) == 1:
        return sympy_functions.solve(bodies[0], variables[0], *(x for x in own if x is not sympy.nan))
    return sympy_functions.solve(
        *(sympy.Tuple(*items) for items in (bodies, variables, own)), variables[place]
    )


@cache
def _partial(op: str, arity: int, position: int) -> tuple[Any, Any]:
    import sympy

    variables = sympy.symbols(f"x:{arity}", real=True)
    slope = _sympy_function(op)(*variables).diff(variables[position])
    # 1 - tanh(x)**2 cancels for large x, and y*x**y/x is undefined at zero.
    slope = slope.subs(1 - sympy.tanh(variables[0]) ** 2, sympy.cosh(variables[0]) ** -2)
    return variables, sympy.powsimp(slope) if op == "pow" else slope


def partial_derivative(node: Node, position: int) -> Node:
    """The derivative of a function by one of its arguments."""
    match node.op:  # most equations need no other, and importing sympy takes a second
        case "exp":
            return node
        case "expm1":
            return call("exp", node.args[0])
        case "log":
            return 1 / node.args[0]
        case "log1p":
            return 1 / (1 + node.args[0])
        case "abs":
            return call("sign", node.args[0])
    variables, slope = _partial(node.op, len(node.args), position)
    return from_sympy(slope, dict(zip(variables, node.args, strict=True)))


def decay_integral(order: int, u: Node) -> Node:
    """The integral of t**(order - 1) * exp(-t) from 0 to u, in closed form."""
    import sympy

    variable = sympy.Symbol("u")
    return from_sympy(sympy.lowergamma(order, variable), {variable: u})
