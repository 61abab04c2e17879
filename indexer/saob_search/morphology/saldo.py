"""Our paradigm for a SALDO id such as nn_2u_mening or vbm_4ap1_ta."""

import re
from functools import cache, lru_cache

from saob_search.language.tables import read_table
from saob_search.morphology.class_labels import read_label
from saob_search.morphology.guess import (
    NO_PARADIGM,
    listed_endings,
    listed_paradigms,
    paradigm_by_ending,
)
from saob_search.morphology.paradigms import irregular_words, word_class_of

SALDO_ID = re.compile(r"([a-z]{2,3})_([a-z0-9]+)_(\S+)")
_GENDERS = {"u": "utrum", "n": "neuter", "v": "utrum/neuter"}
_VERB_LAYERS = {"s": "+deponent", "m": "+intransitive"}


@cache
def _rows() -> list[dict[str, str]]:
    return read_table("paradigm_saldo.tsv")


@lru_cache(maxsize=4096)
def _template(saldo_id: str) -> str:
    rows = (row for row in _rows() if re.fullmatch(row["id"], saldo_id))
    return next((row["paradigm"] for row in rows), NO_PARADIGM)


def _listed(word: str, model: str, word_class: str) -> str | None:
    """The id vouches for the word, so any listed word that ends it will do. The model word's
    paradigm serves only if it is a pattern (rida), not one word's own stems (taga)."""
    names = [listed.paradigm for listed in listed_endings(word)]
    of_model = (listed.paradigm for listed in listed_endings(model))
    names += [name for name in of_model if _first(name) not in irregular_words()]
    return next(
        (
            name.removesuffix("+deponent")
            for name in names
            if word_class_of(name) == word_class and _first(name) not in ("weak1", "weak2")
        ),
        None,
    )


def _first(paradigm: str) -> str:
    return paradigm.partition("+")[0]


def paradigm_of_saldo_id(headword: str, saldo_id: str) -> str | None:
    """None for a word that does not inflect, or whose id we cannot read."""
    parts = SALDO_ID.fullmatch(saldo_id)
    if parts is None:
        return None
    kind, code, model = parts.groups()
    if kind == "vbm":
        headword = headword.partition(" ")[0]
    # Of other phrases, only those marked 0 inflect at their end and nowhere else.
    elif len(kind) > 2 and not (kind.endswith("m") and code.endswith("0")):
        return None
    kind = kind[:2]
    if saldo_id[2] == "m":
        code = code[:2] if kind != "av" else code[:1]
    label = read_label(kind)
    word_class = min(label.classes, default="")
    layer = _VERB_LAYERS.get(code[1:2], "") if kind == "vb" else ""

    names = []
    for template in _template(f"{kind}_{code}_{model}").split("|"):
        first = _first(template)
        head: str | None = first
        if first == "G":
            head = _GENDERS.get(code[1:2])
        elif first == "listed":
            head = _listed(headword, model.partition("_")[0], word_class)
        elif first == "guessed":
            listed = listed_paradigms(headword, label)
            head = listed[0] if listed else paradigm_by_ending(headword, word_class, label)
        if head and head != NO_PARADIGM:
            layers = (head + template.removeprefix(first) + layer).split("+")
            names.append("+".join(dict.fromkeys(layers)))
    return "|".join(dict.fromkeys(names)) or None
