"""Linde and Hampson's liquefier: a compressor, a heat exchanger, a valve and a separator."""

from kit import Axis, Panel, above, between, one_of

from sources.cycles import charts
from sources.cycles.medium import BY_MASS, ENERGY, ENTROPY, Medium, critical

TAB, TITLE = "Liquefier", "Liquefying a gas by Linde's process"

GASES = ["nitrogen", "argon", "methane"]
GAS = Medium('EOS_PROP({},"HEOS",gas,"stable","NBP")', BY_MASS, "gas_Tc", "gas_Pc", "K")
WARNINGS = {
    "gas_high_P<=gas_low_P": "The compressor must raise the pressure.",
    "linde_h7<=linde_h2": "No liquid forms, since the valve does not cool the gas enough. Cool "
    "the feed, or narrow the approach.",
    "gas_T-approach<linde_T6": "The returning gas would leave colder than it boils.",
}


def describe(page: Panel, curves: Panel) -> None:
    critical(curves, "gas")
    left, right = page.split(5, 7)
    left.labels = 3
    left.heading("The plant")
    others = "Or type any gas that HEOS has."
    more = [*GASES, "oxygen", "air", "hydrogen", "helium"]
    choices = one_of(more, or_else=others) if page.book.has_add_in else one_of(GASES)
    left.input("Gas", "gas", "nitrogen", "", choices, span=2)
    left.input("Feed's temperature", "gas_T", 300, "K", above(0))
    left.input("Low pressure", "gas_low_P", 0.1, "MPa", above(0))
    left.input("High pressure", "gas_high_P", 20, "MPa", above(0))
    left.input("Approach at the exchanger's warm end", "approach", 3, "K", between(0, 100))
    efficiency = between(0.01, 1)
    left.input("Compressor's isothermal efficiency", "isothermal_efficiency", 0.7, "", efficiency)

    left.heading("What it does")
    balance = "(linde_h7-linde_h2)/(linde_h7-linde_h5)"
    possible = "AND(linde_h7>linde_h2,linde_h2>linde_h5)"
    left.result(
        "Yield: the share that is liquefied",
        f"=IF({possible},{balance},NA())",
        "",
        "0.00%",
        name="liquid_yield",
    )

    def least_work(state: int) -> str:
        return f"linde_h{state}-linde_h1-gas_T*(linde_s{state}-linde_s1)"

    work = f"=({least_work(2)})/isothermal_efficiency"
    left.result("Work for a kg of gas", work, ENERGY, "0.00", name="gas_work")
    left.result(
        "Work for a kg of liquid", "=gas_work/liquid_yield", ENERGY, "0.0", name="liquid_work"
    )
    left.result(
        "The least that any plant needs", f"={least_work(5)}", ENERGY, "0.0", name="least_work"
    )
    left.cautions(WARNINGS, lines=2, name="linde_warning")
    left.note(
        "The yield follows from a balance of h around the exchanger, the valve and the separator. "
        "Any state above Tc is called supercritical."
    )

    low, high = "gas_low_P", "gas_high_P"
    states = GAS.states(
        page,
        "linde",
        {
            "the feed": {"P": low, "T": "gas_T"},
            "after the cooled compressor": {"P": high, "T": "gas_T"},
            "after the exchanger": {
                "P": high,
                "H": "linde_h2-(1-liquid_yield)*(linde_h7-linde_h6)",
            },
            "after the valve": {"P": low, "H": "linde_h3"},
            "the liquid drawn off": {"P": low, "Q": 0},
            "the vapor sent back": {"P": low, "Q": 1},
            "that vapor after the exchanger": {"P": low, "T": "gas_T-approach"},
        },
    )
    valve = [f"{high}*({low}/{high})^{each}" for each in (0.08, 0.17, 0.27, 0.4, 0.65, 1)]
    points = [
        *charts.heating(curves, GAS, states, 5, 1),
        *charts.heating(curves, GAS, states, 3, 2)[::-1],
        *(tuple(GAS(name, P=P, H="linde_h3") for name in "ST") for P in valve),
    ]
    coldest = GAS("T", P=f"MIN(0.1,{low})", Q=0)
    right.chart(
        "T-s chart, with isobars in MPa",
        Axis(f"s ({ENTROPY})"),
        Axis("T (K)"),
        *charts.ts_background(curves, GAS, coldest, "1.15*gas_T", (0.1, 1, 5, 40)),
        charts.path(curves, "The liquefier's path", points),
        *charts.spots(
            curves,
            states["S"],
            states["T"],
            ["above", "left", "left", "below", "below", "below", "right"],
        ),
        rows=charts.ROWS,
    )
