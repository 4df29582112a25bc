"""Writes SymPy's expressions, and the engine's programs, as spreadsheet formulas."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence

import sympy

from eosheet.engine.derivatives.program import Program
from eosheet.engine.derivatives.quotients import SERIES_RADIUS, SERIES_TERMS, Quotient
from eosheet.lambdas.notation import NO_ANSWER, PREFIX, NotCovered, call, literal

FUNCTIONS = {
    **{name: name.upper() for name in ("exp", "sin", "cos", "tan", "atan", "sinh", "cosh", "tanh")},
    **{"log": "LN", "Abs": "ABS", "sign": "SIGN"},
    **{name: PREFIX + name for name in ("log1p", "expm1")},
}
INFINITY = "1E+300"  # the energy inside a hard core
LONGEST_STEP = 16  # a statement with more numbers and symbols than this keeps a line of its own


def formula(part: sympy.Basic) -> str:
    if part.is_Symbol:
        return str(part)
    if part is sympy.oo:
        return INFINITY
    if part.is_number:
        return literal(float(part)) if part.is_real else NO_ANSWER
    if part.is_Add:
        first, *others = sorted(part.args, key=is_negative)
        signed = (f" - {formula(-t)}" if is_negative(t) else f" + {formula(t)}" for t in others)
        return formula(first) + "".join(signed)
    if part.is_Mul or is_divisor(part):
        return product(part)
    if part.is_Pow:
        if part.exp == sympy.S.Half:
            return call("SQRT", formula(part.base))
        return f"{operand(part.base)}^{operand(part.exp)}"
    if part.is_Piecewise:
        text = NO_ANSWER
        for value, condition in reversed(part.args):
            is_last = condition is sympy.true
            text = (
                formula(value) if is_last else call("IF", formula(condition), formula(value), text)
            )
        return text
    if part.is_Relational:
        sign = {"==": "=", "!=": "<>"}.get(part.rel_op, part.rel_op)
        return f"{formula(part.lhs)} {sign} {formula(part.rhs)}"
    if isinstance(part, sympy.And | sympy.Or):  # AND and OR would make one answer of a whole array
        sign = "*" if isinstance(part, sympy.And) else " + "
        return sign.join(f"({formula(each)})" for each in part.args)
    if isinstance(part, Quotient):
        return quotient(part)
    if (name := type(part).__name__) not in FUNCTIONS:
        raise NotCovered(f"its equation uses {name}, which a spreadsheet lacks")
    return call(FUNCTIONS[name], *map(formula, part.args))


def is_negative(term: sympy.Expr) -> bool:
    return bool(term.as_coeff_Mul()[0].is_negative)


def is_divisor(factor: sympy.Expr) -> bool:
    return bool(factor.is_Pow and factor.exp.is_Number and factor.exp.is_negative)


def product(part: sympy.Expr) -> str:
    number, factors = part.as_coeff_mul(rational=False)
    above = [each for each in factors if not is_divisor(each)]
    below = [each.base**-each.exp for each in factors if is_divisor(each)]
    # A spreadsheet takes -x^2 for (-x)^2, so that must be written -1*x^2.
    if abs(float(number)) != 1 or not above or (number < 0 and above[0].is_Pow):
        above.insert(0, abs(number))
    top, *divisors = "*".join(map(factor, above)), *map(factor, below)
    return ("-" if number < 0 else "") + "/".join([top, *divisors])


def factor(part: sympy.Expr) -> str:
    return formula(part) if part.is_Pow else operand(part)


def operand(part: sympy.Expr) -> str:
    text = formula(part)
    is_compound = not part.is_number and (part.is_Add or part.is_Mul or part.is_Pow)
    return f"({text})" if is_compound or text.startswith("-") else text


def quotient(part: Quotient) -> str:
    """As in `quotients.py`: a series near u = 0, and the closed form elsewhere."""
    (argument, order), u = part.args, sympy.Symbol("u")
    terms = range(int(order), SERIES_TERMS)
    series = sympy.Add(
        *(part.coefficient(n) * math.perm(n, order) * u ** (n - order) for n in terms)
    )
    closed = (part.numerator(u) / u).diff(u, order)
    either = sympy.Piecewise((series, u**2 < SERIES_RADIUS**2), (closed, True))
    return call("LET", "u", formula(argument), formula(either))


def steps(
    program: Program, outputs: Sequence[sympy.Expr], given: Mapping[sympy.Symbol, sympy.Expr]
) -> list[str]:
    """The lines of a LET whose last one gives the outputs, with the `given` values put in.

    The program has one operation in each statement. Here a statement that is used once is written
    where it is used. The rest are named f_1, f_2… if they depend on T alone, or else g_1, g_2….
    """
    known, statements = dict(given), dict[sympy.Symbol, sympy.Expr]()
    for symbol, statement in needed(program.statements, outputs).items():
        value = statement.xreplace(known) if known.keys() & statement.free_symbols else statement
        (known if value.is_Atom else statements)[symbol] = value
    outputs = [output.xreplace(known) for output in outputs]
    statements = needed(statements, outputs)
    uses = Counter(leaf for each in [*statements.values(), *outputs] for leaf in leaves(each))
    lines, count, written = [], Counter[str](), dict[sympy.Symbol, sympy.Expr]()
    for symbol, statement in statements.items():
        value = written[symbol] = statement.xreplace(written)
        if uses[symbol] > 1 or len(leaves(value)) > LONGEST_STEP:
            letter = "g" if program.varies(symbol) else "f"
            count[letter] += 1
            written[symbol] = sympy.Symbol(f"{letter}_{count[letter]}")
            lines.append(f"{written[symbol]}, {formula(value)}")
    results = [formula(output.xreplace(written)) for output in outputs]
    return [*lines, call("HSTACK", *results) if len(results) > 1 else results[0]]


def needed(
    statements: Mapping[sympy.Symbol, sympy.Expr], outputs: Sequence[sympy.Expr]
) -> dict[sympy.Symbol, sympy.Expr]:
    wanted = set(outputs)
    for symbol in reversed(list(statements)):
        if symbol in wanted:
            wanted.update(leaves(statements[symbol]))
    return {symbol: each for symbol, each in statements.items() if symbol in wanted}


def leaves(part: sympy.Basic) -> list[sympy.Basic]:
    return [leaf for each in part.args for leaf in leaves(each)] if part.args else [part]
