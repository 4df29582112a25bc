"""Landscape pages that suit both A4 and Letter. Sizes are in pixels, before scaling."""

from collections.abc import Collection, Iterator, Sequence
from itertools import accumulate, pairwise

from xlsxwriter.worksheet import Worksheet

from kit import style

SMALLEST_TEXT = 9  # points, on paper
SIDE, TOP, BOTTOM = 0.96, 0.35, 0.5  # inches
_SMALLEST_SCALE = SMALLEST_TEXT / style.FONT_SIZE
_A4_WIDTH, _LETTER_WIDTH, _A4_HEIGHT = (
    96 * inches for inches in (11.69 - 2 * SIDE, 11 - 2 * SIDE, 8.27 - TOP - BOTTOM)
)
WIDEST = _LETTER_WIDTH / _SMALLEST_SCALE
# A4 is the wider and the lower paper. A sheet of one page may also shrink to fit its height.
PAGE = 0.99 * _A4_HEIGHT * style.width(style.COLUMNS) / _A4_WIDTH
SINGLE_PAGE = 0.99 * _A4_HEIGHT / _SMALLEST_SCALE
HALF = SINGLE_PAGE / 2


class Pages:
    """The fewest pages that are over half full, each starting at a heading if it can."""

    def __init__(
        self, heights: Sequence[int], unbroken: Collection[int], headings: Collection[int]
    ) -> None:
        self._tops, self._unbroken = [0, *accumulate(heights)], unbroken
        last = len(heights)
        best: dict[int, tuple[float, list[int]]] = {0: (0, [0])}

        def cost(top: int, end: int) -> float:
            height = self._tops[end] - self._tops[top]
            faults = 2 * (end in unbroken) + (height < HALF)
            is_mid_section = end < last and end not in headings
            return 100 * faults + 10 + 3 * is_mid_section + (1 - height / PAGE) ** 2

        for end in range(1, last + 1):
            best[end] = min(
                (total + cost(top, end), [*edges, end])
                for top, (total, edges) in best.items()
                if self._tops[end] - self._tops[top] <= PAGE
            )
        self._edges = [0, last] if self._tops[-1] <= SINGLE_PAGE else best[last][1]

    def set_up(self, sheet: Worksheet, columns: int) -> None:
        breaks = self._edges[1:-1]
        sheet.set_landscape()
        sheet.print_area(0, 0, self._edges[-1] - 1, columns)
        sheet.fit_to_pages(1, 0 if breaks else 1)
        sheet.set_margins(SIDE, SIDE, TOP, BOTTOM)
        size = f"&{style.FONT_SIZE}"
        sheet.set_footer(f"&L{size}&F: &A&R{size}&P", {"margin": 0.25})
        sheet.set_h_pagebreaks(breaks)

    def faults(self) -> Iterator[str]:
        for top, end in pairwise(self._edges):
            if (height := self._tops[end] - self._tops[top]) < HALF:
                yield (
                    f"the page of rows {top + 1} to {end} is half empty "
                    f"({height} of {self._tops[-1]} px; a page takes {HALF:.0f} to {PAGE:.0f})"
                )
            if end in self._unbroken:
                yield f"a page ends inside a chart, a table or a note, at row {end}"
