"""Shows a file's new results in the layers that the project has of it already.

A layer keeps its id, so its name, style, filter and joins stay, and so do the layouts that use it.
"""

import json
from pathlib import Path

import qgis.utils
from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayoutItemAttributeTable,
    QgsMemoryProviderUtils,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThreadPool

from . import geopackage, inputs, style
from .catalogue import tr

# Kept with a group: by the id of each emptied layer, its table and the rest of its source.
EMPTIED = "osnowa/emptied"
# Other tasks share the threads that draw, and may run for far longer.
LONGEST_WAIT_MS = 2000


def stop_drawing() -> None:
    """Stops the drawing of all maps until control returns to QGIS.

    Some styles read their whole layer while it is drawn, and QGIS crashes if that layer is given
    a new source or is removed meanwhile.
    """
    if qgis.utils.iface is None:
        return
    for canvas in qgis.utils.iface.mapCanvases():
        was_drawing = canvas.isDrawing()
        canvas.stopRendering()
        if was_drawing:
            canvas.refresh()
    QThreadPool.globalInstance().waitForDone(LONGEST_WAIT_MS)


def require_no_edits(project: QgsProject, path: str) -> None:
    """Unsaved edits would fall on the rows of the new results."""
    for table, layer in inputs.layers_of(project, path):
        if layer.isModified() and geopackage.tables(Path(path)).get(table):
            raise QgsProcessingException(
                tr(
                    "{layer} has unsaved edits, and this run would replace its rows. Export the "
                    "layer to keep them, or discard them, and run again.",
                    layer=layer.name(),
                )
            )


def in_layouts(project: QgsProject, layer: QgsVectorLayer) -> list[QgsLayoutItemAttributeTable]:
    return [
        table
        for layout in project.layoutManager().printLayouts()
        for table in layout.multiFrames()
        if isinstance(table, QgsLayoutItemAttributeTable) and table.sourceLayer() is layer
    ]


def _show(project: QgsProject, layer: QgsVectorLayer, source: str, provider: str) -> None:
    if not layer.isEditable():
        crs, assigned = layer.crs(), layer.isValid() and layer.crs() != layer.dataProvider().crs()
        layer.setDataSource(source, layer.name(), provider)
        if assigned:
            layer.setCrs(crs)
    layer.reload()
    layer.triggerRepaint()
    # This empties the cache of a layer that is joined to it.
    layer.updatedFields.emit()
    for table in in_layouts(project, layer):
        table.refreshAttributes()


def reload(project: QgsProject, layer: QgsVectorLayer) -> None:
    """Shows a layer as its file has it now."""
    _show(project, layer, layer.source(), "ogr")
    style.update(layer, *inputs.source_of(layer))


def empty(project: QgsProject, group: QgsLayerTreeGroup, layer: QgsVectorLayer) -> None:
    """Empties a layer whose table this run lacks, such as the warnings once they are mended."""
    emptied = json.loads(group.customProperty(EMPTIED, "{}"))
    emptied[layer.id()] = [inputs.source_of(layer)[1], layer.source().partition("|")[2]]
    group.setCustomProperty(EMPTIED, json.dumps(emptied))
    shape = (layer.name(), layer.fields(), layer.wkbType(), layer.crs())
    _show(project, layer, QgsMemoryProviderUtils.createMemoryLayer(*shape).source(), "memory")


def refill(project: QgsProject, group: QgsLayerTreeGroup, path: str, names: list[str]) -> None:
    """Gives emptied layers their tables again, unless the user has drawn into them."""
    emptied = json.loads(group.customProperty(EMPTIED, "{}"))
    for layer_id, (table, rest) in list(emptied.items()):
        layer = project.mapLayer(layer_id)
        if layer is None or table in names:
            del emptied[layer_id]
        if layer is not None and table in names and not layer.featureCount():
            _show(project, layer, f"{path}|{rest}", "ogr")
    group.setCustomProperty(EMPTIED, json.dumps(emptied))
