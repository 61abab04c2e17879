"""A text in TEI P5 or P4: what its writer meant, without what its editor says about it."""

from lxml.etree import _Element as Element

from saob_search.errors import InputError
from saob_search.files.transcripts.parsing import all_text, image_name, is_inside, number
from saob_search.files.transcripts.writer import Writer

_XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
_ABOUT_THE_TEXT = frozenset(
    {"teiHeader", "standOff", "note", "noteGrp", "listApp", "witDetail", "wit", "listWit"}
    | {"desc", "figDesc", "index", "interp", "interpGrp", "spanGrp", "fs", "certainty"}
    | {"binaryObject", "metamark"}
)
_STRUCK = frozenset({"del", "surplus"})
_PARAGRAPHS = frozenset(
    {"text", "front", "body", "back", "div", *(f"div{depth}" for depth in range(8))}
    | {"p", "ab", "head", "lg", "sp", "u", "list", "table", "castList", "figure", "entry"}
    | {"opener", "closer", "postscript", "argument", "epigraph", "trailer", "byline", "zone"}
    | {"titlePage", "titlePart", "docImprint", "docEdition", "imprimatur"}
)
_LINES = frozenset(
    {"l", "line", "item", "row", "castItem", "dateline", "salute", "signed", "addrLine"}
    | {"person", "place", "event", "listBibl"}
)
_SPACED = frozenset(
    {"cell", "label", "s", "space", "docAuthor", "docDate"}
    | {"speaker", "stage", "role", "roleDesc", "actor"}
    | {"form", "orth", "gramGrp", "sense", "def", "cit", "etym"}
)
# An ending may follow one of these, but two in a row are two words.
_WHOLE_WORDS = frozenset(
    {"name", "persName", "forename", "surname", "roleName", "addName", "placeName", "settlement"}
    | {"orgName", "date", "birth", "death", "occupation", "bibl", "author", "title", "quote", "q"}
    | {"publisher", "pubPlace"}
)
# These hold no text of their own, so white space in them is only the file's indentation.
_WRAPPERS = frozenset({"subst", "w"})
_ALTERNATIVES = frozenset({"choice", "app", "rdgGrp"})
# The original goes before its regularised form: the old spelling is what we are here to read.
_PREFERRED = ("expan", "ex", "corr", "lem", "orig", "dipl", "rdg", "rdgGrp")
_IN_ATTRIBUTE = {"abbr": "expan", "sic": "corr"}
"""P4 may give the expansion or correction so."""
_BREAKS = ("pb", "cb", "lb")


def write_tei(root: Element, writer: Writer, name: str) -> None:
    walker = _Walker(root, writer, name)
    for document in root.iter("TEI", "TEI.2"):
        texts = [text for text in document.iterchildren("text", "include") if _has_content(text)]
        writer.page, writer.line = "", 0
        for text in texts or document.iterchildren("sourceDoc"):
            walker.visit(text)
    for included in root.iterchildren("include"):
        walker.visit(included)


def _has_content(element: Element) -> bool:
    return (
        any(map(str.strip, element.itertext())) or next(element.iter("include"), None) is not None
    )


class _Walker:
    def __init__(self, root: Element, writer: Writer, name: str) -> None:
        self._writer = writer
        self._name = name
        self._letters = {
            f"#{declared.get(_XML_ID)}": declared.findtext("mapping", "").strip()
            for declared in root.iter("char", "glyph")
        }
        # Only an end that will be reached may close a delSpan, or the rest would be lost.
        self._ends_ahead = {
            mark.get(_XML_ID)
            for mark in root.iter("anchor", "milestone", *_BREAKS)
            if not is_inside(mark, *_ABOUT_THE_TEXT, *_STRUCK, *_ALTERNATIVES, "fw", "ref")
        }
        self._word_goes_on = False
        self._struck_until = ""
        self._page_is_named = False

    def visit(self, element: Element) -> None:
        tag, writer = element.tag, self._writer
        self._ends_ahead.discard(own_id := element.get(_XML_ID))
        if own_id == self._struck_until:
            self._struck_until = ""
        if _is_left_out(element):
            return
        if tag in _BREAKS:
            self._break(element)
        elif tag in _STRUCK and not is_inside(element, "restore"):
            self._breaks_in(element)
        elif (
            tag == "delSpan" and (end := element.get("spanTo", "").lstrip("#")) in self._ends_ahead
        ):
            self._struck_until = end
        elif tag in _ALTERNATIVES:
            self._choose(element)
        elif tag == "fw":
            if not self._page_is_named and element.get("type", "").lower().startswith("page"):
                writer.page = all_text(element) or writer.page
        elif tag == "gap":
            self._write("[…]")
        elif tag == "g" and not element.text:
            self._write(self._letters.get(element.get("ref", "")) or "[…]")
        elif tag in _IN_ATTRIBUTE and (meant := element.get(_IN_ATTRIBUTE[str(tag)])):
            self._write(meant)
        elif tag == "include":
            raise InputError(
                f"{self._name}:{element.sourceline}: a text's XInclude is not followed; "
                f"name {element.get('href')} itself, or join the files with xmllint --xinclude"
            )
        else:
            self._content(element)

    def _write(self, text: str | None) -> None:
        if not self._struck_until:
            self._writer.write(text)

    def _content(self, element: Element) -> None:
        def write(text: str | None) -> None:
            self._write(text.strip() if text and element.tag in _WRAPPERS else text)

        if element.tag == "surface":
            self._writer.new_page(element.get("n", ""))
        elif element.tag == "w" and not is_inside(element, "w"):
            # A tokenised text need have no spaces between its words.
            if not (self._word_goes_on or element.get("join") in ("left", "both")):
                self._writer.space()
            self._word_goes_on = element.get("join") in ("right", "both")
        self._edge(element)
        write(element.text)
        for child in element:
            self.visit(child)
            write(child.tail)
            if _stands_before_word(child):
                self._writer.space()
        if not (element.tag in _SPACED and (element.tail or "").startswith(tuple(".,;:!?)"))):
            self._edge(element)

    def _edge(self, element: Element) -> None:
        tag, parent = element.tag, element.getparent()
        around = "" if parent is None else str(parent.tag)
        if around == "sp" and tag in ("p", "lg", "ab"):
            self._writer.new_line()
        elif tag in _PARAGRAPHS or (tag == "stage" and around.startswith(("div", "body"))):
            self._writer.new_paragraph()
        elif tag in _LINES:
            self._writer.new_line()
        elif tag in _SPACED:
            self._writer.space()

    def _choose(self, element: Element) -> None:
        offered = [child for child in element if child.tag not in (*_ABOUT_THE_TEXT, *_BREAKS)]
        if element.tag == "choice":
            # An empty expansion is one that nobody filled in, but an empty correction is meant.
            offered = [one for one in offered if one.tag != "expan" or _has_content(one)]
        preferred = (child for tag in _PREFERRED for child in offered if child.tag == tag)
        chosen = next(preferred, offered[0] if offered else None)
        if chosen is None:
            return
        self.visit(chosen)
        if next(chosen.iter(*_BREAKS), None) is None:
            # The line ends inside the word as it was written, and so here after it.
            for other in offered:
                if other.tag in ("abbr", "sic"):
                    self._breaks_in(other)

    def _breaks_in(self, left_out: Element) -> None:
        for mark in left_out.iter(*_BREAKS):
            self._break(mark, may_join=False)

    def _break(self, mark: Element, may_join: bool = True) -> None:
        if mark.tag == "pb":
            self._writer.new_page(mark.get("n") or image_name(mark.get("facs")))
            self._page_is_named = bool(mark.get("n"))
        if mark.tag != "pb" or mark.get("break") == "yes":
            self._writer.new_line(number(mark.get("n")) if mark.tag == "lb" else None)
        is_in_word = (
            mark.get("break") == "no"
            or mark.get("type", "").lower() in ("inword", "worddiv")
            or is_inside(mark, "w")
        )
        if is_in_word and may_join and not self._struck_until:
            self._writer.join()


def _stands_before_word(element: Element) -> bool:
    following = None if element.tail or element.tag not in _WHOLE_WORDS else element.getnext()
    return following is not None and following.tag in _WHOLE_WORDS


def _is_left_out(element: Element) -> bool:
    return (
        element.tag in _ABOUT_THE_TEXT
        or (element.tag == "ref" and "note" in element.get("type", "").lower())
        # The sign of abbreviation, which the expansion around it has spelt out.
        or (element.tag == "am" and is_inside(element, "expan"))
    )
