"""What one would use instead. Each peer takes a batch of words and ranks headwords for each.

All of them get the dictionary's headwords, printed variants, listed forms and the forms of
its stated paradigms, in normal form.
"""

import uuid
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from typing import Any

from saob_search.engines.opening import open_engine
from saob_search.errors import EngineError
from saob_search.index import Index
from saob_search.indexing.forms import forms_of
from saob_search.lookup.articles import indexed_article
from saob_search.lookup.searcher import BATCH
from saob_search.model import Origin
from saob_search.progress import Warn
from saob_search.reporting.measures import TOP
from saob_search.text.letters import normalize

Peer = Callable[[Sequence[str]], list[list[str]]]
Lexicon = Mapping[str, Sequence[str]]
"""The forms of each headword, itself first."""
MOST_EDITS = 2


def read_lexicon(index: Index) -> Lexicon:
    """Not by `Index.articles`, which would also predict spellings that no peer gets."""
    lexicon: dict[str, tuple[str, ...]] = {}
    with closing(open_engine(index.name)) as engine:
        for entry, article in engine.articles():
            if article.is_passage:
                continue
            own = forms_of(article, False)
            variants = indexed_article(entry, article, 0, own).variants if article.forms else ()
            stated = (form for form, origin in own.origins.items() if origin is Origin.LISTED_FORM)
            printed = (variant.form for variant in variants if variant.kind == "variant")
            forms = map(
                normalize, (*printed, *article.spellings, *article.inflected_forms, *stated)
            )
            headword = normalize(article.headword)
            lexicon[headword] = tuple(dict.fromkeys((*lexicon.get(headword, [headword]), *forms)))
    return lexicon


def _first_distinct(headwords: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(headwords))[:TOP]


def lemmatiser(lexicon: Lexicon) -> Peer:
    """simplemma's lemma, then the word itself, where they are headwords."""
    from simplemma import lemmatize

    def ranked(word: str) -> list[str]:
        readings = (normalize(lemmatize(word, lang="sv")), word)
        return _first_distinct(reading for reading in readings if reading in lexicon)

    return lambda words: [ranked(word) for word in words]


def snowball(lexicon: Lexicon) -> Peer:
    """The headwords with the word's Snowball stem: the word itself, then the shortest."""
    from nltk.stem.snowball import SwedishStemmer

    stem = SwedishStemmer().stem
    by_stem = defaultdict(list)
    for headword in sorted(lexicon, key=len):
        by_stem[stem(headword)].append(headword)
    return lambda words: [
        sorted(by_stem.get(stem(word), ()), key=word.__ne__)[:TOP] for word in words
    ]


def fuzzy_scan(lexicon: Lexicon) -> Peer:
    """rapidfuzz over every form, within two edits: the nearest first, then headwords, then A–Ö."""
    from rapidfuzz.distance import Levenshtein
    from rapidfuzz.process import extract

    forms = list(lexicon)
    headwords = list(lexicon)
    for headword, own in lexicon.items():
        forms += own[1:]
        headwords += [headword] * (len(own) - 1)

    def ranked(word: str) -> list[str]:
        near = extract(
            word, forms, scorer=Levenshtein.distance, score_cutoff=MOST_EDITS, limit=None
        )
        return _first_distinct(headwords[place] for _, _, place in near)

    return lambda words: [ranked(word) for word in words]


def symspell(lexicon: Lexicon, *, closest_only: bool = False) -> Peer:
    """symspellpy over every form, within two edits: the nearest first, then headwords.

    `closest_only` stops at the least distance that has a form. That is how a speller is used, and
    is faster, but it leaves the first five unfilled.
    """
    from symspellpy import SymSpell, Verbosity

    headwords = {headword: [headword] for headword in lexicon}
    for headword, own in lexicon.items():
        for form in own[1:]:
            headwords.setdefault(form, []).append(headword)
    speller = SymSpell(max_dictionary_edit_distance=MOST_EDITS)
    for form in headwords:
        # SymSpell breaks ties by this count.
        speller.create_dictionary_entry(form, 2 if form in lexicon else 1)
    verbosity = Verbosity.CLOSEST if closest_only else Verbosity.ALL

    def ranked(word: str) -> list[str]:
        near = speller.lookup(word, verbosity)
        return _first_distinct(headword for one in near for headword in headwords[one.term])

    return lambda words: [ranked(word) for word in words]


SYMSPELL = "SymSpell, 2 edits"
LOCAL_PEERS: dict[str, Callable[[Lexicon], Peer]] = {
    "simplemma": lemmatiser,
    "Snowball": snowball,
    "rapidfuzz, 2 edits": fuzzy_scan,
    SYMSPELL: symspell,
}


def local_peers(
    lexicon: Lexicon, warn: Warn, makers: Mapping[str, Callable[[Lexicon], Peer]] = LOCAL_PEERS
) -> dict[str, Peer]:
    """Those whose package is installed."""
    found = {}
    for name, make in makers.items():
        try:
            found[name] = make(lexicon)
        except ModuleNotFoundError as error:
            warn(f"the peer {name!r} is left out: it needs `pip install {error.name}`")
    return found


@contextmanager
def elasticsearch_peers(target: str, lexicon: Lexicon) -> Iterator[dict[str, Peer]]:
    """Stock queries on a temporary index beside `target`, which is deleted afterwards."""
    from elasticsearch.helpers import BulkIndexError, bulk

    from saob_search.engines.elastic_client import Connection
    from saob_search.engines.elastic_errors import cause_of

    connection = Connection(target)
    client = connection.client
    name = f"{connection.alias}-temporary-peers-{uuid.uuid4().hex[:8]}"

    def peer(field: str, **options: str) -> Peer:
        def search(word: str) -> dict[str, Any]:
            query = {"match": {field: {"query": word, **options}}}
            return {"query": query, "size": TOP, "track_total_hits": False, "_source": "headword"}

        def ask(words: Sequence[str]) -> Iterator[list[str]]:
            for start in range(0, len(words), BATCH):
                lines = [line for w in words[start : start + BATCH] for line in ({}, search(w))]
                with connection.explained():
                    reply = client.msearch(index=name, searches=lines)
                for answer in reply["responses"]:
                    if "error" in answer or answer["timed_out"] or answer["_shards"]["failed"]:
                        raise EngineError(f"a search in {name} failed: {cause_of(answer)}")
                    yield [hit["_source"]["headword"] for hit in answer["hits"]["hits"]]

        return lambda words: list(ask(words))

    # Without norms and counts, so that a word is not ranked by the size of its paradigm.
    text = {"type": "text", "norms": False, "index_options": "docs"}
    fields = {
        "headword": {"type": "keyword"},
        "forms": text | {"analyzer": "keyword", "fields": {"stem": text | {"analyzer": "swedish"}}},
    }
    documents = ({"headword": headword, "forms": forms} for headword, forms in lexicon.items())
    with client:
        try:
            with connection.explained():
                client.indices.create(
                    index=name,
                    mappings={"properties": fields},
                    settings={"number_of_shards": 1, "number_of_replicas": 0},
                )
                try:
                    bulk(client, documents, index=name, chunk_size=5000, max_retries=3)
                except BulkIndexError as error:
                    raise EngineError(f"cannot fill {name}: {error.args[0]}") from None
                client.indices.refresh(index=name)
            yield {
                "Elasticsearch swedish": peer("forms.stem"),
                "Elasticsearch fuzzy": peer("forms", fuzziness="AUTO"),
            }
        finally:
            with connection.explained():
                if client.options(ignore_status=403).indices.exists(index=name):
                    client.indices.delete(index=name)
