"""The coexisting phases, the search that finds them, and the critical point."""

from kit import ANY_SIZE, BLANK, Axis, Column, Line, Panel, Points, Spill, above, branches

from sources.preos.calls import MODEL, REAL, REDUCED_T, prop, recall, row_count

TAB, TITLE = "Saturation", "Vapor pressure and boiling point"

ROWS = {
    "T": "T (K)",
    "P": "P (MPa)",
    "fug": "fugacity (MPa)",
    "Z": "Z",
    "V": "V (cm³/mol)",
    "Hdep": "Hdep (J/mol)",
    "H": "H (J/mol)",
    "U": "U (J/mol)",
    "S": "S (J/(mol·K))",
}
FORMATS = ["0.000", ANY_SIZE, ANY_SIZE, ANY_SIZE, "0.000", "0.00", "0.00", "0.00", "0.0000"]
EQUAL = ("T", "P", "fug")
CONSTANTS = {"Tc": "Tc (K)", "Pc": "Pc (MPa)", "Vc": "Vc (cm³/mol)", "Zc": "Zc"}
CONSTANTS |= {"w": "w, from Psat at 0.7 Tc"}
STEPS = 8


def describe(page: Panel, curves: Panel) -> None:
    recall(page)
    for panel, given in zip(page.split(5, 5), "TP", strict=True):
        coexistence(panel, given)
    left, right = page.split(5, 5)
    search(left)
    critical_point(right)
    charts(page, curves)


def coexistence(panel: Panel, given: str) -> None:
    panel.heading(f"Liquid and vapor in equilibrium at that {given}")
    liquid, vapor = (f'"{given}",{given},"Q",{Q}' for Q in (0, 1))
    differences = [None if name in EQUAL else "=@vapor-@liquid" for name in ROWS]
    panel.table(
        Column("property", list(ROWS.values()), span=2, left=True),
        Column(
            "liquid", [f"={prop(name, liquid)}" for name in ROWS], formats=FORMATS, key="liquid"
        ),
        Column("vapor", [f"={prop(name, vapor)}" for name in ROWS], formats=FORMATS, key="vapor"),
        Column("difference", differences, formats=FORMATS),
        name=f"saturated_at_{given}",
    )
    heat = f"={prop('Hvap', liquid)}"
    panel.result("Heat of vaporization", heat, "J/mol", "0.00", name=f"Hvap_at_{given}")
    panel.status(f"={prop('H', liquid)}", ok="That is the difference in H.")


def search(panel: Panel) -> None:
    panel.heading("The search for equal fugacities at that T")
    panel.input("First guess", "guess", None, "MPa; may be blank", above(0))
    low, high = (f"INDEX(EOS_SPINODAL(T,{MODEL}),1,{column})" for column in (2, 4))
    midway = f"=IF(ISERROR(Psat),Psat,IF(N(guess)>0,guess,(MAX(0,{low})+{high})/2))"
    panel.result("Start from", midway, "MPa; both phases exist", "0.000000", name="first_P")
    call = f"EOS_SATSTEPS(T,first_P,{MODEL})"
    panel.result("Rows of the search", row_count(call), "", "0", name="step_count")
    titles = ["P (MPa)", "fug. liquid", "fug. vapor", "their ratio"]
    columns = (Column(title, format="0.0000000") for title in titles)
    panel.table(
        Column("step", [f"=IF(step_count>{i},{i},{BLANK})" for i in range(STEPS)], "0"),
        Spill(f"={call}", *columns, varies="step_count", in_place=True, only_if="step_count>0"),
        name="search_steps",
    )
    goes_on = f'=IF(step_count>{STEPS},"The search goes on beyond these rows.",{BLANK})'
    panel.status([f"=EOS_SPINODAL(T,{MODEL})", f"={call}"], ok=goes_on)


def critical_point(panel: Panel) -> None:
    panel.heading("The critical point")
    panel.table(
        Column("constant", list(CONSTANTS.values()), span=2, left=True),
        *(
            Column(
                key,
                [f'=EOS_CONST("{name}",{fluid})' for name in CONSTANTS],
                "0.0000",
                key=key,
                names=[f"{key}_{name}" for name in CONSTANTS],
            )
            for key, fluid in {"model": MODEL, "real": REAL}.items()
        ),
        Column("difference", "=@model-@real", "0.0000"),
    )
    panel.status(f'=EOS_CONST("w",{MODEL})', lead="The model:")
    panel.status(f'=EOS_CONST("w",{REAL})', lead="The real fluid:")


def charts(page: Panel, curves: Panel) -> None:
    tables = []
    for name, fluid in {"model": MODEL, "real": REAL}.items():
        curves.heading(f"Saturation: {name}")
        liquid, vapor = (prop("rho [mol/L]", f'"T",@T,"Q",{Q}', fluid) for Q in (0, 1))
        tables.append(
            curves.table(
                Column("T/Tc", REDUCED_T, "0.0000", key="Tr"),
                Column("T (K)", f"=@Tr*{name}_Tc", "0.00", key="T"),
                Column("Psat (MPa)", "=" + prop("P", '"T",@T,"Q",0', fluid), "0.000000", key="P"),
                Column("liquid (mol/L)", f"={liquid}", "0.0000", key="liquid"),
                Column("vapor (mol/L)", f"={vapor}", "0.0000", key="vapor"),
                Column("T over PVT's Tc", "=@T/Tc", "0.0000", key="reduced"),
            )
        )
    model, real = tables
    page.heading("The model beside the real fluid")
    page.note("PR and SRK were made to fit vapor pressures. Their densities are predictions.")
    left, right = page.split(6, 6)
    left.chart(
        "Vapor pressure",
        Axis("T/Tc", 0.5, 1.1, step=0.1),
        Axis("P (MPa)", log=True),
        Line("model", model["reduced"], model["P"]),
        Points("real fluid", real["reduced"], real["P"]),
        rows=28,
    )
    right.chart(
        "Saturated liquid and vapor",
        Axis("density (mol/L)", 0),
        Axis("T/Tc", 0.5, 1.1, step=0.1),
        *branches(Line("model", model["liquid"], model["reduced"], 0), model["vapor"]),
        *branches(Points("real fluid", real["liquid"], real["reduced"], 1), real["vapor"]),
        rows=28,
    )
