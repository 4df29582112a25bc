"""Examples 7.1, 7.2 and 7.5: one problem, solved three ways."""

from collections.abc import Callable

from kit import Axis, Column, Line, Panel, Points, above

from published import elliott_lira
from sources.chapter_7.lesson import Lesson

MODELS = {
    "IDEAL": "Ideal gas",
    "VIRIAL": "Virial, with B only",
    "VDW": "van der Waals",
    "RK": "Redlich-Kwong",
    "SRK": "Soave-Redlich-Kwong",
    "PR": "Peng-Robinson",
    "LK": "Lee-Kesler",
}


def _pose(ex: Lesson, method: str) -> None:
    ex.page.note(
        "What volume does a gram of carbon dioxide take up at 310 K, first (a) at 8 bar, where it "
        f"is nearly ideal, and then (b) at 75 bar, close to its critical point? {method}"
    )
    left, right = ex.page.split(5, 6)
    ex.fluid(left, "carbon dioxide", elliott_lira.CARBON_DIOXIDE)
    left.labels = 3
    ex.given(left, "Molar mass", "MW", 44, "g/mol", above(0))
    right.heading("States")
    ex.given(right, "Temperature, T", "T", 310, "K", above(0))
    Tc, stale = elliott_lira.CARBON_DIOXIDE[0], []
    for part, (P, V) in zip("ab", elliott_lira.MEASURED_VOLUMES.items(), strict=True):
        ex.given(right, f"({part}) Pressure, P", f"P{part}", P, "MPa", above(0))
        ex.given(right, f"({part}) Measured volume", f"V{part}", V, "cm³/g", above(0))
        stale.append(f"AND(V{part}#={V},NOT(AND(Tc#={Tc},MW#=44,T#=310,P{part}#={P})))")
    warning = "The book's measurement is of another state. Enter your own to compare with it."
    ex.page.cautions({ex(f"OR({','.join(stale)})"): warning}, name=ex("stale#"))


def _volume(step: Callable, part: str, key: str = "", remark: str = "") -> None:
    """From the step Z_<key>."""
    key = key or part
    V = f"=Z_{key}#*R_gas*T#/(P{part}#*MW#)"
    step(f"V_{key}", f"({part}) Volume (cm³/g)", V, "ZRT/(P·MW)", 3)
    error = f"=100*(V_{key}#/V{part}#-1)"
    step(f"error_{key}", f"({part}) Off the measured volume (%)", error, remark, 1)


def _measured_Z(part: str) -> str:
    return f"P{part}#*V{part}#*MW#/(R_gas*T#)"


def _isotherm(ex: Lesson, panel: Panel, *models: str) -> None:
    curves = ex.data(
        "Z along the isotherm",
        Column("P (MPa)", [f"=MAX(Pa#,Pb#)*{i}/20" for i in range(1, 33)], "0.00", key="P"),
        *(Column(model, f"={model}_Z(T#,@P,Tc#,Pc#,w#)", "0.0000") for model in models),
    )
    measured = ex.path("measured Z", *((f"P{part}#", _measured_Z(part)) for part in "ab"))
    panel.chart(
        "Compressibility factor at T",
        Axis("P (MPa)", 0),
        Axis("Z", 0, format="0.0"),
        *(Line(MODELS[model], curves["P"], curves[model]) for model in models),
        Points("measured", *measured, color=6, size=8),
        rows=28,
    )


def example_1(ex: Lesson) -> None:
    """Example 7.1: the generalized charts."""
    _pose(ex, "The book reads the charts by eye. Here LK_Z0 and LK_Z1 do the reading.")

    def read(part: str, key: str, Tr: str, at: str = "") -> None:
        for term in ("Z0", "Z1"):
            call = f"=LK_{term}({Tr},Pr_{part}#)"
            step(f"{term}_{key}", f"({part}) {term}{at}", call, "A chart reading")
        step(f"Z_{key}", f"({part}) Z{at}", f"=Z0_{key}#+w#*Z1_{key}#", "Z0 + ω·Z1 (Eq 7.3)")

    with ex.solution() as step:
        step("Tr", "Reduced temperature, Tr", "=T#/Tc#")
        step("Pr_a", "(a) Reduced pressure, Pr", "=Pa#/Pc#")
        read("a", "a", "Tr#")
        _volume(step, "a")
        step("Pr_b", "(b) Reduced pressure, Pr", "=Pb#/Pc#", "The book reads the charts at 1.02")
        step("Tr_cold", "(b) Tr of the colder isotherm", "=INT(20*Tr#)/20", "They are 0.05 apart")
        read("b", "cold", "Tr_cold#", " on it")
        step("Tr_hot", "(b) Tr of the hotter isotherm", "=Tr_cold#+0.05")
        read("b", "hot", "Tr_hot#", " on it")
        between = "=Z_cold#+(Z_hot#-Z_cold#)*(Tr#-Tr_cold#)/0.05"
        step("Z_b", "(b) Z, interpolated between the two", between)
        _volume(step, "b")
    ex.why("LK_Z0(Tr#,Pr_a#)", "LK_Z0(Tr_cold#,Pr_b#)")
    ex.page.heading("Why the book misses part (b) by 29%")
    words, picture = ex.page.split(4, 7)
    words.note(
        "The correlation is not to blame. Just above the critical point, Z climbs steeply with "
        "temperature and then levels off, so a straight line between two isotherms falls far "
        "short. LK_Z needs no interpolation."
    )
    ex.result(words, "Z", "Z_direct", "=LK_Z(T#,Pb#,Tc#,Pc#,w#)")
    ex.result(words, "Volume", "V_direct", "=Z_direct#*R_gas*T#/(Pb#*MW#)", "cm³/g", 3)
    ex.result(words, "Off the measured volume", "error_direct", "=100*(V_direct#/Vb#-1)", "%", 1)
    ex.why("LK_Z(T#,Pb#,Tc#,Pc#,w#)", panel=words, lines=4)
    curve = ex.data(
        "Z between two isotherms",
        Column("Tr", [f"=Tr_cold#+0.05*{i}/20" for i in range(21)], "0.0000"),
        Column("Z", "=LK_Z(@Tr*Tc#,Pb#,Tc#,Pc#,w#)", "0.0000"),
    )
    chord = ex.path("the interpolation", ("Tr_cold#", "Z_cold#"), ("Tr_hot#", "Z_hot#"))
    picture.chart(
        "Between two isotherms of the chart",
        Axis("Tr = T/Tc", format="0.00", step=0.01),
        Axis("Z", 0, format="0.00"),
        Line("Lee-Kesler", curve["Tr"], curve["Z"]),
        Line("interpolation", *chord, dash="dash"),
        Points("measured", *ex.path("measured Z", ("Tr#", _measured_Z("b"))), color=6, size=8),
        rows=28,
    )


def example_2(ex: Lesson) -> None:
    """Example 7.2: the virial equation."""
    _pose(ex, "Use the second virial coefficient alone, and check that it is enough.")
    with ex.solution() as step:
        step("Tr", "Reduced temperature, Tr", "=T#/Tc#", "The book goes on with the rounded value")
        step("B0", "B0", "=0.083-0.422/Tr#^1.6", "Eq 7.8")
        step("B1", "B1", "=0.139-0.172/Tr#^4.2", "Eq 7.9")
        step("B_reduced", "B·Pc/(R·Tc)", "=B0#+w#*B1#", "B0 + ω·B1 (Eq 7.7)")
        step("B", "Second virial coefficient, B (cm³/mol)", "=VIRIAL_B2(T#,Tc#,Pc#,w#)", "", 2)
        for part, remark in (("a", ""), ("b", "The book rightly stops at Eq 7.10")):
            Z = f"=VIRIAL_Z(T#,P{part}#,Tc#,Pc#,w#)"
            step(f"Pr_{part}", f"({part}) Reduced pressure, Pr", f"=P{part}#/Pc#")
            step(
                f"least_Tr_{part}",
                f"({part}) Tr must exceed",
                f"=0.686+0.439*Pr_{part}#",
                "Eq 7.10",
            )
            step(f"Z_{part}", f"({part}) Z", Z, "1 + BP/RT (Eq 7.6)")
            _volume(step, part, remark=remark)
    ex.why(*(f"VIRIAL_Z(T#,P{part}#,Tc#,Pc#,w#)" for part in "ab"))
    ex.page.heading("Is B alone enough?")
    for part in "ab":
        is_thin = f"OR(Tr#>least_Tr_{part}#,Z_{part}#*Tr#/Pr_{part}#>2)"
        verdicts = {
            f"ISERROR(Z_{part}#)": f"({part}) The virial equation gives no volume at all here.",
            is_thin: f"({part}) By Eq 7.10, B alone is enough.",
        }
        too_dense = f"({part}) By Eq 7.10, the fluid is too dense for B alone."
        ex.verdict(verdicts, too_dense, f"range_{part}")
    _isotherm(ex, ex.page, "VIRIAL", "LK")


def example_5(ex: Lesson) -> None:
    """Example 7.5: Peng-Robinson near the critical point."""
    _pose(ex, "Use the Peng-Robinson equation.")
    with ex.solution() as step:
        step("Z_a", "(a) Z", "=PR_Z(T#,Pa#,Tc#,Pc#,w#)", "The book goes on with three digits")
        _volume(step, "a")
        step("Z_b", "(b) Z", "=PR_Z(T#,Pb#,Tc#,Pc#,w#)")
        _volume(step, "b")
    ex.why("PR_Z(T#,Pa#,Tc#,Pc#,w#)", "PR_Z(T#,Pb#,Tc#,Pc#,w#)")
    ex.page.heading("The same problem by each model")

    def columns(part: str) -> tuple[Column, Column]:
        V = f'=EOS_PROP("V","T",T#,"P",P{part}#,@model,fluid#)/MW#'
        return (
            Column(f"({part}) Volume (cm³/g)", V, "0.000", key=part, span=2),
            Column(f"({part}) Off the measured (%)", f"=100*(@{part}/V{part}#-1)", "0.0", span=2),
        )

    ex.table(
        ex.page,
        Column("Model", list(MODELS.values()), span=3, left=True),
        Column("Name", list(MODELS), key="model", left=True),
        *columns("a"),
        *columns("b"),
        key="models",
    )
    ex.page.status(ex('EOS_PROP("V","T",T#,"P",Pb#,"VIRIAL",fluid#)'), lead="In (b),", lines=1)
    ex.page.heading("Three of them, along the isotherm")
    _isotherm(ex, ex.page, "PR", "SRK", "LK")
