"""The work of Elliott and Lira's Preos.xlsx, in a workbook that needs nothing installed."""

from kit import (
    Axis,
    Book,
    Column,
    Line,
    Panel,
    Points,
    Ref,
    StandaloneBook,
    Table,
    above,
    any_number,
    between,
    one_of,
)
from kit.standalone_check import describe_check

from sources.preos import processes, props, pvt
from sources.preos.calls import ENERGY, ENTROPY, VOLUME

CHANGES = {
    "steam": {
        **{"fluid_name": "water", "T": 500, "P": 2, "phase": "vapor", "T_star": 0.9},
        **{"reference_T": 273.16, "reference_state": "liquid", "reference_zero": "U"},
    },
}
FLUIDS = [
    *("argon", "nitrogen", "oxygen", "carbon dioxide", "water", "ammonia", "methane", "ethane"),
    *("propane", "n-butane", "n-hexane", "benzene", "ethanol", "R134a"),
]

MODELS = ["PR", "CSLJ", "LJ"]


def describe() -> Book:
    book = StandaloneBook(
        "Peng-Robinson, with nothing to install",
        "Volumes, fugacities, enthalpies, entropies and vapor pressures of a pure fluid, with no "
        "Solver and no first guess. It opens on propane, just below its vapor pressure.",
        [
            "On PVT, raise P from 0.9 to 1.1 MPa. The liquid's fugacity is now the lower one, so "
            "the liquid is the stable root.",
            "Raise P to 3 MPa, and three roots become one. Raise T to 400 K, and the chart's loop "
            "is gone. There is then no vapor pressure, so those cells show #NUM!.",
            "Type another fluid's name, or type your book's Tc, Pc and ω over the formulas.",
            "On Properties, move the reference state. H and S change, but the departures do not.",
            "On Processes, lower the valve's outlet pressure. More of the liquid boils, and it "
            "comes out colder.",
            'In any empty cell, type =PR_Z(350,2,"CO2") or =PR_TSAT(0.101325,"water").',
        ],
    )
    book.with_the_add_in = "preos.xlsx"
    pages = [
        book.sheet("PVT", "The roots at T and P, and their fugacities"),
        book.sheet("Properties", "H, U and S, counted from a reference state"),
        book.sheet("Saturation", "The liquid and the vapor in equilibrium"),
        book.sheet("Processes", "A valve and a compressor"),
        book.sheet("Lennard-Jones", "The Lennard-Jones fluid, in reduced units"),
    ]
    isotherm, state = describe_isotherm(
        book.data_sheet("Isotherm", "The numbers behind PVT's chart")
    )
    describe_pvt(pages[0], isotherm, state, describe_saturation(pages[2]))
    describe_properties(pages[1])
    describe_processes(pages[3])
    describe_lennard_jones(pages[4])
    describe_check(book)
    return book


def from_table(page: Panel, label: str, name: str, unit: str, rule: dict) -> None:
    page.input(label, name, f'=FLUID(fluid_name,"{name}")', unit, rule)


def describe_pvt(page: Panel, isotherm: Table, state: tuple[Ref, Ref], dome: Table) -> None:
    left, right = page.split(5, 6)
    left.heading("Fluid")
    choices = one_of(FLUIDS, or_else="Any name in eosheet's fluid table will do.")
    left.input("Name", "fluid_name", "propane", "", choices, span=2)
    from_table(left, "Critical temperature, Tc", "Tc", "K", above(0))
    from_table(left, "Critical pressure, Pc", "Pc", "MPa", above(0))
    from_table(left, "Acentric factor, w", "w", "", between(-0.7, 5))
    left.note("To use your own constants, type them over these three formulas.")
    far = "This Tc is far from the named fluid's, whose Cp is in use. Name the right one."
    left.cautions({'ABS(Tc/FLUID(fluid_name,"Tc")-1)>0.02': far}, lines=2, name="left_over")
    left.heading("State")
    left.input("Temperature, T", "T", 300, "K", above(0))
    left.input("Pressure, P", "P", 0.9, "MPa", above(0))

    right.heading("The stable root")
    right.result("Compressibility factor", "=PR_Z(T,P,Tc,Pc,w)", "", "0.000000", name="Z")
    right.result("Molar volume", "=PR_V(T,P,Tc,Pc,w)", VOLUME, "0.000", name="V")
    right.result("Fugacity", "=PR_FUG(T,P,Tc,Pc,w)", "MPa", "0.000000", name="fugacity")
    right.result("Fugacity coefficient", "=fugacity/P", "", "0.000000")
    right.result("Second virial coefficient", "=PR_B2(T,Tc,Pc,w)", VOLUME, "0.000")
    right.heading("Saturation")
    right.result("Vapor pressure at T", "=PR_PSAT(T,Tc,Pc,w)", "MPa", "0.000000", name="Psat")
    right.result("Boiling temperature at P", "=PR_TSAT(P,Tc,Pc,w)", "K", "0.000", name="Tsat")

    page.heading("Every root")
    page.spill(
        "=PR_ROOTS(T,P,Tc,Pc,w)",
        Column("Z", format="0.000000"),
        Column(f"V\n({VOLUME})", format="0.000"),
        Column("fugacity\n(MPa)", format="0.000000"),
        Column(f"Hdep\n({ENERGY})", format="0.00"),
        Column(f"Sdep\n({ENTROPY})", format="0.0000"),
        Column("stability"),
        rows=3,
        name="roots",
    )
    page.note(
        "One formula, in the first cell, fills this table. Of the vapor and the liquid, the one "
        "with the lower fugacity is stable. A departure is the real fluid's value less that of "
        "the ideal gas at the same T and P."
    )
    page.chart(
        "The isotherm at T, and the saturation curve",
        Axis("V/Vc", 0.1, 1000, log=True),
        Axis("P/Pc", 0, 2, step=0.25, format="0.00"),
        Line("isotherm", isotherm["Vr"], isotherm["Pr"]),
        Line("saturated liquid", dome["liquid_r"], dome["Pr"], dash="dash"),
        Line("saturated vapor", dome["vapor_r"], dome["Pr"], dash="dash"),
        Points("stable root", *state, color=6, size=9),
        rows=20,
    )


def describe_isotherm(page: Panel) -> tuple[Table, tuple[Ref, Ref]]:
    left, right = page.split(4, 7)
    right.heading("The stable root")
    Vr = right.result("V/Vc", "=V/Vc", "", "0.0000")
    Pr = right.result("P/Pc", "=P/Pc", "", "0.0000")
    right.note("Inside the loop, the equation's own pressure may well be negative.")
    return pvt.isotherm(left, "Vc"), (Vr, Pr)


def recall(page: Panel) -> None:
    page.message('="For "&fluid_name&" at T = "&T&" K and P = "&P&" MPa, as set on the sheet PVT."')


def describe_properties(page: Panel) -> None:
    recall(page)
    left, right = page.split(5, 6)
    props.choices(left)
    for name in pvt.CP:
        from_table(left, name, name, "", any_number())
    left.result("The table's Cp holds from", '=FLUID(fluid_name,"CpTmin")', "K", "0")
    left.result("up to", '=FLUID(fluid_name,"CpTmax")', "K", "0")
    props.three_steps(right)
    page.gap()
    page.note(
        "Only differences of H, U and S have a meaning, so any reference state will do if every "
        "state of a problem has the same one. The sheet Processes finds the state that has a "
        "given H or S, as after a valve or a turbine."
    )


def describe_saturation(page: Panel) -> Table:
    def columns() -> list[Column]:
        return [
            Column("Psat (MPa)", format="0.000000", key="P"),
            Column(f"V liquid ({VOLUME})", format="0.000", key="liquid"),
            Column(f"V vapor ({VOLUME})", format="0.00", key="vapor"),
            Column(f"ΔH ({ENERGY})", format="0.00"),
        ]

    recall(page)
    left, right = page.split(5, 6)
    left.heading("At T")
    left.spill("=PR_SAT(T,Tc,Pc,w)", *columns(), name="saturated_at_T")
    left.heading("At the boiling temperature for P")
    left.spill("=PR_SAT(Tsat,Tc,Pc,w)", *columns(), name="saturated_at_P")
    right.heading("At the vapor pressure, the fugacities are equal")
    for phase in ("liquid", "vapor"):
        fugacity = f'=PR_FUG(T,Psat,Tc,Pc,w,"{phase}")'
        right.result(f"Fugacity of the {phase}", fugacity, "MPa", "0.000000", name=f"{phase}_f")
    right.result("Their ratio", "=liquid_f/vapor_f", "", "0.000000")
    right.note("ΔH is the enthalpy of vaporization.")

    page.heading("From half the critical temperature up to the critical point")
    ratios = [*(n / 100 for n in range(50, 96, 5)), 0.97, 0.98, 0.99, 0.995, 0.999, 1]
    dome = page.table(
        Column("T/Tc", ratios, "0.000", key="Tr"),
        Column("T (K)", "=@Tr*Tc", "0.00", key="T"),
        *columns(),
        Column("P/Pc", "=@P/Pc", "0.00000", key="Pr"),
        Column("V liquid/Vc", "=@liquid/Vc", "0.0000", key="liquid_r"),
        Column("V vapor/Vc", "=@vapor/Vc", "0.0000", key="vapor_r"),
    )
    dome.spill(page.sheet, "P", "=PR_SAT(@T,Tc,Pc,w)")
    page.chart(
        "The vapor pressure",
        Axis("T/Tc", 0.5, 1, step=0.1, format="0.0"),
        Axis("P/Pc", 0, 1, step=0.2, format="0.0"),
        Line(None, dome["Tr"], dome["Pr"]),
    )
    return dome


def prop(output: str, inputs: str) -> str:
    return f'EOS_PROP("{output}",{inputs},"PR",constants)'


def describe_processes(page: Panel) -> None:
    page.message('="For "&fluid_name&", with the constants of the sheets PVT and Properties."')
    low, high = (f'FLUID(fluid_name,"CpT{end}")' for end in ("min", "max"))
    outside = (
        "Do not rely on these: a T is outside the range of the table's Cp, which Properties shows."
    )
    for process, *state in (
        (processes.valve, 300, 1.5, 0.2),
        (processes.compressor, 260, 0.2, 1.2),
    ):
        T = process(page, prop, *state)["T"]
        page.cautions({f"OR(MIN({T})<{low},MAX({T})>{high})": outside})
    page.heading("The constants in use")
    names = ["Tc", "Pc", "w", *pvt.CP]
    formats = ["0.00", "0.0000", "0.0000", *["0.0000E+00"] * len(pvt.CP)]
    columns = (Column(x, [f"={x}"], shown) for x, shown in zip(names, formats, strict=True))
    page.table(*columns, name="constants")
    page.note(
        "On this sheet, H and S are 0 for the ideal gas at 298.15 K and 0.1 MPa. The work and the "
        "temperatures do not depend on that. Q is the vapor's fraction, where there are two "
        "phases. Any state above Tc is called supercritical."
    )


def describe_lennard_jones(page: Panel) -> None:
    page.note(
        "Here T* = kT/ε, P* = Pσ³/ε and ρ* = ρσ³. The CSLJ functions are the equation of Koutras, "
        "Harismiadis and Tassios (1992), which was fitted for 0.68 ≤ T* ≤ 5. LJ_B2 integrates the "
        'potential itself. For K and MPa, add ε/k and σ or a name: =CSLJ_Z(300,10,"argon").'
    )
    left, right = page.split(5, 6)
    left.heading("State")
    left.input("Temperature, T*", "T_star", 1.1, "", above(0))
    left.input("Pressure, P*", "P_star", 0.2, "", above(0))
    left.heading("Critical point")
    titles = ("Tc*", "Pc*", "Vc*", "Zc")
    left.spill("=CSLJ_CRIT()", *(Column(title, format="0.00000") for title in titles))
    right.heading("The stable phase")
    for label, formula, unit in [
        ("Compressibility factor", "=CSLJ_Z(T_star,P_star)", ""),
        ("Density, ρ*", "=CSLJ_RHO(T_star,P_star)", ""),
        ("Enthalpy departure", "=CSLJ_HDEP(T_star,P_star)", "ε"),
        ("Vapor pressure at T*", "=CSLJ_PSAT(T_star)", ""),
        ("B2 of the equation", "=CSLJ_B2(T_star)", "b0 = 2πσ³/3"),
        ("B2 of the potential", "=LJ_B2(T_star)", "b0"),
    ]:
        right.result(label, formula, unit, "0.000000")

    left, right = page.split(5, 6)
    left.heading("Coexistence")
    temperatures = [*(n / 100 for n in range(70, 131, 5)), 1.32, 1.34, 1.35, 1.354]
    dome = left.table(
        Column("T*", temperatures, "0.000", key="T"),
        Column("P*", "=CSLJ_PSAT(@T)", "0.000000", key="P"),
        Column("ρ* liquid", '=CSLJ_RHO(@T,@P,,,"liquid")', "0.00000", key="liquid"),
        Column("ρ* vapor", '=CSLJ_RHO(@T,@P,,,"vapor")', "0.00000", key="vapor"),
    )
    right.gap()
    right.chart(
        "The coexisting densities",
        Axis("ρ*", 0, 0.9, step=0.1, format="0.0"),
        Axis("T*", 0.7, 1.4, step=0.1, format="0.0"),
        Line("liquid", dome["liquid"], dome["T"]),
        Line("vapor", dome["vapor"], dome["T"]),
        rows=19,
    )
    left, right = page.split(5, 6)
    left.heading("The second virial coefficient, in b0")
    virial = left.table(
        Column("T*", [0.7, 0.8, 0.9, 1, 1.2, 1.4, 1.7, 2, 2.5, 3, 3.5, 4, 5], "0.0", key="T"),
        Column("potential", "=LJ_B2(@T)", "0.00000", key="exact"),
        Column("equation", "=CSLJ_B2(@T)", "0.00000", key="fitted"),
    )
    right.gap()
    right.chart(
        "The equation's B2 beside the exact one",
        Axis("T*", 0, 5, step=1, format="0"),
        Axis("B2/b0", -5, 1, step=1, format="0"),
        Points("potential", virial["T"], virial["exact"]),
        Line("equation", virial["T"], virial["fitted"]),
        rows=28,
    )
