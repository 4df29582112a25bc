"""The lines of a T-s or a P-h chart. Each is a short table of plain calls on the sheet Curves."""

from collections.abc import Sequence

from kit import Column, Isoline, Line, Panel, Ref, Spot, Table
from kit.charts import Series

from sources.cycles.medium import ENTROPY, Medium

BLUE, RED, GREEN, BLACK, GREY = 0, 1, 2, 6, 7
ROWS = 20
# Fractions of the way up to the critical point, which crowd where a dome bends.
UP_THE_DOME = (0, 0.12, 0.25, 0.4, 0.55, 0.68, 0.79, 0.88, 0.94, 0.975, 0.992, 0.999)
Point = tuple[object, object]


def curve(curves: Panel, title: str, points: Sequence[Point]) -> tuple[Ref, Ref]:
    """The x and y to draw. In a point's y, @x is its x, and the other way round."""
    curves.heading(title)
    x, y = ([f"={each}" for each in axis] for axis in zip(*points, strict=True))
    table = curves.table(
        Column("x", x, "0.0000", key="x"),
        Column("y", y, "0.0000", key="y"),
        *(Column(f"{k} to draw", f"=IF(COUNT(@x,@y)=2,@{k},NA())", "0.0000") for k in "xy"),
    )
    return table[2], table[3]


def label(curves: Panel, formula: str) -> Ref:
    return curves.result("Its label", formula, span=2)


def isobar(
    curves: Panel, medium: Medium, title: str, P: object, start: Point, end: Point
) -> list[Point]:
    """Points of s and T as a fluid is heated at P, with a corner wherever it crosses the dome."""
    curves.heading(f"{title}: where it enters and leaves the dome")
    (first_s, first_T), (last_s, last_T), boils = start, end, f"{P}<0.98*{medium.Pc}"
    corners = []
    for Q in (0, 1):
        T = f"=MEDIAN({first_T},IF({boils},{medium('T', P=P, Q=Q)},1.03*{medium.Tc}),{last_T})"
        T = curves.result(f"T at Q = {Q}", T, medium.degrees, "0.00")
        s = f"IF({boils},{medium('S', P=P, Q=Q)},{medium('S', T=T, P=P)})"
        s = curves.result("s there", f"=MEDIAN({first_s},{s},{last_s})", ENTROPY, "0.0000")
        corners.append((s, T))

    def one_phase(corner: Point, far: Point, fractions: Sequence[float]) -> list[Point]:
        s = f"IF(ABS({far[1]}-{corner[1]})>0.1,{medium('S', T='@y', P=P)},{far[0]})"
        return [(s, f"{corner[1]}+({far[1]}-{corner[1]})*{each}") for each in fractions]

    liquid = one_phase(corners[0], start, (0.7, 0.4, 0.17, 0.04))
    vapor = one_phase(corners[1], end, (0.04, 0.13, 0.3, 0.5, 0.75))
    return [start, *liquid, *corners, *vapor, end]


def heating(curves: Panel, medium: Medium, states: Table, first: int, last: int) -> list[Point]:
    """The isobar between two numbered states."""
    start, end = ((states["S"][i - 1], states["T"][i - 1]) for i in (first, last))
    title = f"{states.body.sheet}, from {first} to {last}"
    return isobar(curves, medium, title, states["P"][first - 1], start, end)


def ts_background(
    curves: Panel,
    medium: Medium,
    coldest: object,
    hottest: object,
    isobars: Sequence[float],
    qualities: Sequence[float] = (),
) -> list[Series]:
    """The dome, with lines of constant quality and of constant pressure."""
    temperatures = [f"{coldest}+({medium.Tc}-{coldest})*{each}" for each in UP_THE_DOME]

    def wet(Q: float) -> list[Point]:
        return [(medium("S", T="@y", Q=Q), T) for T in temperatures]

    dome = curve(curves, "The dome: s and T", wet(0) + wet(1)[::-1])
    series: list[Series] = [Line(None, *dome, BLACK, width=1.25)]
    for Q in qualities:
        line = curve(curves, f"A quality of {Q}", wet(Q)[:-2])
        series.append(
            Isoline(f"{Q:.0%}", *line, GREY, "dash", at=2, side="left" if Q < 0.6 else "right")
        )
    for i, P in enumerate(isobars):
        title = f"{P:g} MPa"
        start, end = (dome[0][0], dome[1][0]), (medium("S", T=hottest, P=P), hottest)
        _, *points = isobar(curves, medium, title, P, start, end)
        name = title if i == len(isobars) - 1 else f"{P:g}"  # there is room for the unit only once
        side = "left" if name == title else "above"
        series.append(Isoline(name, *curve(curves, title, points), GREEN, side=side))
    return series


def ph_background(curves: Panel, medium: Medium, coldest: str, warm: str, S: str) -> list[Series]:
    """The dome, isotherms from `coldest` to beyond `warm`, and isentropes around `S`."""
    curves.heading("The range of the P-h chart, and the steps between its lines")
    low = curves.result("Lowest P", f"={medium('P', T=coldest, Q=1)}", "MPa", "0.0000")
    high = curves.result("Highest P", f"=1.3*{medium.Pc}", "MPa", "0.0000")
    dT = curves.result("Step in T", f"=10*ROUNDUP(({warm}-{coldest})/40,0)", "K", "0")
    hotter = medium("S", T=f"{coldest}+2*{dT}", P=low)
    step = f"=0.05*ROUNDUP(({hotter}-{medium('S', P=low, Q=1)})/0.1,0)"
    dS = curves.result("Step in s", step, ENTROPY, "0.00")

    def pressures(top: object, fractions: Sequence[float]) -> list[str]:
        return [f"{low}*({top}/{low})^{each}" for each in fractions]

    up = pressures(medium.Pc, UP_THE_DOME)
    liquid, vapor = ([(medium("H", P="@y", Q=Q), P) for P in up] for Q in (0, 1))
    dome = curve(curves, "The dome: h and P", liquid + vapor[::-1])
    series: list[Series] = [Line(None, *dome, BLACK, width=1.25)]
    for i in range(1, 7):
        curves.heading(f"Isotherm {i}")
        T = curves.result("T", f"={dT}*(INT({coldest}/{dT}+0.25)+{i})", medium.degrees, "0")
        name, boils = label(curves, f'={T}&"°"'), f"{T}<{medium.Tc}-3"
        dew = f"=IF({boils},{medium('P', T=T, Q=1)},0.8*{medium.Pc})"
        top = curves.result("Dew point, if any", dew, "MPa", "0.0000")
        one_phase = medium("H", T=T, P="@y")
        vapor = [(one_phase, P) for P in pressures(top, (0, 0.4, 0.7, 0.9))]
        wet = [
            (
                f"IF({boils},{medium('H', T=T, Q=Q)},{one_phase})",
                f"IF({boils},{medium('P', T=T, Q=Q)},{reduced_P}*{medium.Pc})",
            )
            for Q, reduced_P in {1: 0.8, 0.55: 0.95, 0: 1.1}.items()
        ]
        line = curve(curves, "Its h and P", [*vapor, *wet, (one_phase, high)])
        series.append(Isoline(name, *line, BLUE, at=len(vapor) + 1 if i < 4 else -1))
    for i in range(3):
        curves.heading(f"Isentrope {i + 1}")
        s = curves.result("s", f"={dS}*(ROUND({S}/{dS},0)+{i})", ENTROPY, "0.00")
        name, rising = label(curves, f'={s}&""'), (0, 0.3, 0.6, 0.85)
        points = [(medium("H", P="@y", S=s), P) for P in pressures(medium.Pc, rising)]
        series.append(Isoline(name, *curve(curves, "Its h and P", points), GREEN, "dash"))
    return series


def spots(curves: Panel, x: Ref, y: Ref, sides: Sequence[str]) -> list[Series]:
    """Each state with its number."""
    x, y = curve(curves, f"The states of the sheet {x.sheet}", [*zip(x, y, strict=True)])
    return [Spot(str(i + 1), x[i], y[i], RED, side=side) for i, side in enumerate(sides)]


def path(curves: Panel, title: str, points: Sequence[Point]) -> Line:
    return Line(None, *curve(curves, title, points), RED, width=2)
