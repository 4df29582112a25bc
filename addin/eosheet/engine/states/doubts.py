"""Why a number that stands may yet mislead. Each test takes floats or arrays."""

from collections.abc import Callable, Iterable, Iterator
from functools import reduce
from operator import or_
from typing import NamedTuple

from eosheet.engine.numerics.elementary import Value
from eosheet.engine.states.phase import SinglePhase, impossible_Cv
from eosheet.errors import warn

SUSPECT_TR = 0.25  # nearly every fluid has frozen above this T/Tc
SUSPECT_P = 1000.0  # MPa: far beyond any process, and yet a usual number of pascals


class Doubt(NamedTuple):
    """Where it holds, and its message for one such state."""

    holds: Value
    message: Callable[[], str]


def warn_of(doubts: Iterable[Doubt]) -> None:
    """All in one warning, since a cell shows no more."""
    if messages := [doubt.message() for doubt in doubts if doubt.holds]:
        warn(". Also, ".join(dict.fromkeys(messages)))


def any_holds(doubts: Iterable[Doubt]) -> Value:
    return reduce(or_, (doubt.holds for doubt in doubts), False)


def frozen(is_liquid: Value, name: str, T: Value, T_triple: float) -> Doubt:
    return Doubt(
        is_liquid & (T < T_triple),
        lambda: (
            f"T = {T:.6g} K is below the triple point of {name}, {T_triple:g} K, "
            "so this liquid would freeze, and the equation knows no solid"
        ),
    )


def of_units(typed: str, T: Value, P: Value, is_too_cold: Value) -> Iterator[Doubt]:
    """`typed` has the names of those that the user gave, and gave with no unit."""
    if "T" in typed:
        yield Doubt(is_too_cold, lambda: f"T is in kelvin: if you mean {T:.6g} °C, add 273.15")
    if "P" in typed:
        yield Doubt(P > SUSPECT_P, lambda: f"P is in MPa: if you mean {P:.6g} Pa, divide by 1e6")


def of_Cv(phase: SinglePhase) -> Doubt:
    Cv = phase.unchecked_Cv
    return Doubt(Cv <= 0, lambda: impossible_Cv(Cv))
