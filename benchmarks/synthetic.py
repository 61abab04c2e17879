"""A seeded synthetic dictionary of SAOB's size and shape. For speed figures only.

python -m benchmarks.synthetic 500000 > synthetic.tsv

Its headwords are real lemmas and random compounds of them. Its parentheses have the shapes of real
ones, but their spellings are our own predictions, so it says nothing about accuracy.
"""

import random
import sys
from collections.abc import Iterator
from itertools import accumulate, islice

from saob_search.dictionary.default import lemma_by_form
from saob_search.notation.predict import predicted_forms

SIMPLE_SHARE = 0.15
# SAOB gives most simple words a parenthesis, and few compounds: 9 of 344 under RÄGN.
SIMPLE_WITH_PARENTHESIS = 0.7
COMPOUND_WITH_PARENTHESIS = 0.1
WORDS_OF_TEXT = 15
CLASSES = [
    ("r. l. m.", "best. -en; pl. -ar"),
    ("r. l. f.", "best. -en; pl. -er"),
    ("n.", "best. -et; pl. ="),
    ("adj.", ""),
]
KEYS = {"t": "-th-", "i": "-ij-", "d": "-dh-", "g": "-gh-", "v": "-fw-", "ä": "-e-", "k": "-ck-"}


def years(chance: random.Random) -> str:
    first = chance.randint(1521, 1800)
    cited = f"{first} (: {chance.choice(list(KEYS))}ord)"
    return chance.choice([f"{first}", f"{first} osv.", f"{first}—{first + 90}", f"c. {cited}"])


def printed(word: str, chance: random.Random, mark: str = "{}") -> str:
    """A few dated spellings, some with keys."""
    forms = []
    for form in [word, *predicted_forms(word, chance.randint(0, 3))]:
        fitting = [key for letter, key in KEYS.items() if letter in form[1:-1]]
        keys = chance.sample(fitting, min(len(fitting), chance.randint(0, 3)))
        bracket = f" ({', '.join(keys)})" if keys else ""
        forms.append(f"{mark.format(form)}{bracket} {years(chance)}")
    return ". ".join(forms).replace("..", ".")


def articles(seed: int = 1) -> Iterator[tuple[str, ...]]:
    """Endless (headword, word class, inflection, parenthesis, text); each size starts the next."""
    chance = random.Random(seed)
    lemmas = sorted({w for w in lemma_by_form().values() if w.isalpha() and w.islower()})
    chance.shuffle(lemmas)
    short = [lemma for lemma in lemmas if 3 <= len(lemma) <= 7]
    zipf = list(accumulate(1 / rank for rank in range(1, len(lemmas) + 1)))
    while True:
        if chance.random() < SIMPLE_SHARE:
            headword = chance.choice(lemmas)
            forms = printed(headword, chance) if chance.random() < SIMPLE_WITH_PARENTHESIS else ""
        else:
            first, last = chance.choice(short) + chance.choice(["", "", "s"]), chance.choice(short)
            headword, forms = first + last, ""
            if chance.random() < COMPOUND_WITH_PARENTHESIS:
                forms = printed(first, chance, "{}-")
                forms += f". {printed(last, chance, '-{}')}" * (chance.random() < 0.4)
        grammar = ("v.", "-ade") if headword.endswith("a") else chance.choice(CLASSES)
        text = " ".join(chance.choices(lemmas, cum_weights=zipf, k=WORDS_OF_TEXT))
        yield headword.upper(), *grammar, forms and f"({forms})", text


def lines(size: int) -> Iterator[str]:
    yield "headword\tword_class\tinflection\tforms\ttext\n"
    yield from ("\t".join(article) + "\n" for article in islice(articles(), size))


if __name__ == "__main__":
    sys.stdout.writelines(lines(int(sys.argv[1])))
