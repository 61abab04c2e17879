"""Facts about Swedish, as tables that a linguist can edit."""
