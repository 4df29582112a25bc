"""From a workbook's XML to a `Book`."""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime, time, timedelta

from eosheet.errors import CellError, InputError
from eosheet.recalc import limits
from eosheet.recalc.addresses import Area, Position, address, cell_name, position
from eosheet.recalc.book import Book, Cell, Formula, Iteration, Sheet, Table
from eosheet.recalc.links import external_links
from eosheet.recalc.package import Element, Package, relation_id

_TRUE = ("1", "true")
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")


def read_book(package: Package) -> Book:
    with refusing_corruption():
        return _Reader(package).read()


@contextmanager
def refusing_corruption() -> Iterator[None]:
    try:
        yield
    except (ValueError, LookupError, OverflowError) as error:
        raise InputError(f"the workbook is corrupt: {error}") from error


class _Reader:
    def __init__(self, package: Package) -> None:
        self.package = package
        self.book = Book()
        self.array_cells = 0
        self.strings = [
            _rich_text(item)
            for part in package.related(package.workbook, "sharedStrings")
            for item in package.xml(part).iterchildren("{*}si")
        ]

    def read(self) -> Book:
        package, book = self.package, self.book
        root = package.xml(package.workbook)
        relations = package.relations(package.workbook)
        book.date1904 = any(e.get("date1904") in _TRUE for e in root.iterfind("{*}workbookPr"))
        book.has_macros = bool(package.related(package.workbook, "vbaProject"))
        for settings in root.iterfind("{*}calcPr"):
            book.is_uncalculated = settings.get("fullCalcOnLoad") in _TRUE
            if settings.get("iterate") in _TRUE:
                count = min(max(1, int(settings.get("iterateCount", 100))), limits.ITERATIONS)
                book.iteration = Iteration(count, float(settings.get("iterateDelta", 0.001)))
        tabs = []
        for element in root.iterfind("{*}sheets/{*}sheet"):
            kind, part = relations[relation_id(element)]
            tabs.append(sheet := Sheet(_unescaped(element.get("name", "")), part))
            if kind == "worksheet":
                if any(part == other.part for other in book.sheets.values()):
                    raise ValueError(f"two sheets are stored in {part}")
                book.sheets[sheet.name.casefold()] = sheet
                self.read_sheet(sheet)
        for element in root.iterfind("{*}definedNames/{*}definedName"):
            scope = tabs[int(index)] if (index := element.get("localSheetId")) else None
            book.define(scope, element.get("name", ""), element.text or "")
        for number, link in enumerate(external_links(package), 1):
            book.links.append(link.target)
            if link.part in package.parts:
                self.read_linked_sheets(number, package.xml(link.part))
        return book

    def read_sheet(self, sheet: Sheet) -> None:
        root = self.package.xml(sheet.part)
        shared: dict[str, Formula] = {}
        row = 0
        for row_element in root.iterfind("{*}sheetData/{*}row"):
            # Rows and cells may leave out their addresses. The writer needs them.
            row, column = int(row_element.get("r") or row + 1), 0
            row_element.set("r", str(row))
            if row_element.get("hidden") in _TRUE:
                sheet.hidden_rows.add(row)
            for cell in row_element.iterchildren("{*}c"):
                if not cell.get("r"):
                    cell.set("r", cell_name(row, column + 1))
                _, column = here = position(cell.get("r"))
                self.read_cell(sheet, here, cell, shared)
        for formula in sheet.formulas.values():
            if formula.kind != "plain":
                self.claim_members(formula)
        sheet.merged = [
            Area.parse(each.get("ref", "")) for each in root.iterfind("{*}mergeCells/{*}mergeCell")
        ]
        sheet.filtered = root.find("{*}autoFilter/{*}filterColumn") is not None
        for part in self.package.related(sheet.part, "table"):
            self.read_table(sheet, self.package.xml(part))
        if self.package.related(sheet.part, "pivotTable"):
            self.book.warnings.append(f"{sheet.name}: its pivot table is not refreshed")

    def read_cell(
        self, sheet: Sheet, here: Position, cell: Element, shared: dict[str, Formula]
    ) -> None:
        children = {str(child.tag).rpartition("}")[2]: child for child in cell}
        formula = (
            self.formula(sheet, here, cell, children["f"], shared) if "f" in children else None
        )
        if "is" in children:
            value: Cell = _rich_text(children["is"])
        elif "v" in children:
            try:
                value = self.value(cell.get("t"), children["v"].text)
            except (ValueError, LookupError):
                if not formula:
                    raise ValueError(f"{sheet.address(*here)} has an unreadable value") from None
                value = None
        else:
            value = None
        if formula:
            sheet.formulas[here], sheet.cached[here] = formula, value
        elif value is not None:
            sheet.constants[here] = value

    def formula(
        self, sheet: Sheet, here: Position, cell: Element, f: Element, shared: dict[str, Formula]
    ) -> Formula | None:
        kind, text, area = f.get("t"), _unescaped(f.text or ""), Area.at(*here)
        if kind == "dataTable":
            where = address(sheet.name, Area.parse(f.get("ref", "")))
            self.book.warnings.append(f"{where}: this data table keeps its old values")
            return None
        if kind == "shared" and not text:
            if (first := shared.get(f.get("si"))) is None:
                raise ValueError(f"{sheet.address(*here)} shares a formula that is not there")
            shift = (area.top - first.area.top, area.left - first.area.left)
            return Formula(sheet, area, first.text, shift=shift)
        if not text:
            return None
        if kind == "array":
            stored = Area.parse(f.get("ref") or cell.get("r"))
            if stored[:2] != here:
                raise ValueError(f"the array formula of {sheet.address(*here)} lies elsewhere")
            return Formula(sheet, stored, text, "dynamic" if cell.get("cm") else "array")
        formula = Formula(sheet, area, text)
        if kind == "shared":
            shared[f.get("si")] = formula
        return formula

    def claim_members(self, formula: Formula) -> None:
        """The other cells of an array's result are saved just as constants are."""
        self.array_cells += formula.area.size
        if self.array_cells > limits.ARRAY_CELLS:
            raise InputError(
                f"the workbook is too large: array formulas fill over {limits.ARRAY_CELLS:,} cells"
            )
        sheet = formula.sheet
        for member in formula.area.positions():
            if member not in sheet.formulas:
                sheet.cached[member] = sheet.constants.pop(member, None)

    def value(self, kind: str | None, text: str | None) -> Cell:
        if kind in ("str", "inlineStr"):
            return _unescaped(text or "")
        if not text:
            return None
        if kind == "s":
            return self.strings[int(text)]
        if kind == "b":
            return text in _TRUE
        if kind == "e":
            return CellError(text, "the cell holds this error value as a constant")
        if kind == "d":
            return serial(text, self.book.date1904)
        if not math.isfinite(number := float(text)):
            return CellError("#NUM!", f"the cell holds {text}, which is not a finite number")
        return number

    def read_table(self, sheet: Sheet, root: Element) -> None:
        columns = root.iterfind("{*}tableColumns/{*}tableColumn")
        self.book.tables[root.get("displayName", "").casefold()] = Table(
            sheet,
            Area.parse(root.get("ref", "")),
            [_unescaped(column.get("name", "")).casefold() for column in columns],
            header_rows=int(root.get("headerRowCount", 1)),
            total_rows=int(root.get("totalsRowCount", 0)),
        )
        sheet.filtered |= root.find("{*}autoFilter/{*}filterColumn") is not None

    def read_linked_sheets(self, number: int, root: Element) -> None:
        names = [each.get("val", "") for each in root.iter("{*}sheetName")]
        for data in root.iter("{*}sheetData"):
            sheet = Sheet(f"[{number}]{names[int(data.get('sheetId', ''))]}")
            for cell in data.iter("{*}cell"):
                kind = "str" if cell.get("t") == "s" else cell.get("t")
                here = position(cell.get("r", ""))
                sheet.constants[here] = self.value(kind, cell.findtext("{*}v"))
            if sheet.constants:
                self.book.linked_sheets[sheet.name.casefold()] = sheet


def serial(text: str, date1904: bool = False) -> float:
    """An ISO 8601 date or time, in days."""
    text = text.removesuffix("Z")
    epoch = datetime(1904, 1, 1) if date1904 else datetime(1899, 12, 30)
    day, _, clock = text.partition("T") if "-" in text else ("", "", text.lstrip("T"))
    moment = datetime.combine(
        date.fromisoformat(day) if day else epoch, time.fromisoformat(clock or "00:00")
    )
    return (moment.replace(tzinfo=None) - epoch) / timedelta(days=1)


def _rich_text(item: Element) -> str:
    runs = [*item.iterfind("{*}t"), *item.iterfind("{*}r/{*}t")]  # not the phonetic hints
    return _unescaped("".join(run.text or "" for run in runs))


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text
