"""Switches rows of the user's own layers off, and on again."""

from typing import NamedTuple, Optional

from qgis.core import NULL, QgsFeature, QgsProcessingException, QgsVectorLayer

from .catalogue import tr
from .inputs import keep_rows_enabled, new_field

# Elsewhere, as in a CSV file, a new Boolean column reads as false in every row, where text stays
# empty, and saving may number the rows anew.
DATABASES = ("GPKG", "Memory storage", "PostgreSQL database with PostGIS extension")
# To save one cell, GDAL writes the whole workbook anew, without its formulas and formats.
WORKBOOKS = ("XLSX", "ODS")


class Switch(NamedTuple):
    """Rows that were switched off, with what it takes to undo that."""

    layer: QgsVectorLayer
    column: str
    before: list[QgsFeature]
    column_added: bool

    @staticmethod
    def off(layer: QgsVectorLayer, column: str, features: list[int]) -> "Switch":
        was_editing = _begin(layer)
        added = layer.fields().lookupField(column) < 0
        done = True
        if added:
            kind = "boolean" if layer.storageType() in DATABASES else "string(5)"
            done = layer.addAttribute(new_field(column, kind))
        index = layer.fields().lookupField(column)
        before = []
        for feature in map(layer.getFeature, features if done else []):
            done = done and feature.isValid()
            if done:
                before.append(feature)
                off = layer.fields().at(index).convertCompatible("0")
                done = layer.changeAttributeValue(feature.id(), index, off)
        _end(layer, was_editing, done)
        keep_rows_enabled(layer, column)
        return Switch(layer, column, before, added)

    def _find(self, old: QgsFeature) -> Optional[int]:
        """Finds the id that a row has now. Among equal rows, it is the one that is off."""
        if self.layer.storageType() in DATABASES:
            return old.id() if self.layer.getFeature(old.id()).isValid() else None
        columns = set(old.fields().names()) & set(self.layer.fields().names())
        readings = [name for name in columns if name.lower() != self.column.lower()]
        same = (
            row.id()
            for row in self.layer.getFeatures()
            if row[self.column] in (0, "0") and all(row[name] == old[name] for name in readings)
        )
        return next(same, None)

    def undo(self) -> None:
        layer = self.layer
        was_editing = _begin(layer)
        index = layer.fields().lookupField(self.column)
        done = index >= 0
        for old in self.before:
            row = self._find(old) if done else None
            done = row is not None and layer.changeAttributeValue(row, index, old[self.column])
        if (
            done
            and self.column_added
            and all(row[index] in (NULL, "") for row in layer.getFeatures())
        ):
            layer.deleteAttribute(index)
        _end(layer, was_editing, done)


def _begin(layer: QgsVectorLayer) -> bool:
    """Starts an edit. Returns whether the user was editing already, and so will do the saving."""
    was_editing: bool = layer.isEditable()
    if not was_editing and (layer.storageType() in WORKBOOKS or not layer.startEditing()):
        raise QgsProcessingException(unchangeable(layer.name()))
    layer.beginEditCommand("Osnowa")
    return was_editing


def _end(layer: QgsVectorLayer, was_editing: bool, done: bool) -> None:
    if done:
        layer.endEditCommand()
    else:
        layer.destroyEditCommand()
    if not was_editing and not (done and layer.commitChanges()):
        done = False
        layer.rollBack()
    if not done:
        raise QgsProcessingException(unchangeable(layer.name()))


def unchangeable(layer: str) -> str:
    return tr(
        "The rows of {layer} could not be changed. Run again, if you have edited it since. "
        "If it is read-only or a workbook, import it into a survey first.",
        layer=layer,
    )
