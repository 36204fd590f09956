"""Switches rows of the user's own layers off, and on again."""

from typing import Any, NamedTuple

from qgis.core import NULL, QgsProcessingException, QgsVectorLayer

from .catalogue import tr
from .inputs import keep_rows_enabled, new_field

# Elsewhere, as in a CSV file, a new Boolean column reads as false in every row. Text stays empty.
WITH_EMPTY_FLAGS = ("GPKG", "Memory storage", "PostgreSQL database with PostGIS extension")
# To save one cell, GDAL writes the whole workbook anew, without its formulas and formats.
WORKBOOKS = ("XLSX", "ODS")


class Switch(NamedTuple):
    """Rows that were switched off, with what it takes to undo that."""

    layer: QgsVectorLayer
    column: str
    before: dict[int, Any]
    column_added: bool

    @staticmethod
    def off(layer: QgsVectorLayer, column: str, features: list[int]) -> "Switch":
        was_editing = _begin(layer)
        added = layer.fields().lookupField(column) < 0
        done = True
        if added:
            kind = "boolean" if layer.storageType() in WITH_EMPTY_FLAGS else "string(5)"
            done = layer.addAttribute(new_field(column, kind))
        index = layer.fields().lookupField(column)
        before = {}
        for feature in map(layer.getFeature, features if done else []):
            done = done and feature.isValid()
            if done:
                before[feature.id()] = feature.attribute(index)
                off = layer.fields().at(index).convertCompatible("0")
                done = layer.changeAttributeValue(feature.id(), index, off)
        _end(layer, was_editing, done)
        keep_rows_enabled(layer, column)
        return Switch(layer, column, before, added)

    def undo(self) -> None:
        layer = self.layer
        was_editing = _begin(layer)
        index = layer.fields().lookupField(self.column)
        done = all(
            layer.getFeature(feature).isValid() and layer.changeAttributeValue(feature, index, old)
            for feature, old in self.before.items()
        )
        if (
            done
            and self.column_added
            and all(row[index] in (NULL, "") for row in layer.getFeatures())
        ):
            layer.deleteAttribute(index)
        _end(layer, was_editing, done)


def _begin(layer: QgsVectorLayer) -> bool:
    """Returns whether the user is editing it, whose edits are then theirs to save."""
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
