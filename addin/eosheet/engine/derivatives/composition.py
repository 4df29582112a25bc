"""A `MixtureEquation` as a program, for one number of components.

Its function is run on arrays of symbols. Those grow with the square of that number, and SymPy is
slow on long expressions. So here each operation becomes a statement as soon as it is done.
"""

import operator
from collections.abc import Callable
from functools import cached_property, lru_cache
from itertools import combinations, permutations
from typing import Any

import numpy as np
import sympy

from eosheet.engine.derivatives.opaque import to_sympy
from eosheet.engine.derivatives.program import Program
from eosheet.engine.derivatives.symbolic_parameter import SymbolicParameter, unwrapped, without_abs
from eosheet.engine.derivatives.tracing import RHO, T, TracedModel, run
from eosheet.engine.model import FluidEquation, MixtureEquation, Model
from eosheet.engine.numerics.elementary import Symbols
from eosheet.engine.pairs import Pair
from eosheet.errors import InputError

# For each parameter, which components have a value other than 0.
Pattern = tuple[tuple[bool, ...], ...]
Fluids = tuple[FluidEquation, ...]


def places_of(pair: Pair, size: int) -> list[tuple[int, int]]:
    """The entries of its matrix that are constants of their own."""
    is_mirrored = pair.symmetric and not pair.reverse
    return list((combinations if is_mirrored else permutations)(range(size), 2))


class TracedMixture(TracedModel):
    """Its kernels are called as `kernel(*constants)(T)(*x)(rho)`.

    The constants are the parameters that are not 0, and then the pair parameters. Leaving out
    the zeros drops whole terms, such as the association of a component without sites. `fluids` is
    empty unless the model has an equation for each.
    """

    is_alphar = True

    def __init__(self, model: Model, size: int, pattern: Pattern, fluids: Fluids) -> None:
        assert isinstance(model.mixing, MixtureEquation)
        self.equation, self.size, self.pattern = model.mixing, size, pattern
        self.fluids = fluids
        self.x = [sympy.Symbol(f"z{at}") for at in range(size)]
        self.kernel = lru_cache(maxsize=None)(self.compile)
        super().__init__(model)

    def trace(self) -> sympy.Expr:
        zero = sympy.S.Zero
        columns = [
            [sympy.Symbol(f"p{index}c{at}") if given else zero for at, given in enumerate(row)]
            for index, row in enumerate(self.pattern)
        ]
        constants = [each for column in columns for each in column if each.is_Symbol]
        matrices = []
        for index, pair in enumerate(self.model.pairs):
            matrix = np.full((self.size, self.size), to_sympy(pair.default))
            for i, j in places_of(pair, self.size):
                matrix[i, j] = symbol = sympy.Symbol(f"k{index}r{i}c{j}")
                constants.append(symbol)
                if i < j:  # unless it gets a symbol of its own, later
                    matrix[j, i] = symbol
            matrices.append(matrix)
        self.stages = [constants, [T], self.x, [RHO]]
        self.program = program = Program([*constants, T, *self.x], RHO)

        def named(atoms: Any) -> Symbols:
            return np.frompyfunc(lambda atom: Named(atom, program), 1, 1)(atoms).view(Symbols)

        at, rho, x = Named(T, program), Named(RHO, program), named(self.x)
        pairs = list(map(named, matrices))
        own = [self.fluids] if self.fluids else list(map(named, columns))
        self.limit_arguments = [at, x, pairs, own]
        arguments = [at, rho, x, *pairs, *own]
        return program.name(run(self.model, "alphar", self.equation.alphar, arguments))

    @cached_property
    def limit(self) -> Callable[..., Any] | None:
        """The kernel of `max_density`, which takes no rho. None if that is no plain formula."""
        try:
            limit = run(self.model, "max_density", self.equation.limit, self.limit_arguments)
            with self.explaining():
                return self.program.compile([self.program.name(limit)], False, self.stages[:-1])
        except InputError:
            return None

    @cached_property
    def gradients(self) -> list[Callable[..., Any]]:
        """On floats and on complex numbers: α, ∂F/∂n as `composition_kernels.py` has it, ∂α/∂xi."""
        program, alpha = self.program, self.quantities["alpha"]
        with self.explaining():
            by_rho, *by_x = program.gradient(alpha, [RHO, *self.x])
            by_n = (
                alpha + RHO * by_rho - 2 * program.name(sympy.Add(*map(operator.mul, self.x, by_x)))
            )
            outputs = [alpha, program.name(by_n), *by_x]
            return [program.compile(outputs, False, self.stages, each) for each in (False, True)]


def naming(apply: Callable[..., Any], is_reflected: bool = False) -> Callable[..., Any]:
    def method(self: "Named", *others: Any) -> Any:
        operands = [self.expression]
        for other in map(unwrapped, others):
            if not isinstance(other, sympy.Expr | int | float | np.number):
                return NotImplemented  # an array, which comes back with each entry
            operands.insert(not is_reflected, to_sympy(other))
        result, program = apply(*operands), self.program
        if not all(each.is_Number or each in program.inputs for each in operands):
            if not result.free_symbols <= program.inputs.keys():  # an unknown of `fixed_point`
                return result
            result = without_abs(result)
        return Named(program.name(result), program)

    return method


class Named(SymbolicParameter):
    """A symbol of a program, or a number. Arithmetic on it adds a statement to that program."""

    _op_priority = 100  # above that of SymPy's expressions, so that they leave the operation to it

    def __init__(self, atom: sympy.Expr, program: Program) -> None:
        self.expression, self.program = atom, program

    __add__, __radd__ = naming(operator.add), naming(operator.add, True)
    __sub__, __rsub__ = naming(operator.sub), naming(operator.sub, True)
    __mul__, __rmul__ = naming(operator.mul), naming(operator.mul, True)
    __truediv__, __rtruediv__ = naming(operator.truediv), naming(operator.truediv, True)
    __pow__, __rpow__ = naming(operator.pow), naming(operator.pow, True)
    __neg__, __pos__ = naming(operator.neg), naming(operator.pos)
    __abs__ = naming(lambda atom: without_abs(abs(atom)))


@lru_cache(maxsize=64)
def traced_mixture(model: Model, size: int, pattern: Pattern, fluids: Fluids) -> TracedMixture:
    return TracedMixture(model, size, pattern, fluids)
