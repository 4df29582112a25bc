# Written by scripts/write_function_stub.py, from the catalogue.
# mypy: disable-error-code="overload-overlap"
# ruff: noqa
# fmt: off
"""Every built-in worksheet function. A number gives a float, and a range gives an array."""

from collections.abc import Sequence
from typing import Any, Literal, Protocol, TypeAlias, overload

import numpy as np
from numpy.typing import NDArray

class _Column(Protocol):
    def __array__(self) -> Any: ...

_Number: TypeAlias = float | np.floating[Any] | np.integer[Any]
_Row: TypeAlias = _Column | Sequence[_Number | None]
_Numbers: TypeAlias = _Number | _Row | Sequence[_Row]
_Texts: TypeAlias = str | _Column | Sequence[_Texts | None]
_Branch: TypeAlias = Literal['lower', 'upper'] | str
_Kind: TypeAlias = Literal['CS', 'SCOTT', 'ESD', 'KLC', 'VDW', 'EXCLUDED'] | str
_Name: TypeAlias = Literal['Tc', 'Pc', 'Vc', 'Zc', 'w', 'Tboyle'] | str
_Phase: TypeAlias = Literal['stable', 'liquid', 'L', 'vapor', 'vapour', 'gas', 'V'] | str
_Point: TypeAlias = Literal['critical', 'cricondentherm', 'cricondenbar'] | str
_Split: TypeAlias = Literal['error', 'ignore'] | str

@overload
def BWRSG_B2(T: _Number, Tc: _Number, Vc: _Number, w: _Number) -> float:
    """Second virial coefficient (cm³/mol). Han-Starling generalized BWRS. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Vc`: critical molar volume, cm³/mol. `w`: acentric factor."""
@overload
def BWRSG_B2(T: _Number, Tc: str, Vc: None = None, w: None = None) -> float: ...
@overload
def BWRSG_B2(T: _Numbers, Tc: _Numbers, Vc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def BWRSG_B2(T: _Numbers, Tc: _Texts, Vc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def BWRSG_CRIT(Tc: _Numbers, Vc: _Numbers, w: _Numbers) -> NDArray[Any]:
    """The critical point, as a row: Tc (K), Pc (MPa), Vc (cm³/mol), Zc. Han-Starling generalized BWRS. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Vc`: critical molar volume, cm³/mol. `w`: acentric factor."""
@overload
def BWRSG_CRIT(Tc: _Texts, Vc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def BWRSG_FUG(T: _Number, P: _Number, Tc: _Number, Vc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Fugacity (MPa). Han-Starling generalized BWRS. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Vc`: critical molar volume, cm³/mol. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def BWRSG_FUG(T: _Number, P: _Number, Tc: str, Vc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def BWRSG_FUG(T: _Numbers, P: _Numbers, Tc: _Numbers, Vc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWRSG_FUG(T: _Numbers, P: _Numbers, Tc: _Texts, Vc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWRSG_HDEP(T: _Number, P: _Number, Tc: _Number, Vc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Enthalpy departure (J/mol). Han-Starling generalized BWRS. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Vc`: critical molar volume, cm³/mol. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def BWRSG_HDEP(T: _Number, P: _Number, Tc: str, Vc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def BWRSG_HDEP(T: _Numbers, P: _Numbers, Tc: _Numbers, Vc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWRSG_HDEP(T: _Numbers, P: _Numbers, Tc: _Texts, Vc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWRSG_P(T: _Number, V: _Number, Tc: _Number, Vc: _Number, w: _Number) -> float:
    """The equation's own pressure (MPa), loop included. Han-Starling generalized BWRS. `T`: temperature, K. `V`: molar volume, cm³/mol. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Vc`: critical molar volume, cm³/mol. `w`: acentric factor."""
@overload
def BWRSG_P(T: _Number, V: _Number, Tc: str, Vc: None = None, w: None = None) -> float: ...
@overload
def BWRSG_P(T: _Numbers, V: _Numbers, Tc: _Numbers, Vc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def BWRSG_P(T: _Numbers, V: _Numbers, Tc: _Texts, Vc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def BWRSG_PSAT(T: _Number, Tc: _Number, Vc: _Number, w: _Number) -> float:
    """Vapor pressure (MPa). Han-Starling generalized BWRS. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Vc`: critical molar volume, cm³/mol. `w`: acentric factor."""
@overload
def BWRSG_PSAT(T: _Number, Tc: str, Vc: None = None, w: None = None) -> float: ...
@overload
def BWRSG_PSAT(T: _Numbers, Tc: _Numbers, Vc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def BWRSG_PSAT(T: _Numbers, Tc: _Texts, Vc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def BWRSG_RHO(T: _Number, P: _Number, Tc: _Number, Vc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Molar density (mol/cm³). Han-Starling generalized BWRS. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Vc`: critical molar volume, cm³/mol. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def BWRSG_RHO(T: _Number, P: _Number, Tc: str, Vc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def BWRSG_RHO(T: _Numbers, P: _Numbers, Tc: _Numbers, Vc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWRSG_RHO(T: _Numbers, P: _Numbers, Tc: _Texts, Vc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWRSG_ROOTS(T: _Numbers, P: _Numbers, Tc: _Numbers, Vc: _Numbers, w: _Numbers) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (cm³/mol), fugacity (MPa), Hdep (J/mol), Sdep (J/(mol K)), stability. Han-Starling generalized BWRS. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Vc`: critical molar volume, cm³/mol. `w`: acentric factor."""
@overload
def BWRSG_ROOTS(T: _Numbers, P: _Numbers, Tc: _Texts, Vc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def BWRSG_SAT(T: _Numbers, Tc: _Numbers, Vc: _Numbers, w: _Numbers) -> NDArray[Any]:
    """A row: Psat (MPa), V liquid, V vapor (cm³/mol), enthalpy of vaporization (J/mol). Han-Starling generalized BWRS. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Vc`: critical molar volume, cm³/mol. `w`: acentric factor."""
@overload
def BWRSG_SAT(T: _Numbers, Tc: _Texts, Vc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def BWRSG_SDEP(T: _Number, P: _Number, Tc: _Number, Vc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Entropy departure (J/(mol K)). Han-Starling generalized BWRS. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Vc`: critical molar volume, cm³/mol. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def BWRSG_SDEP(T: _Number, P: _Number, Tc: str, Vc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def BWRSG_SDEP(T: _Numbers, P: _Numbers, Tc: _Numbers, Vc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWRSG_SDEP(T: _Numbers, P: _Numbers, Tc: _Texts, Vc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWRSG_TSAT(P: _Number, Tc: _Number, Vc: _Number, w: _Number) -> float:
    """Boiling temperature (K). Han-Starling generalized BWRS. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Vc`: critical molar volume, cm³/mol. `w`: acentric factor."""
@overload
def BWRSG_TSAT(P: _Number, Tc: str, Vc: None = None, w: None = None) -> float: ...
@overload
def BWRSG_TSAT(P: _Numbers, Tc: _Numbers, Vc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def BWRSG_TSAT(P: _Numbers, Tc: _Texts, Vc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def BWRSG_V(T: _Number, P: _Number, Tc: _Number, Vc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Molar volume (cm³/mol). Han-Starling generalized BWRS. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Vc`: critical molar volume, cm³/mol. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def BWRSG_V(T: _Number, P: _Number, Tc: str, Vc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def BWRSG_V(T: _Numbers, P: _Numbers, Tc: _Numbers, Vc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWRSG_V(T: _Numbers, P: _Numbers, Tc: _Texts, Vc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWRSG_Z(T: _Number, P: _Number, Tc: _Number, Vc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Compressibility factor. Han-Starling generalized BWRS. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Vc`: critical molar volume, cm³/mol. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def BWRSG_Z(T: _Number, P: _Number, Tc: str, Vc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def BWRSG_Z(T: _Numbers, P: _Numbers, Tc: _Numbers, Vc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWRSG_Z(T: _Numbers, P: _Numbers, Tc: _Texts, Vc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWRSG_ZRHO(T: _Number, rho: _Number, Tc: _Number, Vc: _Number, w: _Number) -> float:
    """The equation's own Z at a density. Han-Starling generalized BWRS. `T`: temperature, K. `rho`: molar density, mol/cm³. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Vc`: critical molar volume, cm³/mol. `w`: acentric factor."""
@overload
def BWRSG_ZRHO(T: _Number, rho: _Number, Tc: str, Vc: None = None, w: None = None) -> float: ...
@overload
def BWRSG_ZRHO(T: _Numbers, rho: _Numbers, Tc: _Numbers, Vc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def BWRSG_ZRHO(T: _Numbers, rho: _Numbers, Tc: _Texts, Vc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def BWRS_B2(T: _Number, fluid: Any) -> float:
    """Second virial coefficient (cm³/mol). Benedict-Webb-Rubin-Starling. `T`: temperature, K. `fluid`: a labelled range of the constants, R and units; or methane, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, n-octane, ethylene, propylene, nitrogen, carbon dioxide, hydrogen sulfide."""
@overload
def BWRS_B2(T: _Numbers, fluid: Any) -> NDArray[Any]: ...
def BWRS_CRIT(fluid: Any) -> NDArray[Any]:
    """The critical point, as a row: Tc (K), Pc (MPa), Vc (cm³/mol), Zc. Benedict-Webb-Rubin-Starling. `fluid`: a labelled range of the constants, R and units; or methane, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, n-octane, ethylene, propylene, nitrogen, carbon dioxide, hydrogen sulfide."""
@overload
def BWRS_FUG(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Fugacity (MPa). Benedict-Webb-Rubin-Starling. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, n-octane, ethylene, propylene, nitrogen, carbon dioxide, hydrogen sulfide. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def BWRS_FUG(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWRS_HDEP(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Enthalpy departure (J/mol). Benedict-Webb-Rubin-Starling. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, n-octane, ethylene, propylene, nitrogen, carbon dioxide, hydrogen sulfide. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def BWRS_HDEP(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWRS_P(T: _Number, V: _Number, fluid: Any) -> float:
    """The equation's own pressure (MPa), loop included. Benedict-Webb-Rubin-Starling. `T`: temperature, K. `V`: molar volume, cm³/mol. `fluid`: a labelled range of the constants, R and units; or methane, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, n-octane, ethylene, propylene, nitrogen, carbon dioxide, hydrogen sulfide."""
@overload
def BWRS_P(T: _Numbers, V: _Numbers, fluid: Any) -> NDArray[Any]: ...
@overload
def BWRS_PSAT(T: _Number, fluid: Any) -> float:
    """Vapor pressure (MPa). Benedict-Webb-Rubin-Starling. `T`: temperature, K. `fluid`: a labelled range of the constants, R and units; or methane, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, n-octane, ethylene, propylene, nitrogen, carbon dioxide, hydrogen sulfide."""
@overload
def BWRS_PSAT(T: _Numbers, fluid: Any) -> NDArray[Any]: ...
@overload
def BWRS_RHO(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Molar density (mol/cm³). Benedict-Webb-Rubin-Starling. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, n-octane, ethylene, propylene, nitrogen, carbon dioxide, hydrogen sulfide. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def BWRS_RHO(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
def BWRS_ROOTS(T: _Numbers, P: _Numbers, fluid: Any) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (cm³/mol), fugacity (MPa), Hdep (J/mol), Sdep (J/(mol K)), stability. Benedict-Webb-Rubin-Starling. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, n-octane, ethylene, propylene, nitrogen, carbon dioxide, hydrogen sulfide."""
def BWRS_SAT(T: _Numbers, fluid: Any) -> NDArray[Any]:
    """A row: Psat (MPa), V liquid, V vapor (cm³/mol), enthalpy of vaporization (J/mol). Benedict-Webb-Rubin-Starling. `T`: temperature, K. `fluid`: a labelled range of the constants, R and units; or methane, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, n-octane, ethylene, propylene, nitrogen, carbon dioxide, hydrogen sulfide."""
@overload
def BWRS_SDEP(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Entropy departure (J/(mol K)). Benedict-Webb-Rubin-Starling. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, n-octane, ethylene, propylene, nitrogen, carbon dioxide, hydrogen sulfide. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def BWRS_SDEP(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWRS_TSAT(P: _Number, fluid: Any) -> float:
    """Boiling temperature (K). Benedict-Webb-Rubin-Starling. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, n-octane, ethylene, propylene, nitrogen, carbon dioxide, hydrogen sulfide."""
@overload
def BWRS_TSAT(P: _Numbers, fluid: Any) -> NDArray[Any]: ...
@overload
def BWRS_V(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Molar volume (cm³/mol). Benedict-Webb-Rubin-Starling. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, n-octane, ethylene, propylene, nitrogen, carbon dioxide, hydrogen sulfide. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def BWRS_V(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWRS_Z(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Compressibility factor. Benedict-Webb-Rubin-Starling. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, n-octane, ethylene, propylene, nitrogen, carbon dioxide, hydrogen sulfide. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def BWRS_Z(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWRS_ZRHO(T: _Number, rho: _Number, fluid: Any) -> float:
    """The equation's own Z at a density. Benedict-Webb-Rubin-Starling. `T`: temperature, K. `rho`: molar density, mol/cm³. `fluid`: a labelled range of the constants, R and units; or methane, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, n-octane, ethylene, propylene, nitrogen, carbon dioxide, hydrogen sulfide."""
@overload
def BWRS_ZRHO(T: _Numbers, rho: _Numbers, fluid: Any) -> NDArray[Any]: ...
@overload
def BWR_B2(T: _Number, fluid: Any) -> float:
    """Second virial coefficient (cm³/mol). Benedict-Webb-Rubin. `T`: temperature, K. `fluid`: a labelled range of the constants, R and units; or methane, carbon monoxide, nitrogen, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, argon."""
@overload
def BWR_B2(T: _Numbers, fluid: Any) -> NDArray[Any]: ...
def BWR_CRIT(fluid: Any) -> NDArray[Any]:
    """The critical point, as a row: Tc (K), Pc (MPa), Vc (cm³/mol), Zc. Benedict-Webb-Rubin. `fluid`: a labelled range of the constants, R and units; or methane, carbon monoxide, nitrogen, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, argon."""
@overload
def BWR_FUG(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Fugacity (MPa). Benedict-Webb-Rubin. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, carbon monoxide, nitrogen, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, argon. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def BWR_FUG(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWR_HDEP(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Enthalpy departure (J/mol). Benedict-Webb-Rubin. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, carbon monoxide, nitrogen, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, argon. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def BWR_HDEP(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWR_P(T: _Number, V: _Number, fluid: Any) -> float:
    """The equation's own pressure (MPa), loop included. Benedict-Webb-Rubin. `T`: temperature, K. `V`: molar volume, cm³/mol. `fluid`: a labelled range of the constants, R and units; or methane, carbon monoxide, nitrogen, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, argon."""
@overload
def BWR_P(T: _Numbers, V: _Numbers, fluid: Any) -> NDArray[Any]: ...
@overload
def BWR_PSAT(T: _Number, fluid: Any) -> float:
    """Vapor pressure (MPa). Benedict-Webb-Rubin. `T`: temperature, K. `fluid`: a labelled range of the constants, R and units; or methane, carbon monoxide, nitrogen, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, argon."""
@overload
def BWR_PSAT(T: _Numbers, fluid: Any) -> NDArray[Any]: ...
@overload
def BWR_RHO(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Molar density (mol/cm³). Benedict-Webb-Rubin. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, carbon monoxide, nitrogen, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, argon. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def BWR_RHO(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
def BWR_ROOTS(T: _Numbers, P: _Numbers, fluid: Any) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (cm³/mol), fugacity (MPa), Hdep (J/mol), Sdep (J/(mol K)), stability. Benedict-Webb-Rubin. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, carbon monoxide, nitrogen, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, argon."""
def BWR_SAT(T: _Numbers, fluid: Any) -> NDArray[Any]:
    """A row: Psat (MPa), V liquid, V vapor (cm³/mol), enthalpy of vaporization (J/mol). Benedict-Webb-Rubin. `T`: temperature, K. `fluid`: a labelled range of the constants, R and units; or methane, carbon monoxide, nitrogen, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, argon."""
@overload
def BWR_SDEP(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Entropy departure (J/(mol K)). Benedict-Webb-Rubin. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, carbon monoxide, nitrogen, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, argon. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def BWR_SDEP(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWR_TSAT(P: _Number, fluid: Any) -> float:
    """Boiling temperature (K). Benedict-Webb-Rubin. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, carbon monoxide, nitrogen, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, argon."""
@overload
def BWR_TSAT(P: _Numbers, fluid: Any) -> NDArray[Any]: ...
@overload
def BWR_V(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Molar volume (cm³/mol). Benedict-Webb-Rubin. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, carbon monoxide, nitrogen, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, argon. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def BWR_V(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWR_Z(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Compressibility factor. Benedict-Webb-Rubin. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, carbon monoxide, nitrogen, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, argon. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def BWR_Z(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def BWR_ZRHO(T: _Number, rho: _Number, fluid: Any) -> float:
    """The equation's own Z at a density. Benedict-Webb-Rubin. `T`: temperature, K. `rho`: molar density, mol/cm³. `fluid`: a labelled range of the constants, R and units; or methane, carbon monoxide, nitrogen, ethane, propane, isobutane, n-butane, isopentane, n-pentane, n-hexane, n-heptane, argon."""
@overload
def BWR_ZRHO(T: _Numbers, rho: _Numbers, fluid: Any) -> NDArray[Any]: ...
@overload
def CLATTICE_B2(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Second virial coefficient (b0 or cm³/mol). Cubic square-well lattice gas. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CLATTICE_B2(T: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def CLATTICE_B2(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_B2(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_CRIT(epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """The critical point, as a row: Tc (T* or K), Pc (P* or MPa), Vc (V* or cm³/mol), Zc. Cubic square-well lattice gas. `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CLATTICE_CRIT(epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_FUG(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Fugacity (P* or MPa). Cubic square-well lattice gas. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def CLATTICE_FUG(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def CLATTICE_FUG(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_FUG(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_HDEP(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Enthalpy departure (ε or J/mol). Cubic square-well lattice gas. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def CLATTICE_HDEP(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def CLATTICE_HDEP(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_HDEP(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_P(T: _Number, V: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own pressure (P* or MPa), loop included. Cubic square-well lattice gas. `T`: temperature, K (T* in reduced units). `V`: molar volume, cm³/mol (V* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CLATTICE_P(T: _Number, V: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def CLATTICE_P(T: _Numbers, V: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_P(T: _Numbers, V: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_PSAT(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Vapor pressure (P* or MPa). Cubic square-well lattice gas. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CLATTICE_PSAT(T: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def CLATTICE_PSAT(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_PSAT(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_RHO(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar density (ρ* or mol/cm³). Cubic square-well lattice gas. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def CLATTICE_RHO(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def CLATTICE_RHO(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_RHO(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_ROOTS(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (V* or cm³/mol), fugacity (P* or MPa), Hdep (ε or J/mol), Sdep (k or J/(mol K)), stability. Cubic square-well lattice gas. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CLATTICE_ROOTS(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_SAT(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row: Psat (P* or MPa), V liquid, V vapor (V* or cm³/mol), enthalpy of vaporization (ε or J/mol). Cubic square-well lattice gas. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CLATTICE_SAT(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_SDEP(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Entropy departure (k or J/(mol K)). Cubic square-well lattice gas. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def CLATTICE_SDEP(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def CLATTICE_SDEP(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_SDEP(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_TSAT(P: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Boiling temperature (T* or K). Cubic square-well lattice gas. `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CLATTICE_TSAT(P: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def CLATTICE_TSAT(P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_TSAT(P: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_V(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar volume (V* or cm³/mol). Cubic square-well lattice gas. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def CLATTICE_V(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def CLATTICE_V(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_V(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_Z(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Compressibility factor. Cubic square-well lattice gas. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def CLATTICE_Z(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def CLATTICE_Z(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_Z(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_ZRHO(T: _Number, rho: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own Z at a density. Cubic square-well lattice gas. `T`: temperature, K (T* in reduced units). `rho`: molar density, mol/cm³ (ρ* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CLATTICE_ZRHO(T: _Number, rho: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def CLATTICE_ZRHO(T: _Numbers, rho: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def CLATTICE_ZRHO(T: _Numbers, rho: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def CSLJ_B2(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Second virial coefficient (b0 or cm³/mol). Carnahan-Starling Lennard-Jones. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CSLJ_B2(T: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def CSLJ_B2(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def CSLJ_B2(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def CSLJ_CRIT(epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """The critical point, as a row: Tc (T* or K), Pc (P* or MPa), Vc (V* or cm³/mol), Zc. Carnahan-Starling Lennard-Jones. `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CSLJ_CRIT(epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
def CSLJ_FIT(T: _Numbers, Psat: _Numbers, rhoL: _Numbers, f2: _Numbers) -> NDArray[Any]:
    """Row: the f3 and f4 with which the CSLJ form has this vapor pressure and saturated liquid density, and the saturated vapor's ρ*. `T`: reduced temperature, T*. `Psat`: vapor pressure, P*. `rhoL`: saturated liquid density, ρ*. `f2`: the coefficient of y, which is 4·B2* − 3."""
@overload
def CSLJ_FIT_F2(T: _Number, Psat: _Number, rhoL: _Number, rho: Any, P: Any) -> float:
    """The f2 for CSLJ_FIT with which the CSLJ form best fits the pressures of the compressed liquid at the same temperature. `T`: reduced temperature, T*. `Psat`: vapor pressure, P*. `rhoL`: saturated liquid density, ρ*. `rho`: densities ρ* above rhoL, in a column or a row. `P`: the pressure P* at each."""
@overload
def CSLJ_FIT_F2(T: _Numbers, Psat: _Numbers, rhoL: _Numbers, rho: Any, P: Any) -> NDArray[Any]: ...
@overload
def CSLJ_FUG(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Fugacity (P* or MPa). Carnahan-Starling Lennard-Jones. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def CSLJ_FUG(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def CSLJ_FUG(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSLJ_FUG(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSLJ_HDEP(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Enthalpy departure (ε or J/mol). Carnahan-Starling Lennard-Jones. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def CSLJ_HDEP(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def CSLJ_HDEP(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSLJ_HDEP(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSLJ_P(T: _Number, V: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own pressure (P* or MPa), loop included. Carnahan-Starling Lennard-Jones. `T`: temperature, K (T* in reduced units). `V`: molar volume, cm³/mol (V* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CSLJ_P(T: _Number, V: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def CSLJ_P(T: _Numbers, V: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def CSLJ_P(T: _Numbers, V: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def CSLJ_PSAT(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Vapor pressure (P* or MPa). Carnahan-Starling Lennard-Jones. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CSLJ_PSAT(T: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def CSLJ_PSAT(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def CSLJ_PSAT(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def CSLJ_RHO(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar density (ρ* or mol/cm³). Carnahan-Starling Lennard-Jones. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def CSLJ_RHO(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def CSLJ_RHO(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSLJ_RHO(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSLJ_ROOTS(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (V* or cm³/mol), fugacity (P* or MPa), Hdep (ε or J/mol), Sdep (k or J/(mol K)), stability. Carnahan-Starling Lennard-Jones. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CSLJ_ROOTS(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def CSLJ_SAT(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row: Psat (P* or MPa), V liquid, V vapor (V* or cm³/mol), enthalpy of vaporization (ε or J/mol). Carnahan-Starling Lennard-Jones. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CSLJ_SAT(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def CSLJ_SDEP(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Entropy departure (k or J/(mol K)). Carnahan-Starling Lennard-Jones. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def CSLJ_SDEP(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def CSLJ_SDEP(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSLJ_SDEP(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSLJ_TSAT(P: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Boiling temperature (T* or K). Carnahan-Starling Lennard-Jones. `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CSLJ_TSAT(P: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def CSLJ_TSAT(P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def CSLJ_TSAT(P: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def CSLJ_V(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar volume (V* or cm³/mol). Carnahan-Starling Lennard-Jones. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def CSLJ_V(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def CSLJ_V(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSLJ_V(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSLJ_Z(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Compressibility factor. Carnahan-Starling Lennard-Jones. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def CSLJ_Z(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def CSLJ_Z(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSLJ_Z(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSLJ_ZRHO(T: _Number, rho: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own Z at a density. Carnahan-Starling Lennard-Jones. `T`: temperature, K (T* in reduced units). `rho`: molar density, mol/cm³ (ρ* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CSLJ_ZRHO(T: _Number, rho: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def CSLJ_ZRHO(T: _Numbers, rho: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def CSLJ_ZRHO(T: _Numbers, rho: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_B2(T: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Second virial coefficient (b0 or cm³/mol). Cubic simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CSPHCT_B2(T: _Number, c: str, epsk: None = None, sigma: None = None) -> float: ...
@overload
def CSPHCT_B2(T: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_B2(T: _Numbers, c: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_CRIT(c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """The critical point, as a row: Tc (T* or K), Pc (P* or MPa), Vc (V* or cm³/mol), Zc. Cubic simplified perturbed hard chain. `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CSPHCT_CRIT(c: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_FUG(T: _Number, P: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Fugacity (P* or MPa). Cubic simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def CSPHCT_FUG(T: _Number, P: _Number, c: str, epsk: _Phase | None = None, sigma: None = None, phase: _Phase | None = None) -> float: ...
@overload
def CSPHCT_FUG(T: _Numbers, P: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_FUG(T: _Numbers, P: _Numbers, c: _Texts, epsk: _Phase | _Texts | None = None, sigma: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_HDEP(T: _Number, P: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Enthalpy departure (ε or J/mol). Cubic simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def CSPHCT_HDEP(T: _Number, P: _Number, c: str, epsk: _Phase | None = None, sigma: None = None, phase: _Phase | None = None) -> float: ...
@overload
def CSPHCT_HDEP(T: _Numbers, P: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_HDEP(T: _Numbers, P: _Numbers, c: _Texts, epsk: _Phase | _Texts | None = None, sigma: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_P(T: _Number, V: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own pressure (P* or MPa), loop included. Cubic simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `V`: molar volume, cm³/mol (V* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CSPHCT_P(T: _Number, V: _Number, c: str, epsk: None = None, sigma: None = None) -> float: ...
@overload
def CSPHCT_P(T: _Numbers, V: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_P(T: _Numbers, V: _Numbers, c: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_PSAT(T: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Vapor pressure (P* or MPa). Cubic simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CSPHCT_PSAT(T: _Number, c: str, epsk: None = None, sigma: None = None) -> float: ...
@overload
def CSPHCT_PSAT(T: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_PSAT(T: _Numbers, c: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_RHO(T: _Number, P: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar density (ρ* or mol/cm³). Cubic simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def CSPHCT_RHO(T: _Number, P: _Number, c: str, epsk: _Phase | None = None, sigma: None = None, phase: _Phase | None = None) -> float: ...
@overload
def CSPHCT_RHO(T: _Numbers, P: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_RHO(T: _Numbers, P: _Numbers, c: _Texts, epsk: _Phase | _Texts | None = None, sigma: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_ROOTS(T: _Numbers, P: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (V* or cm³/mol), fugacity (P* or MPa), Hdep (ε or J/mol), Sdep (k or J/(mol K)), stability. Cubic simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CSPHCT_ROOTS(T: _Numbers, P: _Numbers, c: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_SAT(T: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row: Psat (P* or MPa), V liquid, V vapor (V* or cm³/mol), enthalpy of vaporization (ε or J/mol). Cubic simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CSPHCT_SAT(T: _Numbers, c: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_SDEP(T: _Number, P: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Entropy departure (k or J/(mol K)). Cubic simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def CSPHCT_SDEP(T: _Number, P: _Number, c: str, epsk: _Phase | None = None, sigma: None = None, phase: _Phase | None = None) -> float: ...
@overload
def CSPHCT_SDEP(T: _Numbers, P: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_SDEP(T: _Numbers, P: _Numbers, c: _Texts, epsk: _Phase | _Texts | None = None, sigma: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_TSAT(P: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Boiling temperature (T* or K). Cubic simplified perturbed hard chain. `P`: pressure, MPa (P* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CSPHCT_TSAT(P: _Number, c: str, epsk: None = None, sigma: None = None) -> float: ...
@overload
def CSPHCT_TSAT(P: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_TSAT(P: _Numbers, c: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_V(T: _Number, P: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar volume (V* or cm³/mol). Cubic simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def CSPHCT_V(T: _Number, P: _Number, c: str, epsk: _Phase | None = None, sigma: None = None, phase: _Phase | None = None) -> float: ...
@overload
def CSPHCT_V(T: _Numbers, P: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_V(T: _Numbers, P: _Numbers, c: _Texts, epsk: _Phase | _Texts | None = None, sigma: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_Z(T: _Number, P: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Compressibility factor. Cubic simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def CSPHCT_Z(T: _Number, P: _Number, c: str, epsk: _Phase | None = None, sigma: None = None, phase: _Phase | None = None) -> float: ...
@overload
def CSPHCT_Z(T: _Numbers, P: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_Z(T: _Numbers, P: _Numbers, c: _Texts, epsk: _Phase | _Texts | None = None, sigma: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_ZRHO(T: _Number, rho: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own Z at a density. Cubic simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `rho`: molar density, mol/cm³ (ρ* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def CSPHCT_ZRHO(T: _Number, rho: _Number, c: str, epsk: None = None, sigma: None = None) -> float: ...
@overload
def CSPHCT_ZRHO(T: _Numbers, rho: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def CSPHCT_ZRHO(T: _Numbers, rho: _Numbers, c: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
def DISK_EVENTS(disks: Any, sigma: _Numbers, box: _Numbers, events: _Numbers | None = None) -> NDArray[Any]:
    """Hard disks in a square box, a row per collision: time, disk, other disk or wall (N, S, E, W), then x, y, vx, vy of each disk. `disks`: a row for each disk: x, y, vx, vy, in any consistent units. `sigma`: the disks' diameter. `box`: the side of the box, whose south-west corner is the origin. `events`: 10 by default."""
def DMD(eta: _Numbers, T: _Numbers | None = None, lam: _Numbers | None = None, particles: _Numbers | None = None, collisions: _Numbers | None = None, seed: _Numbers | None = None) -> NDArray[Any]:
    """Simulates hard spheres or square wells. Rows for Z, U (ε), Nc and T*: name, value, standard error. `eta`: packing fraction, πρσ³/6. `T`: reduced temperature, kT/ε; 1 by default. `lam`: λ, the well's diameter over σ; omit for hard spheres. `particles`: 108 by default. `collisions`: how many to average over; by default as many as take a few seconds, up to 40,000. `seed`: picks the random start; 1 by default."""
def DMD_RDF(eta: _Numbers, T: _Numbers | None = None, lam: _Numbers | None = None, particles: _Numbers | None = None, collisions: _Numbers | None = None, seed: _Numbers | None = None) -> NDArray[Any]:
    """The radial distribution function of the same run as DMD, in rows: r/σ, g. `eta`: packing fraction, πρσ³/6. `T`: reduced temperature, kT/ε; 1 by default. `lam`: λ, the well's diameter over σ; omit for hard spheres. `particles`: 108 by default. `collisions`: how many to average over; by default as many as take a few seconds, up to 40,000. `seed`: picks the random start; 1 by default."""
@overload
def EOS_CONST(name: _Name, model: Any, fluid: Any = None) -> float:
    """A constant that the model implies. w comes from its own vapor pressure. `name`: Tc, Tboyle (K), Pc (MPa), Vc (cm³/mol), Zc or w. `model`: a name from EOS_MODELS(), or a typed equation. `fluid`: a name, formula or CAS number; the parameters in a row; or labelled, "Tc=304.2; Pc=7.382"."""
@overload
def EOS_CONST(name: _Name | _Texts, model: Any, fluid: Any = None) -> NDArray[Any]: ...
def EOS_DEVIATION(data: Any, model: Any, fluid: Any = None) -> NDArray[Any]:
    """How far a model is from measurements, as (calculated − measured)/measured. Name and value rows: AAD %, bias %, max %, points. `data`: a table under a header of EOS_PROP names, such as "T", "P [bar]", "rho [kg/m3]": two columns of inputs, then measurements. Vapor pressures: "T", "Psat". `model`: a name from EOS_MODELS(), or a typed equation. `fluid`: a name, formula or CAS number; the parameters in a row; or labelled, "Tc=304.2; Pc=7.382"."""
def EOS_ENVELOPE(model: Any, fluid: Any = None, points: _Numbers | None = None) -> NDArray[Any]:
    """Rows up to the critical point: T (K), Psat (MPa), V liquid and V vapor (cm³/mol). `model`: a name from EOS_MODELS(), or a typed equation. `fluid`: a name, formula or CAS number; the parameters in a row; or labelled, "Tc=304.2; Pc=7.382". `points`: number of rows, 100 by default."""
def EOS_FIT(data: Any, model: Any, fluid: Any, free: Any) -> NDArray[Any]:
    """Least squares on the relative deviations from measurements. A row for each free parameter: name, value, standard error. `data`: a table under a header of EOS_PROP names, such as "T", "P [bar]", "rho [kg/m3]": two columns of inputs, then measurements. Vapor pressures: "T", "Psat". `model`: a name from EOS_MODELS(), or a typed equation. `fluid`: the starting values and the fixed ones, as in EOS_PROP. `free`: the parameters to fit, perhaps with bounds: "epsk, 3 <= sigma <= 4"."""
@overload
def EOS_FREEVOL(rho: _Number, model: Any, fluid: Any = None) -> float:
    """The free volume Vf/V that a model with hard cores implies (Sandler, Eq 10). `rho`: molar density, mol/cm³ (ρ* in reduced units). `model`: a name from EOS_MODELS(), or a typed equation. `fluid`: a name, formula or CAS number; the parameters in a row; or labelled, "Tc=304.2; Pc=7.382"."""
@overload
def EOS_FREEVOL(rho: _Numbers, model: Any, fluid: Any = None) -> NDArray[Any]: ...
def EOS_ISOTHERM(T: _Numbers, model: Any, fluid: Any = None, points: _Numbers | None = None) -> NDArray[Any]:
    """Rows for a chart: V (cm³/mol), the equation's P and the equilibrium P (MPa). `T`: temperature, K (T* in reduced units). `model`: a name from EOS_MODELS(), or a typed equation. `fluid`: a name, formula or CAS number; the parameters in a row; or labelled, "Tc=304.2; Pc=7.382". `points`: number of rows, 100 by default."""
def EOS_MATCH(model: Any, Tc: _Numbers, Pc: _Numbers, fluid: Any = None) -> NDArray[Any]:
    """Name and value rows: the two parameters, left out of fluid, that put the model's critical point at Tc and Pc. `model`: a name from EOS_MODELS(), or a typed equation. `Tc`: critical temperature, K. `Pc`: critical pressure, MPa. `fluid`: the other parameters, if any, labelled: "w=0.228"."""
def EOS_MODELS() -> NDArray[Any]:
    """The installed models under a header row, each with its citation, package and version."""
@overload
def EOS_NC(T: _Number, rho: _Number, model: Any, fluid: Any = None) -> float:
    """The coordination number that a square-well model implies (Sandler, Eq 9). `T`: temperature, K (T* in reduced units). `rho`: molar density, mol/cm³ (ρ* in reduced units). `model`: a name from EOS_MODELS(), or a typed equation. `fluid`: a name, formula or CAS number; the parameters in a row; or labelled, "Tc=304.2; Pc=7.382"."""
@overload
def EOS_NC(T: _Numbers, rho: _Numbers, model: Any, fluid: Any = None) -> NDArray[Any]: ...
def EOS_PROP(output: _Texts, name1: _Texts, value1: _Numbers, name2: _Texts, value2: _Numbers, model: Any, fluid: Any = None, phase: _Phase | _Texts | None = None, reference: Any = None) -> Any:
    """Any property, from T-P, T-V, T-Q, T-H, T-S, T-U, P-V, P-Q, P-H, P-S, P-U, V-U, V-H, V-S, V-Q, Q-H, Q-S or H-S, with rho for V. Any name may carry a unit. `output`: a name or a row of names: "H", "rho [kg/m3]", "VF", "phase", "d(P)/d(T)|V". `name1`: the first input, such as "T" or "T [degC]". `value1`: its value: K, MPa, cm³/mol or J/mol unless the name has a unit. `name2`: the second input, such as "P" or "P [bar]". `value2`: its value. `model`: a name from EOS_MODELS(), or a typed equation. `fluid`: a name, formula or CAS number; the parameters in a row; or labelled, "Tc=304.2; Pc=7.382". `phase`: "stable" (default), "liquid" or "vapor". `reference`: where H and S start: IIR, ASHRAE, NBP, triple, or labelled. By default "T=298.15; P=0.1; state=ideal; zero=H"."""
def EOS_ROOTS(T: _Numbers, P: _Numbers, model: Any, fluid: Any = None) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (cm³/mol), fugacity (MPa), Hdep (J/mol), Sdep (J/(mol K)), stability. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `model`: a name from EOS_MODELS(), or a typed equation. `fluid`: a name, formula or CAS number; the parameters in a row; or labelled, "Tc=304.2; Pc=7.382"."""
def EOS_SATSTEPS(T: _Numbers, P0: _Numbers, model: Any, fluid: Any = None) -> NDArray[Any]:
    """The search that Solver would make for the vapor pressure, a row per step: P, liquid fugacity, vapor fugacity (MPa), their ratio. `T`: temperature, K (T* in reduced units). `P0`: the first guess, MPa, at which both phases exist. `model`: a name from EOS_MODELS(), or a typed equation. `fluid`: a name, formula or CAS number; the parameters in a row; or labelled, "Tc=304.2; Pc=7.382"."""
def EOS_SPINODAL(T: _Numbers, model: Any, fluid: Any = None) -> NDArray[Any]:
    """The limits of stability, as a row: V liquid (cm³/mol), P liquid (MPa), V vapor, P vapor. `T`: temperature, K (T* in reduced units). `model`: a name from EOS_MODELS(), or a typed equation. `fluid`: a name, formula or CAS number; the parameters in a row; or labelled, "Tc=304.2; Pc=7.382"."""
@overload
def EOS_VIRIAL(n: _Number, T: _Number, model: Any, fluid: Any = None) -> float:
    """Virial coefficient n, in (cm³/mol)^(n−1), or in b0^(n−1) in reduced units. `n`: 2 to 6. `T`: temperature, K (T* in reduced units). `model`: a name from EOS_MODELS(), or a typed equation. `fluid`: a name, formula or CAS number; the parameters in a row; or labelled, "Tc=304.2; Pc=7.382"."""
@overload
def EOS_VIRIAL(n: _Numbers, T: _Numbers, model: Any, fluid: Any = None) -> NDArray[Any]: ...
def EOS_WHY(function_name: _Texts, arg1: Any = None, arg2: Any = None, arg3: Any = None, arg4: Any = None, arg5: Any = None, arg6: Any = None, arg7: Any = None, arg8: Any = None, arg9: Any = None, arg10: Any = None, arg11: Any = None, arg12: Any = None, arg13: Any = None, arg14: Any = None, arg15: Any = None, arg16: Any = None, arg17: Any = None, arg18: Any = None, arg19: Any = None, arg20: Any = None, arg21: Any = None, arg22: Any = None, arg23: Any = None) -> Any:
    """The message of a function's error or warning for these arguments, or OK. `function_name`: the function's name, in quotes."""
@overload
def ESDSW_B2(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Second virial coefficient (b0 or cm³/mol). Square-well cubic with ESD repulsion. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def ESDSW_B2(T: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def ESDSW_B2(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def ESDSW_B2(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def ESDSW_CRIT(epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """The critical point, as a row: Tc (T* or K), Pc (P* or MPa), Vc (V* or cm³/mol), Zc. Square-well cubic with ESD repulsion. `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def ESDSW_CRIT(epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def ESDSW_FUG(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Fugacity (P* or MPa). Square-well cubic with ESD repulsion. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def ESDSW_FUG(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def ESDSW_FUG(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def ESDSW_FUG(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def ESDSW_HDEP(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Enthalpy departure (ε or J/mol). Square-well cubic with ESD repulsion. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def ESDSW_HDEP(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def ESDSW_HDEP(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def ESDSW_HDEP(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def ESDSW_P(T: _Number, V: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own pressure (P* or MPa), loop included. Square-well cubic with ESD repulsion. `T`: temperature, K (T* in reduced units). `V`: molar volume, cm³/mol (V* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def ESDSW_P(T: _Number, V: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def ESDSW_P(T: _Numbers, V: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def ESDSW_P(T: _Numbers, V: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def ESDSW_PSAT(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Vapor pressure (P* or MPa). Square-well cubic with ESD repulsion. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def ESDSW_PSAT(T: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def ESDSW_PSAT(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def ESDSW_PSAT(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def ESDSW_RHO(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar density (ρ* or mol/cm³). Square-well cubic with ESD repulsion. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def ESDSW_RHO(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def ESDSW_RHO(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def ESDSW_RHO(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def ESDSW_ROOTS(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (V* or cm³/mol), fugacity (P* or MPa), Hdep (ε or J/mol), Sdep (k or J/(mol K)), stability. Square-well cubic with ESD repulsion. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def ESDSW_ROOTS(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def ESDSW_SAT(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row: Psat (P* or MPa), V liquid, V vapor (V* or cm³/mol), enthalpy of vaporization (ε or J/mol). Square-well cubic with ESD repulsion. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def ESDSW_SAT(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def ESDSW_SDEP(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Entropy departure (k or J/(mol K)). Square-well cubic with ESD repulsion. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def ESDSW_SDEP(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def ESDSW_SDEP(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def ESDSW_SDEP(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def ESDSW_TSAT(P: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Boiling temperature (T* or K). Square-well cubic with ESD repulsion. `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def ESDSW_TSAT(P: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def ESDSW_TSAT(P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def ESDSW_TSAT(P: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def ESDSW_V(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar volume (V* or cm³/mol). Square-well cubic with ESD repulsion. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def ESDSW_V(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def ESDSW_V(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def ESDSW_V(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def ESDSW_Z(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Compressibility factor. Square-well cubic with ESD repulsion. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def ESDSW_Z(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def ESDSW_Z(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def ESDSW_Z(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def ESDSW_ZRHO(T: _Number, rho: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own Z at a density. Square-well cubic with ESD repulsion. `T`: temperature, K (T* in reduced units). `rho`: molar density, mol/cm³ (ρ* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def ESDSW_ZRHO(T: _Number, rho: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def ESDSW_ZRHO(T: _Numbers, rho: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def ESDSW_ZRHO(T: _Numbers, rho: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
def FLUID(fluid_name: _Texts, property: _Texts) -> Any:
    """One entry of the fluid table. `fluid_name`: a name, formula, refrigerant number or CAS number. `property`: Tc, Ttriple (K), Pc (MPa), w, Vc (cm³/mol), MW (g/mol), name, formula, CAS, CpA to CpE, CpTmin, CpTmax or source."""
def FLUIDS() -> NDArray[Any]:
    """The fluid table under a header row, in the units of FLUID."""
@overload
def GMS_B2(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Second virial coefficient (b0 or cm³/mol). Goin-Mo-Starling. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def GMS_B2(T: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def GMS_B2(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def GMS_B2(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def GMS_CRIT(epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """The critical point, as a row: Tc (T* or K), Pc (P* or MPa), Vc (V* or cm³/mol), Zc. Goin-Mo-Starling. `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def GMS_CRIT(epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def GMS_FUG(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Fugacity (P* or MPa). Goin-Mo-Starling. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def GMS_FUG(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def GMS_FUG(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def GMS_FUG(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def GMS_HDEP(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Enthalpy departure (ε or J/mol). Goin-Mo-Starling. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def GMS_HDEP(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def GMS_HDEP(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def GMS_HDEP(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def GMS_P(T: _Number, V: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own pressure (P* or MPa), loop included. Goin-Mo-Starling. `T`: temperature, K (T* in reduced units). `V`: molar volume, cm³/mol (V* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def GMS_P(T: _Number, V: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def GMS_P(T: _Numbers, V: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def GMS_P(T: _Numbers, V: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def GMS_PSAT(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Vapor pressure (P* or MPa). Goin-Mo-Starling. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def GMS_PSAT(T: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def GMS_PSAT(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def GMS_PSAT(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def GMS_RHO(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar density (ρ* or mol/cm³). Goin-Mo-Starling. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def GMS_RHO(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def GMS_RHO(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def GMS_RHO(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def GMS_ROOTS(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (V* or cm³/mol), fugacity (P* or MPa), Hdep (ε or J/mol), Sdep (k or J/(mol K)), stability. Goin-Mo-Starling. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def GMS_ROOTS(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def GMS_SAT(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row: Psat (P* or MPa), V liquid, V vapor (V* or cm³/mol), enthalpy of vaporization (ε or J/mol). Goin-Mo-Starling. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def GMS_SAT(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def GMS_SDEP(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Entropy departure (k or J/(mol K)). Goin-Mo-Starling. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def GMS_SDEP(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def GMS_SDEP(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def GMS_SDEP(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def GMS_TSAT(P: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Boiling temperature (T* or K). Goin-Mo-Starling. `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def GMS_TSAT(P: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def GMS_TSAT(P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def GMS_TSAT(P: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def GMS_V(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar volume (V* or cm³/mol). Goin-Mo-Starling. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def GMS_V(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def GMS_V(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def GMS_V(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def GMS_Z(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Compressibility factor. Goin-Mo-Starling. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def GMS_Z(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def GMS_Z(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def GMS_Z(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def GMS_ZRHO(T: _Number, rho: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own Z at a density. Goin-Mo-Starling. `T`: temperature, K (T* in reduced units). `rho`: molar density, mol/cm³ (ρ* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def GMS_ZRHO(T: _Number, rho: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def GMS_ZRHO(T: _Numbers, rho: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def GMS_ZRHO(T: _Numbers, rho: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def HEOS_B2(T: _Number, fluid: Any) -> float:
    """Second virial coefficient (cm³/mol). Reference equation of the fluid. `T`: temperature, K. `fluid`: the fluid's name."""
@overload
def HEOS_B2(T: _Numbers, fluid: Any) -> NDArray[Any]: ...
def HEOS_CRIT(fluid: Any) -> NDArray[Any]:
    """The critical point, as a row: Tc (K), Pc (MPa), Vc (cm³/mol), Zc. Reference equation of the fluid. `fluid`: the fluid's name."""
@overload
def HEOS_FUG(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Fugacity (MPa). Reference equation of the fluid. `T`: temperature, K. `P`: pressure, MPa. `fluid`: the fluid's name. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def HEOS_FUG(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def HEOS_HDEP(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Enthalpy departure (J/mol). Reference equation of the fluid. `T`: temperature, K. `P`: pressure, MPa. `fluid`: the fluid's name. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def HEOS_HDEP(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def HEOS_P(T: _Number, V: _Number, fluid: Any) -> float:
    """The equation's own pressure (MPa), loop included. Reference equation of the fluid. `T`: temperature, K. `V`: molar volume, cm³/mol. `fluid`: the fluid's name."""
@overload
def HEOS_P(T: _Numbers, V: _Numbers, fluid: Any) -> NDArray[Any]: ...
@overload
def HEOS_PSAT(T: _Number, fluid: Any) -> float:
    """Vapor pressure (MPa). Reference equation of the fluid. `T`: temperature, K. `fluid`: the fluid's name."""
@overload
def HEOS_PSAT(T: _Numbers, fluid: Any) -> NDArray[Any]: ...
@overload
def HEOS_RHO(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Molar density (mol/cm³). Reference equation of the fluid. `T`: temperature, K. `P`: pressure, MPa. `fluid`: the fluid's name. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def HEOS_RHO(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
def HEOS_ROOTS(T: _Numbers, P: _Numbers, fluid: Any) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (cm³/mol), fugacity (MPa), Hdep (J/mol), Sdep (J/(mol K)), stability. Reference equation of the fluid. `T`: temperature, K. `P`: pressure, MPa. `fluid`: the fluid's name."""
def HEOS_SAT(T: _Numbers, fluid: Any) -> NDArray[Any]:
    """A row: Psat (MPa), V liquid, V vapor (cm³/mol), enthalpy of vaporization (J/mol). Reference equation of the fluid. `T`: temperature, K. `fluid`: the fluid's name."""
@overload
def HEOS_SDEP(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Entropy departure (J/(mol K)). Reference equation of the fluid. `T`: temperature, K. `P`: pressure, MPa. `fluid`: the fluid's name. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def HEOS_SDEP(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def HEOS_TSAT(P: _Number, fluid: Any) -> float:
    """Boiling temperature (K). Reference equation of the fluid. `P`: pressure, MPa. `fluid`: the fluid's name."""
@overload
def HEOS_TSAT(P: _Numbers, fluid: Any) -> NDArray[Any]: ...
@overload
def HEOS_V(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Molar volume (cm³/mol). Reference equation of the fluid. `T`: temperature, K. `P`: pressure, MPa. `fluid`: the fluid's name. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def HEOS_V(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def HEOS_Z(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Compressibility factor. Reference equation of the fluid. `T`: temperature, K. `P`: pressure, MPa. `fluid`: the fluid's name. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def HEOS_Z(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def HEOS_ZRHO(T: _Number, rho: _Number, fluid: Any) -> float:
    """The equation's own Z at a density. Reference equation of the fluid. `T`: temperature, K. `rho`: molar density, mol/cm³. `fluid`: the fluid's name."""
@overload
def HEOS_ZRHO(T: _Numbers, rho: _Numbers, fluid: Any) -> NDArray[Any]: ...
@overload
def HS_FREEVOL(eta: _Number, kind: _Kind | None = None) -> float:
    """Free volume of hard spheres as a fraction of the whole, Vf/V. `eta`: packing fraction, πρσ³/6. `kind`: "CS" (Carnahan-Starling, default), "SCOTT", "ESD", "KLC" (Kim-Lin-Chao), "VDW" for 1/(1−η) or "EXCLUDED" for 1/(1−4η)."""
@overload
def HS_FREEVOL(eta: _Numbers, kind: _Kind | _Texts | None = None) -> NDArray[Any]: ...
@overload
def HS_RDF(r: _Number, eta: _Number) -> float:
    """Hard-sphere g(r), from Percus-Yevick with the Verlet-Weis correction. `r`: distance between centers, r/σ. `eta`: packing fraction, πρσ³/6."""
@overload
def HS_RDF(r: _Numbers, eta: _Numbers) -> NDArray[Any]: ...
@overload
def HS_Z(eta: _Number, kind: _Kind | None = None) -> float:
    """Compressibility factor of hard spheres. `eta`: packing fraction, πρσ³/6. `kind`: "CS" (Carnahan-Starling, default), "SCOTT", "ESD", "KLC" (Kim-Lin-Chao), "VDW" for 1/(1−η) or "EXCLUDED" for 1/(1−4η)."""
@overload
def HS_Z(eta: _Numbers, kind: _Kind | _Texts | None = None) -> NDArray[Any]: ...
@overload
def IDEAL_B2(T: _Number) -> float:
    """Second virial coefficient (cm³/mol). Ideal gas. `T`: temperature, K."""
@overload
def IDEAL_B2(T: _Numbers) -> NDArray[Any]: ...
@overload
def IDEAL_FUG(T: _Number, P: _Number, phase: _Phase | None = None) -> float:
    """Fugacity (MPa). Ideal gas. `T`: temperature, K. `P`: pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def IDEAL_FUG(T: _Numbers, P: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def IDEAL_HDEP(T: _Number, P: _Number, phase: _Phase | None = None) -> float:
    """Enthalpy departure (J/mol). Ideal gas. `T`: temperature, K. `P`: pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def IDEAL_HDEP(T: _Numbers, P: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def IDEAL_P(T: _Number, V: _Number) -> float:
    """The equation's own pressure (MPa), loop included. Ideal gas. `T`: temperature, K. `V`: molar volume, cm³/mol."""
@overload
def IDEAL_P(T: _Numbers, V: _Numbers) -> NDArray[Any]: ...
@overload
def IDEAL_RHO(T: _Number, P: _Number, phase: _Phase | None = None) -> float:
    """Molar density (mol/cm³). Ideal gas. `T`: temperature, K. `P`: pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def IDEAL_RHO(T: _Numbers, P: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
def IDEAL_ROOTS(T: _Numbers, P: _Numbers) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (cm³/mol), fugacity (MPa), Hdep (J/mol), Sdep (J/(mol K)), stability. Ideal gas. `T`: temperature, K. `P`: pressure, MPa."""
@overload
def IDEAL_SDEP(T: _Number, P: _Number, phase: _Phase | None = None) -> float:
    """Entropy departure (J/(mol K)). Ideal gas. `T`: temperature, K. `P`: pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def IDEAL_SDEP(T: _Numbers, P: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def IDEAL_V(T: _Number, P: _Number, phase: _Phase | None = None) -> float:
    """Molar volume (cm³/mol). Ideal gas. `T`: temperature, K. `P`: pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def IDEAL_V(T: _Numbers, P: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def IDEAL_Z(T: _Number, P: _Number, phase: _Phase | None = None) -> float:
    """Compressibility factor. Ideal gas. `T`: temperature, K. `P`: pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def IDEAL_Z(T: _Numbers, P: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def IDEAL_ZRHO(T: _Number, rho: _Number) -> float:
    """The equation's own Z at a density. Ideal gas. `T`: temperature, K. `rho`: molar density, mol/cm³."""
@overload
def IDEAL_ZRHO(T: _Numbers, rho: _Numbers) -> NDArray[Any]: ...
@overload
def JZG_B2(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Second virial coefficient (b0 or cm³/mol). Johnson-Zollweg-Gubbins. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def JZG_B2(T: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def JZG_B2(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def JZG_B2(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def JZG_CRIT(epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """The critical point, as a row: Tc (T* or K), Pc (P* or MPa), Vc (V* or cm³/mol), Zc. Johnson-Zollweg-Gubbins. `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def JZG_CRIT(epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def JZG_FUG(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Fugacity (P* or MPa). Johnson-Zollweg-Gubbins. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def JZG_FUG(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def JZG_FUG(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def JZG_FUG(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def JZG_HDEP(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Enthalpy departure (ε or J/mol). Johnson-Zollweg-Gubbins. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def JZG_HDEP(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def JZG_HDEP(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def JZG_HDEP(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def JZG_P(T: _Number, V: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own pressure (P* or MPa), loop included. Johnson-Zollweg-Gubbins. `T`: temperature, K (T* in reduced units). `V`: molar volume, cm³/mol (V* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def JZG_P(T: _Number, V: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def JZG_P(T: _Numbers, V: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def JZG_P(T: _Numbers, V: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def JZG_PSAT(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Vapor pressure (P* or MPa). Johnson-Zollweg-Gubbins. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def JZG_PSAT(T: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def JZG_PSAT(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def JZG_PSAT(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def JZG_RHO(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar density (ρ* or mol/cm³). Johnson-Zollweg-Gubbins. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def JZG_RHO(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def JZG_RHO(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def JZG_RHO(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def JZG_ROOTS(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (V* or cm³/mol), fugacity (P* or MPa), Hdep (ε or J/mol), Sdep (k or J/(mol K)), stability. Johnson-Zollweg-Gubbins. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def JZG_ROOTS(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def JZG_SAT(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row: Psat (P* or MPa), V liquid, V vapor (V* or cm³/mol), enthalpy of vaporization (ε or J/mol). Johnson-Zollweg-Gubbins. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def JZG_SAT(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def JZG_SDEP(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Entropy departure (k or J/(mol K)). Johnson-Zollweg-Gubbins. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def JZG_SDEP(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def JZG_SDEP(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def JZG_SDEP(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def JZG_TSAT(P: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Boiling temperature (T* or K). Johnson-Zollweg-Gubbins. `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def JZG_TSAT(P: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def JZG_TSAT(P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def JZG_TSAT(P: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def JZG_V(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar volume (V* or cm³/mol). Johnson-Zollweg-Gubbins. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def JZG_V(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def JZG_V(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def JZG_V(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def JZG_Z(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Compressibility factor. Johnson-Zollweg-Gubbins. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def JZG_Z(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def JZG_Z(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def JZG_Z(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def JZG_ZRHO(T: _Number, rho: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own Z at a density. Johnson-Zollweg-Gubbins. `T`: temperature, K (T* in reduced units). `rho`: molar density, mol/cm³ (ρ* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def JZG_ZRHO(T: _Number, rho: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def JZG_ZRHO(T: _Numbers, rho: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def JZG_ZRHO(T: _Numbers, rho: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def KN_B2(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Second virial coefficient (b0 or cm³/mol). Kolafa-Nezbeda. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def KN_B2(T: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def KN_B2(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def KN_B2(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def KN_CRIT(epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """The critical point, as a row: Tc (T* or K), Pc (P* or MPa), Vc (V* or cm³/mol), Zc. Kolafa-Nezbeda. `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def KN_CRIT(epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def KN_FUG(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Fugacity (P* or MPa). Kolafa-Nezbeda. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def KN_FUG(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def KN_FUG(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def KN_FUG(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def KN_HDEP(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Enthalpy departure (ε or J/mol). Kolafa-Nezbeda. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def KN_HDEP(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def KN_HDEP(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def KN_HDEP(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def KN_P(T: _Number, V: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own pressure (P* or MPa), loop included. Kolafa-Nezbeda. `T`: temperature, K (T* in reduced units). `V`: molar volume, cm³/mol (V* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def KN_P(T: _Number, V: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def KN_P(T: _Numbers, V: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def KN_P(T: _Numbers, V: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def KN_PSAT(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Vapor pressure (P* or MPa). Kolafa-Nezbeda. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def KN_PSAT(T: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def KN_PSAT(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def KN_PSAT(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def KN_RHO(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar density (ρ* or mol/cm³). Kolafa-Nezbeda. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def KN_RHO(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def KN_RHO(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def KN_RHO(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def KN_ROOTS(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (V* or cm³/mol), fugacity (P* or MPa), Hdep (ε or J/mol), Sdep (k or J/(mol K)), stability. Kolafa-Nezbeda. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def KN_ROOTS(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def KN_SAT(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row: Psat (P* or MPa), V liquid, V vapor (V* or cm³/mol), enthalpy of vaporization (ε or J/mol). Kolafa-Nezbeda. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def KN_SAT(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def KN_SDEP(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Entropy departure (k or J/(mol K)). Kolafa-Nezbeda. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def KN_SDEP(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def KN_SDEP(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def KN_SDEP(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def KN_TSAT(P: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Boiling temperature (T* or K). Kolafa-Nezbeda. `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def KN_TSAT(P: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def KN_TSAT(P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def KN_TSAT(P: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def KN_V(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar volume (V* or cm³/mol). Kolafa-Nezbeda. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def KN_V(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def KN_V(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def KN_V(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def KN_Z(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Compressibility factor. Kolafa-Nezbeda. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def KN_Z(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def KN_Z(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def KN_Z(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def KN_ZRHO(T: _Number, rho: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own Z at a density. Kolafa-Nezbeda. `T`: temperature, K (T* in reduced units). `rho`: molar density, mol/cm³ (ρ* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def KN_ZRHO(T: _Number, rho: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def KN_ZRHO(T: _Numbers, rho: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def KN_ZRHO(T: _Numbers, rho: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def LATTICE_B2(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Second virial coefficient (b0 or cm³/mol). Square-well lattice gas. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def LATTICE_B2(T: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def LATTICE_B2(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def LATTICE_B2(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def LATTICE_CRIT(epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """The critical point, as a row: Tc (T* or K), Pc (P* or MPa), Vc (V* or cm³/mol), Zc. Square-well lattice gas. `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def LATTICE_CRIT(epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def LATTICE_FUG(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Fugacity (P* or MPa). Square-well lattice gas. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def LATTICE_FUG(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def LATTICE_FUG(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LATTICE_FUG(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LATTICE_HDEP(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Enthalpy departure (ε or J/mol). Square-well lattice gas. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def LATTICE_HDEP(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def LATTICE_HDEP(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LATTICE_HDEP(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LATTICE_P(T: _Number, V: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own pressure (P* or MPa), loop included. Square-well lattice gas. `T`: temperature, K (T* in reduced units). `V`: molar volume, cm³/mol (V* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def LATTICE_P(T: _Number, V: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def LATTICE_P(T: _Numbers, V: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def LATTICE_P(T: _Numbers, V: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def LATTICE_PSAT(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Vapor pressure (P* or MPa). Square-well lattice gas. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def LATTICE_PSAT(T: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def LATTICE_PSAT(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def LATTICE_PSAT(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def LATTICE_RHO(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar density (ρ* or mol/cm³). Square-well lattice gas. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def LATTICE_RHO(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def LATTICE_RHO(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LATTICE_RHO(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LATTICE_ROOTS(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (V* or cm³/mol), fugacity (P* or MPa), Hdep (ε or J/mol), Sdep (k or J/(mol K)), stability. Square-well lattice gas. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def LATTICE_ROOTS(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def LATTICE_SAT(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row: Psat (P* or MPa), V liquid, V vapor (V* or cm³/mol), enthalpy of vaporization (ε or J/mol). Square-well lattice gas. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def LATTICE_SAT(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def LATTICE_SDEP(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Entropy departure (k or J/(mol K)). Square-well lattice gas. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def LATTICE_SDEP(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def LATTICE_SDEP(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LATTICE_SDEP(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LATTICE_TSAT(P: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Boiling temperature (T* or K). Square-well lattice gas. `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def LATTICE_TSAT(P: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def LATTICE_TSAT(P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def LATTICE_TSAT(P: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def LATTICE_V(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar volume (V* or cm³/mol). Square-well lattice gas. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def LATTICE_V(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def LATTICE_V(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LATTICE_V(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LATTICE_Z(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Compressibility factor. Square-well lattice gas. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def LATTICE_Z(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def LATTICE_Z(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LATTICE_Z(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LATTICE_ZRHO(T: _Number, rho: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own Z at a density. Square-well lattice gas. `T`: temperature, K (T* in reduced units). `rho`: molar density, mol/cm³ (ρ* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def LATTICE_ZRHO(T: _Number, rho: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def LATTICE_ZRHO(T: _Numbers, rho: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def LATTICE_ZRHO(T: _Numbers, rho: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def LJ_B2(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Exact second virial coefficient (b0 or cm³/mol). Lennard-Jones 12-6 potential. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def LJ_B2(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def LJ_B2_FIT(T: _Number) -> float:
    """Second virial coefficient, in b0, of the Lennard-Jones fluid, from Koutras's correlation of published results. `T`: reduced temperature, T*."""
@overload
def LJ_B2_FIT(T: _Numbers) -> NDArray[Any]: ...
@overload
def LJ_B3(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Exact third virial coefficient (b0² or cm⁶/mol²). Lennard-Jones 12-6 potential. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def LJ_B3(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
def LJ_BUBBLE(T: _Numbers, x1: _Numbers, eps_ratio: _Numbers, sigma_ratio: _Numbers, model: Any = None) -> NDArray[Any]:
    """The bubble point of a Lennard-Jones binary: P*, y1, ρ* liquid, ρ* vapor. T and P are reduced by component 1, and each density by its phase's σ. `T`: temperature over ε11/k. `x1`: mole fraction in the liquid. `eps_ratio`: ε22/ε11. `sigma_ratio`: σ22/σ11, from 0.1 to 10. `model`: a reduced model; CSLJ by default."""
@overload
def LJ_DIAMETER(T: _Number) -> float:
    """Verlet and Weis's hard-sphere diameter d/σ for the Lennard-Jones fluid. `T`: reduced temperature, T*."""
@overload
def LJ_DIAMETER(T: _Numbers) -> NDArray[Any]: ...
@overload
def LJ_G0(r: _Number, T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Low-density g(r), exp(−u/kT). Lennard-Jones 12-6 potential. `r`: distance between centers, Å (r/σ in reduced units). `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def LJ_G0(r: _Numbers, T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def LJ_PSAT_FIT(T: _Number) -> float:
    """Vapor pressure P* of the Lennard-Jones fluid, from Koutras's correlation of published results. `T`: reduced temperature, T*, up to 1.316."""
@overload
def LJ_PSAT_FIT(T: _Numbers) -> NDArray[Any]: ...
def LJ_PXY(T: _Numbers, eps_ratio: _Numbers, sigma_ratio: _Numbers, model: Any = None, points: _Numbers | None = None) -> NDArray[Any]:
    """Rows for a Lennard-Jones binary's charts: P*, x1, y1, ρ* liquid, ρ* vapor. T and P are reduced by component 1, and each density by its phase's σ. `T`: temperature over ε11/k. `eps_ratio`: ε22/ε11. `sigma_ratio`: σ22/σ11, from 0.1 to 10. `model`: a reduced model; CSLJ by default. `points`: number of rows, 100 by default."""
@overload
def LJ_RHOL_FIT(T: _Number) -> float:
    """Saturated liquid density ρ* of the Lennard-Jones fluid, from Koutras's correlation of published results. `T`: reduced temperature, T*, up to 1.316."""
@overload
def LJ_RHOL_FIT(T: _Numbers) -> NDArray[Any]: ...
@overload
def LJ_U(r: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Pair energy (ε or J/mol). Lennard-Jones 12-6 potential. `r`: distance between centers, Å (r/σ in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def LJ_U(r: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def LK_B2(T: _Number, Tc: _Number, Pc: _Number, w: _Number) -> float:
    """Second virial coefficient (cm³/mol). Lee-Kesler. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def LK_B2(T: _Number, Tc: str, Pc: None = None, w: None = None) -> float: ...
@overload
def LK_B2(T: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def LK_B2(T: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def LK_CRIT(Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]:
    """The critical point, as a row: Tc (K), Pc (MPa), Vc (cm³/mol), Zc. Lee-Kesler. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def LK_CRIT(Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def LK_FUG(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Fugacity (MPa). Lee-Kesler. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def LK_FUG(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def LK_FUG(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LK_FUG(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LK_HDEP(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Enthalpy departure (J/mol). Lee-Kesler. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def LK_HDEP(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def LK_HDEP(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LK_HDEP(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LK_P(T: _Number, V: _Number, Tc: _Number, Pc: _Number, w: _Number) -> float:
    """The equation's own pressure (MPa), loop included. Lee-Kesler. `T`: temperature, K. `V`: molar volume, cm³/mol. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def LK_P(T: _Number, V: _Number, Tc: str, Pc: None = None, w: None = None) -> float: ...
@overload
def LK_P(T: _Numbers, V: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def LK_P(T: _Numbers, V: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def LK_PSAT(T: _Number, Tc: _Number, Pc: _Number, w: _Number) -> float:
    """Vapor pressure (MPa). Lee-Kesler. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def LK_PSAT(T: _Number, Tc: str, Pc: None = None, w: None = None) -> float: ...
@overload
def LK_PSAT(T: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def LK_PSAT(T: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def LK_RHO(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Molar density (mol/cm³). Lee-Kesler. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def LK_RHO(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def LK_RHO(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LK_RHO(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LK_ROOTS(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (cm³/mol), fugacity (MPa), Hdep (J/mol), Sdep (J/(mol K)), stability. Lee-Kesler. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def LK_ROOTS(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def LK_SAT(T: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]:
    """A row: Psat (MPa), V liquid, V vapor (cm³/mol), enthalpy of vaporization (J/mol). Lee-Kesler. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def LK_SAT(T: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def LK_SDEP(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Entropy departure (J/(mol K)). Lee-Kesler. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def LK_SDEP(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def LK_SDEP(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LK_SDEP(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LK_TSAT(P: _Number, Tc: _Number, Pc: _Number, w: _Number) -> float:
    """Boiling temperature (K). Lee-Kesler. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def LK_TSAT(P: _Number, Tc: str, Pc: None = None, w: None = None) -> float: ...
@overload
def LK_TSAT(P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def LK_TSAT(P: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def LK_V(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Molar volume (cm³/mol). Lee-Kesler. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def LK_V(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def LK_V(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LK_V(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LK_Z(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Compressibility factor. Lee-Kesler. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def LK_Z(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def LK_Z(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LK_Z(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def LK_Z0(Tr: _Number, Pr: _Number) -> float:
    """Z0 of the generalized chart Z = Z0 + w·Z1, in the simple fluid's stable phase. Lee-Kesler. `Tr`: reduced temperature, T/Tc. `Pr`: reduced pressure, P/Pc."""
@overload
def LK_Z0(Tr: _Numbers, Pr: _Numbers) -> NDArray[Any]: ...
@overload
def LK_Z1(Tr: _Number, Pr: _Number) -> float:
    """Z1 of the generalized chart Z = Z0 + w·Z1, in the simple fluid's stable phase. Lee-Kesler. `Tr`: reduced temperature, T/Tc. `Pr`: reduced pressure, P/Pc."""
@overload
def LK_Z1(Tr: _Numbers, Pr: _Numbers) -> NDArray[Any]: ...
@overload
def LK_ZRHO(T: _Number, rho: _Number, Tc: _Number, Pc: _Number, w: _Number) -> float:
    """The equation's own Z at a density. Lee-Kesler. `T`: temperature, K. `rho`: molar density, mol/cm³. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def LK_ZRHO(T: _Number, rho: _Number, Tc: str, Pc: None = None, w: None = None) -> float: ...
@overload
def LK_ZRHO(T: _Numbers, rho: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def LK_ZRHO(T: _Numbers, rho: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def MBWR_B2(T: _Number, fluid: Any) -> float:
    """Second virial coefficient (cm³/mol). Modified Benedict-Webb-Rubin, 32 terms. `T`: temperature, K. `fluid`: a labelled range of the constants, R and units; or methane, nitrogen, R123, R152a."""
@overload
def MBWR_B2(T: _Numbers, fluid: Any) -> NDArray[Any]: ...
def MBWR_CRIT(fluid: Any) -> NDArray[Any]:
    """The critical point, as a row: Tc (K), Pc (MPa), Vc (cm³/mol), Zc. Modified Benedict-Webb-Rubin, 32 terms. `fluid`: a labelled range of the constants, R and units; or methane, nitrogen, R123, R152a."""
@overload
def MBWR_FUG(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Fugacity (MPa). Modified Benedict-Webb-Rubin, 32 terms. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, nitrogen, R123, R152a. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def MBWR_FUG(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def MBWR_HDEP(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Enthalpy departure (J/mol). Modified Benedict-Webb-Rubin, 32 terms. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, nitrogen, R123, R152a. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def MBWR_HDEP(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def MBWR_P(T: _Number, V: _Number, fluid: Any) -> float:
    """The equation's own pressure (MPa), loop included. Modified Benedict-Webb-Rubin, 32 terms. `T`: temperature, K. `V`: molar volume, cm³/mol. `fluid`: a labelled range of the constants, R and units; or methane, nitrogen, R123, R152a."""
@overload
def MBWR_P(T: _Numbers, V: _Numbers, fluid: Any) -> NDArray[Any]: ...
@overload
def MBWR_PSAT(T: _Number, fluid: Any) -> float:
    """Vapor pressure (MPa). Modified Benedict-Webb-Rubin, 32 terms. `T`: temperature, K. `fluid`: a labelled range of the constants, R and units; or methane, nitrogen, R123, R152a."""
@overload
def MBWR_PSAT(T: _Numbers, fluid: Any) -> NDArray[Any]: ...
@overload
def MBWR_RHO(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Molar density (mol/cm³). Modified Benedict-Webb-Rubin, 32 terms. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, nitrogen, R123, R152a. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def MBWR_RHO(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
def MBWR_ROOTS(T: _Numbers, P: _Numbers, fluid: Any) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (cm³/mol), fugacity (MPa), Hdep (J/mol), Sdep (J/(mol K)), stability. Modified Benedict-Webb-Rubin, 32 terms. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, nitrogen, R123, R152a."""
def MBWR_SAT(T: _Numbers, fluid: Any) -> NDArray[Any]:
    """A row: Psat (MPa), V liquid, V vapor (cm³/mol), enthalpy of vaporization (J/mol). Modified Benedict-Webb-Rubin, 32 terms. `T`: temperature, K. `fluid`: a labelled range of the constants, R and units; or methane, nitrogen, R123, R152a."""
@overload
def MBWR_SDEP(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Entropy departure (J/(mol K)). Modified Benedict-Webb-Rubin, 32 terms. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, nitrogen, R123, R152a. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def MBWR_SDEP(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def MBWR_TSAT(P: _Number, fluid: Any) -> float:
    """Boiling temperature (K). Modified Benedict-Webb-Rubin, 32 terms. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, nitrogen, R123, R152a."""
@overload
def MBWR_TSAT(P: _Numbers, fluid: Any) -> NDArray[Any]: ...
@overload
def MBWR_V(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Molar volume (cm³/mol). Modified Benedict-Webb-Rubin, 32 terms. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, nitrogen, R123, R152a. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def MBWR_V(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def MBWR_Z(T: _Number, P: _Number, fluid: Any, phase: _Phase | None = None) -> float:
    """Compressibility factor. Modified Benedict-Webb-Rubin, 32 terms. `T`: temperature, K. `P`: pressure, MPa. `fluid`: a labelled range of the constants, R and units; or methane, nitrogen, R123, R152a. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def MBWR_Z(T: _Numbers, P: _Numbers, fluid: Any, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def MBWR_ZRHO(T: _Number, rho: _Number, fluid: Any) -> float:
    """The equation's own Z at a density. Modified Benedict-Webb-Rubin, 32 terms. `T`: temperature, K. `rho`: molar density, mol/cm³. `fluid`: a labelled range of the constants, R and units; or methane, nitrogen, R123, R152a."""
@overload
def MBWR_ZRHO(T: _Numbers, rho: _Numbers, fluid: Any) -> NDArray[Any]: ...
def MIX_BUBBLE_P(T: _Numbers, x: Any, model: Any, fluids: Any, kij: Any = None, split: _Split | _Texts | None = None) -> NDArray[Any]:
    """A row: the bubble-point pressure (MPa), then the mole fractions of the first vapor. `T`: temperature, K (T* in reduced units). `x`: mole fractions of the liquid, as a row or a column; they are normalized. A table has a composition in each row. `model`: a name from EOS_MODELS(), or a typed equation. `fluids`: a list of names, or a table with a row of parameters for each component. `kij`: a number or a matrix; labelled values; a table of pairs; or "published". 0 by default. `split`: if the liquid would split in two: "error" (default), or "ignore" to go on with one."""
def MIX_BUBBLE_T(P: _Numbers, x: Any, model: Any, fluids: Any, kij: Any = None, split: _Split | _Texts | None = None) -> NDArray[Any]:
    """A row: the bubble-point temperature (K), then the mole fractions of the first vapor. `P`: pressure, MPa (P* in reduced units). `x`: mole fractions of the liquid, as a row or a column; they are normalized. A table has a composition in each row. `model`: a name from EOS_MODELS(), or a typed equation. `fluids`: a list of names, or a table with a row of parameters for each component. `kij`: a number or a matrix; labelled values; a table of pairs; or "published". 0 by default. `split`: if the liquid would split in two: "error" (default), or "ignore" to go on with one."""
def MIX_CRIT(z: Any, model: Any, fluids: Any, kij: Any = None, point: _Point | _Texts | None = None) -> NDArray[Any]:
    """A row: T (K), P (MPa) and V (cm³/mol) at the critical point, or where the envelope has its highest T or P. `z`: mole fractions of the feed, as a row or a column; they are normalized. A table has a composition in each row. `model`: a name from EOS_MODELS(), or a typed equation. `fluids`: a list of names, or a table with a row of parameters for each component. `kij`: a number or a matrix; labelled values; a table of pairs; or "published". 0 by default. `point`: "critical" (default), "cricondentherm" or "cricondenbar"."""
def MIX_DEW_P(T: _Numbers, y: Any, model: Any, fluids: Any, kij: Any = None, branch: _Branch | _Texts | None = None) -> NDArray[Any]:
    """A row: the dew-point pressure (MPa), then the mole fractions of the first liquid. `T`: temperature, K (T* in reduced units). `y`: mole fractions of the vapor, as a row or a column; they are normalized. A table has a composition in each row. `model`: a name from EOS_MODELS(), or a typed equation. `fluids`: a list of names, or a table with a row of parameters for each component. `kij`: a number or a matrix; labelled values; a table of pairs; or "published". 0 by default. `branch`: of two dew pressures, "lower" (default) or "upper"."""
def MIX_DEW_T(P: _Numbers, y: Any, model: Any, fluids: Any, kij: Any = None, branch: _Branch | _Texts | None = None) -> NDArray[Any]:
    """A row: the dew-point temperature (K), then the mole fractions of the first liquid. `P`: pressure, MPa (P* in reduced units). `y`: mole fractions of the vapor, as a row or a column; they are normalized. A table has a composition in each row. `model`: a name from EOS_MODELS(), or a typed equation. `fluids`: a list of names, or a table with a row of parameters for each component. `kij`: a number or a matrix; labelled values; a table of pairs; or "published". 0 by default. `branch`: of two dew temperatures, "upper" (default) or "lower"."""
def MIX_ENVELOPE(z: Any, model: Any, fluids: Any, kij: Any = None, points: _Numbers | None = None) -> NDArray[Any]:
    """Rows for a chart of the P-T envelope: T (K), P (MPa), and "dew", "critical" or "bubble". `z`: mole fractions of the feed, as a row or a column; they are normalized. `model`: a name from EOS_MODELS(), or a typed equation. `fluids`: a list of names, or a table with a row of parameters for each component. `kij`: a number or a matrix; labelled values; a table of pairs; or "published". 0 by default. `points`: number of rows, 100 by default."""
def MIX_FIT(data: Any, model: Any, fluids: Any, kij: Any = None, free: Any = None) -> NDArray[Any]:
    """The kij that best fits a binary's bubble points or two liquids. Name and value rows: kij, standard error, AAD %, points. With free, a row for each: name, value, standard error. `data`: columns T, x1, P and perhaps y1, under a header if any: "P [bar]". `model`: a name from EOS_MODELS(), or a typed equation. `fluids`: a list of names, or a table with a row of parameters for each component. `kij`: the starting values of pair parameters, and the fixed ones. `free`: the pair parameters to fit: "tau12, tau21"."""
def MIX_FLASH(T: _Numbers, P: _Numbers, z: Any, model: Any, fluids: Any, kij: Any = None) -> NDArray[Any]:
    """A row for each of up to three phases, thinnest first: its fraction of the moles, V (cm³/mol), and its mole fractions. A lone row may be a liquid: MIX_PROP gives VF. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `z`: mole fractions of the feed, as a row or a column; they are normalized. `model`: a name from EOS_MODELS(), or a typed equation. `fluids`: a list of names, or a table with a row of parameters for each component. `kij`: a number or a matrix; labelled values; a table of pairs; or "published". 0 by default."""
@overload
def MIX_HDEP(T: _Number, P: _Number, x: Any, model: Any, fluids: Any, kij: Any = None, phase: _Phase | None = None) -> float:
    """Enthalpy departure, J/mol, for one phase of this composition. MIX_FLASH tells whether it would split. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `x`: mole fractions of the phase, as a row or a column; they are normalized. A table has a composition in each row. `model`: a name from EOS_MODELS(), or a typed equation. `fluids`: a list of names, or a table with a row of parameters for each component. `kij`: a number or a matrix; labelled values; a table of pairs; or "published". 0 by default. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def MIX_HDEP(T: _Numbers, P: _Numbers, x: Any, model: Any, fluids: Any, kij: Any = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
def MIX_KIJ(model: _Texts, fluids: Any) -> NDArray[Any]:
    """The matrix of published kij, for the kij of other MIX_ functions. A pair with none is 0, and EOS_WHY names it. `model`: PR and SRK have published values. `fluids`: a list of names, or a table with a name for each component."""
def MIX_PHI(T: _Numbers, P: _Numbers, x: Any, model: Any, fluids: Any, kij: Any = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]:
    """A row of fugacity coefficients, for one phase of this composition. MIX_FLASH tells whether it would split. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `x`: mole fractions of the phase, as a row or a column; they are normalized. A table has a composition in each row. `model`: a name from EOS_MODELS(), or a typed equation. `fluids`: a list of names, or a table with a row of parameters for each component. `kij`: a number or a matrix; labelled values; a table of pairs; or "published". 0 by default. `phase`: "stable" (default), "liquid" or "vapor"."""
def MIX_PROP(output: _Texts, name1: _Texts, value1: _Numbers, name2: _Texts, value2: _Numbers, z: Any, model: Any, fluids: Any, kij: Any = None, reference: Any = None) -> Any:
    """Any property of a feed at equilibrium, or of one of its components, from the same pairs as EOS_PROP: T-P, P-H, P-S, T-Q, P-Q and more. Any name may carry a unit. `output`: a name or a row of names: "VF", "y(methane)", "K(2)", "H [kJ/kg]". `name1`: the first input, such as "P" or "P [bar]". `value1`: its value: K, MPa, cm³/mol or J/mol unless the name has a unit. `name2`: the second input, such as "H". Q is the share of the moles in the vapor. `value2`: its value. `z`: mole fractions of the feed, as a row or a column; they are normalized. A table has a composition in each row. `model`: a name from EOS_MODELS(), or a typed equation. `fluids`: a list of names, or a table with a row of parameters for each component. `kij`: a number or a matrix; labelled values; a table of pairs; or "published". 0 by default. `reference`: as in EOS_PROP, for each pure component."""
def MIX_PXY(T: _Numbers, model: Any, fluids: Any, kij: Any = None, points: _Numbers | None = None, split: _Split | _Texts | None = None) -> NDArray[Any]:
    """Rows for a binary's P-x-y chart: P (MPa), x1, y1, V liquid and V vapor (cm³/mol), ending at the critical point if there is one. `T`: temperature, K (T* in reduced units). `model`: a name from EOS_MODELS(), or a typed equation. `fluids`: a list of names, or a table with a row of parameters for each component. `kij`: a number or a matrix; labelled values; a table of pairs; or "published". 0 by default. `points`: number of rows, 100 by default. `split`: if the liquid would split in two: "error" (default), or "ignore" to go on with one."""
@overload
def MIX_SDEP(T: _Number, P: _Number, x: Any, model: Any, fluids: Any, kij: Any = None, phase: _Phase | None = None) -> float:
    """Entropy departure, J/(mol K), for one phase of this composition. MIX_FLASH tells whether it would split. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `x`: mole fractions of the phase, as a row or a column; they are normalized. A table has a composition in each row. `model`: a name from EOS_MODELS(), or a typed equation. `fluids`: a list of names, or a table with a row of parameters for each component. `kij`: a number or a matrix; labelled values; a table of pairs; or "published". 0 by default. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def MIX_SDEP(T: _Numbers, P: _Numbers, x: Any, model: Any, fluids: Any, kij: Any = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
def MIX_TXY(P: _Numbers, model: Any, fluids: Any, kij: Any = None, points: _Numbers | None = None, split: _Split | _Texts | None = None) -> NDArray[Any]:
    """Rows for a binary's T-x-y chart: T (K), x1, y1, V liquid and V vapor (cm³/mol), ending at the critical point if there is one. `P`: pressure, MPa (P* in reduced units). `model`: a name from EOS_MODELS(), or a typed equation. `fluids`: a list of names, or a table with a row of parameters for each component. `kij`: a number or a matrix; labelled values; a table of pairs; or "published". 0 by default. `points`: number of rows, 100 by default. `split`: if the liquid would split in two: "error" (default), or "ignore" to go on with one."""
@overload
def MIX_V(T: _Number, P: _Number, x: Any, model: Any, fluids: Any, kij: Any = None, phase: _Phase | None = None) -> float:
    """Molar volume, cm³/mol, for one phase of this composition. MIX_FLASH tells whether it would split. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `x`: mole fractions of the phase, as a row or a column; they are normalized. A table has a composition in each row. `model`: a name from EOS_MODELS(), or a typed equation. `fluids`: a list of names, or a table with a row of parameters for each component. `kij`: a number or a matrix; labelled values; a table of pairs; or "published". 0 by default. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def MIX_V(T: _Numbers, P: _Numbers, x: Any, model: Any, fluids: Any, kij: Any = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def MIX_Z(T: _Number, P: _Number, x: Any, model: Any, fluids: Any, kij: Any = None, phase: _Phase | None = None) -> float:
    """Compressibility factor, for one phase of this composition. MIX_FLASH tells whether it would split. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `x`: mole fractions of the phase, as a row or a column; they are normalized. A table has a composition in each row. `model`: a name from EOS_MODELS(), or a typed equation. `fluids`: a list of names, or a table with a row of parameters for each component. `kij`: a number or a matrix; labelled values; a table of pairs; or "published". 0 by default. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def MIX_Z(T: _Numbers, P: _Numbers, x: Any, model: Any, fluids: Any, kij: Any = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_B2(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Second virial coefficient (b0 or cm³/mol). Nicolas-Gubbins-Streett-Tildesley. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def NICOLAS_B2(T: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def NICOLAS_B2(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_B2(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_CRIT(epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """The critical point, as a row: Tc (T* or K), Pc (P* or MPa), Vc (V* or cm³/mol), Zc. Nicolas-Gubbins-Streett-Tildesley. `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def NICOLAS_CRIT(epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_FUG(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Fugacity (P* or MPa). Nicolas-Gubbins-Streett-Tildesley. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def NICOLAS_FUG(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def NICOLAS_FUG(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_FUG(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_HDEP(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Enthalpy departure (ε or J/mol). Nicolas-Gubbins-Streett-Tildesley. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def NICOLAS_HDEP(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def NICOLAS_HDEP(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_HDEP(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_P(T: _Number, V: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own pressure (P* or MPa), loop included. Nicolas-Gubbins-Streett-Tildesley. `T`: temperature, K (T* in reduced units). `V`: molar volume, cm³/mol (V* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def NICOLAS_P(T: _Number, V: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def NICOLAS_P(T: _Numbers, V: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_P(T: _Numbers, V: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_PSAT(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Vapor pressure (P* or MPa). Nicolas-Gubbins-Streett-Tildesley. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def NICOLAS_PSAT(T: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def NICOLAS_PSAT(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_PSAT(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_RHO(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar density (ρ* or mol/cm³). Nicolas-Gubbins-Streett-Tildesley. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def NICOLAS_RHO(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def NICOLAS_RHO(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_RHO(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_ROOTS(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (V* or cm³/mol), fugacity (P* or MPa), Hdep (ε or J/mol), Sdep (k or J/(mol K)), stability. Nicolas-Gubbins-Streett-Tildesley. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def NICOLAS_ROOTS(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_SAT(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row: Psat (P* or MPa), V liquid, V vapor (V* or cm³/mol), enthalpy of vaporization (ε or J/mol). Nicolas-Gubbins-Streett-Tildesley. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def NICOLAS_SAT(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_SDEP(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Entropy departure (k or J/(mol K)). Nicolas-Gubbins-Streett-Tildesley. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def NICOLAS_SDEP(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def NICOLAS_SDEP(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_SDEP(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_TSAT(P: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Boiling temperature (T* or K). Nicolas-Gubbins-Streett-Tildesley. `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def NICOLAS_TSAT(P: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def NICOLAS_TSAT(P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_TSAT(P: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_V(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar volume (V* or cm³/mol). Nicolas-Gubbins-Streett-Tildesley. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def NICOLAS_V(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def NICOLAS_V(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_V(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_Z(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Compressibility factor. Nicolas-Gubbins-Streett-Tildesley. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def NICOLAS_Z(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def NICOLAS_Z(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_Z(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_ZRHO(T: _Number, rho: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own Z at a density. Nicolas-Gubbins-Streett-Tildesley. `T`: temperature, K (T* in reduced units). `rho`: molar density, mol/cm³ (ρ* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def NICOLAS_ZRHO(T: _Number, rho: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def NICOLAS_ZRHO(T: _Numbers, rho: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def NICOLAS_ZRHO(T: _Numbers, rho: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_B2(T: _Number, m: _Number, sigma: _Number, epsk: _Number, kappaAB: _Number | None = None, epsAB: _Number | None = None) -> float:
    """Second virial coefficient (cm³/mol). Perturbed-chain SAFT. `T`: temperature, K. `m`: number of segments; or a fluid's name, with the other parameters left out. `sigma`: segment diameter σ, Å. `epsk`: segment energy ε/k, K. `kappaAB`: association volume; 0 by default. `epsAB`: association energy over k, K; 0 by default."""
@overload
def PCSAFT_B2(T: _Number, m: str, sigma: None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None) -> float: ...
@overload
def PCSAFT_B2(T: _Numbers, m: _Numbers, sigma: _Numbers, epsk: _Numbers, kappaAB: _Numbers | None = None, epsAB: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_B2(T: _Numbers, m: _Texts, sigma: None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_CRIT(m: _Numbers, sigma: _Numbers, epsk: _Numbers, kappaAB: _Numbers | None = None, epsAB: _Numbers | None = None) -> NDArray[Any]:
    """The critical point, as a row: Tc (K), Pc (MPa), Vc (cm³/mol), Zc. Perturbed-chain SAFT. `m`: number of segments; or a fluid's name, with the other parameters left out. `sigma`: segment diameter σ, Å. `epsk`: segment energy ε/k, K. `kappaAB`: association volume; 0 by default. `epsAB`: association energy over k, K; 0 by default."""
@overload
def PCSAFT_CRIT(m: _Texts, sigma: None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_FUG(T: _Number, P: _Number, m: _Number, sigma: _Number, epsk: _Number, kappaAB: _Number | None = None, epsAB: _Number | None = None, phase: _Phase | None = None) -> float:
    """Fugacity (MPa). Perturbed-chain SAFT. `T`: temperature, K. `P`: pressure, MPa. `m`: number of segments; or a fluid's name, with the other parameters left out. `sigma`: segment diameter σ, Å. `epsk`: segment energy ε/k, K. `kappaAB`: association volume; 0 by default. `epsAB`: association energy over k, K; 0 by default. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def PCSAFT_FUG(T: _Number, P: _Number, m: str, sigma: _Phase | None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None, phase: _Phase | None = None) -> float: ...
@overload
def PCSAFT_FUG(T: _Numbers, P: _Numbers, m: _Numbers, sigma: _Numbers, epsk: _Numbers, kappaAB: _Numbers | None = None, epsAB: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_FUG(T: _Numbers, P: _Numbers, m: _Texts, sigma: _Phase | _Texts | None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_HDEP(T: _Number, P: _Number, m: _Number, sigma: _Number, epsk: _Number, kappaAB: _Number | None = None, epsAB: _Number | None = None, phase: _Phase | None = None) -> float:
    """Enthalpy departure (J/mol). Perturbed-chain SAFT. `T`: temperature, K. `P`: pressure, MPa. `m`: number of segments; or a fluid's name, with the other parameters left out. `sigma`: segment diameter σ, Å. `epsk`: segment energy ε/k, K. `kappaAB`: association volume; 0 by default. `epsAB`: association energy over k, K; 0 by default. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def PCSAFT_HDEP(T: _Number, P: _Number, m: str, sigma: _Phase | None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None, phase: _Phase | None = None) -> float: ...
@overload
def PCSAFT_HDEP(T: _Numbers, P: _Numbers, m: _Numbers, sigma: _Numbers, epsk: _Numbers, kappaAB: _Numbers | None = None, epsAB: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_HDEP(T: _Numbers, P: _Numbers, m: _Texts, sigma: _Phase | _Texts | None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_P(T: _Number, V: _Number, m: _Number, sigma: _Number, epsk: _Number, kappaAB: _Number | None = None, epsAB: _Number | None = None) -> float:
    """The equation's own pressure (MPa), loop included. Perturbed-chain SAFT. `T`: temperature, K. `V`: molar volume, cm³/mol. `m`: number of segments; or a fluid's name, with the other parameters left out. `sigma`: segment diameter σ, Å. `epsk`: segment energy ε/k, K. `kappaAB`: association volume; 0 by default. `epsAB`: association energy over k, K; 0 by default."""
@overload
def PCSAFT_P(T: _Number, V: _Number, m: str, sigma: None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None) -> float: ...
@overload
def PCSAFT_P(T: _Numbers, V: _Numbers, m: _Numbers, sigma: _Numbers, epsk: _Numbers, kappaAB: _Numbers | None = None, epsAB: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_P(T: _Numbers, V: _Numbers, m: _Texts, sigma: None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_PSAT(T: _Number, m: _Number, sigma: _Number, epsk: _Number, kappaAB: _Number | None = None, epsAB: _Number | None = None) -> float:
    """Vapor pressure (MPa). Perturbed-chain SAFT. `T`: temperature, K. `m`: number of segments; or a fluid's name, with the other parameters left out. `sigma`: segment diameter σ, Å. `epsk`: segment energy ε/k, K. `kappaAB`: association volume; 0 by default. `epsAB`: association energy over k, K; 0 by default."""
@overload
def PCSAFT_PSAT(T: _Number, m: str, sigma: None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None) -> float: ...
@overload
def PCSAFT_PSAT(T: _Numbers, m: _Numbers, sigma: _Numbers, epsk: _Numbers, kappaAB: _Numbers | None = None, epsAB: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_PSAT(T: _Numbers, m: _Texts, sigma: None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_RHO(T: _Number, P: _Number, m: _Number, sigma: _Number, epsk: _Number, kappaAB: _Number | None = None, epsAB: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar density (mol/cm³). Perturbed-chain SAFT. `T`: temperature, K. `P`: pressure, MPa. `m`: number of segments; or a fluid's name, with the other parameters left out. `sigma`: segment diameter σ, Å. `epsk`: segment energy ε/k, K. `kappaAB`: association volume; 0 by default. `epsAB`: association energy over k, K; 0 by default. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def PCSAFT_RHO(T: _Number, P: _Number, m: str, sigma: _Phase | None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None, phase: _Phase | None = None) -> float: ...
@overload
def PCSAFT_RHO(T: _Numbers, P: _Numbers, m: _Numbers, sigma: _Numbers, epsk: _Numbers, kappaAB: _Numbers | None = None, epsAB: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_RHO(T: _Numbers, P: _Numbers, m: _Texts, sigma: _Phase | _Texts | None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_ROOTS(T: _Numbers, P: _Numbers, m: _Numbers, sigma: _Numbers, epsk: _Numbers, kappaAB: _Numbers | None = None, epsAB: _Numbers | None = None) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (cm³/mol), fugacity (MPa), Hdep (J/mol), Sdep (J/(mol K)), stability. Perturbed-chain SAFT. `T`: temperature, K. `P`: pressure, MPa. `m`: number of segments; or a fluid's name, with the other parameters left out. `sigma`: segment diameter σ, Å. `epsk`: segment energy ε/k, K. `kappaAB`: association volume; 0 by default. `epsAB`: association energy over k, K; 0 by default."""
@overload
def PCSAFT_ROOTS(T: _Numbers, P: _Numbers, m: _Texts, sigma: None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_SAT(T: _Numbers, m: _Numbers, sigma: _Numbers, epsk: _Numbers, kappaAB: _Numbers | None = None, epsAB: _Numbers | None = None) -> NDArray[Any]:
    """A row: Psat (MPa), V liquid, V vapor (cm³/mol), enthalpy of vaporization (J/mol). Perturbed-chain SAFT. `T`: temperature, K. `m`: number of segments; or a fluid's name, with the other parameters left out. `sigma`: segment diameter σ, Å. `epsk`: segment energy ε/k, K. `kappaAB`: association volume; 0 by default. `epsAB`: association energy over k, K; 0 by default."""
@overload
def PCSAFT_SAT(T: _Numbers, m: _Texts, sigma: None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_SDEP(T: _Number, P: _Number, m: _Number, sigma: _Number, epsk: _Number, kappaAB: _Number | None = None, epsAB: _Number | None = None, phase: _Phase | None = None) -> float:
    """Entropy departure (J/(mol K)). Perturbed-chain SAFT. `T`: temperature, K. `P`: pressure, MPa. `m`: number of segments; or a fluid's name, with the other parameters left out. `sigma`: segment diameter σ, Å. `epsk`: segment energy ε/k, K. `kappaAB`: association volume; 0 by default. `epsAB`: association energy over k, K; 0 by default. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def PCSAFT_SDEP(T: _Number, P: _Number, m: str, sigma: _Phase | None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None, phase: _Phase | None = None) -> float: ...
@overload
def PCSAFT_SDEP(T: _Numbers, P: _Numbers, m: _Numbers, sigma: _Numbers, epsk: _Numbers, kappaAB: _Numbers | None = None, epsAB: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_SDEP(T: _Numbers, P: _Numbers, m: _Texts, sigma: _Phase | _Texts | None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_TSAT(P: _Number, m: _Number, sigma: _Number, epsk: _Number, kappaAB: _Number | None = None, epsAB: _Number | None = None) -> float:
    """Boiling temperature (K). Perturbed-chain SAFT. `P`: pressure, MPa. `m`: number of segments; or a fluid's name, with the other parameters left out. `sigma`: segment diameter σ, Å. `epsk`: segment energy ε/k, K. `kappaAB`: association volume; 0 by default. `epsAB`: association energy over k, K; 0 by default."""
@overload
def PCSAFT_TSAT(P: _Number, m: str, sigma: None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None) -> float: ...
@overload
def PCSAFT_TSAT(P: _Numbers, m: _Numbers, sigma: _Numbers, epsk: _Numbers, kappaAB: _Numbers | None = None, epsAB: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_TSAT(P: _Numbers, m: _Texts, sigma: None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_V(T: _Number, P: _Number, m: _Number, sigma: _Number, epsk: _Number, kappaAB: _Number | None = None, epsAB: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar volume (cm³/mol). Perturbed-chain SAFT. `T`: temperature, K. `P`: pressure, MPa. `m`: number of segments; or a fluid's name, with the other parameters left out. `sigma`: segment diameter σ, Å. `epsk`: segment energy ε/k, K. `kappaAB`: association volume; 0 by default. `epsAB`: association energy over k, K; 0 by default. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def PCSAFT_V(T: _Number, P: _Number, m: str, sigma: _Phase | None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None, phase: _Phase | None = None) -> float: ...
@overload
def PCSAFT_V(T: _Numbers, P: _Numbers, m: _Numbers, sigma: _Numbers, epsk: _Numbers, kappaAB: _Numbers | None = None, epsAB: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_V(T: _Numbers, P: _Numbers, m: _Texts, sigma: _Phase | _Texts | None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_Z(T: _Number, P: _Number, m: _Number, sigma: _Number, epsk: _Number, kappaAB: _Number | None = None, epsAB: _Number | None = None, phase: _Phase | None = None) -> float:
    """Compressibility factor. Perturbed-chain SAFT. `T`: temperature, K. `P`: pressure, MPa. `m`: number of segments; or a fluid's name, with the other parameters left out. `sigma`: segment diameter σ, Å. `epsk`: segment energy ε/k, K. `kappaAB`: association volume; 0 by default. `epsAB`: association energy over k, K; 0 by default. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def PCSAFT_Z(T: _Number, P: _Number, m: str, sigma: _Phase | None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None, phase: _Phase | None = None) -> float: ...
@overload
def PCSAFT_Z(T: _Numbers, P: _Numbers, m: _Numbers, sigma: _Numbers, epsk: _Numbers, kappaAB: _Numbers | None = None, epsAB: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_Z(T: _Numbers, P: _Numbers, m: _Texts, sigma: _Phase | _Texts | None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_ZRHO(T: _Number, rho: _Number, m: _Number, sigma: _Number, epsk: _Number, kappaAB: _Number | None = None, epsAB: _Number | None = None) -> float:
    """The equation's own Z at a density. Perturbed-chain SAFT. `T`: temperature, K. `rho`: molar density, mol/cm³. `m`: number of segments; or a fluid's name, with the other parameters left out. `sigma`: segment diameter σ, Å. `epsk`: segment energy ε/k, K. `kappaAB`: association volume; 0 by default. `epsAB`: association energy over k, K; 0 by default."""
@overload
def PCSAFT_ZRHO(T: _Number, rho: _Number, m: str, sigma: None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None) -> float: ...
@overload
def PCSAFT_ZRHO(T: _Numbers, rho: _Numbers, m: _Numbers, sigma: _Numbers, epsk: _Numbers, kappaAB: _Numbers | None = None, epsAB: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def PCSAFT_ZRHO(T: _Numbers, rho: _Numbers, m: _Texts, sigma: None = None, epsk: None = None, kappaAB: None = None, epsAB: None = None) -> NDArray[Any]: ...
@overload
def POT_APERT(eta: _Number, d: _Number, potential: Any, params: Any = None) -> float:
    """What the perturbation adds to the Helmholtz energy of hard spheres, per particle in ε (Goin, Mo and Starling, Eq 7). `eta`: packing fraction of the hard spheres, πρd³/6. `d`: their diameter over σ, as from POT_DIAMETER. `potential`: the name of a potential, or one typed: "u = -r^-6; core = 1". `params`: the potential's parameters, in order or labelled."""
@overload
def POT_APERT(eta: _Numbers, d: _Numbers, potential: Any, params: Any = None) -> NDArray[Any]: ...
@overload
def POT_B2(T: _Number, potential: Any) -> float:
    """Exact second virial coefficient of a typed potential, in units of b0. `T`: reduced temperature, kT/ε. `potential`: u/ε from r/σ: "u = …", with optional "core = …"."""
@overload
def POT_B2(T: _Numbers, potential: Any) -> NDArray[Any]: ...
@overload
def POT_DIAMETER(T: _Number, rho: _Number, potential: Any, params: Any = None) -> float:
    """The diameter d/σ of the hard spheres that stand for a potential's repulsive part (Goin, Mo and Starling, Eq 8). `T`: reduced temperature, kT/ε. `rho`: reduced density, ρσ³. `potential`: the name of a potential, or one typed: "u = -r^-6; core = 1". `params`: the potential's parameters, in order or labelled."""
@overload
def POT_DIAMETER(T: _Numbers, rho: _Numbers, potential: Any, params: Any = None) -> NDArray[Any]: ...
@overload
def POT_UPERT(r: _Number, potential: Any, params: Any = None) -> float:
    """The rest of a potential (ε): level out to the well's bottom, and u from there on (Goin, Mo and Starling, Eq 6). `r`: distance between centers, r/σ. `potential`: the name of a potential, or one typed: "u = -r^-6; core = 1". `params`: the potential's parameters, in order or labelled."""
@overload
def POT_UPERT(r: _Numbers, potential: Any, params: Any = None) -> NDArray[Any]: ...
@overload
def POT_UREP(r: _Number, potential: Any, params: Any = None) -> float:
    """The repulsive part of a potential (ε): u plus the well's depth, out to its bottom (Goin, Mo and Starling, Eq 5). `r`: distance between centers, r/σ. `potential`: the name of a potential, or one typed: "u = -r^-6; core = 1". `params`: the potential's parameters, in order or labelled."""
@overload
def POT_UREP(r: _Numbers, potential: Any, params: Any = None) -> NDArray[Any]: ...
@overload
def POT_ZPRIME(eta: _Number, d: _Number, potential: Any, params: Any = None) -> float:
    """The perturbation's z′, with which Z = HS_Z(eta) + z′/(T·d³) (Goin, Mo and Starling, Eq 13). `eta`: packing fraction of the hard spheres, πρd³/6. `d`: their diameter over σ, as from POT_DIAMETER. `potential`: the name of a potential, or one typed: "u = -r^-6; core = 1". `params`: the potential's parameters, in order or labelled."""
@overload
def POT_ZPRIME(eta: _Numbers, d: _Numbers, potential: Any, params: Any = None) -> NDArray[Any]: ...
@overload
def PR_B2(T: _Number, Tc: _Number, Pc: _Number, w: _Number) -> float:
    """Second virial coefficient (cm³/mol). Peng-Robinson. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def PR_B2(T: _Number, Tc: str, Pc: None = None, w: None = None) -> float: ...
@overload
def PR_B2(T: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def PR_B2(T: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def PR_CRIT(Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]:
    """The critical point, as a row: Tc (K), Pc (MPa), Vc (cm³/mol), Zc. Peng-Robinson. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def PR_CRIT(Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def PR_CUBIC(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]:
    """Name and value rows of the hand calculation: Tr, Pr, kappa (0 if there is none), alpha, a (MPa cm⁶/mol²), b (cm³/mol), A, B, a2, a1, a0, p, q, discriminant. Peng-Robinson. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def PR_CUBIC(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def PR_FUG(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Fugacity (MPa). Peng-Robinson. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def PR_FUG(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def PR_FUG(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PR_FUG(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PR_HDEP(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Enthalpy departure (J/mol). Peng-Robinson. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def PR_HDEP(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def PR_HDEP(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PR_HDEP(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PR_NEWTON(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, Z0: _Numbers) -> NDArray[Any]:
    """A row per Newton step on the cubic in Z: Z, F, dF/dZ, next Z. Peng-Robinson. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `Z0`: the first guess: 1 for a vapor, 0 for a liquid."""
@overload
def PR_NEWTON(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: None = None, w: None = None, Z0: _Numbers = ...) -> NDArray[Any]: ...
@overload
def PR_P(T: _Number, V: _Number, Tc: _Number, Pc: _Number, w: _Number) -> float:
    """The equation's own pressure (MPa), loop included. Peng-Robinson. `T`: temperature, K. `V`: molar volume, cm³/mol. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def PR_P(T: _Number, V: _Number, Tc: str, Pc: None = None, w: None = None) -> float: ...
@overload
def PR_P(T: _Numbers, V: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def PR_P(T: _Numbers, V: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def PR_PSAT(T: _Number, Tc: _Number, Pc: _Number, w: _Number) -> float:
    """Vapor pressure (MPa). Peng-Robinson. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def PR_PSAT(T: _Number, Tc: str, Pc: None = None, w: None = None) -> float: ...
@overload
def PR_PSAT(T: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def PR_PSAT(T: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def PR_RHO(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Molar density (mol/cm³). Peng-Robinson. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def PR_RHO(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def PR_RHO(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PR_RHO(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PR_ROOTS(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (cm³/mol), fugacity (MPa), Hdep (J/mol), Sdep (J/(mol K)), stability. Peng-Robinson. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def PR_ROOTS(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def PR_SAT(T: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]:
    """A row: Psat (MPa), V liquid, V vapor (cm³/mol), enthalpy of vaporization (J/mol). Peng-Robinson. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def PR_SAT(T: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def PR_SDEP(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Entropy departure (J/(mol K)). Peng-Robinson. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def PR_SDEP(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def PR_SDEP(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PR_SDEP(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PR_TSAT(P: _Number, Tc: _Number, Pc: _Number, w: _Number) -> float:
    """Boiling temperature (K). Peng-Robinson. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def PR_TSAT(P: _Number, Tc: str, Pc: None = None, w: None = None) -> float: ...
@overload
def PR_TSAT(P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def PR_TSAT(P: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def PR_V(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Molar volume (cm³/mol). Peng-Robinson. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def PR_V(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def PR_V(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PR_V(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PR_Z(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Compressibility factor. Peng-Robinson. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def PR_Z(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def PR_Z(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PR_Z(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def PR_ZRHO(T: _Number, rho: _Number, Tc: _Number, Pc: _Number, w: _Number) -> float:
    """The equation's own Z at a density. Peng-Robinson. `T`: temperature, K. `rho`: molar density, mol/cm³. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def PR_ZRHO(T: _Number, rho: _Number, Tc: str, Pc: None = None, w: None = None) -> float: ...
@overload
def PR_ZRHO(T: _Numbers, rho: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def PR_ZRHO(T: _Numbers, rho: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def RDF_ENERGY(r: Any, g: Any, rho: _Number, potential: Any, params: Any = None) -> float:
    """The energy departure per particle (ε), from a table of g(r) (Eq 7.49). `r`: distances r/σ, in a column or a row; give one twice to mark a jump. `g`: g at each distance. `rho`: reduced density, ρσ³. `potential`: the name of a potential, or one typed: "u = -r^-6; core = 1". `params`: the potential's parameters, in order or labelled."""
@overload
def RDF_ENERGY(r: Any, g: Any, rho: _Numbers, potential: Any, params: Any = None) -> NDArray[Any]: ...
@overload
def RDF_NC(r: Any, g: Any, rho: _Number, radius: _Number) -> float:
    """The number of neighbors within a radius, from a table of g(r) (Eq 7.55). `r`: distances r/σ, in a column or a row; give one twice to mark a jump. `g`: g at each distance. `rho`: reduced density, ρσ³. `radius`: of the neighborhood, over σ."""
@overload
def RDF_NC(r: Any, g: Any, rho: _Numbers, radius: _Numbers) -> NDArray[Any]: ...
@overload
def RDF_Z(r: Any, g: Any, rho: _Number, T: _Number, potential: Any, params: Any = None) -> float:
    """Compressibility factor from a table of g(r), with the terms for jumps (Eq 7.52). `r`: distances r/σ, in a column or a row; give one twice to mark a jump. `g`: g at each distance. `rho`: reduced density, ρσ³. `T`: reduced temperature, kT/ε. `potential`: the name of a potential, or one typed: "u = -r^-6; core = 1". `params`: the potential's parameters, in order or labelled."""
@overload
def RDF_Z(r: Any, g: Any, rho: _Numbers, T: _Numbers, potential: Any, params: Any = None) -> NDArray[Any]: ...
@overload
def RK_B2(T: _Number, Tc: _Number, Pc: _Number) -> float:
    """Second virial coefficient (cm³/mol). Redlich-Kwong. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def RK_B2(T: _Number, Tc: str, Pc: None = None) -> float: ...
@overload
def RK_B2(T: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]: ...
@overload
def RK_B2(T: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def RK_CRIT(Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]:
    """The critical point, as a row: Tc (K), Pc (MPa), Vc (cm³/mol), Zc. Redlich-Kwong. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def RK_CRIT(Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def RK_CUBIC(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]:
    """Name and value rows of the hand calculation: Tr, Pr, kappa (0 if there is none), alpha, a (MPa cm⁶/mol²), b (cm³/mol), A, B, a2, a1, a0, p, q, discriminant. Redlich-Kwong. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def RK_CUBIC(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def RK_FUG(T: _Number, P: _Number, Tc: _Number, Pc: _Number, phase: _Phase | None = None) -> float:
    """Fugacity (MPa). Redlich-Kwong. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def RK_FUG(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def RK_FUG(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def RK_FUG(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def RK_HDEP(T: _Number, P: _Number, Tc: _Number, Pc: _Number, phase: _Phase | None = None) -> float:
    """Enthalpy departure (J/mol). Redlich-Kwong. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def RK_HDEP(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def RK_HDEP(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def RK_HDEP(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def RK_NEWTON(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, Z0: _Numbers) -> NDArray[Any]:
    """A row per Newton step on the cubic in Z: Z, F, dF/dZ, next Z. Redlich-Kwong. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `Z0`: the first guess: 1 for a vapor, 0 for a liquid."""
@overload
def RK_NEWTON(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: None = None, Z0: _Numbers = ...) -> NDArray[Any]: ...
@overload
def RK_P(T: _Number, V: _Number, Tc: _Number, Pc: _Number) -> float:
    """The equation's own pressure (MPa), loop included. Redlich-Kwong. `T`: temperature, K. `V`: molar volume, cm³/mol. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def RK_P(T: _Number, V: _Number, Tc: str, Pc: None = None) -> float: ...
@overload
def RK_P(T: _Numbers, V: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]: ...
@overload
def RK_P(T: _Numbers, V: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def RK_PSAT(T: _Number, Tc: _Number, Pc: _Number) -> float:
    """Vapor pressure (MPa). Redlich-Kwong. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def RK_PSAT(T: _Number, Tc: str, Pc: None = None) -> float: ...
@overload
def RK_PSAT(T: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]: ...
@overload
def RK_PSAT(T: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def RK_RHO(T: _Number, P: _Number, Tc: _Number, Pc: _Number, phase: _Phase | None = None) -> float:
    """Molar density (mol/cm³). Redlich-Kwong. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def RK_RHO(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def RK_RHO(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def RK_RHO(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def RK_ROOTS(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (cm³/mol), fugacity (MPa), Hdep (J/mol), Sdep (J/(mol K)), stability. Redlich-Kwong. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def RK_ROOTS(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def RK_SAT(T: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]:
    """A row: Psat (MPa), V liquid, V vapor (cm³/mol), enthalpy of vaporization (J/mol). Redlich-Kwong. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def RK_SAT(T: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def RK_SDEP(T: _Number, P: _Number, Tc: _Number, Pc: _Number, phase: _Phase | None = None) -> float:
    """Entropy departure (J/(mol K)). Redlich-Kwong. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def RK_SDEP(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def RK_SDEP(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def RK_SDEP(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def RK_TSAT(P: _Number, Tc: _Number, Pc: _Number) -> float:
    """Boiling temperature (K). Redlich-Kwong. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def RK_TSAT(P: _Number, Tc: str, Pc: None = None) -> float: ...
@overload
def RK_TSAT(P: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]: ...
@overload
def RK_TSAT(P: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def RK_V(T: _Number, P: _Number, Tc: _Number, Pc: _Number, phase: _Phase | None = None) -> float:
    """Molar volume (cm³/mol). Redlich-Kwong. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def RK_V(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def RK_V(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def RK_V(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def RK_Z(T: _Number, P: _Number, Tc: _Number, Pc: _Number, phase: _Phase | None = None) -> float:
    """Compressibility factor. Redlich-Kwong. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def RK_Z(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def RK_Z(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def RK_Z(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def RK_ZRHO(T: _Number, rho: _Number, Tc: _Number, Pc: _Number) -> float:
    """The equation's own Z at a density. Redlich-Kwong. `T`: temperature, K. `rho`: molar density, mol/cm³. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def RK_ZRHO(T: _Number, rho: _Number, Tc: str, Pc: None = None) -> float: ...
@overload
def RK_ZRHO(T: _Numbers, rho: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]: ...
@overload
def RK_ZRHO(T: _Numbers, rho: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def SPHCT_B2(T: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Second virial coefficient (b0 or cm³/mol). Simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def SPHCT_B2(T: _Number, c: str, epsk: None = None, sigma: None = None) -> float: ...
@overload
def SPHCT_B2(T: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def SPHCT_B2(T: _Numbers, c: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def SPHCT_CRIT(c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """The critical point, as a row: Tc (T* or K), Pc (P* or MPa), Vc (V* or cm³/mol), Zc. Simplified perturbed hard chain. `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def SPHCT_CRIT(c: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def SPHCT_FUG(T: _Number, P: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Fugacity (P* or MPa). Simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def SPHCT_FUG(T: _Number, P: _Number, c: str, epsk: _Phase | None = None, sigma: None = None, phase: _Phase | None = None) -> float: ...
@overload
def SPHCT_FUG(T: _Numbers, P: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SPHCT_FUG(T: _Numbers, P: _Numbers, c: _Texts, epsk: _Phase | _Texts | None = None, sigma: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SPHCT_HDEP(T: _Number, P: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Enthalpy departure (ε or J/mol). Simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def SPHCT_HDEP(T: _Number, P: _Number, c: str, epsk: _Phase | None = None, sigma: None = None, phase: _Phase | None = None) -> float: ...
@overload
def SPHCT_HDEP(T: _Numbers, P: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SPHCT_HDEP(T: _Numbers, P: _Numbers, c: _Texts, epsk: _Phase | _Texts | None = None, sigma: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SPHCT_P(T: _Number, V: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own pressure (P* or MPa), loop included. Simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `V`: molar volume, cm³/mol (V* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def SPHCT_P(T: _Number, V: _Number, c: str, epsk: None = None, sigma: None = None) -> float: ...
@overload
def SPHCT_P(T: _Numbers, V: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def SPHCT_P(T: _Numbers, V: _Numbers, c: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def SPHCT_PSAT(T: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Vapor pressure (P* or MPa). Simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def SPHCT_PSAT(T: _Number, c: str, epsk: None = None, sigma: None = None) -> float: ...
@overload
def SPHCT_PSAT(T: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def SPHCT_PSAT(T: _Numbers, c: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def SPHCT_RHO(T: _Number, P: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar density (ρ* or mol/cm³). Simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def SPHCT_RHO(T: _Number, P: _Number, c: str, epsk: _Phase | None = None, sigma: None = None, phase: _Phase | None = None) -> float: ...
@overload
def SPHCT_RHO(T: _Numbers, P: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SPHCT_RHO(T: _Numbers, P: _Numbers, c: _Texts, epsk: _Phase | _Texts | None = None, sigma: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SPHCT_ROOTS(T: _Numbers, P: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (V* or cm³/mol), fugacity (P* or MPa), Hdep (ε or J/mol), Sdep (k or J/(mol K)), stability. Simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def SPHCT_ROOTS(T: _Numbers, P: _Numbers, c: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def SPHCT_SAT(T: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row: Psat (P* or MPa), V liquid, V vapor (V* or cm³/mol), enthalpy of vaporization (ε or J/mol). Simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def SPHCT_SAT(T: _Numbers, c: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def SPHCT_SDEP(T: _Number, P: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Entropy departure (k or J/(mol K)). Simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def SPHCT_SDEP(T: _Number, P: _Number, c: str, epsk: _Phase | None = None, sigma: None = None, phase: _Phase | None = None) -> float: ...
@overload
def SPHCT_SDEP(T: _Numbers, P: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SPHCT_SDEP(T: _Numbers, P: _Numbers, c: _Texts, epsk: _Phase | _Texts | None = None, sigma: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SPHCT_TSAT(P: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Boiling temperature (T* or K). Simplified perturbed hard chain. `P`: pressure, MPa (P* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def SPHCT_TSAT(P: _Number, c: str, epsk: None = None, sigma: None = None) -> float: ...
@overload
def SPHCT_TSAT(P: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def SPHCT_TSAT(P: _Numbers, c: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def SPHCT_V(T: _Number, P: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar volume (V* or cm³/mol). Simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def SPHCT_V(T: _Number, P: _Number, c: str, epsk: _Phase | None = None, sigma: None = None, phase: _Phase | None = None) -> float: ...
@overload
def SPHCT_V(T: _Numbers, P: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SPHCT_V(T: _Numbers, P: _Numbers, c: _Texts, epsk: _Phase | _Texts | None = None, sigma: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SPHCT_Z(T: _Number, P: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Compressibility factor. Simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def SPHCT_Z(T: _Number, P: _Number, c: str, epsk: _Phase | None = None, sigma: None = None, phase: _Phase | None = None) -> float: ...
@overload
def SPHCT_Z(T: _Numbers, P: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SPHCT_Z(T: _Numbers, P: _Numbers, c: _Texts, epsk: _Phase | _Texts | None = None, sigma: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SPHCT_ZRHO(T: _Number, rho: _Number, c: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own Z at a density. Simplified perturbed hard chain. `T`: temperature, K (T* in reduced units). `rho`: molar density, mol/cm³ (ρ* in reduced units). `c`: a third of the external degrees of freedom: 1 for a sphere; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def SPHCT_ZRHO(T: _Number, rho: _Number, c: str, epsk: None = None, sigma: None = None) -> float: ...
@overload
def SPHCT_ZRHO(T: _Numbers, rho: _Numbers, c: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def SPHCT_ZRHO(T: _Numbers, rho: _Numbers, c: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def SRK_B2(T: _Number, Tc: _Number, Pc: _Number, w: _Number) -> float:
    """Second virial coefficient (cm³/mol). Soave-Redlich-Kwong. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def SRK_B2(T: _Number, Tc: str, Pc: None = None, w: None = None) -> float: ...
@overload
def SRK_B2(T: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def SRK_B2(T: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def SRK_CRIT(Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]:
    """The critical point, as a row: Tc (K), Pc (MPa), Vc (cm³/mol), Zc. Soave-Redlich-Kwong. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def SRK_CRIT(Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def SRK_CUBIC(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]:
    """Name and value rows of the hand calculation: Tr, Pr, kappa (0 if there is none), alpha, a (MPa cm⁶/mol²), b (cm³/mol), A, B, a2, a1, a0, p, q, discriminant. Soave-Redlich-Kwong. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def SRK_CUBIC(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def SRK_FUG(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Fugacity (MPa). Soave-Redlich-Kwong. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def SRK_FUG(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def SRK_FUG(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SRK_FUG(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SRK_HDEP(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Enthalpy departure (J/mol). Soave-Redlich-Kwong. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def SRK_HDEP(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def SRK_HDEP(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SRK_HDEP(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SRK_NEWTON(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, Z0: _Numbers) -> NDArray[Any]:
    """A row per Newton step on the cubic in Z: Z, F, dF/dZ, next Z. Soave-Redlich-Kwong. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `Z0`: the first guess: 1 for a vapor, 0 for a liquid."""
@overload
def SRK_NEWTON(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: None = None, w: None = None, Z0: _Numbers = ...) -> NDArray[Any]: ...
@overload
def SRK_P(T: _Number, V: _Number, Tc: _Number, Pc: _Number, w: _Number) -> float:
    """The equation's own pressure (MPa), loop included. Soave-Redlich-Kwong. `T`: temperature, K. `V`: molar volume, cm³/mol. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def SRK_P(T: _Number, V: _Number, Tc: str, Pc: None = None, w: None = None) -> float: ...
@overload
def SRK_P(T: _Numbers, V: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def SRK_P(T: _Numbers, V: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def SRK_PSAT(T: _Number, Tc: _Number, Pc: _Number, w: _Number) -> float:
    """Vapor pressure (MPa). Soave-Redlich-Kwong. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def SRK_PSAT(T: _Number, Tc: str, Pc: None = None, w: None = None) -> float: ...
@overload
def SRK_PSAT(T: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def SRK_PSAT(T: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def SRK_RHO(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Molar density (mol/cm³). Soave-Redlich-Kwong. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def SRK_RHO(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def SRK_RHO(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SRK_RHO(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SRK_ROOTS(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (cm³/mol), fugacity (MPa), Hdep (J/mol), Sdep (J/(mol K)), stability. Soave-Redlich-Kwong. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def SRK_ROOTS(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def SRK_SAT(T: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]:
    """A row: Psat (MPa), V liquid, V vapor (cm³/mol), enthalpy of vaporization (J/mol). Soave-Redlich-Kwong. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def SRK_SAT(T: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def SRK_SDEP(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Entropy departure (J/(mol K)). Soave-Redlich-Kwong. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def SRK_SDEP(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def SRK_SDEP(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SRK_SDEP(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SRK_TSAT(P: _Number, Tc: _Number, Pc: _Number, w: _Number) -> float:
    """Boiling temperature (K). Soave-Redlich-Kwong. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def SRK_TSAT(P: _Number, Tc: str, Pc: None = None, w: None = None) -> float: ...
@overload
def SRK_TSAT(P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def SRK_TSAT(P: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def SRK_V(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Molar volume (cm³/mol). Soave-Redlich-Kwong. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def SRK_V(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def SRK_V(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SRK_V(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SRK_Z(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Compressibility factor. Soave-Redlich-Kwong. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def SRK_Z(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def SRK_Z(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SRK_Z(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def SRK_ZRHO(T: _Number, rho: _Number, Tc: _Number, Pc: _Number, w: _Number) -> float:
    """The equation's own Z at a density. Soave-Redlich-Kwong. `T`: temperature, K. `rho`: molar density, mol/cm³. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def SRK_ZRHO(T: _Number, rho: _Number, Tc: str, Pc: None = None, w: None = None) -> float: ...
@overload
def SRK_ZRHO(T: _Numbers, rho: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def SRK_ZRHO(T: _Numbers, rho: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
def STEAM(output: _Texts, name1: _Texts, value1: _Numbers, name2: _Texts, value2: _Numbers) -> Any:
    """The steam tables: any property of water from any two, such as T-P, P-H, P-S or P-x, where x is the quality. In °C, MPa, m³/kg, kJ/kg and kJ/(kg K). `output`: a name or a row of names: "H", "V", "T [K]", "phase". `name1`: the first input, such as "T" or "P [bar]". `value1`: its value, in degC, MPa, m3/kg, kg/m3, kJ/kg, kJ/(kg K), unless the name has a unit. `name2`: the second input, such as "P", "Q" or "H". `value2`: its value."""
@overload
def STUDENT_B2(T: _Number, S: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Second virial coefficient (b0 or cm³/mol). The student's square-well equation. `T`: temperature, K (T* in reduced units). `S`: the student's own number in g(r), Eq 7.61; the example picks 3; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def STUDENT_B2(T: _Number, S: str, epsk: None = None, sigma: None = None) -> float: ...
@overload
def STUDENT_B2(T: _Numbers, S: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def STUDENT_B2(T: _Numbers, S: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def STUDENT_CRIT(S: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """The critical point, as a row: Tc (T* or K), Pc (P* or MPa), Vc (V* or cm³/mol), Zc. The student's square-well equation. `S`: the student's own number in g(r), Eq 7.61; the example picks 3; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def STUDENT_CRIT(S: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def STUDENT_FUG(T: _Number, P: _Number, S: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Fugacity (P* or MPa). The student's square-well equation. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `S`: the student's own number in g(r), Eq 7.61; the example picks 3; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def STUDENT_FUG(T: _Number, P: _Number, S: str, epsk: _Phase | None = None, sigma: None = None, phase: _Phase | None = None) -> float: ...
@overload
def STUDENT_FUG(T: _Numbers, P: _Numbers, S: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def STUDENT_FUG(T: _Numbers, P: _Numbers, S: _Texts, epsk: _Phase | _Texts | None = None, sigma: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def STUDENT_HDEP(T: _Number, P: _Number, S: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Enthalpy departure (ε or J/mol). The student's square-well equation. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `S`: the student's own number in g(r), Eq 7.61; the example picks 3; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def STUDENT_HDEP(T: _Number, P: _Number, S: str, epsk: _Phase | None = None, sigma: None = None, phase: _Phase | None = None) -> float: ...
@overload
def STUDENT_HDEP(T: _Numbers, P: _Numbers, S: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def STUDENT_HDEP(T: _Numbers, P: _Numbers, S: _Texts, epsk: _Phase | _Texts | None = None, sigma: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def STUDENT_P(T: _Number, V: _Number, S: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own pressure (P* or MPa), loop included. The student's square-well equation. `T`: temperature, K (T* in reduced units). `V`: molar volume, cm³/mol (V* in reduced units). `S`: the student's own number in g(r), Eq 7.61; the example picks 3; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def STUDENT_P(T: _Number, V: _Number, S: str, epsk: None = None, sigma: None = None) -> float: ...
@overload
def STUDENT_P(T: _Numbers, V: _Numbers, S: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def STUDENT_P(T: _Numbers, V: _Numbers, S: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def STUDENT_PSAT(T: _Number, S: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Vapor pressure (P* or MPa). The student's square-well equation. `T`: temperature, K (T* in reduced units). `S`: the student's own number in g(r), Eq 7.61; the example picks 3; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def STUDENT_PSAT(T: _Number, S: str, epsk: None = None, sigma: None = None) -> float: ...
@overload
def STUDENT_PSAT(T: _Numbers, S: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def STUDENT_PSAT(T: _Numbers, S: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def STUDENT_RHO(T: _Number, P: _Number, S: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar density (ρ* or mol/cm³). The student's square-well equation. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `S`: the student's own number in g(r), Eq 7.61; the example picks 3; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def STUDENT_RHO(T: _Number, P: _Number, S: str, epsk: _Phase | None = None, sigma: None = None, phase: _Phase | None = None) -> float: ...
@overload
def STUDENT_RHO(T: _Numbers, P: _Numbers, S: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def STUDENT_RHO(T: _Numbers, P: _Numbers, S: _Texts, epsk: _Phase | _Texts | None = None, sigma: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def STUDENT_ROOTS(T: _Numbers, P: _Numbers, S: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (V* or cm³/mol), fugacity (P* or MPa), Hdep (ε or J/mol), Sdep (k or J/(mol K)), stability. The student's square-well equation. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `S`: the student's own number in g(r), Eq 7.61; the example picks 3; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def STUDENT_ROOTS(T: _Numbers, P: _Numbers, S: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def STUDENT_SAT(T: _Numbers, S: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row: Psat (P* or MPa), V liquid, V vapor (V* or cm³/mol), enthalpy of vaporization (ε or J/mol). The student's square-well equation. `T`: temperature, K (T* in reduced units). `S`: the student's own number in g(r), Eq 7.61; the example picks 3; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def STUDENT_SAT(T: _Numbers, S: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def STUDENT_SDEP(T: _Number, P: _Number, S: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Entropy departure (k or J/(mol K)). The student's square-well equation. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `S`: the student's own number in g(r), Eq 7.61; the example picks 3; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def STUDENT_SDEP(T: _Number, P: _Number, S: str, epsk: _Phase | None = None, sigma: None = None, phase: _Phase | None = None) -> float: ...
@overload
def STUDENT_SDEP(T: _Numbers, P: _Numbers, S: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def STUDENT_SDEP(T: _Numbers, P: _Numbers, S: _Texts, epsk: _Phase | _Texts | None = None, sigma: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def STUDENT_TSAT(P: _Number, S: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Boiling temperature (T* or K). The student's square-well equation. `P`: pressure, MPa (P* in reduced units). `S`: the student's own number in g(r), Eq 7.61; the example picks 3; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def STUDENT_TSAT(P: _Number, S: str, epsk: None = None, sigma: None = None) -> float: ...
@overload
def STUDENT_TSAT(P: _Numbers, S: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def STUDENT_TSAT(P: _Numbers, S: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def STUDENT_V(T: _Number, P: _Number, S: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar volume (V* or cm³/mol). The student's square-well equation. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `S`: the student's own number in g(r), Eq 7.61; the example picks 3; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def STUDENT_V(T: _Number, P: _Number, S: str, epsk: _Phase | None = None, sigma: None = None, phase: _Phase | None = None) -> float: ...
@overload
def STUDENT_V(T: _Numbers, P: _Numbers, S: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def STUDENT_V(T: _Numbers, P: _Numbers, S: _Texts, epsk: _Phase | _Texts | None = None, sigma: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def STUDENT_Z(T: _Number, P: _Number, S: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Compressibility factor. The student's square-well equation. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `S`: the student's own number in g(r), Eq 7.61; the example picks 3; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def STUDENT_Z(T: _Number, P: _Number, S: str, epsk: _Phase | None = None, sigma: None = None, phase: _Phase | None = None) -> float: ...
@overload
def STUDENT_Z(T: _Numbers, P: _Numbers, S: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def STUDENT_Z(T: _Numbers, P: _Numbers, S: _Texts, epsk: _Phase | _Texts | None = None, sigma: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def STUDENT_ZRHO(T: _Number, rho: _Number, S: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own Z at a density. The student's square-well equation. `T`: temperature, K (T* in reduced units). `rho`: molar density, mol/cm³ (ρ* in reduced units). `S`: the student's own number in g(r), Eq 7.61; the example picks 3; or a fluid's name, with the other parameters left out. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def STUDENT_ZRHO(T: _Number, rho: _Number, S: str, epsk: None = None, sigma: None = None) -> float: ...
@overload
def STUDENT_ZRHO(T: _Numbers, rho: _Numbers, S: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def STUDENT_ZRHO(T: _Numbers, rho: _Numbers, S: _Texts, epsk: None = None, sigma: None = None) -> NDArray[Any]: ...
@overload
def SUTH_B2(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Exact second virial coefficient (b0 or cm³/mol). Sutherland potential. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def SUTH_B2(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def SUTH_B3(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Exact third virial coefficient (b0² or cm⁶/mol²). Sutherland potential. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def SUTH_B3(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def SUTH_G0(r: _Number, T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Low-density g(r), exp(−u/kT). Sutherland potential. `r`: distance between centers, Å (r/σ in reduced units). `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def SUTH_G0(r: _Numbers, T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def SUTH_U(r: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Pair energy (ε or J/mol). Sutherland potential. `r`: distance between centers, Å (r/σ in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def SUTH_U(r: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def SW_B2(T: _Number, lam: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Exact second virial coefficient (b0 or cm³/mol). Square-well potential. `T`: temperature, K (T* in reduced units). `lam`: λ, the well's outer diameter over σ. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def SW_B2(T: _Numbers, lam: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def SW_B3(T: _Number, lam: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Exact third virial coefficient (b0² or cm⁶/mol²). Square-well potential. `T`: temperature, K (T* in reduced units). `lam`: λ, the well's outer diameter over σ. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def SW_B3(T: _Numbers, lam: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def SW_G0(r: _Number, T: _Number, lam: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Low-density g(r), exp(−u/kT). Square-well potential. `r`: distance between centers, Å (r/σ in reduced units). `T`: temperature, K (T* in reduced units). `lam`: λ, the well's outer diameter over σ. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def SW_G0(r: _Numbers, T: _Numbers, lam: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def SW_NC(T: _Number, rho: _Number, lam: _Number | None = None) -> float:
    """Exact coordination number of a square-well gas at low density (Sandler, Eq 17). `T`: reduced temperature, kT/ε. `rho`: reduced density, ρσ³. `lam`: λ, the well's diameter over σ; 1.5 by default."""
@overload
def SW_NC(T: _Numbers, rho: _Numbers, lam: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def SW_U(r: _Number, lam: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Pair energy (ε or J/mol). Square-well potential. `r`: distance between centers, Å (r/σ in reduced units). `lam`: λ, the well's outer diameter over σ. `epsk`: well depth ε/k, K; omit with sigma for reduced units. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def SW_U(r: _Numbers, lam: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def VDW_B2(T: _Number, Tc: _Number, Pc: _Number) -> float:
    """Second virial coefficient (cm³/mol). van der Waals. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def VDW_B2(T: _Number, Tc: str, Pc: None = None) -> float: ...
@overload
def VDW_B2(T: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]: ...
@overload
def VDW_B2(T: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def VDW_CRIT(Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]:
    """The critical point, as a row: Tc (K), Pc (MPa), Vc (cm³/mol), Zc. van der Waals. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def VDW_CRIT(Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def VDW_CUBIC(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]:
    """Name and value rows of the hand calculation: Tr, Pr, kappa (0 if there is none), alpha, a (MPa cm⁶/mol²), b (cm³/mol), A, B, a2, a1, a0, p, q, discriminant. van der Waals. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def VDW_CUBIC(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def VDW_FUG(T: _Number, P: _Number, Tc: _Number, Pc: _Number, phase: _Phase | None = None) -> float:
    """Fugacity (MPa). van der Waals. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VDW_FUG(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def VDW_FUG(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VDW_FUG(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VDW_HDEP(T: _Number, P: _Number, Tc: _Number, Pc: _Number, phase: _Phase | None = None) -> float:
    """Enthalpy departure (J/mol). van der Waals. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VDW_HDEP(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def VDW_HDEP(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VDW_HDEP(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VDW_NEWTON(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, Z0: _Numbers) -> NDArray[Any]:
    """A row per Newton step on the cubic in Z: Z, F, dF/dZ, next Z. van der Waals. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `Z0`: the first guess: 1 for a vapor, 0 for a liquid."""
@overload
def VDW_NEWTON(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: None = None, Z0: _Numbers = ...) -> NDArray[Any]: ...
@overload
def VDW_P(T: _Number, V: _Number, Tc: _Number, Pc: _Number) -> float:
    """The equation's own pressure (MPa), loop included. van der Waals. `T`: temperature, K. `V`: molar volume, cm³/mol. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def VDW_P(T: _Number, V: _Number, Tc: str, Pc: None = None) -> float: ...
@overload
def VDW_P(T: _Numbers, V: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]: ...
@overload
def VDW_P(T: _Numbers, V: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def VDW_PSAT(T: _Number, Tc: _Number, Pc: _Number) -> float:
    """Vapor pressure (MPa). van der Waals. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def VDW_PSAT(T: _Number, Tc: str, Pc: None = None) -> float: ...
@overload
def VDW_PSAT(T: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]: ...
@overload
def VDW_PSAT(T: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def VDW_RHO(T: _Number, P: _Number, Tc: _Number, Pc: _Number, phase: _Phase | None = None) -> float:
    """Molar density (mol/cm³). van der Waals. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VDW_RHO(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def VDW_RHO(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VDW_RHO(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VDW_ROOTS(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (cm³/mol), fugacity (MPa), Hdep (J/mol), Sdep (J/(mol K)), stability. van der Waals. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def VDW_ROOTS(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def VDW_SAT(T: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]:
    """A row: Psat (MPa), V liquid, V vapor (cm³/mol), enthalpy of vaporization (J/mol). van der Waals. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def VDW_SAT(T: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def VDW_SDEP(T: _Number, P: _Number, Tc: _Number, Pc: _Number, phase: _Phase | None = None) -> float:
    """Entropy departure (J/(mol K)). van der Waals. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VDW_SDEP(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def VDW_SDEP(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VDW_SDEP(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VDW_TSAT(P: _Number, Tc: _Number, Pc: _Number) -> float:
    """Boiling temperature (K). van der Waals. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def VDW_TSAT(P: _Number, Tc: str, Pc: None = None) -> float: ...
@overload
def VDW_TSAT(P: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]: ...
@overload
def VDW_TSAT(P: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def VDW_V(T: _Number, P: _Number, Tc: _Number, Pc: _Number, phase: _Phase | None = None) -> float:
    """Molar volume (cm³/mol). van der Waals. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VDW_V(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def VDW_V(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VDW_V(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VDW_Z(T: _Number, P: _Number, Tc: _Number, Pc: _Number, phase: _Phase | None = None) -> float:
    """Compressibility factor. van der Waals. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VDW_Z(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def VDW_Z(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VDW_Z(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VDW_ZRHO(T: _Number, rho: _Number, Tc: _Number, Pc: _Number) -> float:
    """The equation's own Z at a density. van der Waals. `T`: temperature, K. `rho`: molar density, mol/cm³. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def VDW_ZRHO(T: _Number, rho: _Number, Tc: str, Pc: None = None) -> float: ...
@overload
def VDW_ZRHO(T: _Numbers, rho: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]: ...
@overload
def VDW_ZRHO(T: _Numbers, rho: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def VIRIAL_B2(T: _Number, Tc: _Number, Pc: _Number, w: _Number) -> float:
    """Second virial coefficient (cm³/mol). Generalized second virial equation. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def VIRIAL_B2(T: _Number, Tc: str, Pc: None = None, w: None = None) -> float: ...
@overload
def VIRIAL_B2(T: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def VIRIAL_B2(T: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
def VIRIAL_FIT(T: Any, rho: Any, Z: Any, terms: Any) -> NDArray[Any]:
    """Virial coefficients as series in 1/T*, by linear regression on Z. A row for each power of 1/T* from 0, and a column for each of B2*, B3*, …, in powers of b0 = 2πσ³/3. `T`: reduced temperatures, T*. `rho`: reduced densities, ρ* = ρσ³. `Z`: compressibility factors. `terms`: how many powers of 1/T* each of B2, B3, … has, such as {8,8,4,3,2}."""
@overload
def VIRIAL_FUG(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Fugacity (MPa). Generalized second virial equation. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VIRIAL_FUG(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def VIRIAL_FUG(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VIRIAL_FUG(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VIRIAL_HDEP(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Enthalpy departure (J/mol). Generalized second virial equation. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VIRIAL_HDEP(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def VIRIAL_HDEP(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VIRIAL_HDEP(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VIRIAL_P(T: _Number, V: _Number, Tc: _Number, Pc: _Number, w: _Number) -> float:
    """The equation's own pressure (MPa), loop included. Generalized second virial equation. `T`: temperature, K. `V`: molar volume, cm³/mol. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def VIRIAL_P(T: _Number, V: _Number, Tc: str, Pc: None = None, w: None = None) -> float: ...
@overload
def VIRIAL_P(T: _Numbers, V: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def VIRIAL_P(T: _Numbers, V: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def VIRIAL_RHO(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Molar density (mol/cm³). Generalized second virial equation. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VIRIAL_RHO(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def VIRIAL_RHO(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VIRIAL_RHO(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VIRIAL_ROOTS(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (cm³/mol), fugacity (MPa), Hdep (J/mol), Sdep (J/(mol K)), stability. Generalized second virial equation. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def VIRIAL_ROOTS(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def VIRIAL_SDEP(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Entropy departure (J/(mol K)). Generalized second virial equation. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VIRIAL_SDEP(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def VIRIAL_SDEP(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VIRIAL_SDEP(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VIRIAL_V(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Molar volume (cm³/mol). Generalized second virial equation. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VIRIAL_V(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def VIRIAL_V(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VIRIAL_V(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VIRIAL_Z(T: _Number, P: _Number, Tc: _Number, Pc: _Number, w: _Number, phase: _Phase | None = None) -> float:
    """Compressibility factor. Generalized second virial equation. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VIRIAL_Z(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, w: None = None, phase: _Phase | None = None) -> float: ...
@overload
def VIRIAL_Z(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VIRIAL_Z(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, w: None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VIRIAL_ZRHO(T: _Number, rho: _Number, Tc: _Number, Pc: _Number, w: _Number) -> float:
    """The equation's own Z at a density. Generalized second virial equation. `T`: temperature, K. `rho`: molar density, mol/cm³. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `w`: acentric factor."""
@overload
def VIRIAL_ZRHO(T: _Number, rho: _Number, Tc: str, Pc: None = None, w: None = None) -> float: ...
@overload
def VIRIAL_ZRHO(T: _Numbers, rho: _Numbers, Tc: _Numbers, Pc: _Numbers, w: _Numbers) -> NDArray[Any]: ...
@overload
def VIRIAL_ZRHO(T: _Numbers, rho: _Numbers, Tc: _Texts, Pc: None = None, w: None = None) -> NDArray[Any]: ...
@overload
def VSEMP_B2(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Second virial coefficient (b0 or cm³/mol). Vernick-Starling empirical virial equation. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def VSEMP_B2(T: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def VSEMP_B2(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def VSEMP_B2(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def VSEMP_CRIT(epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """The critical point, as a row: Tc (T* or K), Pc (P* or MPa), Vc (V* or cm³/mol), Zc. Vernick-Starling empirical virial equation. `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def VSEMP_CRIT(epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def VSEMP_FUG(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Fugacity (P* or MPa). Vernick-Starling empirical virial equation. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VSEMP_FUG(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def VSEMP_FUG(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSEMP_FUG(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSEMP_HDEP(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Enthalpy departure (ε or J/mol). Vernick-Starling empirical virial equation. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VSEMP_HDEP(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def VSEMP_HDEP(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSEMP_HDEP(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSEMP_P(T: _Number, V: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own pressure (P* or MPa), loop included. Vernick-Starling empirical virial equation. `T`: temperature, K (T* in reduced units). `V`: molar volume, cm³/mol (V* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def VSEMP_P(T: _Number, V: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def VSEMP_P(T: _Numbers, V: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def VSEMP_P(T: _Numbers, V: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def VSEMP_PSAT(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Vapor pressure (P* or MPa). Vernick-Starling empirical virial equation. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def VSEMP_PSAT(T: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def VSEMP_PSAT(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def VSEMP_PSAT(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def VSEMP_RHO(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar density (ρ* or mol/cm³). Vernick-Starling empirical virial equation. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VSEMP_RHO(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def VSEMP_RHO(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSEMP_RHO(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSEMP_ROOTS(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (V* or cm³/mol), fugacity (P* or MPa), Hdep (ε or J/mol), Sdep (k or J/(mol K)), stability. Vernick-Starling empirical virial equation. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def VSEMP_ROOTS(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def VSEMP_SAT(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row: Psat (P* or MPa), V liquid, V vapor (V* or cm³/mol), enthalpy of vaporization (ε or J/mol). Vernick-Starling empirical virial equation. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def VSEMP_SAT(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def VSEMP_SDEP(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Entropy departure (k or J/(mol K)). Vernick-Starling empirical virial equation. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VSEMP_SDEP(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def VSEMP_SDEP(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSEMP_SDEP(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSEMP_TSAT(P: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Boiling temperature (T* or K). Vernick-Starling empirical virial equation. `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def VSEMP_TSAT(P: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def VSEMP_TSAT(P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def VSEMP_TSAT(P: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def VSEMP_V(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar volume (V* or cm³/mol). Vernick-Starling empirical virial equation. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VSEMP_V(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def VSEMP_V(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSEMP_V(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSEMP_Z(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Compressibility factor. Vernick-Starling empirical virial equation. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VSEMP_Z(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def VSEMP_Z(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSEMP_Z(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSEMP_ZRHO(T: _Number, rho: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own Z at a density. Vernick-Starling empirical virial equation. `T`: temperature, K (T* in reduced units). `rho`: molar density, mol/cm³ (ρ* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def VSEMP_ZRHO(T: _Number, rho: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def VSEMP_ZRHO(T: _Numbers, rho: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def VSEMP_ZRHO(T: _Numbers, rho: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def VSLJ_B2(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Second virial coefficient (b0 or cm³/mol). Vernick-Starling virial equation with Lennard-Jones B2 and B3. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def VSLJ_B2(T: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def VSLJ_B2(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def VSLJ_B2(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def VSLJ_CRIT(epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """The critical point, as a row: Tc (T* or K), Pc (P* or MPa), Vc (V* or cm³/mol), Zc. Vernick-Starling virial equation with Lennard-Jones B2 and B3. `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def VSLJ_CRIT(epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def VSLJ_FUG(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Fugacity (P* or MPa). Vernick-Starling virial equation with Lennard-Jones B2 and B3. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VSLJ_FUG(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def VSLJ_FUG(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSLJ_FUG(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSLJ_HDEP(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Enthalpy departure (ε or J/mol). Vernick-Starling virial equation with Lennard-Jones B2 and B3. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VSLJ_HDEP(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def VSLJ_HDEP(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSLJ_HDEP(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSLJ_P(T: _Number, V: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own pressure (P* or MPa), loop included. Vernick-Starling virial equation with Lennard-Jones B2 and B3. `T`: temperature, K (T* in reduced units). `V`: molar volume, cm³/mol (V* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def VSLJ_P(T: _Number, V: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def VSLJ_P(T: _Numbers, V: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def VSLJ_P(T: _Numbers, V: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def VSLJ_PSAT(T: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Vapor pressure (P* or MPa). Vernick-Starling virial equation with Lennard-Jones B2 and B3. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def VSLJ_PSAT(T: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def VSLJ_PSAT(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def VSLJ_PSAT(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def VSLJ_RHO(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar density (ρ* or mol/cm³). Vernick-Starling virial equation with Lennard-Jones B2 and B3. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VSLJ_RHO(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def VSLJ_RHO(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSLJ_RHO(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSLJ_ROOTS(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (V* or cm³/mol), fugacity (P* or MPa), Hdep (ε or J/mol), Sdep (k or J/(mol K)), stability. Vernick-Starling virial equation with Lennard-Jones B2 and B3. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def VSLJ_ROOTS(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def VSLJ_SAT(T: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]:
    """A row: Psat (P* or MPa), V liquid, V vapor (V* or cm³/mol), enthalpy of vaporization (ε or J/mol). Vernick-Starling virial equation with Lennard-Jones B2 and B3. `T`: temperature, K (T* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def VSLJ_SAT(T: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def VSLJ_SDEP(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Entropy departure (k or J/(mol K)). Vernick-Starling virial equation with Lennard-Jones B2 and B3. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VSLJ_SDEP(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def VSLJ_SDEP(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSLJ_SDEP(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSLJ_TSAT(P: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """Boiling temperature (T* or K). Vernick-Starling virial equation with Lennard-Jones B2 and B3. `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def VSLJ_TSAT(P: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def VSLJ_TSAT(P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def VSLJ_TSAT(P: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def VSLJ_V(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Molar volume (V* or cm³/mol). Vernick-Starling virial equation with Lennard-Jones B2 and B3. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VSLJ_V(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def VSLJ_V(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSLJ_V(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSLJ_Z(T: _Number, P: _Number, epsk: _Number | None = None, sigma: _Number | None = None, phase: _Phase | None = None) -> float:
    """Compressibility factor. Vernick-Starling virial equation with Lennard-Jones B2 and B3. `T`: temperature, K (T* in reduced units). `P`: pressure, MPa (P* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def VSLJ_Z(T: _Number, P: _Number, epsk: str, sigma: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def VSLJ_Z(T: _Numbers, P: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSLJ_Z(T: _Numbers, P: _Numbers, epsk: _Texts, sigma: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def VSLJ_ZRHO(T: _Number, rho: _Number, epsk: _Number | None = None, sigma: _Number | None = None) -> float:
    """The equation's own Z at a density. Vernick-Starling virial equation with Lennard-Jones B2 and B3. `T`: temperature, K (T* in reduced units). `rho`: molar density, mol/cm³ (ρ* in reduced units). `epsk`: well depth ε/k, K; omit with sigma for reduced units; or a fluid's name, with the other parameters left out. `sigma`: diameter σ, Å; omit with epsk for reduced units."""
@overload
def VSLJ_ZRHO(T: _Number, rho: _Number, epsk: str, sigma: None = None) -> float: ...
@overload
def VSLJ_ZRHO(T: _Numbers, rho: _Numbers, epsk: _Numbers | None = None, sigma: _Numbers | None = None) -> NDArray[Any]: ...
@overload
def VSLJ_ZRHO(T: _Numbers, rho: _Numbers, epsk: _Texts, sigma: None = None) -> NDArray[Any]: ...
@overload
def WIDOM_B2(T: _Number, Tc: _Number, Pc: _Number) -> float:
    """Second virial coefficient (cm³/mol). Carnahan-Starling with van der Waals attraction. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def WIDOM_B2(T: _Number, Tc: str, Pc: None = None) -> float: ...
@overload
def WIDOM_B2(T: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]: ...
@overload
def WIDOM_B2(T: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def WIDOM_CRIT(Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]:
    """The critical point, as a row: Tc (K), Pc (MPa), Vc (cm³/mol), Zc. Carnahan-Starling with van der Waals attraction. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def WIDOM_CRIT(Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def WIDOM_FUG(T: _Number, P: _Number, Tc: _Number, Pc: _Number, phase: _Phase | None = None) -> float:
    """Fugacity (MPa). Carnahan-Starling with van der Waals attraction. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def WIDOM_FUG(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def WIDOM_FUG(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def WIDOM_FUG(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def WIDOM_HDEP(T: _Number, P: _Number, Tc: _Number, Pc: _Number, phase: _Phase | None = None) -> float:
    """Enthalpy departure (J/mol). Carnahan-Starling with van der Waals attraction. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def WIDOM_HDEP(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def WIDOM_HDEP(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def WIDOM_HDEP(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def WIDOM_P(T: _Number, V: _Number, Tc: _Number, Pc: _Number) -> float:
    """The equation's own pressure (MPa), loop included. Carnahan-Starling with van der Waals attraction. `T`: temperature, K. `V`: molar volume, cm³/mol. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def WIDOM_P(T: _Number, V: _Number, Tc: str, Pc: None = None) -> float: ...
@overload
def WIDOM_P(T: _Numbers, V: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]: ...
@overload
def WIDOM_P(T: _Numbers, V: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def WIDOM_PSAT(T: _Number, Tc: _Number, Pc: _Number) -> float:
    """Vapor pressure (MPa). Carnahan-Starling with van der Waals attraction. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def WIDOM_PSAT(T: _Number, Tc: str, Pc: None = None) -> float: ...
@overload
def WIDOM_PSAT(T: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]: ...
@overload
def WIDOM_PSAT(T: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def WIDOM_RHO(T: _Number, P: _Number, Tc: _Number, Pc: _Number, phase: _Phase | None = None) -> float:
    """Molar density (mol/cm³). Carnahan-Starling with van der Waals attraction. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def WIDOM_RHO(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def WIDOM_RHO(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def WIDOM_RHO(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def WIDOM_ROOTS(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]:
    """A row per root, largest V first: Z, V (cm³/mol), fugacity (MPa), Hdep (J/mol), Sdep (J/(mol K)), stability. Carnahan-Starling with van der Waals attraction. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def WIDOM_ROOTS(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def WIDOM_SAT(T: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]:
    """A row: Psat (MPa), V liquid, V vapor (cm³/mol), enthalpy of vaporization (J/mol). Carnahan-Starling with van der Waals attraction. `T`: temperature, K. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def WIDOM_SAT(T: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def WIDOM_SDEP(T: _Number, P: _Number, Tc: _Number, Pc: _Number, phase: _Phase | None = None) -> float:
    """Entropy departure (J/(mol K)). Carnahan-Starling with van der Waals attraction. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def WIDOM_SDEP(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def WIDOM_SDEP(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def WIDOM_SDEP(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def WIDOM_TSAT(P: _Number, Tc: _Number, Pc: _Number) -> float:
    """Boiling temperature (K). Carnahan-Starling with van der Waals attraction. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def WIDOM_TSAT(P: _Number, Tc: str, Pc: None = None) -> float: ...
@overload
def WIDOM_TSAT(P: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]: ...
@overload
def WIDOM_TSAT(P: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
@overload
def WIDOM_V(T: _Number, P: _Number, Tc: _Number, Pc: _Number, phase: _Phase | None = None) -> float:
    """Molar volume (cm³/mol). Carnahan-Starling with van der Waals attraction. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def WIDOM_V(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def WIDOM_V(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def WIDOM_V(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def WIDOM_Z(T: _Number, P: _Number, Tc: _Number, Pc: _Number, phase: _Phase | None = None) -> float:
    """Compressibility factor. Carnahan-Starling with van der Waals attraction. `T`: temperature, K. `P`: pressure, MPa. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa. `phase`: "stable" (default), "liquid" or "vapor"."""
@overload
def WIDOM_Z(T: _Number, P: _Number, Tc: str, Pc: _Phase | None = None, phase: _Phase | None = None) -> float: ...
@overload
def WIDOM_Z(T: _Numbers, P: _Numbers, Tc: _Numbers, Pc: _Numbers, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def WIDOM_Z(T: _Numbers, P: _Numbers, Tc: _Texts, Pc: _Phase | _Texts | None = None, phase: _Phase | _Texts | None = None) -> NDArray[Any]: ...
@overload
def WIDOM_ZRHO(T: _Number, rho: _Number, Tc: _Number, Pc: _Number) -> float:
    """The equation's own Z at a density. Carnahan-Starling with van der Waals attraction. `T`: temperature, K. `rho`: molar density, mol/cm³. `Tc`: critical temperature, K; or a fluid's name, with the other parameters left out. `Pc`: critical pressure, MPa."""
@overload
def WIDOM_ZRHO(T: _Number, rho: _Number, Tc: str, Pc: None = None) -> float: ...
@overload
def WIDOM_ZRHO(T: _Numbers, rho: _Numbers, Tc: _Numbers, Pc: _Numbers) -> NDArray[Any]: ...
@overload
def WIDOM_ZRHO(T: _Numbers, rho: _Numbers, Tc: _Texts, Pc: None = None) -> NDArray[Any]: ...
