"""GeoPackages as whole files, without opening their layers."""

import re
import shutil
import sqlite3
from contextlib import closing, suppress
from pathlib import Path
from typing import Any, Optional

from .catalogue import mark


def query(file: Optional[Path], sql: str, *values: str) -> list[tuple[Any, ...]]:
    """Returns no rows if the file is not a GeoPackage, or lacks the table."""
    if file is None or not file.is_file():
        return []
    # SQLite takes the server of a Windows share as part of the path.
    path = re.sub("^file:(//(?=/))?", "", file.absolute().as_uri())
    # A file that was edited needs a journal to be read, and a read-only folder cannot take one.
    for mode in ("mode=ro", "immutable=1"):
        address = f"file://{path}?{mode}"
        with suppress(sqlite3.Error), closing(sqlite3.connect(address, uri=True)) as database:
            return database.execute(sql, values).fetchall()
    return []


def tables(file: Optional[Path]) -> dict[str, bool]:
    """Whether each layer is a result of Osnowa's, by its name in lower case."""
    rows = query(file, "SELECT lower(table_name), description FROM gpkg_contents")
    return {name: description == mark("result") for name, description in rows}


def replace(file: Path, source: Path) -> Path:
    """SQLite would apply the journals of an earlier file to the next one of its name."""
    for ending in ("-wal", "-shm", "-journal", ""):
        Path(f"{file}{ending}").unlink(missing_ok=True)
    return Path(shutil.copyfile(source, file))
