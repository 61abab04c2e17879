"""One HTML page that needs no server, script or other file."""

from collections.abc import Iterable, Iterator
from importlib.resources import files

from jinja2 import Environment, StrictUndefined

from saob_search.reading.tokens import Document, Token, has_article


def html_page(documents: Iterable[Document], title: str) -> Iterator[str]:
    """The page in pieces. A word's hits stand once, at the end, however often it occurs."""
    glosses: dict[str, tuple[int, Token]] = {}

    def pieces(document: Document) -> Iterator[tuple[str, str, str, int]]:
        """What comes before a token, then its text, its style and the number of its gloss."""
        done = 0
        for token in document.tokens:
            if token.is_word:
                number, _ = glosses.setdefault(token.word, (len(glosses) + 1, token))
                style = "" if has_article(token.hits) else "guess" if token.hits else "unknown"
            elif token.kind == "mark":
                number, style = 0, "mark"
            else:
                continue
            yield document.text[done : token.start], token.text, style, number
            done = token.end
        yield document.text[done:], "", "", 0

    source = files(__package__).joinpath("templates/page.html").read_text(encoding="utf-8")
    environment = Environment(autoescape=True, undefined=StrictUndefined)
    yield from environment.from_string(source).generate(
        title=title, documents=documents, pieces=pieces, glosses=glosses
    )
    yield "\n"
