"""What the panel does to the map."""

from collections.abc import Callable, Iterable
from typing import Optional

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapToolPan
from qgis.PyQt.QtCore import QPoint, Qt

from .catalogue import layers_with
from .run import Finding, Run

MARGIN = 1.2
# A single place is shown with this share of the whole survey around it.
SURROUNDINGS = 0.3
PIXELS = 12
# QGIS gives an empty project its first view a moment late; ours waits this many milliseconds.
FIRST_VIEW = 50


def extent_of(canvas: QgsMapCanvas, layers: Iterable[QgsVectorLayer]) -> Optional[QgsRectangle]:
    """The layers' extent in the map's CRS; None if they have no geometry."""
    drawn = (layer for layer in layers if not layer.extent().isNull())
    return _joined([_on_map(canvas, layer, layer.extent()) for layer in drawn])


def _joined(boxes: list[QgsRectangle]) -> Optional[QgsRectangle]:
    finite = [box for box in boxes if box.isFinite()]
    for box in finite[1:]:
        finite[0].combineExtentWith(box)
    return finite[0] if finite else None


def _on_map(canvas: QgsMapCanvas, layer: QgsVectorLayer, box: QgsRectangle) -> QgsRectangle:
    crs = canvas.mapSettings().destinationCrs()
    try:
        transform = QgsCoordinateTransform(layer.crs(), crs, QgsProject.instance())
        return transform.transformBoundingBox(box)
    except QgsCsException:
        return QgsRectangle(box)


def zoom(canvas: QgsMapCanvas, box: Optional[QgsRectangle]) -> None:
    if box is not None:
        box.scale(MARGIN)
        canvas.setExtent(box)
        canvas.refresh()


def show_place(
    canvas: QgsMapCanvas,
    layer: QgsVectorLayer,
    shapes: list[QgsGeometry],
    whole: Optional[QgsRectangle],
) -> None:
    box = _joined([_on_map(canvas, layer, shape.boundingBox()) for shape in shapes])
    if box is not None and whole is not None:
        least = SURROUNDINGS * max(whole.width(), whole.height())
        box.grow(max(0, least - max(box.width(), box.height())) / 2)
        zoom(canvas, box)
        canvas.flashGeometries(shapes, layer.crs())


def place_of(
    run: Run, finding: Finding, rows: dict[str, list[int]]
) -> Optional[tuple[QgsVectorLayer, list[QgsGeometry]]]:
    """Finds the shapes of the given rows, or else those of the finding or of its points."""
    searches: list[tuple[str, Callable[..., bool]]] = [
        ("residuals", lambda row: row["source_row"] in rows.get(row["source_layer"], ())),
        ("findings", lambda row: row["text"] == finding.text),
        *((name, lambda row: row["id"] in finding.points) for name in layers_with("marks")),
    ]
    for name, matches in searches[0 if rows else 1 :]:
        layer = run.result(name)
        shapes = [row.geometry() for row in run.rows(name) if row.hasGeometry() and matches(row)]
        if layer is not None and shapes:
            return layer, shapes
    return None


class Picker(QgsMapToolPan):
    """Pans as usual, but a click picks a point instead of moving the map."""

    def __init__(
        self,
        canvas: QgsMapCanvas,
        points: Callable[[], Optional[QgsVectorLayer]],
        picked: Callable[[str], None],
    ) -> None:
        super().__init__(canvas)
        self.points, self.picked = points, picked

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        layer = self.points()
        is_click = event.button() == Qt.MouseButton.LeftButton and not self.isDragging()
        if layer is not None and is_click:
            reach = QPoint(PIXELS, PIXELS)
            corners = (event.pos() - reach, event.pos() + reach)
            box = QgsRectangle(*(self.toLayerCoordinates(layer, corner) for corner in corners))
            near = list(layer.getFeatures(QgsFeatureRequest(box)))
            if near:
                click = QgsGeometry.fromPointXY(box.center())
                self.picked(min(near, key=lambda point: point.geometry().distance(click))["id"])
                return
        super().canvasReleaseEvent(event)
