import gzip
import io
import random
import sys
import unicodedata

import pytest

from saob_search.errors import InputError
from saob_search.files import text
from saob_search.files.text import read_lines, read_text

LINES = ["TÅG – färd", "", "Öl, ”tjänst” och café", "sjö"]
ENCODINGS = [
    "utf-8",
    "utf-8-sig",
    "utf-16",
    "utf-16-le",
    "utf-16-be",
    "utf-32",
    "cp1252",
    "mac_roman",
]


@pytest.fixture
def saved(tmp_path):
    def save(data):
        path = tmp_path / "words.txt"
        path.write_bytes(data)
        return path

    return save


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_every_usual_way_of_saving_gives_the_same_lines(saved, encoding, line_end, pack):
    assert list(read_lines(saved(pack(line_end.join(LINES).encode(encoding))))) == LINES


@pytest.mark.parametrize("encoding", ["cp1252", "mac_roman"])
@pytest.mark.parametrize(
    "content",
    [
        *["tåg", "är", "Är", "ÄR", "Öl", "SJÖ", "Å", "å", "ö", "på", "idé", "müsli", "tÿdh", "oß"],
        *[
            "1541–1600",
            "tid—rum",
            "”tid”",
            "tid…",
            "(†) tid",
            "tid\u00a0och",
            "5 €",
            "§ 3",
            "PÅ” å",
        ],
    ],
)
def test_one_character_tells_windows_from_mac(saved, content, encoding):
    assert read_text(saved(content.encode(encoding))) == content.replace("\u00a0", " ")


def test_ambiguous_code_page_names_the_option_that_settles_it(saved):
    path = saved(b"tid\n\x85\n")
    with pytest.raises(InputError, match=r"words.txt:2: .*--encoding.*…"):
        read_text(path)
    assert read_text(path, "mac-roman") == "tid\nÖ\n"


def test_foreign_code_page_is_not_guessed(saved):
    with pytest.raises(InputError, match="--encoding"):
        read_text(saved("tjänst tåg färd".encode("cp850")))


def test_decomposed_letters_and_invisible_characters_are_cleaned(saved):
    content = unicodedata.normalize("NFD", "tåla\u00admod\u00a0är\u200b bra\x00\x1a")
    assert read_text(saved(content.encode())) == "tålamod är bra"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_block_boundaries_change_nothing(saved, monkeypatch, encoding):
    generator = random.Random(1)
    content = "".join(generator.choices(["å", "ä", "t", " ", "\n", "—"], k=400))
    path = saved(unicodedata.normalize("NFD", content).replace("\n", "\r\n").encode(encoding))
    for size in range(4, 40):
        monkeypatch.setattr(text, "BLOCK_BYTES", size)
        assert read_text(path) == content


def test_first_swedish_letter_may_come_late(saved):
    path = saved(b"tid\n" * 200_000 + "tåg".encode("mac_roman"))
    assert list(read_lines(path))[-2:] == ["tid", "tåg"]


def test_files_joined_from_two_encodings_are_read(saved):
    assert read_text(saved("tåg\n".encode() + "färd\n".encode("cp1252"))) == "tåg\nfärd\n"


def test_damaged_utf8_is_refused_unless_lenient(saved):
    path = saved("tid\ntåg ".encode() + b"\xff\n")
    with pytest.raises(InputError, match=r"words\.txt:2: .*damaged"):
        read_text(path)
    assert read_text(path, lenient=True) == "tid\ntåg \ufffd\n"


def test_declared_encoding_is_used(saved):
    content = '<?xml version="1.0" encoding="ISO-8859-2"?><a>Łódź</a>'
    assert read_text(saved(content.encode("iso-8859-2"))) == content


def test_dash_reads_standard_input_even_gzipped(monkeypatch):
    data = gzip.compress("tåg\nfärd\n".encode("cp1252"))
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
    assert list(read_lines("-")) == ["tåg", "färd"]


@pytest.mark.parametrize(
    ("data", "encoding", "cause"),
    [
        (b"PK\x03\x04abc", None, "Office file"),
        (b"%PDF-1.7", None, "PDF"),
        (bytes(range(256)), None, "binary"),
        (gzip.compress(b"tid\n" * 100, mtime=0)[:-10], None, "cut short"),
        (b"tid\nt\xe5g", "utf-8", ":2: not valid utf-8"),
        ("tid".encode("utf-16")[:-1], None, "not valid utf-16"),
        (b"tid", "klingon", "unknown encoding"),
        (b"tid", "hex", "unknown encoding"),
    ],
)
def test_unreadable_file_names_the_cause(saved, data, encoding, cause):
    with pytest.raises(InputError, match=cause):
        read_text(saved(data), encoding)


def test_missing_file_and_folder_are_named(tmp_path):
    with pytest.raises(InputError, match="absent: no such file"):
        read_text(tmp_path / "absent")
    with pytest.raises(InputError, match="folder"):
        read_text(tmp_path)
