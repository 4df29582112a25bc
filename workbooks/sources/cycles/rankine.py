"""A steam power plant with reheat."""

from collections.abc import Sequence

from kit import Panel, above, between
from kit.charts import Series

from sources.cycles import charts
from sources.cycles.medium import ENERGY
from sources.cycles.steam import AXES, WATER

TAB, TITLE = "Rankine", "A Rankine cycle with reheat"

WARNINGS = {
    "OR(condenser_P>=reheat_P,reheat_P>boiler_P)": "The pressures must fall from the boiler to the "
    "reheater to the condenser.",
    "rankine_h5<rankine_h4-0.001": "The reheater cools the steam. Raise its temperature.",
    "exhaust_quality<0.88": "The exhaust is over 12% liquid, which wears a turbine's blades.",
}


def describe(page: Panel, curves: Panel, background: Sequence[Series]) -> None:
    left, right = page.split(5, 7)
    left.labels = 3
    left.heading("The plant")
    left.input("Boiler's pressure", "boiler_P", 15, "MPa", above(0))
    left.input("Boiler's outlet", "boiler_T", 550, "°C", above(0))
    left.input("Reheat pressure", "reheat_P", 3, "MPa", above(0))
    left.input("Reheater's outlet", "reheat_T", 550, "°C", above(0))
    left.input("Condenser's pressure", "condenser_P", 0.01, "MPa", above(0))
    left.input("Turbines' efficiency", "turbine_efficiency", 0.87, "up to 1", between(0.01, 1))
    left.input("Pump's efficiency", "pump_efficiency", 0.8, "up to 1", between(0.01, 1))
    left.input("Net power", "plant_power", 100, "MW", above(0))

    left.heading("What it does")
    h1, h2, h3, h4, h5, h6 = (f"rankine_h{i}" for i in range(1, 7))
    left.result("Heat put in", f"={h3}-{h2}+{h5}-{h4}", ENERGY, "0.00", name="heat_in")
    left.result("Net work", f"={h3}-{h4}+{h5}-{h6}-({h2}-{h1})", ENERGY, "0.00", name="net_work")
    left.result("Thermal efficiency", "=net_work/heat_in", "", "0.00%", name="thermal_efficiency")
    left.result("Flow of steam", "=1000*plant_power/net_work", "kg/s", "0.00", name="steam_flow")
    exhaust = f"={WATER('VF', P='condenser_P', H=h6)}"
    left.result("Vapor's share of the exhaust", exhaust, "", "0.0000", name="exhaust_quality")
    left.cautions(WARNINGS, lines=2, name="rankine_warning")

    def machine(inlet: int, P: str, efficiency: str) -> str:
        """The outlet's h, from the change that a reversible machine would make."""
        h, reversible = f"rankine_h{inlet}", WATER("H", P=P, S=f"rankine_s{inlet}")
        return f"{h}+({reversible}-{h}){efficiency}"

    turbine = "*turbine_efficiency"
    states = WATER.states(
        page,
        "rankine",
        {
            "after the condenser": {"P": "condenser_P", "Q": 0},
            "after the pump": {"P": "boiler_P", "H": machine(1, "boiler_P", "/pump_efficiency")},
            "after the boiler": {"P": "boiler_P", "T": "boiler_T"},
            "after the first turbine": {"P": "reheat_P", "H": machine(3, "reheat_P", turbine)},
            "after the reheater": {"P": "reheat_P", "T": "reheat_T"},
            "after the last turbine": {"P": "condenser_P", "H": machine(5, "condenser_P", turbine)},
        },
    )

    points = [
        ("rankine_s1", "rankine_T1"),
        *charts.heating(curves, WATER, states, 2, 3),
        *charts.heating(curves, WATER, states, 4, 5),
        *charts.heating(curves, WATER, states, 1, 6)[::-1],
    ]
    right.chart(
        "T-s chart, with isobars in MPa and the quality in %",
        *AXES,
        *background,
        charts.path(curves, "The Rankine cycle", points),
        *charts.spots(
            curves, states["S"], states["T"], ["right", "above", "above", "right", "above", "right"]
        ),
        rows=charts.ROWS + 1,
    )
