"""Runs the checks on each fluid, and words the outcome."""

import textwrap
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from eosheet.engine.model import Blend, Model
from eosheet.engine.parameters import Number
from eosheet.errors import EosError, InputError, place_of
from eosheet.functions.catalogue import catalogue, functions_of
from eosheet.registry import registry
from eosheet.registry.validation import check_declaration, named_mixtures
from eosheet.substances.binding import find_model
from eosheet.substances.pair_values import table_of
from eosheet.testing import condensation, isotherms, mixture_equation, own_fluids, shortcuts
from eosheet.testing.trials import Fault, Note, Trial, fluids_for

TOLERANCE = 0.01
# Each gives what it found, or "" if it does not apply. It relies on those before it.
CHECKS: dict[str, Callable[[Trial], str]] = {
    "equation": isotherms.check_derivatives,
    "ideal-gas limit": isotherms.check_ideal_gas,
    "cubic shortcut": shortcuts.check_cubic,
    "density limit": isotherms.check_density_limit,
    "continuity": isotherms.check_continuity,
    "critical point": condensation.check_critical_point,
    "saturation curve": condensation.check_saturation,
    "molar mass": own_fluids.check_molar_mass,
    "own ideal gas": own_fluids.check_ideal_gas,
    "triple point": own_fluids.check_triple_point,
    "dome": own_fluids.check_dome,
    "mixing rule": shortcuts.check_mixing,
    "mixtures": mixture_equation.check_mixtures,
}
STATUSES = ("fault", "note", "ok")


class Finding(NamedTuple):
    status: str
    check: str
    message: str
    fluid: str = ""


@dataclass
class Report:
    name: str
    findings: list[Finding]

    @property
    def has_faults(self) -> bool:
        return any(finding.status == "fault" for finding in self.findings)

    def __str__(self) -> str:
        """For each check, its worst finding."""
        fluids = list(dict.fromkeys(each.fluid for each in self.findings if each.fluid))
        tried = ", ".join(fluids) if len(fluids) < 5 else f"{len(fluids)} fluids"
        lines = [f"{self.name} {'FAILS' if self.has_faults else 'passes'}"]
        lines[0] += f", tried with {tried}" if fluids else ""
        for check in ("declaration", "constants", *CHECKS):
            if found := [each for each in self.findings if each.check == check]:
                worst = min(found, key=lambda each: STATUSES.index(each.status))
                is_common = len({each.message for each in found}) == 1 and len(found) >= len(fluids)
                whose = "" if is_common or not worst.fluid else f"{worst.fluid}: "
                lines.append(f"  {worst.status:5}  {check:16}  {whose}{worst.message}")
        return "\n".join(
            textwrap.fill(line, 100, subsequent_indent=" " * 27, break_on_hyphens=False)
            for line in lines
        )


def examine(given: str | Model | Blend, fluid: Any, tolerance: float) -> Report:
    Number("tolerance", above=0).check(tolerance)
    findings = []
    if isinstance(given, str):
        model = installed(given)
        findings = [
            Finding("note", "declaration", f"this is not the {model.name} of {fault}")
            for fault in registry().faults
            if fault.cause.startswith(f"the name {model.name} is taken")
        ]
    elif isinstance(given, Model | Blend):
        model = given
        try:
            check_declaration(model)
            functions_of(model)
        except InputError as error:
            return Report(model.name, [Finding("fault", "declaration", str(error))])
    else:
        raise InputError(f"model must be a name, a Model or a Blend, not {given!r:.60}")
    try:
        if isinstance(model, Model):
            table_of(registry(), model)
            named_mixtures(model)
    except InputError as error:
        return Report(model.name, [Finding("fault", "declaration", str(error))])
    findings += [
        finding._replace(fluid=label)
        for label, constants in fluids_for(model, fluid).items()
        for finding in run_checks(model, constants, tolerance)
    ]
    return Report(model.name, findings)


def installed(name: str) -> Model | Blend:
    """The plugin in question may be one that did not load."""
    catalogue()  # which withdraws a model whose functions no host can take
    try:
        return find_model(((name,),))
    except InputError as error:
        raise InputError("\n".join(map(str, [error, *registry().faults]))) from None


def run_checks(model: Model | Blend, fluid: Any, tolerance: float) -> Iterator[Finding]:
    """Stop at the first fault, since the later checks would only fail for the same reason."""
    name = "constants"
    try:
        trial = Trial(model, fluid, tolerance)
        for name, check in CHECKS.items():
            if found := check(trial):
                yield Finding("note" if isinstance(found, Note) else "ok", name, found)
    except (Fault, EosError) as error:
        yield Finding("fault", name, str(error).removeprefix(f"model {model.name}: "))
    except Exception as error:
        yield Finding("fault", name, f"{type(error).__name__}: {error}{place_of(error)}")
