from collections import defaultdict

import pytest
from simplemma.strategies.dictionaries import DefaultDictionaryFactory

from benchmarks.paradigms import measure
from saob_search.morphology.class_labels import word_classes
from saob_search.morphology.infer import choose_paradigms
from saob_search.morphology.inflect import index_forms
from saob_search.text.letters import normalize


def forms_of(headword, *source, **named):
    choices = choose_paradigms(headword, *source, **named)
    return {form for choice in choices for form in index_forms(headword, choice.paradigm)}


@pytest.fixture(scope="module")
def known():
    forms = defaultdict(list)
    for form, lemma in DefaultDictionaryFactory(cache_max_size=0).get_dictionary("sv").items():
        forms[lemma].append(form)
    return lambda lemma: [normalize(form) for form in forms[lemma]]


@pytest.mark.parametrize(
    ("headword", "saldo_id", "form"),
    [
        ("mening", "nn_2u_mening", "meningarna"),
        ("natt", "nn_3u_tand", "nätter"),
        ("tjänsteman", "nn_6u_vaktman", "tjänstemännen"),
        ("kläder", "nn_rp_kläder", "kläderna"),
        ("enkel", "av_1_enkel", "enklare"),
        ("låg", "av_2_ung", "lägre"),
        ("iaktta", "vb_4a_ta", "iakttogo"),
        ("finnas", "vb_4s_finnas", "fanns"),
        ("dra åt", "vbm_4ap1_ta", "drog åt"),
        ("fisker", "nn_m_fisker", "fiskumin"),
    ],
)
def test_an_id_gives_the_paradigm(headword, saldo_id, form):
    assert form in forms_of(headword, "", saldo_id)
    assert [choice.inferred for choice in choose_paradigms(headword, "", saldo_id)] == [False]


@pytest.mark.parametrize(
    ("headword", "label", "note", "paradigms"),
    [
        ("rägn", "n.", "best. -et; pl. =", "neuter+zero"),
        ("fisk", "sbst.1", "-en; -ar", "utrum+ar"),
        ("tid", "r. l. f.", "best. -en (Ex. 1, 1526); pl. -er ((†) -ar 1541)", "utrum+er"),
        ("mjölk", "r. l. f.", "best. -en", "utrum"),
        ("dröm", "", "-en; -ar", "utrum+double+ar"),
        ("flicka", "f.", "best. -an; pl. -or", "utrum+or"),
        ("rike", "n.", "best. -et; pl. -en", "neuter+n"),
        ("handbok", "", "–en; –böcker", "utrum+umlaut_double_er"),
        ("test", "r. l. n.", "best. -en l. -et; pl. -er l. =", "utrum+er neuter+zero"),
        ("början", "r.", "best. =", "utrum+article_zero"),
        ("kasta", "v.", "-ade", "weak1"),
        ("vara", "v.2", "-ade", "weak1"),
        ("läsa", "", "-er, -te, -t", "weak2"),
        ("taga", "v.", "tager, tog, togo, tagit", "taga"),
        ("gul", "adj.", "-are", "adjective"),
    ],
)
def test_a_note_gives_the_paradigm(headword, label, note, paradigms):
    choices = choose_paradigms(headword, label, note)
    assert [(c.paradigm, c.inferred) for c in choices] == [(p, False) for p in paradigms.split()]


def test_a_note_that_says_nothing_leaves_the_paradigm_inferred():
    assert choose_paradigms("flicka", "f.", "se nedan") == (("utrum+or", "noun", True),)


@pytest.mark.parametrize(
    ("lemma", "form"),
    [
        ("tand", "tänder"),
        ("tända", "tänder"),
        ("tanke", "tankar"),
        ("tank", "tankar"),
        ("tanka", "tankar"),
        ("god", "bättre"),
        ("rot", "rötterna"),
        ("ge", "gåvo"),
        ("kryptonyckel", "kryptonyckeln"),
        ("andas", "andades"),
    ],
)
def test_known_forms_are_completed(known, lemma, form):
    assert form in forms_of(lemma, known_forms=known(lemma))


@pytest.mark.parametrize("lemma", ["vara", "skola"])
def test_homographs_get_a_choice_each(known, lemma):
    choices = choose_paradigms(lemma, known_forms=known(lemma))
    assert {choice.word_class for choice in choices} == {"noun", "verb"}
    assert all(choice.inferred for choice in choices)


def test_known_forms_invent_neither_a_plural_nor_a_homograph(known):
    assert forms_of("sand", known_forms=known("sand")) == {"sanden"}
    assert choose_paradigms("kasta", known_forms=known("kasta")) == (("weak1", "verb", True),)
    forms = ["flick", "flicke", "flickan", "flickor"]
    assert choose_paradigms("flicka", known_forms=forms) == (("utrum+or", "noun", True),)


@pytest.mark.parametrize("lemma", ["och", "på", "han", "varför", "samma", "Stockholm", "!"])
def test_particles_and_names_get_no_table_from_their_forms(known, lemma):
    assert choose_paradigms(normalize(lemma), known_forms=known(lemma)) == ()


@pytest.mark.parametrize(
    "source",
    [
        ("",),
        ("uppsala",),
        ("henning", "nom. propr."),
        ("under", "prep."),
        ("aldrig", "adv."),
        ("gratis", "adj. oböjl."),
        ("aldrig", "", "ab_i_aldrig"),
        ("karl", "", "pm_mph_sture"),
    ],
)
def test_particles_and_names_get_no_table_from_their_shape(source):
    assert choose_paradigms(*source) == ()


@pytest.mark.parametrize(
    ("headword", "label", "form"),
    [
        ("hava", "v.", "hade"),
        ("giva", "v.", "gav"),
        ("bliva", "v.", "blevo"),
        ("draga", "v.1", "drog"),
        ("bedja", "v.", "bad"),
        ("avtaga", "v.", "avtogo"),
        ("undgå", "", "undgick"),
        ("tjänsteman", "m.", "tjänstemän"),
        ("hosta", "v.", "hostade"),
        ("vandra", "v.", "vandrade"),
        ("bevilja", "v.", "beviljade"),
        ("roman", "r. l. m.", "romaner"),
        ("fönster", "n.", "fönstret"),
        ("trogen", "p. adj.", "trogna"),
        ("frihet", "", "friheter"),
    ],
)
def test_shape_and_class_give_a_guess(headword, label, form):
    assert form in forms_of(headword, label)


@pytest.mark.parametrize(
    ("label", "classes"),
    [
        ("sbst.1", "noun"),
        ("r. l. f.", "noun"),
        ("n.", "noun"),
        ("v.2", "verb"),
        ("v. dep.", "verb"),
        ("p. adj.", "adjective"),
        ("adj. n.", "adjective"),
        ("adj. o. adv.", "adjective adverb"),
        ("Proper noun", "name"),
        ("pm", "name"),
        ("nn_2u_mening", "noun"),
        ("PRON", "pronoun"),
        ("", ""),
        ("?", ""),
    ],
)
def test_labels_map_to_plain_classes(label, classes):
    assert word_classes(label) == set(classes.split())


def test_ids_alone_generate_95_percent_of_unimorph(shared):
    counts = measure(shared)
    for half in ("development", "held out"):
        assert counts[half]["found"] / counts[half]["wanted"] >= 0.95
        assert counts[half]["rival"] / counts[half]["made"] <= 0.03
