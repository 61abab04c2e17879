"""Recall and overgeneration of the paradigms against UniMorph, and their speed.

    python -m benchmarks.paradigms [--misses] [--write]

A lemma counts if both UniMorph and SALDO have it as a noun, verb or adjective. Its table is made
from the lemma and its SALDO ids alone. A lemma is held out if its CRC-32 is odd; --misses lists
only the others.
"""

import argparse
import time
import zlib
from collections import Counter, defaultdict
from pathlib import Path

from benchmarks import tables
from benchmarks.texts import SHARED
from saob_search.morphology.class_labels import word_classes
from saob_search.morphology.infer import choose_paradigms
from saob_search.morphology.inflect import index_forms, inflected_forms, tags_of
from saob_search.text.letters import normalize

CLASSES = {"N": "noun", "V": "verb", "A": "adjective"}
UNIMORPH_TAGS = {
    **{
        f"NC{gender}{number[0]}{case[0]}{species[0]}": [f"N;{species};{case};{number}"]
        for gender in "UN0"
        for number in ("SG", "PL")
        for case in ("NOM", "GEN")
        for species in ("INDF", "DEF")
    },
    "V0N0A": ["V;ACT;NFIN"],
    "V0IPA": ["V;ACT;IND;PRS"],
    "V0ISA": ["V;ACT;IND;PST"],
    "V0IUA": ["V.CVB;ACT"],
    "V0M0A": ["V;IMP"],
    "V0M0S": ["V;IMP"],
    "V0N0S": ["V;PASS;NFIN"],
    "V0IPS": ["V;PASS;IND;PRS"],
    "V0ISS": ["V;PASS;IND;PST"],
    "V0IUS": ["V.CVB;PASS"],
    "AP000N0": ["V.PTCP;PRS"],
    "AF0USNI": ["V.PTCP;PST"],
    "AQPUSNI": ["ADJ;INDF;MASC+FEM;SG"],
    "AQPNSNI": ["ADJ;INDF;NEUT;SG"],
    "AQP0PN0": ["ADJ;INDF;PL"],
    "AQPUSND": ["ADJ;DEF"],
    "AQPMSND": ["ADJ;DEF;MASC;SG"],
    "AQC00N0": [
        f"ADJ;{cell};COMPV"
        for cell in ("INDF;PL", "INDF;NEUT;SG", "INDF;MASC;SG", "INDF;MASC+FEM;SG", "DEF")
    ],
    "AQS00NI": [f"ADJ;INDF;{cell};SPRL" for cell in ("PL", "NEUT;SG", "MASC+FEM;SG")],
    "AQS00ND": ["ADJ;DEF;SPRL"],
    "AQSMSND": ["ADJ;DEF;MASC;SG;SPRL"],
}


def rows(path):
    lines = path.read_text(encoding="utf-8").splitlines()
    return [line.split("\t") for line in lines if line.strip()]


def modern_pairs(lemma, choices):
    return {
        (form.form, tag)
        for choice in choices
        for form in inflected_forms(lemma, choice.paradigm)
        if form.period == "modern"
        for tag in UNIMORPH_TAGS.get(form.tag, ())
    }


def measure(shared, show_misses=False):
    """Counts by row of the report."""
    gold, ids = defaultdict(set), defaultdict(list)
    for lemma, form, tag in rows(shared / "lexicons/unimorph-swe.tsv"):
        gold[lemma, CLASSES[tag[0]]].add((normalize(form), tag))
    for lemma, saldo_id in rows(shared / "lexicons/saldo-lemmas.tsv"):
        for word_class in word_classes(saldo_id):
            ids[lemma, word_class].append(saldo_id)

    counts = defaultdict(Counter)
    for (lemma, word_class), wanted in gold.items():
        own = ids.get((lemma, word_class))
        if not own:
            continue
        word = normalize(lemma)
        held_out = zlib.crc32(lemma.encode()) % 2
        made = modern_pairs(word, [c for id_ in own for c in choose_paradigms(word, "", id_)])
        guessed = modern_pairs(word, choose_paradigms(word, word_class))
        cells = {tag for _, tag in wanted}
        half = "held out" if held_out else "development"
        groups = {"all": made, half: made, word_class: made, "class only, no id": guessed}
        for group, pairs in groups.items():
            counts[group].update(
                lemmas=1,
                wanted=len(wanted),
                found=len(wanted & pairs),
                made=len(pairs),
                rival=sum(tag in cells for _, tag in pairs - wanted),
            )
        if show_misses and not held_out and wanted - made:
            missed = sorted({form for form, _ in wanted - made})
            print(len(wanted - made), ",".join(own), lemma, *missed, sep="\t")
    return counts


def report_accuracy(counts, write):
    lines = []
    for group in ("all", "development", "held out", *CLASSES.values(), "class only, no id"):
        count = counts[group]
        found, made = count["found"], count["made"]
        shares = found / count["wanted"], 1 - found / made, count["rival"] / made
        lines.append((group, *(f"{share:.1%}" for share in shares)))
    size = f"{counts['all']['lemmas']:,} lemmas, {counts['all']['wanted']:,} pairs"
    header = size, "recall", "generated pairs not in UniMorph", "those in a cell that it fills"
    tables.report("inflection.md", "accuracy", header, lines, write)


def report_default_dictionary():
    from simplemma.strategies.dictionaries import DefaultDictionaryFactory

    known = defaultdict(list)
    for form, lemma in DefaultDictionaryFactory().get_dictionary("sv").items():
        known[lemma].append(normalize(form))
    lemmas = [(normalize(lemma), forms) for lemma, forms in known.items()]

    start = time.process_time()
    inflected = indexed = 0
    for lemma, forms in lemmas:
        choices = choose_paradigms(lemma, known_forms=forms)
        inflected += bool(choices)
        indexed += sum(len(index_forms(lemma, choice.paradigm)) for choice in choices)
    seconds = time.process_time() - start
    print(f"simplemma: {inflected} of {len(lemmas)} lemmas inflect, {indexed} forms to index")
    print(f"choose_paradigms and index_forms: {seconds:.1f} CPU seconds")

    calls = [
        (lemma, choice.paradigm, forms[-1])
        for lemma, forms in lemmas[::20]
        for choice in choose_paradigms(lemma, known_forms=forms)
    ]
    for _ in ("cold", "warm"):
        start = time.process_time()
        for call in calls:
            tags_of(*call)
    print(f"tags_of: {(time.process_time() - start) / len(calls) * 1e6:.0f} microseconds, warm")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--shared", type=Path, default=SHARED)
    parser.add_argument("--misses", action="store_true", help="list the development misses")
    tables.add_write_option(parser)
    options = parser.parse_args()
    if options.misses:
        measure(options.shared, show_misses=True)
        return
    start = time.process_time()
    tags_of("tand", "utrum+umlaut_er", "tänder")
    print(f"first tags_of, loading the tables: {(time.process_time() - start) * 1e3:.0f} ms")
    report_default_dictionary()
    report_accuracy(measure(options.shared), options.write)


if __name__ == "__main__":
    main()
