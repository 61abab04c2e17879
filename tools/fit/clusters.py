"""The consonant clusters of Swedish, from the lexicon of simplemma."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping

from simplemma.strategies.dictionaries import DefaultDictionaryFactory

from saob_search.morphology.phonotactics import cluster_key, coda, onset
from saob_search.morphology.sounds import sounds
from tools.fit.workshop import as_table

# Fewer lemmas than this are abbreviations, names and misprints.
FEWEST_LEMMAS = {"initial": 8, "final": 4, "medial": 2}
# (A lemma's end, its form's end) that prove where the stem stops: tavl-a, tavl-or.
STEM_ENDS = [("a", "or"), ("a", "ade"), ("e", "ar")]
FLEETING_VOWEL = re.compile(r"(.*)e([lnr])")
COMMENT = """\
The consonant clusters of Swedish, commonest first, as read by cluster_spellings.tsv.
initial: begins a lemma. final: ends one. medial: stands before a vowel ending, and is not final."""


def inflected_stems(lemma: str, form: str) -> Iterator[str]:
    for lemma_end, form_end in STEM_ENDS:
        stem = lemma.removesuffix(lemma_end)
        if stem != lemma and form == stem + form_end:
            yield stem
    if fleeting := FLEETING_VOWEL.fullmatch(lemma):
        stem = fleeting[1] + fleeting[2]
        if form in (stem + "a", stem + "ar", stem + "er", stem + "et"):
            yield stem


def count_clusters(lemma_by_form: Mapping[str, str]) -> dict[str, list[str]]:
    lemmas: dict[str, dict[str, set[str]]] = {name: defaultdict(set) for name in FEWEST_LEMMAS}
    for lemma in set(lemma_by_form.values()):
        read = sounds(lemma)
        if lemma.isalpha() and lemma.islower() and onset(lemma) != lemma:
            lemmas["initial"][cluster_key(onset(read))].add(lemma)
            lemmas["final"][cluster_key(coda(read))].add(lemma)
    for form, lemma in lemma_by_form.items():
        for stem in inflected_stems(lemma, form):
            if stem.isalpha() and stem.islower() and coda(stem) != stem:
                lemmas["medial"][cluster_key(coda(stem))].add(lemma)
    clusters = {
        position: sorted(
            (key for key in found if key and len(found[key]) >= FEWEST_LEMMAS[position]),
            key=lambda key: (-len(found[key]), key),
        )
        for position, found in lemmas.items()
    }
    clusters["medial"] = [key for key in clusters["medial"] if key not in clusters["final"]]
    return clusters


def clusters_table() -> str:
    clusters = count_clusters(DefaultDictionaryFactory().get_dictionary("sv"))
    rows = [(position, " ".join(keys)) for position, keys in clusters.items()]
    return as_table(COMMENT, ("position", "clusters"), rows)
