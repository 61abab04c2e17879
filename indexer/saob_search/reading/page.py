"""One HTML page that needs no server, script or other file."""

from collections.abc import Hashable, Iterable, Iterator
from importlib.resources import files

from jinja2 import Environment, StrictUndefined

from saob_search.licences import notice_text
from saob_search.lookup.certainty import certainty
from saob_search.lookup.meanings import by_source, meaning_of
from saob_search.lookup.verdict import verdict_on, whole_word
from saob_search.reading.tokens import Document, Token, is_doubtful


def _how_read(token: Token) -> Hashable:
    hits = tuple((hit.id, hit.headword, certainty(hit.confidence)) for hit in token.hits)
    return token.word, token.word_class, token.modern.lower(), hits


def _style(token: Token) -> str:
    if token.word_class in ("name", "foreign"):
        return token.word_class
    return "unknown" if not token.hits else "guess" if is_doubtful(token.hits) else ""


def html_page(
    documents: Iterable[Document], title: str, language: str, limit: int
) -> Iterator[str]:
    """The page in pieces. Each way of reading a word stands once, at the end."""
    glosses: dict[Hashable, tuple[int, Token]] = {}

    def pieces(document: Document) -> Iterator[tuple[str, str, str, int]]:
        """What comes before a token, then its text, its style and the number of its gloss."""
        done = document.offset
        for token in document.tokens:
            if token.is_word:
                number, _ = glosses.setdefault(_how_read(token), (len(glosses) + 1, token))
                style = _style(token)
            elif token.kind == "mark":
                number, style = 0, "mark"
            else:
                continue
            yield document.between(done, token.start), token.text, style, number
            done = token.end
        yield document.between(done), "", "", 0

    source = files(__package__).joinpath("templates/page.html").read_text(encoding="utf-8")
    environment = Environment(autoescape=True, undefined=StrictUndefined)
    yield from environment.from_string(source).generate(
        title=title,
        documents=documents,
        pieces=pieces,
        glosses=glosses,
        verdict_on=lambda hits: verdict_on(hits, limit),
        meaning_of=lambda hit: by_source(meaning_of(hit, language)),
        whole_word=whole_word,
        notice=notice_text(),
    )
    yield "\n"
