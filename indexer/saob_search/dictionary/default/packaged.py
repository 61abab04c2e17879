"""A data file of a pinned package, found without importing the package."""

import hashlib
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from saob_search.errors import InputError


class PackagedFile(NamedTuple):
    package: str
    version: str
    path: str
    sha256: str

    def read(self) -> bytes:
        """The checksum also lets the parsers rely on the file's layout."""
        remedy = f"run `pip install --force-reinstall {self.package}=={self.version}`"
        spec = find_spec(self.package)
        if not (spec and spec.submodule_search_locations):
            raise InputError(f"the default dictionary needs the package {self.package}: {remedy}")
        path = Path(next(iter(spec.submodule_search_locations)), self.path)
        try:
            data = path.read_bytes()
        except OSError as error:
            raise InputError(f"cannot read {path} ({error.strerror}): {remedy}") from error
        if hashlib.sha256(data).hexdigest() != self.sha256:
            raise InputError(
                f"{path} is not the file of {self.package} {self.version} "
                f"(its SHA-256 differs): {remedy}"
            )
        return data
