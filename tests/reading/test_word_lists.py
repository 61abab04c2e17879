import pytest

from saob_search.reading.frequencies import frequencies
from saob_search.reading.reader import Reader, as_transcript
from saob_search.reading.sampling import sample_words
from saob_search.reading.unknown import unknown_words
from saob_search.text.sentences import sentences


def documents(text, index):
    return list(Reader(index).read([as_transcript(text)]))


def test_every_word_is_counted_once_under_its_headword(small_index):
    texts = map(as_transcript, ["Konungen, konung #3 och", "konun-\ngen 12 xqzzy xij"])
    rows = frequencies(Reader(small_index).count(texts))
    assert [(row.headword, row.count, [(f.form, f.count) for f in row.forms]) for row in rows] == [
        ("konung", 3, [("konungen", 2), ("konung", 1)]),
        ("och", 1, [("och", 1)]),
        (None, 1, [("xqzzy", 1)]),
    ]


def test_unknown_forms_are_grouped_across_endings_and_spellings(small_index):
    text = "han blasken och blaskar med blask, blaskh och kyrkogård"
    found = unknown_words(documents(text, small_index))
    assert [(one.base, one.count, one.match, one.sifted) for one in found] == [
        ("blask", 4, None, None),
        ("kyrkogård", 1, "compound", None),
    ]
    assert text[found[1].example.start : found[1].example.end] == "kyrkogård"


@pytest.mark.parametrize(
    ("text", "word", "reason"),
    [
        ("han rida till Blumpia. Blumpia och han", "blumpia", "name"),
        ("Blumpia och han", "blumpia", None),
        ("han med Konungen och Majestät och Blumpia", "blumpia", None),
        ("han med Konungen och Majestät och Herre Blumpia", "blumpia", "name"),
        ("han mdcl", "mdcl", "number"),
        ("han non plumbo sed quod", "plumbo", "foreign"),
        ("han plumbo", "plumbo", None),
        ("han plumborum", "plumborum", "foreign"),
        ("han λόγος", "λόγος", "foreign"),
        ("han comp:r", "comp:r", "abbreviation"),
    ],
)
def test_what_is_no_candidate_is_sifted_out(small_index, text, word, reason):
    found = unknown_words(documents(text, small_index))
    assert [one.sifted for one in found if word in one.forms] == [reason]


def test_sentences_end_at_stops_and_blank_lines_but_not_after_initials(small_index):
    text = "Brev\n\nKongl. Maj:t och S. Erik,\n\nSå. »Rida!» sade han. #2 Tid"
    [document] = documents(text, small_index)
    assert [
        text[one[0].start : one[-1].end] for one in sentences(document.between, document.tokens)
    ] == [
        "Brev",
        "Kongl. Maj:t och S. Erik,\n\nSå.",
        "»Rida!» sade han.",
        "Tid",
    ]


def test_a_sample_holds_only_distinct_whole_words_on_the_letter():
    texts = [("a/1640-x.txt", "Tid tid t[a]l ko-\ntor ti-\nden t:r han")]
    rows = sample_words(texts, 9, letter="T")
    assert [(row["word"], row["source"]) for row in rows] == [("tal", "1640-x"), ("tid", "1640-x")]


def test_a_sample_depends_on_its_seed_alone():
    texts = [(first, " ".join(first + second for second in "abcdefghij")) for first in "klmno"]

    def drawn(texts, size, seed):
        return {row["word"] for row in sample_words(texts, size, seed=seed)}

    assert drawn(texts, 10, 1) == drawn(texts[::-1], 10, 1) < drawn(texts, 20, 1)
    assert drawn(texts, 10, 1) != drawn(texts, 10, 2)
