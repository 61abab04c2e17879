import pytest

from saob_search.notation.predict import predicted_forms


@pytest.mark.parametrize(
    ("word", "old"),
    [
        ("tjänst", {"tiänst", "tienst", "tjenst"}),
        ("DAG", {"dagh"}),
        ("giva", {"gifwa", "gifva", "giffua"}),
        ("brev", {"bref", "breff", "brefw"}),
        ("makt", {"macht", "magt"}),
        ("sjö-man", {"siöman"}),
        ("ge vika", {"ge wika"}),
    ],
)
def test_the_usual_old_spellings_are_predicted(word, old):
    assert old <= set(predicted_forms(word, 8))


def test_the_likeliest_spelling_comes_first():
    assert predicted_forms("tavla", 1) == ["tafla"]


def test_a_rule_predicts_only_in_its_context():
    assert not any(form.startswith(("f", "dh")) for form in predicted_forms("vid", 50))
    assert not any(form.startswith("dh") for form in predicted_forms("dag", 50))


def test_nothing_is_predicted_when_nothing_is_asked_for_or_applies():
    assert predicted_forms("tid", 0) == predicted_forms("", 8) == predicted_forms("123", 8) == []
