"""The docked panel: a run's verdict and findings, and the ways to act on them."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, Optional

from qgis.core import QgsLayerTreeGroup, QgsProcessingException, QgsProject, QgsVectorLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QFileDialog,
    QHBoxLayout,
    QMenu,
    QPushButton,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from . import canvas, catalogue, dialog, inputs, layout, notice, paths, results
from .background import Background
from .catalogue import tr
from .findings import Findings
from .plan import Plan
from .run import Run
from .series import Series, plain_label
from .switch import Switch, unchangeable

ROUND_FACTORS = [factor * 10**power for power in range(7) for factor in (1, 2, 5)]
BANNER = "padding: 5px; font-weight: bold; color: #222; border-left: 5px solid {}; background: {};"
GOOD, ADVERSE = BANNER.format("#0072b2", "#f2f8fc"), BANNER.format("#d55e00", "#fde4d2")
# Redrawing waits this long, in case the user steps the factor again.
REDRAW_DELAY_MS = 200


class Factor(QSpinBox):
    """Steps through 1, 2, 5, 10, and takes any number that is typed."""

    def __init__(self) -> None:
        super().__init__()
        self.setRange(1, ROUND_FACTORS[-1])
        self.setPrefix("×")
        self.setKeyboardTracking(False)

    def stepBy(self, steps: int) -> None:
        beyond = [factor for factor in ROUND_FACTORS if (factor - self.value()) * steps > 0]
        nearest = min(beyond, key=lambda factor: abs(factor - self.value()), default=self.value())
        self.setValue(nearest)


def _row(*widgets: QWidget) -> QWidget:
    row = QWidget()
    line = QHBoxLayout(row)
    line.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        line.addWidget(widget)
    return row


def _button(text: str, action: Callable[[], Any]) -> QPushButton:
    button = QPushButton(text)
    button.clicked.connect(lambda _checked: action())
    return button


class Panel(QgsDockWidget):
    def __init__(self, iface: Any, tools: QMenu) -> None:
        super().__init__("Osnowa")
        self.setObjectName("osnowa")
        self.iface, self.canvas, self.background = iface, iface.mapCanvas(), Background()
        self.group: Optional[QgsLayerTreeGroup] = None
        self.run: Optional[Run] = None
        # The switches that can be undone, by the file of the results. The latest is last.
        self.switches: dict[str, list[list[Switch]]] = {}
        self.redraw_timer = QTimer(self)
        self.redraw_timer.setSingleShot(True)
        self._build(tools)

        self.findings.itemClicked.connect(self.go_to_finding)
        self.findings.itemActivated.connect(self.go_to_finding)
        self.findings.itemDoubleClicked.connect(self.open_rows)
        self.findings.currentItemChanged.connect(self._enable)
        self.factor.valueChanged.connect(lambda _factor: self.redraw_timer.start(REDRAW_DELAY_MS))
        self.redraw_timer.timeout.connect(self.redraw)
        self.background.changed.connect(self._enable)
        self.background.changed.connect(self._update_layouts)
        self.series.moved.connect(self._update_layouts)
        self.background.failed.connect(self.complain)
        project = QgsProject.instance()
        self.subscriptions = [
            (results.EVENTS.analysed, self.show_new),
            (results.EVENTS.planning, self.plan.begin),
            (project.layersRemoved, self._follow_soon),
            (project.readProject, self._follow_soon),
            (iface.currentLayerChanged, self._follow_soon),
        ]
        for signal, slot in self.subscriptions:
            signal.connect(slot)
        self.show_group(None)
        self._follow()

    def _build(self, tools: QMenu) -> None:
        self.verdict, self.findings = plain_label(), Findings()
        self.verdict.setWordWrap(True)
        self.verdict.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.series, self.plan = Series(self.canvas), Plan(self.iface, self.background.start)
        self.factor = Factor()
        self.switch = _button(tr("Switch off and run again"), self.switch_off)
        self.undo = _button(tr("Undo"), self.switch_back)
        self.report = _button(tr("Report"), lambda: notice.open_report(self._values()["REPORT"]))
        self.listing = _button(tr("Coordinate list") + "…", self.save_list)
        self.drawing = _row(plain_label(tr("Exaggeration")), self.factor)
        more = QPushButton(tr("More"))
        more.setMenu(tools)
        names = {
            "adjust": tr("Adjust"),
            "displace": tr("Displacements"),
            "polar": tr("Polar survey"),
        }
        starts = [_button(text, partial(dialog.open_for, name)) for name, text in names.items()]
        self.actions_box = QWidget()
        actions = QVBoxLayout(self.actions_box)
        actions.setContentsMargins(0, 0, 0, 0)
        actions.addWidget(_row(self.switch, self.undo))
        settings = _button(tr("Settings") + "…", self.change_settings)
        actions.addWidget(_row(_button(tr("Run again"), self.run_again), settings))
        printing = _button(tr("Print layout"), self.print_layout)
        actions.addWidget(_row(self.report, self.listing, printing))
        self.setWidget(QWidget())
        column = QVBoxLayout(self.widget())
        for widget in (
            _row(*starts, more),
            self.plan,
            self.verdict,
            self.findings,
            self.actions_box,
            self.drawing,
            self.series,
        ):
            column.addWidget(widget, int(widget is self.findings))

    def close_down(self) -> None:
        for signal, slot in self.subscriptions:
            signal.disconnect(slot)
        self.series.close_down()

    def _values(self) -> dict[str, Any]:
        return self.run.values if self.run else {}

    def _follow_soon(self, _cause: object = None) -> None:
        """Waits for the event loop, since layers are added and removed in several steps."""
        QTimer.singleShot(0, self._follow)

    def _follow(self) -> None:
        """Shows the run of the current layer. Otherwise the shown run stays while it exists."""
        if sip.isdeleted(self):
            return
        self.plan.setVisible(bool(self.plan.layers()))
        groups, current = results.runs(QgsProject.instance()), self.iface.activeLayer()
        chosen = [run for run in groups if current is not None and run.findLayer(current.id())]
        shown = [run for run in groups if run is self.group]
        group = next(iter(chosen or shown or groups), None)
        if group is not self.group:
            self.show_group(group)

    def show_new(self, group: QgsLayerTreeGroup) -> None:
        again = group is self.group
        self.show_group(group)
        self._update_layouts()
        self.setUserVisible(True)
        shown, extent = self._shown_layers(), self._extent()
        if again and extent is not None and extent.intersects(self.canvas.extent()):
            return
        if shown:
            self.iface.setActiveLayer(shown[0])
        QTimer.singleShot(canvas.FIRST_VIEW, lambda: canvas.zoom(self.canvas, self._extent()))

    def _shown_layers(self) -> list[QgsVectorLayer]:
        """The user may keep other layers in the group, which reach far beyond the survey."""
        nodes = [] if self.group is None or sip.isdeleted(self.group) else self.group.findLayers()
        layers = inputs.layers_of(QgsProject.instance(), self._values().get("OUTPUT", ""))
        drawn = {layer.id() for _, layer in layers if layer.isSpatial()}
        checked = (node for node in nodes if node.itemVisibilityChecked())
        return [node.layer() for node in checked if node.layerId() in drawn]

    def _extent(self) -> Any:
        return canvas.extent_of(self.canvas, self._shown_layers())

    def show_group(self, group: Optional[QgsLayerTreeGroup]) -> None:
        self.group, self.run = group, None if group is None else Run.of(group)
        findings = self.run.findings() if self.run else []
        invitation = tr("Choose an analysis, or open an example under More.")
        self.verdict.setText(findings[0].text if findings else invitation)
        self.verdict.setStyleSheet("" if not self.run else ADVERSE if self.run.adverse else GOOD)
        self.findings.show_findings(self.run, findings[1:])
        self.series.show_run(self.run)
        self._show_factor()
        self._enable()

    def _drawn(self) -> Optional[QgsVectorLayer]:
        names = catalogue.layers_with("gives_exaggeration")
        layers = (self.run.result(name) for name in names) if self.run else ()
        return next(
            (layer for layer in layers if layer is not None and not layer.extent().isNull()), None
        )

    def _stored_factor(self) -> float:
        """Zero if nothing is drawn."""
        layer = self._drawn()
        return (
            0 if layer is None else layer.maximumValue(layer.fields().lookupField("exaggeration"))
        )

    def _show_factor(self) -> None:
        self.drawing.setVisible(self._stored_factor() > 0)
        self.factor.blockSignals(True)
        self.factor.setValue(min(round(self._stored_factor()), self.factor.maximum()))
        self.factor.blockSignals(False)

    def _enable(self, *_cause: object) -> None:
        self.actions_box.setVisible(self.run is not None)
        self.actions_box.setEnabled(not self.background.running)
        choice = self.findings.choice()
        self.switch.setEnabled(bool(choice and choice.rows_to_disable))
        self.switch.setToolTip(
            tr("Choose a warning. If it names several rows, unfold it and choose one.")
        )
        self.undo.setEnabled(bool(self.switches.get(self._values().get("OUTPUT", ""))))
        self.report.setEnabled(Path(self._values().get("REPORT", "")).is_file())
        self.listing.setVisible(self.run is not None and self.run.tool in ("adjust", "polar"))

    def complain(self, text: str) -> None:
        stale = [tr("The map and the list are still those of the last run.")] if self.run else []
        self.verdict.setText("\n".join([text, *stale]))
        self.verdict.setStyleSheet(ADVERSE)
        self.setUserVisible(True)

    def go_to_finding(self, *_item: object) -> None:
        choice = self.findings.choice()
        if choice is None or self.run is None:
            return
        self.series.show_epoch(choice.finding.epochs)
        for layer, features in self.run.sources(choice.rows, choice.finding.points):
            layer.selectByIds(features)
        one_row = choice.rows if choice.rows is not choice.finding.rows else {}
        place = canvas.place_of(self.run, choice.finding, one_row)
        if place is not None:
            canvas.show_place(self.canvas, *place, self._extent())

    def open_rows(self, *_item: object) -> None:
        """Opens the finding's rows in the attribute table, so that a value can be corrected."""
        choice = self.findings.choice()
        if choice is None or self.run is None:
            return
        for layer, features in self.run.sources(choice.rows, choice.finding.points):
            if features and QgsProject.instance().mapLayer(layer.id()):
                self.iface.showAttributeTable(layer, f"$id IN ({', '.join(map(str, features))})")

    def _follow_files(self) -> None:
        paths.resolve()
        if self.group is not None and not sip.isdeleted(self.group):
            self.run = Run.of(self.group)

    def run_again(self, **more: Any) -> None:
        self._follow_files()
        grown = self.run.grown_since_selection() if self.run else []
        if grown:
            self.complain(
                tr(
                    "{layer} has new rows, which the last selection would leave out. Select the "
                    "rows again, and run from Settings.",
                    layer=grown[0].name(),
                )
            )
        elif self.run is not None:
            self.background.start(self.run.tool, {**self.run.parameters(), **more})

    def change_settings(self) -> None:
        self._follow_files()
        if self.run is not None:
            dialog.open_for(self.run.tool, self.run.parameters())

    def switch_off(self) -> None:
        choice = self.findings.choice()
        if choice is None or self.run is None:
            return
        done: list[Switch] = []
        try:
            for name, rows in choice.rows_to_disable.items():
                layer = self.run.input(name)
                if layer is None or self.run.has_changed(name, rows):
                    raise QgsProcessingException(
                        unchangeable(name if layer is None else layer.name())
                    )
                column = self.run.values.get(f"{name}_enabled_column", "enabled")
                done.append(Switch.off(layer, column, self.run.features(name, rows)))
            self.run_again()
        except QgsProcessingException as refusal:
            self.complain(str(refusal))
        if done:
            self.switches.setdefault(self.run.values["OUTPUT"], []).append(done)
        self._enable()

    def switch_back(self) -> None:
        try:
            for switch in self.switches[self._values()["OUTPUT"]].pop():
                if not sip.isdeleted(switch.layer):
                    switch.undo()
            self.run_again()
        except QgsProcessingException as refusal:
            self.complain(str(refusal))
        self._enable()

    def redraw(self) -> None:
        self._follow_files()
        layer = self._drawn()
        if self.background.running:
            self.redraw_timer.start(REDRAW_DELAY_MS)
        elif layer is not None and self.run is not None and self.group is not None:
            factor = self.factor.value()
            self.run.values["exaggeration"] = factor
            self.run.keep_with(self.group)
            self.background.start("redraw", {"data": layer.id(), "exaggeration": factor})

    def save_list(self) -> None:
        kinds = tr("Text (*.txt);;CSV (*.csv)")
        file, kind = QFileDialog.getSaveFileName(
            self, tr("Coordinate list"), QgsProject.instance().homePath(), kinds
        )
        if file:
            self.run_again(COORDINATES=file if Path(file).suffix else file + kind[-5:-1])

    def _caption(self) -> str:
        facts = [tr("Epoch") + f": {self.series.epoch.text()}."] if self.series.epochs else []
        if self._stored_factor():
            factor = f"{self._stored_factor():.10g}"
            facts.append(
                tr("Arrows and ellipses are drawn at {factor} times their size.", factor=factor)
            )
        verdict = [finding.text for finding in self.run.findings()[:1]] if self.run else []
        return "\n".join([*verdict, " ".join(facts)])

    def _update_layouts(self, _cause: object = None) -> None:
        if self.run is not None:
            layout.update(self.run.values["OUTPUT"], self._caption)

    def print_layout(self) -> None:
        extent = self._extent()
        if extent is not None and self.run is not None:
            title = QgsProject.instance().title() or catalogue.heading(self.run.tool)
            page = layout.create(title, extent, self.run.values["OUTPUT"])
            self._update_layouts()
            self.iface.openLayoutDesigner(page)
