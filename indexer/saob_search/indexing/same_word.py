"""Which articles of the default dictionary are the word of a user's article: gifva is ge."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from saob_search.dictionary.article import Article
from saob_search.dictionary.likeness import sound_alike
from saob_search.dictionary.reform import reform_guesses, reformed
from saob_search.errors import InputError, TableError
from saob_search.model import Capitals, Casing
from saob_search.morphology.class_labels import word_classes
from saob_search.notation.expand import expand
from saob_search.notation.variant import Variant
from saob_search.spelling.long_forms import other_lengths
from saob_search.text.letters import normalize

_NAME = frozenset(["name"])


class SameWords:
    def __init__(self, default: Sequence[Article]) -> None:
        self._default = default
        self._by_lemma: defaultdict[str, list[int]] = defaultdict(list)
        self._by_spelling: defaultdict[str, list[int]] = defaultdict(list)
        for place, article in enumerate(default):
            lemma = normalize(article.headword)
            lengths = other_lengths(lemma, _classes(article), article.inflected_forms)
            for form in (lemma, *lengths):
                self._by_lemma[form].append(place)
            for spelling in article.spellings:
                self._by_spelling[normalize(spelling)].append(place)

    def places(self, article: Article, capitals: Capitals) -> list[int]:
        """Their places in the default dictionary, by the surest evidence that finds any."""
        for words in _names(article):
            for filed in (self._by_lemma, self._by_spelling):
                found = {place for word in words for place in filed.get(word, ())}
                if agreeing := self._agreeing(sorted(found), article, capitals):
                    return agreeing
        return []

    def _agreeing(self, places: list[int], article: Article, capitals: Capitals) -> list[int]:
        """In class and letter case."""
        if stated := word_classes(article.word_class):
            classes = {place: _classes(self._default[place]) for place in places}
            same = [place for place in places if classes[place] & stated]
            places = same or [place for place in places if not classes[place] and stated != _NAME]
        casings = {place: Casing.of(self._default[place].headword) for place in places}
        own = Casing.of(article.headword)
        if own is Casing.LOWER or capitals is not Capitals.NOTHING:
            return [place for place in places if casings[place] is own]
        # The capitals are print, so STEN is sten, and Sten only if there is no such word.
        return [place for place in places if casings[place] is Casing.LOWER] or places


def _classes(article: Article) -> frozenset[str]:
    stated = word_classes(article.word_class)
    return _NAME if not stated and Casing.of(article.headword) is Casing.CAPITAL else stated


def _names(article: Article) -> Iterator[list[str]]:
    """What the article's word may be called today, the surest first."""
    headword = normalize(article.headword)
    listed = [normalize(spelling) for spelling in article.spellings]
    modern = reformed(headword)
    guesses = reform_guesses(modern)
    # An article that gives both golf and golv is not about the game.
    yield [word for word in listed if word != headword and word in (modern, *guesses)]
    yield [headword]
    yield [modern]
    yield listed
    yield [reformed(word) for word in listed]
    # A parenthesis also holds forms that are other words today, so these must sound the same.
    variants = stated_variants(article)
    yield [v.form for v in variants if v.last_year is None and sound_alike(v.form, headword)]
    for guess in guesses:
        yield [guess]


def stated_variants(article: Article) -> list[Variant]:
    """The spellings in its form parenthesis; none if that cannot be read."""
    if not (article.forms or "(" in article.headword):
        return []
    try:
        return list(expand(article.jointed or article.headword, article.forms, predict=0).variants)
    except TableError:
        raise
    except InputError:
        return []
