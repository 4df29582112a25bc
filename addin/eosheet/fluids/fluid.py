"""A pure fluid: what it is called, and its constants."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from numbers import Real

from eosheet.errors import InputError

POSITIVE = ("Tc", "Pc", "Vc", "MW", "CpTmax")
KNOWN = (*POSITIVE, "w", "CpA", "CpB", "CpC", "CpD", "CpE", "CpTmin")
CAS_NUMBER = re.compile(r"[1-9][0-9]{1,6}-[0-9]{2}-[0-9]")


@dataclass(frozen=True)
class Fluid:
    """A fluid that can be named in a cell.

    `constants` may hold Tc (K), Pc (MPa), w, Vc (cm³/mol), MW (g/mol), and the ideal-gas heat
    capacity CpA + CpB·T + … + CpE·T⁴ (J/(mol K)), valid from CpTmin to CpTmax. Warnings draw on
    Ttriple (K) and a blend's glide (K, at 1 atm). Any may be absent, and a plugin may add others.
    """

    name: str
    constants: Mapping[str, float] = field(hash=False)
    formula: str = ""
    cas: str = ""
    synonyms: tuple[str, ...] = ()
    source: str = ""

    def __post_init__(self) -> None:
        if not _is_name(self.name):
            raise InputError(f"a fluid's name must be text with a letter or digit: {self.name!r}")
        fault = self._label_fault() or self._constant_fault()
        if fault:
            raise InputError(f"fluid {self.name!r}: {fault}")
        object.__setattr__(self, "synonyms", tuple(self.synonyms))
        object.__setattr__(self, "constants", {k: float(v) for k, v in self.constants.items()})

    def _label_fault(self) -> str:
        for label in ("formula", "cas", "source"):
            if not isinstance(getattr(self, label), str):
                return f"{label} must be text, not {getattr(self, label)!r}"
        if not isinstance(self.synonyms, tuple | list) or not all(map(_is_name, self.synonyms)):
            return f"synonyms must be a tuple of names, not {self.synonyms!r}"
        if self.cas and not is_cas_number(self.cas):
            return f"{self.cas!r} is not a CAS number with a correct check digit"
        return ""

    def _constant_fault(self) -> str:
        if not isinstance(self.constants, Mapping):
            return f"constants must map names to numbers, not {self.constants!r}"
        usual_spelling = {name.lower(): name for name in KNOWN}
        for name, value in self.constants.items():
            if not (isinstance(name, str) and name.isidentifier()):
                return f"{name!r} cannot be the name of a constant"
            if usual_spelling.get(name.lower(), name) != name:
                return f"spell {name} as {usual_spelling[name.lower()]}"
            if isinstance(value, bool) or not isinstance(value, Real) or not math.isfinite(value):
                return f"{name} must be a finite number, not {value!r}"
            if name in POSITIVE and value <= 0:
                return f"{name} must be above 0, not {value}"
        if not 0 <= self.constants.get("CpTmin", 0) < self.constants.get("CpTmax", math.inf):
            return "CpTmin must be at least 0 and below CpTmax"
        return ""


class LaterFluid(Fluid):
    """One that joined the table after the first release.

    Saved workbooks and plugins may already use its name or its formula for another fluid,
    so it gives way to any other.
    """


class LaterName(str):
    """A synonym that joined the table after the first release, and so gives way likewise."""


def is_cas_number(text: str) -> bool:
    """The last digit is the sum of the others, weighted 1, 2, 3… from the right, modulo 10."""
    if not CAS_NUMBER.fullmatch(text):
        return False
    check, *digits = map(int, reversed(text.replace("-", "")))
    return check == sum(weight * digit for weight, digit in enumerate(digits, 1)) % 10


def _is_name(text: object) -> bool:
    return isinstance(text, str) and any(character.isalnum() for character in text)
