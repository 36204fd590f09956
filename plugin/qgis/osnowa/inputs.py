"""The user's own layers: which to suggest, and how to keep their forms from switching rows off."""

from functools import partial
from pathlib import Path
from typing import Any, Optional, Union

from qgis.core import (
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsField,
    QgsProject,
    QgsProviderRegistry,
    QgsValueMapFieldFormatter,
    QgsVectorLayer,
)

from . import geopackage
from .catalogue import tr


def source_of(layer: QgsVectorLayer) -> tuple[Path, str]:
    """Returns the layer's file, and the name of its table in that file."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return Path(parts.get("path") or ""), parts.get("layerName") or ""


def is_same_file(first: Union[str, Path], second: Union[str, Path]) -> bool:
    """Paths are resolved, since reopening a project can resolve links and change the slashes."""
    return Path(first).name == Path(second).name and Path(first).resolve() == Path(second).resolve()


def vector_layers(project: QgsProject) -> list[QgsVectorLayer]:
    return [layer for layer in project.mapLayers().values() if isinstance(layer, QgsVectorLayer)]


def layers_of(project: QgsProject, path: str) -> list[tuple[str, QgsVectorLayer]]:
    """All the project's layers of a file, each with the name of its table."""
    sources = ((source_of(layer), layer) for layer in vector_layers(project))
    return [(table, layer) for (file, table), layer in sources if is_same_file(file, path)]


def layers_from(project: QgsProject, path: str) -> dict[str, QgsVectorLayer]:
    """One layer for each table of a file that the project has."""
    return dict(layers_of(project, path))


def suggest(project: QgsProject, names: list[str], results: bool) -> dict[str, QgsVectorLayer]:
    """The topmost layer with the first name, and those with the others that belong with it.

    A name in the file counts too, since QGIS calls a dropped layer "dam — points". They are all
    results of Osnowa's, or none is: the adjusted points are shown as "Points" too.
    """

    def file(layer: QgsVectorLayer) -> Optional[Path]:
        path = source_of(layer)[0]
        return path if path.suffix.lower() == ".gpkg" else None

    def fits(layer: QgsVectorLayer, name: str) -> bool:
        table = source_of(layer)[1].lower()
        named = name in (layer.name().lower(), table)
        return named and geopackage.tables(file(layer)).get(table, False) == results

    nodes = project.layerTreeRoot().findLayers()
    layers = [node.layer() for node in nodes if isinstance(node.layer(), QgsVectorLayer)]
    found: dict[str, QgsVectorLayer] = {}
    for name in names:
        named = [layer for layer in layers if fits(layer, name)]
        if names[0] in found:
            # Observations in a file of another kind are a field book for these points.
            files = (file(found[names[0]]), *([None] if name == "observations" else []))
            named = [layer for layer in named if file(layer) in files]
        if named:
            found[name] = named[0]
    return found


def new_field(name: str, kind: str) -> QgsField:
    """A memory layer makes a field in the same way under Qt 5 and Qt 6."""
    field = QgsField(QgsVectorLayer(f"None?field=new:{kind}", "field", "memory").fields().at(0))
    field.setName(name)
    return field


def keep_rows_enabled(layer: QgsVectorLayer, column: str = "enabled") -> None:
    """Empty means enabled, but QGIS's own check box saves empty as false with any other edit."""
    index = layer.fields().lookupField(column)
    if index < 0 or layer.fields().at(index).type() != new_field(column, "boolean").type():
        return
    if layer.editorWidgetSetup(index).type() in ("", "CheckBox"):
        empty = QgsValueMapFieldFormatter.NULL_VALUE
        choices = [{tr("yes"): "true"}, {tr("no"): "false"}, {tr("(yes)"): empty}]
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", {"map": choices}))
        if not layer.defaultValueDefinition(index).isValid():
            layer.setDefaultValueDefinition(index, QgsDefaultValue("true"))


def _guard(layer: QgsVectorLayer) -> None:
    names = {name.lower() for name in layer.fields().names()}
    if {"station", "target"} <= names or source_of(layer)[1].lower() in ("observations", "events"):
        keep_rows_enabled(layer)


def watch(layers: list[Any]) -> None:
    """Guards every layer of observations, also when the column is added later."""
    for layer in (added for added in layers if isinstance(added, QgsVectorLayer)):
        _guard(layer)
        layer.attributeAdded.connect(partial(_guard_again, layer.id()))


def _guard_again(layer_id: str, _index: int) -> None:
    layer = QgsProject.instance().mapLayer(layer_id)
    if layer is not None:
        _guard(layer)
