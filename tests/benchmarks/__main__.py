"""Print every figure of speed and memory: `python tests/benchmarks [WORD ...]`.

A word picks the rows whose name holds it. Run it on a machine that is otherwise idle.
"""

import os
import platform
import sys
from importlib import import_module
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1]))

# Each function gives our time and the peer's.
RACES = {
    "properties.one_enthalpy": (
        "`EOS_PROP`, H from T-P, PR propane, one cell",
        "CoolProp `PR::Propane`",
    ),
    "properties.many_enthalpies": ("the same, 10,000 states", "the same, on arrays"),
    "properties.one_temperature": (
        "`EOS_PROP`, T from P-H, PR propane, one cell",
        "CoolProp `Propane`",
    ),
    "properties.many_temperatures": ("the same, 1,000 states", "the same, on arrays"),
    "properties.one_state_of_water": (
        "`EOS_PROP`, H from T-P, HEOS water, one cell",
        "CoolProp `Water`",
    ),
    "properties.many_states_of_water": ("the same, 10,000 states", "the same, on arrays"),
    "properties.steam_temperatures": (
        "`EOS_PROP`, T from P-H, HEOS water, one cell",
        "CoolProp `Water`",
    ),
    "peers.one_state": ("`PR_Z`, one cell", "thermo `PR(...)`"),
    "peers.new_fluids": ("`PR_Z`, a new fluid in every cell", "thermo `PR(...)`"),
    "peers.many_states": ("`PR_Z`, 100,000 states", "CoolProp `PR::Propane`, on arrays"),
    "peers.one_vapor_pressure": ("`PR_PSAT`, one cell", "thermo `PR(...).Psat`"),
    "peers.many_vapor_pressures": (
        "`PR_PSAT`, 100,000 temperatures",
        "CoolProp `PR::Propane`, on arrays",
    ),
    "peers.methane_densities": ("`MBWR_RHO`, 10,000 states", "CoolProp `Methane`, on arrays"),
    "peers.cold_curve": ("`JZG_PSAT`, the first 200 cells", "teqp `pure_VLE_T`, given guesses"),
    "peers.stored_curve": ("`JZG_PSAT`, once its curve is stored", "the same"),
    "one_phase.fugacity_coefficients": (
        "`MIX_PHI`, PR, three components, one cell",
        "thermo `PRMIX(...).phis_g`",
    ),
    "one_phase.cubic_gas": (
        "`MIX_Z`, PR, 2,000 states of one gas",
        "CoolProp, on arrays, told that it is a gas",
    ),
    "one_phase.real_gas": ("the same with `HEOS`", "the same"),
    "flash.measure": ("`MIX_FLASH`, three components", "thermo `FlashVL`"),
    "flash.measure_splitting": ("the same, only feeds that split", "the same"),
    "flash.measure_binary": ("the same, with two components", "the same"),
    "flash.measure_ten": ("the same, with ten components", "the same"),
    "flash.measure_throttle": ("`MIX_PROP`, T from P-H, three components", "the same"),
    "flash.bubble_point_of_three": ("`MIX_BUBBLE_P`, PR, three components", "the same"),
    "flash.bubble_point_of_five": ("the same, with five components", "the same"),
    "flash.natural_gas": (
        "`MIX_PROP`, rho from T-P, HEOS, a gas of four components that splits",
        "CoolProp `PropsSI`",
    ),
    "saft.cold_vapor_pressure": ("`PCSAFT_PSAT`, a fluid's first 200 cells", "FeOs"),
    "saft.vapor_pressure": ("`PCSAFT_PSAT`, once its curve is stored", "FeOs"),
    "saft.bubble_point": ("`MIX_BUBBLE_P`, PCSAFT, methane and hexane", "FeOs"),
    "saft.associating_bubble_point": ("the same, water and ethanol", "FeOs"),
    "saft.nearly_splitting_bubble_point": ("the same, hexane and ethanol", "FeOs"),
    "fits.three_parameters": (
        "`EOS_FIT`, PCSAFT's m, sigma and epsk on 20 saturation rows",
        "FeOs with SciPy",
    ),
    "fits.one_kij": ("`MIX_FIT`, PR's kij on 80 bubble points", "SciPy on the closed form"),
    "peers.start_up": ("From the start of Python to the first `PR_Z`", "the same with CoolProp"),
    "excel_cells.measure": ("10,000 cells through xlwings", "a function that does nothing"),
    "libreoffice_cells.measure": ("10,000 cells in LibreOffice", "the same"),
}
# Each function gives a figure for each of its rows.
FIGURES = {
    "growth.first_calls": ["Slowest first call of any model, s"],
    "growth.parameter_sweep": ["A new parameter in each cell: vapor pressure, ms"],
    "growth.million_states": ["Peak memory of a process with a million states, MB"],
    "growth.ten_times_the_states": ["Ten times the states: time", "Ten times the states: memory"],
    "recalc_scaling.measure": [
        "Ten times the cells in `recalc`: time",
        "Ten times the cells in `recalc`: memory",
    ],
    "marking.measure": ["`grade` on 200 hand-ins of `problems.xlsx`, processor seconds"],
    "fits.slowest_reference": ["Slowest reference fit, imports and compiling included, s"],
    "one_phase.plant_data": [
        "10,000 rows of ten components, s",
        "Ten times the rows: time",
        "Their peak memory, MB",
    ],
    "slowest.measure": [
        "Slowest seeded `MIX_PROP` that finds a state, s",
        "Slowest that finds none, s",
    ],
    "collisions.measure": ["Collisions a second, 108 particles"],
}


def run(name):
    module, function = name.split(".")
    return getattr(import_module(module), function)()


def is_wanted(*names):
    words = sys.argv[1:] or [""]
    return any(word.lower() in name.lower() for word in words for name in names)


def row(*cells):
    print("|", " | ".join(cells), "|", flush=True)


def main():
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    row("Work", "Peer", "eosheet's time over the peer's")
    row(*["---"] * 3)
    for name, (work, peer) in RACES.items():
        if is_wanted(work, name):
            ours, theirs = run(name)
            ratio = ours / theirs
            row(work, peer, f"{ratio:.2f}" if ratio < 2 else f"{ratio:.1f}")
    print()
    row("Figure", "Measured")
    row(*["---"] * 2)
    for name, labels in FIGURES.items():
        if is_wanted(name, *labels):
            found = run(name)
            figures = found if isinstance(found, tuple) else [found]
            for label, figure in zip(labels, figures, strict=True):
                row(label, f"{figure:,.0f}" if figure > 100 else f"{figure:.1f}")
    print()
    row("Function", "One cell, µs", "Each state of a range, µs")
    row(*["---"] * 3)
    for cells in import_module("catalogue").rows(lambda name: is_wanted(name, "catalogue")):
        row(*cells)


main()
