import pytest


@pytest.mark.parametrize(
    ("word", "lemma", "gloss"),
    [
        ("Ersson", "Eriksson", "son of Erik"),
        ("oluffzdotter", "Olofsdotter", "daughter of Olof"),
        ("Persdr", "Persdotter", "daughter of Per"),
        ("Tjelvarssons", "Tjelvarsson", "son of Tjelvar"),
    ],
)
def test_a_patronymic_is_a_name_and_is_not_split(default_index, word, lemma, gloss):
    [hit] = default_index.lookup(word)
    assert (hit.word_class, hit.lemma, hit.glosses[1].text) == ("name", lemma, gloss)
    assert default_index.article(hit.id).headword in ("son", "dotter")


@pytest.mark.parametrize(
    "word", ["person", "Person", "garnison", "brorson", "konungsson", "Konungsson", "Bondedotter"]
)
def test_a_word_that_ends_like_one_keeps_its_article(default_index, word):
    hits = default_index.lookup(word)
    assert hits[0].word_class == "noun"
    assert sum(hit.confidence for hit in hits) <= 1


def test_a_common_verb_does_not_take_a_nouns_ending(default_index):
    first = default_index.lookup("waror")[0]
    assert (first.headword, first.word_class) == ("vara", "noun")
