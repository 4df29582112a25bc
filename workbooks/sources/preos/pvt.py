"""The choice of fluid and state, and Peng-Robinson's roots there."""

from collections.abc import Mapping

import numpy as np
from kit import (
    ANY_SIZE,
    SILENCE,
    Axis,
    Column,
    Line,
    Panel,
    Points,
    Table,
    above,
    alert,
    any_number,
    branches,
    first_of,
    one_of,
    why,
)

from eosheet.fluids.table import shipped_fluids
from published import elliott_lira
from sources.preos.calls import ENERGY, IS_KNOWN, REDUCED_T, VOLUME

TAB, TITLE = "PVT", "Peng-Robinson at one temperature and pressure"

FLUIDS = {fluid.name: fluid for fluid in sorted(shipped_fluids(), key=lambda f: f.name.lower())}
CRITICAL = {"Tc": "Tc (K)", "Pc": "Pc (MPa)", "w": "w, acentric factor"}
CP = ["CpA", "CpB", "CpC", "CpD", "CpE"]
BOOKS = "Example 7.4's argon"
BOOKS_ENTRY = "argon; Tc={}; Pc={}; w={}".format(*elliott_lira.ARGON)
PROPERTIES = {
    "Z": ("Z", ANY_SIZE),
    "V": (f"V ({VOLUME})", "0.000"),
    "FUG": ("fugacity (MPa)", ANY_SIZE),
    "HDEP": (f"Hdep ({ENERGY})", "0.00"),
    "SDEP": ("Sdep (J/mol/K)", "0.0000"),
}
PHASES = ("vapor", "liquid")


def describe(page: Panel, curves: Panel) -> None:
    page.note(
        "Change a yellow cell, and click any result to see its formula. The liquid's Z is "
        '=PR_Z(T,P,Tc,Pc,w,"liquid").'
    )
    left, right = page.split(4, 7)
    choices(left)
    roots(right)
    saturation(left)
    chart(right, isotherm(curves, "Vc_PR"), curves)


def choices(panel: Panel) -> None:
    T, P = elliott_lira.ARGON_STATE
    panel.heading("State and fluid")
    panel.input("Temperature, T", "T", T, "K", above(0))
    panel.input("Pressure, P", "P", P, "MPa", above(0))
    tip = "A formula or a CAS number will do too, or any name if you type its constants."
    fluids = one_of([BOOKS, *FLUIDS], or_else=tip)
    panel.name("own_name", panel.input("Fluid", "fluid_name", BOOKS, "", fluids, span=2))
    constants(panel, CRITICAL)
    is_books = f'fluid_name="{BOOKS}"'
    panel.book.define("table_entry", f'=IF({is_books},"{BOOKS_ENTRY}",fluid_name)')
    name = f'=IF({is_books},"argon",fluid_name&"")'
    panel.name(
        "fluid_title", panel.result("Cp and real fluid are of", name, name="real_fluid", span=2)
    )
    panel.message(doubts(), lines=3, name="left_over")


def doubts() -> str:
    """Whether the fluid's name and the user's own constants belong together."""

    def listed(name: str) -> str:
        return f'FLUID(real_fluid,"{name}")'

    def is_far(mine: str, tables: str, share: float) -> str:
        return f"ABS(({mine})/({tables})-1)>{share}"

    def Cp_is_far(T: object) -> str:
        Cps = ("+".join(f"{of(name)}*{T}^{n}" for n, name in enumerate(CP)) for of in (str, listed))
        return is_far(*Cps, 0.2)

    reason = why(listed("Tc"))
    no_Cp = alert(
        '=fluid_title&" is not in the fluid table, so H and S need its Cp. Type it on Props."'
    )
    unlisted = {"ISERROR(Tc+Pc+w)": alert(f'={reason}&"."'), "ISERROR(CpA)": no_Cp}
    return first_of(
        {
            f'{reason}<>"OK"': first_of(unlisted),
            f"OR({is_far('Tc', listed('Tc'), 0.02)},{is_far('Pc', listed('Pc'), 0.1)})": alert(
                '="Your Tc or Pc is far from that of "&fluid_title&'
                '". On PVT, name the fluid that they belong to, or clear them."'
            ),
            f'OR(COUNT(own_Cp)=0,{why(listed("CpA"))}<>"OK")': SILENCE,
            f"AND({Cp_is_far(300)},{Cp_is_far('T')})": alert(
                '="Your Cp is far from that of "&fluid_title&". On Props, mend it or clear it."'
            ),
        }
    )


def constants(panel: Panel, titles: Mapping[str, str]) -> Table:
    """The user's own, which replace the table's. One coefficient of Cp replaces all five."""

    def in_use(name: str) -> str:
        own = "own_Cp" if name in CP else f"own_{name}"
        return f'=IF(COUNT({own})>0,N(own_{name}),FLUID(table_entry,"{name}"))'

    table = panel.table(
        Column("constant", list(titles.values()), span=2, left=True),
        Column("your own", key="own", valid=any_number(), names=[f"own_{name}" for name in titles]),
        Column("in use", [in_use(name) for name in titles], names=list(titles)),
    )
    for name, cell in zip(titles, table["in use"], strict=True):
        panel.name(f"{name}_in_use", cell)
    return table


def roots(panel: Panel) -> None:
    book = panel.book
    panel.heading("The roots, beside the real fluid")
    states = {
        "stable root": "=PR_{}(T,P,Tc,Pc,w)",
        **{f"{phase} root": f'=PR_{{}}(T,P,Tc,Pc,w,"{phase}")' for phase in PHASES},
        **{f"real {phase}": f'=HEOS_{{}}(T,P,real_fluid,"{phase}")' for phase in PHASES},
    }
    titles, formats = zip(*PROPERTIES.values(), strict=True)
    table = panel.table(
        Column("property", titles, span=2, left=True),
        *(
            Column(title, [call.format(name) for name in PROPERTIES], formats=formats)
            for title, call in states.items()
        ),
        name="roots_PR",
    )
    for i, name in enumerate(("Z", "V", "fugacity")):
        book.name(name, table["stable root"][i])
    for phase in PHASES:
        book.name(f"{phase}_fugacity", table[f"{phase} root"][2])
    verdict = (
        '=IF(vapor_fugacity=liquid_fugacity,"There is one root.","The "&IF(vapor_fugacity<='
        'liquid_fugacity,"vapor","liquid")&" has the lower fugacity, so it is the stable root.")'
    )
    _, *calls = (call.format("Z") for call in states.values())
    panel.status(calls[:2], ok=verdict, only_if=IS_KNOWN)
    panel.status(calls[2:], lead="The real fluid:")


def saturation(panel: Panel) -> None:
    panel.heading("Saturation")
    calls = ["=PR_PSAT(T,Tc,Pc,w)", "=PR_TSAT(P,Tc,Pc,w)"]
    real = ["=HEOS_PSAT(T,real_fluid)", "=HEOS_TSAT(P,real_fluid)"]
    panel.table(
        Column("", ["Psat at T (MPa)", "Boiling point at P (K)"], span=2, left=True),
        Column("PR", calls, formats=[ANY_SIZE, "0.000"], names=["Psat_PR", "Tsat_PR"]),
        Column("real", real, formats=[ANY_SIZE, "0.000"]),
    )
    ratio = "=vapor_fugacity/liquid_fugacity"
    panel.result("Fugacity, vapor/liquid", ratio, "", "0.00000")
    panel.status(
        [*calls, *real], ok="At the vapor pressure that ratio is 1.", lines=3, only_if=IS_KNOWN
    )
    panel.heading("What the words mean")
    for meaning in (
        "A root is a volume at which the isotherm has the pressure P. The stable one has the "
        "lowest fugacity. A middle root is never stable.",
        "Hdep and Sdep are departures: the fluid's H and S less those of the ideal gas at the "
        "same T and P.",
        "The real fluid is HEOS, the reference equation that was fitted to its best measurements.",
        "A constant of your own replaces the fluid table's. Clear it to have the table's back.",
    ):
        panel.note(meaning)


def isotherm(panel: Panel, Vc: str) -> Table:
    """`Vc` is the name to give the equation's own critical volume."""
    panel.heading("Peng-Robinson's isotherm at T")
    panel.result("Critical volume", "=INDEX(PR_CRIT(Tc,Pc,w),1,3)", VOLUME, "0.000", name=Vc)
    ratios = [float(f"{0.253 + gap:.3g}") for gap in np.geomspace(0.01, 1000, 56)]  # b is 0.253 Vc
    return panel.table(
        Column("V/Vc", ratios, "0.000", key="Vr"),
        Column(f"V ({VOLUME})", f"=@Vr*{Vc}", "0.00", key="V"),
        Column("P (MPa)", "=PR_P(T,@V,Tc,Pc,w)", "0.0000", key="P"),
        Column("P/Pc", "=@P/Pc", "0.0000", key="Pr"),
    )


def chart(panel: Panel, isotherm: Table, curves: Panel) -> None:
    curves.heading("Peng-Robinson's saturated liquid and vapor")
    dome = curves.table(
        Column("T/Tc", REDUCED_T, "0.0000", key="Tr"),
        Column("T (K)", "=@Tr*Tc", "0.00", key="T"),
        Column("Psat (MPa)", "=PR_PSAT(@T,Tc,Pc,w)", "0.000000", key="P"),
        Column("P/Pc", "=@P/Pc", "0.0000", key="Pr"),
        *(
            Column(f"V/Vc {phase}", f'=PR_V(@T,@P,Tc,Pc,w,"{phase}")/Vc_PR', "0.000", key=phase)
            for phase in PHASES
        ),
    )
    curves.heading("The real saturated liquid and vapor, on the same scales")
    real = curves.table(
        Column("T/Tc", REDUCED_T[2:-2:2], "0.0000", key="Tr"),
        Column("T (K)", "=@Tr*Tc", "0.00", key="T"),
        Column("Psat (MPa)", "=HEOS_PSAT(@T,real_fluid)", "0.000000", key="P"),
        Column("P/Pc", "=@P/Pc", "0.0000", key="Pr"),
        *(
            Column(
                f"V/Vc {phase}", f'=HEOS_V(@T,@P,real_fluid,"{phase}")/Vc_PR', "0.000", key=phase
            )
            for phase in PHASES
        ),
    )
    curves.heading("Peng-Robinson's vapor and liquid roots, and the line at P")
    roots = [f'=PR_V(T,P,Tc,Pc,w,"{phase}")/Vc_PR' for phase in PHASES]
    state = curves.table(
        Column("V/Vc", [*roots, 0.1, 1000], "0.000"), Column("P/Pc", "=P/Pc", "0.0000")
    )
    panel.chart(
        "The isotherm at T meets the pressure P at the roots",
        Axis("V/Vc", 0.1, 1000, log=True),
        Axis("P/Pc", -0.5, 1.5, step=0.5),
        Line("isotherm", isotherm["Vr"], isotherm["Pr"], 0, width=2.25),
        Line(None, state[0][2:], state[1][2:], 1, dash="dash", width=1),
        Points("roots", state[0][:2], state[1][:2], 1, size=9),
        *branches(Line("saturation", dome["liquid"], dome["Pr"], 7, width=1), dome["vapor"]),
        *branches(Points("real fluid", real["liquid"], real["Pr"], 2, "diamond"), real["vapor"]),
        rows=22,
    )
