"""Pieces of formulas that several sheets use."""

from kit import Panel

VOLUME, ENERGY, ENTROPY = "cm³/mol", "J/mol", "J/(mol·K)"
AT_STATE = '"T",T,"P",P'
MODEL, REAL = "model,constants", '"HEOS",real_fluid'
IS_KNOWN = "NOT(ISERROR(Tc))"  # or else the message left_over says why
AS_ON_PVT = '="For "&fluid_title&" at T = "&T&" K and P = "&P&" MPa, as set on PVT."'
STATE_OUTPUTS = {
    "T": ("T (K)", "0.000"),
    "P": ("P (MPa)", "0.00000"),
    "V": (f"V ({VOLUME})", "0.000"),
    "H": (f"H ({ENERGY})", "0.00"),
    "S": ("S (J/mol/K)", "0.0000"),
    "Q": ("Q", "0.00000"),
    "phase": ("phase", None),
}
# From about where a liquid freezes.
REDUCED_T = [*(n / 100 for n in range(56, 93, 4)), 0.95, 0.97, 0.985, 0.995, 0.999, 0.99999]


def prop(output: str, inputs: str, fluid: str = MODEL, phase: str = '"stable"') -> str:
    """A call of EOS_PROP, with the reference state only where it counts."""
    counts = any(name in f'"{output}",{inputs}' for name in ('"H"', '"U"', '"S"'))
    rest = f",{phase},reference" if counts else f",{phase}" * (phase != '"stable"')
    return f'EOS_PROP("{output}",{inputs},{fluid}{rest})'


def row_count(call: str) -> str:
    """0 if the call fails. INDEX past its first cell is then #REF! in newer Calc."""
    return f"=IF(ISNUMBER(INDEX({call},1,1)),ROWS({call}),0)"


def recall(page: Panel, *, with_state: bool = True) -> None:
    """A line that repeats what was chosen."""
    state = '&" at T = "&T&" K and P = "&P&" MPa"' * with_state
    page.message(f'=model_title&", for "&fluid_title{state}&". Choose these on PVT and Any model."')
