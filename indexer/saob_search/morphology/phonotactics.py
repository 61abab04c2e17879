"""Which consonant clusters may begin and end a Swedish morph (Brodda 1979, section 4).

His I and F are the initial and final clusters, and Me the medial ones that stand before an
ending (tavl-or). Clusters are compared as `cluster_key`, so old spellings pass too.
"""

from functools import cache, lru_cache

from saob_search.language.alphabet import consonants
from saob_search.language.tables import read_table
from saob_search.morphology.sounds import rewrites, sounds

_REMEMBERED = 8192


@lru_cache(maxsize=_REMEMBERED)
def cluster_key(cluster: str) -> str:
    for written, read in rewrites("cluster"):
        cluster = written.sub(read, cluster)
    return cluster


@cache
def _clusters() -> dict[str, frozenset[str]]:
    return {
        row["position"]: frozenset(["", *row["clusters"].split()])
        for row in read_table("clusters.tsv")
    }


def onset(letters: str) -> str:
    return letters[: len(letters) - len(letters.lstrip(consonants()))]


def coda(letters: str) -> str:
    return letters[len(letters.rstrip(consonants())) :]


def is_initial(cluster: str) -> bool:
    return cluster_key(cluster) in _clusters()["initial"]


def is_inner_initial(cluster: str) -> bool:
    """Old words may start with ff or ck, but o-ffer and be-cka are no divisions."""
    return not cluster or (is_initial(cluster) and not cluster.startswith(("ck", cluster[0] * 2)))


def is_final(cluster: str) -> bool:
    return _is_listed(cluster, "final")


def is_medial(cluster: str) -> bool:
    """Whether the cluster may stand before a vowel ending, as every final one may."""
    return is_final(cluster) or _is_listed(cluster, "medial")


def _is_listed(cluster: str, position: str) -> bool:
    key = cluster_key(cluster.removeprefix("h"))  # åhr: the h lengthens the vowel
    listed = _clusters()[position]
    # After a vowel, old spelling has f for v (tafl) and for m (hafn).
    return key in listed or key.replace("f", "v") in listed or key.replace("fn", "mn") in listed


def can_begin(part: str) -> bool:
    """Whether a word or a compound's part could start so: not rdentlig, nor a vowelless sp."""
    part = part.lower()
    return _can_begin(part[: len(part) - len(part.lstrip(consonants())) + 1])


@lru_cache(maxsize=_REMEMBERED)
def _can_begin(head: str) -> bool:
    """`head` reaches to the first certain vowel."""
    return any(
        (cluster := onset(reading)) != reading and is_initial(cluster)
        for reading in (head, sounds(head))
    )
