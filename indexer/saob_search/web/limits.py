"""What one request may ask for. docs/web.md and the OpenAPI description state them."""

MOST_HITS = 100
MOST_HITS_PER_WORD = 20
"""In a batch or a passage."""
MOST_WORDS = 1_000
MOST_PATTERNS = 10
"""Words with wildcards in a batch: each may have to scan every spelling."""
MOST_OFFSET = 10_000
MOST_PREDICTIONS = 100
MOST_TAGS = 200
LONGEST_PASSAGE = 20_000
LONGEST_PARENTHESIS = 4_000
LONGEST_WORD_CLASS = 40
MOST_BODY_BYTES = 256 * 1024
MOST_QUERY_BYTES = 32 * 1024

BODY_SECONDS = 10
ANSWER_SECONDS = 30
HEALTH_SECONDS = 5
