"""Where a formula stands, and the ways in which a function may read its arguments there."""

import random
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from eosheet.errors import CellError, warn
from eosheet.recalc import limits
from eosheet.recalc.addresses import Area, Position
from eosheet.recalc.book import Book, Cell, Sheet
from eosheet.recalc.formulas.datatypes import (
    Array,
    Data,
    Lambda,
    OverLimit,
    SheetRange,
    SheetRanges,
    Value,
    array,
    characters,
    first,
    warn_unverified,
)
from eosheet.recalc.formulas.library import Library
from eosheet.recalc.formulas.syntax import (
    Call,
    Node,
)
from eosheet.recalc.formulas.values import Values

OPEN_ENDED = "an array that counts the unused cells of a whole row or column"


@dataclass
class Shared:
    """What all the formulas of one calculation have in common."""

    book: Book
    values: Values
    library: Library
    random: random.Random


@dataclass
class Trace:
    """What happened on the way to one formula's value."""

    unknown: list[CellError] = field(default_factory=list)
    foreign: list[str] = field(default_factory=list)  # why only its author's Excel can work it out
    heights: dict[str, int] = field(default_factory=dict)  # of eosheet's results, by function
    failure: CellError | None = None  # the first error that one of those functions began
    handed_on: CellError | None = None  # the first that one of them was given
    expansions: int = 0
    held: int = 0  # elements of the arrays that are in use
    open_ended: set[int] = field(default_factory=set)  # heights at which whole columns were cut
    open_sided: set[int] = field(default_factory=set)  # widths at which whole rows were


@dataclass
class Context(ABC):
    shared: Shared
    sheet: Sheet | None = None
    here: Area = field(default=Area.at(1, 1))
    shift: Position = (0, 0)
    in_array: bool = True  # outside array formulas, one cell of a range stands for it
    aggregate: str = ""  # the enclosing function that seems to want the whole range
    variables: Mapping[str, Value] = field(default_factory=dict)
    trace: Trace = field(default_factory=Trace)

    @abstractmethod
    def value(self, node: Node) -> Value:
        """References are not yet followed."""

    @abstractmethod
    def built_in(self, name: str, nodes: Sequence[Node]) -> Data:
        """Call one of Excel's functions, once for each element of its single-value arguments."""

    def data(self, value: Value) -> Data:
        """The contents of a reference. Anything else is as it was."""
        if isinstance(value, SheetRange):
            sheet, area = value
            if area[:2] == area[2:]:
                return self.shared.values.cell(sheet, area.top, area.left)
            rows = self.shared.values.rows(value)
            self.cut_short(area, len(rows), len(rows[0]))
            self.hold(len(rows) * len(rows[0]))
            return rows
        if isinstance(value, SheetRanges):
            return CellError("#VALUE!", "several ranges are used where one is needed")
        if isinstance(value, Lambda):
            return CellError("#CALC!", "a LAMBDA is never called")
        return value

    def operand(self, node: Node) -> Data:
        """An argument in a place that is meant for one value."""
        return self.narrowed(self.value(node))

    def narrowed(self, value: Value) -> Data:
        if not self.in_array and isinstance(value, SheetRange) and value.area.size > 1:
            if self.aggregate:
                warn(
                    f"{self.aggregate} sees one cell of {value.area}, "
                    "because this is not an array formula"
                )
            value = intersection(self, value)
        return self.data(value)

    def cell(self, node: Node) -> Cell:
        data = self.operand(node)
        if isinstance(data, list) and len(data) * len(data[0]) > 1:
            warn_unverified("an array in place of a size, a mode or another option")
        return first(data)

    def whole(self, node: Node) -> Value:
        """An argument in a place that is meant for an array."""
        return (self if self.in_array else replace(self, in_array=True)).value(node)

    def rows(self, node: Node) -> Array:
        return array(self.data(self.whole(node)))

    def aggregated(self, function: str, node: Node) -> Value:
        """An argument of SUM or the like, which does not make an array formula of it."""
        is_simple = self.in_array or not isinstance(node, Call)
        return (self if is_simple else replace(self, aggregate=function)).value(node)

    def cut_short(self, area: Area, height: int, width: int) -> None:
        """Notes that an array stands for an area of which it may leave out the blank end."""
        if height < area.height:
            self.trace.open_ended.add(height)
        if width < area.width:
            self.trace.open_sided.add(width)

    def left_out(self, rows: Array) -> list[Cell]:
        """The elements that stand for all those blank cells, if the array was made from them."""
        below = rows[-1] if len(rows) in self.trace.open_ended else []
        beside = [row[-1] for row in rows] if len(rows[0]) in self.trace.open_sided else []
        return below + beside

    def hold(self, elements: int) -> None:
        self.trace.held += elements
        if self.trace.held > limits.HELD:
            raise OverLimit(f"the formula's arrays are over the limit of {limits.HELD:,} cells")

    def release(self, held: int, kept: Value) -> None:
        """Of all that was made since `trace.held` was `held`, only `kept` is still in use."""
        if isinstance(kept, Lambda):  # which keeps its variables
            return
        self.trace.held = held
        if isinstance(kept, list | str):
            rows = array(kept)
            self.hold(len(rows) * len(rows[0]) + characters(rows) // limits.CHARACTERS_PER_ELEMENT)

    def expanding(self) -> None:
        """Names and LAMBDAs that each use the next twice would otherwise run for years."""
        self.trace.expansions += 1
        if self.trace.expansions > limits.EXPANSIONS:
            raise RecursionError


def intersection(context: Context, source: SheetRange) -> SheetRange | CellError:
    """The cell of a range that is in line with the formula's own."""
    area = source.area
    row = area.top if area.height == 1 else context.here.top
    column = area.left if area.width == 1 else context.here.left
    if area.holds(row, column):
        return SheetRange(source.sheet, Area.at(row, column))
    return CellError(
        "#VALUE!",
        f"one value is needed, and no cell of {area} is in line with this one; "
        "an array formula would use them all",
    )
