"""Figures 7.1 to 7.4: how far Tc and Pc describe a fluid, and what ω adds."""

from itertools import product

from kit import Axis, Column, Line, Points, Spill, Table, above, any_text, between, one_of

from sources.chapter_7.lesson import Lesson, cells_of, curves_of

PAIR_ISOTHERMS = (0.8, 0.9, 1, 1.1, 1.3)
PAIR_PRESSURES = (0.15, 0.4, 0.8, 1.2, 1.5, 1.9)
FLUIDS = ("hydrogen", "argon", "ethane", "pentane", "water", "decane")
ISOTHERMS = (0.7, 0.8, 0.9, 1, 1.05, 1.2, 1.5, 2)
# Closest where the isotherms bend, around the critical pressure.
PRESSURES = (
    *(0.01, 0.02, 0.03, 0.05, 0.07, 0.14, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.98),
    *(0.995, 1.005, 1.02, 1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 1.35, 1.4, 1.5, 1.6, 1.8, 2, 2.5, 3),
    *(4, 5, 6, 7, 8.5, 10),
)
# Two for each isotherm, used if it has no vapor pressure.
SPARE_PRESSURES = (
    *(0.015, 0.025, 0.04, 0.06, 0.085, 0.12, 0.17, 0.35),
    *(0.45, 0.75, 0.85, 1.7, 2.25, 2.75, 3.5, 4.5),
)


def two_fluids(lesson: Lesson) -> None:
    """Corresponding states (Figures 7.1 and 7.2)."""
    page, pair = lesson.page, {"first": "methane", "second": "pentane"}
    page.note(
        "The isotherms of different fluids look alike, once T and P are measured against the "
        "critical point. The lines are by Peng-Robinson. The points stand in for the book's "
        "measurements: they are calculated from each fluid's reference equation, HEOS."
    )
    reduced = []
    for panel, (which, name) in zip(page.split(6, 6), pair.items(), strict=True):
        panel.heading(f"The {which} fluid")
        lesson.name(which, panel.input("Name", "", name, "", any_text(), span=2))
        lesson.result(
            panel, "Critical temperature", f"Tc_{which}", f'=FLUID({which}#,"Tc")', "K", 2
        )
        lesson.result(panel, "Critical pressure", f"Pc_{which}", f'=FLUID({which}#,"Pc")', "MPa", 3)
        lesson.result(panel, "Acentric factor, ω", f"w_{which}", f'=FLUID({which}#,"w")', "", 3)
        calls = f'FLUID({which}#,"Tc")', f"HEOS_Z(Tc_{which}#,2*Pc_{which}#,{which}#)"
        panel.status([lesson(call) for call in calls])
        lines, in_reduced_terms = _isotherms_of(lesson, which)
        reduced += in_reduced_terms
        axes = Axis("ρ (mol/L)", 0), Axis("P (MPa)", 0)
        panel.chart(f"Figure 7.1: the {which} fluid", *axes, *lines, rows=25)
    page.heading("Tc and Pc are not quite enough")
    numbers, picture = page.split(5, 7)
    lesson.option(numbers, "Reduced pressure", "Pr", 1.5, "P/Pc", above(0))
    numbers.gap()
    lesson.table(
        numbers,
        Column("Tr", PAIR_ISOTHERMS, "0.0", key="Tr"),
        *(
            Column(
                f"Z of the {which}, by {model}",
                f"={model}_Z(@Tr*Tc_{which}#,Pr#*Pc_{which}#,{which}#)",
                "0.0000",
            )
            for model, which in product(("PR", "HEOS"), pair)
        ),
        key="Z",
    )
    numbers.gap()
    numbers.note(
        "If Tr and Pr told the whole story, the two fluids would have the same Z. The more their "
        "acentric factors differ, the less they do. In the chart, the first fluid is dashed and "
        "the second is solid."
    )
    axes = Axis("Pr = P/Pc", 0, 2, format="0.0"), Axis("Z", 0, 1, format="0.0")
    picture.chart("Figure 7.2: both fluids, in reduced terms", *axes, *reduced, rows=30)


def _isotherms_of(lesson: Lesson, which: str) -> tuple[list[Line | Points], list[Line]]:
    """The series of Figure 7.1, and those of Figure 7.2."""
    Tc, Pc, is_first = f"Tc_{which}#", f"Pc_{which}#", which == "first"
    real = lesson.data(
        f"the {which} fluid's density (mol/L) by HEOS",
        Column("P (MPa)", [f"={Pr}*{Pc}" for Pr in PAIR_PRESSURES], "0.000", key="P"),
        *(
            Column(f"Tr = {Tr}", f"=1000*HEOS_RHO({Tr}*{Tc},@P,{which}#)", "0.000")
            for Tr in PAIR_ISOTHERMS
        ),
        key=f"real_{which}",
    )
    series, reduced = [], []
    for i, Tr in enumerate(PAIR_ISOTHERMS):
        curve = _isotherm(lesson, which, Tr)
        name, dash = f"Tr = {Tr}", "dash" if is_first else "solid"
        series += [Line(name, curve["rho"], curve["P"], i), Points(None, real[i + 1], real["P"], i)]
        reduced.append(Line(None if is_first else name, curve["Pr"], curve["Z"], i, dash))
    sides = ("liquid", "vapor")
    dome = lesson.data(
        f"the {which} fluid's envelope",
        Spill(
            f'=EOS_ENVELOPE("PR",{which}#,20)',
            Column("T (K)", format="0.00"),
            Column("P (MPa)", format="0.0000", key="P"),
            *(Column(f"V {side} (cm³/mol)", format="0.00", key=side) for side in sides),
        ),
        *(Column(f"ρ {side} (mol/L)", f"=1000/@{side}", "0.000") for side in sides),
        rows=20,
    )
    for name, column in (("envelope", 4), (None, 5)):
        series.append(Line(name, dome[column], dome["P"], 6, "dash", 1))
    return series, reduced


def _isotherm(lesson: Lesson, which: str, Tr: float) -> Table:
    """Up to the vapor pressure, or else to Pc, and on from there to 2 Pc."""
    T, Pc = f"{Tr}*Tc_{which}#", f"Pc_{which}#"
    jump = f"PR_PSAT({T},{which}#)" if Tr < 1 else Pc
    bend = Column("Bend (MPa)", [f"={jump}"], "0.0000")
    middle = lesson.data(f"the {which} fluid at Tr = {Tr}", bend)[0]
    shares = [round((i / 12) ** 2, 4) for i in range(13)]  # closest at the bend
    thin = [f"={middle}*(1-{share})" for share in (0.99, *shares[-2::-1])]
    dense = [f"={middle}+{share}*(2*{Pc}-{middle})" for share in shares]
    phases = (',"vapor"', ',"liquid"') if Tr < 1 else ("", "")
    Z = [f"=PR_Z({T},@P,{which}#{phase})" for phase in phases for _ in shares]
    return lesson.data(
        "along that isotherm",
        Column("P (MPa)", thin + dense, "0.0000", key="P"),
        Column("Pr", f"=@P/{Pc}", "0.0000"),
        Column("Z", Z, "0.0000"),
        Column("ρ (mol/L)", f"=1000*@P/(@Z*R_gas*{T})", "0.000", key="rho"),
        key=f"isotherm{PAIR_ISOTHERMS.index(Tr) + 1}_{which}",
    )


def acentric_factor(lesson: Lesson) -> None:
    """The acentric factor is the slope of the vapor pressure curve (Figure 7.3)."""
    page = lesson.page
    page.note(
        "In reduced terms, log Psat against 1/T is nearly a straight line from the critical point. "
        "Fluids differ only in its slope, and one number measures that: ω = −1 − log10(Psat/Pc) at "
        "Tr = 0.7 (Eq 7.2). Here the curves come from an equation of state."
    )
    page.heading("Model and fluids")
    remark = "RK and VDW make no use of ω. The others take it as an input, and nearly give it back"
    lesson.option(page, "Model", "model", "PR", remark, one_of(["PR", "SRK", "LK", "RK", "VDW"]))
    fluids = lesson.table(
        page,
        Column("Fluid: a name or formula", FLUIDS, key="name", span=2, left=True, valid=any_text()),
        Column("Tc (K)", '=FLUID(@name,"Tc")', "0.00", key="Tc"),
        Column("Pc (MPa)", '=FLUID(@name,"Pc")', "0.000", key="Pc"),
        Column("Tc/T", "=1/0.7", "0.0000", key="x"),
        Column("Psat (MPa)", '=EOS_PROP("P","T",@Tc/@x,"Q",0,model#,@name)', "0.00000", key="P"),
        Column("log10(Psat/Pc)", "=LOG10(@P/@Pc)", "0.0000", key="y", span=2),
        Column("ω by Eq 7.2", "=-1-@y", "0.0000", span=2),
        Column("ω in the fluid table", '=FLUID(@name,"w")', "0.0000", span=2),
        key="fluids",
    )
    lesson.name("last_fluid", fluids["name"][-1])
    names, Tc, Pc = (cells_of(fluids[key]) for key in ("name", "Tc", "Pc"))
    page.status([f'FLUID({name},"Tc")' for name in names], lead="A curve is missing:", lines=1)
    curves = lesson.data(
        "log10(Psat/Pc)",
        Column("Tc/T", [1 + i / 10 for i in range(11)], "0.0", key="x"),
        *(
            Column(
                f'={name}&""', f'=LOG10(EOS_PROP("P","T",{T}/@x,"Q",0,model#,{name})/{P})', "0.000"
            )
            for name, T, P in zip(names, Tc, Pc, strict=True)
        ),
    )
    page.chart(
        "Reduced vapor pressures",
        Axis("Tc/T", 1, 2, step=0.1, format="0.0"),
        Axis("log10(Psat/Pc)", -4, 0, format="0.0"),
        *curves_of(curves),
        Points("Tr = 0.7", fluids["x"], fluids["y"]),
        rows=26,
    )


def generalized_charts(lesson: Lesson) -> None:
    """The generalized charts, Z = Z0 + ω·Z1 (Figure 7.4)."""
    page = lesson.page
    page.note(
        "Z0 belongs to a simple fluid with ω = 0, and Z1 corrects it for other fluids (Eq 7.3). "
        "Like the book's, these charts are drawn from the Lee-Kesler equation. Below Tr = 1 an "
        "isotherm jumps from the vapor to the liquid at the simple fluid's vapor pressure."
    )
    state, choices = page.split(8, 3)
    left, right = state.split(4, 3)
    left.heading("A state to read off")
    lesson.option(left, "Reduced temperature, Tr", "Tr", 1.2, "T/Tc", between(0.3, 4))
    lesson.option(left, "Reduced pressure, Pr", "Pr", 2, "P/Pc", above(0))
    lesson.option(left, "Acentric factor, ω", "w", 0.228, "", between(-0.5, 1.5))
    right.heading("Reading")
    lesson.result(right, "Z0", "Z0", "=LK_Z0(Tr#,Pr#)")
    lesson.result(right, "Z1", "Z1", "=LK_Z1(Tr#,Pr#)")
    lesson.result(right, "Z = Z0 + ω·Z1", "Z", "=Z0#+w#*Z1#")
    lesson.why("LK_Z1(Tr#,Pr#)", panel=state, lines=2)
    simple, own = (f"(LK_PSAT(Tr#,1,1,{w})<Pr#)" for w in ("0", "w#"))
    phases = {
        "Tr#>=1": "Above Tc there is one fluid phase.",
        f"{simple}<>{own}": "This fluid and the simple one are in different phases here, so the "
        "charts give the wrong phase. LK_Z allows for that.",
        simple: "The state is a liquid.",
    }
    lesson.verdict(phases, "The state is a vapor.", panel=state, lines=2)
    choices.heading("Isotherms to draw")
    isotherms = choices.table(
        Column("Tr", ISOTHERMS, key="Tr", valid=between(0.3, 4)),
        Column("Psat/Pc at ω = 0", '=IF(@Tr<1,LK_PSAT(@Tr,1,1,0),"none")', "0.0000", span=2),
    )
    lesson.name("first_Tr", isotherms["Tr"][0])
    beside_jumps = [
        f"=IF(ISNUMBER({Psat}),{Psat}*{factor},{spare})"
        for (Psat, factor), spare in zip(
            product(cells_of(isotherms[1]), (0.999, 1.001)), SPARE_PRESSURES, strict=True
        )
    ]
    unsorted = lesson.data(
        "the pressures, with one on each side of every jump",
        Column("Pr", [*PRESSURES, *beside_jumps], "0.0000"),
    )["Pr"]
    pressures = [f"=SMALL({unsorted},{i + 1})" for i in range(unsorted.height)]
    for term, low, high, rows in (("Z0", 0, 1.6, 23), ("Z1", -0.6, 0.4, 30)):
        curves = lesson.data(
            term,
            Column("Pr", pressures, "0.0000"),
            *(
                Spill(f"=LK_{term}({Tr},@Pr)", Column(f'="Tr = "&{Tr}', format="0.0000"))
                for Tr in cells_of(isotherms["Tr"])
            ),
            key=f"table_{term}",
        )
        page.chart(
            f"{term}, by Lee-Kesler",
            Axis("Pr = P/Pc", 0.01, 10, log=True),
            Axis(term, low, high, format="0.0"),
            *curves_of(curves),
            Points("your state", lesson["Pr"], lesson[term], color=6, size=9),
            rows=rows,
        )
