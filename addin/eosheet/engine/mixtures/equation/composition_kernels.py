"""What `kernels.py` gives for a mixing rule, for a model that gives α(T, ρ, x) itself.

Such a mixture is a fluid whose parameters are its mole fractions. Those are double sums too, as
xk = Σ Σ xi xj δik, so the solvers treat both kinds alike. For n moles with the sums S,

    F = n α(T, nρ, S/n²)        ∂F/∂Sk = (∂α/∂xk)/n        ∂F/∂n = α + ρ ∂α/∂ρ − 2 Σ xk ∂α/∂xk
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from itertools import compress
from operator import mul
from typing import Any

import numpy as np

from eosheet.engine.derivatives import Kernel, Term, TracedElsewhere, compiling, derivatives_of
from eosheet.engine.mixtures.equation.rule import taking
from eosheet.engine.mixtures.equation.wild_loops import DELTAS, Scan
from eosheet.engine.model import FluidEquation, Model, Range
from eosheet.engine.numerics.elementary import Value, where
from eosheet.engine.pairs import PairValues
from eosheet.engine.pure.surface.isotherm import PRESSURE

STEP = 1e-40  # h: its square is far below rounding


class CompositionKernels(ABC):
    """`columns` has a row for each parameter, with an entry for each component. n is always 1."""

    warming_fluid = None  # the mole fractions do not change with T, so `fluid` itself serves

    def __init__(
        self, model: Model, columns: np.ndarray, fluids: tuple[FluidEquation, ...]
    ) -> None:
        self.model, self.columns, size = model, columns, columns.shape[1]
        self.names = [f"x{number}" for number in range(1, size + 1)]
        self.fluid: Model = TracedElsewhere(
            model.name,
            alphar=taking(["T", "rho", *self.names], partial(self.alphar)),
            max_density=taking(["T", *self.names], partial(self.max_density)),
            valid=[*map(self.for_each_component, model.valid), *self.mean_ranges(fluids)],
            condenses=model.condenses,
            compile=self.compile,
        )
        halves = np.array([np.full(size, 0.5), *np.eye(size)])
        self.deltas = halves[:, None, :] + halves[:, :, None]

    @abstractmethod
    def alphar(self, T: float, rho: float, *x: float) -> float: ...

    @abstractmethod
    def max_density(self, T: float, *x: float) -> float: ...

    @abstractmethod
    def compile(self, terms: tuple[Term, ...], on_arrays: bool) -> Kernel: ...

    @abstractmethod
    def gradient(self, T: float, *x: float) -> Callable[[float], Sequence[float]]: ...

    @abstractmethod
    def hessian(self, T: float, n: float, *x: float) -> Callable[[float], Sequence[float]]: ...

    @abstractmethod
    def scan(self, T: float, *x: float) -> Scan | None:
        """Only of a mixture that may have wild loops."""

    def doubled(self, order: int) -> Callable[[float], np.ndarray]:
        matrices = np.zeros_like(self.deltas) if order else self.deltas
        return lambda T: matrices

    def for_each_component(self, stated: Range) -> Range:
        """The range holds for a mixture if it holds with the parameters of each component in it."""
        own = [
            dict(zip(self.model.parameter_names, each, strict=True))
            for each in self.columns.T.tolist()
        ]

        def of(T: Value, P: Value, rho: Value, *x: float) -> Value:
            first = None  # the first value that is outside the range, or else the last
            for parameters in compress(own, x):
                known = {"T": T, "P": P, "rho": rho, **parameters}
                values = [known[name] for name in stated.needs]
                value = stated.of(*values) if stated.of else values[0]
                is_inside = first is None or (stated.low <= first) & (first <= stated.high)
                first = where(is_inside, value, first)
            return first

        return replace(stated, of=taking(["T", "P", "rho", *self.names], of))

    def mean_ranges(self, fluids: Sequence[FluidEquation]) -> Iterator[Range]:
        """A fluid's own range cannot hold for a mixture: LNG has butane below its triple point."""
        for name, side, word in [("T", "low", "min"), ("T", "high", "max"), ("P", "high", "max")]:
            bounds = [
                getattr(stated, side)
                for fluid in fluids
                for stated in fluid.valid
                if stated.name == name and not stated.of
            ]
            if fluids and len(bounds) == len(fluids) and all(map(math.isfinite, bounds)):
                ratio = taking([name, *self.names], partial(over_mean, bounds))
                low, high = (1, math.inf) if side == "low" else (-math.inf, 1)
                yield Range(f"{name}/(Σ xi {name}{word},i)", low, high, of=ratio)


def over_mean(bounds: Sequence[float], value: float, *x: float) -> float:
    return value / (sum(map(mul, x, bounds)) or math.ulp(1))


class TracedKernels(CompositionKernels):
    """Those of a `MixtureEquation`.

    The second derivatives are complex steps of the first: f′(s) = Im f(s + ih)/h. No difference is
    taken, so that is exact to rounding (Squire and Trapp, SIAM Review 40 (1998) 110), and it spares
    compiling a formula for every pair of components.
    """

    def __init__(
        self,
        model: Model,
        columns: np.ndarray,
        pairs: PairValues,
        fluids: tuple[FluidEquation, ...],
    ) -> None:
        from eosheet.engine.derivatives.composition import places_of, traced_mixture

        size, self.matrices = columns.shape[1], list(pairs.matrices.values())
        self.own = [fluids] if fluids else list(columns)
        volumes = [1 / each.rho_r for each in fluids if each.rho_r]
        self.volumes = volumes if len(volumes) == size else []  # those of reference equations
        self.constants = columns[columns != 0].tolist()
        for pair, matrix in zip(model.pairs, self.matrices, strict=True):
            self.constants += [matrix.item(place) for place in places_of(pair, size)]
        pattern = tuple(map(tuple, (columns != 0).tolist()))
        with compiling:
            self.traced = traced_mixture(model, size, pattern, fluids)
            self.on_floats, self.on_complex = map(self.bound, self.traced.gradients)
            self.limit = self.traced.limit and self.bound(self.traced.limit)
        super().__init__(model, columns, fluids)

    def alphar(self, T: float, rho: float, *x: float) -> float:
        return self.traced.equation.alphar(T, rho, np.array(x), *self.matrices, *self.own)

    def max_density(self, T: float, *x: float) -> float:
        if self.limit:
            return self.limit(T)(*x)[0]
        return float(self.traced.equation.limit(T, np.array(x), self.matrices, self.own))

    def scan(self, T: float, *x: float) -> Scan | None:
        if not self.volumes:
            return None
        rho = DELTAS / sum(map(mul, x, self.volumes))
        rho, kernel = rho[rho < self.max_density(T, *x)], derivatives_of(self.fluid).kernel
        return Scan(kernel(PRESSURE)(T, *x), rho, *kernel(PRESSURE, True)(T, *x)(rho))

    def bound(self, kernel: Kernel) -> Any:
        """A kernel of T, which keeps what it worked out for the last few temperatures."""
        return lru_cache(maxsize=8, typed=True)(kernel(*self.constants))

    def compile(self, terms: tuple[Term, ...], on_arrays: bool) -> Kernel:
        at = self.bound(self.traced.kernel(terms, on_arrays))
        return lambda T, *x: (at.__wrapped__ if isinstance(T, np.ndarray) else at)(T)(*x)

    def gradient(self, T: float, *x: float) -> Callable[[float], Sequence[float]]:
        return self.on_floats(T)(*x)

    def hessian(self, T: float, n: float, *x: float) -> Callable[[float], Sequence[float]]:
        return partial(self.with_second_derivatives, T, x)

    def with_second_derivatives(self, T: float, x: Sequence[float], rho: float) -> list[float]:
        """∂²F/∂T² is left as NaN, since no solver uses it."""
        at, warmer = self.on_complex(T), self.on_complex(complex(T, STEP))(*x)(rho)
        F, *first = [each.real for each in warmer]
        F_by_T, *by_T = [each.imag / STEP for each in warmer]
        more = complex(1, STEP)  # n
        _, F_by_n, *_ = at(*[each / (more * more) for each in x])(rho * more)
        by_x = [
            [each.imag / STEP for each in at(*x[:k], complex(x[k], STEP), *x[k + 1 :])(rho)[1:]]
            for k in range(len(x))
        ]
        by_n = [F_by_n.imag / STEP, *(row[0] for row in by_x)]
        terms = [F, F_by_T, *first, math.nan, *by_T]
        for with_T, row in zip(by_T, [by_n, *by_x], strict=True):
            terms += [with_T, *row]
        return terms
