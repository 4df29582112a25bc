"""Sandler's Figure 5: a sheet for argon and one for methane."""

from dataclasses import replace
from typing import NamedTuple

from kit import Axis, Book, Column, Line, Panel, Points, Spill, Table, between, is_on, one_of

from eosheet.plugin import R
from published import reference_equations

POINTS = 20
BLACK = 6
FITTED = {"argon": (122.27, 3.158), "methane": (154.77, 3.4756)}  # LATTICE's ε/k and σ, by EOS_FIT
TEMPERATURES = {"argon": Axis("T (K)", 80, 170), "methane": Axis("T (K)", 90, 210)}


class Variant(NamedTuple):
    label: str
    arguments: str  # the model and the fluid


def add(book: Book, numbers: Panel) -> None:
    for fluid, figure in (("argon", "5a"), ("methane", "5b")):
        _sheet(book, numbers, fluid, figure)


def _sheet(book: Book, numbers: Panel, fluid: str, figure: str) -> None:
    page = book.sheet(
        fluid.title(),
        f"The lattice gas as a model of {fluid} (Figure {figure})",
        "Eq 19 has two parameters, which the paper does not give. Here they are found in two ways: "
        "to match the critical point, and to fit the vapor pressure and the liquid's density. The "
        "points are not measurements: they come from the reference equation of "
        f"{reference_equations.AUTHORS[fluid]}, computed with the program CoolProp.",
    )
    page.gap()
    model, rival = f"{fluid}_model", f"{fluid}_rival"
    choices = one_of(["LATTICE", "CLATTICE", "CSLJ", "KN"])
    remark = "LATTICE is Eq 19, CLATTICE its cubic form, and the others are Lennard-Jones fluids"
    page.input("Model", model, "LATTICE", remark, choices)
    page.input("Compare with", rival, "VDW", "", one_of(["VDW", "RK", "SRK", "PR", "WIDOM"]))
    epsk, sigma = FITTED[fluid]
    page.input(
        "Your ε/k",
        f"{fluid}_epsk",
        epsk,
        "K; as shipped, the best fit of LATTICE",
        between(50, 300),
    )
    page.input("Your σ", f"{fluid}_sigma", sigma, "Å; likewise", between(2, 5))
    page.switch("Run the fit", f"{fluid}_fit", "EOS_FIT's ε/k and σ then take the place of yours")
    variants = {
        "matched": Variant("critical point matched", f"{model},{fluid}_matched"),
        "fitted": Variant("yours, or fitted", f"{model},{fluid}_fitted"),
        "rival": Variant("the model compared", f'{rival},"{fluid}"'),
    }
    summary = _parameters(page, fluid, variants)
    left, right = page.split(6, 6)
    reference = _reference(numbers, fluid)
    curves = [
        _envelope(numbers, fluid, each, f"{fluid}_{key}_curve") for key, each in variants.items()
    ]

    def branches(x: str, y: str) -> list[Line | Points]:
        series: list[Line | Points] = []
        for phase in ("liquid", "vapor"):
            across, up = x.format(phase), y.format(phase)
            named = phase == "liquid"
            series += [
                Line(summary[0][i] if named else None, curve[across], curve[up], i)
                for i, curve in enumerate(curves)
            ]
            label = "reference" if named else None
            series.append(Points(label, reference[across], reference[up], BLACK, size=4))
        return series

    P, Z = Axis("P (MPa)", 0), Axis("Z", 0, 1, format="0.0")
    title = f"Figure {figure}: Z of the saturated liquid and vapor"
    left.chart(title, P, Z, *branches("P", "Z_{}"), rows=18)
    rho = Axis("density (mol/L)", 0, 40)
    right.chart("Their densities", rho, TEMPERATURES[fluid], *branches("{}", "T"), rows=18)


def _parameters(page: Panel, fluid: str, variants: dict[str, Variant]) -> Table:
    def each(formula: str) -> list[str]:
        return [formula.replace("…", variant.arguments) for variant in variants.values()]

    def deviation(title: str, key: str, output: str, Q: int) -> Column:
        calculated = f'EOS_PROP("{output}","T",{fluid}_T,"Q",{Q},…)'
        return Column(title, each(f"{{=100*AVERAGE(ABS({calculated}/{fluid}_{key}-1))}}"), "0.0")

    match = f'EOS_MATCH({fluid}_model,FLUID("{fluid}","Tc"),FLUID("{fluid}","Pc"))'
    fit = f'EOS_FIT({fluid}_data,{variants["matched"].arguments},{{"epsk","sigma"}})'
    running = is_on(f"{fluid}_fit")

    def constant(title: str, name: str, row: int, shown: str) -> Column:
        fitted = f"=IF({running},INDEX({fit},{row},2),{fluid}_{name})"
        return Column(title, [f"=INDEX({match},{row},2)", fitted, None], shown)

    labels = [variants["matched"].label, variants["fitted"].label, f"={fluid}_rival"]
    page.heading("Parameters, and average absolute deviations (AAD) from the reference")
    table = page.table(
        Column("variant", labels, span=2, left=True),
        constant("ε/k (K)", "epsk", 1, "0.00"),
        constant("σ (Å)", "sigma", 2, "0.0000"),
        Column("Tc (K)", each('=EOS_CONST("Tc",…)'), "0.00"),
        Column("Pc (MPa)", each('=EOS_CONST("Pc",…)'), "0.000"),
        Column("Zc", each('=EOS_CONST("Zc",…)'), "0.000"),
        deviation("AAD in P (%)", "P", "P", 0),
        deviation("AAD in liquid density (%)", "liquid", "rho [mol/L]", 0),
        deviation("AAD in vapor density (%)", "vapor", "rho [mol/L]", 1),
        name=f"{fluid}_summary",
    )
    for i, key in enumerate(("matched", "fitted")):
        page.name(f"{fluid}_{key}", table[1][i].through(table[2][i]))
    page.status(fit, lines=1, only_if=running)
    boiling = each(f'EOS_PROP("P","T",{fluid}_T,"Q",0,…)')
    page.status(boiling, lines=1, only_if=f"ISERROR(SUM({table.body}))")
    return table


def _reference(page: Panel, fluid: str) -> Table:
    page.heading(f"{fluid.title()}: the reference equation")
    page.note("The fit reads the first four columns, where Q = 0 stands for the saturated liquid.")
    T, P, liquid, vapor = zip(*reference_equations.SATURATION[fluid], strict=True)
    table = page.table(
        Column("T [K]", T, key="T"),
        Column("Q", [0] * len(T)),
        Column("P [MPa]", P, "0.00000", key="P"),
        Column("rho [mol/L]", liquid, "0.000", key="liquid"),
        Column("vapor's rho [mol/L]", vapor, "0.0000", key="vapor"),
        *_compressibility(),
    )
    book = page.book
    book.name(f"{fluid}_data", replace(table.whole, width=4))
    for key in ("T", "P", "liquid", "vapor"):
        book.name(f"{fluid}_{key}", table[key])
    return table


def _envelope(page: Panel, fluid: str, variant: Variant, name: str) -> Table:
    page.heading(f"{fluid.title()}: {variant.label}")
    return page.table(
        Spill(
            f"=EOS_ENVELOPE({variant.arguments},{POINTS})",
            Column("T (K)", format="0.00", key="T"),
            Column("P (MPa)", format="0.00000", key="P"),
            Column("liquid V (cm³/mol)", format="0.00", key="V_liquid"),
            Column("vapor V (cm³/mol)", format="0.0", key="V_vapor"),
        ),
        Column("liquid density (mol/L)", "=1000/@V_liquid", "0.000", key="liquid"),
        Column("vapor density (mol/L)", "=1000/@V_vapor", "0.0000", key="vapor"),
        *_compressibility(),
        rows=POINTS,
        name=name,
    )


def _compressibility() -> list[Column]:
    return [
        Column(f"{phase} Z", f"=1000*@P/(@{phase}*{R}*@T)", "0.0000", key=f"Z_{phase}")
        for phase in ("liquid", "vapor")
    ]
