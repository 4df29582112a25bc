"""The typed equation, the fluid, and the two parameters that its critical point fixes."""

from kit import ANY_SIZE, Column, Panel, Ref, any_number, any_text, one_of
from kit.cells import quoted

from eosheet.fluids.table import shipped_fluids
from sources.your_own_equation.rivals import MATCHED

TAB, TITLE = "Equation", "Type an equation, and match its critical point"

EQUATION = "alpha = (Tc/T)^m;  P = R*T/(V - b) - a*alpha/(V*(V + c*b))"
GIVEN = {"m": 0.5, "c": 1.0}
EXAMPLES = {
    "van der Waals": "P = R*T/(V - b) - a/V^2",
    "Berthelot": "P = R*T/(V - b) - a/(T*V^2)",
    "Dieterici": "P = R*T/(V - b)*EXP(-a/(R*T*V))",
    "Carnahan-Starling": "y = b*rho/4;  Z = (1 + y + y^2 - y^3)/(1 - y)^3 - a*rho*(Tc/T)^m/(R*T)",
    "Soave's α": "alpha = (1 + m*(1 - SQRT(T/Tc)))^2;  P = R*T/(V - b) - a*alpha/(V*(V + b))",
}
FLUID = {"Tc": "Tc (K)", "Pc": "Pc (MPa)", "w": "w, the acentric factor", "MW": "MW (g/mol)"}
UNUSED, OPEN = "not a parameter of this equation", "no value: it is left to be matched"
GIVEN_ROWS = 5
MATCH = "EOS_MATCH(equation,Tc,Pc,given)"
IS_OPEN = 'any_left="yes"'


def describe(page: Panel, curves: Panel) -> list[tuple[Ref, Ref]]:
    """Returns the name and value of each row of `matched`, with the fluid's last."""
    page.labels = 2
    page.input("Equation", "equation", EQUATION, "", any_text(1000), span=10, lines=2)
    page.status(MATCH, name="match_status", only_if=IS_OPEN)
    page.note(
        "Define P, Z or alphar (the residual Helmholtz energy over RT) from T and V or rho, in K, "
        "MPa and cm³/mol. Put a semicolon between statements. You may use + - * / ^, brackets, R, "
        "PI(), EXP, LN, LOG10 and SQRT, and the fluid's Tc, Pc and w. Any other name is a "
        "parameter. Capital and small letters differ."
    )
    left, right = page.split(5, 6)
    fluid(left)
    curves.heading("The equation's words, in which the sheet Equation looks for a parameter")
    curves.message(spaced("equation"), name="words")
    parameters = match(right, given(left))
    page.heading("Equations to try")
    for name, text in {"Redlich-Kwong, widened": EQUATION, **EXAMPLES}.items():
        label, code = page.split(2, 10)
        label.note(name)
        code.code(text)
    return parameters


def fluid(panel: Panel) -> None:
    panel.heading("The fluid: your own constants replace the table's")
    names = sorted((each.name for each in shipped_fluids()), key=str.lower)
    choices = one_of(names, or_else="A formula will do too, or any name with your own constants.")
    panel.input("Fluid", "fluid_name", "methane", "", choices, span=3)
    panel.table(
        Column("constant", list(FLUID.values()), span=2, left=True),
        Column("table", [f'=FLUID(fluid_name,"{name}")' for name in FLUID], key="table"),
        Column("your own", key="own", valid=any_number(), names=[f"own_{name}" for name in FLUID]),
        Column("in use", '=IF(@own="",@table,@own)', names=list(FLUID)),
    )
    panel.status('=FLUID(fluid_name,"Tc")')


def given(panel: Panel) -> list[tuple[str, str]]:
    """Returns formulas for the name and value of each that the equation has a use for."""
    book, blanks = panel.book, [None] * (GIVEN_ROWS - len(GIVEN))
    panel.heading("Parameters that you give: all but two")
    is_used = 'ISNUMBER(FIND(" "&TRIM(@name)&" ",words)),ISERROR(FIND(" "&TRIM(@name)&" = ",words))'
    remark = f'=IF(@name="","",IF(AND({is_used}),IF(@value="","{OPEN}",""),"{UNUSED}"))'
    table = panel.table(
        Column("name", [*GIVEN, *blanks], key="name", left=True, valid=any_text(30)),
        Column("value", [*GIVEN.values(), *blanks], key="value", valid=any_number()),
        Column("remark", remark, span=3, left=True),
    )
    typed = []
    for i in range(1, GIVEN_ROWS + 1):
        book.name(f"name_{i}", table["name"][i - 1])
        book.name(f"value_{i}", table["value"][i - 1])
        counts = f'AND(name_{i}<>"",{table["remark"][i - 1]}="")'
        typed.append((f'=IF({counts},TRIM(name_{i}),"")', f'=IF({counts},value_{i},"")'))
    return typed


def spaced(text: str) -> str:
    """A formula for the text's words and equals signs, each between single spaces."""
    for sign in [*map(quoted, "+-*/^();−–×·÷²³\N{NO-BREAK SPACE}"), "CHAR(10)"]:
        text = f'SUBSTITUTE({text},{sign}," ")'
    return f'=" "&TRIM(SUBSTITUTE({text},"="," = "))&" "'


def match(panel: Panel, typed: list[tuple[str, str]]) -> list[tuple[Ref, Ref]]:
    """One table, whose parts are named: `match`, `given`, `constants`, and `matched` for all."""
    book = panel.book
    panel.heading("The two that put the critical point at Tc and Pc")
    found = [tuple(f'=IF({IS_OPEN},INDEX({MATCH},{i},{j}),"")' for j in (1, 2)) for i in (1, 2)]
    constants = [(name, f'=IF(ISNUMBER({name}),{name},"")') for name in FLUID]
    names, values = zip(*found, *typed, *constants, strict=True)
    sources = ["found, in K, MPa and cm³/mol"] * 2 + ["you give it"] * len(typed)
    sources = [f'=IF(LEN(@value)>0,"{each}","")' for each in sources] + ["the fluid's"] * len(FLUID)
    table = panel.table(
        Column("name", names, left=True),
        Column("value", values, ANY_SIZE, key="value"),
        Column("", sources, span=4, left=True),
    )
    matched = book.name("matched", table["name"].through(table["value"]))
    book.name("match", table.whole.cell(0).through(matched[1]))
    book.name("given", matched[2:])
    book.name("constants", matched[-len(FLUID) :])
    panel.labels = 3
    panel.gap()
    any_left = '=IF(ISNUMBER(EOS_VIRIAL(2,Tc,equation,given)),"no","yes")'
    panel.result("Is any parameter left to be found?", any_left, name="any_left")
    for name, unit in (("Tc", "K"), ("Pc", "MPa"), ("Zc", "")):
        own = f'=EOS_CONST("{name}",{MATCHED.arguments})'
        panel.result(f"The equation's own {name}", own, unit, "0.0000")
    return [(table["name"][i], table["value"][i]) for i in range(matched.height)]
