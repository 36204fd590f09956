"""The panel's part for drawing a plan: points and lines go in with a click each, and no form."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsDefaultValue,
    QgsEditFormConfig,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsSnappingConfig,
    QgsTolerance,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QGridLayout, QGroupBox, QLabel, QPushButton

from . import inputs, results
from .canvas import FIRST_VIEW
from .catalogue import tr
from .run import Run

NEXT_ID = 'coalesce(maximum(try(to_int("id"))), 0) + 1'
SNAPPING_PIXELS = 12
FIRST_WIDTH = 900


class Plan(QGroupBox):
    def __init__(self, iface: Any, start: Callable[[str, dict[str, Any]], None]) -> None:
        super().__init__(tr("Draw a plan"))
        self.iface, self.start, self.file = iface, start, ""
        hint = QLabel(
            tr("Click to place points. Draw lines through them, and end each with a right click.")
        )
        hint.setWordWrap(True)
        actions = {
            tr("Control point"): partial(self.draw, "points", "fixed"),
            tr("New point"): partial(self.draw, "points", "new"),
            tr("Sight lines"): partial(self.draw, "observations", ""),
            tr("Judge the plan"): self.judge,
        }
        grid = QGridLayout(self)
        grid.addWidget(hint, 0, 0, 1, 2)
        for place, (text, action) in enumerate(actions.items()):
            button = QPushButton(text)
            button.clicked.connect(lambda _checked, action=action: action())
            grid.addWidget(button, 1 + place // 2, place % 2)
        self.hide()

    def layers(self) -> dict[str, QgsVectorLayer]:
        """The plan's layers; empty once the user has removed either from the project."""
        layers = inputs.layers_from(QgsProject.instance(), self.file) if self.file else {}
        names = ("points", "observations")
        return {name: layers[name] for name in names} if set(names) <= set(layers) else {}

    def begin(self, file: str) -> None:
        self.file = file
        project, layers = QgsProject.instance(), self.layers()
        for layer in layers.values():
            form = layer.editFormConfig()
            form.setSuppress(QgsEditFormConfig.FeatureFormSuppress.SuppressOn)
            layer.setEditFormConfig(form)
        points = layers["points"]
        points.setDefaultValueDefinition(
            points.fields().lookupField("id"), QgsDefaultValue(NEXT_ID)
        )
        snapping = project.snappingConfig()
        snapping.setEnabled(True)
        snapping.setMode(QgsSnappingConfig.AllLayers)
        snapping.setUnits(QgsTolerance.UnitType.Pixels)
        snapping.setTolerance(SNAPPING_PIXELS)
        project.setSnappingConfig(snapping)
        if len(project.mapLayers()) == len(layers):
            QTimer.singleShot(FIRST_VIEW, partial(self._go_to, points.crs()))
        self.show()
        self.draw("points", "fixed")

    def _go_to(self, crs: QgsCoordinateReferenceSystem) -> None:
        """An empty map lies at zero, which is far outside most grids."""
        project, canvas = QgsProject.instance(), self.iface.mapCanvas()
        project.setCrs(crs)
        centre = QgsPointXY(0, 0)
        if crs.isValid() and not crs.bounds().isEmpty():
            to_grid = QgsCoordinateTransform(
                QgsCoordinateReferenceSystem("EPSG:4326"), crs, project
            )
            centre = to_grid.transform(crs.bounds().center())
        canvas.setExtent(QgsRectangle.fromCenterAndSize(centre, FIRST_WIDTH, FIRST_WIDTH))
        canvas.refresh()

    def draw(self, name: str, role: str) -> None:
        layers = self.layers()
        if not layers:
            return
        for group in results.runs(QgsProject.instance()):
            # Lines would snap to the ellipses.
            group.setItemVisibilityChecked(False)
        for edited in layers.values():
            results.show(QgsProject.instance(), edited, True)
            edited.startEditing()
        layer = layers[name]
        if role:
            layer.setDefaultValueDefinition(
                layer.fields().lookupField("role"), QgsDefaultValue(f"'{role}'")
            )
        self.iface.setActiveLayer(layer)
        self.iface.actionAddFeature().trigger()

    def judge(self) -> None:
        """Saves the plan if it can, and runs the design with the settings of its last run."""
        layers = self.layers()
        for layer in (drawn for drawn in layers.values() if drawn.isEditable()):
            layer.commitChanges()
        if layers:
            self.iface.actionPan().trigger()
            beside = str(Path(self.file).with_suffix("")) + "-results"
            values = {name: layer.id() for name, layer in layers.items()}
            values |= {"OUTPUT": f"{beside}.gpkg", "REPORT": f"{beside}.html"}
            runs = filter(None, map(Run.of, results.runs(QgsProject.instance())))
            earlier = (
                run.values
                for run in runs
                if run.tool == "design" and run.values.get("points") == values["points"]
            )
            self.start("design", next(earlier, values))
