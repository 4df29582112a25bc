"""Results that are kept for the next time, and the one way to forget them all."""

from collections.abc import Callable
from functools import lru_cache, wraps
from typing import TYPE_CHECKING, Any, TypeVar

from eosheet.errors import collect_warnings, warn

__all__ = ["forget", "kept", "lazy", "remembered"]

Result = TypeVar("Result")


CLEARERS: list[Callable[[], None]] = []


def kept(count: int) -> Callable[[Callable[..., Result]], Callable[..., Result]]:
    """`lru_cache` for whatever a solver has found, or holds what one has found."""

    def decorate(function: Callable[..., Result]) -> Callable[..., Result]:
        cached = lru_cache(maxsize=count)(function)
        CLEARERS.append(cached.cache_clear)
        return cached

    return decorate


def forget() -> None:
    """The next call starts from nothing, as the first does, except that it need not compile."""
    for clear in CLEARERS:
        clear()


def remembered(function: Callable[..., Result]) -> Callable[..., Result]:
    """Like `kept`, but each call gives the function's warnings anew.

    It is for slow functions, which a sheet calls twice: for the result, and for `EOS_WHY`.
    """

    @kept(256)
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
