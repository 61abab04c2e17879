import json

import pytest

from saob_search.dictionary.word_forms import sift_forms
from tests.support.sections import sections_of


def feats(**values):
    return "".join(f'<feat att="{name}" val="{value}"/>' for name, value in values.items())


def entry(word, lemgram, rest=""):
    lemma = f"<FormRepresentation>{feats(writtenForm=word, lemgram=lemgram)}</FormRepresentation>"
    return f"<LexicalEntry><Lemma>{lemma}</Lemma>{rest}</LexicalEntry>"


def test_senses_far_apart_make_one_article_with_sections(read):
    first = f"<Sense>{feats(text='1)')}<Definition>{feats(text='grund')}</Definition></Sense>"
    example = f"<SenseExample>{feats(text='på banken', date='1850')}</SenseExample>"
    second = f"<Sense>{feats(definition='kassa', etym='it. banca', see='bänk')}{example}</Sense>"
    entries = entry("bank", "b.1", first) + entry("bank", "b.2") + entry("banck", "b.1", second)
    bank, other = read("a.xml", f"<Lexicon>{entries}</Lexicon>")
    assert (bank.id, other.id, bank.spellings) == ("b.1", "b.2", ("banck",))
    assert sections_of(bank) == [
        ("definition", "grund"),
        ("definition", "kassa"),
        ("etymology", "it. banca"),
        ("quotation", "på banken", 1850),
    ]
    assert bank.unread == (("feat[@att='see']", 4),)


@pytest.mark.parametrize(
    ("headword", "listed", "forms"),
    [
        ("gå", "gick|gående", ["gick", "gående"]),
        ("kirkia", "kyrkia . |Bu|ib|ib 12|-o|kirkio-|kirkio balker|och Bu 3", ["kyrkia"]),
        ("3D-film", "3D-filmen|-en", ["3D-filmen"]),
        ("-aktig", "-aktigt", ["-aktigt"]),
        ("tv", "tv:n=sg def nom|tv-=ci|tvs=cm", ["tv:n"]),
        ("gå av", "gick=pret 1:1-2|av=pret 1:2-2|gått=sup 1:1-2|av|går av", ["går av", "gick av"]),
    ],
)
def test_which_listed_items_are_forms(headword, listed, forms):
    pairs = [item.partition("=")[::2] for item in listed.split("|")]
    assert sift_forms(headword, pairs)[0] == forms


def test_full_forms_are_gathered_by_lexeme(read):
    rows = [
        ("varan", "vara", "nn", "sg def nom"),
        ("är", "vara", "vb", "pres"),
        ("varu", "vara", "nn", "ci"),
        ("varor", "vara ", "NN", "pl indef nom"),
    ]
    records = [dict(zip(("word", "head", "pos", "param"), row, strict=True), p="x") for row in rows]
    for text in ("\n".join(map(json.dumps, records)), json.dumps(records)):
        assert [(a.word_class, a.inflection, a.inflected_forms) for a in read("a.json", text)] == [
            ("nn", "x", ("varan", "varor")),
            ("vb", "x", ("är",)),
        ]


def test_an_id_joins_forms_whatever_else_they_lack(read):
    lines = '{"word": "ån", "head": "å", "id": 1}\n'
    lines += '{"word": "åar", "head": "å", "id": 1, "pos": "nn"}'
    (article,) = read("a.jsonl", lines)
    assert (article.word_class, article.inflected_forms) == ("nn", ("ån", "åar"))


def test_records_with_a_text_are_articles_and_other_keys_are_unread(read):
    line = '{"lemma": "tåg", "word": "TÅG", "definition": "rep", "senses": [{"a": "lina"}]}\n'
    articles = read("a.jsonl", line * 2)
    assert [(a.text, a.unread) for a in articles] == [("rep", (("word", 3), ("senses", 4)))] * 2
