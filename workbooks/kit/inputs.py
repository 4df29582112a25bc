"""What an input accepts, as XlsxWriter's data validation."""

from collections.abc import Sequence
from typing import Any

from kit.cells import Ref

Rule = dict[str, Any]


def above(low: float) -> Rule:
    message = f"Enter a number above {low:g}."
    return {"validate": "decimal", "criteria": ">", "value": low, "error_message": message}


def between(low: float, high: float) -> Rule:
    return _limits("decimal", low, high, f"Enter a number from {low:g} to {high:g}.")


def whole(low: int, high: int) -> Rule:
    return _limits("integer", low, high, f"Enter a whole number from {low} to {high}.")


def any_number() -> Rule:
    return _limits("decimal", -1e30, 1e30, "Enter a number.")


def any_text(length: int = 255) -> Rule:
    return _limits("length", 0, length, f"Enter up to {length} characters.")


def one_of(choices: Sequence[str | float] | Ref, *, or_else: str = "") -> Rule:
    """A drop-down. With `or_else`, a tip, other entries are taken too and the sheet judges them."""
    rule = {"validate": "list", "source": choices, "error_message": "Choose from the list."}
    return rule | ({"show_error": False, "input_message": or_else} if or_else else {})


def fits_in_rule(choices: Sequence[str | float]) -> bool:
    """Excel keeps a list in the rule itself as one text, of up to 255 characters."""
    text = ",".join(map(str, choices))
    return len(text) <= 255 and text.count(",") < len(choices)


def _limits(kind: str, low: float, high: float, message: str) -> Rule:
    limits = {"criteria": "between", "minimum": low, "maximum": high}
    return {"validate": kind, **limits, "error_message": message}
