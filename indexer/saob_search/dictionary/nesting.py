"""An entry inside another leaves out what the outer headword says."""

from dataclasses import replace

from saob_search.dictionary.article import HOMOGRAPH_DIGITS, Article

HYPHENS = ("-", "‐", "‑", "–")


def is_cut(word: str, headword: str = "") -> bool:
    """Whether a hyphen stands for a part of it. The forms of an affix have the affix's own."""
    return any(
        edge(word, HYPHENS) and not edge(headword, HYPHENS)
        for edge in (str.startswith, str.endswith)
    )


def stem_of(article: Article) -> str:
    """What a hyphen or a tilde stands for in and under the article."""
    return article.headword.strip(f"{HOMOGRAPH_DIGITS} ").rstrip("".join(HYPHENS))


def completed(article: Article, parent: Article) -> Article:
    """A nested `-DROPPE` under RÄGN is the compound RÄGNDROPPE."""
    if not (parent.headword and article.headword.startswith(HYPHENS)):
        return article
    stem, member = stem_of(parent), article.headword[1:]
    return replace(
        article,
        headword=stem + member.replace("-", ""),
        jointed=f"{parent.jointed or stem}-{member}",
        spellings=tuple(
            stem + word[1:].replace("-", "") if word.startswith(HYPHENS) else word
            for word in article.spellings
        ),
    )
