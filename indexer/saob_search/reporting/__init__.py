"""Tables and histograms for the terminal, a page, JSON and CSV."""
