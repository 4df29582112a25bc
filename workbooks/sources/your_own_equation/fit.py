"""The least-squares fit, and how far each equation is from the measurements."""

from kit import ANY_SIZE, Axis, Column, Panel, Points, Ref, Spill, Table, any_text, is_on

from sources.your_own_equation import data, equation
from sources.your_own_equation.rivals import IS_FITTED, IS_MATCHED, RECALL, RIVALS

TAB, TITLE = "Fit", "Fit its parameters to the measurements"

FIT = "=EOS_FIT(data,equation,matched,free)"
SUMMARY = ["average size (%)", "average with sign (%)", "largest size (%)"]
MARKERS = ("circle", "diamond", "triangle")


def describe(page: Panel, curves: Panel, matched: list[tuple[Ref, Ref]], points: Table) -> None:
    page.message(RECALL)
    cautions(page)
    left, right = page.split(5, 6)
    own = matched[: -len(equation.FLUID)]
    result = search(left, own)
    parameters(left, own, result)
    fitted(curves, matched, result)
    deviations(right)
    right.chart(
        "The deviation of each measurement",
        Axis("the measured value, in its unit on Data", 0),
        Axis("(calculated − measured)/measured (%)"),
        *(
            Points(rival.title, points["measured"], points[rival.title], marker=marker)
            for rival, marker in zip(RIVALS, MARKERS, strict=True)
        ),
        rows=21,
    )


def cautions(page: Panel) -> None:
    """Whether the table on Data is what the user means to fit."""
    warnings = {
        "COUNTA(below_data)>0": f"Data takes {data.ROWS} rows, so nothing is fitted. For more, use "
        "the command eosheet fit.",
        f"AND({data.is_as_shipped()},ABS(Tc/{data.METHANE_TC}-1)>0.01)": "The measurements on Data "
        "are still those of methane, so nothing is fitted. Paste in this fluid's own.",
    }
    page.cautions(warnings, name="data_caution")


def search(panel: Panel, own: list[tuple[Ref, Ref]]) -> Table:
    panel.heading("Least squares on the relative deviations")
    panel.switch("Run the fit", "run_fit", "off makes edits quicker", on=True)
    panel.input("Fit only these", "fit_only", None, "such as a, b; or blank", any_text())
    every = '&" "&'.join(str(name) for name, _ in own)
    words = f'TRIM(SUBSTITUTE(SUBSTITUTE(IF(fit_only="",{every},fit_only),","," "),";"," "))'
    panel.result("The free parameters", f"={words}", name="free")
    count = '=IF(free="",0,LEN(free)-LEN(SUBSTITUTE(free," ",""))+1)'
    panel.result("How many", count, f"at most {len(own)}", "0", name="free_count")
    can_run = f"AND({is_on('run_fit')},free_count>0,free_count<={len(own)},LEN(data_caution)<2)"
    panel.result(
        "Is there a fit to run?", f'=IF({IS_MATCHED},IF({can_run},"yes","no"),"no")', name="fitting"
    )
    columns = (
        Column("free", left=True),
        Column("value", format=ANY_SIZE),
        Column("standard error", format="0.00E+00", key="error"),
    )
    table = panel.table(
        Spill(FIT, *columns, varies="free_count", in_place=True, only_if=IS_FITTED), rows=len(own)
    )
    panel.status(FIT, lines=3, name="fit_status", only_if=IS_FITTED)
    return table


def found(result: Table, column: str, start: str, otherwise: str) -> str:
    """What the fit gives for `@name`. By EXACT, since a and A differ."""
    is_it = f"--EXACT({result['free']},@name)"
    value = f"IF(SUMPRODUCT({is_it})=1,SUMPRODUCT({is_it},{result[column]}),{otherwise})"
    return f'IF({IS_FITTED},IF({start}="","",{value}),"")'


def parameters(panel: Panel, own: list[tuple[Ref, Ref]], result: Table) -> None:
    panel.heading("Before and after")
    panel.table(
        Column("name", [f"={name}" for name, _ in own], key="name", left=True),
        Column("matched", [f"={value}" for _, value in own], ANY_SIZE, key="start"),
        Column("fitted", "=" + found(result, "value", "@start", "@start"), ANY_SIZE),
        Column("standard error", "=" + found(result, "error", "@start", '""'), "0.00E+00"),
        name="fit",
    )


def fitted(curves: Panel, matched: list[tuple[Ref, Ref]], result: Table) -> None:
    curves.heading("All that the fitted equation is given: the range called fitted")
    table = curves.table(
        Column("name", [f"={name}" for name, _ in matched], key="name", left=True),
        Column(
            "value", ["=" + found(result, "value", str(at), str(at)) for _, at in matched], ANY_SIZE
        ),
    )
    curves.name("fitted", table.body)


def deviations(panel: Panel) -> None:
    panel.heading("Deviations from the measurements")
    calls = [f"=EOS_DEVIATION(data,{rival.arguments})" for rival in RIVALS]
    panel.table(
        Column("deviation", SUMMARY, span=3, left=True),
        *(
            Column(
                rival.title,
                [rival.formula(f"INDEX({call[1:]},{i},2)") for i in (1, 2, 3)],
                "0.00",
            )
            for rival, call in zip(RIVALS, calls, strict=True)
        ),
        name="deviations",
    )
    panel.labels = 3
    panel.result("Measurements", f"=INDEX({calls[-1][1:]},4,2)", format="0", name="points")
    panel.status([calls[0], calls[-1]], lead="The deviations:", only_if=IS_MATCHED)
    panel.note(
        "Only the fitted equation has seen these measurements, so it ought to win. Compare shows "
        "what that has cost elsewhere."
    )
