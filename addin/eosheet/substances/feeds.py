"""A mixture of one composition, and its properties by name, as `MIX_PROP` gives them."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from copy import copy
from dataclasses import replace
from functools import lru_cache

import numpy as np

from eosheet.cells.reading import Grid, quote
from eosheet.cells.units import Conversion, conversion
from eosheet.engine.mixtures.boundaries.specifications import Given
from eosheet.engine.mixtures.boundaries.tie_line import is_liquid_root
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.mixtures.feeds.equilibria import ABSENT, check_phases, landmark, restored
from eosheet.engine.mixtures.feeds.feed_state import Feed, FeedState
from eosheet.engine.mixtures.feeds.processes import find_state
from eosheet.engine.mixtures.feeds.vapor_fraction import with_vapor_fraction
from eosheet.engine.parameters import Number
from eosheet.errors import EosError, InputError, collect_warnings, or_none, warn
from eosheet.substances.mixtures import read_composition
from eosheet.substances.property_names import (
    DOMAINS,
    NATIVE_UNITS,
    NEED_HEAT_CAPACITY,
    Property,
    parse_property,
)
from eosheet.substances.reference_state import with_reference


class BoundFeed:
    """`numbers` has the place in `fluids`, from 1, of each component that is present."""

    def __init__(self, mixture: Mixture, z: Grid, reference: Grid | None) -> None:
        self.mixture, self.z = mixture, read_composition(z, "z", mixture.size)
        self.is_present = self.z > ABSENT
        self.numbers = (np.flatnonzero(self.is_present) + 1).tolist()
        present, gases = mixture.among(self.is_present), []
        for number, pure in zip(self.numbers, present.pure, strict=True):
            with of_component(number):
                gases.append(with_reference(pure, reference).ideal)
        self.feed = Feed(present, tuple(self.z[self.is_present].tolist()), tuple(gases))

    def with_composition(self, x: np.ndarray) -> "BoundFeed":
        """`x` has a fraction for each component that is present."""
        other = copy(self)
        other.z = restored(x, self.is_present)
        other.feed = replace(self.feed, composition=tuple(x.tolist()))
        return other

    def state(self, *inputs: tuple[str, float]) -> FeedState:
        """`inputs` are two labels, with or without units, and their values."""
        given: dict[str, float] = {}
        for label, value in inputs:
            known = parse_property(label)
            if len(known.names) > 1:
                raise InputError(f"the derivative {quote(label)} cannot be an input")
            if (name := known.names[0]) in given:
                raise InputError(f"both inputs are {name}")
            value = self.conversion(known).to_native(value) if known.unit else value
            given[name] = DOMAINS.get(name, Number(name)).check(value)
        if needs_heat_capacity := NEED_HEAT_CAPACITY.intersection(given):
            self.check_ideal_gases()
        found = equilibrium(self.feed, tuple(given.items()))
        check_phases(found.at, found.P, found.shares)
        if needs_heat_capacity:
            self.check_ideal_gases(found.T)
        return found

    def value(self, wanted: Property, state: FeedState) -> float | str:
        convert = self.conversion(wanted).from_native if wanted.unit else float
        if wanted.names == ("phase",):
            return self.phase_of(state)
        if NEED_HEAT_CAPACITY.intersection(wanted.names):
            self.check_ideal_gases(state.T)
        if "sound" in wanted.names and not self.molar_mass:
            raise InputError("sound needs the molar mass: add a column MW to fluids")
        if len(wanted.names) > 1:
            return convert(state.derivative(*wanted.names))
        return convert(getattr(state, wanted.names[0]))

    @property
    def molar_mass(self) -> float | None:
        return None if math.isnan(kilograms := self.feed.kilograms) else 1000 * kilograms

    def conversion(self, wanted: Property) -> Conversion:
        if self.mixture.scale.is_reduced:
            raise InputError(
                f"the unit {quote(wanted.unit)} needs real fluids: "
                f"without them, {self.mixture.model.name} works in reduced units"
            )
        first, *others = (NATIVE_UNITS[name] for name in wanted.names)
        native = f"({first or 1})/({others[0] or 1})" if others else first
        return conversion(wanted.unit, native, self.molar_mass)

    def check_ideal_gases(self, T: float | None = None) -> None:
        """That each has a heat capacity, and that it holds at the T of an answer."""
        for number, gas in zip(self.numbers, self.feed.ideal_gases, strict=True):
            with of_component(number):
                gas.Cp(gas.T0) if T is None or not gas.coefficients else gas.check(T)

    def phase_of(self, state: FeedState) -> str:
        """One phase is supercritical where no change of P can split it, or it is hot and dense."""
        present = [index for index, (share, _) in enumerate(state.shares) if share]
        if len(present) > 1:
            return "two-phase" if len(present) == 2 else "three-phase"
        if len(state.shares) > 1:  # at its dew point or its bubble point
            return "liquid" if present[0] else "vapor"
        if not self.mixture.model.condenses:
            return "vapor"
        with collect_warnings():
            critical, hottest = (
                or_none(landmark, self.mixture, self.z, name)
                for name in ("critical", "cricondentherm")
            )
        if not critical:
            return "liquid" if is_liquid_root(state.at, state.P, state.phase) else "vapor"
        if hottest and state.T > hottest.T:
            return "supercritical"
        if state.V > critical.V:
            return "vapor"
        return "liquid" if state.T < critical.T else "supercritical"


@lru_cache(maxsize=256)  # a row of outputs asks for one state again and again
def equilibrium(feed: Feed, inputs: tuple[tuple[str, float], ...]) -> FeedState:
    given = dict(inputs)
    if "Q" in given and "T" in given:
        return with_vapor_fraction(feed, Given("T", given["T"]), given["Q"])
    if "Q" in given and "P" in given:
        return with_vapor_fraction(feed, Given("P", given["P"]), given["Q"])
    return find_state(feed, given)


@contextmanager
def of_component(number: int) -> Iterator[None]:
    """Let errors and warnings say which component they are about."""
    try:
        with collect_warnings() as doubts:
            yield
    except EosError as error:
        raise type(error)(f"component {number} of fluids: {error}") from None
    for doubt in doubts:
        warn(f"component {number} of fluids: {doubt}")
