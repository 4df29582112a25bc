"""What a workbook holds, as far as calculation cares."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from eosheet.errors import CellError
from eosheet.recalc.addresses import Area, Position, address

Cell = float | str | bool | CellError | None


@dataclass(eq=False, slots=True)
class Formula:
    sheet: "Sheet"
    area: Area  # the cells that it filled when the file was saved
    text: str
    kind: Literal["plain", "array", "dynamic"] = "plain"
    shift: Position = (0, 0)  # from the cell where a shared formula's text is stored

    @property
    def position(self) -> Position:
        return self.area.top, self.area.left

    @property
    def address(self) -> str:
        return self.sheet.address(*self.position)

    def stored(self) -> list[list[Cell]]:
        """Its result, as saved."""
        top, left, bottom, right = self.area
        columns = range(left, right + 1)
        return [[self.sheet.cached.get((i, j)) for j in columns] for i in range(top, bottom + 1)]


@dataclass(eq=False)
class Sheet:
    name: str
    part: str = ""
    constants: dict[Position, Cell] = field(default_factory=dict)
    formulas: dict[Position, Formula] = field(default_factory=dict)
    cached: dict[Position, Cell] = field(default_factory=dict)  # formulas' results, as saved
    replaced: dict[Position, Cell] = field(default_factory=dict)  # as saved, before being set
    merged: list[Area] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    filtered: bool = False

    def address(self, row: int, column: int) -> str:
        return address(self.name, Area.at(row, column))


@dataclass
class Table:
    sheet: Sheet
    area: Area
    columns: list[str]
    header_rows: int
    total_rows: int


class Iteration(NamedTuple):
    """A circle is worked out `passes` times, or until no value in it moves by `change`."""

    passes: int
    change: float


@dataclass
class Book:
    """The keys are case-folded, as names in formulas ignore case."""

    sheets: dict[str, Sheet] = field(default_factory=dict)
    names: dict[tuple[Sheet | None, str], str] = field(default_factory=dict)  # by scope and name
    spellings: dict[str, str] = field(default_factory=dict)  # of the names, as they were typed
    tables: dict[str, Table] = field(default_factory=dict)
    links: list[str] = field(default_factory=list)  # the file that `[n]` stands for, from n = 1
    linked_sheets: dict[str, Sheet] = field(default_factory=dict)  # copies saved with the links
    date1904: bool = False
    has_macros: bool = False
    iteration: Iteration | None = None
    is_uncalculated: bool = False  # saved by a library, which puts 0 for each result
    warnings: list[str] = field(default_factory=list)

    def define(self, scope: Sheet | None, name: str, formula: str) -> None:
        self.names[scope, name.casefold()], self.spellings[name.casefold()] = formula, name
