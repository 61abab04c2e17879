"""Word lists with known answers, put to an index as queries."""
