"""Puts a GeoPackage's layers into the project, styled, in a group, with the answer on top."""

from collections.abc import Iterable
from pathlib import Path
from typing import Optional

from qgis.core import (
    QgsExpressionContextUtils,
    QgsLayerTreeGroup,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal

from . import inputs
from .catalogue import tr
from .run import EPOCH, Run

HIDDEN_UNDER_VECTORS = (
    "vertical_displacements",
    "adjusted_points",
    "velocities",
    "error_ellipses",
    "strain",
)
GROUP_FILE = "osnowa/file"


class Events(QObject):
    """What the panel, if there is one, goes by."""

    analysed = pyqtSignal(object)
    planning = pyqtSignal(str)


EVENTS = Events()


def titles() -> dict[str, str]:
    """From the top of the map to its bottom. A survey's layers keep the names that messages use."""
    return {
        "movement": tr("Status of every point"),
        "vertical_displacements": tr("Settlement and uplift"),
        "polar_points": tr("Detail points"),
        "control_points": tr("Control points"),
        "adjusted_points": tr("Points"),
        "points": "points",
        "velocities": tr("Velocities"),
        "displacement_vectors": tr("Displacements"),
        "coordinate_checks": tr("Recorded coordinates"),
        "distance_checks": tr("Check distances"),
        "findings": tr("Warnings"),
        "displacement_ellipses": tr("Ellipses of the displacements"),
        "error_ellipses": tr("Error ellipses"),
        "relative_ellipses": tr("Relative accuracy"),
        "residuals": tr("Sights and residuals"),
        "observations": "observations",
        "parcel_areas": tr("Parcel areas"),
        "strain": tr("Strain"),
        "messages": tr("Messages"),
        "summary": tr("Summary"),
        "stable_groups": tr("Stable points"),
        "variance_components": tr("Variance components"),
        "covariance": tr("Covariance"),
        "design_tables": tr("Required angle sigmas"),
    }


def is_temporary(path: str) -> bool:
    return Path(QgsProcessingUtils.tempFolder()) in Path(path).parents


def refresh(layer: QgsVectorLayer) -> None:
    """Shows a layer as its file has it now."""
    layer.setDataSource(layer.source(), layer.name(), "ogr")
    layer.loadDefaultStyle()
    layer.triggerRepaint()


def show(project: QgsProject, layer: Optional[QgsVectorLayer], shown: bool) -> None:
    node = None if layer is None else project.layerTreeRoot().findLayer(layer.id())
    if node is not None:
        node.setItemVisibilityChecked(shown)


def _group(project: QgsProject, title: str, path: str) -> QgsLayerTreeGroup:
    name = (
        tr("{title} (temporary)", title=title)
        if is_temporary(path)
        else f"{title}: {Path(path).stem}"
    )
    group = project.layerTreeRoot().insertGroup(0, name)
    group.setCustomProperty(GROUP_FILE, path)
    return group


def _remove_earlier(project: QgsProject, path: str) -> None:
    """A file holds one run, so the layers of its earlier one are gone."""
    for group in _groups(project.layerTreeRoot()):
        layers = (own.layer() for own in group.findLayers())
        held = [inputs.source_of(own) for own in layers if isinstance(own, QgsVectorLayer)]
        run = Run.of(group)
        if (Path(path), "summary") in held or (run and run.values["OUTPUT"] == path):
            project.removeMapLayers(group.findLayerIds())
            group.parent().removeChildNode(group)


def _groups(parent: QgsLayerTreeGroup) -> list[QgsLayerTreeGroup]:
    """Ours, however deep the user has put them."""
    return [
        found
        for own in parent.findGroups()
        for found in ([own] if own.customProperty(GROUP_FILE) else _groups(own))
    ]


def runs(project: QgsProject) -> list[QgsLayerTreeGroup]:
    """The groups of results, the topmost first."""
    return [group for group in _groups(project.layerTreeRoot()) if Run.of(group)]


def _fill(
    project: QgsProject,
    group: QgsLayerTreeGroup,
    path: str,
    names: list[str],
    hidden: Iterable[str],
) -> None:
    order, tables = titles(), None
    for name in [own for own in order if own in names] + [own for own in names if own not in order]:
        layer = QgsVectorLayer(f"{path}|layername={name}", order.get(name, name), "ogr")
        if not layer.isValid():
            continue
        inputs.keep_rows_enabled(layer)
        project.addMapLayer(layer, False)
        if layer.isSpatial():
            node = group.addLayer(layer)
            shown = name not in hidden and not (layer.featureCount() and layer.extent().isNull())
            node.setItemVisibilityChecked(shown)
            node.setExpanded(shown)
            continue
        if tables is None:
            tables = group.addGroup(tr("Tables"))
            tables.setExpanded(False)
        tables.addLayer(layer)
    group.setExpanded(True)


def load_survey(project: QgsProject, path: str, names: list[str]) -> None:
    """The user's own layers may be open for editing, so they are never taken away."""
    present = inputs.layers_from(project, path)
    for layer in present.values():
        layer.reload()
    missing = [name for name in names if name not in present]
    if missing:
        _fill(project, _group(project, tr("Survey"), path), path, missing, ())


def load(project: QgsProject, title: str, run: Run, names: list[str]) -> None:
    """Leaves only the results showing: inputs and other runs would draw over them."""
    path = run.values["OUTPUT"]
    _remove_earlier(project, path)
    group = _group(project, title, path)
    for other in runs(project):
        other.setItemVisibilityChecked(False)
        other.setExpanded(False)
    used = [own for own in inputs.vector_layers(project) if _was_read(own, run)]
    for layer in (own for own in used if not own.isEditable()):
        show(project, layer, False)
        node = project.layerTreeRoot().findLayer(layer.id())
        if node is not None:
            node.setExpanded(False)
    hidden = ["points", "observations", *(HIDDEN_UNDER_VECTORS if "movement" in names else ())]
    hidden += ["relative_ellipses"] if "adjusted_points" in names else []
    _fill(project, group, path, names, hidden)
    run.keep_with(group)
    if project.customVariables().get(EPOCH) not in (None, *run.epochs()):
        # An epoch of another survey would leave the map empty.
        QgsExpressionContextUtils.removeProjectVariable(project, EPOCH)
    EVENTS.analysed.emit(group)


def _was_read(layer: QgsVectorLayer, run: Run) -> bool:
    whole_file = str(inputs.source_of(layer)[0]) in run.values.get("FILES", [])
    return whole_file or any(own in run.values.values() for own in (layer.id(), layer.source()))
