"""Finding a fluid by name, synonym, refrigerant number, formula or CAS number."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from eosheet.cells.spelling import MAX_SUGGESTIONS, near_misses
from eosheet.errors import InputError
from eosheet.fluids.fluid import CAS_NUMBER, Fluid, LaterFluid, LaterName, is_cas_number
from eosheet.fluids.formula import hill_formula, only_counts_atoms
from eosheet.fluids.table import absent_isomers

MAX_LENGTH = 200
# Unicode's dashes, underscores, spaces, control characters and invisible marks.
IGNORED_CATEGORIES = {"Pd", "Pc", "Zs", "Zl", "Zp", "Cc", "Cf"}
REFRIGERANT_PREFIX = re.compile(r"^(refrigerant|freon|h?cfc|hfc|hc?fo|pfc)r?(?=c?[0-9])")
CAS_PREFIX = re.compile(r"^(cas(rn|no\.?)?[:#]?)?0*(?=[0-9]{5,10}$)")
MIXTURE = re.compile(r"naturalgas|lng|lpg|gasoline|r[45][0-9][0-9][a-z]?")


def fold(text: str) -> str:
    """The form in which names are compared: "HFC-134a" and " r 134A" both give "r134a"."""
    kept = "".join(
        character
        for character in unicodedata.normalize("NFKC", text).casefold()
        if unicodedata.category(character) not in IGNORED_CATEGORIES and character not in ",−"
    )
    return CAS_PREFIX.sub("", REFRIGERANT_PREFIX.sub("r", kept.replace("sulph", "sulf")))


class FluidIndex:
    """Fluids by all that they are called. Of two that claim a name, the first keeps it."""

    def __init__(self, fluids: Iterable[Fluid]) -> None:
        self.fluids = tuple(fluids)
        self._named: dict[str, Fluid] = {}
        self._isomers: dict[str, list[Fluid]] = {}
        for fluid in sorted(self.fluids, key=_gives_way):
            for key in map(fold, _labels(fluid)):
                if not (_gives_way(fluid) and key in self._isomers):
                    self._named.setdefault(key, fluid)
            for formula in {fold(fluid.formula), fold(hill_formula(fluid.formula))} - {""}:
                self._isomers.setdefault(formula, []).append(fluid)
        self._last_resort = {
            fold(name): fluid
            for fluid in self.fluids
            for name in fluid.synonyms
            if isinstance(name, LaterName)
        }
        # A sheet asks for the same few names in every cell.
        self._remembered = lru_cache(maxsize=1024)(self._search)

    def find(self, text: str) -> Fluid:
        """The one fluid that `text` names. A near miss is suggested, never taken."""
        if not isinstance(text, str):
            raise InputError(f"a fluid's name must be text, not {text!r}")
        if len(text) > MAX_LENGTH:
            raise InputError(f"the fluid's name {text[:20]!r}… is over {MAX_LENGTH} characters")
        return self._remembered(text)

    def __contains__(self, name: str) -> bool:
        return any(fold(name) in keys for keys in (self._named, self._isomers, self._last_resort))

    def conflict(self, fluid: Fluid) -> str:
        """Why `fluid` cannot be added, or "" if it can. Isomers may share a formula."""
        for label in _labels(fluid):
            key = fold(label)
            if key in self._named and not _gives_way(self._named[key]):
                return f"{label!r} already names {self._named[key].name}"
            if key in self._isomers and not _gives_way(self._isomers[key][0]):
                return f"{label!r} is the formula of {self._isomers[key][0].name}"
        return ""

    def _search(self, text: str) -> Fluid:
        key = fold(text)
        if not key:
            raise InputError("the fluid's name is blank")
        if key in self._named:
            return self._named[key]
        typed = "".join(unicodedata.normalize("NFKC", text).split())
        hill = hill_formula(typed)
        # Atoms may come in any order, but then case matters: oH2 is not water.
        isomers = self._isomers.get(fold(hill) if only_counts_atoms(typed) else key)
        isomers = isomers or self._isomers.get(key)
        if not isomers and key in self._last_resort:
            return self._last_resort[key]
        if not isomers:
            raise InputError(f"unknown fluid {text.strip()!r}{self._advice(typed, key, hill)}")
        # CO is not Co, should a plugin add cobalt.
        isomers = [fluid for fluid in isomers if hill_formula(fluid.formula) == hill] or isomers
        if len(earlier := [fluid for fluid in isomers if not _gives_way(fluid)]) == 1:
            isomers = earlier
        absent = absent_isomers().get(hill_formula(isomers[0].formula), ())
        if len(isomers) == 1 and not absent:
            return isomers[0]
        names = "; ".join(fluid.name for fluid in isomers)
        if len(isomers) == 1:
            names += f" and, outside the table, {'; '.join(absent)}"
        raise InputError(f"the formula {typed} fits several isomers: {names}. Give a name")

    def _advice(self, typed: str, key: str, hill: str) -> str:
        if MIXTURE.fullmatch(key):
            return ": it is a mixture. Use the MIX functions, or give its pseudo-critical constants"
        if CAS_NUMBER.fullmatch(typed) and not is_cas_number(typed):
            return ": that CAS number has a wrong digit"
        names = [fluid.name for fluid in self._isomers.get(fold(hill), [])] or self._near(key)
        if names:
            return f"; did you mean {' or '.join(names)}?"
        return "; FLUIDS() lists the known ones"

    def _near(self, key: str) -> list[str]:
        if key.isdigit() and len(key) > 4:  # Neighboring CAS numbers are unrelated.
            return []
        known = {formula: isomers[0] for formula, isomers in self._isomers.items()} | self._named
        # "xylene" and "propanol" lack a prefix, and "C02" has a zero for its O.
        near = sorted((k for k in known if len(key) > 3 and k.endswith(key)), key=len)[:3]
        near += [k for k in [key.replace("0", "o")] if k in known]
        near += near_misses(key, self._named)  # a formula with a slip is another substance
        names: dict[str, str] = {}
        for match in near:
            fluid = known[match]
            label = next((s for s in _labels(fluid) if fold(s) == match), fluid.formula)
            shown = fluid.name if label == fluid.name else f"{label} ({fluid.name})"
            names.setdefault(fluid.name, shown)
        return list(names.values())[:MAX_SUGGESTIONS]


def _gives_way(fluid: Fluid) -> bool:
    return isinstance(fluid, LaterFluid)


def _labels(fluid: Fluid) -> list[str]:
    labels = (fluid.name, fluid.cas, *fluid.synonyms)
    return [label for label in labels if label and not isinstance(label, LaterName)]
