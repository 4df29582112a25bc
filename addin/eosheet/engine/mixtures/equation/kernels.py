"""Exact derivatives of a mixing rule, whose cost does not depend on the number of components.

In a fixed volume, F = A_res/RT depends on the amounts n_i only through the total n and the sums
S_k = Σ Σ n_i n_j M_kij. So F is differentiated by those few, and the chain rule does the rest.
"""

from collections.abc import Callable, Sequence
from functools import cache, lru_cache, partial
from itertools import chain
from operator import mul
from types import SimpleNamespace
from typing import Any

import numpy as np

from eosheet.engine.derivatives import Kernel, compiling
from eosheet.engine.memory import lazy
from eosheet.engine.mixtures.equation.rule import taking
from eosheet.engine.model import Formula, Mixing, Model
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.pure.surface.residuals import double_exponential_rule
from eosheet.errors import EosError

QUADRATURE_LEVEL = 5  # for the integral that turns Z into F: about 200 nodes
HIGHEST_ORDER = 3  # of a derivative by T, as in the slope of a heat capacity


class Kernels:
    """`gradient(T, *sums)(rho)` gives F, then its derivatives by n and by each sum.

    `hessian(T, n, *sums)(rho)` gives F, its derivatives by T, n and each sum, then their second
    derivatives by rows.
    `pair_terms(order)(*i, *j, *pair parameters)(T)` gives T^order d^order M/dT^order of each M, on
    arrays. `entries(size)(order)` does so on floats, for every entry of each M + Mᵀ of that size.
    """

    def __init__(self, rule: Mixing, names: Sequence[str], pair_count: int) -> None:
        self.fluid = rule.fluid
        self.gradient = self.compiled(rule.fluid, first_derivatives)
        self.entries = cache(partial(trace_pairs, rule, names, pair_count))
        self.pair_terms = self.entries(0)
        self.warming_fluid = warming(rule.fluid)

    @lazy
    def hessian(self) -> Kernel:
        with compiling:
            return self.compiled(extensive(self.fluid), second_derivatives)

    @staticmethod
    def compiled(fluid: Model, terms_of: Callable[[Any, Any], list[Any]]) -> Kernel:
        from eosheet.engine.derivatives.tracing import TracedModel

        program = (traced := TracedModel(fluid)).program
        if fluid.alphar:
            return program.compile(terms_of(program, traced.term("alpha", 0, 0)), False)
        return integral(program.compile(terms_of(program, traced.term("z", 0, 1)), True))


def first_derivatives(program: Any, F: Any) -> list[Any]:
    """Of one mole, for which ∂F/∂n = F + ρ ∂F/∂ρ − 2 Σ Sk ∂F/∂Sk."""
    rho, sums = program.variable, program.constants[1:]
    by_rho, *by_sums = program.gradient(F, [rho, *sums])
    return [F, program.name(F + rho * by_rho - 2 * sum(map(mul, sums, by_sums))), *by_sums]


def second_derivatives(program: Any, F: Any) -> list[Any]:
    variables = program.constants
    first = [program.diff(F, variable) for variable in variables]
    second = [
        program.diff(first[min(row, column)], variables[max(row, column)])
        for row in range(len(variables))
        for column in range(len(variables))
    ]
    return [F, *first, *second]


@lru_cache(maxsize=256)
def kernels_of(rule: Mixing, names: tuple[str, ...], pair_count: int) -> Kernels:
    with compiling:
        return Kernels(rule, names, pair_count)


def extensive(fluid: Model) -> Model:
    """n moles of the fluid, in the volume that one mole takes at the density rho."""
    equation = fluid.alphar or fluid.z
    assert equation
    ideal = 0 if fluid.alphar else 1

    def formula(T: Value, rho: Value, n: Value, *sums: Value) -> Value:
        return ideal + n * (equation(T, n * rho, *(each / n**2 for each in sums)) - ideal)

    names = ["n", *(f"sum{index}" for index in range(len(fluid.parameters)))]
    return like(fluid, formula, names)


def like(fluid: Model, formula: Formula, names: Sequence[str]) -> Model:
    """A model to be differentiated, whose formula is `alphar` or `z` as that of the fluid is."""
    taking(["T", "rho", *names], formula)
    return Model(
        fluid.name,
        alphar=formula if fluid.alphar else None,
        z=None if fluid.alphar else formula,
        max_density=taking(["T", *names], lambda *_: np.inf),
    )


def warming(fluid: Model) -> Model:
    """The fluid whose sums change with T as Taylor's series about T0 says, up to `HIGHEST_ORDER`.

    At T0 it has the derivatives of a fixed composition, so the formulas of pure fluids serve that.
    Its parameters are T0, the sums, then T0 times their slopes, and so on.
    """
    equation, count = fluid.alphar or fluid.z, len(fluid.parameters)
    assert equation

    def formula(T: Value, rho: Value, T0: Value, *terms: Value) -> Value:
        rise, sums = T / T0 - 1, terms[-count:]
        for order in range(HIGHEST_ORDER, 0, -1):  # Horner's rule
            lower = terms[(order - 1) * count : order * count]
            sums = tuple(a + b * rise / order for a, b in zip(lower, sums, strict=True))
        return equation(T, rho, *sums)

    names = ["T0", *(f"term{index}" for index in range(count * (HIGHEST_ORDER + 1)))]
    return like(fluid, formula, names)


def integral(kernel: Kernel) -> Kernel:
    """From derivatives of ρ ∂z/∂ρ to those of F, by the integral in `Residuals`."""
    nodes, (weights, _, _) = double_exponential_rule(QUADRATURE_LEVEL)

    def integrate(on_nodes: Callable[..., Any], rho: float) -> tuple[float, ...]:
        return tuple(float((weights * term).sum()) for term in on_nodes(nodes * rho))

    return lambda *constants: partial(integrate, kernel(*constants))


def trace_pairs(
    rule: Mixing, names: Sequence[str], pair_count: int, size: int
) -> Callable[[int], Kernel]:
    """With a `size`, the constants are each component's parameters, then each pair's, by rows."""
    import sympy

    from eosheet.engine.derivatives.program import Program
    from eosheet.engine.derivatives.symbolic_parameter import SymbolicParameter, unwrapped
    from eosheet.engine.derivatives.tracing import explain

    T, places = sympy.Symbol("T"), list(np.ndindex(size, size)) or [(0, 1)]
    own = [sympy.symbols(f"c{i}p:{len(names)}") for i in range(size or 2)]
    pairs = {(i, j): sympy.symbols(f"k{i}c{j}p:{pair_count}") for i, j in places}
    program = Program([*chain(*own), *chain(*pairs.values())], T)

    def terms_of(i: int, j: int) -> list[Any]:
        first, second = (
            SimpleNamespace(**dict(zip(names, map(SymbolicParameter, own[at]), strict=True)))
            for at in (i, j)
        )
        given = rule.pair(SymbolicParameter(T), first, second, *map(SymbolicParameter, pairs[i, j]))
        return [program.name(sympy.S.One * unwrapped(term)) for term in given]

    try:
        with compiling:
            of_pair = {place: terms_of(*place) for place in places}
    except EosError:
        raise
    except Exception as error:
        raise rule.fluid.fault(explain("its mixing rule", error)) from error
    if len(of_pair[places[0]]) != len(rule.fluid.parameters):
        expected = ", ".join(rule.fluid.parameter_names)
        raise rule.fluid.fault(f"pair must return a value for each of {expected}")

    @cache
    def compile_order(order: int) -> Kernel:
        with compiling:
            outputs = []
            for row in zip(*([sympy.S.Half, *each] for each in of_pair.values()), strict=True):
                terms = np.array(row)
                if size:
                    terms = (terms.reshape(size, size) + terms.reshape(size, size).T).ravel()
                for term in map(program.name, terms):
                    for _ in range(order):
                        term = program.diff(term, T)
                    outputs.append(program.name(T**order * term))
            return program.compile(outputs, on_arrays=not size)

    return compile_order
