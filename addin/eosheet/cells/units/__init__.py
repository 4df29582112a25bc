"""Units as engineers type them, converted through Pint."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import combinations
from typing import Any, NamedTuple

from eosheet.cells.reading import quote
from eosheet.cells.units.parsing import parse, split_unit, without_gauge
from eosheet.cells.units.vocabulary import MASSES, MOLES
from eosheet.errors import InputError

__all__ = ["Conversion", "Fraction", "conversion", "fraction", "split_unit"]

ATMOSPHERE = 0.101325  # MPa, by definition. A gauge pressure counts from it.
# Such as mol%, wt. %, % by mass, w/w and mole fraction, once spaces and marks are gone.
FRACTION_IN_WORDS = re.compile(
    r"(%|percent)?(by)?((?P<mass>wt|weight|mass|w/w)|mol|moles?|molar)(%|percent|frac|fraction)?"
)


@dataclass(frozen=True)
class Conversion:
    """native = scale·value + offset, for floats and NumPy arrays."""

    scale: float = 1.0
    offset: float = 0.0

    def to_native(self, value: Any) -> Any:
        return value * self.scale + self.offset

    def from_native(self, value: Any) -> Any:
        return (value - self.offset) / self.scale


def conversion(unit: str, native: str, molar_mass: float | None = None) -> Conversion:
    """How to pass between `unit`, a user's text, and `native`, a Pint expression of our own.

    Only a bare "K" is an absolute temperature, and only a bare "MPa" may be a gauge pressure.
    A derivative's is "(…)/(…)". `molar_mass`, in g/mol, joins mass and molar bases.
    """
    if unit.strip() in ("", native):
        return Conversion()
    if native == "MPa" and (absolute := without_gauge(unit)):
        return Conversion(conversion(absolute, native).scale, ATMOSPHERE)
    scale, offset, mass_power = _factors(unit, native)
    if not mass_power:
        return Conversion(scale, offset)
    if molar_mass is None:
        raise InputError(f"to convert between {unit!r} and {_shown(native)}, give the fluid's MW")
    if not 1e-6 < molar_mass < 1e12:
        raise InputError(f"MW is {molar_mass} g/mol; it must be between 1e-6 and 1e12")
    return Conversion(scale * molar_mass**mass_power)


@lru_cache(maxsize=1024)
def _factors(unit: str, native: str) -> tuple[float, float, int]:
    """The scale, the offset, and the power of the molar mass that multiplies the scale."""
    powers = parse(unit)
    pint = _registry()
    mismatch = InputError(f"the unit {unit!r} does not measure the same thing as {_shown(native)}")
    given = math.prod((_quantity(*each) for each in powers), start=pint.Quantity(1.0))
    wanted = pint.Quantity(1.0) * pint.parse_expression(native.replace("()", "1") or "1")

    ratio = given / wanted
    is_molar = "mol" in native and native != "g/mol"  # else any pure number would pass for an MW
    mass_power = int(ratio.dimensionality.get("[substance]", 0)) if is_molar else 0
    ratio *= pint.Quantity(1.0, "g/mol") ** mass_power
    if not ratio.dimensionless:
        raise mismatch
    if not native and any(name != "percent" for name, _ in powers):
        raise InputError(f"this is a pure number, so the unit {unit!r} would mean nothing")
    # Only in a derivative may a unit stand both above and below the line.
    if ")/(" not in native and _has_a_ratio(powers):
        raise InputError(f"part of the unit {unit!r} cancels, and would mean nothing: leave it out")
    offset = 0.0
    if native == "K":
        if len(powers) != 1:
            raise mismatch
        offset = pint.Quantity(0.0, powers[0][0]).m_as("K")
    return float(ratio.m_as("")), float(offset), mass_power


def _has_a_ratio(powers: list[tuple[str, int]]) -> bool:
    """Such as kg/kg, g/kg or L/m3."""
    pairs = combinations((_quantity(*each) for each in powers), 2)
    return any((one * other).dimensionless for one, other in pairs)


class Fraction(NamedTuple):
    """fraction = scale·value."""

    by_mass: bool
    scale: float = 1.0


@lru_cache(maxsize=256)
def fraction(unit: str) -> Fraction:
    """What the unit of a share or a composition says. Unless it says otherwise, it is by moles."""
    bare = re.sub(r"[\s._()-]", "", unit).casefold()
    scale = 0.01 if "%" in bare or "percent" in bare else 1.0
    if bare in ("", "1", "%", "percent", "fraction", "dimensionless"):
        return Fraction(False, scale)
    # A bare "mol" is an amount.
    if (words := FRACTION_IN_WORDS.fullmatch(bare)) and bare not in ("mol", "mole", "moles"):
        return Fraction(bool(words["mass"]), scale)
    with suppress(InputError):
        powers = parse(unit)
        names = {name for name, _ in powers}
        is_ratio = sorted(power for _, power in powers) == [-1, 1]
        if is_ratio and (names <= MASSES.keys() or names <= MOLES.keys()):
            ratio = _quantity(*powers[0]) * _quantity(*powers[1])
            return Fraction(names <= MASSES.keys(), float(ratio.m_as("")))
    raise InputError(
        f"a fraction cannot be in {quote(unit)}: it is by moles, in mol/mol, mol% or %, "
        "or by mass, in kg/kg or wt%"
    )


def _quantity(name: str, power: int) -> Any:
    """Within a product, a degree is a difference."""
    return _registry().Quantity(1.0, f"delta_{name}" if name in ("degC", "degF") else name) ** power


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry()
    registry.define("pound_mole = pound / gram * mole")
    return registry


def _shown(native: str) -> str:
    return native.replace("**", "") or "a pure number"
