"""Where a run's layers come from: which tables go with them, and which files its report names."""

import sqlite3
from contextlib import closing
from itertools import count
from pathlib import Path
from typing import NamedTuple, Optional

from qgis.core import QgsVectorLayer

from . import geopackage
from .catalogue import layers_with, tr
from .inputs import is_same_file, source_of

SETTINGS = "osnowa_settings"


class Origin(NamedTuple):
    """One input layer. It is `whole` if its file holds just what QGIS shows.

    `placeholders` are what its fields hold until a new feature is saved, such as "Autogenerate".
    """

    layer: str
    file: Optional[Path]
    table: str
    all_rows: bool
    whole: bool
    placeholders: dict[int, str]

    @staticmethod
    def of(layer: QgsVectorLayer, selected: bool, renamed: bool) -> "Origin":
        file, table = source_of(layer)
        provider = layer.dataProvider()
        all_rows = not (selected or layer.subsetString())
        changed = (
            renamed
            or layer.isModified()
            or layer.fields().names() != provider.fields().names()
            or layer.crs() != provider.crs()
        )
        fields = layer.fields()
        clauses = {
            fields.lookupField(field.name()): provider.defaultValueClause(index)
            for index, field in enumerate(provider.fields())
        }
        placeholders = {index: clause for index, clause in clauses.items() if clause}
        if not file.is_file():
            return Origin(layer.name(), None, "", all_rows, False, placeholders)
        whole = all_rows and not changed
        return Origin(layer.name(), file.absolute(), table.lower(), all_rows, whole, placeholders)


def _is_survey(layer: str) -> bool:
    return layer in layers_with("identifies_survey")


def _surveys(origins: dict[str, Origin]) -> dict[str, Origin]:
    return {key: origin for key, origin in origins.items() if _is_survey(key)}


def other_tables(
    origins: dict[str, Origin], inputs: list[str], reads_results: bool
) -> list[tuple[Path, str]]:
    """The inputs that were not chosen, but that the files of the points and observations have."""
    found = []
    for origin in _surveys(origins).values():
        is_result = geopackage.tables(origin.file)
        if is_result.get(origin.table) and "observations" not in origins:
            # Adjusted coordinates go with their covariance, and take the place of the measurements.
            wanted = [name for name in is_result if name not in layers_with("measurements")]
        else:
            wanted = [name for name in is_result if reads_results or not is_result[name]]
        unchosen = (name for name in inputs if name in wanted and name not in origins)
        found += [(origin.file, name) for name in unchosen if origin.file]
    return list(dict.fromkeys(found))


def is_one_survey(origins: dict[str, Origin]) -> bool:
    """Whether the file's other tables are sure to describe the chosen points and observations."""
    chosen = _surveys(origins).items()
    return len({origin.file for _, origin in chosen}) == 1 and all(
        origin.table == key
        if key == "observations"
        else _is_survey(origin.table) and origin.all_rows
        for key, origin in chosen
    )


def saved_file(origins: dict[str, Origin], reads_results: bool) -> Optional[Path]:
    """The GeoPackage from which the application reads just these layers, if there is one."""
    files = {origin.file for origin in origins.values()}
    file = files.pop() if len(files) == 1 else None
    held = geopackage.tables(file)
    as_saved = all(
        origin.whole and origin.table == key and key in held and (reads_results or not held[key])
        for key, origin in origins.items()
    )
    return file if as_saved else None


def outside(origins: dict[str, Origin], files: list[str]) -> list[str]:
    """The names of the layers that some files do not hold as QGIS shows them."""
    return [
        origin.layer
        for origin in origins.values()
        if not (origin.whole and any(is_same_file(origin.file or "", file) for file in files))
    ]


def place_for_copy(report: Path, origins: dict[str, Origin]) -> Path:
    """The copy goes beside the report, whose command reads it. It replaces only an older copy."""
    sources = {origin.file for origin in origins.values()}
    endings = ("input" if number == 1 else f"input-{number}" for number in count(1))
    places = (report.with_name(f"{report.stem}-{ending}.gpkg") for ending in endings)
    is_copy = f"SELECT value FROM {SETTINGS} WHERE option = 'source'"
    return next(
        place
        for place in places
        if not place.exists() or (place not in sources and geopackage.query(place, is_copy))
    )


def describe(copy: Path, origins: dict[str, Origin]) -> None:
    """Gives a copy the names of its sources, and the options that the survey's file implies."""
    sources = (origin.file.name if origin.file else origin.layer for origin in origins.values())
    names = ", ".join(dict.fromkeys(sources))
    survey = origins["observations"].file if "observations" in origins else None
    stored = geopackage.query(survey, f"SELECT option, value FROM {SETTINGS}")
    settings = {row[0]: row[1] for row in stored}
    settings["source"] = tr("{files} (layers as chosen in QGIS)", files=names)
    with closing(sqlite3.connect(copy)) as database, database:
        database.execute(
            f"CREATE TABLE {SETTINGS} (fid INTEGER PRIMARY KEY, option TEXT, value TEXT)"
        )
        database.executemany(f"INSERT INTO {SETTINGS} VALUES (NULL, ?, ?)", settings.items())
        database.execute(
            "INSERT INTO gpkg_contents (table_name, data_type) VALUES (?, 'attributes')", [SETTINGS]
        )
