import hashlib

import pytest
from simplemma.strategies.dictionaries import DefaultDictionaryFactory

from saob_search.dictionary.default import default_articles, folkets, lemma_by_form, period
from saob_search.dictionary.default.entries import Lexicon
from saob_search.dictionary.default.packaged import PackagedFile
from saob_search.errors import InputError, TableError
from saob_search.indexing.forms import forms_of
from saob_search.language.tables import read_table
from saob_search.model import MODEL_WRITTEN
from saob_search.morphology.infer import choose_paradigms


@pytest.fixture(scope="module")
def listed():
    return default_articles()


@pytest.fixture(scope="module")
def articles(listed):
    return {article.id: article for article in listed}


def forms(article):
    return set(forms_of(article, False).origins)


def english(article):
    return ", ".join(gloss.text for gloss in article.glosses if gloss.language == "en")


def test_there_is_one_article_for_each_lemma_and_class(listed, articles):
    assert len({(a.headword, a.word_class) for a in listed}) == len(articles) == len(listed)
    assert all(a.id in (a.headword, f"{a.headword}~{a.word_class}") for a in listed)
    assert all(a.headword in articles for a in listed)


@pytest.mark.parametrize(
    ("article_id", "word_class"),
    [
        ("vara", "verb"),
        ("vara~noun", "noun"),
        ("för", "preposition"),
        ("icke", "adverb"),
        ("elfte", "numeral"),
        ("mjölk", "noun"),
        ("ska", "noun"),
        ("kalla", "verb"),
        ("flicka", "noun"),
        ("följande", "adjective"),
        ("ursprungligen", "adverb"),
        ("Gotland", "name"),
        ("Brynolf", "name"),
        ("Kinabesök", "noun"),
        ("actum", "foreign"),
        ("åta", "verb"),
        ("ömsom", ""),
    ],
)
def test_the_likeliest_lexeme_has_the_bare_id(articles, article_id, word_class):
    assert articles[article_id].word_class == word_class


def test_homographs_of_one_class_are_one_article_with_several_paradigms(articles):
    verb = articles["vara"]
    choices = choose_paradigms("vara", "verb", verb.inflection)
    assert [(c.paradigm, c.inferred) for c in choices] == [("vara", False), ("weak1", False)]
    assert {"böcker", "bokar"} <= forms(articles["bok"])


@pytest.mark.parametrize(
    ("article_id", "form"),
    [
        ("avhugga", "avhögg"),
        ("övningsbok", "övningsböcker"),
        ("precision", "precisioner"),
        ("bokval", "bokvalen"),
        ("den", "det"),
        ("Jesus", "jesu"),
        ("fiska", "fiskar"),
        ("fisk", "fiskar"),
    ],
)
def test_a_lexeme_has_its_forms(articles, article_id, form):
    assert form in forms(articles[article_id])


@pytest.mark.parametrize(
    ("article_id", "form"),
    [("vad", "hvad"), ("år", "åhr"), ("vara", "va"), ("sida", "sid"), ("vara~noun", "är")],
)
def test_old_spellings_junk_and_a_homographs_forms_are_no_forms(articles, article_id, form):
    assert form not in forms(articles[article_id])


@pytest.mark.parametrize(
    "word",
    [
        "dem",
        "honom",
        "mig",
        "ett",
        "hava",
        "taga",
        "avtaga",
        "fader",
        "the",
        "gaff",
        "itt",
        "ey",
        "klockan",
        "af",
        "qvinna",
    ],
)
def test_forms_doublets_and_junk_are_no_articles(articles, word):
    assert word not in articles


@pytest.mark.parametrize("word", ["golf", "graf", "skaft", "straffvärde", "Almqvist", "tröskla"])
def test_a_real_word_stays_whatever_it_looks_like(articles, word):
    assert word in articles


@pytest.mark.parametrize(
    ("short", "long"),
    [("ta", "taga"), ("avta", "avtaga"), ("utge", "utgiva"), ("farbror", "farbroder")],
)
def test_the_long_form_is_a_spelling(articles, short, long):
    assert long in articles[short].spellings


def test_every_period_row_reaches_an_article(listed):
    by_spelling = {(word, a.word_class): a for a in listed for word in a.spellings}
    by_spelling |= {(a.headword, a.word_class): a for a in listed}
    for row in read_table("period_words.tsv"):
        article = by_spelling[row["lemma"], row["word_class"]]
        assert article.glosses[0].source == MODEL_WRITTEN, row
        assert set(row["forms"].split()) <= set(article.inflected_forms), row
        if row["topic"] == "grammar":
            how = article.word_class, article.inflection, article.inflected_forms
            choices = choose_paradigms(article.headword, *how)
            assert all(c.word_class == row["word_class"] and not c.inferred for c in choices), row


def test_old_senses_go_first_and_the_text_holds_all(articles):
    fadder = articles["fadder"]
    assert [(gloss.language, gloss.source) for gloss in fadder.glosses] == [
        ("sv", MODEL_WRITTEN),
        ("en", MODEL_WRITTEN),
        ("en", "Folkets lexikon"),
    ]
    assert "godfather" in fadder.text


@pytest.mark.parametrize(
    ("article_id", "has", "lacks"),
    [
        ("får", "sheep", "get"),
        ("få", "get", "sheep"),
        ("fråga", "matter", "ask"),
        ("fråga~verb", "ask", "matter"),
        ("försena", "delay", "|"),
        ("fastslå", "lay down", "|"),
        ("föräldrahem", "parent's home", "&"),
        ("folksamling", "crowd", "implementeras"),
        ("städja~verb", "to hire", "towns"),
    ],
)
def test_a_gloss_goes_to_its_own_lexeme(articles, article_id, has, lacks):
    assert has in english(articles[article_id])
    assert lacks not in english(articles[article_id])


@pytest.mark.parametrize("noun", ["ska", "giva"])
def test_a_noun_does_not_get_the_row_of_a_verbs_form(articles, noun):
    assert english(articles[noun]) == ""


def test_a_gloss_is_short_and_says_each_sense_once(articles):
    text = english(articles["skiva"])
    assert len(text) <= folkets.LONGEST_GLOSS
    assert text.split(", ").count("slice") == 1


def test_rows_of_the_period_table_can_be_left_out():
    lexicon = Lexicon()
    period.add_period_words(lexicon, {("lägersmål", "noun"), ("för", "adverb")})
    assert "lägersmål" not in lexicon
    assert {entry.word_class for entry in lexicon.of("för")} == {"preposition", "conjunction"}


def test_a_note_that_does_not_fit_its_word_names_the_row(monkeypatch):
    row = {**read_table("period_words.tsv")[0], "lemma": "tid", "word_class": "noun"}
    monkeypatch.setattr(period, "numbered_rows", lambda _: [(77, {**row, "inflection": "-xyz"})])
    with pytest.raises(TableError, match=r"period_words\.tsv.*77"):
        period.add_period_words(Lexicon(), ())


def test_simplemmas_file_is_read_as_simplemma_reads_it():
    assert lemma_by_form() == dict(DefaultDictionaryFactory(0).get_dictionary("sv").items())


def test_a_data_file_must_be_the_pinned_one(tmp_path, monkeypatch):
    (tmp_path / "wordpack").mkdir()
    (tmp_path / "wordpack/__init__.py").write_text("raise RuntimeError('imported')")
    (tmp_path / "wordpack/words").write_bytes(b"tid")
    monkeypatch.syspath_prepend(tmp_path)
    file = PackagedFile("wordpack", "1.0", "words", hashlib.sha256(b"tid").hexdigest())
    assert file.read() == b"tid"
    for fault, message in [
        ({"sha256": "0"}, r"SHA-256 differs.*wordpack==1\.0"),
        ({"path": "gone"}, "cannot read"),
        ({"package": "wordpack_gone"}, "needs the package wordpack_gone"),
    ]:
        with pytest.raises(InputError, match=message):
            file._replace(**fault).read()


@pytest.mark.parametrize(
    ("old_id", "article_id"),
    [("klockan", "klocka"), ("avgiva", "avge"), ("linjens", "linje")],
)
def test_an_earlier_id_that_is_a_form_opens_its_lexeme(default_index, old_id, article_id):
    assert default_index.article(old_id).id == article_id


@pytest.mark.parametrize("unknown", ["", "s~noun", "xqzv", "tid~verb", "a" * 500])
def test_an_unknown_id_opens_nothing(default_index, unknown):
    assert default_index.article(unknown) is None


def test_a_form_is_no_id_in_a_users_dictionary(example_index):
    assert example_index.article("tiden") is None
