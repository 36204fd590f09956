"""Registers the algorithms with Processing."""

from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, Optional

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.core import QgsApplication, QgsProcessingProvider, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu

from . import catalogue, dialog, examples, inputs, java, paths
from .analysis import Analysis
from .catalogue import tr
from .panel import Panel
from .surveys import DrawPlan, Import, NewSurvey, Redraw

# The menu lists the tools in the order in which a job uses them.
MENU = (("new", "import", "plan"), ("adjust", "displace", "polar", "design"), ("redraw", "datum"))


def _project_signals() -> list[tuple[Any, Any]]:
    project = QgsProject.instance()
    return [
        (project.writeProject, paths.store),
        (project.projectSaved, paths.resolve),
        (project.readProject, paths.resolve),
    ]


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "osnowa"

    def name(self) -> str:
        return "Osnowa"

    def icon(self) -> QIcon:
        return QIcon(str(Path(__file__).with_name("icon.svg")))

    def load(self) -> bool:
        ProcessingConfig.settingIcons[self.name()] = self.icon()
        for key, title in java.settings().items():
            ProcessingConfig.addSetting(Setting(self.name(), key, title, ""))
        ProcessingConfig.readSettings()
        self.refreshAlgorithms()
        for signal, slot in _project_signals():
            signal.connect(slot)
        paths.resolve()
        return True

    def unload(self) -> None:
        java.stop()
        for signal, slot in _project_signals():
            # qgis_process has another project by now.
            with suppress(TypeError):
                signal.disconnect(slot)
        for key in java.settings():
            ProcessingConfig.removeSetting(key)

    def loadAlgorithms(self) -> None:
        for command in catalogue.analyses():
            self.addAlgorithm(Analysis(command))
        self.addAlgorithm(Import(catalogue.command("import")))
        self.addAlgorithm(NewSurvey(catalogue.command("new")))
        self.addAlgorithm(DrawPlan(catalogue.command("new")))
        self.addAlgorithm(Redraw(catalogue.command("redraw")))


class Plugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Optional[Provider] = None
        self.menu: Optional[QMenu] = None
        self.panel: Optional[Panel] = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self.iface is None or self.provider is None:
            return
        self.menu = QMenu(self.provider.name(), self.iface.pluginMenu())
        self.menu.setIcon(self.provider.icon())
        self.panel = Panel(self.iface, self.menu)
        self.iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.menu.addAction(tr("Show the panel"), partial(self.panel.setUserVisible, True))
        samples = self.menu.addMenu(tr("Open an example"))
        for example in examples.all_examples():
            samples.addAction(example.title, partial(self.open_example, example))
        for section in MENU:
            self.menu.addSeparator()
            for tool in map(self.provider.algorithm, section):
                self.menu.addAction(f"{tool.displayName()}…", partial(dialog.open_for, tool.name()))
        self.iface.pluginMenu().addMenu(self.menu)
        QgsProject.instance().layersAdded.connect(inputs.watch)
        inputs.watch(inputs.vector_layers(QgsProject.instance()))

    def open_example(self, example: examples.Example) -> None:
        if self.panel is not None:
            self.panel.background.start(example.tool, example.load())

    def unload(self) -> None:
        if self.menu is not None and self.panel is not None:
            QgsProject.instance().layersAdded.disconnect(inputs.watch)
            self.panel.close_down()
            self.iface.removeDockWidget(self.panel)
            self.iface.pluginMenu().removeAction(self.menu.menuAction())
            for widget in (self.panel, self.menu):
                widget.deleteLater()
            self.menu = self.panel = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
