"""An explanation, carried out as docs/lookup.md says, gives the word."""

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from saob_search.model import Change, Edit
from saob_search.spelling.costs import shipped_costs
from saob_search.spelling.distance import Distance
from saob_search.spelling.naming import names_of

DISTANCE = Distance(shipped_costs())
MODERN = [
    "nämnden",
    "tiden",
    "hava",
    "kyrkotaket",
    "oskattlagda",
    "flitighet",
    "bemälte",
    "tordönsstrålar",
    "allena",
]


def respelled(form, rules):
    done = ""
    for rule in rules:
        modern, old = rule.split("→")
        kept, found, form = form.partition(modern)
        assert found, rule
        done += kept + old
    return done + form


def at_any_place(form, rules):
    forms = {form}
    for modern, old in (rule.split("→") for rule in rules):
        forms = {
            one[:at] + old + one[at + len(modern) :]
            for one in forms
            for at in range(len(one))
            if one.startswith(modern, at)
        }
    return forms


def carried_out(explanation):
    headword, *steps = explanation.split(", ")
    told = dict(step.split(" ", 1) for step in steps if "→" not in step)
    form = told.get("form") or told.get("variant") or headword.lower()
    form = form.removesuffix(told.get("without", "-")[1:])
    form += "".join(told.get(kind, "-")[1:] for kind in ("ending", "derivation", "link"))
    return told.get("prefix", "-")[:-1] + respelled(form, [one for one in steps if "→" in one])


def names(modern, old):
    return names_of(modern, old, DISTANCE.between(modern, old)[1])


@st.composite
def misspelled(draw, words):
    modern = old = draw(words)
    for _ in range(draw(st.integers(0, 4))):
        at = draw(st.integers(0, len(old)))
        written = draw(st.text("abefhijlmntw", max_size=2))
        old = old[:at] + written + old[at + draw(st.integers(0, 1)) :]
    return modern, old or modern


@pytest.mark.parametrize(
    ("modern", "old", "rules"),
    [
        ("tid", "tijdh", "i→ij d→dh"),
        ("hava", "haffua", "v→ffu"),
        ("tala", "tela", "a→e"),
        ("tala", "tale", "la→le"),
    ],
)
def test_a_name_is_as_short_as_its_place_allows(modern, old, rules):
    found = names(modern, old)
    assert respelled(modern, found) == old
    assert found == tuple(rules.split())


@seed(1703)
@settings(max_examples=500, deadline=None)
@given(
    misspelled(st.text("abdeilmntvä-", min_size=1, max_size=12))
    | st.tuples(st.text("abmn", min_size=1, max_size=9), st.text("abmnh", min_size=1, max_size=9))
)
def test_the_rules_turn_any_word_into_any_other(pair):
    modern, old = pair
    rules = names(modern, old)
    assert respelled(modern, rules) == old
    assert old in at_any_place(modern, rules)


def test_edits_that_share_a_letter_are_one_rule():
    changes = Change("ä", "e", "n", "m"), Change("", "b", "m", "n"), Change("n", "", "m", "d")
    edits = tuple(Edit(change, False) for change in changes)
    assert names_of("nämnden", "nembden", edits) == ("ä→e", "mn→mb")


def test_edits_that_do_not_fit_give_one_true_rule():
    assert names_of("tid", "tyd", DISTANCE.between("tid", "tidh")[1]) == ("tid→tyd",)


@seed(1703)
@settings(max_examples=150, deadline=None)
@given(pair=misspelled(st.sampled_from(MODERN)))
def test_every_hit_explains_the_word(default_index, pair):
    for hit in default_index.lookup(pair[1], limit=None):
        assert "".join(map(carried_out, hit.explanation.split(" + "))) == pair[1], hit.explanation
