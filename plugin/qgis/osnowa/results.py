"""Puts a GeoPackage's layers into the project, styled, in a group, with the answer on top."""

from pathlib import Path
from typing import Optional

from qgis.core import (
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsLayerTreeGroup,
    QgsProcessingUtils,
    QgsProject,
    QgsProviderRegistry,
    QgsValueMapFieldFormatter,
    QgsVectorLayer,
)

from .catalogue import tr

# From the top of the map to its bottom.
ORDER = (
    "movement",
    "vertical_displacements",
    "polar_points",
    "control_points",
    "adjusted_points",
    "points",
    "velocities",
    "displacement_vectors",
    "coordinate_checks",
    "distance_checks",
    "findings",
    "displacement_ellipses",
    "error_ellipses",
    "relative_ellipses",
    "residuals",
    "observations",
    "parcel_areas",
    "strain",
)
HIDDEN_UNDER_VECTORS = (
    "vertical_displacements",
    "adjusted_points",
    "velocities",
    "error_ellipses",
    "strain",
)
GROUP_FILE = "osnowa/file"


def source_of(layer: QgsVectorLayer) -> tuple[Path, str]:
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    return Path(parts.get("path") or ""), parts.get("layerName") or ""


def is_temporary(path: str) -> bool:
    return Path(QgsProcessingUtils.tempFolder()) in Path(path).parents


def layers_from(project: QgsProject, path: str) -> dict[str, QgsVectorLayer]:
    """The project's layers that come from a file, by their names in it."""
    own = (layer for layer in project.mapLayers().values() if layer.providerType() == "ogr")
    return {source_of(layer)[1]: layer for layer in own if source_of(layer)[0] == Path(path)}


def suggest(project: QgsProject, names: list[str]) -> dict[str, QgsVectorLayer]:
    """The topmost layer with the first name, and those with the others that belong with it.

    A name in the file counts too, since QGIS calls a dropped layer "dam — points".
    """

    def file(layer: QgsVectorLayer) -> Optional[Path]:
        path = source_of(layer)[0]
        return path if path.suffix.lower() == ".gpkg" else None

    nodes = project.layerTreeRoot().findLayers()
    layers = [node.layer() for node in nodes if isinstance(node.layer(), QgsVectorLayer)]
    found: dict[str, QgsVectorLayer] = {}
    for name in names:
        named = [own for own in layers if name in (own.name().lower(), source_of(own)[1].lower())]
        if names[0] in found:
            named = [own for own in named if file(own) == file(found[names[0]])]
        if named:
            found[name] = named[0]
    return found


def refresh(layer: QgsVectorLayer) -> None:
    """Shows a layer as its file has it now."""
    layer.setDataSource(layer.source(), layer.name(), "ogr")
    layer.loadDefaultStyle()
    layer.triggerRepaint()


def _group(project: QgsProject, title: str, path: str) -> QgsLayerTreeGroup:
    """A rerun takes the place of its earlier results, which the file no longer holds."""
    root = project.layerTreeRoot()
    for earlier in root.findGroups():
        if earlier.customProperty(GROUP_FILE) == f"{title} {path}":
            project.removeMapLayers(earlier.findLayerIds())
            root.removeChildNode(earlier)
    name = (
        tr("{title} (temporary)", title=title)
        if is_temporary(path)
        else f"{title}: {Path(path).stem}"
    )
    group = root.insertGroup(0, name)
    group.setCustomProperty(GROUP_FILE, f"{title} {path}")
    return group


def _keep_rows_enabled(layer: QgsVectorLayer) -> None:
    """Empty means enabled, but without our style QGIS picks a box that saves empty as false."""
    index = layer.fields().lookupField("enabled")
    if index < 0 or layer.defaultValueDefinition(index).isValid():
        return
    choices = [
        {tr("yes"): "true"},
        {tr("no"): "false"},
        {tr("(yes)"): QgsValueMapFieldFormatter.NULL_VALUE},
    ]
    layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", {"map": choices}))
    layer.setDefaultValueDefinition(index, QgsDefaultValue("true"))


def load(project: QgsProject, title: str, path: str, names: list[str]) -> None:
    if "summary" not in names:
        # The user's own layers may be open for editing, so they are never taken away.
        present = layers_from(project, path)
        for layer in present.values():
            layer.reload()
        if all(name in present for name in names):
            return
        names = [name for name in names if name not in present]
        title = tr("Survey")
    group = _group(project, title, path)
    tables = None
    for name in sorted(names, key=lambda own: ORDER.index(own) if own in ORDER else len(ORDER)):
        layer = QgsVectorLayer(f"{path}|layername={name}", name, "ogr")
        if not layer.isValid():
            continue
        if "summary" not in names:
            _keep_rows_enabled(layer)
        project.addMapLayer(layer, False)
        if not layer.isSpatial():
            if tables is None:
                tables = group.addGroup(tr("Tables"))
                tables.setExpanded(False)
            tables.addLayer(layer)
            continue
        shown = not ("displacement_vectors" in names and name in HIDDEN_UNDER_VECTORS)
        node = group.addLayer(layer)
        node.setItemVisibilityChecked(shown)
        node.setExpanded(shown)
