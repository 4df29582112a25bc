"""Results that are kept for the next time."""

from collections.abc import Callable
from functools import lru_cache, wraps
from typing import TYPE_CHECKING, Any, TypeVar

from eosheet.errors import collect_warnings, warn

__all__ = ["lazy", "remembered"]

Result = TypeVar("Result")


def remembered(function: Callable[..., Result]) -> Callable[..., Result]:
    """Like `lru_cache`, but each call gives the function's warnings anew.

    It is for slow functions, which a sheet calls twice: for the result, and for `EOS_WHY`.
    """

    @lru_cache(maxsize=256)
    def with_warnings(*arguments: Any) -> tuple[Result, list[str]]:
        with collect_warnings() as messages:
            return function(*arguments), messages

    @wraps(function)
    def replay(*arguments: Any) -> Result:
        result, messages = with_warnings(*arguments)
        for message in messages:
            warn(message)
        return result

    return replay


if TYPE_CHECKING:
    from functools import cached_property as lazy
else:

    class lazy:
        """`cached_property` without the lock that makes it slow before Python 3.12."""

        def __init__(self, compute):
            self.compute, self.name, self.__doc__ = compute, compute.__name__, compute.__doc__

        def __get__(self, instance, owner=None):
            if instance is None:
                return self
            value = self.compute(instance)
            setattr(instance, self.name, value)
            return value
