"""Vernick and Starling's two virial equations: their coefficients, and the Z that they give."""

from collections.abc import Mapping, Sequence

from kit import Axis, Book, Column, Line, Panel, Points, Table, alert, between, first_of

from published import vernick
from sources.methane.shared import REFERENCE, molar_volume, percent_off, summary

EPSK, SIGMA = vernick.METHANE_CONSTANTS.values()
POWERS = 8
CHART_ROWS = 26
TEMPERATURES = between(130, 600)  # the paper's data begin at 132 K, and the reference ends at 600


def covolume(sigma: object = SIGMA) -> str:
    """The paper's b, in cm³/mol."""
    return f"(2*PI()/3*{molar_volume(sigma)})"


def _coefficient_table(panel: Panel, rows: Mapping[int, Sequence[float]]) -> Table:
    return panel.table(
        Column("1/T* to the", list(range(POWERS)), key="power"),
        *(
            Column(f"B{n}*", [*row, *[None] * (POWERS - len(row))], "General")
            for n, row in rows.items()
        ),
    )


def series(book: Book) -> None:
    page = book.sheet(
        "Series",
        "Vernick and Starling's virial coefficients, as series in 1/T*",
        "Z = 1 + B2*·(bρ) + B3*·(bρ)² + … + B6*·(bρ)⁵, with T* = kT/ε and b = 2π·NA·σ³/3. In the "
        "model VSLJ, B2* and B3* are those of the Lennard-Jones fluid, and the rest are fitted to "
        f"methane. In VSEMP all are fitted. Both have ε/k = {EPSK} K and σ = {SIGMA} Å.",
    )
    page.gap()
    page.input("Temperature", "T_series", 250, "K", TEMPERATURES)
    page.result("T*", f"=T_series/{EPSK}", "", "0.0000", name="T_reduced")
    b4 = tuple(
        vernick.MENDED if each == vernick.MISPRINT else each for each in vernick.LENNARD_JONES[4]
    )
    sets = {
        "VSLJ": ("Eqs 5, 6 and 8 to 10", vernick.LENNARD_JONES | {4: b4}),
        "VSEMP": ("the paper's Table 1", vernick.EMPIRICAL),
    }
    for model, (where, rows) in sets.items():
        page.heading(f"{model}: {where}")
        left, right = page.split(6, 5)
        table = _coefficient_table(left, rows)
        right.table(
            Column("n", list(rows), key="n"),
            Column(
                "Bn*, by sum",
                [f"=SUMPRODUCT({table[f'B{n}*']},(1/T_reduced)^{table['power']})" for n in rows],
                "0.00000",
            ),
            Column("EOS_VIRIAL", f'=EOS_VIRIAL(@n,T_reduced,"{model}")', "0.00000"),
            Column("Bn", f'=EOS_VIRIAL(@n,T_series,"{model}","methane")', "0.0000E+00"),
            Column("Unit", ["cm³/mol", *(f"(cm³/mol){power}" for power in "²³⁴⁵")]),
            name=f"series_{model}",
        )
        right.why(f'EOS_VIRIAL(2,T_reduced,"{model}")', lines=3)
    page.note(
        "The two sets differ from B3* on, yet give nearly the same Z. Fitted series are not true "
        "virial coefficients, as the authors say."
    )
    page.note(
        f"Eq 8 prints the coefficient of 1/T*² in B4* as {vernick.MISPRINT}. It must be "
        f"{vernick.MENDED}, as above: the sheet Isotherm shows why.".replace("-", "−")
    )


def second_and_third(book: Book, numbers: Panel) -> None:
    page = book.sheet(
        "B2 and B3",
        "The second and third virial coefficients",
        "As in the paper's Figures 1 and 2. The series of VSLJ should follow the exact integrals "
        "of the Lennard-Jones potential. The paper does not list its measurements, so "
        f"{REFERENCE} stands in for them.",
    )
    left, right = page.split(5, 6)
    left.heading("Constants that reduce methane")
    left.input("ε/k", "epsk_gas", EPSK, "K", between(120, 180))
    left.input("σ", "sigma_gas", SIGMA, "Å", between(3, 4.5))
    left.result("b", f"={covolume('sigma_gas')}", "cm³/mol", "0.00", name="b_gas")
    right.heading("How well the series follow the integrals")
    pictures = page.split(6, 6)
    page.gap(CHART_ROWS)

    def columns(n: int) -> list[Column]:
        formulas = {
            "exact": f"=LJ_B{n}(@T)",
            "VSLJ": f'=EOS_VIRIAL({n},@T,"VSLJ")',
            "VSEMP": f'=EOS_VIRIAL({n},@T,"VSEMP")',
            "methane": f'=EOS_VIRIAL({n},@kelvin,"MBWR","methane")/b_gas^{n - 1}',
        }
        return [
            Column(f"B{n}*, {name}", formula, "0.00000", key=f"{name}{n}")
            for name, formula in formulas.items()
        ]

    reduced = [0.9, 0.95, 1, 1.05, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2, 2.25, 2.5, 2.75, 3, 3.5, 4]
    numbers.heading("B2 and B3")
    table = numbers.table(
        Column("T*", reduced, "0.00", key="T"),
        Column("T (K)", "=@T*epsk_gas", "0.0", key="kelvin"),
        *columns(2),
        *columns(3),
        name="coefficients",
    )
    page.note(
        "Below T* = 1.2 the authors put VSEMP's B3* down to errors in the coldest measurements, "
        "and advise against it. The reference's B3* is uncertain there too."
    )
    for n, picture, y in zip(
        (2, 3),
        pictures,
        (Axis("B2*", -3.5, 0.5, format="0.0"), Axis("B3*", 0, 1.4, format="0.0")),
        strict=True,
    ):
        right.result(
            f"Largest miss in B{n}*",
            f"{{=MAX(ABS({table[f'VSLJ{n}']}-{table[f'exact{n}']}))}}",
            f"by Eq {n + 3}",
            "0.00000",
            name=f"miss_B{n}",
        )
        picture.chart(
            ("Second", "Third")[n - 2] + " virial coefficient",
            Axis("T* = kT/ε", 0.5, 4, step=0.5, format="0.0"),
            y,
            Points("exact integral", table["T"], table[f"exact{n}"], color=6, marker="diamond"),
            Line("VSLJ", table["T"], table[f"VSLJ{n}"], color=0),
            Line("VSEMP", table["T"], table[f"VSEMP{n}"], color=1),
            Points("methane", table["T"], table[f"methane{n}"], color=2),
            rows=CHART_ROWS,
        )


def isotherm(book: Book, numbers: Panel) -> None:
    page = book.sheet(
        "Isotherm",
        "Z along an isotherm, and the misprint in Eq 8",
        f"Both virial equations beside {REFERENCE}, up to the paper's highest density. The paper "
        f"reports {vernick.AAD['VSLJ']}% for VSLJ and {vernick.AAD['VSEMP']}% for VSEMP on its own "
        "508 points. Against this reference both fall short at the highest densities, but with "
        "Eq 8 as printed, VSLJ is nowhere near. The reference is itself good to about 0.5% in Z.",
    )
    left, right = page.split(5, 7)
    left.heading("Isotherm, and Eq 8's term in 1/T*²")
    left.input("Temperature", "T_isotherm", 225, "K", TEMPERATURES)
    left.input(
        "Your coefficient", "coefficient", vernick.MISPRINT, "shipped as printed", between(-10, 10)
    )
    left.result("VSLJ's coefficient", vernick.MENDED)
    right.heading("Deviations in Z from the reference")
    page.gap()  # room for the best coefficient
    page.status(
        [f"{model}_ZRHO(T_isotherm,0.001,{EPSK},{SIGMA})" for model in ("VSLJ", "VSEMP")],
        lines=1,
    )
    cold = (
        "Below Tc some densities are two phases. The charts skip them, and the averages are #N/A."
    )
    hot = "This hot, the term is small, and its best value means little."
    warnings = {'T_isotherm<FLUID("methane","Tc")': alert(cold), "T_isotherm>300": alert(hot)}
    page.message(first_of(warnings), name="verdict_isotherm")
    pictures = page.split(6, 6)
    page.gap(CHART_ROWS)

    def own_Z(model: str) -> Column:
        formula = f'={model}_ZRHO(T_isotherm,@rho/1000,"methane")'
        return Column(f"Z, {model}", formula, "0.0000", key=model)

    def term(n: int) -> str:
        return f'EOS_VIRIAL({n},T_isotherm,"VSLJ","methane")*(@rho/1000)^{n - 1}'

    state = '"T",T_isotherm,"rho [mol/L]",@rho,"MBWR","methane"'
    names = {"VSLJ": "VSLJ", "VSEMP": "VSEMP", "yours": "your coefficient"}
    numbers.heading("Isotherm")
    table = numbers.table(
        Column("ρ (mol/L)", [0.5 + i for i in range(19)], "0.0", key="rho"),
        Column(
            "Z, reference", f'=IF(@phase="two-phase",NA(),EOS_PROP("Z",{state}))', "0.0000", key="Z"
        ),
        Column("Z, to B2 only", f"=1+{term(2)}", "0.0000", key="second"),
        Column("Z, to B3 only", f"=@second+{term(3)}", "0.0000", key="third"),
        own_Z("VSLJ"),
        own_Z("VSEMP"),
        Column(
            "(bρ)³/T*²", f"=({covolume()}*@rho/1000)^3*({EPSK}/T_isotherm)^2", "0.00000", key="x"
        ),
        Column("Z, yours", f"=@VSLJ+(coefficient+{-vernick.MENDED})*@x", "0.0000", key="yours"),
        *(
            Column(f"Off, {key} (%)", percent_off(f"@{key}", "@Z"), "0.00", key=f"off_{key}")
            for key in names
        ),
        Column("(bρ)³/T*² over Z (%)", "=100*@x/@Z", "0.000", key="effect"),
        Column("phase", f'=EOS_PROP("phase",{state})', key="phase", span=2, left=True),
        name="isotherm",
    )
    effect = table["effect"]
    excess = f"SUMPRODUCT({table['off_VSLJ']},{effect})/SUMSQ({effect})"
    left.result(
        "Best on this isotherm",
        f"={vernick.MENDED}-{excess}",
        "by least squares",
        "0.000",
        name="best_coefficient",
    )
    right.table(
        *summary({name: table[f"off_{key}"] for key, name in names.items()}, labels=3),
        name="summary_isotherm",
    )
    density = Axis("ρ (mol/L)", 0, 20)
    pictures[0].chart(
        "Compressibility factor",
        density,
        Axis("Z", 0, 2.2, step=0.2, format="0.0"),
        Line("VSLJ", table["rho"], table["VSLJ"], color=0),
        Line("your coefficient", table["rho"], table["yours"], color=3),
        Line("to B2", table["rho"], table["second"], color=4, dash="dash"),
        Line("to B3", table["rho"], table["third"], color=2, dash="dash"),
        Points("reference", table["rho"], table["Z"], color=6),
        rows=CHART_ROWS,
    )
    pictures[1].chart(
        "Deviations from the reference",
        density,
        Axis("Deviation in Z (%)"),
        *(Points(model, table["rho"], table[f"off_{model}"]) for model in ("VSLJ", "VSEMP")),
        rows=CHART_ROWS,
    )
