"""The measurements, which the user may replace."""

from dataclasses import replace

from kit import SILENCE, Column, Panel, Ref, Table, any_number, one_of

from eosheet.functions import FLUID
from published import goin
from sources.your_own_equation.rivals import RIVALS

TAB, TITLE = "Data", "The measurements, and each one's deviation"

ROWS = 50
HEADER = ("T [°R]", "P [psia]", "rho [lbmol/ft³]")
LABELS = (
    *("T [K]", "T [°C]", "P [MPa]", "P [bar]", "Z", "V [cm³/mol]", "rho [mol/L]", "rho [kg/m³]"),
    *("Psat [MPa]", "Psat [bar]", "rhoL [kg/m³]", *HEADER),
)
METHANE_TC = FLUID("methane", "Tc")
METHANE = [(each.T, each.P, each.measured) for each in goin.METHANE]


def describe(page: Panel, curves: Panel) -> Table:
    """Returns the points for a chart of the deviations."""
    book = page.book
    page.note(
        "As shipped, these are the densities of methane that van Itterbeek, Vennix and Douslin "
        "measured, from Table 1 of Goin, Mo and Starling. To use your own, say what each column "
        "holds, and paste the values. For vapor pressures choose T and Psat, and clear the third "
        "column and its name. A deviation is (calculated − measured)/measured."
    )
    labels = one_of(LABELS, or_else="Other properties and units will do too, as in EOS_PROP.")
    page.labels = 2
    for i, (role, label) in enumerate(zip(("given", "given", "measured"), HEADER, strict=True), 1):
        page.input(f"Column {i}: {role}", f"column_{i}", label, "", labels, span=2)
    page.message("=data_caution")
    blanks = [None] * (ROWS - len(METHANE))
    columns = [
        Column(
            f'=column_{i + 1}&""', [row[i] for row in METHANE] + blanks, key=key, valid=any_number()
        )
        for i, key in enumerate("xyz")
    ]
    pairs = row_by_row(curves)
    deviations = [
        Column(
            f"{rival.title} (%)",
            [
                f'=IF(COUNTA(@x:@z)=0,"{SILENCE}",'
                + rival.formula(f"INDEX(EOS_DEVIATION({pair},{rival.arguments}),2,2)")[1:]
                + ")"
                for pair in pairs
            ],
            "0.00",
            span=2,
        )
        for rival in RIVALS
    ]
    table = page.table(*columns, *deviations)
    values = table["x"].through(table["z"])
    book.name("data_header", book.name("data", table.whole.cell(0).through(values))[0])
    book.name("data_values", values)
    book.name("below_data", replace(values, row=values.row + ROWS, height=1000))
    book.name("each_deviation", table[3].through(table[-1]))
    return points(curves, table)


def row_by_row(curves: Panel) -> list[Ref]:
    """So that EOS_DEVIATION gives one row's deviation, with the same root as the fit takes."""
    curves.heading("Each row of Data under its header")

    def column(j: int) -> Column:
        cells = (f"INDEX(data_values,{i + 1},{j})" for i in range(ROWS))
        rows = ((f'=column_{j}&""', f'=IF({cell}="","",{cell})') for cell in cells)
        return Column(f"column {j}", [formula for pair in rows for formula in pair], span=2)

    body = curves.table(*map(column, (1, 2, 3))).body
    return [body[2 * i : 2 * i + 2] for i in range(ROWS)]


def points(curves: Panel, table: Table) -> Table:
    curves.heading("The chart of deviations, in which a blank row repeats the one before it")
    top = curves.take(0).cell(0)

    def column(j: int, title: str, cells: list[str]) -> Column:
        before = [
            "NA()",
            *(replace(top, row=top.row + i, column=top.column + j) for i in range(1, ROWS)),
        ]
        formulas = [
            f"=IF(COUNTA({table['x'][i].through(table['z'][i])})=0,{before[i]},"
            f"IF(ISNUMBER({cell}),{cell},NA()))"
            for i, cell in enumerate(cells)
        ]
        return Column(title, formulas, "0.0000")

    measured = [f'ABS(IF(column_3="",{table["y"][i]},{table["z"][i]}))' for i in range(ROWS)]
    return curves.table(
        column(0, "measured", measured),
        *(
            column(j, rival.title, [str(table[2 + j][i]) for i in range(ROWS)])
            for j, rival in enumerate(RIVALS, 1)
        ),
    )


def is_as_shipped() -> str:
    return f"ABS(SUM(data_values)-{sum(map(sum, METHANE)):.4f})<0.00001"
