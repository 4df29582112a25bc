"""Z as a function of P, turned into the function of density that the engine works with."""

from collections import defaultdict
from functools import cache, reduce

from eosheet.errors import InputError
from eosheet.typed.expression import Node, apply, number
from eosheet.typed.limits import MAX_DEPTH, MAX_SIZE

Series = dict[int, Node]  # the coefficient of each power of P

MAX_POWER = 4  # in any part of the equation
NO_SERIES = (
    "an equation in P must be a series that ends by P^2 in Z, such as Z = 1 + B*P + C*P^2 or "
    "V = R*T/P + b + c*P. Write any other with T and V alone"
)


def in_density(Z: Node, ideal_P: Node) -> Node:
    """With P = Z·ideal_P, Z = z0 + z1·P + z2·P² is a quadratic in Z. This is its gas's root."""
    terms = series_of(Z)
    if terms.keys() - {0, 1, 2}:
        raise InputError(NO_SERIES)
    z0, z1 = (terms.get(power, number(0.0)) for power in (0, 1))
    divisor = apply("+", number(1.0), apply("*", number(-1.0), z1, ideal_P))
    if 2 in terms:
        four_ac = apply("*", number(-4.0), z0, terms[2], ideal_P, ideal_P)
        discriminant = apply("+", apply("^", divisor, number(2.0)), four_ac)
        divisor = apply(
            "*", number(0.5), apply("+", divisor, apply("^", discriminant, number(0.5)))
        )
    Z = apply("*", z0, apply("^", divisor, number(-1.0)))
    if Z.size > MAX_SIZE or Z.depth > MAX_DEPTH:
        raise InputError(f"solved for P, the equation has more than {MAX_SIZE:,} parts")
    return Z


def series_of(expression: Node) -> Series:
    @cache
    def series(node: Node) -> Series:
        if "P" not in node.names:
            return {0: node}
        if node.kind == "name":
            return {1: number(1.0)}
        if node.kind == "+":
            return gathered([term for each in node.operands for term in series(each).items()])
        if node.kind == "*":
            return reduce(product, map(series, node.operands))
        exponent = node.operands[-1]
        if node.kind != "^" or exponent.value not in range(-MAX_POWER, MAX_POWER + 1):
            raise InputError(NO_SERIES)
        base, times = series(node.operands[0]), int(exponent.value)
        if len(base) == 1:
            return gathered([(n * times, apply("^", each, exponent)) for n, each in base.items()])
        if times < 1:
            raise InputError(NO_SERIES)
        return reduce(product, [base] * times)

    return series(expression)


def product(one: Series, other: Series) -> Series:
    return gathered([(m + n, apply("*", a, b)) for m, a in one.items() for n, b in other.items()])


def gathered(terms: list[tuple[int, Node]]) -> Series:
    by_power = defaultdict(list)
    for power, coefficient in terms:
        if abs(power) > MAX_POWER:
            raise InputError(NO_SERIES)
        by_power[power].append(coefficient)
    return {power: apply("+", *parts) for power, parts in by_power.items()}
