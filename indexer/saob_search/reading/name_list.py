"""The names of some texts, each with its spellings."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from saob_search.names.spelling import given_name, name_key, patronymic
from saob_search.reading.counting import Counted


@dataclass(frozen=True)
class Name:
    name: str
    """A given name or a patronymic as it is spelled today; any other in its commonest spelling."""
    kind: Literal["given name", "patronymic", "other"]
    count: int
    forms: dict[str, int]


def names_in(counted: Iterable[Counted]) -> list[Name]:
    """The commonest first. A genitive counts as its name."""
    groups: dict[str, Counter[str]] = {}
    for one in counted:
        if one.word_class == "name":
            groups.setdefault(name_key(one.form), Counter())[one.form] += one.times
    return sorted(map(_name, groups.values()), key=lambda name: (-name.count, name.name))


def _name(counts: Counter[str]) -> Name:
    forms = dict(sorted(counts.items(), key=lambda pair: (-pair[1], len(pair[0]), pair[0])))
    commonest = next(iter(forms))
    if found := patronymic(commonest):
        return Name(found.modern, "patronymic", counts.total(), forms)
    given = given_name(commonest)
    return Name(given or commonest, "given name" if given else "other", counts.total(), forms)
