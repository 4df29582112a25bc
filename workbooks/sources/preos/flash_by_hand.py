"""One round of a cubic's flash as a textbook does it, beside the answers that take one cell."""

from kit import ANY_SIZE, SILENCE, Column, Panel, Ref, Table, above, first_of, one_of, shown_if

from sources.preos.by_hand import NOT_A_CUBIC
from sources.preos.mixture import SIZE, named

TAB, TITLE = "Flash by hand", "A mixture's flash, step by step"

COMPONENTS, STEPS = range(1, SIZE + 1), 10
RT = "gas_constant*mixture_T"
PHASES = {"liquid": "x", "vapor": "y"}
ONE_ROOT = "+".join(f"SIGN(-q#/2{sign}SQRT(D#))*ABS(-q#/2{sign}SQRT(D#))^(1/3)" for sign in "+-")
OF_THREE = "2*SQRT(-p#/3)*COS(ACOS(1.5*q#/p#/SQRT(-p#/3))/3-{}*PI()/3)"
SPREAD = "SQRT(cubic_u^2-4*cubic_v)"
# Each symbol's name, formula and meaning. # stands for the phase, as in A_liquid.
PHASE_STEPS = {
    "a": ("mixed_a#", "SUMPRODUCT(fractions#,sums#)", "Σ xi·(Σ xj·aij)"),
    "b": ("mixed_b#", "SUMPRODUCT(fractions#,hand_b)", "Σ xi·bi"),
    "A": ("A#", f"mixed_a#*mixture_P/({RT})^2", "aP/(RT)²"),
    "B": ("B#", f"mixed_b#*mixture_P/({RT})", "bP/(RT)"),
    "a2": ("a2#", "(cubic_u-1)*B#-1", "These five are as on the sheet By hand."),
    "a1": ("a1#", "A#-cubic_u*B#+(cubic_v-cubic_u)*B#^2", None),
    "p": ("p#", "a1#-a2#^2/3", None),
    "q": ("q#", "2*a2#^3/27-a2#*a1#/3-A#*B#-cubic_v*(B#^2+B#^3)", None),
    "D": ("D#", "q#^2/4+p#^3/27", None),
    "Z": (
        "Z#",
        "IF(D#<0,IF(is_liquid,{least},{most}),{only})-a2#/3",
        "the liquid's is the smallest root above B, and the vapor's the largest",
    ),
    "I": (
        "I#",
        f"IF({SPREAD}=0,A#/Z#,A#/(B#*{SPREAD})*LN((2*Z#+B#*(cubic_u+{SPREAD}))/(2*Z#+B#*(cubic_u-{SPREAD}))))",
        "A/(Bd)·ln[(2Z + B(u + d))/(2Z + B(u − d))], with d = √(u² − 4v); A/Z for VDW",
    ),
}


def describe(page: Panel, curves: Panel) -> None:
    page.message(
        '=model_title&", for the feed on Mixture at T = "&mixture_T&" K and P = "&mixture_P&" MPa."'
    )
    page.cautions(NOT_A_CUBIC | {"phase_count>2": "There are three phases. These steps find two."})
    components(page)
    pairs(page)
    page.heading(
        "3.  From K to the two phases: Rachford and Rice's f = Σ z(K − 1)/(1 + VF(K − 1)) = 0"
    )
    left, right = page.split(5, 6)
    first_K(left)
    newton(right)
    compositions(page)
    phases(page)
    fugacities(page)


def each(title: str, formula: str, shown: str | None = ANY_SIZE, key: str = "") -> Column:
    """A row for each component that is there. In the formula, {i} is its number."""
    cells = [shown_if(f"component_count>={i}", formula.format(i=i)) for i in COMPONENTS]
    return Column(title, cells, shown, key=key)


def table(panel: Panel, *columns: Column, name: str = "") -> Table:
    names = [f'=component_{i}&""' for i in COMPONENTS]
    return panel.table(Column("component", names, span=2, left=True), *columns, name=name)


def element(call: str, row: object, column: object) -> str:
    """Where the call fails, newer Calc would give #REF! in place of its error."""
    first = f"INDEX({call},1,1)"
    return f"IF(ISNUMBER({first}),INDEX({call},{row},{column}),{first})"


def name_filled(panel: Panel, name: str, column: Ref) -> None:
    panel.book.define(name, f"={column[0]}:INDEX({column},MAX(1,component_count))")


def components(page: Panel) -> None:
    def constant(name: str, j: int) -> str:
        own = f"INDEX(components,{{i}}+1,{j})"
        return f'IF({own}="",FLUID(component_{{i}},"{name}"),{own})'

    page.heading("1.  Each component, as on the sheet By hand")
    alpha = 'IF(model="RK",SQRT(@Tc/mixture_T),(1+@kappa*(1-SQRT(mixture_T/@Tc)))^2)'
    pure = table(
        page,
        each("z", "amount_{i}/SUM(amounts)", "0.00000"),
        each("Tc (K)", constant("Tc", 4), "0.000", "Tc"),
        each("Pc (MPa)", constant("Pc", 5), "0.0000", "Pc"),
        each("w", constant("w", 6), "0.0000", "w"),
        each("κ", "kappa_0+kappa_1*@w+kappa_2*@w^2", "0.00000", "kappa"),
        each("α", alpha, "0.00000", "alpha"),
        each("a", "omega_a*@alpha*(gas_constant*@Tc)^2/@Pc", "0.0"),
        each("b", "omega_b*gas_constant*@Tc/@Pc", "0.0000"),
        each("Wilson's K", "@Pc/mixture_P*EXP(5.373*(1+@w)*(1-@Tc/mixture_T))", key="Wilson"),
    )
    for key in ("z", "a", "b", "Wilson"):
        name_filled(page, f"hand_{key}", pure[key])
    page.note(
        "a is in MPa·cm⁶/mol², and b in cm³/mol. Wilson's K is (Pc/P)·exp[5.373(1 + w)(1 − Tc/T)]."
    )


def pairs(page: Panel) -> None:
    def across(symbol: str, formula: str, shown: str) -> list[Column]:
        return [
            Column(
                f"{symbol}, j = {j}",
                [
                    shown_if(f"component_count>={max(i, j)}", formula.format(i=i, j=j))
                    for i in COMPONENTS
                ],
                shown,
                key=f"{symbol}{j}",
            )
            for j in COMPONENTS
        ]

    page.heading("2.  Each pair: aij = (1 − kij)·√(ai·aj)")
    typed = 'IF(INDEX(typed_kij,{i},{j})="",N(INDEX(typed_kij,{j},{i})),INDEX(typed_kij,{i},{j}))'
    published = element("MIX_KIJ(model,components)", "{i}", "{j}")
    kij = f'IF(kij_source="published",{published},{typed})'
    aij = "(1-@kij{j})*SQRT(INDEX(hand_a,{i})*INDEX(hand_a,{j}))"
    matrices = table(page, *across("kij", kij, "0.0000"), *across("aij", aij, "0.0"), name="aij")
    for j in COMPONENTS:
        name_filled(page, f"aij_{j}", matrices[f"aij{j}"])


def first_K(panel: Panel) -> None:
    panel.input(
        "Start from", "start_from", "the flash", "", one_of(["the flash", "Wilson"]), span=2
    )
    solved = "INDEX(flash_K,{i})"
    start = f'IF(AND(start_from="the flash",ISNUMBER({solved})),{solved},INDEX(hand_Wilson,{{i}}))'
    K = table(
        panel,
        each("first K", start, key="first"),
        Column("your own", key="own", valid=above(0), names=[f"own_K_{i}" for i in COMPONENTS]),
        each("in use", 'IF(@own="",@first,@own)'),
    )
    name_filled(panel, "hand_K", K["in use"])
    panel.result(
        "Σ zK", "=SUMPRODUCT(hand_z*hand_K)", "all liquid if below 1", ANY_SIZE, name="bubble_sum"
    )
    panel.result(
        "Σ z/K", "=SUMPRODUCT(hand_z/hand_K)", "all vapor if below 1", ANY_SIZE, name="dew_sum"
    )
    VF = "=IF(bubble_sum<=1,0,IF(dew_sum<=1,1,last_VF))"
    panel.result("VF, by hand", VF, "", "0.000000", name="hand_VF")
    panel.result("VF, in one cell", f"={named('VF')}", "", "0.000000")


def newton(panel: Panel) -> None:
    def later(first: float, formula: str) -> list[str | float]:
        return [first, *[formula] * (STEPS - 1)]

    term, step = "(hand_K-1)/(1+@VF*(hand_K-1))", "@@VF-@@f/@@slope"
    steps = panel.table(
        Column("step", list(range(STEPS))),
        Column("VF is above", later(0, "=IF(@@f>1E-9,@@VF,@@low)"), "0.000000", key="low"),
        Column("and below", later(1, "=IF(@@f<-1E-9,@@VF,@@high)"), "0.000000", key="high"),
        Column(
            "VF",
            later(0.5, f"=IF(AND({step}>=@low-1E-9,{step}<=@high+1E-9),{step},(@low+@high)/2)"),
            "0.000000",
            key="VF",
        ),
        Column("f", f"=SUMPRODUCT(hand_z*{term})", "0.000000", key="f"),
        Column("its slope", f"=-SUMPRODUCT(hand_z*({term})^2)", "0.000000", key="slope"),
        name="rachford_rice",
    )
    panel.name("last_VF", steps["VF"][-1])
    panel.note("Each step is Newton's, VF − f/slope, or halves the range if that would leave it.")
    unfinished = f"AND(hand_VF>0,hand_VF<1,ABS({steps['f'][-1]})>0.000001)"
    panel.cautions({unfinished: "These steps were too few, so VF is only rough."})


def compositions(page: Panel) -> None:
    page.heading("4.  The two phases: x = z/(1 + VF(K − 1)) and y = Kx, each scaled to a sum of 1")
    x, K = "hand_z/(1+hand_VF*(hand_K-1))", "INDEX(hand_K,{i})"
    own_x = f"INDEX(hand_z,{{i}})/(1+hand_VF*({K}-1))"
    fractions = table(
        page,
        each("x", f"{own_x}/SUMPRODUCT({x})"),
        each("y", f"{K}*{own_x}/SUMPRODUCT(hand_K*{x})"),
        *(
            each(f"Σ {symbol}j·aij", f"SUMPRODUCT(fractions_{phase},aij_{{i}})", "0.0", phase)
            for phase, symbol in PHASES.items()
        ),
        name="hand_compositions",
    )
    for phase, symbol in PHASES.items():
        name_filled(page, f"fractions_{phase}", fractions[symbol])
        name_filled(page, f"sums_{phase}", fractions[phase])


def phases(page: Panel) -> None:
    def column(phase: str) -> Column:
        least, most = OF_THREE.format(4), OF_THREE.format(0)
        roots = {"least": least, "most": most, "only": ONE_ROOT}
        is_liquid = f"{least}-a2#/3>B#" if phase == "liquid" else "FALSE"
        cells = [
            f"={formula}".format(**roots).replace("is_liquid", is_liquid) for formula in formulas
        ]
        return Column(
            phase,
            [cell.replace("#", f"_{phase}") for cell in cells],
            formats=["0.0", "0.0000", *["0.0000000"] * (len(cells) - 2)],
            names=[name.replace("#", f"_{phase}") for name in names],
        )

    page.heading("5.  Each phase as one fluid")
    names, formulas, meanings = zip(*PHASE_STEPS.values(), strict=True)
    page.table(
        Column("symbol", list(PHASE_STEPS), span=2, left=True),
        *map(column, PHASES),
        Column("meaning", meanings, span=8, left=True),
        name="hand_phases",
    )


def fugacities(page: Panel) -> None:
    def by_hand(phase: str) -> Column:
        b = "INDEX(hand_b,{i})/mixed_b#"
        phi = f"EXP({b}*(Z#-1)-LN(Z#-B#)-(2*INDEX(sums#,{{i}})/mixed_a#-{b})*I#)"
        return each(f"φ {phase}, by hand", phi.replace("#", f"_{phase}"), key=phase)

    def in_one_cell(phase: str) -> Column:
        call = f'MIX_PHI(mixture_T,mixture_P,fractions_{phase},model,components,kij,"{phase}")'
        return each(f"φ {phase}, in one cell", element(call, 1, "{i}"))

    page.heading(
        "6.  ln φi = (bi/b)(Z − 1) − ln(Z − B) − (2·Σ xj·aij/a − bi/b)·I, and K = φ liquid/φ vapor"
    )
    found = table(
        page,
        *(column(phase) for phase in PHASES for column in (by_hand, in_one_cell)),
        each("new K, by hand", "@liquid/@vapor", key="K"),
        each("K of the flash", "INDEX(flash_K,{i})"),
        name="hand_fugacities",
    )
    name_filled(page, "new_K", found["K"])
    verdicts = {
        "ISERROR(SUM(new_K))": SILENCE,
        "NOT(ISNUMBER(INDEX(flash_K,1)))": "The flash finds no vapor beside a liquid here, so "
        "there is no K to reach.",
        "SUMPRODUCT(ABS(new_K/hand_K-1))<0.0001": "The new K are the old ones, so each component "
        "has the same fugacity in both phases. To watch them get there, start from Wilson.",
    }
    again = "The new K differ from the old. Type them as your own in step 3, until they do not."
    page.message(first_of(verdicts, again), name="hand_verdict")
