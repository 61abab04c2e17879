"""The Elasticsearch engine: documents for articles and for terms, read through an alias."""

from binascii import a2b_base64
from collections.abc import Collection, Iterator, Sequence
from fnmatch import filter as fitting
from typing import Any

from elasticsearch import NotFoundError

from saob_search.dictionary.article import Article
from saob_search.engines import format_1
from saob_search.engines.base import Clause, IndexReplacedError, Phrase, TextQuery
from saob_search.engines.codec import (
    TEXT_WORD_MARK,
    PostingList,
    article_from,
    joined_postings,
    unpack_filed,
    unpack_lexeme,
)
from saob_search.engines.elastic_client import META, Connection
from saob_search.engines.elastic_errors import (
    PartialAnswerError,
    cause_of,
    is_from_elasticsearch,
    is_lasting,
    missing_shards,
)
from saob_search.engines.elastic_paging import every_hit
from saob_search.engines.records import Manifest
from saob_search.engines.text_codec import unpack_terms
from saob_search.errors import InputError
from saob_search.model import Lexeme
from saob_search.parallel import batches

Json = dict[str, Any]
_Filed = dict[str, list[tuple[str, str]]]
"""By key, what a field holds under it, each with its article's packed lexeme."""
_KEYS_PER_SEARCH = 1000
_SEARCHES_PER_REQUEST = 16
_DOCUMENT_ORDER: list[Json] = [{"number": "asc"}, {"term_keys": {"unmapped_type": "keyword"}}]
"""An article has a number, and a bundle of terms has keys that no other has."""
_PAGE = 1000
_NO_SOURCE: Json = {"_source": False, "stored_fields": "_none_", "track_total_hits": False}
_ANSWER_PARTS = [
    f"responses.{part}"
    for part in (
        *("error", "status", "timed_out", "_shards", "hits.total.value"),
        *("hits.hits._index", "hits.hits.fields", "hits.hits._source", "hits.hits.sort"),
    )
]


class ElasticEngine:
    def __init__(self, target: str) -> None:
        self.connection = Connection(target)
        self.name = self.connection.name
        self._current: tuple[str, Manifest] | None = None

    def manifest(self) -> Manifest:
        return (self._current or self._describe())[1]

    def check(self) -> None:
        self._describe()

    def _describe(self) -> tuple[str, Manifest]:
        connection = self.connection
        with connection.explained():
            try:
                indexes = connection.patiently(
                    lambda: connection.client.indices.get_mapping(index=connection.alias).body
                )
            except NotFoundError as error:
                if not is_from_elasticsearch(error):
                    raise
                raise self._missing() from None
        metas = [
            (name, i["mappings"].get("_meta", {}).get(META, {})) for name, i in indexes.items()
        ]
        if len(metas) != 1 or "manifest" not in metas[0][1]:
            raise InputError(f"{self.name} is not a saob-search index")
        name, meta = metas[0]
        current = self._current
        if current is None or current[0] != name:
            current = self._current = (name, Manifest.from_json(meta["manifest"], self.name))
        return current

    def _missing(self) -> InputError:
        self._current = None
        return InputError(f"no index at {self.name}: build one with `saob-search index`")

    def search_all(self, searches: list[Json]) -> list[Json]:
        """The `hits` object of each search. Every one is whole, or this raises."""
        index = (self._current or self._describe())[0]
        answers: list[Json] = []
        with self.connection.explained():
            for start in range(0, len(searches), _SEARCHES_PER_REQUEST):
                answers += self._answers(searches[start : start + _SEARCHES_PER_REQUEST])
        found = [{"hits": [], **answer.get("hits", {})} for answer in answers]
        if any(hits["hits"] and hits["hits"][0]["_index"] != index for hits in found):
            self._current = None
            raise IndexReplacedError.of(self.name)
        return found

    def _answers(self, searches: list[Json]) -> list[Json]:
        answers: dict[int, Json] = {}

        def ask_for_the_rest() -> None:
            places = [place for place in range(len(searches)) if place not in answers]
            reply = self.connection.client.msearch(
                index=self.connection.alias,
                searches=[line for place in places for line in ({}, searches[place])],
                filter_path=_ANSWER_PARTS,
            )
            problem = ""
            for place, answer in zip(places, reply["responses"], strict=True):
                if is_lasting(answer):
                    raise self.connection.failure(f"refused a search: {cause_of(answer)}")
                if failure := _failure(answer):
                    problem = failure
                else:
                    answers[place] = answer
            if problem:
                raise PartialAnswerError(f"failed a search: {problem}")

        self.connection.patiently(ask_for_the_rest)
        return [answers[place] for place in range(len(searches))]

    def postings(self, keys: Collection[str]) -> dict[str, PostingList]:
        manifest = self.manifest()
        filed = self._filed("postings", set(keys))
        if manifest.format == 1:
            return {key: format_1.posting_list(rows, manifest) for key, rows in filed.items()}
        return {key: _posting_list(rows) for key, rows in filed.items()}

    def text_words(self, keys: Collection[str]) -> set[str]:
        filed = self._filed("text_postings", {TEXT_WORD_MARK + key for key in keys})
        return {word for rows in filed.values() for word, _ in rows}

    def text_words_fitting(self, patterns: Collection[str]) -> set[str]:
        marked = [TEXT_WORD_MARK + pattern for pattern in patterns]
        queries = [_wildcard("keys", pattern) for pattern in marked]
        filed = self._filed_in("text_postings", queries)
        keys = {key for pattern in marked for key in _fitting(filed, pattern)}
        return {word for key in keys for word, _ in filed[key]}

    def terms(self, keys: Collection[str]) -> dict[str, bytes]:
        found: dict[str, bytes] = {}
        # A key is in one document. A server makes room for as many hits as it is asked for.
        most = min(len(keys), _KEYS_PER_SEARCH)
        for fields in self._fields(["terms"], _any_of("term_keys", keys), most):
            found |= unpack_terms(a2b_base64(fields["terms"][0]))
        return {key: found[key] for key in keys if key in found}

    def term_keys(self, pattern: str) -> list[str]:
        bundles = self._fields(["term_keys"], [_wildcard("term_keys", pattern)])
        return _fitting([key for fields in bundles for key in fields["term_keys"]], pattern)

    def _fields(self, names: list[str], queries: list[Json], most: int | None = None) -> list[Json]:
        """These fields of every document that one of the queries finds."""
        searches = [{"query": query, "docvalue_fields": names, **_NO_SOURCE} for query in queries]
        hits = every_hit(self.search_all, searches, _DOCUMENT_ORDER, most)
        return [hit["fields"] for hit in hits]

    def _filed(self, field: str, wanted: set[str]) -> _Filed:
        return self._filed_in(field, _any_of("keys", wanted), wanted)

    def _filed_in(self, field: str, queries: list[Json], wanted: set[str] | None = None) -> _Filed:
        is_packed = self.manifest().format > 1
        by_entry = {
            fields["entry"][0]: fields.get(field, ())
            for fields in self._fields(["entry", field], queries)
        }
        found: _Filed = {}
        for entry, values in by_entry.items():
            for line in unpack_filed(values[0]) if is_packed and values else values:
                key, _, posting = line.partition("\t")
                if wanted is None or key in wanted:
                    found.setdefault(key, []).append((posting, entry))
        return found

    def matching(self, pattern: str, word_class: str, limit: int) -> list[tuple[Lexeme, list[str]]]:
        filters = [_wildcard("spellings", pattern)]
        if word_class:
            filters.append({"term": {"classes": word_class}})
        search = {
            "query": {"bool": {"filter": filters}},
            "docvalue_fields": ["entry", "spellings"],
            "size": limit,
            "sort": [{"use": "desc"}, "number"],
            **_NO_SOURCE,
        }
        fields = (hit["fields"] for hit in self.search_all([search])[0]["hits"])
        return [(unpack_lexeme(found["entry"][0]), found["spellings"]) for found in fields]

    def _articles(self, search: Json) -> tuple[Json, list[tuple[Lexeme, Article]]]:
        hits = self.search_all([{"_source": ["article"], "docvalue_fields": ["entry"], **search}])[
            0
        ]
        return hits, [
            (unpack_lexeme(hit["fields"]["entry"][0]), article_from(hit["_source"]["article"]))
            for hit in hits["hits"]
        ]

    def article(self, article_id: str) -> tuple[Lexeme, Article] | None:
        return next(iter(self._articles({"query": {"term": {"id": article_id}}})[1]), None)

    def numbered(self, numbers: Sequence[int]) -> list[Article]:
        found: dict[int, Article] = {}
        for some in batches(numbers, _PAGE):
            search = {"query": {"terms": {"number": some}}, "size": len(some)}
            found |= {lexeme.number: article for lexeme, article in self._articles(search)[1]}
        if not found.keys() >= set(numbers):
            self._current = None
            raise IndexReplacedError.of(self.name)
        return [found[number] for number in numbers]

    def articles(self) -> Iterator[tuple[Lexeme, Article]]:
        index, after = self._describe()[0], [-1]
        search = {"query": {"exists": {"field": "number"}}, "size": _PAGE, "sort": "number"}
        while True:
            hits, page = self._articles({**search, "search_after": after})
            # An empty page does not tell which index it is from, and a new one may be shorter.
            if ((page and self._current) or self._describe())[0] != index:
                raise IndexReplacedError.of(self.name)
            if not page:
                return
            yield from page
            after = hits["hits"][-1]["sort"]

    def find_text(self, query: TextQuery, offset: int, limit: int) -> tuple[int, list[Article]]:
        def scored(clause: Json, score: int) -> Json:
            return {"constant_score": {"filter": clause, "boost": score}}

        leading = [
            scored({"term": {"number": number}}, 2 * (len(query.leading) - place))
            for place, number in enumerate(query.leading)
        ]
        either = [_having(query.required), {"terms": {"number": list(query.leading)}}]
        clauses = {
            "filter": {"bool": {"should": either}},
            "must_not": [_phrase(phrase) for phrase in query.excluded],
            "should": [*leading, scored(_having(query.literal), 1)],
        }
        hits, page = self._articles(
            {
                "query": {"bool": clauses},
                "sort": ["_score", "number"],
                "from": offset,
                "size": limit,
                "track_total_hits": True,
            }
        )
        return hits["total"]["value"], [article for _, article in page]

    def close(self) -> None:
        self.connection.client.close()


def _posting_list(rows: list[tuple[str, str]]) -> PostingList:
    def lexeme(number: int) -> Lexeme:
        start = f"{number}\t"
        return unpack_lexeme(next(line for _, line in rows if line.startswith(start)))

    return PostingList(joined_postings(posting for posting, _ in rows), lexeme)


def _failure(answer: Json) -> str:
    if "error" in answer:
        return cause_of(answer) or "no reason given"
    if answer.get("timed_out"):
        return "it timed out"
    return missing_shards(answer)


def _any_of(field: str, keys: Collection[str]) -> list[Json]:
    # Sorted, so that keys of one document mostly fall into one search.
    return [{"terms": {field: some}} for some in batches(sorted(keys), _KEYS_PER_SEARCH)]


def _wildcard(field: str, pattern: str) -> Json:
    return {"wildcard": {field: pattern.replace("\\", "\\\\")}}


def _fitting(keys: Collection[str], pattern: str) -> list[str]:
    return fitting(keys, pattern.replace("[", "[[]"))


def _having(clauses: tuple[Clause, ...]) -> Json:
    if not clauses:
        return {"match_none": {}}
    each = [{"bool": {"should": list(map(_phrase, clause))}} for clause in clauses]
    return {"bool": {"filter": each}}


def _phrase(phrase: Phrase) -> Json:
    if not all(phrase):
        return {"match_none": {}}
    if len(phrase) == 1:
        return {"terms": {"words": list(phrase[0])}}
    places = [
        {"span_or": {"clauses": [{"span_term": {"words": word}} for word in words]}}
        for words in phrase
    ]
    return {"span_near": {"clauses": places, "slop": 0, "in_order": True}}
