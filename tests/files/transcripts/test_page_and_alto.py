import pytest

from saob_search.files.transcripts import open_transcript, transcript_of


def page(content, version="2013-07-15", metadata=""):
    return (
        f'<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/{version}">'
        f'<Metadata><Creator>Anna</Creator>{metadata}</Metadata><Page imageFilename="s/7r.jpg">'
        f"{content}</Page></PcGts>"
    )


def reading(text, attributes=""):
    return f"<TextEquiv {attributes}><Unicode>{text}</Unicode></TextEquiv>"


def line(text, attributes=""):
    return f"<TextLine {attributes}>{reading(text)}</TextLine>"


def region(*lines, own_id="r"):
    return f'<TextRegion id="{own_id}">{"".join(map(line, lines))}</TextRegion>'


def alto(*pages, namespace="http://www.loc.gov/standards/alto/ns-v3#", order=""):
    layout = "".join(
        f'<Page PHYSICAL_IMG_NR="{number}"><PrintSpace>{content}</PrintSpace></Page>'
        for number, content in enumerate(pages, 11)
    )
    return f'<alto xmlns="{namespace}">{order}<Layout>{layout}</Layout></alto>'


def block(*lines, attributes=""):
    content = "".join(f"<TextLine>{one}</TextLine>" for one in lines)
    return f"<TextBlock {attributes}>{content}</TextBlock>"


def word(content, half=0, whole=""):
    attributes = f'SUBS_TYPE="HypPart{half}" SUBS_CONTENT="{whole}"' if half else ""
    return f'<String CONTENT="{content}" {attributes}/>'


@pytest.mark.parametrize("version", ["2009-03-16", "2013-07-15", "2019-07-15", "2024-07-15"])
def test_page_follows_nested_groups_and_loses_no_unlisted_region(text_of, version):
    order = (
        '<ReadingOrder><OrderedGroup><RegionRefIndexed index="10" regionRef="c"/>'
        '<UnorderedGroupIndexed index="2"><RegionRef regionRef="b"/><RegionRef regionRef="gone"/>'
        '</UnorderedGroupIndexed><RegionRefIndexed index="0" regionRef="a"/>'
        "</OrderedGroup></ReadingOrder>"
    )
    regions = "".join(region(letter, own_id=letter) for letter in "dcba")
    assert text_of(page(order + regions, version)) == "a\n\nb\n\nc\n\nd"


def test_page_lines_and_cells_go_by_their_numbers(text_of):
    lines = [
        line(text, f'custom="readingOrder {{index:{n};}}"') for n, text in [(1, "b"), (0, "a")]
    ]
    cells = [(1, 0, "e"), (0, 1, "d"), (0, 0, "c")]
    old = "".join(f'<TableCell row="{r}" col="{c}">{line(t)}</TableCell>' for r, c, t in cells)
    new = "".join(
        f'<TextRegion><Roles><TableCellRole rowIndex="{r}" columnIndex="{c}"/></Roles>'
        f"{line(t)}</TextRegion>"
        for r, c, t in cells
    )
    for table in (old, new):
        content = f"<TextRegion>{''.join(lines)}</TextRegion><TableRegion>{table}</TableRegion>"
        assert text_of(page(content)).split() == list("abcde")


def test_page_text_is_taken_once_from_whichever_level_has_it(text_of):
    first, second = 'index="1"', 'index="2"'
    words = f"<Word>{reading('ord')}</Word><Word><Glyph>{reading('i')}</Glyph></Word>"
    content = (
        f"<TextRegion><TextLine>{words}{reading('gissning', second)}"
        f"{reading('rad', first)}</TextLine>{reading('rad')}</TextRegion>"
        f"<TextRegion><TextLine>{words}{reading('')}</TextLine></TextRegion>"
        f"<TextRegion>{line('')}{reading('hela&#10;stycket')}</TextRegion>"
    )
    assert text_of(page(content)) == "rad\n\nord i\n\nhela\nstycket"


@pytest.mark.parametrize(
    ("content", "text"),
    [
        (region("Konun¬", "gen hafwer", "sändt"), "Konungen\nhafwer\nsändt"),
        (region("Konun\u00ad", "gen, han"), "Konungen,\nhan"),
        (region("Konun¬") + region("gen"), "Konungen"),
        (region("Konun¬") + region("Anno 1650"), "Konun¬\n\nAnno 1650"),
        (region("krigs¬", "och fredstid"), "krigs¬\noch fredstid"),
        (region("e-", "post"), "e-\npost"),
    ],
)
def test_only_a_certain_break_is_closed(text_of, content, text):
    assert text_of(page(content)) == text


def test_page_places_count_empty_lines_and_the_second_half(places_of):
    content = region("Min Konun¬", "gen hafwer", "") + region("sändt")
    assert places_of(page(content)) == {
        "Min": ("7r", 1),
        "Konungen": ("7r", 1),
        "hafwer": ("7r", 2),
        "sändt": ("7r", 4),
    }


def test_a_page_number_of_transkribus_is_no_year():
    data = page(region("ord"), metadata='<TranskribusMetadata pageNr="1650"/>').encode()
    assert transcript_of(data, "1650_scan.xml").year is None
    assert transcript_of(data, "1712-brev.xml").year == 1712
    assert transcript_of(data, "a.xml").places.at(0).page == "1650"


@pytest.mark.parametrize(
    ("first", "second", "text"),
    [
        (word("Konun") + '<HYP CONTENT="-"/>', word("gen"), "Konungen\nhar"),
        (word("Konun-") + '<HYP CONTENT="-"/>', word("gen"), "Konungen\nhar"),
        (word("Konun-", 1), word("gen", 2), "Konungen\nhar"),
        (word("til", 1, "tilllåta") + "<HYP/>", word("låta", 2, "tilllåta"), "tilllåta\nhar"),
        (word("(Ko", 1, "Konung"), word("nung),", 2, "Konung"), "(Konung),\nhar"),
        (word("Ko", 1, "Konung."), word("nung.", 2, "Konung."), "Konung.\nhar"),
        (word("Ko", 1), word("nung", 2, "Konung"), "Konung\nhar"),
        ("", word("nung,", 2, "Konung"), "Konung, har"),
        ('<String CONTENT="d:r" SUBS_TYPE="Abbreviation" SUBS_CONTENT="daler"/>', "", "daler\nhar"),
    ],
)
def test_alto_hyphenation(text_of, first, second, text):
    assert text_of(alto(block(first, second + "<SP/>" + word("har")))) == text


@pytest.mark.parametrize("namespace", ["", "http://schema.ccs-gmbh.com/ALTO"])
def test_alto_word_is_whole_across_a_page_and_its_heading(places_of, namespace):
    second = block(word("Rubrik")) + block(word("nung", 2, "Konung") + word("har"))
    assert places_of(alto(block(word("Ko", 1, "Konung")), second, namespace=namespace)) == {
        "Konung": ("11", 1),
        "Rubrik": ("12", 1),
        "har": ("12", 2),
    }


def test_alto_order_by_list_or_by_links(text_of):
    def blocks(**links):
        return "".join(
            block(word(own), attributes=f'ID="{own}" IDNEXT="{links.get(own, "")}"')
            for own in "cba"
        )

    order = '<ReadingOrder><OrderedGroup><ElementRef REF="a b"/></OrderedGroup></ReadingOrder>'
    assert text_of(alto(blocks(), order=order)).split() == list("abc")
    assert text_of(alto(blocks(a="b", b="c"))).split() == list("abc")
    assert text_of(alto(blocks(a="b", b="a"))).split() == list("cba")
    composed = f'<ComposedBlock ID="x">{blocks()}</ComposedBlock>'
    first = block(word("d"), attributes='ID="d" IDNEXT="x"')
    assert text_of(alto(composed + first)).split() == list("dcba")


def test_the_real_letter_is_the_same_in_both_formats(shared):
    first, second = map(open_transcript, sorted((shared / "real/htr").iterdir()))
    text = "".join(first.blocks)
    assert (text, first.places) == ("".join(second.blocks), second.places)
    assert len(text.splitlines()) == 18
    assert first.places.at(text.index("försöket")) == ("451511_1512_01", 5)


@pytest.mark.parametrize(
    ("tags", "text"),
    [
        (r"abbrev {offset:1; length:3;expansion:Kongl.\u0020Maj:t;}", "Kongl. Maj:t hafer"),
        ("sic {offset:5; length:5;correction:hafwer;} abbrev {offset:1; length:3;}", "K.M hafwer"),
        ("abbrev {offset:8; length:9;expansion:utom;} person {offset:1; length:3;}", "K.M hafer"),
    ],
)
def test_transkribus_expansions_and_corrections_are_taken(text_of, tags, text):
    tagged = line(" K.M hafer", f'custom="readingOrder {{index:0;}} {tags}"')
    assert text_of(page(f"<TextRegion>{tagged}</TextRegion>")) == text


def test_an_expansion_over_two_lines_is_written_once(text_of):
    tag = 'custom="abbrev {{offset:{}; length:3; continued:true;expansion:församling;}}"'
    lines = line("wår för¬", tag.format(4)) + line("s:g här", tag.format(0))
    assert text_of(page(f"<TextRegion>{lines}</TextRegion>")) == "wår församling\nhär"
