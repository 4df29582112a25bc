"""SymPy's derivatives, taken one short statement at a time, and compiled to Python.

Differentiating a whole equation four times makes it swell for many seconds. Cut into named
statements, each distinct piece is differentiated once, and the chain rule joins the pieces.
This is the forward mode of algorithmic differentiation (Griewank and Walther, Evaluating
Derivatives, 2nd edition, 2008). For example, −ln(1 − bρ) becomes

    x0 = −b        x1 = x0 ρ        x2 = 1 + x1        x3 = ln x2        x4 = −x3
"""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache, reduce
from operator import or_
from typing import Any

import sympy

from eosheet.engine.derivatives.printer import Printer, freeing, is_whole

LONG_SUM = 8  # terms, from which it pays to look for shared factors
NUDGE = sympy.Float(1e-30)  # far below rounding, and yet its −10th power does not overflow
NOT_FINITE = {sympy.nan, sympy.zoo, sympy.oo, -sympy.oo}


class Several(sympy.Expr):
    """A statement with several values, as in `implicit.py`. It has rules of its own."""

    is_commutative = True
    is_number = False

    def forward(self, program: "Program", symbol: sympy.Symbol) -> list[sympy.Expr]:
        """The derivative of each value."""
        raise NotImplementedError

    def backward(self, program: "Program", weights: dict[int, sympy.Expr]) -> "Shares":
        """The derivative of a weighted sum of the values, by each operand."""
        raise NotImplementedError


class Entry(sympy.Expr):
    """Called with a `Several`, and the number of one of its values."""

    is_commutative = True
    is_number = False

    def _pythoncode(self, printer: Printer) -> str:
        return f"{printer.doprint(self.args[0])}[{int(self.args[1])}]"


Shares = list[tuple[sympy.Expr, sympy.Expr]]


class Program:
    """Statements in terms of `constants` and one `variable`, which solvers change most often."""

    def __init__(self, constants: Sequence[sympy.Symbol], variable: sympy.Symbol) -> None:
        self.constants, self.variable = constants, variable
        self.statements: dict[sympy.Symbol, sympy.Expr] = {}
        self.operands: dict[sympy.Symbol, list[sympy.Symbol]] = {}
        # For each symbol, a bit for each input that it depends on.
        self.inputs = {symbol: 1 << at for at, symbol in enumerate([variable, *constants])}
        self.names: dict[sympy.Expr, sympy.Expr] = {}
        self.derivatives: dict[tuple[sympy.Expr, sympy.Symbol], sympy.Expr] = {}
        self.kept_off_zero: dict[sympy.Expr, sympy.Expr] = {}

    def name(self, expression: sympy.Expr) -> sympy.Expr:
        """A symbol or number that stands for the expression."""
        if expression.is_Atom:
            return expression
        if expression not in self.names:
            self.names[expression] = self.name_operation(expression)
        return self.names[expression]

    def name_operation(self, expression: sympy.Expr) -> sympy.Expr:
        """Name the operands, and then the one operation that joins them."""
        if expression.is_Piecewise:  # left whole, so that floats visit one branch alone
            entries = sorted(expression.atoms(Entry), key=sympy.default_sort_key)
            return self.add_statement(expression.xreplace({x: self.name(x) for x in entries}))
        if expression.is_Add and len(expression.args) >= LONG_SUM:
            terms = map(sympy.Mul.make_args, expression.args)
            return self.gather([list(map(self.name, factors)) for factors in terms])
        operands = [self.name(operand) for operand in expression.args]
        if expression.is_Pow and not is_whole(expression.exp):
            operands[0] = self.off_zero(operands[0])
        if expression.is_Add or expression.is_Mul:
            return self.join(expression.func, operands)
        return self.name_statement(expression.func(*operands))

    def gather(self, terms: list[list[sympy.Expr]]) -> sympy.Expr:
        """A sum of products, with shared factors taken out: aρe + bρe + cρ²e = ((a + b)ρ + cρ²)e.

        The terms of a multiparameter equation share a few exponentials, and then a few powers.
        """
        parts: list[sympy.Expr] = []
        while True:
            counts = Counter(x for term in terms for x in term if self.depends(x, self.variable))
            if not (shared := [x for x, count in counts.items() if count > 1]):
                return self.join(sympy.Add, parts + [self.join(sympy.Mul, each) for each in terms])
            functions = [
                x for x in shared if x in self.statements and self.statements[x].is_Function
            ]
            factor = max(functions or shared, key=counts.__getitem__)
            having = [term for term in terms if factor in term]
            terms = [term for term in terms if factor not in term]
            for term in having:
                term.remove(factor)
            parts.append(self.join(sympy.Mul, [factor, self.gather(having)]))

    def join(self, operation: type[sympy.Expr], atoms: Sequence[sympy.Expr]) -> sympy.Expr:
        """The name of a sum or product of atoms. SymPy is asked to simplify only if it can."""
        fixed = [each for each in atoms if not self.depends(each, self.variable)]
        if 1 < len(fixed) < len(atoms):  # gather what need not be worked out again
            varying = [each for each in atoms if self.depends(each, self.variable)]
            atoms = [self.join(operation, fixed), *varying]
        symbols = sorted((each for each in atoms if each.is_Symbol), key=lambda each: each.name)
        if len(set(symbols)) < len(symbols):
            return self.name(operation(*atoms))
        number = operation(*(each for each in atoms if not each.is_Symbol))
        if operation is sympy.Mul and not number:
            return number
        operands = symbols if number is operation.identity else [number, *symbols]
        return self.name_statement(operation(*operands, evaluate=False))

    def name_statement(self, statement: sympy.Expr) -> sympy.Expr:
        if statement.is_Atom:
            return statement
        if statement not in self.names:
            self.names[statement] = self.add_statement(statement)
        return self.names[statement]

    def off_zero(self, base: sympy.Expr) -> sympy.Expr:
        """The base of a fractional power, with each squared difference in it kept off zero.

        At δ = 1, the chain rule makes 0 × ∞ of the derivatives of ((δ − 1)²)^1.7, though they are
        finite. `NUDGE` is lost in rounding unless δ − 1 is exactly 0, and there it gives the limit.
        """
        if base not in self.kept_off_zero:
            statement, moved = self.statements.get(base, base), base
            if statement.is_Piecewise and statement.args[0].expr == -statement.args[-1].expr:
                moved = self.name(base + NUDGE)  # an absolute value
            elif statement.is_Add or statement.is_Mul:
                moved = self.name(statement.func(*map(self.off_zero, statement.args)))
            elif statement.is_Pow and is_whole(statement.exp) and statement.exp.is_positive:
                inner = self.off_zero(statement.base)
                if self.statements.get(inner, inner).is_Add and int(statement.exp) % 2 == 0:
                    inner = self.name(inner + NUDGE)
                moved = self.name(inner**statement.exp)
            self.kept_off_zero[base] = self.kept_off_zero[moved] = moved
        return self.kept_off_zero[base]

    def add_statement(self, expression: sympy.Expr) -> sympy.Symbol:
        symbol = sympy.Symbol(f"x{len(self.statements)}")
        self.statements[symbol] = expression
        # In order of name, for the same rounding in every run.
        self.operands[symbol] = sorted(expression.free_symbols, key=lambda each: each.name)
        self.inputs[symbol] = reduce(or_, [self.inputs[x] for x in self.operands[symbol]], 0)
        return symbol

    def depends(self, atom: sympy.Expr, symbol: sympy.Symbol) -> bool:
        return bool(self.inputs.get(atom, 0) & self.inputs[symbol])

    def varies(self, expression: sympy.Expr) -> bool:
        """Whether it depends on the program's variable."""
        return any(self.depends(each, self.variable) for each in expression.free_symbols)

    def check_finite(self, expression: sympy.Expr) -> None:
        """A term such as 0/0 has the derivative 0, and so would go unnoticed."""
        needed = expression.free_symbols
        parts = [expression]
        for symbol, statement in reversed(self.statements.items()):
            if symbol in needed and not statement.is_Piecewise:
                needed.update(self.operands[symbol])
                parts.append(statement)
        if any(NOT_FINITE.intersection(part.args or [part]) for part in parts):
            raise ArithmeticError

    def diff(self, atom: sympy.Expr, symbol: sympy.Symbol) -> sympy.Expr:
        """The name of the derivative of something named."""
        if atom == symbol or not self.depends(atom, symbol):
            return sympy.Integer(atom == symbol)
        if (atom, symbol) not in self.derivatives:
            statement = self.statements[atom]
            if isinstance(statement, Several):
                self.derivatives[atom, symbol] = statement.forward(self, symbol)
                return self.derivatives[atom, symbol]
            if isinstance(statement, Entry):
                return self.diff(statement.args[0], symbol)[int(statement.args[1])]
            terms = [  # the chain rule
                self.join(sympy.Mul, [*self.partial(statement, each), self.diff(each, symbol)])
                for each in self.operands[atom]
                if self.depends(each, symbol)
            ]
            self.derivatives[atom, symbol] = self.join(sympy.Add, terms)
        return self.derivatives[atom, symbol]

    def gradient(self, atom: sympy.Expr, symbols: Sequence[sympy.Symbol]) -> list[sympy.Expr]:
        """The derivatives by many inputs in one sweep, from the last statement to the first.

        This is the reverse mode. A statement's weight is the derivative of `atom` by it.
        """
        wanted = reduce(or_, map(self.inputs.__getitem__, symbols))
        weights: dict[sympy.Expr, Any] = {atom: sympy.S.One}
        for symbol, statement in reversed(list(self.statements.items())):
            if symbol not in weights:
                continue
            weight, shares = weights[symbol], []
            if isinstance(statement, Entry):
                weights.setdefault(statement.args[0], {})[int(statement.args[1])] = weight
            elif isinstance(statement, Several):
                shares = statement.backward(self, weight)
            else:
                shares = [
                    (each, self.join(sympy.Mul, [*self.partial(statement, each), weight]))
                    for each in self.operands[symbol]
                    if self.inputs[each] & wanted
                ]
            for each, share in shares:
                if self.inputs.get(each, 0) & wanted:
                    weights[each] = self.join(sympy.Add, [weights.get(each, sympy.S.Zero), share])
        return [weights.get(symbol, sympy.S.Zero) for symbol in symbols]

    def partial(self, statement: sympy.Expr, operand: sympy.Symbol) -> list[sympy.Expr]:
        """The factors of the derivative by one operand. `diff` is slow on the commonest cases."""
        if (statement.is_Add or statement.is_Mul) and all(each.is_Atom for each in statement.args):
            return [] if statement.is_Add else [each for each in statement.args if each != operand]
        if statement.is_Pow and statement.exp.is_Number and statement.base == operand:
            # SymPy's form divides by zero at 0.
            return [statement.exp, self.name(operand ** (statement.exp - 1))]
        is_exp = isinstance(statement, sympy.exp) and statement.args == (operand,)
        slope = statement if is_exp else statement.diff(operand)
        return [self.name(factor) for factor in sympy.Mul.make_args(slope)]

    def compile(
        self,
        outputs: Sequence[sympy.Expr],
        on_arrays: bool,
        stages: Sequence[Sequence[sympy.Symbol]] = (),
        is_complex: bool = False,
    ) -> Callable[..., Any]:
        """`f(*constants)(variable)` gives the outputs. Only generated names reach the source.

        `stages` groups the inputs into other calls than those two. Each statement is worked out in
        the first call that can do so.
        """
        stages = stages or [self.constants, [self.variable]]
        masks = [sum(map(self.inputs.__getitem__, each)) for each in stages]

        @cache
        def stage(symbol: sympy.Symbol) -> int:
            inputs = self.inputs[symbol]
            return max((at for at, mask in enumerate(masks) if inputs & mask), default=0)

        uses = Counter([*outputs, *outputs])  # what counts twice keeps its name
        for symbol, statement in reversed(self.statements.items()):
            if symbol in uses:
                for each in self.operands[symbol]:
                    uses[each] += 1 if is_flat(statement) and stage(each) == stage(symbol) else 2
        printer = Printer(on_arrays, is_complex)
        bodies: list[list[str]] = [[] for _ in stages]
        for symbol, statement in self.statements.items():
            if symbol in uses:
                bodies[stage(symbol)] += printer.assign(symbol, statement, uses[symbol] == 1)
        source: list[str] = []
        result = ", ".join(map(printer.doprint, outputs)) + ","
        for at in reversed(range(len(stages))):
            rest = [*source, f"return {result}"]
            body = [*(freeing(bodies[at], rest) if on_arrays else bodies[at]), *rest]
            heading = f"def stage{at}({', '.join(symbol.name for symbol in stages[at])}):"
            source, result = [heading, *(f"    {line}" for line in body)], f"stage{at}"
        exec(compile("\n".join(source), "<equation>", "exec"), printer.namespace)
        return printer.namespace[result]


def is_flat(statement: sympy.Expr) -> bool:
    """Whether each operand is written just once in it."""
    is_inverse = statement.is_Pow and statement.exp == -1
    return (statement.is_Add or statement.is_Mul or is_inverse) and all(
        each.is_Atom for each in statement.args
    )
