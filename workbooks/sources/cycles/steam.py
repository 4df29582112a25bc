"""A page of the steam tables, with its temperatures and pressures open to change."""

from collections.abc import Sequence

from kit import ANY_SIZE, Axis, Column, Panel, Points, above, any_number, one_of, state_columns
from kit.charts import Series

from eosheet.functions import FLUID
from sources.cycles import charts
from sources.cycles.medium import BY_MASS, ENERGY, ENTROPY, Medium

TAB, TITLE = "Steam", "Steam tables"

WATER = Medium("STEAM({})", {}, f"{FLUID('water', 'Tc [degC]'):.3f}", f"{FLUID('water', 'Pc'):g}")
AXES = Axis(f"s ({ENTROPY})", 0, 11, step=1), Axis("T (°C)", 0)
INPUTS = ["T [°C]", "P [MPa]", "P [bar]", "x", *(f"{k} [{unit}]" for k, unit in BY_MASS.items())]
SATURATED = {
    "T": (0.01, 25, 50, 100, 150, 200, 250, 300, 350, 370),
    "P": (0.005, 0.01, 0.05, 0.1, 0.5, 1, 2, 5, 10, 20),
}
HEATED = (20, 100, 150, 200, 250, 300, 350, 400, 500, 600, 700)
OUTPUTS = WATER.outputs | {"U": (f"u ({ENERGY})", "0.00")}


def describe(page: Panel, curves: Panel, background: Sequence[Series]) -> None:
    page.note(
        'In a sheet of your own, =STEAM("H","T",500,"P",5) is h at 500 °C and 5 MPa. As in printed '
        "tables, u and s are 0 for the liquid at the triple point."
    )
    page.heading("One state, from any two properties")
    left, right = page.split(3, 8)
    left.table(
        Column(
            "property",
            INPUTS[1:4:2],
            span=2,
            left=True,
            valid=one_of(INPUTS),
            names=["first_name", "second_name"],
        ),
        Column("value", [1, 0.9], valid=any_number(), names=["first_value", "second_value"]),
    )
    given = "first_name,first_value,second_name,second_value"
    outputs = {name: OUTPUTS[name] for name in ("T", "P", "V", "U", "H", "S", "Q", "phase")}
    _, *columns = state_columns(WATER, outputs, {"": given})
    state = right.table(*columns, name="steam_state")
    right.status(
        WATER("H", given),
        ok="x is the quality: the vapor's share of the mass.",
        name="steam_status",
    )

    left, right = page.split(6, 6)
    left.heading("Water and steam at one pressure")
    left.input("Pressure", "table_P", 1, "MPa", above(0))
    heated = left.table(
        Column("T (°C)", HEATED, key="T", valid=above(-273.15)),
        *(column(name, T="@T", P="table_P") for name in ("V", "U", "H", "S", "phase")),
        name="heated",
    )
    ends = (heated["T"][0], heated["T"][-1])
    left.status([WATER("H", T=T, P="table_P") for T in ends], lines=3)
    start, end = ([f"{which}({heated[key]})" for key in "ST"] for which in ("MIN", "MAX"))
    heating = charts.isobar(curves, WATER, "The table", "table_P", start, end)
    points = [(state["S"], state["T"]), *zip(heated["S"], heated["T"], strict=True)]
    drawn = charts.curve(curves, "The states of the sheet Steam", points)
    right.chart(
        "T-s chart, with isobars in MPa and the quality in %",
        *AXES,
        *background,
        charts.path(curves, "The table's path", heating),
        Points("the table", *(each[1:] for each in drawn), charts.RED, size=5),
        Points("the one state", *(each[0] for each in drawn), charts.BLUE, "diamond", size=10),
        rows=charts.ROWS + 1,
    )
    for given, other in ("TP", "PT"):
        saturated(page, given, other)


def column(output: str, phase: str = "", **inputs: object) -> Column:
    title, shown = OUTPUTS[output]
    title = title.replace(" ", f"{phase}\n") if phase else title
    shown = ANY_SIZE if output == "P" else shown
    return Column(title, f"={WATER(output, **inputs)}", shown, key=output + phase)


def saturated(page: Panel, given: str, other: str) -> None:
    page.heading(f"Saturated liquid (f) and vapor (g), by {given}")
    at = {given: "@given"}
    table = page.table(
        Column(OUTPUTS[given][0], SATURATED[given], key="given", valid=above(0)),
        column(other, **at, Q=0),
        *(column(name, phase, **at, Q=Q) for name in "VUHS" for Q, phase in enumerate("fg")),
        Column(f"hfg\n({ENERGY})", f"={WATER('Hvap', **at, Q=0)}", "0.00"),
        name=f"saturated_by_{given}",
    )
    ends = (f"{end}({table['given']})" for end in ("MIN", "MAX"))
    page.status([WATER("H", **{given: end}, Q=0) for end in ends], lines=1)
