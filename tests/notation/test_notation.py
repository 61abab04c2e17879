import pytest

from saob_search.errors import InputError
from saob_search.notation.parenthesis import parse, spellings


def printed(headword, parenthesis):
    return [form.printed for form in parse(headword, parenthesis)]


@pytest.mark.parametrize(
    ("dates", "years"),
    [
        ("1541", (1541, 1541)),
        ("1541 osv.", (1541, None)),
        ("c. 1541—c. 1742", (1541, 1742)),
        ("15411742", (1541, 1742)),
        ("1541—62", (1541, 1562)),
        ("1600-talet", (1600, 1699)),
        ("1541 (: tidhen 1400)—1600, 1742 (i vers)", (1541, 1742)),
        ("G. I:s reg. 1: 1328 (1521), Lind (1749; uppl. 1790: tyd)", (1521, 1749)),
        ("Meddel. fr. Nord. mus. 1899, s. 1357 (i handl. fr. 1819)", (1819, 1819)),
        ("SPF 1822, s. 1460", (1822, 1822)),
        ("1 Mos. 21: 16 (Bib. 1541) osv.", (1541, None)),
        ("Gustaf iii", (None, None)),
    ],
)
def test_years_come_from_dates_or_sources_but_not_from_pages(dates, years):
    [form] = parse("tid", f"(tijd {dates})")
    assert form.years == years


@pytest.mark.parametrize(
    ("headword", "parenthesis", "forms"),
    [
        ("val", "(förr äv. w-, hv-)", ["w-", "hv-"]),
        ("abborre", "(äfv. skrifvet abbore, abbor l. aborr)", ["abbore", "abbor", "aborr"]),
        ("afton", "(aften Var. rer. 2 b (1538), aftan Sv. forns. 2: 12)", ["aften", "aftan"]),
        ("afton", "(aften Ekenäs Domb. aftan 1600; jfr aftonen Lind (1749))", ["aften", "aftan"]),
        ("bo", "(bod Dahlstierna Kunga skald O 1 b (1697))", ["bod"]),
        ("vara", "(inf. vara 1521 osv. pr. sg. är (ähr) 1521 osv.)", ["vara", "är", "ähr"]),
        ("och", "(ok 1521—1712. å 1605—1948)", ["ok", "å"]),
        ("idag", "(i dag 1526 osv. idagh 1600)", ["i dag", "idagh"]),
        ("tomas", "(Thomas 1526 osv. Tommes (-ss) 1550)", ["Thomas", "Tommes"]),
        ("älg", "(elg 1538. Anm. Formen helg 1550 är osäker)", ["elg"]),
        ("fågel", "(fö- 1565; se under avledn. -jel 1614)", ["fö-", "-jel"]),
        ("sjöman", "(se för övr. SJÖ o. MAN)", []),
    ],
)
def test_forms_are_told_from_titles_and_comments(headword, parenthesis, forms):
    assert printed(headword, parenthesis) == forms


def test_labels_stand_before_or_after_their_form():
    forms = parse("bära", "(ipf. bar 1526 osv.; buro, pl. 1526. bär- i ssgr 1600. I ssg äv. ber-)")
    assert [(form.label, form.in_compounds) for form in forms] == [
        ("ipf.", False),
        ("pl.", False),
        ("", True),
        ("", True),
    ]


def test_a_whole_word_among_the_keys_may_have_keys_of_its_own():
    forms = parse("tid", "(tid (thid (-ij-), -dh) 1521)")
    assert [(form.printed, form.keys) for form in forms] == [("tid", ["-dh"]), ("thid", ["-ij-"])]


def test_optional_letters_may_nest():
    assert set(spellings("kyr(c)k(i(j))-")) == {
        *("kyrk", "kyrki", "kyrkij"),
        *("kyrck", "kyrcki", "kyrckij"),
    }


@pytest.mark.parametrize(
    "damaged",
    [
        "tid (th-, -dh) 1521 osv. tyd 1526 (: tyder)—1713. tiid 1600",
        "(tid (th-, -dh) 1521 osv. tyd 1526 (: tyder)—1713. tiid 1600",
        "(tid (th-, -dh 1521 osv. tyd 1526 (: tyder)—1713. tiid 1600)",
        "(tid (th-, -dh) 1521 osv. tyd 1526 (: tyder—1713. tiid 1600)",
        "(tid (th-, -dh)) 1521 osv. tyd 1526 (: tyder)—1713. tiid 1600))",
    ],
)
def test_a_lost_or_stray_bracket_changes_nothing(damaged):
    whole = "(tid (th-, -dh) 1521 osv. tyd 1526 (: tyder)—1713. tiid 1600)"
    assert parse("tid", damaged) == parse("tid", whole)


@pytest.mark.parametrize(
    ("parenthesis", "cause"),
    [("tid 1500. " * 2001, "the limit is 20,000"), ("( " * 14, "more than 12 deep")],
    ids=["length", "nesting"],
)
def test_a_parenthesis_over_a_limit_is_refused(parenthesis, cause):
    with pytest.raises(InputError, match=cause):
        parse("tid", parenthesis)
