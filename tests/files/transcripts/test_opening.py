import gzip
import io
import sys
from pathlib import Path

import pytest

from saob_search import build_index
from saob_search.dictionary.read import read_articles
from saob_search.errors import InputError
from saob_search.files.text import BLOCK_BYTES
from saob_search.files.transcripts import open_transcript, transcript_of

DATA = Path(__file__).parent / "data"
CASES = {
    "text-page.xml": "Jag hafwer sändt eder bref",
    "text-alto.xml": "hafwer bref",
    "text-tei.xml": "Konungen hafwer sändt bref",
    "text.html": "Han köpte en häst på marknaden.",
}


@pytest.fixture(scope="module")
def dictionary(tmp_path_factory):
    folder = tmp_path_factory.mktemp("transcripts")
    (folder / "a.txt").write_text("kyrka\nkonung\nstad\n", "utf-8")
    build_index(folder / "a.txt", folder / "a.sqlite")
    return folder / "a.sqlite"


@pytest.mark.parametrize(("name", "text"), CASES.items())
def test_read_and_index_see_the_text_and_no_markup(cli, dictionary, name, text):
    tokens = cli("read", DATA / name, "--json", "--index", dictionary).records
    assert [token["text"] for token in tokens] == text.replace(".", " .").split()
    (passage,) = read_articles(DATA / name, warn=pytest.fail)
    assert passage.is_passage
    assert passage.text.split() == text.split()


def test_inline_tags_are_no_words(cli, dictionary):
    path = DATA / "text-inline-tags.txt"
    rows = cli("read", path, "--frequencies", "--json", "--index", dictionary).records
    forms = {form["form"].lower() for row in rows for form in row["forms"]}
    assert forms == {"han", "talade", "om", "kyrkan", "och", "konungen", "i", "staden"}


@pytest.mark.parametrize(("name", "text"), CASES.items())
def test_gzipped_utf16_on_standard_input(monkeypatch, name, text):
    data = gzip.compress(("\n" + (DATA / name).read_text("utf-8")).encode("utf-16"))
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
    assert "".join(open_transcript("-").blocks).split() == text.split()


@pytest.mark.parametrize("name", ["a.txt", "a"])
@pytest.mark.parametrize(
    "text",
    [
        "<s. 1>\r\nThet war en ga\u030ard <s. 2> <i>ther</i>",
        "<i>Thet</i> war <i>så</i>",
        "<b><i>Thet war så</i></b>",
        "<Titel>\n<i>Thet</i> war så",
        '<pb n="1"/> Thet war så',
        "<!-- avskrift --> Thet war så",
        "<T>het war så",
        "{Thet} war så",
    ],
)
def test_a_plain_edition_stays_as_it_is(tmp_path, name, text):
    (path := tmp_path / name).write_bytes(text.encode())
    transcript = open_transcript(path)
    assert ("".join(transcript.blocks), transcript.places) == (text, None)
    assert [article.is_passage for article in read_articles(path, warn=pytest.fail)] == [True]


def test_plain_text_is_read_only_as_far_as_it_is_used(monkeypatch):
    source = io.BytesIO(b"ord och ord\n" * BLOCK_BYTES)
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(source))
    assert next(iter(open_transcript("-").blocks)).startswith("ord och")
    assert source.tell() <= 3 * BLOCK_BYTES


@pytest.mark.parametrize(
    ("name", "year"),
    [("1712-brev.txt", 1712), ("1650/a.txt", None), ("17120.txt", None), ("0012.txt", None)],
)
def test_year_in_the_name(name, year):
    assert transcript_of(b"ord", name).year == year


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b'<?xml version="1.0"?><!-- a --><mets:mets xmlns:mets="m"/>', "root <mets>"),
        (b"<corpus><text>ord</text></corpus>", "root <corpus>"),
        (b"\xef\xbb\xbf{\\rtf1 ord}", "RTF"),
        (b"%PDF-1.4", "PDF"),
        (b"\xd0\xcf\x11\xe0", r"\.doc"),
        (b"\xff\xd8\xff\xe0", "JPEG"),
        (b"% a\n\\documentclass{book}", "LaTeX"),
        (b"From: <Saved by Blink>\r\nMIME-Version: 1.0", "web archive"),
        (b'{"text": "ord"}', "JSON"),
        (b"\n<TEI>\n<text>ord</TEI>", r"a\.txt:3: malformed XML"),
    ],
)
def test_unknown_markup_is_refused_by_name(data, cause):
    with pytest.raises(InputError, match=cause):
        transcript_of(data, "a.txt")


def test_entities_reach_no_file_and_fill_no_memory(text_of, tmp_path):
    def with_entities(doctype):
        return text_of(f"<!DOCTYPE TEI {doctype}><TEI><text>h&e9;st</text></TEI>")

    assert with_entities('[<!ENTITY e9 "ä">]') == "häst"
    (tmp_path / "a.txt").write_text("private")
    (tmp_path / "a.dtd").write_text('<!ENTITY e9 "private">')
    folder = tmp_path.as_uri()
    for doctype in (f'[<!ENTITY e9 SYSTEM "{folder}/a.txt">]', f'SYSTEM "{folder}/a.dtd"'):
        with pytest.raises(InputError, match="never loaded"):
            with_entities(doctype)
    tenfold = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
    with pytest.raises(InputError, match="malformed XML"):
        with_entities(f'[<!ENTITY e0 "ha">{tenfold}]')


def test_a_small_upload_cannot_grow_without_end(text_of):
    with pytest.raises(InputError, match="larger than 16 MB"):
        text_of(gzip.compress(b"ord\n" * 4_100_000, 1), "a.txt.gz")
    with pytest.raises(InputError, match="tags and attributes"):
        text_of(b"<TEI>" + b"<p/>" * 900_000 + b"</TEI>")
