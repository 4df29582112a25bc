"""A workbook: its sheets, its names, and the first sheet that introduces them."""

from collections.abc import Iterator, Sequence

from xlsxwriter.utility import quote_sheetname

from eosheet.hosts.standalone.names import CREDIT
from eosheet.recalc import Recalculation
from kit import style
from kit.file import LISTS, File
from kit.panel import Panel
from kit.sheet import Sheet

LONGEST_CONTENTS = 14  # sheets; more are listed in two columns, to keep Start on one page


class Book(File):
    """Each formula stands in its cell as it was written, and nothing is hidden."""

    def __init__(self, title: str, summary: str, things_to_try: Sequence[str]) -> None:
        super().__init__(title)
        self._sheets: list[Sheet] = []
        self._contents: dict[str, str] = {}
        self.start = self._page("Start", title, summary)
        self.opening_page = self.start
        self._things_to_try = things_to_try

    def sheet(self, tab: str, title: str, summary: str = "") -> Panel:
        """A new sheet, 12 columns wide. The Start sheet lists it by its title."""
        self._contents[tab] = title
        return self._page(tab, title, summary)

    def data_sheet(self, tab: str, title: str, summary: str = "") -> Panel:
        """A sheet for the numbers behind charts. It is not printed, and may be of any width."""
        self._contents[tab] = f"{title} (not printed)"
        return self._page(tab, title, summary, is_printed=False)

    def close(self) -> bytes:
        """The file, as yet without results."""
        if self._lists:
            self._write_lists(self.data_sheet(LISTS, "The choices of the longer drop-downs"))
        self._put_data_last()
        self._introduce(self.start)
        self.opening_page.sheet.worksheet.activate()
        for sheet in self._sheets:
            sheet.finish()
        return super().close()

    def clipped(self, result: Recalculation) -> Iterator[str]:
        for sheet in self._sheets:
            yield from sheet.clipped(result)

    def layout_faults(self) -> Iterator[str]:
        for sheet in self._sheets:
            yield from sheet.layout_faults()

    def _put_data_last(self) -> None:
        self._sheets.sort(key=lambda sheet: not sheet.is_printed)
        self.workbook.worksheets_objs = [sheet.worksheet for sheet in self._sheets]
        for index, sheet in enumerate(self._sheets):
            sheet.worksheet.index = index

    def _write_lists(self, page: Panel) -> None:
        page.take(max(map(len, self._lists)))
        for choices, where in self._lists.items():
            page.sheet.worksheet.write_column(where.row, where.column, choices)

    def _page(self, tab: str, title: str, summary: str, *, is_printed: bool = True) -> Panel:
        self._sheets.append(Sheet(self, tab, is_printed=is_printed))
        page = Panel(self._sheets[-1], 1, style.COLUMNS)
        page.title(title)
        if summary:
            page.note(summary)
        return page

    def _introduce(self, page: Panel) -> None:
        page.heading("Sheets")
        tabs = [sheet.name for sheet in self._sheets[1:]]
        panels = page.split(6, 6) if len(tabs) > LONGEST_CONTENTS else [page]
        for i, tab in enumerate(tabs):
            panel = panels[i * len(panels) // len(tabs)]
            link, text = panel.split(2, panel.width - 2)
            where = link.sheet.put(link.take(1), tab, style.LINK)
            target, look = f"internal:{quote_sheetname(tab)}!A1", self.format(style.LINK)
            page.sheet.worksheet.write_url(where.row, where.column, target, look, tab)
            text.note(self._contents[tab], style.TEXT)
        page.heading("Things to try")
        for number, thing in enumerate(self._things_to_try, 1):
            page.note(f"{number}.  {thing}", style.TEXT)
        self._explain(page)

    def _explain(self, page: Panel) -> None:
        page.heading("Reading the sheets")
        page.note(
            "Yellow cells with blue text are inputs. Every result is a formula on named cells: "
            "click one to see it, and copy it if you like. #NUM! means that there is no such "
            "state, and #VALUE! that an input is not understood. The function EOS_WHY then gives "
            "the reason, in a red warning. There are no macros, and Solver is never needed.",
            style.TEXT,
        )
        page.heading("Installing")
        page.note(
            "To change an input you need Python 3.10 or later, and the add-in. Close this program, "
            "and run the first command and the one for your program.",
            style.TEXT,
        )
        for command, purpose in {
            "pip install .": "in a copy of eosheet's source; or give git+URL in place of the dot",
            "eosheet install excel": "for Excel on Windows",
            "eosheet install libreoffice": "for LibreOffice Calc on Windows, macOS or Linux",
            "eosheet doctor": "if results turn into #NAME?: it says what to mend",
        }.items():
            left, right = page.split(3, 9)
            left.code(command)
            right.note(purpose, style.UNIT)


class StandaloneBook(Book):
    """One that will hold its functions as LAMBDA formulas."""

    has_add_in = False

    with_the_add_in: str  # the file to use where those do not work

    def _explain(self, page: Panel) -> None:
        page.heading("Reading the sheets")
        page.note(
            "Yellow cells with blue text are inputs. Every result is a formula on named cells: "
            "click one to see it, and copy it if you like. #NUM! means that there is no such "
            "state, such as a vapor pressure above the critical temperature. #VALUE! means that "
            "an input is not understood, such as a misspelled fluid.",
            style.TEXT,
        )
        page.heading("What it needs")
        page.note(
            "There is nothing to install, and there are no macros. The functions are named LAMBDA "
            "formulas inside this file, which Formulas > Name Manager shows. They are written for "
            "Microsoft 365 and Excel 2024, on Windows, on a Mac or on the web. If a yellow bar "
            "says Protected View, click Enable Editing, and then look at the sheet Check.",
            style.TEXT,
        )
        page.note(
            "LibreOffice and older versions of Excel show errors in place of results. There, use "
            f"{self.with_the_add_in} with the eosheet add-in.",
            style.TEXT,
        )
        page.note(CREDIT, style.TEXT)
