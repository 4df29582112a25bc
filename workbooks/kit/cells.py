"""References to cells, and pieces of formulas."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from xlsxwriter.utility import quote_sheetname, xl_range_abs

from eosheet.functions.catalogue import catalogue

SILENCE = "\N{NO-BREAK SPACE}"  # LibreOffice takes an empty text for a result that was not stored
BLANK = f'"{SILENCE}"'  # as it stands in a formula
ALERT = "\N{WARNING SIGN} "  # a message that begins so is a warning, and turns red

Content = str | float | None  # "=…" is a formula, and "{=…}" an array formula


@dataclass(frozen=True)
class Ref:
    """A block of cells, counted from 0. In an f-string it is its absolute address."""

    sheet: str
    row: int
    column: int
    height: int = 1
    width: int = 1

    @property
    def corners(self) -> tuple[int, int, int, int]:
        return self.row, self.column, self.row + self.height - 1, self.column + self.width - 1

    def __str__(self) -> str:
        return f"{quote_sheetname(self.sheet)}!{xl_range_abs(*self.corners)}"

    def __getitem__(self, rows: int | slice) -> "Ref":
        """One row, or several in a run."""
        chosen = range(self.height)[rows]
        chosen = range(chosen, chosen + 1) if isinstance(chosen, int) else chosen
        return replace(self, row=self.row + chosen.start, height=len(chosen))

    def cell(self, column: int) -> "Ref":
        """One cell of the first row."""
        return replace(self, column=self.column + column, height=1, width=1)

    def through(self, last: "Ref") -> "Ref":
        """The block from here to `last`."""
        *_, bottom, right = last.corners
        height, width = bottom - self.row + 1, right - self.column + 1
        return Ref(self.sheet, self.row, self.column, height, width)


def is_formula(content: Content) -> bool:
    return isinstance(content, str) and content.startswith(("=", "{="))


def calls_add_in(formula: str) -> bool:
    code = re.sub(r'"[^"]*"', "", formula)
    return any(name in catalogue() for name in re.findall(r"(\w+)\(", code))


def quoted(text: str) -> str:
    """Text as it stands in a formula, where Excel allows 255 characters between quotes."""
    pieces = [text[start : start + 250] for start in range(0, len(text) or 1, 250)]
    return "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces)


def first_of(sentences: Mapping[str, str], otherwise: str = SILENCE) -> str:
    """A formula for the sentence of the first test that holds. A sentence may be a formula."""
    tests = "".join(f"IF({test},{_expression(text)}," for test, text in sentences.items())
    return f"={tests}{_expression(otherwise)}{')' * len(sentences)}"


def alert(sentence: str) -> str:
    """The sentence, or the formula for it, as a warning."""
    return f"={quoted(ALERT)}&{sentence[1:]}" if is_formula(sentence) else ALERT + sentence


def _expression(sentence: str) -> str:
    return sentence[1:] if is_formula(sentence) else quoted(sentence)


def shown_if(test: str, call: str) -> str:
    """A formula that is blank unless `test` holds."""
    return f"=IF({test},{call.removeprefix('=')},{BLANK})"


def is_on(switch: str) -> str:
    """The test of a `Panel.switch`."""
    return f'{switch}="on"'


def why(call: str) -> str:
    """`EOS_WHY("PR_Z",T,…)` for `=PR_Z(T,…)`."""
    match = re.fullmatch(r"=?(\w+)\((.*)\)", call)
    if not match:
        raise ValueError(f"{call} is not one call of a function")
    return f'EOS_WHY("{match[1]}"{"," if match[2] else ""}{match[2]})'
