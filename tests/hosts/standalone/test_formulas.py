"""The formulas, in two engines that share no code with eosheet or with each other.

Writing every model's formulas takes 15 s, and starting formulon 5 s. So that only one of pytest's
workers pays for that, one test has them all.
"""

from sweeps.standalone.calls import covered, seeded_calls, workbook
from sweeps.standalone.comparison import holds_or_is_refused, is_right

from eosheet.fluids.table import shipped_fluids
from eosheet.functions.general.tables import COLUMNS
from eosheet.hosts.standalone.callers import called_by
from eosheet.lambdas.fluids import labels
from eosheet.registry import registry
from support import plugins, reference
from support.excel_names import faults
from support.lambda_engines import ENGINES, IronCalc, results
from support.standalone import defined_names, unlike_the_add_in

STATES = 4  # for each model. tests/sweeps/standalone takes 1,000
CO2 = "304.2,7.382,0.228"
TYPED_INTO = ["LOOP", "PR", "CSLJ", "GMS", "MBWR", "LJ", "SUTH"]
CELLS = {"H1": 280, "H2": "warm", "H4": 300, "I1": "CO2", "I2": " hfc-134A", "J1": "=1/0"}
AS_PEOPLE_TYPE = [
    *("=LOOP_Z(1,0.07)", "=LOOP_ROOTS(1,0.07)", "=CSLJ_TSAT(1E-11)"),
    *('=PR_Z(280,4,"CO2",,,"L")', '=PR_Z(280,4,"CO2",,," Vapour ")', '=PR_Z(400,4,"CO2",,,"L")'),
    *('=PR_Z(280,4,"CO2",0,0)', '=PR_Z(280,4,"CO2",7)', '=PR_Z(280,4,"CO2",,,"ice")'),
    *('=PR_Z(280,4,"C4H10")', '=PR_Z(280,4,"*")', '=PR_Z(280,4,"74-82-8")', "=PR_Z(280,4,304,7)"),
    *(f'=PR_Z(" 300 ","0,5",{CO2})', f'=PR_Z("3E2","+.5",{CO2})', f'=PR_Z("1-2",1,{CO2})'),
    *(f"=PR_Z(TRUE,1,{CO2})", f"=PR_Z(0,1,{CO2})", f"=PR_Z(H3,1,{CO2})", f"=PR_Z(J1,1,{CO2})"),
    *("=PR_Z(280,4,304.2,7.382,H3)", "=PR_Z(280,4,304.2,7.382,0)", "=PR_Z(280,4,304.2,7.382,6)"),
    *(
        "=PR_Z(280,4,J1)",
        '=PR_Z(280,4,"CO2",J1)',
        '=PR_Z(280,4,"CO2",,,J1)',
        '=PR_Z(280,4,"N2",H3,H3,H3)',
    ),
    *(f"=PR_Z(H1:H4,{{1,2}},{CO2})", "=PR_PSAT(280,I1:I2)", "=PR_Z(280,4,304.2,7.382,H3:H4/1000)"),
    *(f"=PR_Z({{1;2}},{{1;2;3}},{CO2})", "=PR_Z(280,{4;5},304.2,7.382,K1:K2)"),
    *(f"=PR_SAT({{250;350}},{CO2})", f"=PR_SAT({{250,260}},{CO2})", "=PR_CRIT(I1:I2)"),
    *(f"=PR_ROOTS({{280;290}},4,{CO2})", f"=PR_ROOTS(280,4,{CO2})", f"=PR_ROOTS(280,9,{CO2})"),
    *(f"=PR_Z(304.2,7.382,{CO2})", f"=PR_SAT(304.2,{CO2})", f"=PR_TSAT(7.382,{CO2})"),
    *(f"=PR_TSAT(7.4,{CO2})", f"=PR_V(280,PR_PSAT(280,{CO2}),{CO2})", f"=PR_ZRHO(280,0,{CO2})"),
    *(f"=PR_V(PR_TSAT(1,{CO2}),1,{CO2})", f"=PR_P(280,20,{CO2})", f"=PR_HDEP(300,1E-200,{CO2})"),
    *(f"=PR_FUG(300,1E6,{CO2})", f"=PR_Z(5,1,{CO2})", "=PR_ROOTS(9000,500,100,1,2)"),
    *("=CSLJ_Z(1,0.1,0,0)", "=CSLJ_Z(100,1,120)", "=CSLJ_Z(100,1,-120,3.4)", "=CSLJ_Z(0.5,0.1)"),
    *(
        '=GMS_PSAT(150,"CH4")',
        '=GMS_PSAT(120,"argon")',
        '=GMS_PSAT(150,"CH4",3)',
        "=CSLJ_ZRHO(1,2)",
    ),
    *(
        '=MBWR_Z(300,1,"r-152A")',
        '=MBWR_Z(300,1,"water")',
        "=MBWR_Z(300,1,H3)",
        "=MBWR_Z(300,1,J1)",
    ),
    *('=PR_Z(280,4,"CO2","L")', '=PR_Z(280,4,"CO2",0,"L","liquid")', '=PR_Z(280,4,"CO2","L","L")'),
    *('=PR_Z(280,4,"CO2","L",,"V")', '=PR_Z(280,4,304.2,"L",0.2)', '=PR_PSAT(280,"CO2","L")'),
    *('=CSLJ_Z(120,1,"argon","liquid")', '=FLUID("CO2","Ttriple")'),
    *(f"=PR_SAT(350,{CO2})", f'=PR_RHO(250,9,{CO2},"vapor")', f"=PR_FUG(2,1,{CO2})"),
    *(f'=PR_Z(200,1E-305,{CO2},"{phase}")' for phase in ("liquid", "vapor")),
    *("=CSLJ_B2(100,120,-3.4)", "=LJ_B2(100,-120,3.4)", '=CSLJ_Z(100,1,"unknown")'),
    *("=LJ_U(0)", "=SUTH_U(0.5)", "=SUTH_G0(0.5,1)", "=LJ_G0(0,1)"),
    *(
        '=FLUID(I1:I2,{"tc"," MW"})',
        '=FLUID("CO2","color")',
        '=FLUID(J1,"Tc")',
        '=FLUID("air","CAS")',
    ),
    *(f'=FLUID("water","{column}")' for column in COLUMNS),
]

# The add-in answers: T is beyond the tables.
BEYOND_REACH = ["=CSLJ_Z(500,1)", '=CSLJ_RHO(0.2,1,,,"liquid")']

ODD_PLUGIN = """
from eosheet.plugin import *

def rounded(T, Tc, Pc):  # so its critical point is not quite at Tc, and b changes with T
    b = 0.08664 * R * Tc / Pc * (1.1 - 0.1 * T / (T + Tc))
    return 0.42748 * (R * Tc)**2 / Pc * sqrt(Tc / T), b

def piecewise(T, r, c, k1):  # and Excel would take these names for cells
    return 4e5 * (1 + r) * where(T < 300, 1 + (1 - T / 300)**2, 1), 40 * (1 + c) + abs(k1)

def reduced(name, **equation):
    return Model(name, units="reduced", max_density=lambda T: 1.0, **equation)

@hookimpl
def eosheet_models():
    return [
        Model("ROUNDED", cubic=Cubic(CubicForm(1, 0), rounded)),
        Model("PIECEWISE", cubic=Cubic(CubicForm(0, 0), piecewise)),
        reduced("ASZ", z=lambda T, rho: 1 / (1 - rho) - 4 * rho / T**1.5),
        reduced("LOSSY", alphar=lambda T, rho: -log(1 - rho) - 4 * rho / T),
        reduced("INV", alphar=lambda T, rho: -log(1 - rho) + 8 * (log(1 + rho) / rho - 1) / T),
        # It declares no critical point, and yet its isotherms have a loop below T = 1.19.
        reduced("LOOP", alphar=lambda T, rho: -log1p(-rho) - 4 * rho / T, condenses=False),
    ]

@hookimpl
def eosheet_potentials():
    def u(r):
        return where(r < 1, float("inf"), where((r > 0.5) & (r < 60), -exp(2 - 2 * r) / r, 0))
    return [Potential("YUKAWA", u)]
"""


def test_the_formulas(tmp_path):
    example = (reference.ROOT / "plugins" / "example" / "eosheet_prsv.py").read_text("utf-8")
    with plugins.installed(tmp_path, prsv=example, odd=ODD_PLUGIN):
        assert not registry().faults
        assert {"PRSV", "ASZ", "VDW", "KN", "BWRS", "HEOS", "LJ"} < set(covered())
        others = [name for name in covered() if name not in TYPED_INTO]
        checked, held = set(), set()
        # The engines are slow to load thousands of names, so the models go into several workbooks.
        for names in [TYPED_INTO, *(others[start::4] for start in range(4))]:
            content = workbook(*names)
            defined = defined_names(content)
            new = defined.keys() - checked
            assert [fault for name in new for fault in faults(defined[name], defined)] == []
            rows, checked = reference_rows(defined), checked | new
            calls = [
                c for name in names for kind in seeded_calls(name, STATES).values() for c in kind
            ]
            typed, beyond = (AS_PEOPLE_TYPE, BEYOND_REACH) if names is TYPED_INTO else ([], [])
            formulas = [*(each.formula for each in [*rows, *calls]), *typed, *beyond]
            for engine in ENGINES:
                found = dict(zip(formulas, results(engine, content, formulas, CELLS), strict=True))
                wrong = [
                    row.formula for row in rows if not holds_or_is_refused(row, found[row.formula])
                ]
                wrong += [c.formula for c in calls if not is_right(c, found[c.formula])]
                wrong += unlike_the_add_in({formula: found[formula] for formula in typed}, CELLS)
                wrong += [formula for formula in beyond if found[formula] != "#NUM!"]
                assert {formula: found[formula] for formula in wrong} == {}, engine
            held |= {row.formula for row in rows if row.holds(found[row.formula])}
        assert len(held) > 340 and sum("EOS_PROP" in each or "MIX" in each for each in held) > 40


def test_every_name_of_every_fluid():
    given = [
        label
        for fluid in shipped_fluids()
        for label in [fluid.name, fluid.cas, *fluid.synonyms, *labels(fluid)[2:3]]
        if label
    ]
    found = results(IronCalc, workbook("LJ"), [f'=FLUID("{label}","name")' for label in given])
    assert found == [registry().fluids.find(label).name for label in given]


def reference_rows(defined):
    return [
        row
        for row in reference.rows()
        if called_by(row.formula)
        and set(called_by(row.formula)) <= defined.keys()
        and ("HEOS" not in row.formula or '"water"' in row.formula)
    ]
