"""Named formulas: as they are written here, and as Excel stores them."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from pathlib import Path
from string import Template
from typing import Any, TypeVar

from eosheet.errors import EosError

Item = TypeVar("Item")

PREFIX = "eosheet."  # of every name but the worksheet functions themselves
NO_ANSWER = "#NUM!"

# Excel's limits. It calls a file that exceeds one damaged.
EXCELS_LIMIT = 8192  # characters in a formula, as stored
MAX_FORMULA = 8000  # which leaves room to rename a local name that the workbook has too
MAX_TEXT = 255  # characters in a comment, or between quotes
MAX_PAIRS = 126  # in a LET or a SWITCH

# Functions that came after Excel 2007, which a file marks with `_xlfn.`.
NEWER = {
    *("DROP", "HSTACK", "ISOMITTED", "LAMBDA", "LET", "MAKEARRAY", "MAP", "NUMBERVALUE"),
    *("REDUCE", "SEQUENCE", "SWITCH", "VSTACK", "XMATCH"),
}
TOKEN = re.compile(
    r'"(?:[^"]|"")*"|#[A-Z]+!|\d[\d.]*(?:E[+-]?\d+)?|\s+'
    r"|\[(?P<optional>\w+)\]|(?P<name>[\w.]+)(?P<call>\()?"
)
LIKE_A_CELL = re.compile(r"[A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*|TRUE|FALSE", re.IGNORECASE)
ENTRY = re.compile(r"((?:^# .*\n)+)(\S+) = (.*\n(?: .*\n)*)", re.MULTILINE)


class NotCovered(EosError):
    """What is asked for cannot be written as formulas."""


class Definition:
    """A defined name. Excel's Name Manager shows the comment."""

    def __init__(self, name: str, comment: str, formula: str) -> None:
        self.name, self.formula = name, formula
        self.comment = " ".join(comment.split())[:MAX_TEXT]

    @cached_property
    def stored(self) -> str:
        return TOKEN.sub(stored_token, self.formula)

    @property
    def fits(self) -> bool:
        return len(self.stored) <= MAX_FORMULA

    @cached_property
    def needs(self) -> list[str]:
        names = (token["name"] or "" for token in TOKEN.finditer(self.formula))
        return [name for name in names if name.startswith(PREFIX)]


def stored_token(token: re.Match[str]) -> str:
    """White space goes, since MS-XLSX's grammar allows none before a parameter's name."""
    name = token["name"]
    if token[0].isspace():
        return ""
    if token["optional"]:
        return f"_xlop.{token['optional']}"
    if not name or name.startswith(PREFIX) or name in ("TRUE", "FALSE"):
        return token[0]
    if token["call"] and name.isupper():
        return f"_xlfn.{token[0]}" if name in NEWER else token[0]
    return f"_xlpm.{token[0]}"


def written(file: str, **values: Any) -> list[Definition]:
    """The definitions in a file of `formulas/`, with each `$placeholder` filled in."""
    text = (Path(__file__).with_name("formulas") / f"{file}.txt").read_text("utf-8")
    filled = {key: each if isinstance(each, str) else literal(each) for key, each in values.items()}
    return [
        Definition(
            Template(name).substitute(filled),
            re.sub(r"(?m)^# ", "", comment),
            Template(formula).substitute(filled).rstrip(),
        )
        for comment, name, formula in ENTRY.findall(text)
    ]


def in_halves(
    name: str,
    what: str,
    items: Sequence[Item],
    whole: Callable[[Sequence[Item]], str],
    joined: Callable[[str, str, Sequence[Item]], str],
) -> list[Definition]:
    """The formula `whole` of the items. If that is too long, each half of them gets a name, and
    `joined` is the formula of those two names and the first half.
    """
    definition = Definition(name, what, whole(items))
    if definition.fits or len(items) == 1:
        return [definition]
    first, second = items[: len(items) // 2], items[len(items) // 2 :]
    return [
        Definition(name, what, joined(f"{name}_a", f"{name}_b", first)),
        *in_halves(f"{name}_a", what, first, whole, joined),
        *in_halves(f"{name}_b", what, second, whole, joined),
    ]


def literal(value: float | str) -> str:
    if isinstance(value, str):
        if len(value) > MAX_TEXT or min(value, default=" ") < " ":
            raise NotCovered(f"a formula cannot hold the text {value[:40]!r}")
        return '"' + value.replace('"', '""') + '"'
    if not math.isfinite(value):
        return NO_ANSWER
    return repr(float(value) + 0.0).removesuffix(".0").upper()


def array(rows: Iterable[Iterable[float | str]]) -> str:
    return "{" + ";".join(",".join(map(literal, row)) for row in rows) + "}"


def call(function: str, *arguments: str) -> str:
    return f"{function}({', '.join(arguments)})"


def local_names(names: Sequence[str], taken: Iterable[str] = ()) -> list[str]:
    """The same names, with a _ after any that Excel would take for a cell or for another one."""
    used, found = {name.casefold() for name in taken}, []
    for name in names:
        while LIKE_A_CELL.fullmatch(name) or name.casefold() in used:
            name += "_"
        used.add(name.casefold())
        found.append(name)
    return found
