import pytest

from saob_search import Index, InputError, build_index
from saob_search.dictionary.article import Article
from saob_search.fulltext.older import older_snippets

ARTICLES = {
    "PIGA": "Hon gick vthi tienstenne hoos prästen.",
    "DRÄNG": "Han hade tjänst en lång tid.",
    "TJÄNST": "arbete åt annan",
    "KLOCKA": "Hon visar tiden. <b>Gudz</b> rike & tijdh.",
    "HIMMEL": "Gudz rijke är kommet. Rike män gingo bort.",
    "TÄLT": "Rike Gudz tiäll.",
}


@pytest.fixture
def index(tmp_path, target, default_index):
    path = tmp_path / "articles.tsv"
    rows = "".join(f"{headword}\t{text}\n" for headword, text in ARTICLES.items())
    path.write_text("headword\ttext\n" + rows, encoding="utf-8")
    build_index(path, target)
    with Index(target) as opened:
        yield opened


def found(index, query, **options):
    return [hit.headword for hit in index.search(query, **options).hits]


def test_the_headword_ranks_first_then_the_word_as_typed_then_other_spellings(index):
    assert found(index, "tjänst") == ["TJÄNST", "DRÄNG", "PIGA"]


def test_old_and_modern_forms_find_each_other(index):
    assert found(index, "tijdh") == ["KLOCKA", "DRÄNG"]
    assert set(index.search("tijdh").spellings["tijdh"]) == {"tijdh", "tid", "tiden"}
    assert found(index, "gå") == ["PIGA", "HIMMEL"]


def test_words_phrases_exclusion_and_exact(index):
    assert found(index, "guds rike", sort="source") == ["KLOCKA", "HIMMEL", "TÄLT"]
    assert found(index, '"guds rike"') == found(index, "”guds rike")
    assert sorted(found(index, '"guds rike"')) == ["HIMMEL", "KLOCKA"]
    assert found(index, "guds -tid") == ["TÄLT", "HIMMEL"]
    assert found(index, 'rike -"guds rike" -tid') == ["TÄLT"]
    assert found(index, "tjänst -arbete") == ["DRÄNG", "PIGA"]
    assert found(index, "TID", exact=True) == ["DRÄNG"]


def test_paging_keeps_the_true_total(index):
    pages = [index.search("guds", limit=2, offset=offset) for offset in (0, 2, 4)]
    assert [(page.total, len(page.hits)) for page in pages] == [(3, 2), (3, 1), (3, 0)]


def test_snippets_mark_the_sources_spelling_and_escape_the_rest(index):
    [snippet] = index.search("guds tid").hits[0].snippets
    assert snippet.text == ARTICLES["KLOCKA"]
    assert snippet.html == (
        "Hon visar <mark>tiden</mark>. &lt;b&gt;<mark>Gudz</mark>&lt;/b&gt; rike &amp; "
        "<mark>tijdh</mark>."
    )


def test_engine_syntax_is_only_text(index):
    for query in ("piga AND dräng", "NOT piga", "words:piga", "NEAR(piga hon)", "*", "-piga", ""):
        assert index.search(query).total == 0, query
    for query in ("piga*", "(piga", "piga^", "{piga}", "piga\\", "+piga~"):
        assert found(index, query) == ["PIGA"], query


def test_an_overlong_query_is_refused(index):
    with pytest.raises(InputError, match="more than 32 words"):
        index.search("ord " * 33)


def test_the_total_is_true_beyond_ten_thousand(tmp_path, target):
    path = tmp_path / "many.tsv"
    path.write_text("headword\ttext\n" + "".join(f"{n}\tamen\n" for n in range(10_050)), "utf-8")
    build_index(path, target, predict=0)
    with Index(target) as index:
        result = index.search("amen", exact=True, offset=10_049)
    assert (result.total, [hit.headword for hit in result.hits]) == (10_050, ["10049"])


def test_passages_keep_their_file_and_line(tmp_path, target, default_index):
    folder = tmp_path / "sources"
    folder.mkdir()
    text = "Annat ord på raden.\n" * 200 + "\nHon stodh för rätta.\n"
    (folder / "dombok.txt").write_text(text, encoding="utf-8")
    report = build_index(folder, target)
    with Index(target) as index:
        [hit] = index.search("stå").hits
        assert index.lookup("dombok") == []
    assert (report.articles, hit.headword) == (0, f"dombok.txt:{hit.line}")
    assert 150 < hit.line <= 202


def test_a_saved_article_is_searched_by_its_own_variants(
    shared, target, default_index, monkeypatch
):
    # Looking up all its words would take seconds.
    monkeypatch.setattr("saob_search.indexing.build.FEW_WORDS", 100_000)
    build_index(shared / "saob" / "ragn_article.html", target)
    with Index(target) as index:
        result = index.search("regn")
    assert result.hits[0].headword == "RÄGN"
    assert {"rägn", "regnet", "rägnet"} <= set(result.spellings["regn"])


@pytest.fixture
def index_of_text(tmp_path, default_index):
    with Index(tmp_path / "index.sqlite") as index:

        def build(text):
            (tmp_path / "texts").mkdir()
            (tmp_path / "texts" / "a.txt").write_text(text, encoding="utf-8")
            build_index(tmp_path / "texts", index.name)
            return index

        yield build


def marked(index, query, **options):
    shown = (snippet for hit in index.search(query, **options).hits for snippet in hit.snippets)
    return [text for snippet in shown for text, is_match in snippet.pieces() if is_match]


def test_page_marks_and_line_breaks_part_neither_phrases_nor_words(index_of_text):
    index = index_of_text(
        "Gudz #12 rike är til-\nstädes [1650] medh konun=\n[3b] gen, häst¬ sko, krigs-\noch fred"
    )
    assert marked(index, '"guds rike"') == ["Gudz", "rike"]
    assert marked(index, "tillstädes hästsko") == ["til- städes", "häst¬ sko"]
    assert marked(index, "konung") == ["konun= [3b] gen"]
    assert marked(index, "krig och 1650") == ["1650", "krigs", "och"]
    assert marked(index, "12") == []


def test_an_old_spelling_is_found_though_it_is_also_a_headword(index_of_text):
    index = index_of_text("Tå sade han at cap. iv war aff honom")
    assert marked(index, "då att av") == ["Tå", "at", "aff"]


def test_abbreviations_and_scribes_signs_are_found_by_their_words(index_of_text):
    index = index_of_text("Kongl. Maij:tz gaff thē 3 d:r S:mt, och Maᵗ USA:s häst(ar)")
    assert marked(index, "majestät") == marked(index, "Maj:t") == ["Maij:tz", "Maᵗ"]
    assert marked(index, '"kunglig majestät gav"') == ["Kongl", "Maij:tz", "gaff"]
    assert marked(index, '"3 d:r s:mt"', exact=True) == ["3", "d:r", "S:mt"]
    assert marked(index, "usa") == ["USA"]
    assert marked(index, "häst", exact=True) == ["häst(ar)"]


def test_a_rarer_expansion_stands_in_the_place_of_its_abbreviation(index_of_text):
    index = index_of_text("d:r Luther talade")
    assert marked(index, "doktor") == ["d:r"]
    assert marked(index, '"doktor luther"') == ["d:r", "Luther"]
    assert index.search('"talade doktor"').total == 0


def test_the_words_of_an_index_in_format_1_are_marked_too():
    [snippet] = older_snippets(Article("", text="hoos S:t Erik"), [(("s",), ("t",))])
    assert snippet.html == "hoos <mark>S</mark>:<mark>t</mark> Erik"


def test_a_broken_word_in_a_passage_of_format_1_is_marked_whole():
    passage = Article("", text="är til-\nstädes #12 medh", is_passage=True)
    [snippet] = older_snippets(passage, [(("tilstädes",), ("medh",))])
    assert snippet.html == "är <mark>til- städes</mark> #12 <mark>medh</mark>"
