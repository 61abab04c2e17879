"""Which of an entry's parts are articles: homographs and related entries are, groups are not."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from lxml.etree import _Element as Element

from saob_search.dictionary.article import Article
from saob_search.dictionary.nesting import stem_of
from saob_search.dictionary.sections import GAP, joined, pieces_of
from saob_search.dictionary.tei.head import Head, Kind
from saob_search.dictionary.tei.orth import spellings_in
from saob_search.dictionary.tei.text import text_of
from saob_search.dictionary.xml_parsing import Place, Placed

_ENTRIES = ("entry", "entryFree", "superEntry", "hom", "re")
_ID = "{http://www.w3.org/XML/1998/namespace}id"
_NO_PARENT = Article("")


def read_tei(entries: Iterable[Placed]) -> Iterator[Article]:
    for entry, place in entries:
        forms_by_id = {
            f"#{orth.get(_ID)}": stem_of(Article(words[0]))
            for orth in entry.iter("orth")
            if orth.get(_ID) and (words := spellings_in(orth, ""))
        }
        yield from _articles(entry, _NO_PARENT, place, forms_by_id)


def _articles(
    entry: Element, parent: Article, place: Place, forms_by_id: Mapping[str, str]
) -> list[Article]:
    nested = _lift_out_nested(entry)
    head = Head(entry)
    is_homograph = bool(parent.headword) and (
        head.kind is None or (head.kind > Kind.RELATED and not _is_related(entry))
    )
    article = head.article(parent, is_homograph)
    text, sections = joined(text_of(entry, stem_of(article), forms_by_id))
    article = replace(
        article,
        text=text,
        sections=sections,
        id=entry.get(_ID, ""),
        file=place.file,
        line=place.line(entry),
        unread=tuple(head.unread.items()),
    )
    inner = [one for child in nested for one in _articles(child, article, place, forms_by_id)]
    homographs = [n for n, one in enumerate(inner) if stem_of(one) == stem_of(article)]
    is_family = head.kind is None and entry.get("type", "").lower() == "wordfamily"
    is_heading = is_family or head.kind is Kind.STEM or not article.headword
    has_meaning = article.headword and any(one.field == "definition" for one in sections)
    if has_meaning or not (homographs or (inner and is_heading)):
        return [article, *inner]
    return _sharing(article, inner, homographs or list(range(len(inner))))


def _sharing(group: Article, members: list[Article], heirs: list[int]) -> list[Article]:
    """What a group says, such as a common etymology, goes to the members at `heirs`."""
    for position in heirs:
        member = members[position]
        text, sections = joined([*pieces_of(group), GAP, *pieces_of(member)])
        members[position] = member = replace(member, text=text, sections=sections)
        if stem_of(member) == stem_of(group):
            members[position] = _with_head_of(group, member)
    first = members[heirs[0]]
    own_id = first.id or (group.id if first.headword == group.headword else "")
    members[heirs[0]] = replace(first, id=own_id, unread=group.unread + first.unread)
    return members


def _with_head_of(group: Article, homograph: Article) -> Article:
    return replace(
        homograph,
        word_class=homograph.word_class or group.word_class,
        forms=homograph.forms or group.forms,
        inflection=homograph.inflection or group.inflection,
        spellings=group.spellings + homograph.spellings,
        inflected_forms=group.inflected_forms + homograph.inflected_forms,
    )


def _is_related(entry: Element) -> bool:
    return entry.tag == "re" or entry.get("type") == "relatedEntry"


def _lift_out_nested(entry: Element) -> list[Element]:
    """A related entry with no form has no headword, and stays as text."""
    nested = []
    for inner in list(entry.iterdescendants(*_ENTRIES)):
        has_form = next(inner.iter("form", "orth"), None) is not None
        if entry in inner.iterancestors() and (has_form or not _is_related(inner)):
            gap = inner.makeelement("gap")
            gap.tail = inner.tail
            next(inner.iterancestors()).replace(inner, gap)
            nested.append(inner)
    return nested
