"""What logs and analytics tools call their columns, in English and Swedish. The best come first."""

import re

QUERY = (
    *("query", "queries", "q", "word", "search", "term", "search term", "search query"),
    *("keyword", "sökord", "sökning", "sökterm", "sökfråga", "fråga"),
    *("search terms", "top queries", "search keyword", "söktermer", "sökfras"),
)
MATOMO_QUERY = ("label", "etikett")
QUERY_BESIDE_COUNT = ("ord", *MATOMO_QUERY)
"""Atop a plain list, these are queries themselves."""
QUERY_PHRASE = re.compile(
    r"(?!antal|number|total|uni[kq]).*"
    r"(?:quer(?:y|ies)(?!.?string)|search.?(?:term|phrase)|keyword|sök(?:ord|term|fras|fråg)"
    r"|frågor|nyckelord)",
    re.IGNORECASE,
)
"""Tools reword their labels: `Vanligaste frågorna`, `Keyword with No Search Result`."""

ADDRESS = (
    *("args", "query_string", "cs-uri-query", "url.query", "request", "request_uri", "url", "uri"),
    *("path", "RequestPath", "request.uri", "request.url", "req.url", "url.original", "url.full"),
    *("httpRequest.requestUrl", "ClientRequestURI"),
)
PAGE = (
    *("page path + query string", "landing page + query string", "page location", "page"),
    *("top pages", "sökväg + frågesträng", "sidsökväg och frågesträng", "sidans plats", "sida"),
)
"""An address, in a report of page views."""

COUNT = (
    *("count", "frequency", "freq", "searches", "antal", "frekvens", "sökningar"),
    *("search count", "number of searches", "total searches", "antal sökningar"),
    *("total unique searches", "unique searches", "totalt antal unika sökningar"),
    *("unika sökningar totalt", "antal unika sökningar", "unika sökningar"),
    *("event count", "antal händelser", "händelseantal", "nb_visits"),
)
COUNT_IN_TABLE = (
    *COUNT,
    *("n", "total", "visits", "besök", "unique pageviews", "unika sidvisningar"),
)
"""In JSON, `n` and `total` may well be a page size and a number of results."""
CLICKS = ("clicks", "klick", "antal klick", "url clicks")
IMPRESSIONS = ("impressions", "exponeringar", "visningar", "ctr")
"""Beside these, clicks are Search Console's count."""
COUNT_IF_ALONE = (
    *CLICKS,
    *("impressions", "exponeringar", "views", "visningar", "pageviews", "sidvisningar", "nb_hits"),
    *("sessions", "sessioner", "users", "total users", "active users", "användare"),
    *("totalt antal användare", "aktiva användare", "events", "händelser", "occurrences"),
)

TIME = (
    *("date", "time", "timestamp", "year", "month", "week", "day", "hour", "day index", "nth day"),
    *("datum", "tid", "år", "månad", "vecka", "dag", "timme", "dagsindex", "dagindex"),
)
NEVER_COUNT = (
    *TIME,
    *("", "id", "user", "user id", "session", "session id", "rank", "rang", "nr", "position"),
    *("status", "status code", "bytes", "size", "port", "page", "ms", "duration", "latency"),
    *("results", "result count", "resultat", "antal resultat", "antal träffar"),
)
