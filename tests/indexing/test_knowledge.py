"""Attested spellings, and what a user's articles borrow from the default dictionary's lexemes."""

from saob_search import expand, export

ROWS = ["RÄGN\tn.", "HAVA\tv.", "EN\tpron.", "ÄTT\tr.", "NÅGON\tpron.", "NOG\tadv.", "TJÄNST\tr."]


def attested(variants):
    return {variant.form: variant for variant in variants if variant.kind == "attested"}


def test_a_headword_expands_to_its_attested_spellings():
    variants = expand("tjänst").variants
    found = attested(variants)
    assert found["tienst"].first_year < 1600 and found["tjenst"].last_year > 1850
    assert found["tienst"].counts[1] > found["tjenst"].counts[1]
    assert found["tienst"].counts[3] < found["tjenst"].counts[3]
    assert len({variant.form for variant in variants}) == len(variants)
    assert not attested(expand("tjänst", predict=0).variants)
    assert not attested(expand("TJÄNST", "(tienst 1526 osv.)").variants)


def test_the_default_dictionary_has_a_timeline_of_its_own(default_index):
    found = attested(default_index.article("tjänst").variants)
    assert {"tienst", "tjenst"} <= found.keys()
    assert not any(variant.is_borrowed for variant in found.values())


def test_an_attested_spelling_is_evidence(default_index):
    def confidence(**options):
        return default_index.lookup("haffuer", **options)[0].confidence

    assert confidence() > confidence(without=["attested"])


def test_a_users_article_borrows_and_says_so(index_of):
    index = index_of(*ROWS)
    expected = {"ett": "EN", "några": "NÅGON", "regnet": "RÄGN", "hafft": "HAVA"}
    assert {word: index.lookup(word)[0].headword for word in expected} == expected
    assert "(borrowed)" in index.lookup("några")[0].explanation
    assert "några" in index.article("NÅGON").borrowed_forms
    assert attested(index.article("TJÄNST").variants)["tienst"].is_borrowed
    [regn] = [variant for variant in index.article("RÄGN").variants if variant.form == "regn"]
    assert regn.is_borrowed


def test_borrowing_can_be_turned_off(index_of):
    index = index_of(*ROWS, borrow=False)
    assert "(borrowed)" not in " ".join(hit.explanation for hit in index.lookup("några"))
    assert index.article("NÅGON").borrowed_forms == ()
    assert not attested(index.article("TJÄNST").variants)


def test_each_homograph_borrows_from_the_lexeme_of_its_class(index_of):
    index = index_of("VARA\tsbst.", "VARA\tv.")
    assert [index.lookup(word)[0].word_class for word in ("wara", "warorna")] == ["v.", "sbst."]
    assert "är" not in index.article("VARA").borrowed_forms


def test_attested_spellings_are_exported(index_of, tmp_path):
    export(tmp_path / "out", index_of(*ROWS).name)
    assert "haffuer" in (tmp_path / "out" / "saob-synonyms.txt").read_text(encoding="utf-8")
    assert "\tattested\tborrowed\t" in (tmp_path / "out" / "saob-variants.tsv").read_text(
        encoding="utf-8"
    )
