"""Puts a GeoPackage's layers into the project, styled, in a group, with the answer on top."""

from pathlib import Path
from typing import Optional

from qgis.core import (
    QgsExpressionContextUtils,
    QgsLayerTree,
    QgsLayerTreeGroup,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal

from . import geopackage, inputs, layout, refresh, style
from .catalogue import heading, hidden_among, titles, tr
from .run import EPOCH, Run


class Events(QObject):
    """The signals that the panel listens to, if there is a panel."""

    analysed = pyqtSignal(object)
    planning = pyqtSignal(str)


EVENTS = Events()


def is_temporary(path: str) -> bool:
    return Path(QgsProcessingUtils.tempFolder()) in Path(path).parents


def show(project: QgsProject, layer: Optional[QgsVectorLayer], shown: bool) -> None:
    node = None if layer is None else project.layerTreeRoot().findLayer(layer.id())
    if node is not None:
        node.setItemVisibilityChecked(shown)


def _name(title: str, path: str) -> str:
    if is_temporary(path):
        return tr("{title} (temporary)", title=title)
    return f"{title}: {Path(path).stem}"


def runs(project: QgsProject) -> list[QgsLayerTreeGroup]:
    """The groups of results, the topmost first, however deep the user has put them."""

    def within(parent: QgsLayerTreeGroup) -> list[QgsLayerTreeGroup]:
        return [found for group in parent.findGroups() for found in (group, *within(group))]

    return [group for group in within(project.layerTreeRoot()) if Run.of(group)]


def _place(group: QgsLayerTreeGroup, name: str, added: dict[str, str]) -> int:
    """A new layer goes above the first layer that is drawn below it, or else above the tables."""
    order = list(titles())
    lower = {added.get(other) for other in order[order.index(name) :]} if name in order else set()
    children = group.children()
    below = (
        place
        for place, node in enumerate(children)
        if (node.layerId() in lower if QgsLayerTree.isLayer(node) else node.name() == tr("Tables"))
    )
    return next(below, len(children))


def _fill(
    project: QgsProject,
    group: QgsLayerTreeGroup,
    path: str,
    names: list[str],
    added: dict[str, str],
) -> dict[str, str]:
    """Adds the layers that are not added yet, and returns their ids by their tables."""
    order, new = titles(), {}
    names = [name for name in names if name not in added]
    titled = [name for name in order if name in names]
    for name in titled + [name for name in names if name not in order]:
        layer = QgsVectorLayer(f"{path}|layername={name}", order.get(name, name), "ogr")
        if not layer.isValid():
            continue
        inputs.keep_rows_enabled(layer)
        project.addMapLayer(layer, False)
        new[name] = layer.id()
        if layer.isSpatial():
            group.insertLayer(_place(group, name, added), layer)
            continue
        tables = group.findGroup(tr("Tables"))
        if tables is None:
            tables = group.addGroup(tr("Tables"))
            tables.setExpanded(False)
        tables.addLayer(layer)
    return new


def _set_visible(project: QgsProject, layers: dict[str, str], hidden: list[str]) -> None:
    for name, layer_id in layers.items():
        node = project.layerTreeRoot().findLayer(layer_id)
        if node is not None and node.layer().isSpatial():
            layer = node.layer()
            shown = name not in hidden and not (layer.featureCount() and layer.extent().isNull())
            node.setItemVisibilityChecked(shown)
            node.setExpanded(shown)


def load_survey(project: QgsProject, path: str, names: list[str]) -> None:
    """The user's own layers may be open for editing, so they are never taken away."""
    present = inputs.layers_from(project, path)
    for layer in present.values():
        layer.reload()
    missing = [name for name in names if name not in present]
    if missing:
        group = project.layerTreeRoot().insertGroup(0, _name(tr("Survey"), path))
        _set_visible(project, _fill(project, group, path, missing, {}), [])


def load(project: QgsProject, run: Run, names: list[str]) -> None:
    """A file holds one run, so a later one takes the place of the earlier in its group."""
    path = run.values["OUTPUT"]
    group = next((candidate for candidate in runs(project) if _writes_to(candidate, path)), None)
    earlier = None if group is None else Run.of(group)
    if group is None or not group.itemVisibilityChecked():
        layout.lock_others(path)
        _hide_the_rest(project, run)
    if group is None:
        group = project.layerTreeRoot().insertGroup(0, _name(heading(run.tool), path))
    elif earlier is not None and group.name() == _name(heading(earlier.tool), path):
        group.setName(_name(heading(run.tool), path))
    group.setItemVisibilityChecked(True)

    refresh.refill(project, group, path, names)
    added = {} if earlier is None else earlier.layers
    if not any(map(project.mapLayer, added.values())):
        added = _found_in(project, group, path)
    _refresh(project, group, path, names, added)
    new = _fill(project, group, path, names, added)
    for name, layer_id in new.items():
        style.update(project.mapLayer(layer_id), Path(path), name)
    same_tool = earlier is None or earlier.tool == run.tool
    _set_visible(project, new if same_tool else added | new, hidden_among(names))

    run._replace(layers=added | new).keep_with(group)
    if project.customVariables().get(EPOCH) not in (None, *run.epochs()):
        # An epoch of another survey would leave the map empty.
        QgsExpressionContextUtils.removeProjectVariable(project, EPOCH)
    EVENTS.analysed.emit(group)


def _writes_to(group: QgsLayerTreeGroup, path: str) -> bool:
    run = Run.of(group)
    return run is not None and inputs.is_same_file(run.values["OUTPUT"], path)


def _found_in(project: QgsProject, group: QgsLayerTreeGroup, path: str) -> dict[str, str]:
    """Finds the results in a group whose list of layers is missing (release 0.2.0) or stale."""
    layers = inputs.layers_of(project, path)
    return {table: layer.id() for table, layer in layers if group.findLayer(layer.id())}


def _refresh(
    project: QgsProject,
    group: QgsLayerTreeGroup,
    path: str,
    names: list[str],
    added: dict[str, str],
) -> None:
    """A layer that the user took out stays in `added`, and so does not come back."""
    in_file = geopackage.tables(Path(path))
    for table, layer in inputs.layers_of(project, path):
        if table in names or in_file.get(table):
            refresh.reload(project, layer)
        elif table not in in_file and table in titles():
            if added.get(table) == layer.id() and _is_as_added(project, table, layer):
                project.removeMapLayer(added.pop(table))
            else:
                refresh.empty(project, group, layer)


def _is_as_added(project: QgsProject, table: str, layer: QgsVectorLayer) -> bool:
    changed = layer.name() != titles()[table] or layer.subsetString() or layer.vectorJoins()
    return style.is_untouched(layer) and not (changed or refresh.in_layouts(project, layer))


def _hide_the_rest(project: QgsProject, run: Run) -> None:
    """Hides the inputs and the other runs, which would be drawn over the new results."""
    for other in runs(project):
        if not _writes_to(other, run.values["OUTPUT"]):
            other.setItemVisibilityChecked(False)
            other.setExpanded(False)
    used = [layer for layer in inputs.vector_layers(project) if _was_read(layer, run)]
    for layer in (read for read in used if not read.isEditable()):
        show(project, layer, False)
        node = project.layerTreeRoot().findLayer(layer.id())
        if node is not None:
            node.setExpanded(False)


def _was_read(layer: QgsVectorLayer, run: Run) -> bool:
    source = inputs.source_of(layer)[0]
    whole_file = any(inputs.is_same_file(source, file) for file in run.values.get("FILES", []))
    return whole_file or layer.id() in run.values.values() or layer.source() in run.values.values()
