"""Exact derivatives of a mixing rule, whose cost does not depend on the number of components.

In a fixed volume, F = A_res/RT depends on the amounts n_i only through the total n and the sums
S_k = Σ Σ n_i n_j M_kij. So F is differentiated by those few, and the chain rule does the rest.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from types import SimpleNamespace
from typing import Any

import numpy as np

from eosheet.engine.derivatives import Kernel, compiling
from eosheet.engine.mixtures.equation.rule import taking
from eosheet.engine.model import Mixing, Model
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.pure.surface.residuals import double_exponential_rule
from eosheet.errors import EosError

QUADRATURE_LEVEL = 5  # for the integral that turns Z into F: about 200 nodes


class Kernels:
    """`gradient(T, n, *sums)(rho)` gives F, then its derivatives by n and by each sum.

    `hessian` gives F, its derivatives by T, n and each sum, then their second derivatives by rows.
    `pairs(*i, *j, kij)(T)` gives each M, and `pair_slopes` gives T dM/dT.
    """

    def __init__(self, rule: Mixing, names: Sequence[str]) -> None:
        from eosheet.engine.derivatives.tracing import TracedModel

        traced = TracedModel(extensive(rule.fluid))
        program, variables = traced.program, traced.program.constants
        has_alpha = rule.fluid.alphar is not None
        F = traced.term("alpha", 0, 0) if has_alpha else traced.term("z", 0, 1)
        first = [program.diff(F, variable) for variable in variables]
        second = [
            program.diff(first[min(row, column)], variables[max(row, column)])
            for row in range(len(variables))
            for column in range(len(variables))
        ]
        self.gradient, self.hessian = (
            program.compile(terms, False) if has_alpha else integral(program.compile(terms, True))
            for terms in ([F, *first[1:]], [F, *first, *second])
        )
        self.pairs, self.pair_slopes = trace_pairs(rule, names)


@lru_cache(maxsize=256)
def kernels_of(rule: Mixing, names: tuple[str, ...]) -> Kernels:
    with compiling:
        return Kernels(rule, names)


def extensive(fluid: Model) -> Model:
    """n moles of the fluid, in the volume that one mole takes at the density rho."""
    equation = fluid.alphar or fluid.z
    assert equation
    ideal = 0 if fluid.alphar else 1

    def formula(T: Value, rho: Value, n: Value, *sums: Value) -> Value:
        return ideal + n * (equation(T, n * rho, *(each / n**2 for each in sums)) - ideal)

    names = ["n", *(f"sum{index}" for index in range(len(fluid.parameters)))]
    taking(["T", "rho", *names], formula)
    return Model(
        fluid.name,
        alphar=formula if fluid.alphar else None,
        z=None if fluid.alphar else formula,
        max_density=taking(["T", *names], lambda *_: np.inf),
    )


def integral(kernel: Kernel) -> Kernel:
    """From derivatives of ρ ∂z/∂ρ to those of F, by the integral in `Residuals`."""
    nodes, (weights, _, _) = double_exponential_rule(QUADRATURE_LEVEL)

    def integrate(on_nodes: Callable[..., Any], rho: float) -> tuple[float, ...]:
        return tuple(float((weights * term).sum()) for term in on_nodes(nodes * rho))

    return lambda *constants: partial(integrate, kernel(*constants))


def trace_pairs(rule: Mixing, names: Sequence[str]) -> tuple[Kernel, Kernel]:
    import sympy

    from eosheet.engine.derivatives.program import Program
    from eosheet.engine.derivatives.symbolic_parameter import SymbolicParameter, unwrapped
    from eosheet.engine.derivatives.tracing import explain

    T, kij = sympy.symbols("T kij")
    i, j = ({name: sympy.Symbol(f"{side}{at}") for at, name in enumerate(names)} for side in "ij")
    program = Program([*i.values(), *j.values(), kij], T)
    try:
        first, second = (
            SimpleNamespace(**{name: SymbolicParameter(each[name]) for name in names})
            for each in (i, j)
        )
        given = rule.pair(SymbolicParameter(T), first, second, SymbolicParameter(kij))
        terms = [program.name(sympy.S.One * unwrapped(term)) for term in given]
    except EosError:
        raise
    except Exception as error:
        raise rule.fluid.fault(explain("its mixing rule", error)) from error
    if len(terms) != len(rule.fluid.parameters):
        expected = ", ".join(rule.fluid.parameter_names)
        raise rule.fluid.fault(f"pair must return a value for each of {expected}")
    slopes = [program.name(T * program.diff(term, T)) for term in terms]
    # A constant leads both, in the place of n.
    return (
        program.compile([sympy.S.Half, *terms], True),
        program.compile([sympy.S.Zero, *slopes], True),
    )
