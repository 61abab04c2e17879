"""A quick way to make the frozen records that a long text needs millions of."""

from collections.abc import Callable
from dataclasses import make_dataclass
from typing import Any, ParamSpec, TypeVar, cast

Fields = ParamSpec("Fields")
Record = TypeVar("Record")


def quick_maker(record: Callable[Fields, Record], name: str) -> Callable[Fields, Record]:
    """For a frozen dataclass with slots, whose own way takes five times as long.

    It takes every field, in order. Pickle finds it as `name` in the record's module.
    """
    unfrozen = make_dataclass(name, cast(Any, record).__slots__, slots=True, repr=False, eq=False)

    def make(*fields: Any) -> Any:
        made = unfrozen(*fields)
        made.__class__ = record
        return made

    make.__module__, make.__qualname__ = record.__module__, name
    return cast(Callable[Fields, Record], make)
