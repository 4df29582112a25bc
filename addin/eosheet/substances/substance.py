"""The object interface, for scripts and notebooks."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple, overload

import numpy as np

from eosheet.cells.reading import read_grid, read_number
from eosheet.cells.spelling import look_up
from eosheet.engine.model import Blend, Model
from eosheet.engine.parameters import Number
from eosheet.engine.pure.curves import saturation_steps
from eosheet.engine.pure.equation import Equation
from eosheet.errors import InputError
from eosheet.substances.binding import PHASES, find_model
from eosheet.substances.inputs import find_state
from eosheet.substances.named_blends import fluid_or_blend
from eosheet.substances.property_names import DOMAINS
from eosheet.substances.property_values import Bound
from eosheet.substances.reference_state import with_reference
from eosheet.substances.state import State, finite_values

if TYPE_CHECKING:  # the solvers of mixtures are imported on first use, to keep them off start-up
    from eosheet.substances.listed_feed import ListedFeed

# A cell's text, a row of cells, a range as a list of rows, or labelled values.
Cells = str | float | Sequence[Any] | Mapping[str, Any] | np.ndarray


class Saturation(NamedTuple):
    """The two phases that coexist."""

    liquid: State
    vapor: State


class Root(NamedTuple):
    """A root of the equation, whose `stability` is "stable", "metastable" or "unstable"."""

    state: State
    stability: str


class Step(NamedTuple):
    """A trial pressure and the fugacities there, in MPa. `ratio` is liquid over vapor."""

    P: float
    liquid_fugacity: float
    vapor_fugacity: float
    ratio: float


class EnvelopePoint(NamedTuple):
    """A point of the P-T envelope, whose `kind` is "dew", "critical" or "bubble"."""

    T: float
    P: float
    kind: str


class Substance:
    """A fluid under one model: `Substance("PR", "CO2")` or `Substance("VDW", Tc=150, Pc=4.9)`.

    `model`, `fluid` and `reference` are as in `EOS_PROP`. The model may also be a `Model`,
    and labelled values may be a dict. With mole fractions `z`, and perhaps `kij`, `fluid` lists
    the components of a mixture, as in `MIX_PROP`: `Substance("PR", ["CH4", "CO2"], z=[9, 1])`.
    """

    def __init__(
        self,
        model: Model | Blend | Cells,
        /,
        fluid: Cells | None = None,
        reference: Cells | None = None,
        *,
        z: Cells | None = None,
        kij: Cells | None = None,
        **constants: float,
    ) -> None:
        named = {name: value for name, value in (("z", z), ("kij", kij)) if value is not None}
        if fluid is not None and z is None and kij is not None:
            raise InputError("kij is for a mixture, which also needs its mole fractions, z")
        if constants and fluid is not None:
            raise InputError("give either a fluid or its constants, not both")
        if not isinstance(model, Model | Blend):
            model = find_model(read_grid(model, "model"))
        with finite_values():
            if fluid is not None and z is not None:
                self._matter: Bound = _bind_feed(model, fluid, z, kij, reference)
                return
            # With no fluid, z and kij can only be constants of the model.
            matter = fluid_or_blend(model, read_grid({**constants, **named} or fluid, "fluid"))
            self._matter = with_reference(matter, read_grid(reference, "reference"))

    @property
    def _feed(self) -> "ListedFeed | None":
        return None if isinstance(self._matter, Equation) else self._matter

    @property
    def _equation(self) -> Equation:
        if not isinstance(self._matter, Equation):
            raise InputError("this is for a pure fluid, and the substance is a mixture")
        return self._matter

    def __repr__(self) -> str:
        if feed := self._feed:
            return f"Substance({feed.mixture.model.name!r}, z={feed.listed.round(6).tolist()})"
        model, parameters = self._equation.model, self._equation.parameters
        pairs = zip(model.parameter_names, parameters, strict=True)
        return f"Substance({', '.join([repr(model.name), *(f'{n}={v:g}' for n, v in pairs)])})"

    @overload
    def state(
        self,
        /,
        *,
        phase: str = ...,
        T: float = ...,
        P: float = ...,
        V: float = ...,
        rho: float = ...,
        Q: float = ...,
        H: float = ...,
        S: float = ...,
        U: float = ...,
    ) -> State: ...

    @overload
    def state(
        self, labelled: Mapping[str, float] | None, /, phase: str = ..., **inputs: float
    ) -> State: ...

    def state(
        self, labelled: Mapping[str, float] | None = None, /, phase: str = "stable", **inputs: float
    ) -> State:
        """From two properties: `state(P=1, H=0)`, or with units `state({"T [degC]": 25}, P=1)`.

        `phase` is "stable", or else "liquid" or "vapor" for a root that may be metastable.
        """
        given = [*(labelled or {}).items(), *inputs.items()]
        if len(given) != 2:
            raise InputError(f"a state takes two properties, such as T and P, not {len(given)}")
        numbers = ((label, read_number(value, label)) for label, value in given)
        with finite_values():
            wanted = look_up(str(phase), PHASES, "phase")
            return State(self._matter, find_state(self._matter, wanted, *numbers))

    def roots(self, T: float, P: float) -> list[Root]:
        """Every root, largest volume first: stable, metastable or unstable."""
        T, P = _checked(T=T, P=P)
        self._equation.warn_outside(T, P)
        with finite_values():
            roots = self._equation.roots(T, P)
        return [Root(State(self._equation, state), stability) for state, stability in roots]

    @overload
    def saturation(self, *, T: float) -> Saturation: ...

    @overload
    def saturation(self, *, P: float) -> Saturation: ...

    def saturation(self, **T_or_P: float) -> Saturation:
        """The liquid and the vapor at `T=` or `P=`: for a mixture, its bubble and dew points."""
        return Saturation(self.state(T_or_P, Q=0), self.state(T_or_P, Q=1))

    def saturation_steps(self, T: float, P0: float) -> list[Step]:
        """The search for equal fugacities that starts from the pressure P0."""
        with finite_values():
            rows = saturation_steps(self._equation, *_checked(T=T, P=P0))
        return [Step(*row) for row in rows]

    @property
    def critical(self) -> State:
        """The model's own critical point, where ∂P/∂V and ∂²P/∂V² are 0 for a pure fluid."""
        if feed := self._feed:
            from eosheet.engine.mixtures.feeds.equilibria import landmark

            with finite_values(), np.errstate(all="ignore"):
                T, _, V = landmark(feed.mixture, feed.z, "critical")
                return State(feed, feed.unsplit(T, 1 / V))
        equation = self._equation
        with finite_values():
            return State(self._equation, equation.at(*equation.critical))

    def envelope(self, points: int = 100) -> list[EnvelopePoint]:
        """A mixture's P-T envelope, as from `MIX_ENVELOPE`."""
        from eosheet.engine.mixtures.feeds.equilibria import envelope_rows

        if not (feed := self._feed):
            raise InputError("an envelope is for a mixture: give the substance its z")
        count = int(Number("points", at_least=2, at_most=5000, whole=True).check(points))
        with finite_values(), np.errstate(all="ignore"):
            return [EnvelopePoint(*row) for row in envelope_rows(feed.mixture, feed.z, count)]


def _bind_feed(
    model: Model | Blend, fluids: Cells, z: Cells, kij: Cells | None, reference: Cells | None
) -> "ListedFeed":
    from eosheet.substances.feeds import bind_feed
    from eosheet.substances.mixtures import mixture_of

    names, fractions = read_grid(fluids, "fluid"), read_grid(z, "z")
    if not (names and fractions):
        raise InputError("a mixture needs both its fluids and z")
    mixture = mixture_of(model, names, read_grid(kij, "kij") or None)
    return bind_feed(mixture, fractions, read_grid(reference, "reference"))


def _checked(**given: Any) -> list[float]:
    return [DOMAINS[name].check(read_number(value, name)) for name, value in given.items()]
