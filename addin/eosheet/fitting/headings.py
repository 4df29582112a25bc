"""One column's heading, as tables print it: `rho [kg/m3]`, `Density (l, mol/l)`, `vf`, `T_K`."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from eosheet.cells.units import conversion, fraction, split_unit
from eosheet.errors import InputError
from eosheet.fitting.fractions import BY_MASS, Fraction, read_fraction
from eosheet.substances.property_names import NAMES, NATIVE_UNITS, Property, parse_property

MAX_LENGTH = 120

# Without spaces or capitals. Where a spelling has two meanings, the unit decides.
_SPELLINGS = {
    "T": "temperature temp θ tb boilingpoint",
    "P": "pressure press pres totalpressure ptotal ptot",
    "rho": "density dens d",
    "V": "volume vol vm",
    "Z": "compressibilityfactor compfactor compressibility zfactor",
    "Q": "quality",
    "H": "enthalpy",
    "U": "internalenergy intenergy energy",
    "S": "entropy",
    "G": "gibbs gibbsenergy",
    "A": "helmholtz helmholtzenergy",
    "Cp": "isobaricheatcapacity",
    "Cv": "isochoricheatcapacity",
    "sound": "soundspd soundspeed speedofsound soundvelocity w c u",
    "JT": "joulethomson joulethom joulethomsoncoefficient μjt",
    "fug": "fugacity",
    "phi": "fugacitycoefficient fugcoef φ",
    "kappaT": "isothermalcompressibility κt",
    "alphaP": "volumeexpansivity αp",
}
_UNMEASURED = ("VF", "MW", "ks", "GE", "HE", "SE", "VE")  # in a table, vf is the liquid's volume
_NEED_A_UNIT = ("w", "c", "d")
_NOUNS: dict[str, list[str]] = {
    name.casefold(): [name] for name in NAMES if name not in _UNMEASURED
}
for _name, _spellings in _SPELLINGS.items():
    for _spelling in _spellings.split():
        _NOUNS.setdefault(_spelling, []).append(_name)

_PHASES = dict.fromkeys(["liquid", "liq"], 0.0) | dict.fromkeys(
    ["vapor", "vapour", "vap", "gas"], 1.0
)
_MARKS = {"''": 1.0, "'": 0.0, "l": 0.0, "f": 0.0, "v": 1.0, "g": 1.0}  # of a saturated phase
_SATURATED = ("saturated", "saturation", "sat", "boiling", "bubblepoint", "bubble", "bub")
_FILLERS = (
    "phase molar specific spec mass absolute abs experimental exptl expt exp measured meas obs"
)
_NOUN = "|".join(sorted(_NOUNS, key=len, reverse=True))
_ADJECTIVE = "|".join([*_PHASES, *_SATURATED, *_FILLERS.split()])
_NAME = re.compile(
    rf"(?P<before>(?:{_ADJECTIVE}){{0,4}})(?P<noun>{_NOUN})(?P<between>(?:{_ADJECTIVE}){{0,4}})"
    rf"(?P<symbol>{_NOUN})??(?P<mark>{'|'.join(_MARKS)}|s|σ)?(?P<after>(?:{_ADJECTIVE}){{0,3}})"
)
_VAPORIZATION = "(?:vapou?ri[sz]ation|evaporation|evap)"
_HEAT_IN_WORDS = (
    rf"latentheat(?:of{_VAPORIZATION})?|(?:heat|enthalpy)(?:of)?{_VAPORIZATION}"
    rf"|{_VAPORIZATION}(?:heat|enthalpy)"
)
_HEAT_SYMBOL = (
    r"(?:δ|delta|d)(?:(?:e?vap|v|lg|gl)hm?|hm?(?:vap|v))|(?:δ|delta|d|evap)?h(?:e?vap|fg|lv|lg)"
)
_HEAT_OF_VAPORIZATION = re.compile(
    rf"(?:{_ADJECTIVE}){{0,2}}(?:(?:{_HEAT_IN_WORDS})(?:{_HEAT_SYMBOL}|δh|hv|hfg|l|λ)?|{_HEAT_SYMBOL})"
    rf"(?:{_ADJECTIVE}){{0,2}}"
)
_ONLY_ADJECTIVES = re.compile(rf"(?:{_ADJECTIVE}){{1,4}}")

# Tried only on what is no property with a suitable unit, so u (mol/L) is an uncertainty.
_SYMBOL = r"(?:t|p|rho|v|z|c[pv]|w|psat)(?:_?[a-z']{0,3})"
_REMARK = re.compile(
    r"(?<![a-z])(?:refs?|references?|sources?|authors?|year|yr|date|time|doi|citation|notes?|remarks?"
    r"|comments?|method|code|id|no|nr|index|point|row|run|series|set|sample|weight|wt|lit"
    r"|unc|uncert\w*|err|errors?|std|stdev|sd|tolerance|dev|deviations?|diff|aad|rd|residual"
    r"|calc|calculated|eos|model|fit)(?![a-z])"
    rf"|calc\b|[±#]|\+/?-|^(?:%|u ?[(\[/])|^[\d ·*x×^]*(?:δ|delta|sigma|σ)"
    rf"|^[\d ·*x×^]*(?:u_?[cr]?|s)(?: ?\({_SYMBOL}\)|_{_SYMBOL}(?![a-z]))|^[du](?:t|p|rho)\b"
)
_NOT_MODELLED = re.compile(
    r"visc|cond|surf|tension|prandtl|dielectric|diffusiv|vapori[sz]ation|latent|evap"
    r"|(?<![a-z])(?:[vuhs]_?fg|[ηλμ])(?![a-z])"
)


class Heading(NamedTuple):
    """`Q` is 0 for a liquid's property and 1 for a vapor's. "Liquid density" may be compressed."""

    property: Property
    Q: float | None = None
    is_saturated: bool = False
    name: str = ""  # the heading without its unit
    fraction: Fraction | None = None  # if it is a composition


def is_remark(label: str) -> bool:
    """Whether it heads references, uncertainties, or someone's calculated values."""
    return bool(_REMARK.search(_folded(label)))


def is_not_modelled(label: str) -> bool:
    return bool(_NOT_MODELLED.search(_folded(label)))


def among_others(labels: Sequence[str]) -> list[Heading | None]:
    """Beside a liquid's enthalpy, a bare Hvap is the vapor's, and not their difference."""
    found = list(map(read_heading, labels))
    has_liquid = any(each and each.property.names == ("H",) and each.Q == 0 for each in found)
    for at, each in enumerate(found):
        if has_liquid and each and _squeezed(each.name) == "hvap":
            found[at] = Heading(Property(("H",), each.property.unit), 1.0, False, each.name)
    return found


def is_part_of_a_name(text: str) -> bool:
    return bool(_ONLY_ADJECTIVES.fullmatch(_squeezed(text)))


@lru_cache(maxsize=1024)
def read_heading(label: str) -> Heading | None:
    """A unit that does not suit the property is kept, to be refused if the column is used."""
    if len(label) > MAX_LENGTH:
        return None
    for name, unit in _splits(label):
        for heading in _meanings(name, unit):
            if _suits(heading.property):
                return heading
    if re.search(r"[^\d.]10 ?[\^*]|[×x·*] ?10", label):
        return None
    words = _folded(re.sub(r"(?<=[a-z])(?=[A-Z][a-z]{2})", " ", label))  # MoleFraction
    if not is_remark(BY_MASS.sub("mass", words)) and (share := read_fraction(words)):
        symbol = "y" if share.is_vapor else "x"
        return Heading(Property((symbol,), ""), name=label, fraction=share)
    if is_remark(label) and not _HEAT_OF_VAPORIZATION.fullmatch(_squeezed(label)):
        return None
    with suppress(InputError):
        if len((derivative := parse_property(label)).names) > 1:
            return Heading(derivative, name=split_unit(label)[0])
    return next(_meanings(label, ""), None) or next(_meanings(*split_unit(label)), None)


def _folded(text: str) -> str:
    text = unicodedata.normalize("NFKC", text[:MAX_LENGTH]).casefold()
    return re.sub("[′’]", "'", text).replace('"', "''").replace("ρ", "rho").replace("∆", "δ")


def _squeezed(text: str) -> str:
    return re.sub(r"[-\s_*.,()\[\]^]", "", _folded(text))


def _splits(label: str) -> Iterator[tuple[str, str]]:
    """Each way to part a name from a unit, the longest unit first."""
    for gap in re.finditer(r"[\s_,/(\[]|(?=[°º℃])", label):
        name, unit = label[: gap.start()], label[gap.start() :].lstrip(" _,/").removeprefix("in ")
        if unit[:1] in "([" and (inner := split_unit(f"x {unit}"))[0] == "x":
            unit = inner[1]
        elif sum(map(unit.count, ")]")) > sum(map(unit.count, "([")):
            unit = unit[:-1]
        if gap[0] == "_" and unit != "r":  # T_r is reduced, and not in degrees Rankine
            yield name, re.sub("_per_|_", "/", unit, count=1).replace("_", " ")
            yield name, unit.replace("_", " ")
        elif gap[0] != "_" and unit:
            yield name, unit
            if " " in unit:  # "kg m3" and "k Pa", from a name that was parted into words
                yield name, unit.replace(" ", "/", 1)
                yield name, unit.replace(" ", "")


def _meanings(name: str, unit: str) -> Iterator[Heading]:
    if _HEAT_OF_VAPORIZATION.fullmatch(_squeezed(name)):
        yield Heading(Property(("Hvap",), unit), 0.0, True, name)
        return
    match = _NAME.fullmatch(_squeezed(name))
    if not match or (match["noun"] in _NEED_A_UNIT and not unit):
        return
    words = re.findall(_ADJECTIVE, " ".join(match.group("before", "between", "after")))
    phases, mark = {_PHASES[word] for word in words if word in _PHASES}, match["mark"]
    is_saturated = bool(mark) or any(word in _SATURATED for word in words)
    phases |= {_MARKS[mark]} if mark in _MARKS else set()
    for known in _NOUNS[match["noun"]]:
        if len(phases) > 1 or known not in _NOUNS.get(match["symbol"], [known]):
            continue
        if known not in ("T", "P"):
            if mark not in ("s", "σ"):
                yield Heading(
                    Property((known,), unit), min(phases, default=None), is_saturated, name
                )
        elif mark in (None, "s", "σ") or (known, mark) == (
            "P",
            "v",
        ):  # Pg is gauge, and Tf freezing
            on_curve = is_saturated or (known == "P" and bool(phases) and "gas" not in words)
            yield Heading(Property((known,), unit), 0.0 if on_curve else None, on_curve, name)


def _suits(known: Property) -> bool:
    with suppress(InputError):
        if known.names == ("Q",):
            fraction(known.unit)
        else:
            conversion(known.unit, NATIVE_UNITS[known.names[0]], molar_mass=1.0)
        return bool(known.unit)
    return False
