"""What the sheets share: names of their own, charts' data, and answers beside the book's."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import NamedTuple

from kit import Column, Line, Panel, Ref, Spill, Table, above, alert, between, first_of, style
from kit.cells import Content, quoted
from kit.inputs import Rule

from published import elliott_lira

CONSTANTS = {"R_gas": "=8.31446261815324", "N_Avogadro": "=6.02214076E+23"}
IS_SIMULATING = 'OR(simulate#="on",simulate#="yes")'  # a script may `--set` either


class Step(NamedTuple):
    """`key` names the cell, and finds the printed answer. A remark may start with "Slip"."""

    key: str
    label: str
    formula: str
    remark: str = ""
    decimals: int | None = None


class Lesson:
    """A sheet that stands alone. In its formulas, `T#` stands for its own name, such as T_ex4."""

    def __init__(self, page: Panel, suffix: str, chart_data: Panel) -> None:
        self.page, self.book, self.suffix = page, page.book, suffix
        self._chart_data = chart_data
        self._cells: dict[str, Ref] = {}
        self._as_printed: list[str] = []

    def __call__(self, formula: str) -> str:
        return formula.replace("#", f"_{self.suffix}")

    def __getitem__(self, key: str) -> Ref:
        return self._cells[key]

    def name(self, key: str, where: Ref) -> Ref:
        self._cells[key] = where
        return self.book.name(self(f"{key}#"), where)

    def option(
        self, panel: Panel, label: str, key: str, value: Content, unit: str, valid: Rule
    ) -> Ref:
        return self.name(key, panel.input(label, "", value, unit, valid))

    def switch(self, panel: Panel, remark: str) -> None:
        self.name("simulate", panel.switch("Simulate", "", remark))

    def simulated(self, title: str, *points: tuple[object, object]) -> tuple[Ref, Ref]:
        """A `path` that waits left of the chart while the switch is off. Text would draw as 0."""
        return self.path(
            f"{title} (at x = −1, out of sight, while the switch is off)",
            *((f"IF({IS_SIMULATING},{x},-1)", f"IF({IS_SIMULATING},{y},0)") for x, y in points),
        )

    def given(
        self, panel: Panel, label: str, key: str, value: Content, unit: str, valid: Rule
    ) -> Ref:
        """An input on which the printed answers depend."""
        self.expect(key, value)
        return self.option(panel, label, key, value, unit, valid)

    def expect(self, key: str, value: Content) -> None:
        self._as_printed.append(
            self(f"{key}#={quoted(value) if isinstance(value, str) else value}")
        )

    @property
    def is_as_printed(self) -> str:
        return f"AND({','.join(self._as_printed)})"

    def fluid(self, panel: Panel, title: str, constants: Sequence[float]) -> None:
        """Tc#, Pc# and w#. With their labels they are fluid#, as the EOS_ functions take it."""
        panel.heading(f"Fluid ({title} as shipped)")
        words, inputs = panel.split(2, 3)
        inputs.labels = 1
        for (text, key, unit, valid), value in zip(
            (
                ("Critical temperature", "Tc", "K", above(0)),
                ("Critical pressure", "Pc", "MPa", above(0)),
                ("Acentric factor, ω", "w", "", between(-0.5, 1.5)),
            ),
            constants,
            strict=True,
        ):
            words.note(text, style.LABEL)
            self.given(inputs, key, key, value, unit, valid)
        self.name("fluid", self["Tc"].cell(-1).through(self["w"]))

    def result(
        self, panel: Panel, label: str, key: str, formula: str, unit: str = "", decimals: int = 4
    ) -> Ref:
        return self.name(key, panel.result(label, self(formula), unit, shown_to(decimals)))

    def table(self, panel: Panel, *columns: Column | Spill, rows: int = 0, key: str = "") -> Table:
        return panel.table(*map(self._own, columns), rows=rows, name=key and self(f"{key}#"))

    def why(self, *calls: str, panel: Panel | None = None, lines: int = 1) -> None:
        for call in calls:
            (panel or self.page).why(self(call), lines)

    def verdict(
        self,
        sentences: Mapping[str, str],
        otherwise: str,
        key: str = "verdict",
        panel: Panel | None = None,
        lines: int = 1,
    ) -> None:
        """The sentence of the first test that holds."""
        formula = first_of({self(test): text for test, text in sentences.items()}, otherwise)
        self.name(key, (panel or self.page).message(formula, lines))

    def data(self, title: str, *columns: Column | Spill, rows: int = 0, key: str = "") -> Table:
        """A table on the sheet of the charts' data."""
        self._chart_data.heading(f"{self.page.sheet.name}: {title}")
        return self.table(self._chart_data, *columns, rows=rows, key=key)

    def path(self, title: str, *points: tuple[object, object]) -> tuple[Ref, Ref]:
        """The x and y of a short series, from numbers and expressions."""
        table = self.data(
            title,
            *(
                Column(
                    axis, [v if isinstance(v, int | float) else f"={v}" for v in values], "0.0000"
                )
                for axis, values in zip("xy", zip(*points, strict=True), strict=True)
            ),
        )
        return table[0], table[1]

    @contextmanager
    def solution(self, decimals: int = 4, *, is_universal: bool = False) -> Iterator[Callable]:
        """Gathers an example's steps. If it `is_universal`, no input changes the printed ones."""
        steps: list[Step] = []
        yield lambda *fields, **named: steps.append(Step(*fields, **named))
        printed = elliott_lira.ANSWERS[int(self.suffix.removeprefix("ex"))]
        if unused := set(printed) - {step.key for step in steps}:
            raise ValueError(f"{self.suffix} leaves out the printed {sorted(unused)}")
        self.page.heading("Solution, beside the book's")
        if not is_universal:
            changed = alert("The inputs have been changed, so the book's numbers no longer apply.")
            self.verdict({self.is_as_printed: "The inputs are the book's."}, changed, "inputs")
        table = self.page.table(
            Column("Quantity", [step.label for step in steps], span=4, left=True),
            Column("Here"),
            Column("Book"),
            Column("Remark", [step.remark or None for step in steps], span=6, left=True),
            name=self("answers#"),
        )
        for i, step in enumerate(steps):
            shown = {"num_format": shown_to(decimals if step.decimals is None else step.decimals)}
            here = self.page.sheet.put(table["Here"][i], self(step.formula), style.CELL | shown)
            self.name(step.key, here)
            shading = style.MISPRINT if step.remark.startswith("Slip") else {}
            self.page.sheet.put(table["Book"][i], printed.get(step.key), style.CELL | shading)

    def slips(self, *notes: str, panel: Panel | None = None) -> None:
        panel = panel or self.page
        panel.heading("Where the book slips")
        for number, note in enumerate(notes, 1):
            panel.note(f"Slip {number}.  {note}")

    def _own(self, part: Column | Spill) -> Column | Spill:
        if isinstance(part, Spill):
            part.formula = self(part.formula)
            return part
        if isinstance(part.contents, str):
            return replace(part, contents=self(part.contents))
        return replace(part, contents=[self(c) if isinstance(c, str) else c for c in part.contents])


def shown_to(decimals: int) -> str:
    return f"{0:.{decimals}f}"


def curves_of(table: Table) -> list[Line]:
    """Each column against the first, named by its header."""
    header = table.whole[0]
    return [Line(header.cell(i), table[0], table[i]) for i in range(1, header.width)]


def cells_of(column: Ref) -> list[Ref]:
    return [column[i] for i in range(column.height)]


def isotherm(T: object, model: str, rows: int) -> Spill:
    return Spill(
        f"=EOS_ISOTHERM({T},{model},fluid#,{rows})",
        Column("V (cm³/mol)", format="0.00", key="V"),
        Column("Equation's P (MPa)", format="0.0000", key="loop"),
        Column("Equilibrium P (MPa)", format="0.0000", key="P"),
    )
