"""One label for an entry that states several word classes."""

from collections.abc import Iterable

from saob_search.morphology.class_labels import word_classes


def one_label(labels: Iterable[str]) -> str:
    """As printed, if they keep their meanings side by side. Short codes such as `av` do not."""
    distinct = list(dict.fromkeys(filter(None, labels)))
    together = ", ".join(distinct)
    if len(distinct) < 2:
        return together
    meant = frozenset().union(*map(word_classes, distinct))
    return together if word_classes(together) == meant else ", ".join(sorted(meant))
