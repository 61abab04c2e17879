from pathlib import Path

import numpy as np
import pytest

from saob_search import read
from saob_search.files.transcripts import Transcript
from saob_search.reading.context.chain import LANE, tag_probabilities
from saob_search.reading.context.letters import year_of
from saob_search.reading.reader import Reader
from saob_search.reading.stretches import stretches

DATA = Path(__file__).parent / "data"


def words(text, index, **options):
    return [token for token in read(text, index, **options) if token.is_word]


def told(token):
    """The lemma, or the class of a name or foreign word."""
    if token.word_class in ("name", "foreign") or not token.hits:
        return token.word_class.upper()
    return token.hits[0].lemma


def test_the_court_record(default_index):
    found = words((DATA / "court-record.txt").read_text("utf-8"), default_index)
    assert " ".join(map(told, found[1:])) == (
        "den februari hålla laga ting med allmoge av NAME socken samma dag framkomma NAME NAME i "
        "NAME och kära till NAME NAME att hon uti bemälde år tillförne ta ifrån han tunna råg och "
        "daler silvermynt hon kunna det icke neka sakfälla för lägersmål till mark efter kapitel "
        "giftermålsbalk balk och de tolv i nämnd vittna att vatten stå på äng"
    )
    assert not [
        token for token in found if token.word_class == "name" for hit in token.hits if hit.parts
    ]


def test_the_abbreviations_of_a_parish_book(default_index):
    found = words((DATA / "read-parish-abbreviations.txt").read_text("utf-8"), default_index)
    assert " ".join(token.hits[0].lemma for token in found) == (
        "dito döpa piga Karin dräng Olof hustru Elin hustru Sara Anna Persdotter och Brita "
        "Olofsdotter ibidem den oktober daler silvermynt daler kopparmynt mark"
    )


def test_scribal_letters_in_a_sentence(default_index):
    found = words((DATA / "read-scribal-letters.txt").read_text("utf-8"), default_index)
    marked = [token for token in found if not token.text.isascii() and token.text != "nådh"]
    assert list(map(told, marked)) == ["ord", "herre", "komma", "de", "hus", "hon", "han"]


@pytest.mark.parametrize(
    ("text", "word", "lemma", "word_class"),
    [
        ("han gaf 3 marker smör", "marker", "mark", "noun"),
        ("Hwar är hästen? Han war hemma", "Hwar", "var", "adverb"),
        ("Hwar är hästen? Han war hemma", "war", "vara", "verb"),
        ("thet sade her Anders", "her", "herr", "noun"),
        ("han hafwer icke warit her på tinget", "her", "här", "adverb"),
        ("han skal resa hem", "resa", "resa", "verb"),
        ("thet war en lång resa", "resa", "resa", "noun"),
        ("han fick 6 dr af bonden", "dr", "daler", "noun"),
        ("thet sade dr. Olof Persson", "dr", "dräng", "noun"),
        ("thet sade dr Rudbeck", "dr", "doktor", "noun"),
        ("thet sade Brita Pers d:r", "d:r", "dotter", "noun"),
        ("thet sade h. Karin", "h", "hustru", "noun"),
        ("thet sade h. Anders", "h", "herr", "noun"),
        ("thet wille h. k. m. icke", "m", "majestät", "noun"),
        ("uti huset No 12 wid torget", "No", "nummer", "noun"),
        ("tå kom Öfw. Lind til staden", "Öfw", "överste", "noun"),
        ("tå kom Gen. Maj. Lind til staden", "Maj", "major", "noun"),
        ("then 3 Maj. Lind kom til staden", "Maj", "maj", "noun"),
        ("tå kommo samptl. bönder", "samptl", "samtlig", "pronoun"),
        ("medh en ordentl. dom", "ordentl", "ordentlig", "adjective"),
    ],
)
def test_the_sentence_chooses(default_index, text, word, lemma, word_class):
    [token] = [token for token in words(text, default_index) if token.text == word]
    assert (token.hits[0].lemma, token.word_class) == (lemma, word_class)


@pytest.mark.parametrize(
    ("text", "word_class"),
    [
        ("tå kom drengen Hans och nekade", "name"),
        ("tå swarade Hans at han intet wiste", "name"),
        ("tå kom Hans Persson til tinget", "name"),
        ("tå kom hans hustru til tinget", "pronoun"),
        ("thet wille Hans Maj:t icke", "pronoun"),
    ],
)
def test_a_name_that_is_also_a_common_word(default_index, text, word_class):
    [token] = [token for token in words(text, default_index) if token.word == "hans"]
    assert token.word_class == word_class


def test_a_word_that_is_an_abbreviation_elsewhere_stays_itself(default_index):
    found = words("i en stoor sal stodh en bonde medh en torp öfverst. Anders kom", default_index)
    assert {token.kind for token in found} == {"word"}


@pytest.mark.parametrize("text", ["af Hans comp. och", "gaf 3 prs. åt", "af comp:r och"])
def test_an_unknown_abbreviation_gets_no_hit(default_index, text):
    [token] = [token for token in words(text, default_index) if token.kind == "abbreviation"]
    assert (token.hits, token.modern) == ((), token.text)


def test_a_name_needs_no_capital_and_a_capital_makes_no_name(default_index):
    text = "samma dagh kom oluff ersson och kärade til karin jonsdotter om en häst"
    for written in (text, text.title(), text.upper()):
        names = [t.word for t in words(written, default_index) if t.word_class == "name"]
        assert names == ["oluff", "ersson", "karin", "jonsdotter"]


def test_a_name_that_recurs_is_likelier_a_name(default_index):
    def as_noun(before):
        *_, token, _ = words(f"{before} sade at thet war sant. Stake nekade", default_index)
        return sum(hit.confidence for hit in token.hits if hit.word_class == "noun")

    assert as_noun("Nils Stake och Karin Stake") < as_noun("Nils Larsson och Karin Larsdotter")


def test_latin_and_german_are_foreign(default_index):
    text = "han sade quod non est in actis och tysken swarade ich habe das nicht gesagt"
    foreign = [token.text for token in words(text, default_index) if token.word_class == "foreign"]
    assert " ".join(foreign) == "quod non est in actis ich habe das nicht gesagt"


def test_each_word_of_a_set_phrase_has_its_gloss(default_index):
    _, _, *phrase, _ = words("Han kärade Ex Officjo icke", default_index)
    assert [(token.word_class, token.hits[0].headword) for token in phrase] == [
        ("foreign", "ex officio")
    ] * 2
    assert phrase[0].hits[0].glosses


def test_confidences_are_probabilities_in_falling_order_whatever_the_limit(default_index):
    text = (DATA / "court-record.txt").read_text("utf-8")
    for few, many in zip(*(words(text, default_index, limit=n) for n in (1, 10)), strict=True):
        confidences = [hit.confidence for hit in many.hits]
        assert confidences == sorted(confidences, reverse=True)
        assert [hit.score for hit in many.hits] == sorted(
            (hit.score for hit in many.hits), reverse=True
        )
        assert sum(confidences) <= 1
        assert (few.word_class, few.modern) == (many.word_class, many.modern)
        assert few.hits[:1] in ((), many.hits[:1])


@pytest.mark.parametrize(
    ("text", "years"),
    [
        (
            "Och tå han gick vth aff stadhen kommo the til honom och sadhe at the wille "
            "haffua thet medh sigh",
            (1550,),
        ),
        (
            "Han hade länge önskat att få resa till staden, men hvarken hans far eller "
            "hans mor ville gifva sitt samtycke dertill",
            (1750, 1850, 1900),
        ),
        ("för kort", (None,)),
    ],
)
def test_the_spelling_dates_a_text(text, years):
    assert year_of(text.split()) in years


def test_lanes_give_the_probabilities_of_the_whole_chain():
    draw = np.random.default_rng(0)
    odds, steps = draw.random((3 * LANE + 5, 4), np.float32), draw.random((4, 4), np.float32) + 0.3
    ahead, behind = [steps[-1] * odds[0]], [steps[:, -1]]
    for next_odds, last_odds in zip(odds[1:], odds[:0:-1], strict=True):
        ahead.append(ahead[-1] @ steps * next_odds)
        behind.append(steps @ (behind[-1] * last_odds))
    exact = np.array(ahead, float) * behind[::-1]
    assert tag_probabilities(odds, steps) == pytest.approx(
        exact / exact.sum(1, keepdims=True), abs=1e-3
    )


@pytest.mark.parametrize("block", [1, 7, 1000])
def test_stretches_are_cut_between_words_however_the_text_comes(block):
    text = "Han kom.\nSedan gick konun-\ngen, och " + "x" * 45
    blocks = (text[at : at + block] for at in range(0, len(text), block))
    assert list(stretches(blocks, 30)) == [
        "Han kom.\n",
        "Sedan gick konun-\ngen, ",
        "och ",
        "x" * 30,
        "x" * 15,
    ]


def test_a_long_text_is_read_before_its_end_has_come(small_index, monkeypatch):
    monkeypatch.setattr("saob_search.reading.stretches.STRETCH_CHARACTERS", 200)
    line, taken = "Konun-\ngen kom med häst och folk.\n", []

    def blocks():
        for number in range(100):
            taken.append(number)
            yield line

    documents = Reader(small_index).read([Transcript("", blocks(), None, None)])
    tokens = list(next(documents).tokens)
    assert tokens and len(taken) < 20
    tokens += [token for document in documents for token in document.tokens]
    assert len(tokens) == 700
    assert all((line * 100)[token.start : token.end] == token.text for token in tokens)
