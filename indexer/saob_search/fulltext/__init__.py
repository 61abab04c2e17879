"""Full-text search: a word finds its old spellings and inflections, and the reverse."""
