"""Sandler's Table 1: the free volume and the coordination number inside each equation."""

from typing import NamedTuple

from kit import SILENCE, Book, Column, Panel, above, any_text, between, whole


class Equation(NamedTuple):
    """`typed` follows the preamble. The others are Table 1's closed forms, as formulas."""

    typed: str
    free_volume: str
    coordination: str

    def neighbors(self, T: str, rho: str) -> str:
        return "=" + self.coordination.format(T=T, rho=rho)


PREAMBLE = "units = reduced; b = 2*PI()/3; eta = b*rho/4; aT = 2.375*b*T*(EXP(1/T) - 1);"
_EXCLUDED, _CARNAHAN_STARLING = "=1-b*rho", "=EXP(eta*(3*eta-4)/(1-eta)^2)"
_SPHERES = "(1 + eta + eta^2 - eta^3)/(1 - eta)^3"
_LATTICE = "18*{rho}*EXP(1/(2*{T}))/(SQRT(2)+{rho}*(EXP(1/(2*{T}))-1))"
_ATTRACTION = "Y = EXP(1/(2*T)) - 1; Z = {} - 18*Y/(SQRT(2)*V + Y)"
EQUATIONS = {
    "van der Waals": Equation("P = T/(V - b) - 6.45/V^2", _EXCLUDED, "2*6.45*{rho}"),
    "Redlich-Kwong": Equation(
        "P = T/(V - b) - 9.13/(SQRT(T)*V*(V + b))", _EXCLUDED, "3*9.13/(b*SQRT({T}))*LN(1+b*{rho})"
    ),
    "Soave": Equation(
        "P = T/(V - b) - aT/(V*(V + b))", _EXCLUDED, "2*2.375*EXP(1/{T})*LN(1+b*{rho})"
    ),
    "Peng-Robinson": Equation(
        "P = T/(V - b) - aT/(V*(V + b) + b*(V - b))",
        _EXCLUDED,
        "2.375/SQRT(2)*EXP(1/{T})*LN((1+(1+SQRT(2))*b*{rho})/(1+(1-SQRT(2))*b*{rho}))",
    ),
    "Widom": Equation(
        f"Z = {_SPHERES} - aT/(T*V)", _CARNAHAN_STARLING, "2*2.375*b*EXP(1/{T})*{rho}"
    ),
    "lattice gas": Equation(_ATTRACTION.format(_SPHERES), _CARNAHAN_STARLING, _LATTICE),
    "cubic lattice gas": Equation(
        _ATTRACTION.format("(V + 0.77*b)/(V - 0.42*b)"), "=(1-0.42*b*rho)^(1.19/0.42)", _LATTICE
    ),
}


def add(book: Book) -> None:
    page = book.sheet(
        "Equations",
        "What each equation of state assumes (Table 1)",
        "The molecules are hard spheres of diameter σ, in a square well of depth ε that reaches to "
        "1.5σ. In reduced units T is kT/ε, rho is ρσ³, V is 1/rho, and P is Pσ³/ε.",
    )
    left, right = page.split(5, 6)
    left.heading("State")
    left.input("Temperature, kT/ε", "T", 2, "", above(0))
    left.input("Density, ρσ³", "rho", 0.3, "", between(0.001, 0.9))
    left.result("Excluded volume, b", "=2*PI()/3", "σ³; Sandler's β", "0.0000", name="b")
    left.result("Packing fraction, η", "=b*rho/4", "", "0.0000", name="eta")
    right.heading("Molecular dynamics at this state")
    right.switch("Simulate", "simulate", "takes a few seconds")
    right.input("Collisions", "collisions", 6000, "of 108 molecules", whole(1000, 30_000))
    run = "DMD(eta,T,1.5,108,collisions)"
    running = 'OR(simulate="on",simulate="yes")'  # a script may `--set` either
    for label, row in (("Nc", 3), ("Z", 1)):
        value, error = (f"INDEX({run},{row},{column})" for column in (2, 3))
        right.result(
            label,
            f'=IF({running},{value},"{SILENCE}")',
            f'=IF({running},"± "&FIXED({error},2)&" (standard error)","not simulated")',
            "0.00",
            name=f"simulated_{label}",
        )
    page.status(run, only_if=running, lines=1)
    _results(page, _typed(page))


def _typed(page: Panel) -> list[str]:
    """Each equation's whole text, as part of a formula."""
    page.heading("The equations, as typed")
    table = page.table(
        Column("name", ["each begins with", *EQUATIONS], span=2, left=True),
        Column(
            "text", [PREAMBLE, *(each.typed for each in EQUATIONS.values())], span=10, left=True
        ),
    )
    page.name("preamble", table["text"][0])
    page.labels = 2
    own = "Z = 1 + 4*eta/(1 - 1.9*eta) - 9.5*eta/T"
    page.input("  your own", "own_equation", own, "", any_text(), span=10)
    page.note(
        "The paper leaves the strength of the attraction open, so eosheet chooses it. aT gives "
        "the square well's exact second virial coefficient at every T, and stands in for each "
        "author's own a(T); 2.375 is 1.5³−1. The constants 6.45 and 9.13 give it at T = 2. The "
        "lattice gases have nothing to adjust. Table 1 is misprinted in Widom's numerator and in "
        "its last row; both are mended here. Alder's equation is left out, as its constants are "
        "not printed."
    )
    texts = [*(table["text"][i + 1] for i in range(len(EQUATIONS))), "own_equation"]
    return [f"preamble&{text}" for text in texts]


def _results(page: Panel, models: list[str]) -> None:
    page.heading("Free volume and coordination number")
    page.note(
        "EOS_FREEVOL and EOS_NC are given only the equation of state. They take Vf from its limit "
        "at infinite temperature, and Nc from its energy, −Nc ε/2 for each molecule (Eqs 9 and "
        "10). Beside each is the closed form of Table 1. Where two phases form, Z is that of both."
    )
    known = EQUATIONS.values()
    free_volumes = [f"=EOS_FREEVOL(rho,{model})" for model in models]
    neighbors = [f"=EOS_NC(T,rho,{model})" for model in models]
    Z = [f'=EOS_PROP("Z","T",T,"rho",rho,{model})' for model in models]
    page.table(
        Column("equation", [*EQUATIONS, "your own"], span=2, left=True),
        Column("Vf/V", free_volumes, "0.0000"),
        Column("by Table 1", [*(each.free_volume for each in known), None], "0.0000"),
        Column("Nc", neighbors, "0.000"),
        Column("by Table 1", [*(each.neighbors("T", "rho") for each in known), None], "0.000"),
        Column("Z", Z, "0.000"),
        name="assumptions",
    )
    page.status(Z[:-1], lines=1)
    page.status([neighbors[-1], free_volumes[-1], Z[-1]], lead="Your own:")
    page.note(
        "With the molecules' true b, the first four equations give far too high a Z. Fitting a "
        "and b together lets two wrong terms offset each other."
    )
