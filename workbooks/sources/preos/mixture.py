"""Up to five components, by the chosen model."""

from dataclasses import replace

from kit import (
    ANY_SIZE,
    Axis,
    Column,
    Line,
    Panel,
    Points,
    Ref,
    Spill,
    above,
    between,
    is_on,
    one_of,
    shown_if,
)

from sources.preos.calls import ENERGY, row_count
from sources.preos.pvt import FLUIDS

TAB, TITLE = "Mixture", "Flash, valve and phase diagrams of a mixture"

SIZE, PHASES, POINTS = 5, 3, 61
FEED = {"methane": 0.3, "ethane": 0.3, "propane": 0.4}
MIXTURE = "amounts,model,components,kij"
AT_STATE = f"mixture_T,mixture_P,{MIXTURE}"
IS_DRAWN = is_on("draw_diagrams")
HAS_ALCOHOL = 'SUMPRODUCT(--(RIGHT(components,2)="ol"))>0'
POLAR = {
    f'AND(ISNUMBER(omega_a),COUNTIF(components,"water")>0,{HAS_ALCOHOL})': "One kij cannot "
    "describe water with an alcohol. For ethanol, choose PRWS on Any model, or see Azeotrope."
}
LANDMARKS = ("critical", "cricondentherm", "cricondenbar")


def describe(page: Panel, curves: Panel) -> None:
    page.message('=model_title&". Choose the model on Any model."')
    page.cautions(POLAR, name="polar_pair")
    feed(page)
    left, right = page.split(5, 6)
    equilibrium(left)
    flash(right)
    left, right = page.split(5, 6)
    valve(left)
    landmarks(left)
    envelope(right, curves)
    left, right = page.split(5, 6)
    one_phase(left)
    saturation(right)
    binary(page, curves)


def feed(page: Panel) -> None:
    """Defines the names that the formulas use."""
    book, blanks = page.book, [None] * (SIZE - len(FEED))
    fluids = one_of(list(FLUIDS), or_else="A formula will do too, or any name with own constants.")
    table = page.table(
        Column("moles", [*FEED.values(), *blanks], key="amount", valid=between(0, 1e9)),
        Column("component", [*FEED, *blanks], key="name", span=3, left=True, valid=fluids),
        Column("Tc [K]", valid=above(0)),
        Column("Pc [MPa]", valid=above(0)),
        Column("w", valid=between(-1, 2)),
        *(Column(f"kij, j = {j + 1}", key=f"k{j}", valid=between(-1, 1)) for j in range(SIZE)),
    )
    left, right = page.split(4, 8)
    left.input("Temperature", "mixture_T", 250, "K", above(0))
    left.input("Pressure", "mixture_P", 2, "MPa", above(0))
    left.input("With no kij typed, use", "blank_kij", "zeros", "", one_of(["zeros", "published"]))
    needs_them = 'OR(model="PRWS",model="HEOS",model="GERG")'
    source = f'=IF(COUNT(typed_kij)>0,"typed",IF({needs_them},"published",blank_kij))'
    left.result("Pair parameters in use", source, name="kij_source")
    left.result("Components", "=COUNTA(amounts)", "", "0", name="component_count")
    right.note(
        "Fill the rows from the top, each with its moles, which need not add up to 1. Leave Tc, Pc "
        "and w blank to use the fluid table's. Give each kij once, on either side of the diagonal; "
        "a blank one beside it is 0. PRWS, HEOS and GERG need their published values. "
        "Below, x is a mole fraction and φ a fugacity coefficient."
    )
    components = table.whole.cell(1).through(table["w"])
    k11 = table["k0"][0]
    matrix = k11.through(table[f"k{SIZE - 1}"])
    book.name("components", components)
    book.name("amounts", table["amount"])
    book.name("typed_kij", matrix)
    filled = f"{k11}:INDEX({matrix},MAX(1,component_count),MAX(1,component_count))"
    for name, cells in {"kij": filled, "first_kij": k11.through(table["k1"][1])}.items():
        book.define(name, f'=IF(kij_source="published","published",{cells})')
    book.name("first_pair", components[:3])
    for i in range(SIZE):
        book.name(f"component_{i + 1}", table["name"][i])
        book.name(f"amount_{i + 1}", table["amount"][i])
        for j in range(i + 1, SIZE):
            book.name(f"k_{i + 1}{j + 1}", table[f"k{j}"][i])


def labels(leading: list[str], symbol: str) -> Column:
    rows = [f'=IF(component_{i}="","","{symbol} "&component_{i})' for i in range(1, SIZE + 1)]
    return Column("", [*leading, *rows], span=2, left=True)


def row_of(call: str, row: int, leading: int, only_if: str) -> list[str]:
    """A row of the call's result: its `leading` cells, and one for each component. Where the call
    fails, its first cell shows the error and `only_if` leaves the others blank."""
    cells = []
    for j in range(1, leading + SIZE + 1):
        tests = [only_if] * (row * j > 1) + [f"component_count>={j - leading}"] * (j > leading + 2)
        test = f"AND({','.join(tests)})" if len(tests) > 1 else "".join(tests)
        element = f"INDEX({call},{row},{j})"
        cells.append(shown_if(test, element) if test else f"={element}")
    return cells


def named(output: str, inputs: str = '"T",mixture_T,"P",mixture_P') -> str:
    return f'MIX_PROP("{output}",{inputs},{MIXTURE})'


def of_each(symbol: str, only_if: str, *inputs: str) -> list[str]:
    """An output such as y(2) for each component that is there."""
    return [
        shown_if(f"AND({only_if},component_count>={i})", named(f"{symbol}({i})", *inputs))
        for i in range(1, SIZE + 1)
    ]


def equilibrium(panel: Panel) -> None:
    panel.heading("Flash: the feed at this T and P")
    panel.result("Phase", f"={named('phase')}", name="mixture_phase", span=2)
    panel.result("Vapor fraction, VF", f"={named('VF')}", "of the moles", "0.00000", name="VF")
    has_vapor, has_liquid = "IF(ISNUMBER(VF),VF>0,FALSE)", "IF(ISNUMBER(VF),VF<1,FALSE)"
    table = panel.table(
        labels([], ""),
        Column("y, vapor", of_each("y", has_vapor), "0.00000"),
        Column("x, liquid", of_each("x", has_liquid), "0.00000"),
        Column("K = y/x", of_each("K", f"{has_vapor},{has_liquid}"), ANY_SIZE),
        name="compositions",
    )
    panel.name("flash_K", table["K = y/x"])


def flash(panel: Panel) -> None:
    panel.heading("The same flash as one table, thinnest phase first")
    call, formats = f"MIX_FLASH({AT_STATE})", ["0.00000", "0.000", *["0.00000"] * SIZE]
    panel.table(
        labels(["fraction of the moles", "V (cm³/mol)"], "x"),
        *(
            Column(f"phase {i}", row_of(call, i, 2, f"phase_count>={i}"), formats=formats)
            for i in range(1, PHASES + 1)
        ),
        name="flash",
    )
    panel.result("Phases", row_count(call), "", "0", name="phase_count")
    verdict = (
        '=IF(phase_count=1,"The feed stays one phase.",'
        '"The feed splits into "&phase_count&" phases.")'
    )
    panel.status(f"={call}", ok=verdict, name="flash_status")


def saturation(panel: Panel) -> None:
    panel.heading("Bubble and dew points, and the first bubble or drop")
    calls, columns = {}, []
    for wanted, given in ("PT", "TP"):
        for Q, (kind, new_phase) in enumerate({"bubble": "y", "dew": "x"}.items()):
            inputs, name = f'"{given}",mixture_{given},"Q",{Q}', f"{kind}_{wanted}"
            calls[name] = f"={named(wanted, inputs)}"
            cells = [calls[name], *of_each(new_phase, f"ISNUMBER({name})", inputs)]
            columns.append(Column(f"{kind} {wanted}", cells, "0.00000", key=name))
    rows = labels(["P (MPa) at T, or T (K) at P"], "x")
    table = panel.table(rows, *columns, name="bubble_and_dew")
    for name in calls:
        panel.name(name, table[name][0])
    for wanted, given in ("PT", "TP"):
        pair = [calls[f"{kind}_{wanted}"] for kind in ("bubble", "dew")]
        panel.status(pair, lead=f"At this {given}:")


def valve(panel: Panel) -> None:
    panel.heading("The feed through a valve: H stays the same")
    panel.input("Inlet temperature", "mixture_valve_T", 300, "K", above(0))
    panel.input("Inlet pressure", "mixture_valve_P", 10, "MPa", above(0))
    panel.input("Outlet pressure", "mixture_outlet_P", 1, "MPa", above(0))
    H = "=" + named("H", '"T",mixture_valve_T,"P",mixture_valve_P')
    outlet = '"P",mixture_outlet_P,"H",mixture_H'
    T, phase, VF = (named(output, outlet) for output in ("T", "phase", "VF"))
    panel.result("H stays at", H, ENERGY, "0.00", name="mixture_H")
    panel.result("Outlet temperature", f"={T}", "K", "0.000", name="mixture_outlet_T")
    panel.result("Outlet phase", f"={phase}", name="mixture_outlet_phase", span=2)
    panel.result("Vapor fraction", f"={VF}", "", "0.00000", name="mixture_outlet_Q")
    panel.status([H, f"={T}"], lines=3)


def one_phase(panel: Panel) -> None:
    panel.heading("The feed as one phase, whether stable or not")
    rows = {"Z": "Z", "V": "V (cm³/mol)", "HDEP": "Hdep (J/mol)", "SDEP": "Sdep (J/(mol·K))"}

    def root(phase: str) -> Column:
        arguments = f'({AT_STATE},"{phase}")'
        cells = [
            *(f"=MIX_{name}{arguments}" for name in rows),
            *row_of(f"MIX_PHI{arguments}", 1, 0, f"ISNUMBER(mixture_{phase}_Z)"),
        ]
        formats = [ANY_SIZE, "0.000", "0.00", "0.0000", *[ANY_SIZE] * SIZE]
        return Column(f"{phase} root", cells, formats=formats)

    names = replace(labels(list(rows.values()), "φ"), span=3)
    table = panel.table(names, root("vapor"), root("liquid"), name="one_phase")
    for phase in ("vapor", "liquid"):
        panel.name(f"mixture_{phase}_Z", table[f"{phase} root"][0])
    panel.status([f'=MIX_Z({AT_STATE},"{phase}")' for phase in ("vapor", "liquid")])


def envelope(panel: Panel, curves: Panel) -> None:
    panel.heading("The envelope")
    panel.switch("Draw the diagrams", "draw_diagrams", "off makes edits quicker", on=True)
    call = f"=MIX_ENVELOPE({MIXTURE},{POINTS})"
    curves.heading("The mixture's envelope")
    T, P = traced(curves, call, ["T (K)", "P (MPa)", "point"], 2)
    curves.heading("The mixture's state, and the valve's inlet and outlet")
    states = curves.table(
        Column("T (K)", ["=mixture_T", "=mixture_valve_T", "=mixture_outlet_T"], "0.00"),
        Column("P (MPa)", ["=mixture_P", "=mixture_valve_P", "=mixture_outlet_P"], "0.0000"),
    )
    panel.chart(
        "The feed splits inside this curve",
        Axis("T (K)"),
        Axis("P (MPa)", 0),
        Line("envelope", T, P),
        Points("flash", states[0][0], states[1][0], size=8),
        Points("valve", states[0][1:], states[1][1:], marker="diamond", size=8),
        Line(None, states[0][1:], states[1][1:], 2, dash="dash", width=1),
        rows=19,
    )
    panel.status(call, only_if=IS_DRAWN)


def landmarks(panel: Panel) -> None:
    panel.heading("Three points of the envelope")
    calls = [f'MIX_CRIT({MIXTURE},"{point}")' for point in LANDMARKS]

    def column(j: int, only_if: str) -> list[str]:
        return [shown_if(only_if, f"INDEX({call},1,{j})") for call in calls]

    panel.table(
        Column("point", list(LANDMARKS), span=3, left=True),
        Column("T (K)", column(1, IS_DRAWN), "0.000", key="T"),
        Column("P (MPa)", column(2, "ISNUMBER(@T)"), "0.000"),
        name="landmarks",
    )
    panel.status(calls, lines=3, only_if=IS_DRAWN)
    panel.note(
        "At the critical point the liquid and the vapor become the same. The cricondentherm is "
        "the hottest point of the envelope, and the cricondenbar the one of highest pressure. "
        "Between the critical temperature and the cricondentherm, lowering the pressure of the "
        "gas makes some of it condense."
    )


def binary(panel: Panel, curves: Panel) -> None:
    call = f"=MIX_PXY(mixture_T,model,first_pair,first_kij,{POINTS})"
    curves.heading("The mixture's first two components")
    P, x, y = traced(
        curves, call, ["P (MPa)", "x1", "y1", "V liquid", "V vapor"], 3, "first_pair_diagram"
    )
    panel.chart(
        "The first two components alone, at this T",
        Axis("mole fraction of the first component", 0, 1, step=0.2),
        Axis("P (MPa)"),
        Line("liquid (bubble points)", x, P),
        Line("vapor (dew points)", y, P),
        rows=18,
    )
    panel.status(call, only_if=IS_DRAWN)


def traced(curves: Panel, call: str, titles: list[str], drawn: int, name: str = "") -> list[Ref]:
    """The call's table, and the first columns again with #N/A for a blank, which a chart skips."""
    columns = [Column(title, format="0.0000", key=f"c{j}") for j, title in enumerate(titles)]
    table = curves.table(
        Spill(call, *columns, only_if=IS_DRAWN),
        *(
            Column(f"{titles[j]} to draw", f"=IF(ISNUMBER(@c{j}),@c{j},NA())", "0.0000")
            for j in range(drawn)
        ),
        rows=POINTS,
        name=name,
    )
    return [table[len(titles) + j] for j in range(drawn)]
