"""Users' files, decoded and split in one place."""
