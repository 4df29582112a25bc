"""From a unit as typed to powers of Pint's units.

Pint never sees a workbook's text: its parser would evaluate 9**9**9, and read C as a coulomb and
J/mol K as J·K/mol.
"""

import re
import unicodedata

from eosheet.cells.units.vocabulary import pint_names
from eosheet.errors import InputError

MAX_LENGTH = 80
MAX_POWER = 6

PRESSURE = r"(?<![a-z])(psi|m?bar|[kmg]?pa|atm)"
MARK = r"[ _,-]*(?P<bracket>\()?(g|gauge|gage)(?(bracket)\))(?![a-z])"
GAUGE = re.compile(rf"(?P<pressure>{PRESSURE}|torr|hpa|(mm|cm|in)[ .-]*hg){MARK}", re.I)
REWRITES = [
    (re.compile(pattern, re.I), replacement)
    for pattern, replacement in [
        (PRESSURE + r" ?(\((a|abs|absolute)\)|(a|abs|absolute)(?![a-z]))", r"\1"),
        (r"deg(rees?)?[ ._]*(?=[cfrk])", "deg"),
        ("Å", "angstrom"),
        (r"(?<=[a-z)]) (?:(-) ?([1-6])|([2-6]))(?![\d.])", r"\1\2\3"),  # as pasted from a PDF
        (r"\bu\.?s\.?[ _-]*(?=gal)", ""),
        (r"\b(mm|cm|in)[ .-]*hg", r"\1Hg"),
        # A pound-mole is one unit, but kg mol-1 is kg/mol.
        (r"\b(lbm?|kg|g)(-(?=mol)|[ *.](?=mol(?!e? ?[-^*(]+1)))", r"\1"),
    ]
]
TOKEN = re.compile(
    r"""[ ]*(?:
        (?P<word>[A-Za-z_]+|%)
        | (?:\^|\*\*)[ ]*(?P<bracket>\()?(?P<raised>[-+]?[1-9])(?(bracket)\))
        | (?<=[A-Za-z)])(?P<attached>-?[1-9])
        | (?P<sign>(?<![^(])1[ ]*/|[()/*.-])
    )""",
    re.X,
)
DEGREE = re.compile("[°º˚∘] ?")
PLAIN_SIGNS = str.maketrans("·⋅∙•×−‐‑‒–—⁄∕[]{}", "*****------//()()")


def split_unit(label: str) -> tuple[str, str]:
    """Split "T [degC]", "T (°C)", "T/K" or "T, K" into a name and a unit, which may be ""."""
    label = " ".join(DEGREE.sub("deg", label).split())
    if heading := re.fullmatch(r"(\w+) ?[,/] ?(.+)", label):
        return heading[1], heading[2]
    if label.endswith(("]", ")")):
        depth = 0
        for start in reversed(range(len(label))):
            depth += (label[start] in "])") - (label[start] in "[(")
            if depth == 0:
                name = label[:start].strip()
                ends_a_derivative = label[start] == "(" and name.split("/")[-1].strip() == "d"
                if name and not ends_a_derivative:
                    return name, label[start + 1 : -1].strip()
                break
    return label, ""


def in_plain_signs(unit: str) -> str:
    if len(unit) > MAX_LENGTH:
        raise InputError(f"the unit {unit[:20]!r}… is longer than {MAX_LENGTH} characters")
    text = unicodedata.normalize("NFKC", DEGREE.sub("deg", unit))
    return " ".join(DEGREE.sub("deg", text).translate(PLAIN_SIGNS).split())


def without_gauge(unit: str) -> str | None:
    """Of a gauge pressure such as "psig", the unit in which it counts."""
    match = GAUGE.fullmatch(in_plain_signs(unit))
    return match["pressure"] if match else None


def parse(unit: str) -> list[tuple[str, int]]:
    """Pint's units with their powers, of which none has been cancelled against another.

    All that follows a slash divides: J/mol K is J/(mol K).
    """
    text = in_plain_signs(unit)
    if text in ("-", "1", "dimensionless"):
        return []
    if GAUGE.search(text):
        raise InputError(
            f"{unit!r} has a gauge pressure, which is only for a pressure by itself: "
            "use an absolute unit such as psi or bar"
        )
    for pattern, replacement in REWRITES:
        text = pattern.sub(replacement, text)

    try:
        powers = _product(_tokens(text))
    except ValueError:
        raise InputError(
            f"cannot read the unit {unit!r}; write it like kg/m3 or J/(mol K)"
        ) from None
    if any(abs(power) > MAX_POWER for _, power in powers):
        raise InputError(f"the unit {unit!r} has a power above {MAX_POWER}")
    return powers


def _tokens(text: str) -> list[str | int]:
    """Pint's names, powers and signs, as a stack, over a bracket that closes them all."""
    tokens: list[str | int] = []
    position = depth = 0
    while position < len(text):
        match = TOKEN.match(text, position)
        if not match or (depth := depth + match[0].count("(") - match[0].count(")")) < 0:
            raise ValueError(text)
        position = match.end()
        if match["word"]:
            tokens += pint_names(match["word"])
        elif match["sign"]:
            tokens.append(match["sign"][-1].replace(".", "*").replace("-", "*"))
        else:
            tokens.append(int(match["raised"] or match["attached"]))
    if depth:
        raise ValueError(text)
    return [")", *reversed(tokens)]


def _product(tokens: list[str | int]) -> list[tuple[str, int]]:
    """Consume factors up to a closing bracket."""
    powers: list[tuple[str, int]] = []
    sign = 1
    while True:
        token = tokens.pop()
        if token == "/":
            sign, token = -1, tokens.pop()
        elif token == "*" and powers:
            token = tokens.pop()
        elif token == ")" and powers:
            return powers
        if isinstance(token, int) or token in "*/)":
            raise ValueError(token)
        factor = _product(tokens) if token == "(" else [(token, 1)]
        power = int(tokens.pop()) if isinstance(tokens[-1], int) else 1
        powers += [(name, sign * power * inner) for name, inner in factor]
