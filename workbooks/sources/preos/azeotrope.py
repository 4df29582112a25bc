"""A binary that boils at one pressure, with a model and pair parameters of its own."""

from kit import Axis, Column, Line, Panel, Points, Ref, Table, above, first_of, one_of, shown_if

from sources.preos.pvt import FLUIDS

TAB, TITLE = "Azeotrope", "Boiling a binary mixture, and its azeotrope"

FRACTIONS = [0.0001, 0.01, 0.025, 0.05, 0.1, 0.15, *(n / 10 for n in range(2, 9))]
FRACTIONS += [0.85, 0.9, 0.95, 0.9999]
CHART_ROWS = 18
FOUND = "ISNUMBER(azeotrope_x)"


def boiling(output: str, x: object = "@x:@x2") -> str:
    return f'=MIX_PROP("{output}","P",binary_P,"Q",0,{x},binary_model,binary,binary_pairs)'


def describe(page: Panel, curves: Panel) -> None:
    page.note(
        "This sheet stands alone. With one kij, PR splits ethanol and water into two liquids. PRWS "
        "mixes the same pure fluids by an activity model, and so finds their azeotrope."
    )
    left, middle, right = page.split(4, 4, 4)
    page.gap(CHART_ROWS)
    inputs(left)
    page.heading("Each liquid as it starts to boil")
    numbers, words = page.split(8, 3)
    table = numbers.table(
        Column("x1", FRACTIONS, key="x"),
        Column("x2", "=1-@x", "0.0000", key="x2"),
        Column("T (K)", boiling("T"), "0.000", key="T"),
        Column("y1", boiling("y(1)"), "0.00000", key="y"),
        Column("K1 = y1/x1", "=@y/@x", "0.0000", key="K1"),
        Column("K2 = y2/x2", "=(1-@y)/@x2", "0.0000", key="K2"),
        Column("ln(K1/K2)", "=LN(@K1/@K2)", "0.0000", key="ln"),
        name="binary_table",
    )
    words.note(
        "x1 and y1 are the first component's mole fractions in the liquid and in the vapor. Where "
        "K1 = K2 = 1, the two phases are alike, and distillation can go no further."
    )
    rows = (table["x"][i].through(table["x2"][i]) for i in range(0, len(FRACTIONS), 2))
    azeotrope(left, curves, table, [boiling("T", row) for row in rows])
    charts(middle, right, curves, table)


def inputs(panel: Panel) -> None:
    panel.heading("The mixture")
    fluids = one_of(list(FLUIDS), or_else="A formula will do too.")
    first = panel.input("First component", "binary_1", "ethanol", "", fluids, span=2)
    second = panel.input("Second component", "binary_2", "water", "", fluids, span=2)
    panel.name("binary", first.through(second))
    models = one_of(["PRWS", "PR", "SRK", "PCSAFT", "HEOS"], or_else="Any model that mixes.")
    panel.input("Model", "binary_model", "PRWS", "", models, span=2)
    pairs = one_of(["published"], or_else="Or type a kij, or values such as tau12=0.6; tau21=2.2")
    panel.input("Pair parameters", "binary_pairs", "published", "", pairs, span=2)
    panel.input("Pressure", "binary_P", 0.101325, "MPa", above(0))


def azeotrope(panel: Panel, curves: Panel, table: Table, calls: list[str]) -> None:
    """By false position: a straight line between two rows, and then once more."""
    curves.heading("Azeotrope: where ln(K1/K2) passes through 0, between two rows of its table")
    x, ln, rows = table["x"], table["ln"], range(len(FRACTIONS) - 1)

    def zero(x0: object, y0: object, x1: object, y1: object) -> str:
        return f"{x0}-{y0}*({x1}-{x0})/({y1}-{y0})"

    def crosses(i: int) -> str:
        return f"IF(COUNT({ln[i : i + 2]})=2,{ln[i]}*{ln[i + 1]}<0,FALSE)"

    crossings = curves.table(
        Column(
            "x1",
            [shown_if(crosses(i), zero(x[i], ln[i], x[i + 1], ln[i + 1])) for i in rows],
            "0.00000",
        )
    )[0]
    curves.heading("Azeotrope: the first such point, a point beside it, and a step from those two")
    exists = f"COUNT({crossings})>0"
    guess = f"MIN({crossings})"
    near = curves.table(
        Column(
            "x1", [shown_if(exists, each) for each in (guess, f"0.999*{guess}")], "0.00000", key="x"
        ),
        Column("x2", shown_if(exists, "1-@x"), "0.00000", key="x2"),
        Column("y1", shown_if(exists, boiling("y(1)")), "0.00000", key="y"),
        Column("ln(K1/K2)", shown_if(exists, "LN(@y/@x*@x2/(1-@y))"), "0.00000", key="ln"),
    )
    panel.heading("Its azeotrope")
    better = zero(near["x"][0], near["ln"][0], near["x"][1], near["ln"][1])
    first = panel.result("x1 = y1", shown_if(exists, better), "", "0.000", name="azeotrope_x")
    second = panel.result("x2 = y2", shown_if(FOUND, "1-azeotrope_x"), "", "0.000")
    T = shown_if(FOUND, boiling("T", first.through(second)))
    panel.result("Temperature", T, "K", "0.00", name="azeotrope_T")
    verdicts = {
        FOUND: "Here the vapor is like the liquid.",
        f"COUNT({ln})={len(FRACTIONS)}": "There is none at this pressure.",
    }
    y = table["y"]
    is_flat = f"SUMPRODUCT(--(ABS({y[1:]}-{y[:-1]})<0.000001))>0"
    splits = "Where the curves are flat, this model has two liquids, and x1 is that of both."
    panel.cautions({is_flat: splits}, lines=2, name="two_liquids")
    panel.status(calls, ok=first_of(verdicts), lines=3, name="azeotrope_status")


def charts(left: Panel, right: Panel, curves: Panel, table: Table) -> None:
    def drawn(title: str, *columns: list[object]) -> list[Ref]:
        curves.heading(f"Azeotrope: {title}")
        cells = ([f"=IF(ISNUMBER({each}),{each},NA())" for each in column] for column in columns)
        made = curves.table(*(Column("", each, "0.0000") for each in cells))
        return [made[i] for i in range(len(columns))]

    x = table["x"]
    y, T = drawn("y1 and T to draw", *(list(table[key]) for key in "yT"))
    point, boils = drawn("the point to draw", ["azeotrope_x"], ["azeotrope_T"])
    left.chart(
        "T-x-y",
        Axis("x1 and y1", 0, 1, step=0.25),
        Axis("T (K)"),
        Line("liquid", x, T),
        Line("vapor", y, T),
        Points(None, point, boils, 6),
        rows=CHART_ROWS,
    )
    right.chart(
        "y against x",
        Axis("x1", 0, 1, step=0.25),
        Axis("y1", 0, 1, step=0.25),
        Line(None, x, y, 1),
        Line("y = x", x, x, 7, "dash", 1),
        Points("azeotrope", point, point, 6),
        rows=CHART_ROWS,
    )
