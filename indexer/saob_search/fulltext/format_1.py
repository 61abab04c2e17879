"""The words of texts in an index of format 1, which only a query cut in the same way can find.

They end at every sign, so `s:t` is two words and `förs(am)ling` three, and none is written out.
"""

import re

from saob_search.text.letters import MAX_WORD_LENGTH, normalize
from saob_search.text.searchable import TextWord

_LETTERS = r"[^\W_]+(?:[\u0300-\u036f\u00ad\u200b\ufeff]+[^\W_]*)*+"
_SUPPLIED = r"\[[^\W\d_]+\]"
_WORD = rf"(?:{_SUPPLIED})?{_LETTERS}(?:{_SUPPLIED}(?:{_LETTERS})?)*+"
# R rotunda and the other medieval shapes were stored as they stand.
_FOLDED = r"[^ẜẝᵹ\ua720-\ua7ff]+"


def text_words(text: str) -> list[TextWord]:
    words = []
    for found in re.finditer(_WORD, text):
        folded = re.sub(_FOLDED, lambda run: normalize(run[0]), found[0].lower())
        word = folded.replace("[", "").replace("]", "")[:MAX_WORD_LENGTH]
        words.append(TextWord(*found.span(), word, word))
    return words
