from tests.support.small_dictionary import small, small_file, write

__all__ = ["small", "small_file", "write"]
