"""A working fluid: how formulas ask for its properties, and the table of its states."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from kit import Panel, Table, state_columns

ENERGY, ENTROPY = "kJ/kg", "kJ/(kg·K)"
BY_MASS = {"V": "m³/kg", "H": ENERGY, "S": ENTROPY}


@dataclass(frozen=True)
class Medium:
    """`call` has {} for a function's first five arguments, where `units` go with the names."""

    call: str
    units: Mapping[str, str]
    Tc: str
    Pc: str
    degrees: str = "°C"

    def __call__(self, output: str, inputs: str = "", **named: object) -> str:
        return self.call.format(f"{self._name(output)},{inputs or self.at(**named)}")

    def at(self, **inputs: object) -> str:
        return ",".join(f"{self._name(name)},{value}" for name, value in inputs.items())

    def _name(self, name: str) -> str:
        return f'"{name} [{self.units[name]}]"' if name in self.units else f'"{name}"'

    @property
    def outputs(self) -> dict[str, tuple[str, str | None]]:
        return {
            "T": (f"T ({self.degrees})", "0.00"),
            "P": ("P (MPa)", "0.00000"),
            "V": ("v (m³/kg)", "[<1]0.0000000;[<100]0.00000;0.000"),
            "H": (f"h ({ENERGY})", "0.00"),
            "S": ("s (kJ/kg/K)", "0.0000"),
            "Q": ("quality", "0.0000"),
            "phase": ("phase", None),
        }

    def states(
        self, page: Panel, name: str, states: Mapping[str, Mapping[str, object]], *before: str
    ) -> Table:
        """Each is given by formulas for P and for T, H or Q. Cells get names such as `name`_h1.
        Below stands the reason for the first that fails, or for a call that comes `before`."""

        def inputs(state: Mapping[str, object], cell: Callable[[str], object]) -> str:
            return self.at(**{key: state[key] if key == "Q" else cell(key) for key in state})

        page.heading("States")
        rows = {
            f"{i}   {label}": inputs(state, "@{}".format)
            for i, (label, state) in enumerate(states.items(), 1)
        }
        columns = {each.key: each for each in state_columns(self, self.outputs, rows, span=4)}
        for key, symbol in {"P": "P", "T": "T", "H": "h", "S": "s"}.items():
            found = zip(states.values(), columns[key].contents, strict=True)
            contents = [f"={state[key]}" if key in state else call for state, call in found]
            names = [f"{name}_{symbol}{i + 1}" for i in range(len(rows))]
            columns[key] = replace(columns[key], contents=contents, names=names)
        table = page.table(*columns.values(), name=name)
        calls = [
            self("S", inputs(state, lambda key, i=i: table[key][i]))
            for i, state in enumerate(states.values())
        ]
        page.status([*before, *calls], name=f"{name}_status")
        return table


def critical(panel: Panel, fluid: str) -> None:
    """Names the critical point of the fluid in the cell `fluid`."""
    panel.heading(f"The {fluid}'s critical point")
    call = 'EOS_CONST("{0}","HEOS",{1})' if panel.book.has_add_in else 'FLUID({1},"{0}")'
    for name, unit in {"Tc": "K", "Pc": "MPa"}.items():
        panel.result(name, f"={call.format(name, fluid)}", unit, "0.0000", name=f"{fluid}_{name}")
