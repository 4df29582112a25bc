"""The ideal gas from which a fluid departs: its heat capacity, and its zero of H and S."""

import math
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from eosheet.engine.numerics.elementary import Value, horner, log
from eosheet.engine.scale import Scale
from eosheet.errors import InputError, NoSolution, of_component, warn

HEAT_CAPACITY = ("CpA", "CpB", "CpC", "CpD", "CpE")
CONTINUATION = "Cp beyond its range"  # among a fluid's constants, where no user can type it
MONATOMIC_CP = 2.5  # Cp/k, which a fluid in reduced units has unless it gives another


@dataclass(frozen=True)
class IdealGas:
    """Cp is a polynomial in T with these `coefficients`. At T0 and P0, H is H0 and S is S0."""

    coefficients: tuple[float, ...] = ()
    R: float = math.nan
    kilograms: float = math.nan  # in a mole
    T0: float = 1.0
    P0: float = 1.0
    H0: float = 0.0
    S0: float = 0.0
    stated_range: tuple[float, float] = (0.0, math.inf)

    @property
    def has_Cp(self) -> bool:
        return bool(self.coefficients)

    @property
    def ranges(self) -> tuple[tuple[float, float], tuple[float, float]]:
        """Where `check` says nothing, and where it does no more than warn."""
        return self.stated_range, (0.0, math.inf)

    def check(self, T: float) -> None:
        """For the T of an answer. Cp, H and S do not check, so a search may pass through any T."""
        low, high = self.stated_range
        if not low <= T <= high:
            warn(f"T = {T:.6g} K is outside the range of the ideal-gas Cp, {low:g} to {high:g} K")

    def counted_from(self, T0: float, P0: float, H0: float, S0: float) -> "IdealGas":
        return replace(self, T0=T0, P0=P0, H0=H0, S0=S0)

    @cached_property
    def series(self) -> tuple[list[float], list[float], list[float]]:
        """Of Cp, of ∫ Cp dT over T, and of ∫ Cp/T dT without its logarithm, over T."""
        if not self.coefficients:
            raise InputError(
                "H, U, S, G, A, Cp, Cv, sound and JT need the ideal-gas heat capacity: "
                "name a fluid from the table, or add CpA, CpB, CpC and CpD to the constants"
            )
        terms = list(enumerate(self.coefficients))[::-1]
        return (
            [c for _, c in terms],
            [c / (n + 1) for n, c in terms],
            [c / n for n, c in terms if n],
        )

    @cached_property
    def at_T0(self) -> tuple[float, ...]:
        """What H and S are counted from."""
        return tuple(self.T0 * horner(each, self.T0) for each in self.series[1:])

    def Cp(self, T: Value) -> Value:
        return horner(self.series[0], T)

    def H(self, T: Value) -> Value:
        return self.H0 + (T * horner(self.series[1], T) - self.at_T0[0])

    def S(self, T: Value, P: Value) -> Value:
        rise = T * horner(self.series[2], T) - self.at_T0[1]
        return self.S0 + rise + self.coefficients[0] * log(T / self.T0) - self.R * log(P / self.P0)


class Continuation(NamedTuple):
    """Points (T, Cp) that lead away from each end of the polynomial with these coefficients.

    They follow published curves over `sourced_range`, and are estimates beyond it.
    """

    coefficients: tuple[float, ...]
    below: tuple[tuple[float, float], ...]
    above: tuple[tuple[float, float], ...]
    sourced_range: tuple[float, float]


class CpPiece(NamedTuple):
    """A quartic Cp, with the constants of integration of H and S. Each may be an array."""

    a: Value
    b: Value = 0.0
    c: Value = 0.0
    d: Value = 0.0
    e: Value = 0.0
    H0: Value = 0.0
    S0: Value = 0.0

    def Cp(self, T: Value) -> Value:
        return self.a + T * (self.b + T * (self.c + T * (self.d + T * self.e)))

    def H(self, T: Value) -> Value:
        a, b, c, d, e, H0, _ = self
        return H0 + T * (a + T * (b / 2 + T * (c / 3 + T * (d / 4 + T * e / 5))))

    def S(self, T: Value) -> Value:
        a, b, c, d, e, _, S0 = self
        return S0 + a * log(T) + T * (b + T * (c / 2 + T * (d / 3 + T * e / 4)))

    def joined_to(self, other: "CpPiece", T: float) -> "CpPiece":
        return self._replace(H0=other.H(T) - self.H(T), S0=other.S(T) - self.S(T))


@dataclass(frozen=True, kw_only=True)
class ContinuedIdealGas(IdealGas):
    """The polynomial in its stated range, straight lines beyond it, and at last a constant."""

    continuation: Continuation

    @property
    def ranges(self) -> tuple[tuple[float, float], tuple[float, float]]:
        _, below, above, sourced_range = self.continuation
        return sourced_range, (below[-1][0], above[-1][0])

    def check(self, T: float) -> None:
        _, below, above, (low, high) = self.continuation
        if low <= T <= high:
            return
        doubt = f"T = {T:.6g} K is outside the range of the ideal-gas Cp, {low:g} to {high:g} K"
        if not below[-1][0] <= T <= above[-1][0]:
            raise NoSolution(
                f"{doubt}, and of its estimate, {below[-1][0]:g} to {above[-1][0]:g} K"
            )
        warn(f"{doubt}, so Cp is an estimate")

    @cached_property
    def knots_and_pieces(self) -> tuple[list[float], list[CpPiece]]:
        """Piece n ends at knot n."""
        middle, (_, below, above, _) = CpPiece(*self.coefficients), self.continuation

        def outward(start: float, points: tuple[tuple[float, float], ...]) -> list[CpPiece]:
            pieces, level = [middle], (math.inf, points[-1][1])
            for (T1, Cp1), (T2, Cp2) in pairwise([(start, middle.Cp(start)), *points, level]):
                slope = (Cp2 - Cp1) / (T2 - T1)
                pieces.append(CpPiece(Cp1 - slope * T1, slope).joined_to(pieces[-1], T1))
            return pieces[1:]

        low, high = self.stated_range
        knots = sorted([low, high, *(T for T, _ in below + above)])
        return knots, [*reversed(outward(low, below)), middle, *outward(high, above)]

    def piece(self, T: Value) -> CpPiece:
        knots, pieces = self.knots_and_pieces
        if not isinstance(T, np.ndarray):
            return pieces[bisect_left(knots, T.real)]
        low, high = self.stated_range
        if not ((T.real <= low) | (T.real > high)).any():
            return CpPiece(*self.coefficients)
        return CpPiece(*self.table.take(np.searchsorted(knots, T.real), axis=1))

    @cached_property
    def table(self) -> np.ndarray:
        return np.array(self.knots_and_pieces[1]).T

    @cached_property
    def at_T0(self) -> tuple[float, float]:
        piece = self.piece(self.T0)
        return piece.H(self.T0), piece.S(self.T0)

    def Cp(self, T: Value) -> Value:
        return self.piece(T).Cp(T)

    def H(self, T: Value) -> Value:
        return self.H0 + (self.piece(T).H(T) - self.at_T0[0])

    def S(self, T: Value, P: Value) -> Value:
        return self.S0 + (self.piece(T).S(T) - self.at_T0[1]) - self.R * log(P / self.P0)


@dataclass(frozen=True, kw_only=True)
class IdealMixture(IdealGas):
    """Ideal gases with their mole fractions. `numbers` name them in messages, counting from 1."""

    gases: Sequence[IdealGas]
    x: Sequence[float]
    numbers: Sequence[int]

    @property
    def has_Cp(self) -> bool:
        return all(gas.has_Cp for gas in self.gases)

    def check(self, T: float) -> None:
        for number, gas in zip(self.numbers, self.gases, strict=True):
            low, high = gas.ranges[0]
            if not low <= T <= high:
                with of_component(number):
                    gas.check(T)

    def counted_from(self, T0: float, P0: float, H0: float, S0: float) -> IdealGas:
        """Each gas is shifted alike, so that the phases of a blend share its reference."""
        H, S = H0 - self.H(T0), S0 - self.S(T0, P0)
        return replace(self, gases=[replace(x, H0=x.H0 + H, S0=x.S0 + S) for x in self.gases])

    def mean(self, name: str, *state: Value) -> Value:
        total = 0.0
        for number, x, gas in zip(self.numbers, self.x, self.gases, strict=True):
            try:
                total += x * getattr(gas, name)(*state)
            except InputError:
                with of_component(number):
                    raise
        return total

    def Cp(self, T: Value) -> Value:
        return self.mean("Cp", T)

    def H(self, T: Value) -> Value:
        return self.mean("H", T)

    def S(self, T: Value, P: Value) -> Value:
        return self.mean("S", T, P) + self.R * entropy_of_mixing(self.x)


def entropy_of_mixing(x: Sequence[float]) -> float:
    """Of ideal gases, over R."""
    return -sum(each * math.log(each) for each in x if each)


def ideal_gas_of(constants: Mapping[str, Any], scale: Scale) -> IdealGas:
    """From a fluid's constants, with H = S = 0 at the default reference state."""
    Cp = tuple(constants.get(name, 0.0) for name in HEAT_CAPACITY)
    if "CpA" not in constants:
        Cp = (MONATOMIC_CP,) if scale.is_reduced and not any(Cp) else ()
    if scale.is_reduced:
        return IdealGas(Cp, scale.R, kilograms=1.0)
    stated_range = constants.get("CpTmin", 0.0), constants.get("CpTmax", math.inf)
    kilograms = constants.get("MW", math.nan) / 1000
    plain = IdealGas(Cp, scale.R, kilograms, T0=298.15, P0=0.1, stated_range=stated_range)
    continuation = constants.get(CONTINUATION)
    # A plugin or a fit may have replaced the table's coefficients, and those are used as given.
    if continuation and continuation.coefficients == Cp:
        return ContinuedIdealGas(**vars(plain), continuation=continuation)
    return plain
