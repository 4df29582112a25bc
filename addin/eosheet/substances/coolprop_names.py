"""What to tell someone who types one of CoolProp's names for a property.

They are not simply accepted: beside them a bare P or H would look like Pa or J/kg, and is neither.
"""

EQUIVALENTS = {
    **{f"{name}mass": f"{name} [J/kg]" for name in "HUG"},
    **{f"{name}mass": f"{name} [J/kg/K]" for name in ("S", "Cp", "Cv")},
    **{f"{name}molar": name for name in ("H", "U", "G", "S", "Cp", "Cv")},
    **dict.fromkeys(["D", "Dmass", "rhomass"], "rho [kg/m3]"),
    **dict.fromkeys(["Dmolar", "rhomolar"], "rho [mol/m3]"),
    "C": "Cp [J/kg/K]",
    "O": "Cv [J/kg/K]",
    "Helmholtzmass": "A [J/kg]",
    "Helmholtzmolar": "A",
    "speed_of_sound": "sound",
    "isothermal_compressibility": "kappaT [1/Pa]",
    "isobaric_expansion_coefficient": "alphaP",
}
ELSEWHERE = {
    **dict.fromkeys(["Tcrit", "T_critical"], 'use EOS_CONST("Tc", …)'),
    **dict.fromkeys(["Pcrit", "p_critical"], 'use EOS_CONST("Pc", …)'),
    "acentric": 'use EOS_CONST("w", …)',
    **dict.fromkeys(["M", "molar_mass", "molarmass", "molemass"], 'write "MW", which is in g/mol'),
    **dict.fromkeys(["Cp0molar", "Cp0mass"], 'take "Cpdep" from "Cp"'),
    **dict.fromkeys(
        ["viscosity", "conductivity", "L", "Prandtl", "surface_tension", "I"],
        "an equation of state does not give it",
    ),
}
ADVICE = {name.casefold(): advice for name, advice in ELSEWHERE.items()} | {
    name.casefold(): f'write "{ours}". Note that a bare P is in MPa here, and H and S are molar'
    for name, ours in EQUIVALENTS.items()
}


def coolprop_advice(name: str) -> str | None:
    return ADVICE.get(name.casefold())
