"""EOS_PROP and the MIX_ functions as people type them, in both engines, against the add-in."""

import pytest

from eosheet.hosts.standalone.starter import starter
from support.lambda_engines import ENGINES, results
from support.standalone import unlike_the_add_in

CO2 = "Tc=304.2; Pc=7.382; w=0.228"
CELLS = {
    **{"H1": "Tc", "I1": 304.2, "H2": "Pc", "I2": "7.382", "H3": "w", "I3": 0.228},
    **{"H5": "CpA", "I5": 37, "H6": "CpB", "J1": "=1/0"},
    **{"L1": 0, "M1": 0.05, "N1": 0.02, "N2": -0.01},
}
BINARY = '"PR",{"methane";"propane"}'
TERNARY = '{1,2,3},"PR","N2, CO2; ethane"'


def prop(arguments, fluid='"PR","CO2"'):
    return f"=EOS_PROP({arguments},{fluid})"


def at_300_K(output, fluid):
    return prop(f'"{output}","T",300,"P",1', fluid)


AS_THE_ADD_IN = [
    # Names, units and ranges
    prop('"h (kJ/kg)","P, bar",10,"T/°C",25'),
    prop('"S [kJ/(kg·K)]","t [deg F]"," 80 ","rho [kg/m³]","2,5"'),
    prop('{"T","Q","phase"},"P",{1;2},"H",-10483.8'),
    prop('{"T","Q"},"P",{1,2},"H",-10483.8'),
    prop('{"H";"S"},"T",300,"P",{1,2}'),
    *(prop(f'"H","T",300,"P [{unit}]",1') for unit in ("mPa", "Mpa", "K", "psig")),
    *(prop(f'"P","T",{T},"Q",{Q}') for T, Q in [(250, 1.1), (250, -0.1), (305, 0), ("J1", 0)]),
    *(prop(f'"Z","T",{T},"{name}",{x}') for T, name, x in [(0, "P", 1), (300, "rho", 0)]),
    *(prop(f'"Z","{a}",300,"{b}",300') for a, b in [("T", "T"), ("V", "rho"), ("T", "Z")]),
    prop('"Z","T",-300,"P",-1', '"VDW","CO2"'),
    prop('"T","T",250,"P",9', '"PR","CO2","vapor"'),
    prop('"Z","T",300,"V",20'),
    # Phases, and the edges of the dome
    *(prop(f'"phase","T",{T},"P",{P}') for T, P in [(250, 1), (250, 9), (310, 1), (310, 9)]),
    *(prop(f'"phase","T",250,"Q",{Q}') for Q in (0, 0.5, 1)),
    *(prop(f'"phase","P",2,"H",EOS_PROP("H","P",2,"Q",{Q},"PR","CO2")') for Q in (0, 1)),
    prop('"Q","T",250,"P",1'),
    prop('"phase","T",300,"P",1', '"IDEAL"'),
    *(prop(f'"P","T",280,"V",{V}', '"PR","CO2","vapor"') for V in (300, 100)),
    prop('"P","T",280,"V",55', '"PR","CO2","liquid"'),
    prop('"T","P",4,"H",-3500', '"PR","CO2","vapor"'),
    prop('"T","P",4,"H",-11500', '"PR","CO2","liquid"'),
    prop('"T","P",4,"H",-5000', '"PR","CO2","liquid"'),
    prop('"T","P",4,"H",-1E6'),
    prop('"V","P",7.44257679336,"H",-5022.12759642'),  # where Newton's steps swing to and fro
    # The fluid, its ideal gas, and the reference state
    *(at_300_K("H [kJ/kg]", f'"PR","{CO2}{more}"') for more in ("", "; CpA=37", "; CpA=37;MW=44;")),
    *(at_300_K("Z", f'"PR","{CO2}; {more}"') for more in ("w=0.3", "color=1", "MW=heavy", "MW=-1")),
    *(at_300_K("S", f'"PR",{cells}') for cells in ("H1:I6", "TRANSPOSE(H1:I3)", "J1", '"unknown"')),
    at_300_K("S", '"PR",{"Tc","Pc","w","CpA";304.2,7.382,0.228,37}'),
    *(at_300_K("Z", f'"PR",{cells}') for cells in ("I1:I3", "{304,7,0.2,1}", "{304,7}")),
    *(at_300_K("Z", f'"VDW",{cells}') for cells in ('{"Tc",304;"Pc",7}', '{"Tc","Pc";304,7}')),
    *(at_300_K("Z", f'{model},"CO2"') for model in ('"peng-robinson"', '"PRR"', '{"PR";"VDW"}')),
    at_300_K("Z", '"IDEAL","unknown"'),
    *(prop(f'"S","T",{T},"P",1E-9', '"IDEAL","methane"') for T in (4, 50, 110, 2000, 7000)),
    *(prop(f'"{x}","T",1.5,"P",0.1', '"CSLJ"') for x in ("H", "S", "T [K]")),
    prop('"H","T",1.5,"P",0.1', '"CSLJ","CpA=3.5"'),
    prop('"H","T",1.5,"P",0.1', '"CSLJ","CpB=3.5"'),
    prop('"H","T",1.5,"P",0.1', '"CSLJ",,,"NBP"'),
    *(at_300_K("G", f'"PR","R134a",,"{name}"') for name in ("IIR", "ashrae", "NBP", "other")),
    at_300_K("H", f'"PR","{CO2}; CpA=37",,"IIR"'),
    at_300_K("H", f'"PR","{CO2}; CpA=37",,"triple"'),
    at_300_K("H", '"PR","methane",,"IIR"'),
    # Mixtures
    *(f"=MIX_PHI(200,3,{x},{BINARY})" for x in ("{3;7}", "{1,-1E-16}", "{1,-0.1}", "{0,0}", "1")),
    *(f"=MIX_{name}(200,3,{{1,2;3,4}},{BINARY})" for name in ("Z", "PHI")),
    *(f"=MIX_PHI({T},3,{{1,2;0,0;3,4}},{BINARY})" for T in ("{200;250;300}", "{200;250}")),
    f"=MIX_PHI({{200;300}},3,{{3,7}},{BINARY},0.05)",
    *(f'=MIX_V(250,{P},{{1,9}},{BINARY},,"vapor")' for P in (0.5, 5)),
    *(f"=MIX_HDEP(250,3,{TERNARY},{kij})" for kij in ("L1:N3", "0", "0.1", "L1:M2", "L3")),
    *(f"=MIX_Z(250,3,{{1,1}},{BINARY},{k})" for k in ("{0,0.1;0.2,0}", "{0.1,0;0,0}", "2")),
    *(f'=MIX_Z(250,3,{{1,1}},"VDW",{f})' for f in ("{190,4;370,4}", "{190,4,1;370,4,1}")),
    *(f"=MIX_Z({T},{P},{{1,1}},{BINARY})" for T, P in [(0, 1), (300, 0), ('"hot"', 1)]),
    '=MIX_Z(-300,-1,{1,1},"VDW",{190,4;370,4})',
    '=MIX_SDEP(250,3,1,"PR","methane")',
    '=MIX_Z(250,3,{1,1},"PR",{"methane","unknown"})',
]
# The add-in answers these. To ignore a part of the input would give a plausible wrong number.
NOT_COVERED = [
    prop('"Cp","T",300,"P",1'),
    prop('"T","V",1000,"U",0'),
    prop('"H [cal/mol]","T",300,"P",1'),
    at_300_K("H", '"PR","CO2",,"T=273.15; Q=0"'),
    *(at_300_K("Z", f'"PR","{text}"') for text in ("CO2; Tc=310", "Tc [degC]=31; Pc=7.4; w=0.2")),
    at_300_K("Z", '"CSLJ","Tc=304.2; Pc=7.382"'),
    at_300_K("Z", '"SRK","CO2"'),
    '=MIX_Z(300,1,{1,1},"CSLJ",{"argon";"methane"})',
    f'=MIX_Z(300,1,{{1,1}},{BINARY},"published")',
    '=MIX_Z(300,1,{1,1},"VDW",{"Pc","Tc";4.6,190.6;4.2,369.8})',
    '=PR_Z(300,1,"CO2; Tc=310")',
]


@pytest.mark.parametrize("engine", ENGINES)
def test_inputs_are_read_as_the_add_in_reads_them_or_else_refused(engine):
    content = starter(["PR", "VDW", "IDEAL", "CSLJ"]).result.content
    formulas = AS_THE_ADD_IN + NOT_COVERED
    found = dict(zip(formulas, results(engine, content, formulas, CELLS), strict=True))
    unlike = unlike_the_add_in({each: found[each] for each in AS_THE_ADD_IN}, CELLS)
    assert not unlike, unlike
    assert {each: found[each] for each in NOT_COVERED} == dict.fromkeys(NOT_COVERED, "#VALUE!")
