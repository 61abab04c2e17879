"""Pages saved from saob.se: the article, and each compound and derivative as an entry."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import islice
from urllib.parse import quote, unquote

from lxml import etree
from lxml.etree import _Element as Element

from saob_search.dictionary.article import SAOB_ID, Article, saob_url
from saob_search.dictionary.saob_head import Head, read_head, spell_out
from saob_search.dictionary.saob_sections import marked_text
from saob_search.dictionary.saob_type import FORM, HEAD, SUBHEAD, Paragraph, read_paragraph
from saob_search.dictionary.sections import GAP, Mark, Piece, joined
from saob_search.errors import InputError

MOST_SPELLINGS_OF_A_WORD = 32

_AFTER_HEAD = ".,;: "
_ARTICLE_ID = re.compile(rf"[?&](?:unik|id)=({SAOB_ID.pattern})")
# The feedback link above an article names it; other links on the page lead to other articles.
_OWN_ADDRESS = etree.XPath(
    "preceding::link[@rel='canonical']/@href | preceding::meta[@property='og:url']/@content"
    " | preceding::a[contains(@href, 'synpunkter')]/@href"
)
_SERIES_REFERENCE = re.compile(r"se (?:ssgr )?[A-L]\b[. ]*")
_OWN_ARTICLE_REFERENCE = re.compile(r"se d(?:\. ?o\.|essa ord)")


def read_saob_page(text: str, name: str) -> Iterator[Article]:
    parser = etree.HTMLParser(
        encoding="utf-8", no_network=True, remove_comments=True, remove_pis=True
    )
    page = etree.fromstring(text.encode(), parser)
    if any(error.level_name == "FATAL" for error in parser.error_log):
        raise InputError(f"{name}: malformed HTML: {parser.error_log.last_error}")
    found = False
    for body in [] if page is None else _article_bodies(page):
        addresses = (_ARTICLE_ID.search(unquote(address)) for address in _OWN_ADDRESS(body))
        ids = [address[1] for address in addresses if address]
        for article in _PageReader(name, ids[-1] if ids else "").read(body):
            found = True
            yield article
    if not found:
        raise InputError(f"{name}: no SAOB article on this page; save the page that shows one")


def _article_bodies(page: Element) -> list[Element]:
    marked: list[Element] = page.xpath("//*[contains(@class, 'rawcontent')]")
    return marked or page.xpath("//div[span[1][contains(@class, 'StorRubrik')]]/parent::*")[:1]


def _solid(jointed: str) -> str:
    return jointed[0] + jointed[1:].replace("-", "")


@dataclass
class _Entry:
    article: Article
    text: list[Piece]
    stems: list[str] = field(default_factory=list)
    """What a leading hyphen stands for in the entries under this one, the usual stem first."""


class _PageReader:
    def __init__(self, name: str, article_id: str) -> None:
        self.name = name
        self.article_id = article_id
        self.entries: list[_Entry] = []
        self.main: _Entry | None = None
        self.compound: _Entry | None = None
        self.loose_anchor = ""

    def read(self, body: Element) -> Iterator[Article]:
        etree.strip_elements(body, "script", "style", with_tail=False)
        self._read_children(body)
        articles = []
        for entry in self.entries:
            text, sections = joined(entry.text)
            articles.append(replace(entry.article, text=text, sections=sections))
        return map(_linked, _merge_series_references(articles))

    def _read_children(self, parent: Element) -> None:
        for element in parent:
            classes = element.get("class", "").split()
            if "su-spoiler" in classes:
                self._read_fold(element)
            elif element.find("div") is not None and element.find("span") is None:
                self._read_children(element)
            else:
                for paragraph in read_paragraph(element).split_at_entries():
                    self._read_paragraph(paragraph, "secd" in classes, element.sourceline or 0)

    def _read_fold(self, fold: Element) -> None:
        """Ordformer and Etymologi fold out under the head."""
        if not self.entries or len(fold) < 2 or "utesluten" in fold.get("class", ""):
            return
        title, *contents = (read_paragraph(part).text.strip() for part in fold)
        entry = self.entries[-1]
        if title.casefold() == "ordformer":
            entry.article = replace(entry.article, forms=" ".join(contents))
        else:
            mark = Mark("etymology") if title.casefold() == "etymologi" else None
            entry.text += [(" ".join(one.strip("— ") for one in contents), mark), GAP]

    def _read_paragraph(self, paragraph: Paragraph, secondary: bool, line: int) -> None:
        if self.main is None:
            if head := read_head(paragraph, HEAD):
                self._add_main(paragraph, head, line)
            return
        anchors = [id_ for n, id_ in paragraph.anchors.items() if paragraph.text[n:].strip("— ")]
        anchor = anchors[0] if anchors else self.loose_anchor
        if head := read_head(paragraph, SUBHEAD):
            parent = self.compound if secondary and self.compound else self.main
            added = self._add(paragraph, head, parent, anchor, line)
            self.compound = self.compound if secondary else added
        elif (secondary or anchor) and (head := read_head(paragraph, FORM)):
            self._add(paragraph, head, self.compound or self.main, anchor, line)
        else:
            owner = self.entries[-1] if secondary else self.compound or self.main
            owner.text += _text_from(paragraph, 0)
        # An id on the dash that closes a paragraph belongs to the entry after it.
        loose = [id_ for id_ in paragraph.anchors.values() if id_ not in anchors]
        self.loose_anchor = loose[-1] if loose else ""

    def _add_main(self, paragraph: Paragraph, head: Head, line: int) -> None:
        headword, *others = _spellings(head.words)
        jointed = headword if _solid(headword) != headword and not headword.endswith("-") else ""
        article = replace(
            self._article(headword, head, "", line),
            spellings=(*others, *([_solid(jointed)] if jointed else [])),
            jointed=jointed,
        )
        self.main = _Entry(article, _own_text(paragraph, head), [headword.strip("-")])
        self.entries.append(self.main)

    def _add(
        self, paragraph: Paragraph, head: Head, parent: _Entry, anchor: str, line: int
    ) -> _Entry:
        text = _own_text(paragraph, head)
        words = _complete([word.upper() for word in head.words], head.usual, parent)
        # `RÄGNE-DROPP, -FALL, se A` lists different words, while `l.` joins spellings of one.
        is_reference = paragraph.text[head.end :].lstrip(_AFTER_HEAD).startswith("se ")
        listed = is_reference and " l. " not in paragraph.text[: head.end]
        ids = iter([anchor, *list(paragraph.anchors.values())[1:]])
        for group in [[word] for word in words] if listed else [words]:
            jointed, *others = _spellings(group)
            article = replace(
                self._article(_solid(jointed), head, next(ids, anchor), line),
                spellings=tuple(map(_solid, others)),
                jointed=jointed if "-" in jointed[1:] else "",
            )
            self.entries.append(_Entry(article, list(text), [article.headword]))
        return self.entries[-1]

    def _article(self, headword: str, head: Head, anchor: str, line: int) -> Article:
        url = saob_url(self.article_id)
        return Article(
            headword,
            word_class=head.word_class,
            forms=head.forms,
            id=anchor or ("" if self.main else self.article_id),
            url=url + (f"#{quote(anchor)}" if anchor else "") if self.article_id else "",
            inflection=head.inflection,
            file=self.name,
            line=line,
        )


def _own_text(paragraph: Paragraph, head: Head) -> list[Piece]:
    return _text_from(
        paragraph, len(paragraph.text) - len(paragraph.text[head.end :].lstrip(_AFTER_HEAD))
    )


def _text_from(paragraph: Paragraph, start: int) -> list[Piece]:
    """Without the dashes that part it from its neighbours."""
    end = len(paragraph.text.rstrip("— "))
    start = len(paragraph.text) - len(paragraph.text[start:].lstrip("— "))
    return [
        *marked_text(Paragraph(paragraph.text[:end], paragraph.faces[:end]), min(start, end)),
        GAP,
    ]


def _spellings(words: list[str]) -> list[str]:
    return [form for word in words for form in islice(spell_out(word), MOST_SPELLINGS_OF_A_WORD)]


def _complete(words: list[str], usual: int, parent: _Entry) -> list[str]:
    """Fill in what hyphens leave out. A compound printed in full starts a new series."""
    completed = []
    stems = parent.stems
    for position, word in enumerate(words):
        if word.startswith("-"):
            completed += [stem + word for stem in stems]
        elif word.endswith("-"):
            # `rägnrock- l. rägnrocks-ficka`: the last member is printed once.
            full = next((later for later in words[position:] if "-" in later.strip("-")), "")
            completed.append(word + full.partition("-")[2] if full else word.rstrip("-"))
        else:
            completed.append(word)
            stems = [_stem(word, parent)] if "-" in word else stems
    ordered = [words[usual], *words]
    if opened := [_stem(word, parent) for word in ordered if "-" in word and word[0] != "-"]:
        parent.stems = list(dict.fromkeys(opened))
    return completed


def _stem(word: str, parent: _Entry) -> str:
    """Up to the first hyphen that is not the parent's own."""
    own = parent.article.headword.strip("-")
    joint = word.find("-", len(own) if word.startswith(own) else 0)
    return word[:joint] if joint > 0 else word.rpartition("-")[0]


def _merge_series_references(articles: list[Article]) -> list[Article]:
    """`RÄGNE-DROPPE, se A` is no article but a spelling of RÄGNDROPPE in series A."""
    by_last_member: dict[str, list[int]] = {}
    for position, article in enumerate(articles):
        if position and article.jointed and not _SERIES_REFERENCE.fullmatch(article.text):
            by_last_member.setdefault(article.jointed.partition("-")[2], []).append(position)
    merged = set()
    for position, reference in enumerate(articles):
        targets = by_last_member.get(reference.jointed.partition("-")[2])
        if targets and _SERIES_REFERENCE.fullmatch(reference.text):
            merged.add(position)
            # A nested compound may end the same way, but its stem is longer.
            nearest = min(targets, key=lambda n: len(articles[n].headword))
            target = articles[nearest]
            # A form parenthesis already has the spelling, with its years.
            if not target.forms:
                spellings = (*target.spellings, reference.headword, *reference.spellings)
                articles[nearest] = replace(target, spellings=spellings)
    return [article for position, article in enumerate(articles) if position not in merged]


def _linked(article: Article) -> Article:
    """`se d. o.`: the word has a page of its own, which a search for it finds."""
    return replace(article, url="") if _OWN_ARTICLE_REFERENCE.match(article.text) else article
