"""`serve`."""

import sys
from pathlib import Path
from typing import Annotated

from typer import Option

import saob_search
from saob_search.cli.options import CostsOption, IndexOption, JsonOption, open_index
from saob_search.cli.output import print_json, warn


def serve(
    index: IndexOption = None,
    port: Annotated[int, Option(min=0, max=65535, help="0 is any free port.")] = 8000,
    host: Annotated[str, Option(help="The address to listen on.")] = "127.0.0.1",
    allow_host: Annotated[
        list[str] | None,
        Option(metavar="NAME", help="Also answer to this host name, as behind a proxy; * is any."),
    ] = None,
    query_log: Annotated[
        Path | None, Option(metavar="FILE", help="Add the words looked up, for `replay` to read.")
    ] = None,
    costs: CostsOption = None,
    json: JsonOption = False,
) -> None:
    """Serve a web page and an HTTP API, until Ctrl-C.

    Example: saob-search serve --port 8000 --query-log queries.jsonl
    """
    from saob_search.web.server import require_web_extra

    def announce(url: str) -> None:
        if json:
            print_json({"url": url})
        else:
            print(f"The page is at {url} and the API is described at {url}docs")
        sys.stdout.flush()

    # Told before an index is built in vain.
    require_web_extra()
    with open_index(index, costs) as opened:
        saob_search.serve(
            opened,
            host=host,
            port=port,
            query_log=query_log,
            allowed_hosts=allow_host or (),
            ready=announce,
            warn=warn,
        )
