"""Mean reciprocal rank of `search`, beside Elasticsearch's stock ways.

python -m benchmarks.search_ranking [--queries 500] [--no-server] [--write]

Three content words of a verse of 1917 should find that verse in Karl XII's spelling, among all
verses. Only verses that tools/fit holds out are asked for. A content word has at least four
letters and is not among the hundred commonest of the translation.
"""

import argparse
import gzip
import random
import tempfile
from collections import Counter
from contextlib import ExitStack
from functools import partial
from pathlib import Path

import ir_measures

from benchmarks.search_peers import (
    MANUAL,
    PEERS,
    add_options,
    match_bodies,
    plain_index,
    server_url,
)
from benchmarks.tables import report
from benchmarks.texts import SHARED, WORD
from saob_search import Index
from saob_search.dictionary.article import Article
from saob_search.fulltext.filing import reading_terms
from saob_search.indexing.build import build
from saob_search.indexing.sources import Part, Source
from tools.fit.bible import HELD_OUT

DEPTH = 100
QUERY_WORDS = 3
COMMON_WORDS = 100
SHORTEST_WORD = 4


def drawn_queries(verses: list[list[str]], size: int) -> dict[str, str]:
    """By the verse's reference."""
    words = [WORD.findall(modern.lower()) for *_, modern in verses]
    counts = Counter(word for own in words for word in own)
    common = {word for word, _ in counts.most_common(COMMON_WORDS)}
    chance, queries = random.Random(1917), {}
    for (reference, *_), own in list(zip(verses, words, strict=True))[::HELD_OUT]:
        content = sorted({word for word in own if len(word) >= SHORTEST_WORD} - common)
        if len(content) >= QUERY_WORDS:
            queries[reference] = " ".join(chance.sample(content, QUERY_WORDS))
    return dict(chance.sample(list(queries.items()), min(size, len(queries))))


def mrr(queries: dict[str, str], found: dict[str, list[str]]) -> float:
    """A query with no hits scores zero."""
    run = {
        verse: {hit: -float(rank) for rank, hit in enumerate(found[query])}
        for verse, query in queries.items()
    }
    right = {verse: {verse: 1} for verse in queries}
    each = ir_measures.iter_calc([ir_measures.RR @ DEPTH], right, run)
    return sum(one.value for one in each) / len(queries)


def index_verses(texts: dict[str, str], target: Path) -> None:
    verses = [Article(id_, text=text, file=id_, is_passage=True) for id_, text in texts.items()]
    told = {"warn": print, "progress": lambda done, total: None}
    read_words = partial(reading_terms, target=target, **told)
    source = Source(["bible"], [Part(verses)])
    build(lambda _: source, target, predict=0, read_words=read_words, **told)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--queries", type=int, default=500)
    add_options(parser)
    options = parser.parse_args()
    with gzip.open(SHARED / "gold" / "bible-parallel.tsv.gz", "rt", encoding="utf-8") as file:
        verses = [line.rstrip("\n").split("\t") for line in file][1:]
    texts = {reference: old for reference, old, *_ in verses}
    queries = drawn_queries(verses, options.queries)
    with ExitStack() as stack:
        target = Path(stack.enter_context(tempfile.TemporaryDirectory()), "bible.sqlite")
        index_verses(texts, target)
        index = stack.enter_context(Index(target))

        def ours(joint: str) -> dict[str, list[str]]:
            results = {
                q: index.search(q.replace(" ", joint), limit=DEPTH) for q in queries.values()
            }
            return {query: [hit.id for hit in results[query].hits] for query in results}

        rows = [("`search`", *(mrr(queries, ours(joint)) for joint in (" OR ", " ")))]
        if url := server_url(stack, options):
            plain = stack.enter_context(plain_index(url, texts))
            for name, (field, match) in PEERS.items():
                ways = ((field, match | {"operator": operator}) for operator in ("or", "and"))
                found = (plain.found(match_bodies(queries.values(), way), DEPTH) for way in ways)
                rows.append((name, *(mrr(queries, one) for one in found)))
    header = (f"MRR of {len(queries):,} queries", "any of the words (`OR`)", "all three")
    report(MANUAL, "ranking", header, rows, options.write)


if __name__ == "__main__":
    main()
