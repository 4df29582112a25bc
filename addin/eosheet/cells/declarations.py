"""How a worksheet function is declared. Every host is generated from these declarations."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Any, Literal

from eosheet.engine.parameters import REQUIRED, Number

__all__ = ["Argument", "Block", "Choice", "Function", "Number", "Text", "Unread"]


@dataclass(frozen=True)
class _Argument:
    name: str
    help: str = ""
    _: KW_ONLY
    default: Any = REQUIRED

    @property
    def optional(self) -> bool:
        return self.default is not REQUIRED


@dataclass(frozen=True, kw_only=True)
class Text(_Argument):
    """Any text, trimmed. A range broadcasts. With `across`, a row of texts heads the columns."""

    across: bool = False


@dataclass(frozen=True, kw_only=True)
class Choice(_Argument):
    """One of the keys of `options`, in any letter case. The function receives its value."""

    options: Mapping[str, Any]


@dataclass(frozen=True, kw_only=True)
class NumberOrName(Number):
    """A model's first parameter. A fluid's name here stands for the next `replaces` as well."""

    replaces: int = 0


@dataclass(frozen=True, kw_only=True)
class Skippable(Number):
    """Required unless a name replaces it. Hosts take it for optional, but a 0 here stays 0."""

    default: Any = None


class Block(_Argument):
    """A whole range, as a tuple of rows of float, str, or None for a blank."""


class Rows(Block):
    """A row or a column is taken whole. A table is a column of such rows, and so broadcasts."""


class Unread(_Argument):
    """Whatever the caller gave, error values included."""


Argument = Number | Text | Choice | Block | Unread


@dataclass(frozen=True, eq=False)
class Function:
    """A worksheet function.

    `compute` gets one checked value for each argument. It returns a number or text, a tuple
    of them (a row) or a list of rows (a table), or raises an `EosError`. An `EosError` placed
    in a row spoils that cell alone.

    `on_arrays` is an optional shortcut for ranges. It gets the same values, with a 1-D array
    for each `Number` given as a range, and returns an array: of numbers, of rows of numbers, or of
    texts. Wherever that holds NaN or "", or everywhere if it returns None, `compute` has the last
    word.

    A `common` function is one of the few that a course needs, which hosts list first.
    """

    name: str
    compute: Callable[..., Any]
    summary: str
    arguments: Sequence[Argument] = ()
    _: KW_ONLY
    returns: Literal["value", "row", "table"] = "value"
    columns: int = 1  # of a row, so that a range of states keeps its width even if all fail
    category: str = "General"
    common: bool = False
    example: str = ""
    on_arrays: Callable[..., Any] | None = None
    credit: str = ""  # the package, its version and the citation, which the catalogue fills in

    @cached_property
    def name_position(self) -> int | None:
        """Which argument takes a fluid's name in place of a number, if one does."""
        places = (at for at, each in enumerate(self.arguments) if isinstance(each, NumberOrName))
        return next(places, None)

    @property
    def signature(self) -> str:
        names = (f"[{each.name}]" if each.optional else each.name for each in self.arguments)
        return f"{self.name}({', '.join(names)})"

    @property
    def help(self) -> str:
        """The summary, a line for each argument, the example and the credit."""
        width = max((len(each.name) for each in self.arguments), default=0)
        arguments = "\n".join(f"{each.name:{width}}  {each.help}" for each in self.arguments)
        example = self.example and f"Example: {self.example}"
        return "\n\n".join(part for part in (self.summary, arguments, example, self.credit) if part)
