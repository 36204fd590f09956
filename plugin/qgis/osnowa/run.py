"""One finished analysis. It is kept with its group of layers, and so is saved with the project."""

import csv
import json
from pathlib import Path
from typing import Any, NamedTuple, Optional

from qgis.core import (
    NULL,
    QgsLayerTreeGroup,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from . import geopackage, inputs
from .catalogue import layers_with

RUN = "osnowa/run"
EPOCH = "osnowa_epoch"


class Finding(NamedTuple):
    """A row of the messages layer; `rows` are by the name of their layer."""

    level: str
    code: str
    text: str
    certain: bool
    points: list[str]
    epochs: list[str]
    rows: dict[str, list[int]]

    def rows_to_disable(self) -> dict[str, list[int]]:
        """The rows whose disabling mends the finding. If several may be wrong, there are none."""
        rows = {name: self.rows[name] for name in self.rows if name in layers_with("switchable")}
        single = sum(map(len, self.rows.values())) == 1
        proven = self.code == "repeated_record" or (self.certain and self.code == "blunder")
        return rows if self.level == "warning" and (single or proven) else {}


def _parts(value: Any, separator: str) -> list[str]:
    """The items of a list, where one with the separator in it is quoted."""
    text = "" if value in (None, NULL) else str(value)
    if '"' not in text:
        # The csv module limits the length of an item, and a list of rows can be long.
        return text.split(separator) if text else []
    return next(csv.reader([text], delimiter=separator))


class Run(NamedTuple):
    """`values` are the tool's parameters, with a layer's id or source for each layer.

    `selections` are the features of layers that were narrowed to their selection, and `unsaved`
    the features behind the row numbers that unsaved ones were given. `layers` are the ids of the
    results that Osnowa added to the project, by their tables. `sizes` are the numbers of rows from
    which the selections were made.
    """

    tool: str
    values: dict[str, Any]
    selections: dict[str, list[int]]
    unsaved: dict[str, dict[str, int]]
    adverse: bool
    layers: dict[str, str]
    sizes: dict[str, int]

    @staticmethod
    def of(group: QgsLayerTreeGroup) -> Optional["Run"]:
        stored = group.customProperty(RUN)
        return Run.parse(stored) if stored else None

    @staticmethod
    def parse(stored: str) -> "Run":
        # A project of release 0.2.0 lacks these two fields.
        fields: dict[str, Any] = {"layers": {}, "sizes": {}, **json.loads(stored)}
        return Run(**fields)

    def text(self) -> str:
        return json.dumps(self._asdict())

    def keep_with(self, group: QgsLayerTreeGroup) -> None:
        group.setCustomProperty(RUN, self.text())

    def input(self, name: str) -> Optional[QgsVectorLayer]:
        """The layer that a message's rows are in."""
        project = QgsProject.instance()
        source = self.values.get(name, "")
        if not source or self.values.get("FILES"):
            survey = self._survey(name)
            source = "" if survey is None else f"{survey}|layername={name}"
        layers = inputs.vector_layers(project)
        layer = next((known for known in layers if source in (known.id(), known.source())), None)
        if layer is None and source:
            layer = QgsVectorLayer(source, name)
        return layer if layer is not None and layer.isValid() else None

    def _survey(self, name: str) -> Optional[Path]:
        """The GeoPackage in which a layer was read without being chosen."""
        files = [Path(file) for file in self.values.get("FILES") or []]
        if not files and name != "points":
            points = self.input("points")
            files = [] if points is None else [inputs.source_of(points)[0]]
        return files[0] if len(files) == 1 and name in geopackage.tables(files[0]) else None

    def features(self, name: str, rows: list[int]) -> list[int]:
        """An unsaved feature that has been saved since is likely to have got its row's number."""
        layer, unsaved = self.input(name), self.unsaved.get(name, {})
        still = layer is not None and layer.isModified()
        return [unsaved.get(str(row), row) if still else row for row in rows]

    def sources(
        self, rows: dict[str, list[int]], points: list[str]
    ) -> list[tuple[QgsVectorLayer, list[int]]]:
        """The features behind some rows; or, for a finding that names none, behind its points."""
        layers = {name: self.input(name) for name in rows or (["points"] if points else [])}
        found = [
            (layer, self.features(name, rows.get(name, [])))
            for name, layer in layers.items()
            if layer is not None
        ]
        column, wanted = self.values.get("points_id_column", "id"), set(points)
        for layer, features in () if rows else found:
            if layer.fields().lookupField(column) >= 0:
                features += [
                    feature.id()
                    for feature in layer.getFeatures()
                    if str(feature[column]).strip() in wanted
                ]
        return found

    def grown_since_selection(self) -> list[QgsVectorLayer]:
        """The layers that have gained rows, such as a new epoch, since their selection was made."""
        layers = ((self.input(name), size) for name, size in self.sizes.items())
        return [
            layer for layer, size in layers if layer is not None and layer.featureCount() > size
        ]

    def parameters(self) -> dict[str, Any]:
        """The values for a rerun. The run's selections are restored, as the panel changes them."""
        # A list may have been filed since, so it is written only when it is asked for.
        values = {key: value for key, value in self.values.items() if key != "COORDINATES"}
        grown = self.grown_since_selection()
        for name, features in self.selections.items():
            layer = self.input(name)
            if layer is not None:
                if layer not in grown:
                    layer.selectByIds(features)
                values[name] = QgsProcessingFeatureSourceDefinition(values[name], True)
        return values

    def result(self, name: str) -> Optional[QgsVectorLayer]:
        """The layer that Osnowa added, rather than the user's copy of it."""
        layers = inputs.layers_of(QgsProject.instance(), self.values["OUTPUT"])
        found = [layer for table, layer in layers if table == name]
        found.sort(key=lambda layer: layer.id() != self.layers.get(name))
        return found[0] if found else None

    def rows(self, name: str) -> list[Any]:
        """All rows of a result, even if the user has filtered or removed its layer."""
        layer = self.result(name)
        if layer is None or layer.subsetString():
            file = self.values["OUTPUT"]
            has_table = name in geopackage.tables(Path(file))
            layer = QgsVectorLayer(f"{file}|layername={name}") if has_table else None
        return [] if layer is None else list(layer.getFeatures())

    def has_changed(self, name: str, rows: list[int]) -> bool:
        """Whether some rows are other sights by now. Saving a CSV file renumbers its rows."""
        layer = self.input(name)
        if layer is None:
            return False
        features = dict(zip(rows, self.features(name, rows)))
        for residual in self.rows("residuals"):
            if residual["source_layer"] == name and residual["source_row"] in features:
                now = layer.getFeature(features[residual["source_row"]])
                for end in ("station", "target"):
                    column = self.values.get(f"{name}_{end}_column", end)
                    point = now[column] if now.fields().lookupField(column) >= 0 else None
                    if isinstance(point, str) and point.strip() not in ("", residual[end]):
                        return True
        return False

    def epochs(self) -> list[str]:
        return [row["epoch"] for row in self.rows("summary") if row["epoch"] != NULL]

    def findings(self) -> list[Finding]:
        """Lists the verdict first, then the warnings from the worst down, and then the rest."""
        found = []
        for row in self.rows("messages"):
            numbers = ([*map(int, listed.split(","))] for listed in _parts(row["source_rows"], ";"))
            rows = dict(zip(_parts(row["source_layer"], ";"), numbers))
            points, epochs = _parts(row["points"], ","), _parts(row["epoch"], ",")
            certain = row["certain"] is True
            found.append(
                Finding(row["level"], row["code"], row["text"], certain, points, epochs, rows)
            )
        return found[:1] + sorted(found[1:], key=lambda finding: finding.level != "warning")
