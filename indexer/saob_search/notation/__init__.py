"""SAOB's form parenthesis and the thesis's algorithms, which turn it into spellings."""
