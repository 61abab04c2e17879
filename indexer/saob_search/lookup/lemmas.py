"""The whole dictionary form of a word, also where no article has it: framskaffa, kyrkotak."""

import re

from saob_search.model import Analysis, Lexeme
from saob_search.morphology.endings import derivational_suffix

# Three equal consonants at a joint are written as two: till + lägga.
_TRIPLED = re.compile(r"(.)\1\1")


def own_lemma(lexeme: Lexeme) -> str:
    """The headword, in lower case unless it is a name."""
    headword = lexeme.headword
    return headword if headword.istitle() and len(headword) > 1 else headword.lower()


def lemma_of(analysis: Analysis) -> str:
    lexeme, posting = analysis.lexeme, analysis.posting
    if not (analysis.parts or analysis.prefix or analysis.is_derivation):
        return lexeme.headword if posting.capitals else lexeme.headword.lower()
    last = lexeme.headword.lower()
    if analysis.is_derivation:
        last = posting.stem + derivational_suffix(analysis.ending)
    firsts = "".join([part.modern for part in analysis.parts[:-1]])
    return _TRIPLED.sub(r"\1\1", analysis.prefix + firsts + last)
