"""The units that we know, and how people spell them."""

from eosheet.errors import InputError

# Pint's name for each unit, and the spellings that we take for it.
TEMPERATURES = {
    "kelvin": "K degK kelvin kelvins",
    "degC": "C degC oC celsius degCelsius centigrade",
    "degF": "F degF oF fahrenheit degFahrenheit",
    "degR": "R degR oR rankine degRankine",
}
MOLES = {
    "mol": "mol mole moles gmol gmole",
    "mmol": "mmol",
    "kmol": "kmol kmole kgmol kgmole",
    "pound_mole": "lbmol lbmole lbmmol",
}
MASSES = {
    "gram": "g gram grams",
    "mg": "mg",
    "kg": "kg kilogram kilograms",
    "tonne": "Mg tonne",
    "pound": "lb lbm lbs pound",
}
AMOUNTS = MOLES | MASSES
OTHERS = {
    "Pa": "Pa pascal pascals",
    "hPa": "hPa",
    "kPa": "kPa kilopascal",
    "MPa": "MPa megapascal",
    "GPa": "GPa",
    "mbar": "mbar millibar",
    "bar": "bar bars",
    "kbar": "kbar",
    "atm": "atm atmosphere atmospheres",
    "psi": "psi",
    "ksi": "ksi",
    "torr": "torr",
    "mmHg": "mmHg",
    "cmHg": "cmHg",
    "inHg": "inHg",
    "newton": "N",
    "kN": "kN",
    "kgf": "kgf",
    "lbf": "lbf",
    "angstrom": "angstrom angstroms",
    "mm": "mm",
    "cm": "cm centimeter centimetre",
    "dm": "dm",
    "meter": "m meter metre meters metres",
    "km": "km",
    "inch": "in inch",
    "foot": "ft foot feet",
    "liter": "L liter litre liters litres",
    "mL": "mL cc",
    "US_liquid_gallon": "gal gallon gallons",
    "second": "s sec second",
    "minute": "min",
    "hour": "h hr hour",
    "mph": "mph",
    "joule": "J joule joules",
    "kJ": "kJ kilojoule",
    "MJ": "MJ",
    "kWh": "kWh",
    "cal_th": "cal cal_th calorie",
    "kcal_th": "kcal kcal_th",
    "cal_it": "cal_IT",
    "kcal_it": "kcal_IT",
    "Btu_it": "Btu Btu_IT",
    "Btu_th": "Btu_th",
    "percent": "% percent",
}
SPELLINGS = {
    spelling.lower(): name
    for name, spellings in (TEMPERATURES | AMOUNTS | OTHERS).items()
    for spelling in spellings.split()
}
# Where letter case changes the size, only these spellings stand.
EXACT = {"mg": "mg", "Mg": "tonne", "MJ": "MJ", "mL": "mL", "ml": "mL", "mbar": "mbar"}
EXACT |= {"mmol": "mmol", "mm": "mm", "MM": "mm"}
DOUBTFUL = {"mPa": "MPa or Pa", "Cal": "cal or kcal"}


def pint_names(word: str) -> list[str]:
    """Pint's name for a word, or the two names in one such as kgK."""
    lower = word.lower()
    if word in EXACT:
        return [EXACT[word]]
    choices = DOUBTFUL.get(word) or " or ".join(s for s in EXACT if s.lower() == lower)
    if choices:
        raise InputError(f"the letter case of the unit {word!r} leaves a doubt: write {choices}")
    if lower in SPELLINGS:
        return [SPELLINGS[lower]]
    for cut in range(1, len(word)):
        amount, temperature = SPELLINGS.get(lower[:cut]), SPELLINGS.get(lower[cut:])
        # Not gr or gf, which are units of their own.
        if amount in AMOUNTS and temperature in TEMPERATURES and word[cut:] not in ("r", "f"):
            return [*pint_names(word[:cut]), str(temperature)]
    raise InputError(
        f"unknown unit {word!r}; known ones include K, degC, degF, degR, Pa, kPa, MPa, bar, atm, "
        "psia, mmHg, m3, cm3, L, ft3, gal, mol, kmol, lbmol, g, kg, lb, J, kJ, cal and Btu"
    )
