def sections_of(article):
    """Each section's field and text, and its year if it has one."""
    return [
        (field, article.text[start:end], *([year] if year else []))
        for field, start, end, year in article.sections
    ]
