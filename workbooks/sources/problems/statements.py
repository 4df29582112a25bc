"""The problems and their worked answers. In a hint or a formula, `T#` is T_7 in problem 7."""

from dataclasses import dataclass
from typing import NamedTuple

TOLERANCE = 0.005  # passes any answer that is rounded to three digits
KELVIN_TOLERANCE = 0.002  # a temperature that is 0.5% off is a wrong one


class Given(NamedTuple):
    """A dictionary is a mixture, whose names are `fluids#` and `name#`."""

    name: str
    label: str
    value: float | str | dict[str, float]
    unit: str = ""


class Step(NamedTuple):
    name: str
    label: str
    formula: str


@dataclass(frozen=True)
class Problem:
    """The last step is the answer. `moral` is for the teacher."""

    title: str
    question: str
    given: list[Given]
    hint: str
    steps: list[Step]
    moral: str
    tolerance: float = TOLERANCE


def fluid(name: str) -> Given:
    return Given("fluid", "Fluid", name)


def constants(Tc: float, Pc: float, w: float) -> list[Given]:
    return [
        Given("Tc", "Critical temperature", Tc, "K"),
        Given("Pc", "Critical pressure", Pc, "MPa"),
        Given("w", "Acentric factor", w),
    ]


def state(T: float, P: float) -> list[Given]:
    return [Given("T", "Temperature", T, "K"), Given("P", "Pressure", P, "MPa")]


def real(output: str, first: str, second: str) -> str:
    """A property of the real fluid, given two such as 'T=T#'."""
    inputs = ",".join('"{}",{}'.format(*each.split("=")) for each in (first, second))
    return f'=EOS_PROP("{output}",{inputs},"HEOS",fluid#)'


def mixed(output: str, arguments: str) -> str:
    return f'=MIX_PROP("{output}",{arguments})'


SPIRIT = '"P",P#,"Q",0,x#,"PRWS",fluids#,"published"'

EXAMPLE = Problem(
    "the volume of a gas",
    "What volume does a mole of ethane take up at this temperature and pressure, by the "
    "Peng-Robinson equation?",
    [fluid("ethane"), *state(320, 3)],
    "Click on the step and on the answer to see their formulas. PR_V would do it in one step.",
    [
        Step("Z", "Compressibility factor", "=PR_Z(T#,P#,fluid#)"),
        Step("answer", "Molar volume (cm³/mol)", "=Z#*8.31446*T#/P#"),
    ],
    "In these units R is 8.31446 cm³·MPa/(mol·K), since a cm³·MPa is a joule.",
)

VOLUMES = [
    Problem(
        "a first Z",
        "Cold methane is held under pressure. What is its compressibility factor, Z = PV/RT, by "
        "the Peng-Robinson equation?",
        [*state(250, 8), *constants(190.6, 4.604, 0.011)],
        "PR_Z takes T, P, Tc, Pc and ω, in that order. Begin with =PR_Z(T#, and go on from there.",
        [Step("answer", "Z", "=PR_Z(T#,P#,Tc#,Pc#,w#)")],
        "Z is well below 1, because attraction outweighs repulsion here.",
    ),
    Problem(
        "a gas cylinder",
        "A supplier fills a steel cylinder with nitrogen. What mass of gas do you get, by the "
        "Peng-Robinson equation?",
        [fluid("nitrogen"), *state(288, 30), Given("size", "Volume of the cylinder", 50, "L")],
        "A fluid's name may stand in for Tc, Pc and ω. PR_V gives cm³/mol, and a liter is 1000 "
        'cm³. FLUID(fluid#,"MW") is the molar mass in g/mol.',
        [
            Step("V", "Molar volume (cm³/mol)", "=PR_V(T#,P#,fluid#)"),
            Step("n", "Amount (mol)", "=1000*size#/V#"),
            Step("answer", "Mass (kg)", '=n#*FLUID(fluid#,"MW")/1000'),
        ],
        "The ideal gas law promises more. At this pressure repulsion wins, and Z is above 1.",
    ),
    Problem(
        "a fire extinguisher in the sun",
        "An extinguisher full of carbon dioxide is left in a parked car, and warms up past the "
        "critical temperature. What pressure does it reach, by the Peng-Robinson equation?",
        [
            fluid("carbon dioxide"),
            Given("m", "Mass of the filling", 2, "kg"),
            Given("size", "Volume of the bottle", 3, "L"),
            Given("T", "Temperature", 335, "K"),
        ],
        "The bottle is rigid, so you know the molar volume. PR_P takes T and that volume.",
        [
            Step("n", "Amount (mol)", '=1000*m#/FLUID(fluid#,"MW")'),
            Step("V", "Molar volume (cm³/mol)", "=1000*size#/n#"),
            Step("answer", "Pressure (MPa)", "=PR_P(T#,V#,fluid#)"),
        ],
        "An equation of state gives P from T and V directly. Only the way back needs a root.",
    ),
    Problem(
        "where a cubic fails",
        "By what percentage of the true density does Peng-Robinson fall short for liquid water? "
        "Take the reference equation, HEOS, as the truth.",
        [fluid("water"), *state(300, 0.1)],
        "Every model has the same functions, so compare PR_RHO with HEOS_RHO. For 12%, answer 12.",
        [
            Step("cubic", "Peng-Robinson (mol/cm³)", "=PR_RHO(T#,P#,fluid#)"),
            Step("real", "Real water (mol/cm³)", "=HEOS_RHO(T#,P#,fluid#)"),
            Step("answer", "Shortfall (%)", "=100*(1-cubic#/real#)"),
        ],
        "A cubic is matched to vapor pressures, and not to liquid densities.",
    ),
    Problem(
        "from two molecules to a gas",
        "Take argon atoms to attract and repel by the Lennard-Jones potential. What is Z of the "
        "gas, by the virial equation in the form Z = 1 + BP/RT?",
        [
            Given("epsk", "Well depth, ε/k", 119.8, "K"),
            Given("sigma", "Diameter, σ", 3.405, "Å"),
            *state(150, 1),
        ],
        "LJ_B2 integrates the potential to give B in cm³/mol. R is 8.31446 cm³·MPa/(mol·K).",
        [
            Step("B", "Second virial coefficient (cm³/mol)", "=LJ_B2(T#,epsk#,sigma#)"),
            Step("answer", "Z", "=1+B#*P#/(8.31446*T#)"),
        ],
        "B counts only pairs of molecules, so this form is for a thin gas.",
    ),
]

PHASES = [
    Problem(
        "a propane bottle",
        "A bottle holds liquid propane under its own vapor. What is the absolute pressure in it "
        "on a hot day, by the Peng-Robinson equation?",
        [fluid("propane"), Given("celsius", "Temperature", 45, "°C")],
        "PR_PSAT works in K and MPa. One MPa is 10 bar.",
        [
            Step("T", "Temperature (K)", "=celsius#+273.15"),
            Step("answer", "Pressure (bar)", "=10*PR_PSAT(T#,fluid#)"),
        ],
        "The pressure does not tell how full the bottle is, as long as some liquid is left.",
    ),
    Problem(
        "tea on a mountain",
        "At what temperature does water boil in a mountain hut? Use the reference equation, HEOS.",
        [fluid("water"), Given("kPa", "Pressure of the air", 58, "kPa")],
        "HEOS_TSAT takes a pressure in MPa, and gives a temperature in K.",
        [
            Step("T", "Boiling temperature (K)", "=HEOS_TSAT(kPa#/1000,fluid#)"),
            Step("answer", "Boiling temperature (°C)", "=T#-273.15"),
        ],
        "This pressure is found at a height of about 4500 m.",
    ),
    Problem(
        "which root is stable?",
        "At this state the Peng-Robinson cubic has both a liquid and a vapor root for n-butane. "
        "The stable one has the lower fugacity. What is the fugacity of the liquid divided by that "
        "of the vapor?",
        [fluid("n-butane"), *state(350, 1.3)],
        'A word after the fluid picks the root, as in PR_FUG(T#,P#,fluid#,"liquid").',
        [
            Step("liquid", "Fugacity of the liquid (MPa)", '=PR_FUG(T#,P#,fluid#,"liquid")'),
            Step("vapor", "Fugacity of the vapor (MPa)", '=PR_FUG(T#,P#,fluid#,"vapor")'),
            Step("answer", "Ratio, liquid to vapor", "=liquid#/vapor#"),
        ],
        "The ratio is below 1, so the liquid is stable. It would be 1 at the vapor pressure.",
    ),
    Problem(
        "how full is the tank?",
        "A tank holds liquid ammonia under its own vapor. What percentage of the tank's volume "
        "does the liquid fill? Use the reference equation, HEOS.",
        [
            fluid("ammonia"),
            Given("T", "Temperature", 310, "K"),
            Given("m", "Mass in the tank", 150, "kg"),
            Given("size", "Volume of the tank", 1, "m³"),
        ],
        'EOS_PROP("rho [kg/m3]","T",T#,"Q",0,"HEOS",fluid#) is the density of the boiling liquid, '
        "and Q = 1 gives that of the vapor. The masses of the two phases add up to the whole.",
        [
            Step("liquid", "Density of the liquid (kg/m³)", real("rho [kg/m3]", "T=T#", "Q=0")),
            Step("vapor", "Density of the vapor (kg/m³)", real("rho [kg/m3]", "T=T#", "Q=1")),
            Step("answer", "Liquid (% of the volume)", "=100*(m#/size#-vapor#)/(liquid#-vapor#)"),
        ],
        "The vapor takes up most of the room, but holds little of the mass.",
    ),
]

ENERGY = [
    Problem(
        "the heat of vaporization",
        "How much heat does it take to boil away a kilogram of saturated liquid ammonia, by the "
        "Peng-Robinson equation?",
        [fluid("ammonia"), Given("T", "Temperature", 260, "K")],
        "At the vapor pressure, both phases are measured from the same ideal gas. So subtract "
        "their enthalpy departures, PR_HDEP, naming each phase. A J/g is a kJ/kg.",
        [
            Step("P", "Vapor pressure (MPa)", "=PR_PSAT(T#,fluid#)"),
            Step("vapor", "Departure of the vapor (J/mol)", '=PR_HDEP(T#,P#,fluid#,"vapor")'),
            Step("liquid", "Departure of the liquid (J/mol)", '=PR_HDEP(T#,P#,fluid#,"liquid")'),
            Step("answer", "Heat (kJ/kg)", '=(vapor#-liquid#)/FLUID(fluid#,"MW")'),
        ],
        "No heat capacity is needed. EOS_PROP gives it in one step, as its output Hvap.",
    ),
    Problem(
        "a gas heater",
        "Methane flows through a heater at a constant, high pressure. How much heat does each "
        "mole take up? Use Peng-Robinson's departures, and a constant Cp for the ideal gas.",
        [
            fluid("methane"),
            Given("P", "Pressure", 10, "MPa"),
            Given("Tin", "Temperature at the inlet", 240, "K"),
            Given("Tout", "Temperature at the outlet", 320, "K"),
            Given("Cp", "Cp of the ideal gas", 35.2, "J/(mol·K)"),
        ],
        "Go in three steps: from the real gas to the ideal gas at the inlet, then heat the ideal "
        "gas, and then back to the real gas at the outlet. PR_HDEP is H less the ideal gas's H.",
        [
            Step("inlet", "Departure at the inlet (J/mol)", "=PR_HDEP(Tin#,P#,fluid#)"),
            Step("ideal", "Heating the ideal gas (J/mol)", "=Cp#*(Tout#-Tin#)"),
            Step("outlet", "Departure at the outlet (J/mol)", "=PR_HDEP(Tout#,P#,fluid#)"),
            Step("answer", "Heat (J/mol)", "=outlet#+ideal#-inlet#"),
        ],
        "A heater that was sized for the ideal gas would be far too small.",
    ),
    Problem(
        "a valve",
        "Methane from a pipeline is let down through an insulated valve. How cold does it come "
        "out? Use the reference equation, HEOS.",
        [fluid("methane"), *state(285, 8), Given("Pout", "Pressure at the outlet", 0.5, "MPa")],
        'A valve keeps H constant. EOS_PROP("H","T",T#,"P",P#,"HEOS",fluid#) is H at the inlet. '
        'EOS_PROP can also give "T" from "P" and "H".',
        [
            Step("H", "Enthalpy (J/mol)", real("H", "T=T#", "P=P#")),
            Step("answer", "Temperature at the outlet (K)", real("T", "P=Pout#", "H=H#")),
        ],
        "An ideal gas would not cool at all. This is why gas is heated before it is let down.",
        KELVIN_TOLERANCE,
    ),
    Problem(
        "a compressor",
        "An insulated compressor takes in a steady flow of carbon dioxide. What power does it "
        "need? Use the reference equation, HEOS.",
        [
            fluid("carbon dioxide"),
            *state(300, 2),
            Given("Pout", "Pressure at the outlet", 7, "MPa"),
            Given("eta", "Isentropic efficiency", 0.78),
            Given("flow", "Flow", 1.5, "kg/s"),
        ],
        "A perfect compressor keeps S constant, and its work is the rise in H. A real one needs "
        'that work divided by its efficiency. EOS_PROP takes units, as in "H [kJ/kg]".',
        [
            Step("H", "H at the inlet (kJ/kg)", real("H [kJ/kg]", "T=T#", "P=P#")),
            Step("S", "S at the inlet (J/(mol·K))", real("S", "T=T#", "P=P#")),
            Step("Hrev", "H after a perfect one (kJ/kg)", real("H [kJ/kg]", "P=Pout#", "S=S#")),
            Step("answer", "Power (kW)", "=flow#*(Hrev#-H#)/eta#"),
        ],
        "A common slip is to multiply by the efficiency, as one does for a turbine.",
    ),
]

CYCLES = [
    Problem(
        "a steam turbine",
        "Steam expands in an insulated turbine, and comes out wet. What fraction of it is still "
        "vapor? Use the reference equation, HEOS, from which the steam tables are printed.",
        [
            fluid("water"),
            *state(690, 6),
            Given("Pout", "Pressure at the outlet", 0.02, "MPa"),
            Given("eta", "Isentropic efficiency", 0.85),
        ],
        "A perfect turbine keeps S constant. A real one lowers H by only its efficiency times as "
        'much. EOS_PROP gives the vapor fraction "Q" from "P" and "H".',
        [
            Step("H", "H at the inlet (J/mol)", real("H", "T=T#", "P=P#")),
            Step("S", "S at the inlet (J/(mol·K))", real("S", "T=T#", "P=P#")),
            Step("Hrev", "H after a perfect one (J/mol)", real("H", "P=Pout#", "S=S#")),
            Step("Hout", "H at the outlet (J/mol)", "=H#-eta#*(H#-Hrev#)"),
            Step("answer", "Vapor fraction", real("Q", "P=Pout#", "H=Hout#")),
        ],
        "The work that friction loses stays in the steam, and makes it drier. STEAM gives the same "
        "states as the steam tables print them, in °C and kJ/kg.",
    ),
    Problem(
        "a Rankine cycle",
        "Saturated water leaves a condenser (1). It is pumped to the boiler's pressure (2), "
        "boiled and superheated (3), and expanded in a turbine (4). The pump and the turbine are "
        "perfect. What percentage of the boiler's heat becomes net work? Use HEOS.",
        [
            fluid("water"),
            Given("Plow", "Pressure in the condenser", 0.01, "MPa"),
            Given("Phigh", "Pressure in the boiler", 15, "MPa"),
            Given("T", "Temperature of the steam", 820, "K"),
        ],
        "Find H at all four points. Point 1 has Q = 0, and S does not change in the pump or in "
        "the turbine. The net work is the turbine's less the pump's.",
        [
            Step("H1", "H after the condenser (J/mol)", real("H", "P=Plow#", "Q=0")),
            Step("S1", "S there (J/(mol·K))", real("S", "P=Plow#", "Q=0")),
            Step("H2", "H after the pump (J/mol)", real("H", "P=Phigh#", "S=S1#")),
            Step("H3", "H after the boiler (J/mol)", real("H", "T=T#", "P=Phigh#")),
            Step("S3", "S there (J/(mol·K))", real("S", "T=T#", "P=Phigh#")),
            Step("H4", "H after the turbine (J/mol)", real("H", "P=Plow#", "S=S3#")),
            Step("answer", "Efficiency (%)", "=100*((H3#-H4#)-(H2#-H1#))/(H3#-H2#)"),
        ],
        "The pump takes only about 1% of the turbine's work, because a liquid's volume is small.",
    ),
    Problem(
        "a refrigerator",
        "Saturated vapor leaves an evaporator (1), and is compressed (2). It leaves the condenser "
        "as saturated liquid (3), and returns through a valve. What is the coefficient of "
        "performance, the heat taken in divided by the compressor's work? Use HEOS.",
        [
            fluid("R134a"),
            Given("Tcold", "Evaporating temperature", 253, "K"),
            Given("Thot", "Condensing temperature", 313, "K"),
            Given("eta", "Compressor's efficiency", 0.75),
        ],
        "The compressor works as in problem 13, up to the vapor pressure in the condenser. The "
        "valve keeps H constant, so the evaporator takes in H1 − H3.",
        [
            Step("H1", "H after the evaporator (J/mol)", real("H", "T=Tcold#", "Q=1")),
            Step("S1", "S there (J/(mol·K))", real("S", "T=Tcold#", "Q=1")),
            Step("P", "Pressure in the condenser (MPa)", "=HEOS_PSAT(Thot#,fluid#)"),
            Step("Hrev", "H after a perfect compressor (J/mol)", real("H", "P=P#", "S=S1#")),
            Step("work", "Work (J/mol)", "=(Hrev#-H1#)/eta#"),
            Step("H3", "H after the condenser (J/mol)", real("H", "T=Thot#", "Q=0")),
            Step("answer", "Coefficient of performance", "=(H1#-H3#)/work#"),
        ],
        "Compare Carnot's Tcold/(Thot − Tcold). The compressor and the valve lose the most.",
    ),
    Problem(
        "liquefying a gas",
        "In Linde's process, compressed nitrogen is cooled in a heat exchanger and let down "
        "through a valve. Saturated liquid is drawn off. The rest goes back through the exchanger "
        "as the coolant, and leaves it a little colder than the feed. What percentage of the feed "
        "becomes liquid? Use HEOS.",
        [
            fluid("nitrogen"),
            Given("T", "Temperature of the feed", 295, "K"),
            Given("P", "Pressure of the feed", 20, "MPa"),
            Given("Plow", "Pressure after the valve", 0.1, "MPa"),
            Given("Tout", "Temperature of the gas leaving", 292, "K"),
        ],
        "Draw one boundary around the exchanger, the valve and the separator. No heat or work "
        "crosses it, so the feed brings in as much H as the liquid and the gas take out.",
        [
            Step("feed", "H of the feed (J/mol)", real("H", "T=T#", "P=P#")),
            Step("gas", "H of the gas leaving (J/mol)", real("H", "T=Tout#", "P=Plow#")),
            Step("liquid", "H of the liquid (J/mol)", real("H", "P=Plow#", "Q=0")),
            Step("answer", "Liquid (% of the feed)", "=100*(gas#-feed#)/(gas#-liquid#)"),
        ],
        "The yield is set at the warm end, by how much H falls with pressure there.",
    ),
]

MIXTURES = [
    Problem(
        "camping gas",
        "A cartridge holds a liquid mixture of propane and n-butane. At what pressure does the "
        "first bubble form, by the Peng-Robinson equation with all kij = 0?",
        [
            Given("T", "Temperature", 293, "K"),
            Given("x", "Liquid", {"propane": 0.3, "n-butane": 0.7}),
        ],
        'MIX_PROP works as EOS_PROP does, but ends with the fractions, "PR" and the '
        'fluids. A liquid that is about to boil has "Q" = 0.',
        [Step("answer", "Pressure (MPa)", '=MIX_PROP("P","T",T#,"Q",0,x#,"PR",fluids#)')],
        'Ask for "y(propane)". The bubble is richer in it than the liquid is, so the pressure '
        "falls with use.",
    ),
    Problem(
        "a separator",
        "The stream from a well splits in a drum into a gas and an oil. What fraction of its moles "
        "leaves as gas, by Peng-Robinson with all kij = 0?",
        [
            *state(320, 4),
            Given(
                "z", "Feed", {"methane": 0.5, "propane": 0.15, "n-pentane": 0.15, "n-decane": 0.2}
            ),
        ],
        'Ask MIX_PROP for "VF", the vapor fraction. It is 0 for a feed that is all liquid.',
        [Step("answer", "Vapor fraction", '=MIX_PROP("VF","T",T#,"P",P#,z#,"PR",fluids#)')],
        'Ask for "x(methane)" to see how much methane stays in the oil.',
    ),
    Problem(
        "a pipeline's dew point",
        "Natural gas cools as it flows along a pipeline on the sea bed. At what temperature does "
        "the first liquid appear, by the Peng-Robinson equation with all kij = 0?",
        [
            Given("P", "Pressure", 6, "MPa"),
            Given(
                "y",
                "Gas",
                {
                    "methane": 0.88,
                    "ethane": 0.06,
                    "propane": 0.035,
                    "n-butane": 0.02,
                    "n-hexane": 0.005,
                },
            ),
        ],
        'A gas that is about to form its first drop has "Q" = 1. Ask MIX_PROP for "T".',
        [Step("answer", "Dew point (K)", '=MIX_PROP("T","P",P#,"Q",1,y#,"PR",fluids#)')],
        "The trace of hexane sets the dew point. Move its fraction to methane, and see.",
        KELVIN_TOLERANCE,
    ),
]

EQUILIBRIA = [
    Problem(
        "K-values",
        "A feed splits into a vapor and a liquid. A component's K is its y/x. What is the relative "
        "volatility of ethane to propane, the ratio of their K, by the Peng-Robinson equation "
        "with all kij = 0?",
        [*state(290, 1.8), Given("z", "Feed", {"ethane": 0.65, "propane": 0.25, "n-butane": 0.1})],
        'Ask MIX_PROP for "K(ethane)", and then for "K(propane)".',
        [
            Step("light", "K of ethane", mixed("K(ethane)", '"T",T#,"P",P#,z#,"PR",fluids#')),
            Step("heavy", "K of propane", mixed("K(propane)", '"T",T#,"P",P#,z#,"PR",fluids#')),
            Step("answer", "Relative volatility", "=light#/heavy#"),
        ],
        "Raoult's law gives the ratio of the vapor pressures, which promises an easier separation.",
    ),
    Problem(
        "Henry's constant",
        "A trace of methane is dissolved in liquid n-decane. Its fugacity is then Henry's constant "
        "times its mole fraction. What is that constant, by Peng-Robinson with this kij?",
        [
            *state(350, 0.1),
            Given("kij", "kij", 0.04),
            Given("x", "Liquid", {"methane": 0.0001, "n-decane": 0.9999}),
        ],
        'The fugacity is x·φ·P, so the constant is φ·P. Ask MIX_PROP for "phi(methane)", and put '
        "kij after the fluids.",
        [
            Step(
                "phi", "φ of methane", mixed("phi(methane)", '"T",T#,"P",P#,x#,"PR",fluids#,kij#')
            ),
            Step("answer", "Henry's constant (MPa)", "=phi#*P#"),
        ],
        "Methane is far above its Tc, so it has no vapor pressure for Raoult's law to use.",
    ),
    Problem(
        "an azeotrope",
        "Strong spirit starts to boil. What is the relative volatility of ethanol to water, "
        "the ratio of their K? If it is 1, the vapor is like the liquid. Use the model PRWS, with "
        "its published parameters.",
        [
            Given("P", "Pressure", 0.101325, "MPa"),
            Given("x", "Liquid", {"ethanol": 0.93, "water": 0.07}),
        ],
        'A liquid that is about to boil has "Q" = 0. Put "published" after the fluids.',
        [
            Step("first", "K of ethanol", mixed("K(ethanol)", SPIRIT)),
            Step("second", "K of water", mixed("K(water)", SPIRIT)),
            Step("answer", "Relative volatility", "=first#/second#"),
        ],
        "It is below 1, so water is now the more volatile. The azeotrope is at x = 0.895.",
    ),
    Problem(
        "a blend's glide",
        "A refrigerant blend boils away at one pressure, and warms as it does so. By how much is "
        "its dew point above its bubble point? Use the reference equation, HEOS.",
        [fluid("R407C"), Given("P", "Pressure", 0.5, "MPa")],
        'EOS_PROP takes a blend\'s name as its fluid. The bubble point has "Q" = 0, and the dew '
        'point "Q" = 1.',
        [
            Step("bubble", "Bubble point (K)", real("T", "P=P#", "Q=0")),
            Step("dew", "Dew point (K)", real("T", "P=P#", "Q=1")),
            Step("answer", "Glide (K)", "=dew#-bubble#"),
        ],
        "The lightest component boils off first, so a leak of vapor changes what is left.",
    ),
]

# By the sheet's tab and title.
TOPICS = {
    ("Volumes", "Pressure, volume and temperature"): VOLUMES,
    ("Phases", "Liquid and vapor"): PHASES,
    ("Energy", "Heat and work"): ENERGY,
    ("Cycles", "Power, refrigeration and liquefaction"): CYCLES,
    ("Mixtures", "Bubbles, flashes and dew"): MIXTURES,
    ("Equilibria", "K-values, Henry's law, an azeotrope and a glide"): EQUILIBRIA,
}
PROBLEMS = dict(enumerate((each for topic in TOPICS.values() for each in topic), 1))
