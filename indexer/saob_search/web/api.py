"""The routes under /api. Each checks its input at once, and only then waits for the index."""

from dataclasses import asdict, replace
from pathlib import PurePath

from fastapi import FastAPI, HTTPException, Response

import saob_search
from saob_search import Expansion, Index, InputError
from saob_search.fulltext.options import SearchOptions, UnanswerableError
from saob_search.fulltext.query import parse_query
from saob_search.indexing.default_index import DEFAULT_PREDICTIONS
from saob_search.licences import data_credits, notice_text
from saob_search.lookup.query import checked_options, checked_word, refusal
from saob_search.lookup.searcher import DEFAULT_LIMIT
from saob_search.lookup.verdict import JUDGED_HITS, verdict_on
from saob_search.lookup.wildcards import checked_pattern, has_wildcard
from saob_search.morphology.tags import describe_tag
from saob_search.web import answers
from saob_search.web import parameters as given
from saob_search.web.answers import gives
from saob_search.web.lanes import Lanes, the_senders_fault
from saob_search.web.limits import MOST_PATTERNS
from saob_search.web.query_log import QueryLog
from saob_search.web.responses import json_response


def add_lookup_routes(app: FastAPI, index: Index, lanes: Lanes, log: QueryLog | None) -> None:
    @app.get("/api/lookup", responses=gives(answers.Lookup | answers.JudgedLookup))
    async def lookup(
        q: given.Word,
        limit: given.Limit = DEFAULT_LIMIT,
        year: given.Year = None,
        word_class: given.WordClass = "",
        verdict: given.WithVerdict = False,
    ) -> Response:
        """The articles of a word in any old spelling, best first. * and ? are wildcards."""
        word = checked_word(q)
        checked_options(year, word_class, ())

        def work() -> answers.Lookup:
            asked = max(limit, JUDGED_HITS) if verdict else limit
            found = index.lookup(q, limit=asked, year=year, word_class=word_class)
            hits = found[:limit]
            if log and word:
                log.record([(q, len(hits))])
            if verdict:
                return answers.JudgedLookup(q, hits, verdict_on(found, limit))
            return answers.Lookup(q, hits)

        return await (lanes.slow if has_wildcard(word) else lanes.quick).answer(work)

    @app.post("/api/lookup", responses=gives(answers.Batch))
    async def lookup_many(body: given.Words) -> Response:
        """Many words, answered in order. One that cannot be looked up gets an error of its own."""
        checked_options(body.year, body.word_class, ())
        if sum(map(has_wildcard, body.words)) > MOST_PATTERNS:
            raise InputError(f"words: more than {MOST_PATTERNS} of them have wildcards")

        def work() -> answers.Batch:
            refused = {word: why for word in body.words if (why := refusal(word))}
            words = [word for word in body.words if word not in refused]
            found = index.lookup_many(
                words, limit=body.limit, year=body.year, word_class=body.word_class
            )
            hits = dict(zip(words, found, strict=True))
            if log:
                log.record((word, len(hits[word])) for word in words if word.strip())
            return answers.Batch(
                [
                    answers.RefusedWord(word, [], refused[word])
                    if word in refused
                    else answers.Lookup(word, hits[word])
                    for word in body.words
                ]
            )

        return await lanes.slow.answer(work)

    @app.get("/api/suggest", responses=gives(answers.Lookup))
    async def suggest(
        q: given.Prefix, limit: given.Limit = DEFAULT_LIMIT, word_class: given.WordClass = ""
    ) -> Response:
        """Articles whose headword or variant starts so, the commonest first."""
        word = checked_word(q)
        checked_pattern(word + "*")
        checked_options(None, word_class, ())
        return await (lanes.slow if has_wildcard(word) else lanes.quick).answer(
            lambda: answers.Lookup(q, index.suggest(q, limit=limit, word_class=word_class))
        )


def add_text_routes(app: FastAPI, index: Index, lanes: Lanes) -> None:
    @app.get("/api/search", responses=gives(answers.Search))
    async def search(
        q: given.TextQuery,
        limit: given.Limit = DEFAULT_LIMIT,
        offset: given.Offset = 0,
        exact: given.Exact = False,
        sort: given.Sort = "relevance",
        field: given.TextField = None,
        first_year: given.FirstYear = None,
        last_year: given.LastYear = None,
        concordance: given.Concordance = False,
    ) -> Response:
        """Full-text search for words, wild*, "phrases", OR and -exclusions, in any spelling.

        Snippets are escaped HTML with mark elements; excerpts are plain text with offsets.
        """
        parse_query(q, exact)
        options = SearchOptions(
            limit, offset, exact, sort, field, first_year, last_year, concordance
        )

        def found() -> dict[str, object]:
            try:
                result = index.search(q, **asdict(options))
            except UnanswerableError as error:
                raise HTTPException(400, str(error)) from None
            # The server's folders are no business of a client's.
            hits = tuple(replace(hit, file=PurePath(hit.file).name) for hit in result.hits)
            return replace(result, hits=hits).to_json()

        return await lanes.slow.answer(found)

    @app.get("/api/article", responses=gives(answers.Article))
    async def article(id: given.ArticleId) -> Response:
        """An article's meanings and text, its spellings with their years, and its inflection."""

        def work() -> answers.Article:
            if found := index.article(id):
                return answers.article(found)
            raise HTTPException(404, "no article has this id")

        return await lanes.slow.answer(work)


def add_other_routes(app: FastAPI, index: Index, lanes: Lanes) -> None:
    @app.get("/api/expand", responses=gives(Expansion))
    async def expand(
        headword: given.Headword,
        parenthesis: given.Parenthesis = "",
        predict: given.Predict = DEFAULT_PREDICTIONS,
    ) -> Response:
        """The spellings that a form parenthesis stands for, or else the likeliest ones."""

        def work() -> Expansion:
            with the_senders_fault():
                return saob_search.expand(headword, parenthesis, predict=predict)

        return await lanes.slow.answer(work)

    @app.get("/api/tags", responses=gives(dict[str, str]))
    async def tags(tag: given.Tags) -> Response:
        """The grammatical tags of hits, in plain words."""
        return json_response({name: describe_tag(name) for name in tag})

    @app.get("/api/licences", responses=gives(answers.Licences))
    async def licences() -> Response:
        """Whose data saob-search uses and on what terms, as a list and as a notice to pass on."""
        return json_response(answers.Licences(data_credits(), notice_text()))

    @app.get("/api/health", responses=gives(answers.Health))
    async def health() -> Response:
        """Whether the index answers, and what it holds."""
        return await lanes.health.answer(lambda: answers.health(index))
