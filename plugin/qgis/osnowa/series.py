"""The panel's part for several epochs: which one the map shows, and each point's history."""

from typing import Optional

from qgis.core import QgsExpression, QgsExpressionContextUtils, QgsFeatureRequest, QgsProject
from qgis.gui import QgsMapCanvas, QgsMapToolPan
from qgis.PyQt.QtCore import Qt, pyqtSignal

from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLabel, QSlider, QToolButton, QWidget

from . import canvas, results
from .catalogue import tr
from .chart import Chart
from .run import EPOCH, Run


def plain_label(text: str = "") -> QLabel:
    """A user's text must not be read as markup."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    return label


class Series(QWidget):
    moved = pyqtSignal()

    def __init__(self, map_canvas: QgsMapCanvas) -> None:
        super().__init__()
        self.canvas = map_canvas
        self.run: Optional[Run] = None
        self.epochs: list[str] = []
        self.is_latest = True
        self.slider, self.epoch = QSlider(Qt.Orientation.Horizontal), plain_label()
        self.slider.setPageStep(1)
        self.points, self.pick, self.chart = QComboBox(), QToolButton(), Chart()
        self.pick.setText(tr("Pick on the map"))
        self.picker = canvas.Picker(
            map_canvas, lambda: self.run and self.run.result("movement"), self.points.setCurrentText
        )
        self.history = [plain_label(tr("History of")), self.points, self.pick]
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        timeline = [plain_label(tr("Epoch")), self.slider, self.epoch]
        for line, widgets in enumerate((timeline, self.history)):
            for column, widget in enumerate(widgets):
                grid.addWidget(widget, line, column)
        grid.addWidget(self.chart, 2, 0, 1, 3)
        grid.setColumnStretch(1, 1)

        self.slider.valueChanged.connect(self._slide)
        self.points.currentTextChanged.connect(self._show_history)
        self.pick.clicked.connect(lambda: map_canvas.setMapTool(self.picker))
        QgsProject.instance().customVariablesChanged.connect(self._follow_variable)

    def close_down(self) -> None:
        QgsProject.instance().customVariablesChanged.disconnect(self._follow_variable)
        self.canvas.unsetMapTool(self.picker)

    def show_run(self, run: Optional[Run]) -> None:
        self.run, self.epochs, self.is_latest = run, run.epochs() if run else [], True
        self.setVisible(len(self.epochs) > 1)
        states = run.rows("movement") if run else []
        for widget in (*self.history, self.chart):
            widget.setVisible(bool(states))
        chosen = self.points.currentText()
        self.points.clear()
        largest_first = sorted(states, key=lambda state: -(state["total_mm"] or 0))
        self.points.addItems([state["id"] for state in largest_first])
        self.points.setCurrentText(chosen)
        self._follow_variable()
        if states and isinstance(self.canvas.mapTool(), (QgsMapToolPan, type(None))):
            self.canvas.setMapTool(self.picker)

    def show_epoch(self, epochs: list[str]) -> None:
        """Shows the last of some epochs, unless one of them is showing already."""
        known = [epoch for epoch in epochs if epoch in self.epochs]
        if known and self.epoch.text() not in known:
            self.slider.setValue(self.epochs.index(known[-1]))

    def _slide(self, place: int) -> None:
        """The styles go by the project's variable, and show the latest epoch without it."""
        project = QgsProject.instance()
        if place == len(self.epochs) - 1:
            QgsExpressionContextUtils.removeProjectVariable(project, EPOCH)
        else:
            QgsExpressionContextUtils.setProjectVariable(project, EPOCH, self.epochs[place])

    def _follow_variable(self) -> None:
        if self.run is None or not self.epochs:
            return
        project = QgsProject.instance()
        epoch = project.customVariables().get(EPOCH)
        epoch = epoch if epoch in self.epochs else self.epochs[-1]
        self.slider.blockSignals(True)
        self.slider.setRange(0, len(self.epochs) - 1)
        self.slider.setValue(self.epochs.index(epoch))
        self.slider.blockSignals(False)
        self.epoch.setText(epoch)
        self.chart.marked = epoch
        self.chart.update()
        if self.is_latest != (epoch == self.epochs[-1]) and self.run.result("movement") is not None:
            # The status is that of the whole series, and would give an earlier epoch wrong figures.
            self.is_latest = not self.is_latest
            results.show(project, self.run.result("movement"), self.is_latest)
            for name in ("adjusted_points", "vertical_displacements"):
                results.show(project, self.run.result(name), not self.is_latest)
        self.canvas.redrawAllLayers()
        self.moved.emit()

    def _show_history(self, point: str) -> None:
        vectors = self.run.result("displacement_vectors") if self.run else None
        condition = f"id = {QgsExpression.quotedString(point)}"
        wanted = QgsFeatureRequest().setFilterExpression(condition)
        rows = [] if vectors is None else list(vectors.getFeatures(wanted))
        self.chart.show_rows(self.epochs, rows)
