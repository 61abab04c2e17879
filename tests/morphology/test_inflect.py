import pytest

from saob_search.morphology.inflect import index_forms, inflected_forms, tags_of
from saob_search.morphology.tags import describe_tag


def cells(headword, paradigm, period="modern"):
    table = {}
    for form in inflected_forms(headword, paradigm):
        if form.period == period:
            table.setdefault(form.tag, set()).add(form.form)
    return table


def test_drom_has_the_table_that_smdb_prints():
    forms = inflected_forms("dröm", "utrum+double+ar")
    assert [(form.tag, form.segmented) for form in forms if form.period == "modern"] == [
        ("NCUSNI", "dröm"),
        ("NCUSGI", "dröms"),
        ("NCUSND", "drömm+en"),
        ("NCUSGD", "drömm+ens"),
        ("NCUPNI", "drömm+ar"),
        ("NCUPGI", "drömm+ars"),
        ("NCUPND", "drömm+ar+na"),
        ("NCUPGD", "drömm+ar+nas"),
    ]


def test_fisker_has_the_table_that_borin_and_forsberg_print():
    printed = {
        "SNI": "fisker",
        "SGI": "fisks",
        "SDI": "fiski fiske fisk",
        "SAI": "fisk",
        "PNI": "fiska fiskar fiskæ fiskær",
        "PGI": "fiska fiskæ",
        "PDI": "fiskum fiskom",
        "PAI": "fiska fiskæ",
        "SND": "fiskrin",
        "SGD": "fisksins",
        "SDD": "fiskinum fiskenum fisknum",
        "SAD": "fiskin",
        "PND": "fiskani fiskanir fiskæni fiskænir",
        "PGD": "fiskanna fiskænna",
        "PDD": "fiskumin fiskomin",
        "PAD": "fiskana fiskæna",
    }
    expected = {f"NCM{cell}": set(forms.split()) for cell, forms in printed.items()}
    assert cells("fisker", "nn_m_fisker", "old swedish") == expected


@pytest.mark.parametrize(
    ("verb", "paradigm", "present", "passive", "imperative", "past"),
    [
        ("ælska", "vb_aelska", "ælskar ælska", "ælskas", "ælska", "ælskaþi"),
        ("røra", "vb_foera", "rørir røri", "rørs", "rør", "rørþi"),
        ("liva", "vb_liva", "liver livir livi", "lifs", "lif", "lifþi"),
    ],
)
def test_old_swedish_verbs_differ_from_their_parents_as_printed(
    verb, paradigm, present, passive, imperative, past
):
    table = cells(verb, paradigm, "old swedish")
    found = [table[tag] for tag in ("V0IPAS", "V0IPSS", "V0M0AS", "V0ISAS")]
    assert found == [set(forms.split()) for forms in (present, passive, imperative, past)]


@pytest.mark.parametrize(
    ("headword", "paradigm", "definite", "plural"),
    [
        ("nyckel", "utrum+fleeting+ar", "nyckeln", "nycklar"),
        ("sommar", "utrum+fleeting+ar", "sommarn", "somrar"),
        ("vatten", "neuter+fleeting+zero", "vattnet", "vatten"),
        ("bonde", "utrum+umlaut_er", "bonden", "bönder"),
        ("handbok", "utrum+umlaut_double_er", "handboken", "handböcker"),
        ("museum", "neuter+latin+er", "museet", "museer"),
        ("fälthare", "utrum+ar", "fältharen", "fältharar"),
        ("kammare", "utrum+ar", "kammaren", "kamrar"),
        ("spray", "utrum+er", "sprayen", "sprayer"),
        ("styvdotter", "dotter", "styvdottern", "styvdöttrar"),
    ],
)
def test_noun_stems_change(headword, paradigm, definite, plural):
    table = {tag[3:]: forms for tag, forms in cells(headword, paradigm).items()}
    assert (table["SND"], table["PNI"]) == ({definite}, {plural})


@pytest.mark.parametrize(
    ("paradigm", "parts"),
    [
        ("weak1", "kasta kastar kastade kastat"),
        ("weak2", "leda leder ledde lett"),
        ("weak2", "sända sänder sände sänt"),
        ("weak2", "lyfta lyfter lyfte lyft"),
        ("weak2", "glömma glömmer glömde glömt"),
        ("weak2", "köra kör körde kört"),
        ("weak3", "tro tror trodde trott"),
        ("välja", "vänja vänjer vande vant"),
        ("rida", "beskriva beskriver beskrev beskrivit"),
        ("flyga", "skjuta skjuter sköt skjutit"),
        ("flyga", "gjuta gjuter göt gjutit"),
        ("binda", "förnimma förnimmer förnam förnummit"),
        ("binda", "stjäla stjäl stal stulit"),
        ("taga", "avtaga avtar avtog avtagit"),
        ("taga", "avta avtar avtog avtagit"),
        ("sätta", "översätta översätter översatte översatt"),
    ],
)
def test_verbs_have_their_principal_parts(paradigm, parts):
    infinitive, *rest = parts.split()
    table = cells(infinitive, paradigm)
    assert [table[tag] for tag in ("V0IPA", "V0ISA", "V0IUA")] == [{form} for form in rest]


@pytest.mark.parametrize(
    ("headword", "paradigm", "form", "tag"),
    [
        ("gå", "gå", "gingo", "V0ISAP"),
        ("undgå", "gå", "undginge", "V0SSA"),
        ("varda", "varda", "vordo", "V0ISAP"),
        ("vara", "vara", "voro", "V0ISAP"),
        ("hava", "hava", "haver", "V0IPA"),
        ("bedja", "bedja", "bådo", "V0ISAP"),
        ("kalla", "weak1", "kallom", "V0IPAP1"),
        ("kalla", "weak1", "kallen", "V0IPAP2"),
        ("kalla", "weak1", "kallandes", "AP000N0"),
        ("konung", "utrum+ar", "konungenom", "NCUSDD"),
        ("tid", "utrum+er", "tidenne", "NCUSDD"),
        ("kyrka", "utrum+or", "kyrko", "NCUSDI"),
        ("god", "god", "godan", "AQPMSAI"),
        ("god", "god", "godom", "AQP0PD0"),
        ("god", "god", "goder", "AQPMSNI"),
        ("god", "god", "godo", "AQPNSDI"),
    ],
)
def test_early_modern_forms_are_tagged(headword, paradigm, form, tag):
    assert form in cells(headword, paradigm, "early modern")[tag]
    assert tag in tags_of(headword, paradigm, form)


@pytest.mark.parametrize("headword", ["hus", "lax", "quiz"])
def test_no_s_is_added_after_a_sibilant(headword):
    assert cells(headword, "neuter+zero")["NCNSGI"] == {headword}


def test_three_equal_consonants_stay_only_in_the_segmented_form():
    # A made-up verb: the stem rules of real ones avoid the third consonant themselves.
    past = [f for f in inflected_forms("ledda", "skilja") if f.tag == "V0ISA"]
    assert [(form.form, form.segmented) for form in past] == [("ledde", "ledd+de")]


def test_a_cell_holds_the_forms_of_every_alternative():
    assert cells("kollega", "utrum+or/er")["NCUPNI"] == {"kollegor", "kolleger"}
    assert tags_of("test", "utrum+er|neuter+zero", "testen") == ("NCUSND", "NCNPND")


def test_a_deponent_has_s_forms_only():
    assert set(index_forms("andas", "weak1+deponent")) == {"andades", "andats", "andandes"}


def test_a_verb_phrase_inflects_its_first_word():
    assert "tyckte om" in index_forms("tycka om", "weak2")
    assert tags_of("tycka om", "weak2", "tyckt om") == ("V0IUA", "AF0USNI", "AF0NSNI")
    assert tags_of("tycka om", "weak2", "tycker") == ()


def test_the_index_gets_no_genitives_and_no_regular_old_endings():
    assert set(index_forms("konung", "utrum+ar")) == {"konungen", "konungar", "konungarna"}
    forms = set(index_forms("gå", "gå"))
    assert {"gick", "gingo", "ginge"} <= forms
    assert not {"gicks", "gingos"} & forms


@pytest.mark.parametrize("paradigm", ["", "nonsense", "utrum+nonsense", "double", "utrum+weak1"])
def test_an_unknown_paradigm_gives_no_forms(paradigm):
    assert inflected_forms("fisk", paradigm) == ()
    assert index_forms("fisk", paradigm) == ()
    assert tags_of("fisk", paradigm, "fisk") == ()


def test_tags_are_put_in_words():
    assert describe_tag("NCUSND") == "noun, common gender, singular, nominative, definite"
    assert describe_tag("V0ISAP2") == "verb, past, active, plural, second person"
    assert describe_tag("AF0NSNI") == "past participle, neuter, singular, nominative, indefinite"
