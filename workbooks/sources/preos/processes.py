"""The three searches that are otherwise left to Solver: P-H, P-S and U-V."""

from collections.abc import Mapping

from kit import (
    Axis,
    Column,
    Line,
    Panel,
    Points,
    Table,
    above,
    alert,
    any_number,
    between,
    branches,
    first_of,
    state_columns,
)
from kit.states import Call

from sources.preos.calls import (
    ENERGY,
    ENTROPY,
    REAL,
    REDUCED_T,
    STATE_OUTPUTS,
    VOLUME,
    prop,
    recall,
)

TAB, TITLE = "Processes", "A valve, a compressor and a tank"


def describe(page: Panel, curves: Panel) -> None:
    recall(page, with_state=False)
    page.message("=left_over")
    paths = {
        "valve": valve(page, prop, 200, 10, 0.1),
        "compressor": compressor(page, prop, 200, 0.5, 2),
        "tank": tank(page),
    }
    page.gap()
    page.note(
        "Q is the vapor's fraction of the moles, where there are two phases. Any state above Tc is "
        "called supercritical."
    )
    curves.heading("The model's saturated enthalpies and entropies")
    dome = curves.table(
        Column("T/Tc", REDUCED_T, "0.0000", key="Tr"),
        Column("T (K)", "=@Tr*model_Tc", "0.00", key="T"),
        Column("Psat (MPa)", "=" + prop("P", '"T",@T,"Q",0'), "0.000000", key="P"),
        *(
            Column(f"{name} {phase}", "=" + prop(name, f'"T",@T,"Q",{Q}'), "0.000")
            for name in "HS"
            for Q, phase in enumerate(("liquid", "vapor"))
        ),
    )
    page.heading("The three processes on two diagrams")
    page.note("Under the grey curve there are two phases. A dashed line only joins start and end.")
    left, right = page.split(6, 6)
    for panel, title, x, y in (
        (left, "A valve goes straight down", "H", "P"),
        (right, "A reversible compressor goes straight up", "S", "T"),
    ):
        panel.chart(
            title,
            Axis(STATE_OUTPUTS[x][0]),
            Axis(STATE_OUTPUTS[y][0], log=y == "P"),
            *branches(Line("saturation", dome[f"{x} liquid"], dome[y], 7), dome[f"{x} vapor"]),
            *(
                series
                for color, (name, table) in enumerate(paths.items())
                for series in (
                    Line(None, table[x][:2], table[y][:2], color, dash="dash", width=1),
                    Points(name, table[x], table[y], color, size=8),
                )
            ),
            rows=28,
        )


def valve(page: Panel, prop: Call, T: float, P: float, outlet_P: float) -> Table:
    page.heading("Throttle valve: H stays the same (P-H)")
    left, right = page.split(4, 8)
    left.input("Inlet temperature", "valve_T", T, "K", above(0))
    left.input("Inlet pressure", "valve_P", P, "MPa", above(0))
    left.input("Outlet pressure", "valve_outlet_P", outlet_P, "MPa", above(0))
    inlet, outlet = '"T",valve_T,"P",valve_P', '"P",valve_outlet_P,"H",'
    left.result("H stays at", f"={prop('H', inlet)}", ENERGY, "0.00", name="valve_H")
    rises = first_of({"valve_outlet_P>valve_P": alert("No valve raises the pressure.")})
    table = states(right, prop, "valve", {"inlet": inlet, "outlet": outlet + "valve_H"}, rises)
    real_end(left, right, "Real outlet T", inlet, outlet + real("H", inlet))
    return table


def compressor(page: Panel, prop: Call, T: float, P: float, outlet_P: float) -> Table:
    page.heading("Adiabatic compressor or turbine: if reversible, S stays the same (P-S)")
    left, right = page.split(4, 8)
    left.input("Inlet temperature", "compressor_T", T, "K", above(0))
    left.input("Inlet pressure", "compressor_P", P, "MPa", above(0))
    left.input("Outlet pressure", "compressor_outlet_P", outlet_P, "MPa", above(0))
    left.input("Efficiency", "efficiency", 0.8, "up to 1", between(0.01, 1))
    inlet, outlet = '"T",compressor_T,"P",compressor_P', '"P",compressor_outlet_P'
    reversible = f'{outlet},"S",inlet_S'
    left.result("Inlet enthalpy", f"={prop('H', inlet)}", ENERGY, "0.00", name="inlet_H")
    left.result("Inlet entropy", f"={prop('S', inlet)}", ENTROPY, "0.0000", name="inlet_S")
    least = f"={prop('H', reversible)}-inlet_H"
    left.result("Reversible work", least, ENERGY, "0.00", name="reversible_work")
    actual = "=IF(reversible_work>0,reversible_work/efficiency,reversible_work*efficiency)"
    left.result("Work on the fluid", actual, ENERGY, "0.00", name="work")
    kind = '=IF(work>0,"A compressor: it takes work.","A turbine: it gives work.")'
    rows = {"inlet": inlet, "outlet": f'{outlet},"H",inlet_H+work', "reversible": reversible}
    table = states(right, prop, "compressor", rows, kind)
    real_end(left, right, "Real reversible T", inlet, f'{outlet},"S",{real("S", inlet)}')
    return table


def tank(page: Panel) -> Table:
    page.heading("Closed, rigid tank: V stays the same, and heat changes U (U-V)")
    left, right = page.split(4, 8)
    left.input("Temperature at first", "tank_T", 300, "K", above(0))
    left.input("Pressure at first", "tank_P", 5, "MPa", above(0))
    left.input("Heat added", "heat", -3500, ENERGY, any_number())
    start = '"T",tank_T,"P",tank_P'
    left.result("V stays at", f"={prop('V', start)}", VOLUME, "0.000", name="tank_V")
    left.result("U at the end", f"={prop('U', start)}+heat", ENERGY, "0.00", name="tank_U")
    table = states(right, prop, "tank", {"start": start, "end": '"U",tank_U,"V",tank_V'})
    real_end(
        left,
        right,
        "Real final T",
        start,
        f'"U",{real("U", start)}+heat,"V",{real("V", start)}',
    )
    return table


def real(output: str, inputs: str) -> str:
    """Only differences count here, so it needs no reference state."""
    return f'EOS_PROP("{output}",{inputs},{REAL})'


def real_end(left: Panel, right: Panel, label: str, start: str, end: str) -> None:
    if not left.book.has_add_in:  # it would need an equation for each fluid
        return
    call = f"={real('T', end)}"
    left.result(label, call, "K", "0.000")
    right.status([real("H", start), call], lead="The real fluid:")


def states(panel: Panel, prop: Call, name: str, rows: Mapping[str, str], remark: str = "") -> Table:
    """A row for each state, then the reason for the first that fails."""
    table = panel.table(*state_columns(prop, STATE_OUTPUTS, rows), name=name)
    first, *others = (prop("H", inputs) for inputs in rows.values())
    panel.status([first, *reversed(others)], ok=remark, name=f"{name}_status")
    return table
