"""A cubic's coefficients, and its roots by the formulas of Cardano and Viète. All is arithmetic."""

import numpy as np
from kit import BLANK, Column, Panel, shown_if
from kit.style import SCIENTIFIC

from eosheet_models import cubics
from sources.preos.calls import recall

TAB, TITLE = "By hand", "The cubic in Z, solved step by step"

FORMS = {
    "PR": cubics.PENG_ROBINSON,
    "SRK": cubics.REDLICH_KWONG,
    "RK": cubics.REDLICH_KWONG,
    "VDW": cubics.VAN_DER_WAALS,
}
KAPPAS = {"PR": cubics.peng_robinson_kappa, "SRK": cubics.soave_kappa}
CONSTANTS = {"Ωa": "omega_a", "Ωb": "omega_b", "u": "cubic_u", "v": "cubic_v"}
CONSTANTS |= {f"κ{power}": f"kappa_{power}" for power in range(3)}
NOT_A_CUBIC = {"ISERROR(omega_a)": "This model is not PR, SRK, RK or VDW, so it has no such steps."}
RT = "gas_constant*T"
# Each symbol's name, formula and meaning.
STEPS = {
    "Tr": ("reduced_T", "T/Tc", "T/Tc"),
    "Pr": ("reduced_P", "P/Pc", "P/Pc"),
    "κ": ("kappa", "IF(kappa_0=0,0,kappa_0+kappa_1*w+kappa_2*w^2)", "κ0 + κ1·w + κ2·w²"),
    "α": (
        "alpha",
        'IF(model="RK",1/SQRT(reduced_T),(1+kappa*(1-SQRT(reduced_T)))^2)',
        "(1 + κ(1 − √Tr))², or 1/√Tr for RK",
    ),
    "a": ("small_a", "omega_a*alpha*(gas_constant*Tc)^2/Pc", "Ωa·α(RTc)²/Pc, MPa·cm⁶/mol²"),
    "b": ("small_b", "omega_b*gas_constant*Tc/Pc", "Ωb·RTc/Pc, cm³/mol"),
    "A": ("big_A", f"small_a*P/({RT})^2", "aP/(RT)²"),
    "B": ("big_B", f"small_b*P/({RT})", "bP/(RT)"),
    "a2": ("a_2", "(cubic_u-1)*big_B-1", "(u − 1)B − 1"),
    "a1": ("a_1", "big_A-cubic_u*big_B+(cubic_v-cubic_u)*big_B^2", "A − uB + (v − u)B²"),
    "a0": ("a_0", "-big_A*big_B-cubic_v*(big_B^2+big_B^3)", "−AB − v(B² + B³)"),
    "p": ("cubic_p", "a_1-a_2^2/3", "a1 − a2²/3"),
    "q": ("cubic_q", "2*a_2^3/27-a_2*a_1/3+a_0", "2·a2³/27 − a2·a1/3 + a0"),
    "D": ("discriminant", "cubic_q^2/4+cubic_p^3/27", "q²/4 + p³/27, the discriminant"),
}


def describe(page: Panel, curves: Panel) -> None:
    recall(page)
    page.note(
        "A cubic is P = RT/(V − b) − a/(V² + ubV + vb²), which is Z³ + a2·Z² + a1·Z + a0 = 0. With "
        "Z = x − a2/3 this becomes x³ + p·x + q = 0, which has a closed solution."
    )
    constants(page)
    left, right = page.split(5, 6)
    coefficients(left)
    roots(right)


def constants(page: Panel) -> None:
    def row(model: str) -> list[float]:
        form, w = FORMS[model], np.polynomial.Polynomial([0, 1])
        kappa = KAPPAS[model](w).coef if model in KAPPAS else [0, 0, 0]
        return [round(float(x), 15) for x in (form.omega_a, form.omega_b, form.u, form.w, *kappa)]

    page.heading("The four cubics")
    columns = zip(CONSTANTS, zip(*map(row, FORMS), strict=True), strict=True)
    table = page.table(
        Column("model", [*FORMS, "in use"], left=True),
        *(
            Column(title, [*values, f"=VLOOKUP(model,four_cubics,{j},FALSE)"], "0.00000")
            for j, (title, values) in enumerate(columns, 2)
        ),
    )
    page.name("four_cubics", table.body[:-1])
    for title, name in CONSTANTS.items():
        page.name(name, table[title][-1])
    page.cautions(NOT_A_CUBIC)


def coefficients(panel: Panel) -> None:
    panel.heading("Coefficients")
    names, formulas, meanings = zip(*STEPS.values(), strict=True)
    formats = [
        {"a": "0.0", "b": "0.00000", "D": SCIENTIFIC}.get(each, "0.0000000") for each in STEPS
    ]
    panel.table(
        Column("symbol", list(STEPS), left=True),
        Column("value", [f"={each}" for each in formulas], formats=formats, names=names),
        Column("meaning", meanings, span=3, left=True),
        name="hand_calculation",
    )


def roots(panel: Panel) -> None:
    def step(label: str, name: str, test: str, formula: str, meaning: str) -> None:
        result = shown_if(f"discriminant{test}0", formula)
        panel.result(label, result, meaning, "0.000000", name=name)

    panel.labels = 1
    panel.heading("One real root, if D ≥ 0:  x = s + t")
    for label, sign, shown in (("s", "+", "+"), ("t", "-", "−")):
        cubed = f"-cubic_q/2{sign}SQRT(discriminant)"
        root = f"SIGN({cubed})*ABS({cubed})^(1/3)"
        step(label, f"cardano_{label}", ">=", root, f"the cube root of −q/2 {shown} √D")
    panel.heading("Three real roots, if D < 0:  x = m·cos(θ − 2πk/3)")
    step("m", "viete_m", "<", "2*SQRT(-cubic_p/3)", "2·√(−p/3)")
    step("θ", "theta", "<", "ACOS(3*cubic_q/(cubic_p*viete_m))/3", "arccos(3q/(p·m))/3")

    panel.heading("Roots")
    x = [
        f"=IF(discriminant<0,viete_m*COS(theta-2*PI()*{k}/3),{otherwise})"
        for k, otherwise in enumerate(["cardano_s+cardano_t", BLANK, BLANK])
    ]
    matches = ",".join(f"ABS(N(INDEX(roots,{row},1))/@Z-1)<0.00001" for row in (2, 3, 4))
    check = (
        f'IF(OR({matches}),"the same as on Any model",IF(AND(@Z<=big_B,big_B>0.000001),'
        '"V is below b: no fluid","spoilt by rounding: see Any model"))'
    )
    panel.table(
        Column("x", x, "0.000000", key="x"),
        Column("Z = x − a2/3", f"=IF(@x={BLANK},@x,@x-a_2/3)", "0.000000", key="Z"),
        Column("V (cm³/mol)", f"=IF(@x={BLANK},@x,@Z*{RT}/P)", "0.000"),
        Column("check", f"=IF(@x={BLANK},@x,{check})", span=3, left=True),
        name="roots_by_hand",
    )
    panel.gap()
    panel.note("V = ZRT/P. Of three roots, the largest is the vapor and the smallest the liquid.")
