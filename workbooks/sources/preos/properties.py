"""Every property: of each root, of the state that any two fix, and of the real fluid."""

from collections.abc import Sequence

from kit import ANY_SIZE, BLANK, Column, Panel, any_number, any_text, one_of

from sources.preos.calls import AT_STATE, ENERGY, ENTROPY, MODEL, REAL, prop, recall

TAB, TITLE = "Properties", "Enthalpy, entropy and the other properties"

PROPERTIES = {
    "phase": ("Phase", None),
    "T": ("Temperature", "K"),
    "P": ("Pressure", "MPa"),
    "Q": ("Vapor fraction", None),
    "Z": ("Compressibility factor", None),
    "V": ("Volume", "cm³/mol"),
    "rho": ("Density", "kg/m³"),
    "fug": ("Fugacity", "MPa"),
    "phi": ("Fugacity coefficient", None),
    "H": ("Enthalpy", ENERGY),
    "U": ("Internal energy", ENERGY),
    "S": ("Entropy", ENTROPY),
    "G": ("Gibbs energy", ENERGY),
    "A": ("Helmholtz energy", ENERGY),
    "Hdep": ("Enthalpy departure", ENERGY),
    "Udep": ("Internal energy departure", ENERGY),
    "Sdep": ("Entropy departure", ENTROPY),
    "Gdep": ("Gibbs energy departure", ENERGY),
    "Cp": ("Heat capacity at constant P", ENTROPY),
    "Cv": ("Heat capacity at constant V", ENTROPY),
    "sound": ("Speed of sound", "m/s"),
    "JT": ("Joule-Thomson coefficient", "K/MPa"),
    "kappaT": ("Isothermal compressibility", "1/MPa"),
    "alphaP": ("Thermal expansivity", "1/K"),
}
INPUTS = (
    *("T [K]", "T [°C]", "P [MPa]", "P [bar]", "V [cm³/mol]", "rho [kg/m³]", "Q"),
    *("H [J/mol]", "H [kJ/kg]", "S [J/(mol·K)]", "S [kJ/(kg·K)]", "U [J/mol]", "U [kJ/kg]"),
)
FROM_TWO = "first_name,first_value,second_name,second_value"
ONE_PHASE_ONLY = ("Cp", "Cv", "sound", "JT", "kappaT", "alphaP", "d(P)/d(T)|V", "d(U)/d(V)|T")
STATES = {
    "stable root": f'{AT_STATE},{MODEL},"stable"',
    "vapor root": f'{AT_STATE},{MODEL},"vapor"',
    "liquid root": f'{AT_STATE},{MODEL},"liquid"',
    "second state": f'{FROM_TWO},{MODEL},"stable"',
    "real vapor": f'{AT_STATE},{REAL},"vapor"',
    "real liquid": f'{AT_STATE},{REAL},"liquid"',
}
FORMATS = dict.fromkeys(("P", "Q", "Z", "V", "rho", "fug", "phi", "kappaT"), ANY_SIZE)
FORMATS |= dict.fromkeys(("S", "Sdep", "Cp", "Cv", "JT"), "0.00000")
FORMATS |= dict.fromkeys(("alphaP", *ONE_PHASE_ONLY[-2:]), "0.000000")
AT_REFERENCE = '"T",reference_T,"P",reference_P'
IDEAL = '"IDEAL",constants'


def describe(page: Panel, curves: Panel) -> None:
    recall(page)
    page.message("=left_over")
    page.heading("Properties")
    page.note(
        "The roots and the real fluid are at that T and P, and the second state is set below. "
        "Type any unit into the table, such as kJ/kg, Btu/lb or psia."
    )
    titles, units = zip(*PROPERTIES.values(), strict=True)
    page.table(
        Column("property", titles, span=3, left=True),
        Column("name", list(PROPERTIES), key="name", left=True),
        Column("unit", units, key="unit", span=2, left=True, valid=any_text()),
        *states(list(PROPERTIES)),
        name="properties",
    )
    calls = [f'=EOS_PROP("H",{state},reference)' for state in STATES.values()]
    page.status(calls[:3], lines=1, name="properties_status")
    page.status(calls[-2:], lead="The real fluid:", lines=1)
    two_properties(page)
    page.heading("Any other property or first derivative")
    names = ONE_PHASE_ONLY[-2:]
    other = page.table(
        Column("name", names, key="name", span=4, left=True, valid=any_text()),
        Column("unit", ["MPa/K", "J/cm³"], key="unit", span=2, left=True, valid=any_text()),
        *states(names),
        name="derivatives",
    )
    page.note("d(P)/d(T)|V is the slope of P with T at constant V. Name any three properties.")
    labels = [f'{other["name"][i]}&" ["&{other["unit"][i]}&"]"' for i in range(len(names))]
    page.status([f"=EOS_PROP({label},{STATES['stable root']})" for label in labels], lines=1)
    path(page)


def states(names: Sequence[str]) -> list[Column]:
    """Q is for two phases only, and heat capacities and derivatives are for one."""

    def cell(name: str, title: str) -> str | None:
        call = f'EOS_PROP(@name&" ["&@unit&"]",{STATES[title]},reference)'
        if title != "second state":
            return None if name == "Q" else f"={call}"
        test = "=" if name == "Q" else "<>" if name in ONE_PHASE_ONLY else ""
        return f'=IF(second_phase{test}"two-phase",{call},{BLANK})' if test else f"={call}"

    formats = [FORMATS.get(name, "0.000") for name in names]
    return [Column(key, [cell(name, key) for name in names], formats=formats) for key in STATES]


def two_properties(page: Panel) -> None:
    page.heading("The second state, from any two properties")
    left, right = page.split(3, 8)
    choices = one_of(INPUTS, or_else="Other units will do too, in square brackets.")
    given = ["P [MPa]", "H [J/mol]"]
    left.table(
        Column(
            "property", given, span=2, left=True, valid=choices, names=["first_name", "second_name"]
        ),
        Column("value", [0.496, -6000], valid=any_number(), names=["first_value", "second_value"]),
    )
    right.note("The pairs are T or P with any other, Q-H, Q-S, H-S, and V or rho with any.")
    phase = f'=EOS_PROP("phase",{STATES["second state"]},reference)'
    right.labels = 1
    right.result("Phase", phase, "Cp, Cv and derivatives are for one phase", name="second_phase")
    right.why(phase)


def path(page: Panel) -> None:
    def at_reference(output: str) -> str:
        real = prop(output, AT_REFERENCE, phase="reference_state")
        return f'IF(reference_state="ideal",{prop(output, AT_REFERENCE, IDEAL)},{real})'

    def steps(name: str) -> list[str]:
        """The ideal gas is given no reference state, whose root only the model knows."""
        end, start = (f'EOS_PROP("{name}",{at},{IDEAL})' for at in (AT_STATE, AT_REFERENCE))
        return [
            f"={at_reference(name)}",
            f"=0-{at_reference(name + 'dep')}",
            f"={end}-{start}",
            f"={prop(name + 'dep', AT_STATE)}",
            f"={prop(name, AT_STATE)}",
        ]

    page.heading("The three steps of Props, by this model, to its stable root")
    page.note("H, U and S depend on the state alone, so any path that is easy to follow will do.")
    labels = [
        "In the reference state",
        "1.  to the ideal gas at the same T and P: minus the departure",
        "2.  as an ideal gas to the new T and P, by integrating Cp",
        "3.  to the fluid: plus the departure",
        "The sum",
    ]
    page.table(
        Column("step", labels, span=6, left=True),
        *(
            Column(f"{name} ({PROPERTIES[name][1]})", steps(name), shown, span=2)
            for name, shown in {"H": "0.00", "U": "0.00", "S": "0.0000"}.items()
        ),
        name="path",
    )
    page.why(f"={prop('H', AT_STATE)}", name="reference_status")
    page.heading("In a sheet of your own")
    page.note("The name of a property, two that fix the state, the model and the fluid will do:")
    for example in ('"H [kJ/kg]","T [°C]",25,"P [bar]",10', '"T","P",0.1,"Q",1'):
        page.code(f' =EOS_PROP({example},"PR","propane")')
