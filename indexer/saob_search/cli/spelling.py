"""`expand` and `train`."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import saob_search
from saob_search.cli.options import DelimiterOption, EncodingOption, JsonOption, PredictOption
from saob_search.cli.output import print_json, printable, styled, warn, years
from saob_search.errors import InputError

if TYPE_CHECKING:
    from saob_search import Variant

_PROPOSALS_SHOWN = 20


def expand(
    headword: str,
    parenthesis: Annotated[str, typer.Argument(show_default=False)] = "",
    predict: PredictOption = 8,
    json: JsonOption = False,
) -> None:
    """List the spellings that a form parenthesis stands for, or predict the likeliest.

    Example: saob-search expand TID '(tid (th-, -ij-, -dh) 1521 osv.)'
    """
    if unknown := [word for word in (headword, parenthesis) if word.startswith("--")]:
        raise InputError(f"expand has no option {unknown[0]}")
    expansion = saob_search.expand(headword, parenthesis, predict=predict)
    for warning in expansion.warnings:
        warn(warning)
    if expansion.unplaced:
        warn(f"cannot place {', '.join(expansion.unplaced)}")
    if json:
        print_json(expansion)
        return
    width = max(len(variant.form) for variant in expansion.variants)
    for variant in expansion.variants:
        facts = f"{variant.kind:9}  {years(variant.first_year, variant.last_year):9}"
        told = printable(f"{facts}  {', '.join(filter(None, _origin(variant)))}").rstrip()
        typer.echo(f"{styled(variant.form.ljust(width), bold=True)}  {told}")
    if stems := [stem.form + "-" for stem in expansion.compound_stems]:
        typer.echo(printable(f"in compounds only: {', '.join(stems)}"))


def _origin(variant: "Variant") -> Iterator[str]:
    from saob_search.model import PERIODS

    yield variant.label
    if variant.printed and variant.algorithm != "printed":
        yield f"from {variant.printed}"
    yield from (*variant.keys, *variant.rules)
    for century, count in zip(PERIODS, variant.counts, strict=False):
        if count:
            yield f"{count} in the {century}s"
    if variant.is_borrowed:
        yield "borrowed"


def train(
    pairs: Annotated[str, typer.Argument(help="Two columns: old spelling, modern spelling.")],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="Write the table here, not to standard output."),
    ] = None,
    from_scratch: Annotated[
        bool, typer.Option("--from-scratch", help="Start from the bare rules, not shipped costs.")
    ] = False,
    encoding: EncodingOption = None,
    delimiter: DelimiterOption = None,
    json: JsonOption = False,
) -> None:
    """Learn rule costs, and propose missing rules, from your own word pairs.

    Example: saob-search train pairs.tsv -o costs.tsv
    """
    if output and output.exists() and Path(pairs).exists() and output.samefile(pairs):
        raise InputError(f"--output would overwrite the pairs in {pairs}")
    training = saob_search.train(
        pairs, from_scratch=from_scratch, encoding=encoding, delimiter=delimiter
    )
    if output:
        training.save(output)
    proposed = [
        {**change._asdict(), "cost": training.costs[change], "pairs": training.support[change]}
        for change in training.proposed
    ]
    if json:
        counts = {"pairs": training.pairs, "pairs_used": training.pairs_used}
        print_json(
            {**counts, "proposed": proposed} | ({} if output else {"table": training.table()})
        )
        return
    if not output:
        print(training.table(), end="")
    warn(
        f"{training.pairs_used} of {training.pairs} distinct pairs used for the costs; "
        f"{len(proposed)} new rules; {len(training.words)} pairs kept for `modernize`"
    )
    for rule in proposed[:_PROPOSALS_SHOWN]:
        change = f"{rule['modern'] or '∅'}→{rule['old'] or '∅'}"
        warn(f"  {change} / {rule['before']}_{rule['after']}  in {rule['pairs']} pairs")
