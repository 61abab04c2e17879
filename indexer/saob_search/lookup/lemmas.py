"""The whole dictionary form of a word, also where no article has it: framskaffa, kyrkotak.

It is built from headwords, so it is as modern as they are, and joined as words are today.
"""

import re
from functools import cache

from saob_search.language.alphabet import letter_pattern
from saob_search.language.tables import read_table
from saob_search.model import INFLECTED, Analysis, Capitals, Lexeme
from saob_search.morphology.endings import derivational_suffix
from saob_search.morphology.inflect import tags_of

# Three equal consonants at a joint are written as two: till + lägga.
_TRIPLED = re.compile(r"([^\W\d])\1\1")


@cache
def _forms(kind: str) -> dict[str, str]:
    rows = (row for row in read_table("lemma_forms.tsv") if row["kind"] == kind)
    return {found: row["lemma"] for row in rows for found in row["found"].split()}


@cache
def _long_forms() -> list[tuple[str, str, str]]:
    return [(row["short"], row["long"], row["word_class"]) for row in read_table("long_forms.tsv")]


@cache
def _short_verbs() -> dict[str, str]:
    return {long: short for short, long, word_class in _long_forms() if word_class == "verb"}


@cache
def _pattern(pattern: str) -> re.Pattern[str]:
    return letter_pattern(pattern)


def own_lemma(lexeme: Lexeme) -> str:
    """The headword, in lower case unless it is a name."""
    headword = lexeme.headword
    return headword if headword.istitle() and len(headword) > 1 else headword.lower()


def lemma_of(analysis: Analysis) -> str:
    if not (analysis.parts or analysis.prefix or analysis.is_derivation):
        headword = analysis.lexeme.headword
        return headword if analysis.posting.capitals else headword.lower()
    return joined(front_of(analysis), _last_part(analysis))


def front_of(analysis: Analysis) -> str:
    """The prefix and the first parts, as today's spelling links them to the last."""
    firsts = [_first_part(part) for part in analysis.parts[:-1]]
    # A name keeps its capital only where it begins the word: Stockholmsresa.
    firsts[1:] = map(str.lower, firsts[1:])
    return analysis.prefix + "".join(firsts)


def joined(front: str, last: str) -> str:
    return _TRIPLED.sub(r"\1\1", front + last)


def _headword(analysis: Analysis) -> str:
    """Without the hyphen of a word that is only met in compounds: -VARO."""
    return analysis.lexeme.headword.lower().strip("-")


def _base(analysis: Analysis) -> str:
    """The headword, or its long or short form where the word has that: tagande is from taga."""
    headword, form = _headword(analysis), analysis.posting.form
    if form != headword:
        for short, long, _ in _long_forms():
            for own, other in ((short, long), (long, short)):
                if headword.endswith(own) and form == headword.removesuffix(own) + other:
                    return form
    return headword


def _last_part(analysis: Analysis) -> str:
    if analysis.is_derivation:
        suffix, today = derivational_suffix(analysis.ending), _forms("suffix")
        stem = _base(analysis).removesuffix(analysis.posting.cut)
        return stem + (today.get(analysis.ending) or today.get(suffix, suffix))
    headword = _headword(analysis)
    if "verb" not in analysis.lexeme.classes:
        return headword
    if analysis.prefix:
        return _participle(analysis.modern) or headword
    return _short_verbs().get(headword, headword)


def _participle(form: str) -> str:
    """There is no verb oskattlägga, only oskattlagd. Empty for a form that is no participle."""
    endings = _forms("participle")
    for start in range(1, len(form)):
        if form[start:] in endings:
            return form[:start] + endings[form[start:]]
    return ""


def _first_part(part: Analysis) -> str:
    word, classes = _base(part), part.lexeme.classes or ("noun",)
    has_s = part.modern.endswith("s") and not word.endswith(("s", "x", "z"))
    if part.posting.capitals is Capitals.ABBREVIATION or word[-1:].isdigit():
        return (part.lexeme.headword if part.posting.capitals else word) + "-"
    if part.posting.capitals is Capitals.NAME:
        return part.lexeme.headword + "s" * has_s
    if "noun" not in classes and "verb" not in classes:
        return _kept_inflection(part) or word + "s" * has_s
    is_bare = part.modern == word.removesuffix(part.posting.cut)
    listed = _forms("first part").get(word)
    if listed and listed.endswith("s") == has_s and (not is_bare or part.modern.endswith("a")):
        return listed
    if has_s:
        is_cut = word.endswith(("a", "e")) and not part.modern.endswith(word[-1] + "s")
        return (_without_vowel(word) if is_cut else word) + "s"
    if word.endswith("a"):
        return _first_part_in_a(word, part.written[-1:], is_noun="noun" in classes)
    if _pattern("V.*are$").search(word) or (word.endswith("e") and is_bare and part.posting.cut):
        return _without_vowel(word)
    # Any other link or inflection is dropped: prästemöte is prästmöte.
    return word


def _kept_inflection(part: Analysis) -> str:
    """A neuter or a degree stays (gottfinnande, högstsalig), but a weak ending does not."""
    form, headword = part.posting.form, _headword(part)
    if part.posting.origin not in INFLECTED or not form.endswith(("t", "re")):
        return ""
    is_regular = any(tags_of(headword, name, form) for name, _ in part.lexeme.paradigms)
    return form if is_regular else ""


def _first_part_in_a(word: str, last_written: str, *, is_noun: bool) -> str:
    """The -a goes (skolbok), unless the text has the old case (kyrkotak) or it is needed."""
    stem = _without_vowel(word)
    if stem == word:
        return word
    if is_noun and last_written in ("o", "u"):
        return word[:-1] + last_written
    # Lilja and historia cannot end a syllable without a vowel.
    if _pattern("(?:Cj|[bdfgkpstv][lr]|lr|[kpst]n|i)$").search(stem):
        return word if last_written == "a" else stem + "e"
    # A longer noun is mostly a loan, which stays as it is written: allmosehjon, kamerahus.
    if is_noun and last_written in ("a", "e") and _pattern("VC+V").search(stem):
        return word[:-1] + last_written
    return stem


def _without_vowel(word: str) -> str:
    """Less its last letter, if a syllable is left. No word ends in mm: blomma, blomkruka."""
    stem = word[:-1]
    if not _pattern("V").search(stem):
        return word
    return stem[:-1] if stem.endswith("mm") else stem
