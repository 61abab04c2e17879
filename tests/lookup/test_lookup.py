import unicodedata

import pytest

from saob_search import InputError


def headwords(index, word, **options):
    return [hit.headword for hit in index.lookup(word, **options)]


def test_every_hit_says_which_step_found_it(index_of):
    index = index_of(
        "TID\tr.\t(tid (th-, -ij-, -dh) 1521 osv. tyd 1526—1713)", "TJÄNST\tr.", "FLITIG\tadj."
    )
    expected = {
        "tid": ("TID", "headword"),
        "tyd": ("TID", "variant"),
        "thijdh": ("TID", "generated"),
        "tienst": ("TJÄNST", "predicted"),
        "tijdhenom": ("TID", "inflection"),
        "flijtigheet": ("FLITIG", "derivation"),
        "thiennsth": ("TJÄNST", "spelling"),
        "tjänsf": ("TJÄNST", "typo"),
        "tienstetijdh": ("TJÄNST + TID", "compound"),
    }
    found = {word: index.lookup(word)[0] for word in expected}
    assert {word: (hit.headword, hit.match) for word, hit in found.items()} == expected
    assert (found["tyd"].form, found["tyd"].first_year, found["tyd"].last_year) == (
        "tyd",
        1526,
        1713,
    )
    assert found["tid"].url == "https://www.saob.se/artikel/?seek=TID"


def test_case_and_letter_shapes_do_not_matter_but_diacritics_do(index_of):
    index = index_of("HÄST", "HAST", "HÖST", "HOST", "KOSS")
    for typed in ("häst", "HÄST", "Häſt", unicodedata.normalize("NFD", "häst")):
        assert [hit.headword for hit in index.lookup(typed) if hit.match == "headword"] == ["HÄST"]
        assert headwords(index, typed)[0] == "HÄST"
    assert index.lookup("koß")[0].match == "headword"


def test_saobs_long_headwords_are_found_by_modern_and_old_forms(index_of):
    index = index_of(
        "HAVA\tv.", "GIVA\tv.", "TAGA\tv.", "AVTAGA\tv.", "RÄGN\tn.", "GÅ\tv.", "VARDA\tv."
    )
    expected = {"ha": "HAVA", "hafwer": "HAVA", "ge": "GIVA", "gaff": "GIVA", "ta": "TAGA"}
    expected |= {"avta": "AVTAGA", "regnet": "RÄGN", "gingo": "GÅ", "wordo": "VARDA"}
    assert {word: headwords(index, word)[0] for word in expected} == expected


def test_the_year_prefers_the_forms_of_its_time(index_of):
    index = index_of("LAGA\tv.\t(laka 1530—1600)", "LACKA\tv.\t(laka 1800—1900)")
    assert headwords(index, "laka", year=1550) == ["LAGA", "LACKA"]
    assert headwords(index, "laka", year=1850) == ["LACKA", "LAGA"]


def test_the_year_prefers_the_rules_of_its_time(default_index):
    early, late = (default_index.lookup("tijdh", year=year)[0].score for year in (1550, 1900))
    assert early > late


def test_a_stem_for_compounds_is_no_word_by_itself(index_of):
    index = index_of("SAMMET\tr.\t(sammäs- i ssg 1628. sammet 1546 osv.)", "KAPPA\tr.")
    assert index.lookup("sammäskappa")[0].parts == ("SAMMET", "KAPPA")
    assert "variant" not in [hit.match for hit in index.lookup("sammäs")]


def test_the_word_class_filter_reads_any_label(index_of):
    index = index_of("VARA\tv.1", "VARA\tr. l. f.", "VARM\tadj.")
    for label in ("noun", "sbst.", "substantiv"):
        assert [hit.word_class for hit in index.lookup("wara", word_class=label)] == ["r. l. f."]
    assert headwords(index, "var*", word_class="adj.") == ["VARM"]


def test_wildcards_search_headwords_and_variants(index_of):
    index = index_of("TID\tr.\t(tid (-ij-))", "TIDNING", "HÖGTID", "TÅG")
    assert set(headwords(index, "tid*")) == {"TID", "TIDNING"}
    assert set(headwords(index, "*TID")) == {"TID", "HÖGTID"}
    assert headwords(index, "t?g") == ["TÅG"]
    assert [(hit.headword, hit.form) for hit in index.lookup("?ijd")] == [("TID", "tijd")]
    assert headwords(index, "[th]*") == headwords(index, "*") == []
    assert [hit.headword for hit in index.suggest("Tidn")] == ["TIDNING"]


@pytest.mark.parametrize("word", ["", " ", ".", "1650", "a\x00b", "~tid", "\ud800", '"', "a\nb"])
def test_what_is_no_word_finds_nothing_exact(example_index, word):
    assert "headword" not in [hit.match for hit in example_index.lookup(word)]


@pytest.mark.parametrize(
    ("word", "options", "cause"),
    [
        ("a" * 201, {}, "longer than 200"),
        ("a?" * 13, {}, "more than 12 wildcards"),
        ("tid", {"year": 165}, "year 165"),
        ("tid", {"word_class": "thing"}, "thing is not one word class"),
        ("tid", {"without": ["magic"]}, "no step is called magic"),
        ("tid", {"limit": 0}, "at least 1"),
    ],
)
def test_bad_requests_name_their_cause(example_index, word, options, cause):
    with pytest.raises(InputError, match=cause):
        example_index.lookup(word, **options)


@pytest.mark.parametrize(
    ("word", "headword"),
    [
        ("vthi", "uti"),
        ("jnne", "inne"),
        ("then", "den"),
        ("ther", "där"),
        ("thet", "det"),
        ("hwadh", "vad"),
        ("konungenom", "konung"),
        ("gingo", "gå"),
        ("hafwer", "ha"),
        ("wordo", "varda"),
        ("af", "av"),
        ("hafva", "ha"),
        ("RÄGN", "regn"),
        ("evangelio", "evangelium"),
        ("Paulo", "Paulus"),
        ("flijtigheet", "flitig"),
        ("forsamling", "församling"),
        ("kyrkogard", "kyrkogård"),
        ("förfamling", "församling"),
        ("(Konungen,", "konung"),
        ("kyrk(oherde)n12", "kyrkoherde"),
    ],
)
def test_the_right_headword_comes_first(default_index, word, headword):
    assert headwords(default_index, word)[0] == headword


def test_a_hit_explains_itself(default_index):
    assert default_index.lookup("tijdhenom")[0].explanation == "tid, i→ij, d→dh, ending -enom"


def test_an_exact_headword_beats_a_commoner_word(default_index):
    assert headwords(default_index, "tå")[:2] == ["tå", "då"]


def test_every_reading_comes_with_its_tag(default_index):
    def readings(word):
        return {hit.headword: hit.tags for hit in default_index.lookup(word) if hit.form == word}

    assert readings("tänder")["tand"] == ("NCUPNI",)
    assert readings("tänder")["tända"][0].startswith("V")
    assert all(readings("tankar")[headword] for headword in ("tanke", "tank", "tanka"))


def test_the_limit_only_cuts_the_list(default_index):
    every = default_index.lookup("wara", limit=None)
    assert default_index.lookup("wara", limit=2) == every[:2]
    assert [hit.score for hit in every] == sorted((hit.score for hit in every), reverse=True)


@pytest.mark.parametrize(
    ("word", "parts"),
    [
        ("thordönsstrålar", ("tordön", "stråle")),
        ("kyrckioherdeenckian", ("kyrkoherde", "änka")),
        ("silfwerskeedzlådan", ("silversked", "låda")),
        ("kyrckiotornsnyckelringen", ("kyrktorn", "nyckelring")),
        ("sochneprästhästefodhret", ("socken", "präst", "hästfoder")),
    ],
)
def test_a_compound_is_split_into_headwords(default_index, word, parts):
    assert default_index.lookup(word)[0].parts == parts


def test_a_whole_word_beats_a_split(default_index):
    best = default_index.lookup("kyrckioherden")[0]
    assert (best.headword, best.parts) == ("kyrkoherde", ())


def test_optional_letters_in_a_headword_need_no_parenthesis(index_of):
    index = index_of("SKOG(S)BRYN\tn.")
    for word in ("skogbryn", "skogsbryn"):
        assert [hit.match for hit in index.lookup(word)] == ["headword"]


def test_an_article_of_no_known_class_passes_the_filter_but_a_name_is_a_noun(index_of):
    index = index_of("BÅGE", "Sverige", "OCH\tkonj.")
    assert headwords(index, "båge", word_class="noun") == ["BÅGE"]
    assert headwords(index, "sverige", word_class="noun") == ["Sverige"]
    assert headwords(index, "sverige", word_class="verb") == []
    assert headwords(index, "och", word_class="noun") == []


def test_attested_years_outweigh_frequency(index_of):
    index = index_of("VÄL\tadv.\t(wel 1521—1600)", "VAL\tn.\t(wel 1700—1800)")
    assert [headwords(index, "wel", year=year)[0] for year in (1550, 1750)] == ["VÄL", "VAL"]


def test_without_precedence_a_far_commoner_word_passes_an_exact_headword(default_index):
    assert headwords(default_index, "skal")[0] == "skal"
    hits = default_index.lookup("skal", without=["precedence"])
    assert hits[0].headword == "skola" and "skal" in [hit.headword for hit in hits]
    assert [hit.score for hit in hits] == sorted((hit.score for hit in hits), reverse=True)


def test_a_split_counts_for_the_headword_that_it_spells_out(default_index):
    best = default_index.lookup("kyrkotak")[0]
    assert (best.headword, best.parts) == ("kyrktak", ())
    assert best.confidence > 0.5


def test_a_compound_with_another_linking_letter_is_the_whole_word(index_of):
    index = index_of("SON\tsbst.", "HUSTRU\tsbst.", "SONHUSTRU\tsbst.")
    for word in ("sonahustrun", "sonshustru"):
        best = index.lookup(word)[0]
        assert (best.headword, best.match) == ("SONHUSTRU", "spelling")


@pytest.mark.parametrize("word", ["tijden", "tidhen", "thorsdagen", "tiensten"])
def test_a_stored_spelling_with_an_ending_is_an_inflection(example_index, word):
    best = example_index.lookup(word)[0]
    assert (best.match, best.ending) == ("inflection", "en")


def test_a_spelling_of_the_parenthesis_beats_a_commoner_words_guess(index_of):
    index = index_of("HORS\tn.\t(hårs 1541—1700)", "HÅR\tn.")
    assert headwords(index, "hårs")[0] == "HORS"
