from hypothesis import given, seed
from hypothesis import strategies as st

from saob_search.model import Change
from saob_search.spelling.costs import shipped_costs
from saob_search.spelling.distance import TYPO_COST, Distance
from saob_search.spelling.naming import names_of

SHIPPED = Distance(shipped_costs())
WORDS = st.text("adefhijtvwä", max_size=9)


def test_the_cost_is_the_sum_of_its_changes():
    distance = Distance({Change("", "j", "i"): 1.0, Change("", "h", "d"): 2.0})
    cost, edits = distance.between("tid", "tijdh")
    assert (cost, names_of("tid", "tijdh", edits)) == (3.0, ("i→ij", "d→dh"))


def test_a_change_outside_its_context_is_a_typo():
    distance = Distance({Change("v", "f", after="#"): 1.0})
    assert distance.between("av", "af")[0] == 1.0
    cost, [edit] = distance.between("vara", "fara")
    assert (cost, edit.is_typo) == (TYPO_COST, True)


def test_a_change_of_several_letters_is_one_rule():
    assert [edit.change[:2] for edit in SHIPPED.between("hava", "haffua")[1]] == [("v", "ffu")]


def test_a_rule_costs_less_than_a_slip_and_a_slip_less_than_any_typo():
    rule, slip, typo = (
        SHIPPED.between("himmel", old)[0] for old in ("himmell", "hirnmel", "hixmel")
    )
    assert rule < slip < typo


@seed(1703)
@given(WORDS, WORDS)
def test_the_edits_account_for_every_letter(modern, old):
    cost, edits = SHIPPED.between(modern, old)
    lost, written = ("".join(edit.change[side] for edit in edits) for side in (0, 1))
    assert sorted(modern + written) == sorted(old + lost)
    assert (cost == 0) == (modern == old)
