"""Koutras's Figure 1 and Table 3: the regression of f2, f3 and f4, steps (a) to (e)."""

from kit import Axis, Book, Column, Line, Panel, Points, Ref, Table, between, is_on

from eosheet_models.koutras import F2, F3, F4
from published import koutras, thol

TABLE_3 = {"f2": F2, "f3": F3, "f4": F4}
EXPONENTS = (0, 0.5, 1, 2, 3)  # of 1/T* in Eq 19
LIQUIDS, GASES = koutras.LIQUID_TEMPERATURES, koutras.GAS_TEMPERATURES
CHART_ROWS = 28


def eq_19(constants: str) -> str:
    return f"SUMPRODUCT({constants},(1/@T)^exponents)"


def add(book: Book, numbers: Panel) -> None:
    page = book.sheet(
        "Regression",
        "Where the 15 constants of CSLJ come from (Figure 1 and Table 3)",
        "CSLJ is Z = (1 + f2·y + f3·y² + f4·y³)/(1 − y)³, with y = πρ*/6. The authors found f2, f3 "
        "and f4 at 16 temperatures, and then fitted a curve in T* to each. They list neither their "
        "simulated pressures nor their weights. The pressures here are not simulations: they come "
        "from the reference equation of Thol and others (2016).",
    )
    page.gap()
    page.switch(
        "Fit f2 to the liquid",
        "run_fit",
        "when off, f2 comes from B2, as at their first try",
        on=True,
    )
    page.input("Weight of the liquids", "weight", 10, "each gas counts as 1", between(0.01, 1000))
    picture, right = page.split(7, 5)
    page.gap(CHART_ROWS)
    points = _points(page, numbers)
    _constants(right, points, numbers)
    _scatter(page, points)
    numbers.gap()
    curves = numbers.table(
        Column("T*", [round(0.7 * 1.07**n, 3) for n in range(30)], "0.000", key="T"),
        *(
            Column(f"{f}, {whose}", f"={eq_19(f'{whose}_{f}')}", "0.000")
            for whose in ("printed", "fitted")
            for f in TABLE_3
        ),
    )
    picture.chart(
        "Figure 1: Table 3 (solid) and this fit (dashed)",
        Axis("T*", 0, 5, step=1),
        Axis("f2, f3 and f4"),
        *(
            series
            for i, f in enumerate(TABLE_3)
            for series in (
                Line(f, curves["T"], curves[f"{f}, printed"], i),
                Line(None, curves["T"], curves[f"{f}, fitted"], i, dash="dash"),
                Points(None, points["T"], points[f], i, size=5),
            )
        ),
        rows=CHART_ROWS,
    )


def _states(numbers: Panel, temperatures: tuple[float, ...], *more: Column) -> list[dict[str, Ref]]:
    """For each temperature, its rows of each column."""
    states = [(T, *state) for T in temperatures for state in thol.STATES[T].items()]
    T, rho, P = zip(*states, strict=True)
    columns = Column("T*", T, key="T"), Column("ρ*", rho, key="rho"), Column("P*, Thol", P, key="P")
    table = numbers.table(*columns, *more)
    return [
        {c.key: table[c.key][T.index(each) :][: T.count(each)] for c in (*columns, *more)}
        for each in temperatures
    ]


def _points(page: Panel, numbers: Panel) -> Table:
    numbers.heading("Regression: the liquids, the gases, and the weighted points")
    left, right = numbers.split(3, 8)
    liquids = _states(left, LIQUIDS)
    gases = _states(
        right,
        GASES,
        Column("y", "=PI()*@rho/6", "0.0000", key="y"),
        Column("f2, fitted", f"={eq_19('fitted_f2')}", "0.0000", key="f2"),
        Column(
            "Z, less its terms to f2", "=@P/(@rho*@T)-(1+@f2*@y)/(1-@y)^3", "0.0000", key="rest"
        ),
        Column("y²/(1 − y)³", "=@y^2/(1-@y)^3", "0.0000", key="of_f3"),
        Column("y³/(1 − y)³", "=@y^3/(1-@y)^3", "0.0000", key="of_f4"),
    )
    from_B2, no_gas = "4*LJ_B2(@T)-3", [None] * len(GASES)  # Eq 16
    f2 = [
        f"=IF({is_on('run_fit')},CSLJ_FIT_F2(@T,@Psat,@rhoL,{each['rho']},{each['P']}),{from_B2})"
        for each in liquids
    ]

    def f3_or_f4(place: int) -> list[str]:
        """LINEST gives its last constant first."""
        fits = [f"LINEST({g['rest']},{g['of_f3'].through(g['of_f4'])},FALSE)" for g in gases]
        of_liquid = f"=INDEX(CSLJ_FIT(@T,@Psat,@rhoL,@f2),1,{place})"
        return [of_liquid] * len(LIQUIDS) + [f"=INDEX({fit},1,{3 - place})" for fit in fits]

    page.heading("The points of Figure 1")
    page.note(
        "For a liquid, any f2 has one f3 and f4 that give the right vapor pressure and density, "
        "which come from the paper's Eqs 8 and 10. CSLJ_FIT finds them. CSLJ_FIT_F2 picks the f2 "
        "that also fits the compressed liquid best. For a gas, f2 follows from the exact B2. Once "
        "f2 has its curve, f3 and f4 are a linear least-squares fit to the gas's Z."
    )
    return page.table(
        Column("T*", LIQUIDS + GASES, "0.000", key="T"),
        Column("fluid", ["liquid"] * len(LIQUIDS) + ["gas"] * len(GASES)),
        Column("Psat*", ["=LJ_PSAT_FIT(@T)"] * len(LIQUIDS) + no_gas, "0.00000", key="Psat"),
        Column("liquid ρ*", ["=LJ_RHOL_FIT(@T)"] * len(LIQUIDS) + no_gas, "0.0000", key="rhoL"),
        Column("f2", f2 + [f"={from_B2}"] * len(GASES), "0.000"),
        Column("f3", f3_or_f4(1), "0.000"),
        Column("f4", f3_or_f4(2), "0.000"),
        *(Column(f"{f}, Table 3", f"={eq_19(f'printed_{f}')}", "0.000") for f in TABLE_3),
        name="figure_1",
    )


def _scatter(page: Panel, points: Table) -> None:
    def from_curve(constants: str, f: str) -> str:
        curve = f"MMULT((1/{points['T']})^TRANSPOSE(exponents),{constants})"
        return f"{{=100*AVERAGE(ABS({curve}/{points[f]}-1))}}"

    page.heading("Average absolute deviation of the curves from the points (%)")
    page.table(
        Column("coefficient", list(TABLE_3), left=True),
        Column("this fit", [from_curve(f"fitted_{f}", f) for f in TABLE_3], "0.0"),
        Column("Table 3", [from_curve(f"printed_{f}", f) for f in TABLE_3], "0.0"),
        Column("Table 3, from the authors' own points", koutras.REGRESSION_AAD, "0.0", span=3),
        name="scatter",
    )


def _constants(panel: Panel, points: Table, numbers: Panel) -> None:
    """Least squares with weights is the plain kind, once each row is multiplied by √weight."""
    rows, book = range(points.body.height), panel.book
    numbers.gap()
    weighted = numbers.table(
        Column("T*", [f"={points['T'][i]}" for i in rows], key="T"),
        Column(
            "w = √weight", ["=SQRT(weight)"] * len(LIQUIDS) + [1] * len(GASES), "0.000", key="w"
        ),
        *(Column(f"w/T*^{n:g}", f"=@w/@T^{n:g}", "0.000") for n in EXPONENTS[1:]),
        *(Column(f"w·{f}", [f"=@w*{points[f][i]}" for i in rows], "0.000", key=f) for f in TABLE_3),
    )
    book.name("weighted_powers", weighted["w"].through(weighted[len(EXPONENTS)]))
    fitted = {
        f: [f"=INDEX(LINEST({weighted[f]},weighted_powers,FALSE),1,{n})" for n in range(5, 0, -1)]
        for f in TABLE_3
    }
    for whose, title, constants in (
        ("fitted", "This fit of Eq 19, by LINEST", fitted),
        ("printed", "Table 3", TABLE_3),
    ):
        panel.heading(title)
        table = panel.table(
            Column("times 1/T* to the", EXPONENTS, span=2),
            *(Column(f, constants[f], "0.000") for f in TABLE_3),
        )
        for f in TABLE_3:
            book.name(f"{whose}_{f}", table[f])
    book.name("exponents", table[0])
    panel.note(
        "The two sets of constants differ more than their curves do, because powers of 1/T* can "
        "stand in for each other."
    )
