"""What the student's workbook and the teacher's share: the sheets, and each problem's data."""

from collections.abc import Iterator
from dataclasses import replace

from kit import Book, Panel, Ref, above, any_number, any_text, between, style
from kit.cells import Content
from kit.style import Style

from sources.problems.statements import EXAMPLE, PROBLEMS, TOPICS, Given, Problem, Step

NAME: Style = style.UNIT | {"italic": True}
DIGITS: Style = {"num_format": "0.0000"}
ANSWER: Style = style.RESULT | DIGITS
ANSWER |= {"bg_color": "#DDF1E8", "border": 2, "border_color": "#2E7D5B"}


def numbered(text: str, number: int) -> str:
    return text.replace("#", f"_{number}")


def step_name(step: Step, number: int) -> str:
    """The example has no name that begins with answer, since `eosheet grade` would mark it."""
    return "example_0" if (step.name, number) == ("answer", 0) else f"{step.name}_{number}"


def row(panel: Panel, *cells: tuple[int, Content, Style]) -> list[Ref]:
    """Cells side by side, each with its width."""
    where, placed = panel.take(1), []
    for width, content, look in cells:
        placed.append(panel.sheet.put(replace(where, width=width), content, look))
        where = replace(where, column=where.column + width)
    return placed


def posed(
    book: Book, summary: str, last: int = len(PROBLEMS)
) -> Iterator[tuple[Panel, int, Problem]]:
    """Write each question, and hand over its sheet for the rest. The example is number 0."""
    number = 0
    for (tab, title), problems in TOPICS.items():
        if number > last:
            return
        page = book.sheet(tab, title, summary)
        for problem in problems if number else [EXAMPLE, *problems]:
            top = page.take(0).row + 1
            page.heading(f"{f'Problem {number}' if number else 'Example'}: {problem.title}")
            page.note(problem.question, style.TEXT)
            yield page, number, problem
            page.sheet.keep_together(top, page.take(0).row - top)
            number += 1


def give(panel: Panel, number: int, given: Given) -> dict[str, float | str]:
    """Returns what was put in each cell, by its name or address."""
    name, value, sheet = f"{given.name}_{number}", given.value, panel.sheet
    if isinstance(value, dict):
        return _mixture(panel, given.label, f"fluids_{number}", name, value)
    label = (panel.width - 3, given.label, style.LABEL), (1, name, NAME)
    if isinstance(value, str):
        *_, cell = row(panel, *label, (2, value, style.INPUT | style.LEFT))
    else:
        *_, cell, _ = row(panel, *label, (1, value, style.INPUT), (1, given.unit, style.UNIT))
    is_signed = given.name in ("w", "celsius", "kij")
    sheet.validate(
        cell, any_text() if isinstance(value, str) else any_number() if is_signed else above(0)
    )
    sheet.book.name(name, cell)
    return {name: value}


def _mixture(
    panel: Panel, label: str, fluids: str, fractions: str, mixture: dict[str, float]
) -> dict[str, float | str]:
    sheet, indent = panel.sheet, panel.width - 3
    row(
        panel,
        (indent, f"{label}, in mole fractions", style.LABEL),
        (1, fluids, NAME),
        (1, fractions, NAME),
    )
    _, columns = panel.split(indent, 3)
    rows = [
        row(columns, (1, fluid, style.INPUT | style.LEFT), (1, x, style.INPUT))
        for fluid, x in mixture.items()
    ]
    for name, first, last, rule in zip(
        (fluids, fractions), rows[0], rows[-1], (any_text(), between(0, 1)), strict=True
    ):
        sheet.validate(sheet.book.name(name, first.through(last)), rule)
    return {
        str(cell): value
        for cells, pair in zip(rows, mixture.items(), strict=True)
        for cell, value in zip(cells, pair, strict=True)
    }
