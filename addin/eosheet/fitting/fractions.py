"""The heading of a composition: `x1,exp`, `y_methane`, `x [mol%]`, `Liquid mole fraction`, `x1″`.

The words that every such heading may have are struck out. What is left names the component.
"""

import re
from typing import NamedTuple


def _words(choices: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z])(?:{choices})(?![a-z])")


BY_MASS = _words(r"mass|weight|wt|(k?g|w) ?/ ?\1")
_PERCENT = re.compile(r"%|percent|pct")
_IN_WORDS = re.compile(r"(?:mol[a-z]*|mass|weight|wt)[\s_.-]*(?:fr|%|percent|pct)|composition")
_FILLERS = _words(
    r"(?:k?mol(?:es?|ar)?)? ?(?:fr(?:ac(?:tions?)?)?)?|composition|component|of|in|the|phase"
    r"|experimental|exptl|expt|exp|measured|meas|obs|dimensionless"
)
_LIQUID, _VAPOR = _words("liquid|liq|l"), _words("vapou?r|vap|gas|v|g")
_ONE_OF_TWO_LIQUIDS = re.compile(
    r"'+|[αβ]|[a-z\d]+[ -]rich|(?<![a-z])(?:(?:phase|liquid|liq|l)[ _]?[12]|ii?|alpha|beta"
    r"|org|organic|aq|aqueous|upper|lower|top|bottom)(?![a-z]|[-,]\d?-?[a-z]{4})"
)
_SYMBOL = re.compile(r"(?<![a-z])(?:[xy]|w(?![a-z]))_?(\d(?!\d|[-,]\d?-?[a-z]{4}))?")
_LONE_SYMBOL = re.compile(r"(?<![a-z])[xyw]_?(\d)?(?![a-z])")
_PUNCTUATION = " _,.:;-/*·^()[]{}"


class Fraction(NamedTuple):
    component: str  # its number or its name, or "" if the heading does not say
    is_vapor: bool
    liquid: str  # the mark that tells one liquid from another
    is_by_mass: bool
    is_percent: bool


def read_fraction(text: str) -> Fraction | None:
    """`text` is in lower case."""
    text = re.sub(r"[·⋅*. ](k?mol|k?g) ?\^?[-−] ?1", r"/\1", text)  # mol·mol⁻¹
    is_in_words, is_by_mass, is_percent = (
        bool(each.search(text)) for each in (_IN_WORDS, BY_MASS, _PERCENT)
    )
    text = re.sub(r"/ ?1$|\[1\]", "", _PERCENT.sub(" ", BY_MASS.sub(" ", text)))
    symbol = _LONE_SYMBOL.search(text) if is_in_words else None
    if not is_in_words:
        symbol = _SYMBOL.match(text, len(text) - len(_without_qualifiers(text)))
        if not symbol or text.strip(_PUNCTUATION) == "w":  # which is also the speed of sound
            return None
    letter, number = (symbol[0][0], symbol[1] or "") if symbol else ("", "")
    text = f"{text[: symbol.start()]} {text[symbol.end() :]}" if symbol else text
    marks = _ONE_OF_TWO_LIQUIDS.findall(text)
    text = _ONE_OF_TWO_LIQUIDS.sub(" ", text)
    is_vapor = letter == "y" or bool(_VAPOR.search(text))
    if _LONE_SYMBOL.search(text) or (is_vapor and _LIQUID.search(text)):  # as in y1 − x1
        return None
    name = _FILLERS.sub("", _LIQUID.sub("", _VAPOR.sub("", text))).strip(_PUNCTUATION)
    if number == "1" and name.isdigit():  # x1(2), the first component in the second liquid
        marks, name = [name], ""
    elif number == "2" and name:  # x2(i), as MIX_PROP calls the second liquid
        marks.append(number)
    return Fraction(
        name or number, is_vapor, "".join(marks), is_by_mass or letter == "w", is_percent
    )


def _without_qualifiers(text: str) -> str:
    """From its first word that is neither a phase nor a filler, as in "Liquid x1"."""
    for word in re.finditer(r"[^\s_,.]+", text):
        if not any(each.fullmatch(word[0]) for each in (_FILLERS, _LIQUID, _VAPOR)):
            return text[word.start() :]
    return ""
