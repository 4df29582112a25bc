"""Sandler's Figure 4."""

from kit import Axis, Book, Column, Line, Panel, Points, Table, one_of

from published import square_wells as simulated
from sources.van_der_waals.equations import EQUATIONS

BLACK = 6
CHART_ROWS = 27
DENSITY = Axis("ρσ³", 0, 0.8, step=0.1, format="0.0")
NEIGHBORS = Axis("coordination number, Nc", 0, 14, step=2)
COMPARED = ("lattice gas", "van der Waals", "Redlich-Kwong", "Soave", "Peng-Robinson")
WHICH = f"MATCH(beta,{{{','.join(map(str, simulated.COORDINATION))}}},0)"


def add(book: Book, numbers: Panel) -> None:
    page = book.sheet(
        "Coordination",
        "How many neighbors are in a molecule's well (Figure 4)",
        "The paper draws its Monte Carlo results but does not list them. The points here are "
        f"molecular dynamics by eosheet's DMD, with {simulated.PARTICLES} molecules and "
        f"{simulated.COLLISIONS:,} collisions each. They are stored, not recalculated; the sheet "
        "Equations can repeat any of them.",
    )
    page.gap()
    left, right = page.split(6, 6)
    models = one_of(["LATTICE", "ESDSW", "STUDENT"], or_else="Any square-well model will do.")
    left.input("Model", "well_model", "LATTICE", "LATTICE has Eq 18", models)
    temperatures = one_of(list(simulated.COORDINATION), or_else="Only these were simulated.")
    right.input("Inverse temperature", "beta", 0.5, "ε/kT", temperatures)
    page.gap(CHART_ROWS)
    page.why("=EOS_NC(1,0.5,well_model)", lines=1)
    page.cautions({f"ISNA({WHICH})": "There is no simulation at this ε/kT."})
    page.note(
        "At ε/kT = 1 the fluid is below its critical temperature, and at all but the highest "
        "densities it breaks into drops or bubbles. The count then exceeds that of a uniform "
        "fluid, and depends on the size of the box and the length of the run."
    )
    by_temperature = _by_temperature(numbers)
    by_equation = _by_equation(numbers, by_temperature)
    rho = by_temperature["rho"]
    left.chart(
        "Figure 4a: one model and the simulations",
        DENSITY,
        NEIGHBORS,
        *(
            series
            for i, beta in enumerate(simulated.COORDINATION)
            for series in (
                Line(f"ε/kT = {beta}", rho, by_temperature[f"model_{i}"], i),
                Points(None, rho[1:], by_temperature[f"simulated_{i}"][1:], i, size=5),
            )
        ),
        rows=CHART_ROWS,
    )
    rho = by_equation["rho"]
    right.chart(
        "Figure 4b: the equations of Table 1",
        DENSITY,
        NEIGHBORS,
        *(Line(name, rho, by_equation[name]) for name in COMPARED),
        Line("Eq 17", rho, by_equation["dilute"], dash="dash"),
        Points("simulation", rho[1:], by_equation["simulated"][1:], BLACK, size=5),
        rows=CHART_ROWS,
    )


def _by_temperature(page: Panel) -> Table:
    page.heading("Coordination: Nc in Figure 4a")
    page.note("The standard errors are below 0.06, except at ε/kT = 1, where runs differ by 0.4.")
    return page.table(
        Column("ρσ³", [0, *simulated.DENSITIES], "0.0", key="rho"),
        *(
            Column(f"simulated,\nε/kT = {beta}", [0, *counts], "0.00", key=f"simulated_{i}")
            for i, (beta, counts) in enumerate(simulated.COORDINATION.items())
        ),
        *(
            Column(
                f"model,\nε/kT = {beta}",
                [0] + [f"=EOS_NC(1/{beta},@rho,well_model)"] * len(simulated.DENSITIES),
                "0.00",
                key=f"model_{i}",
            )
            for i, beta in enumerate(simulated.COORDINATION)
        ),
        name="figure_4a",
    )


def _by_equation(page: Panel, simulations: Table) -> Table:
    page.heading("Coordination: Nc in Figure 4b")
    page.note(
        "These are Table 1's closed forms, with the constants of the sheet Equations. They go on "
        "past ρσ³ = 0.477, where the four cubic equations themselves end. Eq 17 is exact in the "
        "limit of low density; with that sheet's aT, Widom's equation gives the same line."
    )
    block = simulations["simulated_0"].through(simulations[len(simulated.COORDINATION)])
    lookup = f"=INDEX({block},MATCH(@rho,{simulations['rho']},0),{WHICH})"
    return page.table(
        Column("ρσ³", [0, *simulated.DENSITIES], "0.0", key="rho"),
        Column("simulated", lookup, "0.00"),
        *(Column(name, EQUATIONS[name].neighbors("(1/beta)", "@rho"), "0.00") for name in COMPARED),
        Column("Eq 17", "=SW_NC(1/beta,@rho,1.5)", "0.00", key="dilute"),
        name="figure_4b",
    )
