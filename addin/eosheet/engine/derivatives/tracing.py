"""Runs a model on symbols, and names the derivatives that the engine asks for."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from numbers import Real
from typing import Any

import sympy

from eosheet.engine.derivatives.low_density import name_equation
from eosheet.engine.derivatives.program import Program
from eosheet.engine.derivatives.symbolic_parameter import SymbolicParameter, unwrapped, without_abs
from eosheet.engine.model import Formula, Model
from eosheet.errors import EosError, place_of

T, RHO = sympy.symbols("T rho")

FROM_PLUGIN = "Import exp, log, sqrt and their kin from eosheet.plugin"
WHERE = "Write where(T < Tc, below, above), with `where` from eosheet.plugin"
# What to write instead, by a part of the message from SymPy, NumPy or `SymbolicParameter`.
HINTS = {
    "truth value": f"a Python if, min or max cannot depend on T, rho or a parameter. {WHERE}",
    "for equality": f"== cannot test a parameter, but < and > can. {WHERE}",
    "to float": f"a function from math, or float(), cannot be differentiated. {FROM_PLUGIN}",
    "ufunc": f"a function from numpy cannot be differentiated. {FROM_PLUGIN}",
}


class TracedModel:
    """A model as a program, in `alpha` (A_res/RT), `z` (Z − 1) and `p` (ρZ, which is P/RT)."""

    stages: Sequence[Sequence[sympy.Symbol]] = ()

    def __init__(self, model: Model) -> None:
        self.model = model
        self.quantities = {}
        try:
            equation = self.trace()
            self.program.check_finite(equation)
        except (ArithmeticError, ValueError) as error:
            raise model.fault("a part of its equation has no finite value") from error
        program = self.program
        if self.is_alphar:
            self.quantities["alpha"] = alpha = program.name(equation)
            self.quantities["z"] = z = program.name(RHO * program.diff(alpha, RHO))
        else:
            self.quantities["z"] = z = program.name(equation - 1)
        self.quantities["p"] = program.name(RHO * (1 + z))

    @property
    def is_alphar(self) -> bool:
        """Or else the equation is stated as Z."""
        return bool(self.model.alphar)

    def trace(self) -> sympy.Expr:
        """Start the program, and name the equation in it."""
        parameters = [sympy.Symbol(f"p{index}") for index in range(len(self.model.parameters))]
        self.program = Program([T, *parameters], RHO)
        return name_equation(self.program, run_on_symbols(self.model, parameters))

    def compile(self, terms: Sequence[tuple[str, int, int]], on_arrays: bool) -> Callable[..., Any]:
        with self.explaining():
            outputs = [self.term(*term) for term in terms]
            return self.program.compile(outputs, on_arrays, self.stages)

    @contextmanager
    def explaining(self) -> Iterator[None]:
        try:
            yield
        except (NotImplementedError, TypeError, RecursionError) as error:
            cause = str(error).splitlines()[0]
            raise self.model.fault(f"its equation cannot be differentiated: {cause}") from error

    def term(self, quantity: str, by_T: int, by_rho: int) -> sympy.Expr:
        atom = self.quantities[quantity]
        for symbol in [RHO] * by_rho + [T] * by_T:
            atom = self.program.diff(atom, symbol)
        return atom if quantity == "p" else self.program.name(T**by_T * RHO**by_rho * atom)


def run_on_symbols(model: Model, parameters: Sequence[sympy.Symbol]) -> sympy.Expr:
    label, equation = ("alphar", model.alphar) if model.alphar else ("z", model.z)
    assert equation
    if model.cubic and equation == model.cubic.alphar:
        label = "the cubic's coefficients"
    return run(model, label, equation, [T, RHO, *map(SymbolicParameter, parameters)])


def run(model: Model, label: str, equation: Formula, arguments: Sequence[Any]) -> sympy.Expr:
    try:
        result = unwrapped(equation(*arguments))
    except EosError:
        raise
    except Exception as error:
        raise model.fault(explain(label, error)) from error
    if isinstance(result, Real) and not isinstance(result, bool | sympy.Expr):
        result = sympy.Float(float(result))
    if not isinstance(result, sympy.Expr):
        raise model.fault(f"{label} returns {result!r:.40}, not a number")
    return without_abs(result)


def explain(label: str, error: Exception) -> str:
    """Why a plugin's function cannot run on symbols, and what to write instead."""
    hints = (hint for sign, hint in HINTS.items() if re.search(rf"\b{sign}", str(error)))
    return f"in {label}{place_of(error)}, {next(hints, f'{type(error).__name__}: {error}')}"
