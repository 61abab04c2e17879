"""One entry for a word's long and short form: ta and taga, far and fader."""

from saob_search.dictionary.default.entries import Lexicon


def merge_doublets(lexicon: Lexicon) -> None:
    """Under the short form where the sources have both, with the other as a spelling."""
    for entry in list(lexicon):
        for other in entry.other_lengths():
            twin = lexicon.get(other, entry.word_class)
            if not twin:
                entry.add_spellings([other])
                lexicon.file_forms(entry, [other])
            elif len(other) < len(entry.lemma):
                twin.add_forms(entry.forms)
                twin.add_spellings([entry.lemma, *(s for s in entry.spellings if s != other)])
                twin.glosses = twin.glosses or entry.glosses
                twin.row = twin.row or entry.row
                lexicon.remove(entry)
                lexicon.file_forms(twin, [entry.lemma])
                break
