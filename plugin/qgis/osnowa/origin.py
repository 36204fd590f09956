"""Where a run's layers come from, so that its report names the user's own files."""

import sqlite3
from contextlib import closing
from itertools import count
from pathlib import Path
from typing import NamedTuple, Optional

from qgis.core import QgsVectorLayer

from .catalogue import tr
from .inputs import source_of

SETTINGS = "osnowa_settings"


class Origin(NamedTuple):
    """One input layer. It is `whole` if its file holds just what QGIS shows.

    `placeholders` are what its fields hold until a new feature is saved, such as "Autogenerate".
    """

    name: str
    file: Optional[Path]
    table: str
    whole: bool
    placeholders: dict[int, str]

    @staticmethod
    def of(layer: QgsVectorLayer, narrowed: bool) -> "Origin":
        file, table = source_of(layer)
        provider = layer.dataProvider()
        changed = (
            layer.isModified()
            or layer.subsetString()
            or layer.fields().names() != provider.fields().names()
            or layer.crs() != provider.crs()
        )
        fields = layer.fields()
        clauses = {
            fields.lookupField(own.name()): provider.defaultValueClause(index)
            for index, own in enumerate(provider.fields())
        }
        placeholders = {index: clause for index, clause in clauses.items() if clause}
        if not file.is_file():
            return Origin(layer.name(), None, "", False, placeholders)
        return Origin(
            file.name, file.absolute(), table.lower(), not (narrowed or changed), placeholders
        )


def _query(file: Optional[Path], sql: str) -> list[tuple[str, ...]]:
    """Nothing for a file that is no GeoPackage, or that lacks the table."""
    if file is None:
        return []
    try:
        with closing(sqlite3.connect(f"{file.as_uri()}?mode=ro", uri=True)) as database:
            return database.execute(sql).fetchall()
    except sqlite3.Error:
        return []


def own_file(origins: dict[str, Origin], inputs: list[str]) -> Optional[Path]:
    """The GeoPackage that has the chosen layers and no other input, if there is one."""
    files = {origin.file for origin in origins.values()}
    if len(files) != 1 or not all(own.whole and own.table == key for key, own in origins.items()):
        return None
    file = files.pop()
    tables = {row[0] for row in _query(file, "SELECT lower(table_name) FROM gpkg_contents")}
    return file if tables & set(inputs) == set(origins) and len(origins) > 1 else None


def place_for_copy(report: Path, origins: dict[str, Origin]) -> Path:
    """Beside the report, whose command reads it. Only an earlier copy is replaced."""
    sources = {origin.file for origin in origins.values()}
    endings = ("input" if number == 1 else f"input-{number}" for number in count(1))
    places = (report.with_name(f"{report.stem}-{ending}.gpkg") for ending in endings)
    is_copy = f"SELECT value FROM {SETTINGS} WHERE option = 'source'"
    return next(
        own for own in places if not own.exists() or (own not in sources and _query(own, is_copy))
    )


def describe(copy: Path, origins: dict[str, Origin]) -> None:
    """Gives a copy the names of its sources, and the options that the survey's file implies."""
    names = ", ".join(dict.fromkeys(origin.name for origin in origins.values()))
    survey = origins["observations"].file if "observations" in origins else None
    settings = {row[0]: row[1] for row in _query(survey, f"SELECT option, value FROM {SETTINGS}")}
    settings["source"] = tr("{files} (layers as chosen in QGIS)", files=names)
    with closing(sqlite3.connect(copy)) as database, database:
        database.execute(
            f"CREATE TABLE {SETTINGS} (fid INTEGER PRIMARY KEY, option TEXT, value TEXT)"
        )
        database.executemany(f"INSERT INTO {SETTINGS} VALUES (NULL, ?, ?)", settings.items())
        database.execute(
            "INSERT INTO gpkg_contents (table_name, data_type) VALUES (?, 'attributes')", [SETTINGS]
        )
