"""Files that carry a dictionary into somebody else's index or spreadsheet."""
