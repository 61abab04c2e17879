import socket
from collections import Counter

import pytest

from saob_search.errors import InputError
from saob_search.indexing.sources import own_articles

XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"'


def entry(word, rest=""):
    return f"<entry><form><orth>{word}</orth></form>{rest}</entry>"


@pytest.fixture
def save(tmp_path):
    def save(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"<div {XI}>{content}</div>", encoding="utf-8")
        return path

    return save


def articles_of(*paths):
    return list(own_articles(paths, pytest.fail, Counter()))


def test_parts_are_read_in_order_and_name_their_own_file(save):
    part = save("del å/a.xml", "\n" + entry("a") + '<xi:include href="../b.xml"/>')
    save("b.xml", entry("b"))
    save("empty.xml", "")
    whole = save(
        "all.xml",
        '<teiHeader><xi:include href="absent.xml" xpointer="x"/></teiHeader>'
        '<xi:include href="empty.xml"/><div xml:base="del%20å/"><xi:include href="a.xml">'
        f"<xi:fallback>{entry('x')}</xi:fallback></xi:include></div>"
        f'<xi:include href="absent.xml"><xi:fallback>{entry("c")}</xi:fallback></xi:include>',
    )
    articles = articles_of(whole)
    assert [article.headword for article in articles] == ["a", "b", "c"]
    assert (articles[0].file, articles[0].line) == (str(part), 2)


def test_includes_inside_an_entry(save, tmp_path):
    save("sense.xml", '<def>rep av <xi:include href="a.txt" parse="text"/></def>')
    (tmp_path / "a.txt").write_text("hampa")
    missing = '<xi:include href="no.xml"><xi:fallback>lina</xi:fallback></xi:include>'
    whole = save("all.xml", entry("tåg", f'<xi:include href="sense.xml"/>{missing}'))
    assert articles_of(whole)[0].text == "rep av hampa lina"


def test_a_folder_with_the_whole_and_its_parts_gives_each_article_once(save, tmp_path):
    for word in "az":
        save(f"{word}.xml", entry(word))
    save("m.xml", '<xi:include href="a.xml"/><xi:include href="z.xml"/>' + entry("m"))
    assert [article.headword for article in articles_of(tmp_path)] == ["a", "z", "m"]


@pytest.mark.parametrize("is_inside_entry", [False, True])
@pytest.mark.parametrize(
    ("href", "more", "cause"),
    [
        ("../outside.xml", "", "outside the folder"),
        ("%2E%2E/outside.xml", "", "outside the folder"),
        ("outside.xml", 'xml:base="../"', "outside the folder"),
        ("{folder}/outside.xml", "", "outside the folder"),
        ("link.xml", "", "outside the folder"),
        ("file://{folder}/outside.xml", "", "only local files"),
        ("absent.xml", "", "no such file"),
        ("all.xml", "", "includes itself"),
        ("part.xml", 'xpointer="a"', "no xpointer"),
    ],
)
def test_refusals_name_the_include(save, tmp_path, href, more, cause, is_inside_entry):
    outside = save("outside.xml", entry("a"))
    save("own/part.xml", entry("b"))
    (tmp_path / "own/link.xml").symlink_to(outside)
    href = href.format(folder=tmp_path.as_posix())
    include = f'<xi:include href="{href}" {more}/>'
    with pytest.raises(InputError, match=rf"all\.xml:1: cannot include .*{cause}") as refusal:
        articles_of(save("own/all.xml", entry("c", include) if is_inside_entry else include))
    assert href in str(refusal.value)


def test_an_address_is_refused(save):
    # The test holds the port and never listens, so a request could reach nothing else.
    with socket.socket() as own:
        own.bind(("127.0.0.1", 0))
        address = f"http://127.0.0.1:{own.getsockname()[1]}/a.xml"
        with pytest.raises(InputError, match=f"{address}': only local files"):
            articles_of(save("all.xml", f'<xi:include href="{address}"/>'))
