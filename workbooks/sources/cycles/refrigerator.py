"""A vapor-compression cycle, for a pure refrigerant or a blend."""

from kit import Axis, Panel, above, between, one_of

from sources.cycles import charts
from sources.cycles.medium import BY_MASS, ENERGY, Medium, critical

TAB, TITLE = "Refrigerator", "A refrigerator or heat pump"

PURE = ["R134a", "R32", "R1234yf", "propane", "isobutane", "ammonia", "carbon dioxide"]
BLENDS = ["R404A", "R407C", "R410A", "R448A", "R454B", "R513A"]
WARNINGS = {
    "condensing_T<=evaporating_T": "The condenser must be warmer than the evaporator.",
    "AND(ISERROR(high_P),condensing_T+273.15>refrigerant_Tc)": "Nothing condenses above the "
    "critical point. Type the pressure of a gas cooler.",
    "high_P<=low_P": "The high pressure must be above the evaporator's.",
    "cooling<=0": "The fluid leaves the valve too warm to cool anything.",
}


def describe(page: Panel, curves: Panel) -> None:
    # A blend's Q counts moles unless it is told otherwise. The standalone edition has no blends.
    units = BY_MASS | {"T": "°C"} | ({"Q": "kg/kg"} if page.book.has_add_in else {})
    call = 'EOS_PROP({},"HEOS",refrigerant,"stable",reference)'
    fluid = Medium(call, units, "(refrigerant_Tc-273.15)", "refrigerant_Pc")
    critical(curves, "refrigerant")
    left, right = page.split(5, 7)
    inputs(left)
    left.heading("What it does")
    low, high = (fluid("P", T=T, Q=1) for T in ("evaporating_T", "condensing_T"))
    left.result("Low pressure", f"={low}", "MPa", "0.0000", name="low_P")
    left.result("High pressure", f"=IF(cooler_P>0,cooler_P,{high})", "MPa", "0.0000", name="high_P")
    h1, h2, h3 = (f"fridge_h{i}" for i in (1, 2, 3))
    left.result("Heat taken in", f"={h1}-{h3}", ENERGY, "0.00", name="cooling")
    left.result("Compressor's work", f"={h2}-{h1}", ENERGY, "0.00", name="compressor_work")
    left.result("COP, cooling", "=cooling/compressor_work", "", "0.000", name="COP")
    left.result("COP, heating", "=COP+1", "", "0.000", name="heating_COP")
    left.result("Flow", "=cooling_load/cooling", "kg/s", "0.0000", name="refrigerant_flow")
    glide = f"=evaporating_T-{fluid('T', P='low_P', Q=0)}"
    left.result("Glide, from bubble to dew", glide, "K", "0.00", name="glide")
    left.cautions(WARNINGS, lines=2, name="fridge_warning")

    suction = fluid("H", T="evaporating_T+superheat", P="@P")
    reversible = fluid("H", P="@P", S="fridge_s1")
    bubble = f"IF(cooler_P>0,condensing_T,{fluid('T', P='@P', Q=0)})"
    cooled = fluid("H", T=f"{bubble}-subcooling", P="@P")
    states = fluid.states(
        page,
        "fridge",
        {
            "after the evaporator": {
                "P": "low_P",
                "H": f"IF(superheat>0,{suction},{fluid('H', P='@P', Q=1)})",
            },
            "after the compressor": {
                "P": "high_P",
                "H": f"{h1}+({reversible}-{h1})/compressor_efficiency",
            },
            "after the condenser": {
                "P": "high_P",
                "H": f"IF(subcooling+cooler_P>0,{cooled},{fluid('H', P='@P', Q=0)})",
            },
            "after the valve": {"P": "low_P", "H": h3},
        },
        fluid("H", T="evaporating_T", Q=1),
        fluid("P", T="IF(cooler_P>0,evaporating_T,condensing_T)", Q=1),
    )
    page.note(
        "The two temperatures are dew points, and subcooling counts from the bubble point. With a "
        "gas cooler, the fluid leaves it at the condensing temperature less the subcooling. "
        "Any state above Tc is called supercritical."
    )
    corners = [(states["H"][i], states["P"][i]) for i in (0, 1, 2, 3, 0)]
    right.chart(
        "P-h chart, with isotherms in °C and dashed isentropes in kJ/(kg·K)",
        Axis(f"h ({ENERGY})"),
        Axis("P (MPa)", log=True),
        *charts.ph_background(curves, fluid, "(evaporating_T-15)", "condensing_T", "fridge_s1"),
        charts.path(curves, "The refrigerator's cycle", corners),
        *charts.spots(curves, states["H"], states["P"], ["below", "above", "above", "below"]),
        rows=charts.ROWS + 4,
    )


def inputs(panel: Panel) -> None:
    panel.labels = 3
    panel.heading("The machine")
    others = "Or type any fluid that HEOS has, or a blend such as R449A."
    choices = one_of(PURE + BLENDS, or_else=others) if panel.book.has_add_in else one_of(PURE)
    panel.input("Refrigerant", "refrigerant", "R134a", "", choices, span=2)
    panel.input("Evaporating temperature", "evaporating_T", -10, "°C", above(-273.15))
    panel.input("Condensing temperature", "condensing_T", 40, "°C", above(-273.15))
    panel.input("Superheat", "superheat", 5, "K", between(0, 200))
    panel.input("Subcooling", "subcooling", 3, "K", between(0, 200))
    panel.input(
        "Compressor's efficiency", "compressor_efficiency", 0.75, "up to 1", between(0.01, 1)
    )
    panel.input("Cooling load", "cooling_load", 10, "kW", above(0))
    panel.input("Gas cooler's pressure, if there is one", "cooler_P", None, "MPa", above(0))
    panel.input(
        "Reference state of h and s", "reference", "IIR", "", one_of(["IIR", "ASHRAE", "NBP"])
    )
