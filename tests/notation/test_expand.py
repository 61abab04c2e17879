import json
import unicodedata

import pytest

from saob_search.errors import InputError
from saob_search.notation.expand import MAX_VARIANTS, expand
from saob_search.notation.variant import Variant


def by_form(headword, parenthesis="", **options):
    return {variant.form: variant for variant in expand(headword, parenthesis, **options).variants}


def new_forms(headword, parenthesis):
    return {form for form, v in by_form(headword, parenthesis).items() if v.kind != "headword"}


@pytest.fixture(scope="module")
def real_parentheses(shared):
    lines = (shared / "saob/parentheses.jsonl").read_text(encoding="utf-8").splitlines()
    return [json.loads(line) for line in lines]


@pytest.mark.parametrize(
    ("headword", "parenthesis", "forms"),
    [
        ("tiim", "(-ij-, -ijij-)", "tijim tijm tiijm tijijm"),
        ("TIMME", "tiim (-ij-, -ijij-)", "tiim tijim tijm tiijm tijijm"),
        ("TÅG", "(tug (th-, -uu-, -gh))", "tug thug tuug tugh thuug thugh tuugh thuugh"),
        ("tug", "(th-, -uu-, -gh)", "thug tuug tugh thuug thugh tuugh thuugh"),
        ("tvivle-", "(-uiff-)", "tuiffle tuiffle-"),
        ("TÄNNLIKA", "(tenglika (-ghl-))", "tenglika tenghlika"),
        ("TORSDAG", "(thors-)", "thorsdag"),
        ("TÅLAMOD", "(-mo, -modh, -mood, -mot)", "tålamo tålamodh tålamood tålamot"),
        ("TACKSÄGELSE", "(-seielse. -siellse. -syelse)", "tackseielse tacksiellse tacksyelse"),
        ("TIGRINNA", "(-erinna 1700)", "tigerinna"),
    ],
)
def test_the_examples_of_the_thesis(headword, parenthesis, forms):
    assert new_forms(headword, parenthesis) == set(forms.split())


@pytest.mark.parametrize(
    ("headword", "parenthesis", "forms"),
    [
        ("TIDIG", "(tidig (-ijd-, -dh-))", "tijdig tidhig tijdhig"),
        ("MJÖLK", "(mielck (-ch))", "mielck mielch"),
        ("KYRKA", "(kyrki- (-kj-) 1521)", "kyrkia kyrkja"),
        ("VÄL", "(väl (-hl))", "vähl"),
        ("SÅ", "(så (-oo))", "soo"),
        ("BÄRA", "(bära (bä(ä)r-))", "bäära"),
        ("KJORTEL", "(kortel, -ill 1528)", "kortel kortill"),
        ("FOTOGRAF", "(förr äv. ph-, -ph)", "photograf fotograph photograph"),
        ("LYKTA", "(lykta (-å-))", "låkta"),
        ("TANK", "(tank (-e))", "tanke"),
    ],
)
def test_keys_go_where_rules_or_letters_put_them(headword, parenthesis, forms):
    assert new_forms(headword, parenthesis) == set(forms.split())


@pytest.mark.parametrize(
    ("headword", "parenthesis", "forms"),
    [
        ("SKOGS-BRYN", "(skog- 1700. skoge- 1600)", "skogbryn skogebryn"),
        ("SOLSKEN", "(sol- 1541 osv. sole- 1550. sols- 1700)", "solesken solssken"),
        ("KÄR-LEK", "(kiä- 1600)", "kiärlek"),
        ("VIN-GLAS", "(förr äv. w-)", "winglas"),
        ("VATTNA", "(vann- 1916. vattn- 1600 osv.)", "vanna"),
        ("KONUNGSLIG", "(-ung- 1600. -ungs- 1541 osv.)", "konunglig"),
        ("RÄGN-VÄDERS-STÄMNING", "(-väder- 1915)", "rägnväderstämning"),
        ("TID", "(-er, pl. 1600)", "tider"),
        ("KAKA", "(-or, pl. 1600)", "kakor"),
        ("RÄGNIG", "(-ot 1635)", "rägnot"),
        (
            "APOTEKARE",
            "(appe- 1600. -teck- 1600. -er 1600)",
            "appetekare apoteckare apoteker appeteckare appeteker apotecker appetecker",
        ),
    ],
)
def test_parts_replace_their_stretch_of_the_headword(headword, parenthesis, forms):
    assert new_forms(headword, parenthesis) == set(forms.split())


def test_a_variant_says_where_it_comes_from():
    variants = by_form("TID", "(tid 1521 osv. tyder (th-, -dh-), pl. 1526—1713)")
    assert variants["tid"] == Variant("tid", "headword", "printed", 1521, None, "tid")
    assert variants["tyder"].kind == "variant"
    assert variants["thydher"] == Variant(
        "thydher",
        "generated",
        "keys",
        1526,
        1713,
        "tyder",
        ("th-", "-dh-"),
        ("t→th", "d→dh"),
        "pl.",
    )


def test_combined_parts_have_the_years_that_they_share():
    variants = by_form(
        "SUNDHET", "(sun- 1562—1711. sund- 1528 osv. -het 1540 osv. -hett 1554—1637. -heet 1800)"
    )
    years = {form: (v.first_year, v.last_year) for form, v in variants.items()}
    assert years["sundhet"] == (1540, None)
    assert years["sunhett"] == (1562, 1637)
    assert years["sunheet"] == (None, None)
    assert variants["sunhett"].printed == "sun- + -hett"
    assert variants["sunhett"].algorithm == "combined_parts"


def test_a_key_or_part_without_a_place_is_reported():
    expansion = expand("TID", "(tid (-xyz-, -ij-, qq-) 1521. -bråkmpf)")
    assert set(expansion.unplaced) == {"-xyz-", "qq-", "-bråkmpf"}
    assert [variant.form for variant in expansion.variants] == ["tid", "tijd"]


def test_a_stem_for_compounds_is_no_word():
    expansion = expand("RÄGN", "(regen- (-gh-) i ssgr 1597. regn 1526 osv.)")
    assert [stem.form for stem in expansion.compound_stems] == ["regen", "reghen"]
    assert [variant.form for variant in expansion.variants] == ["rägn", "regn"]


def test_a_parenthesis_without_forms_warns_unless_it_refers_onwards():
    assert expand("TID", "(1521 osv.)").warnings
    assert not expand("TIDNING", "(se TID)").warnings


@pytest.mark.parametrize(
    ("headword", "forms"),
    [
        ("FAGE-BLOMMA", ["fage-blomma", "fageblomma"]),
        ("-VARO", ["-varo", "varo"]),
        ("TILL  FREDS", ["till freds"]),
        ("DAG(S)-LJUS", ["dag(s)-ljus", "dagsljus", "dagljus"]),
    ],
)
def test_a_headword_is_found_as_given_and_closed_up(headword, forms):
    assert list(by_form(headword, predict=0)) == forms


def test_only_a_headword_without_a_parenthesis_gets_predictions():
    assert by_form("tjänst")["tiänst"] == Variant(
        "tiänst", "predicted", "prediction", rules=("j→i",)
    )
    assert list(by_form("tjänst", "(tjenst 1700)")) == ["tjänst", "tjenst"]


def test_the_cap_warns_and_keeps_printed_forms():
    expansion = expand("TALA", f"({'ta' * 20} (-aa-, -tt-) 1500. thala 1600)")
    assert len(expansion.variants) == MAX_VARIANTS
    assert "5,000 variants" in expansion.warnings[0]
    assert expansion.variants[2].form == "thala"


@pytest.mark.parametrize(
    ("headword", "parenthesis", "cause"),
    [
        (" - ", "", "empty"),
        ("a" * 201, "", "longer than 200"),
        ("tid", "t" * 201 + " 1500", "longer than 200"),
        ("tid", "t" + "(h)" * 9 + " 1500", "optional letters"),
        ("tid", "a" * 190 + " (" + "-bbbb-, " * 2000 + ")", "too many"),
    ],
    ids=["empty", "headword", "form", "optional", "work"],
)
def test_input_over_a_limit_is_refused(headword, parenthesis, cause):
    with pytest.raises(InputError, match=cause):
        expand(headword, parenthesis)


def test_real_parentheses_give_their_forms_and_dates(real_parentheses):
    for row in real_parentheses:
        expansion = expand(row["headword"], row["parenthesis"])
        years = {v.form: [v.first_year, v.last_year] for v in expansion.variants}
        assert set(row["must"]) <= set(years), row["headword"]
        assert not set(row["must_not"]) & set(years), row["headword"]
        assert {form: years[form] for form in row["dates"]} == row["dates"]
        assert not expansion.unplaced and not expansion.warnings, row["headword"]


COPYING = {
    "en dashes": lambda text: text.replace("-", "–").replace("—", "–"),
    "em dashes": lambda text: text.replace("-", "—"),
    "hyphens": lambda text: text.replace("—", "-"),
    "minus signs": lambda text: text.replace("-", "−"),
    "non-breaking": lambda text: text.replace("-", "\u2011").replace(" ", "\u00a0"),
    "soft hyphens": lambda text: text.replace("l", "l\u00ad"),
    "decomposed": lambda text: unicodedata.normalize("NFD", text),
    "lost range dashes": lambda text: text.replace("—", ""),
    "no last bracket": lambda text: text[:-1],
}


@pytest.mark.parametrize("copying", COPYING)
def test_real_parentheses_survive_copying(real_parentheses, copying):
    for row in real_parentheses:
        copy = COPYING[copying](row["parenthesis"])
        assert expand(row["headword"], copy) == expand(row["headword"], row["parenthesis"]), copy


@pytest.mark.parametrize(
    ("headword", "parenthesis", "forms"),
    [
        ("EN", "(en 1521 osv. ett (et, eth), n. 1521 osv.)", "ett et eth"),
        ("HAVA", "(hava 1521 osv. har (-hr), pr. sg. c. 1600 osv.)", "har hahr"),
        ("BLOD", "(blodh 1526—1700, jfr anm. nedan. blo 1700. Anm. blot 1600)", "blodh blo"),
        ("BAL", "(ball von Dalin Arg. 1: 22 (1733). bal de la Gardie (1650) osv.)", "ball"),
        ("GUD", "(gudz (-tz) 1526)", "gudz gutz"),
        ("NATION", "(förr äv. -ci-)", "nacion"),
        ("IDÉ", "(idé (-ee) 1750 osv.)", "idee"),
        ("FISKE", "(fiske (-sk(i)-) 1521 osv.)", "fiskie"),
        ("LEVA", "(lefva (-ffu-) 1526)", "lefva leffua"),
        ("CENTRUM", "(förr äv. s-)", "sentrum"),
    ],
)
def test_no_form_is_lost_or_invented(headword, parenthesis, forms):
    assert new_forms(headword, parenthesis) == set(forms.split())


def test_a_spelling_that_is_both_printed_and_keyed_has_both_periods():
    variant = by_form("FRU", "(fru (-w) 1521 osv. frw 1550)")["frw"]
    assert (variant.kind, variant.first_year, variant.last_year) == ("variant", 1521, None)
