"""Seeded property tests of the parenthesis parser, the expander and the predictor."""

from itertools import combinations as subsets
from itertools import pairwise

from hypothesis import given, settings
from hypothesis import strategies as st

from saob_search.errors import InputError
from saob_search.language.rules import spelling_rules
from saob_search.notation.expand import expand
from saob_search.notation.parenthesis import parse
from saob_search.notation.predict import predicted_forms
from saob_search.notation.replacements import Replacement, combinations
from saob_search.text.letters import normalize

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)

syllables = st.builds(
    "{}{}{}".format,
    st.sampled_from(["t", "sk", "kv", "hj", "br", "g"]),
    st.sampled_from("aeiouyåäö"),
    st.sampled_from(["d", "v", "ck", "ll", "ng", "mn"]),
)
words = st.lists(syllables, min_size=1, max_size=3).map("".join)
years = st.integers(1521, 1999)
scraps = st.sampled_from(
    [*"()-—.,;: ", "osv.", "c. ", "pl.", "i ssg", "(:", "1541", "th-", "-ij-", "(h)", "se", "Lind"]
)
noise = st.lists(scraps | words | st.text(max_size=3), max_size=25).map("".join)


@seeded
@given(words, st.lists(st.tuples(words, years, st.none() | st.integers(0, 90)), max_size=6))
def test_dated_forms_are_read_back_as_written(headword, entries):
    expected = [(form, (y, None if span is None else y + span)) for form, y, span in entries]
    text = " ".join(
        f"{form} (-h) {first}" + (f" (: {form}en)—{last}." if last else " osv.")
        for form, (first, last) in expected
    )
    forms = parse(headword, f"({text})")
    assert [(form.printed, form.years) for form in forms] == expected
    assert all(form.keys == ["-h"] for form in forms)


@seeded
@given(words | noise, noise)
def test_any_text_gives_distinct_normal_forms_or_a_clear_refusal(headword, parenthesis):
    try:
        variants = expand(headword, parenthesis).variants
    except InputError as error:
        assert len(str(error).splitlines()) == 1
        return
    forms = [variant.form for variant in variants]
    assert variants[0].kind == "headword"
    assert len(forms) == len(set(forms))
    assert all(form and form == normalize(form) for form in forms)
    assert all(v.last_year is None or v.first_year <= v.last_year for v in variants)


@seeded
@given(st.sampled_from([rule for rule in spelling_rules() if rule.position == "any"]))
def test_every_rule_places_its_own_key(rule):
    expansion = expand(f"1{rule.modern}2", f"(-{rule.old}-)")
    if rule.old not in rule.modern:
        assert f"1{rule.old}2" in {variant.form for variant in expansion.variants}
    assert not expansion.unplaced


@seeded
@given(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 2)), max_size=7))
def test_combinations_are_exactly_the_subsets_without_conflict(spans):
    edits = sorted(Replacement(at, at + length, str(n)) for n, (at, length) in enumerate(spans))
    expected = {
        frozenset(chosen)
        for size in range(1, len(edits) + 1)
        for chosen in subsets(edits, size)
        if all(one.end <= two.start and one[:2] != two[:2] for one, two in pairwise(chosen))
    }
    found = [frozenset(used) for _, used in combinations("abcdefg", edits)]
    assert len(found) == len(expected)
    assert set(found) == expected


@seeded
@given(st.lists(words, min_size=1, max_size=2).map("-".join), st.integers(0, 12))
def test_expand_and_the_lean_path_predict_alike(word, count):
    variants = expand(word.upper(), predict=count).variants
    lean = predicted_forms(word, count)
    assert [variant.form for variant in variants if variant.kind == "predicted"] == lean
    assert len(lean) <= count
