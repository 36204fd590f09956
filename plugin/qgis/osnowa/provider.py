"""Registers the algorithms with Processing."""

from functools import partial
from pathlib import Path
from typing import Any, Optional

import processing
from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu

from . import catalogue, java
from .analysis import Analysis
from .surveys import Import, NewSurvey, Redraw

# In the order of the work.
MENU = (("new", "import"), ("adjust", "displace", "polar", "design"), ("redraw", "datum"))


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
        return True

    def unload(self) -> None:
        for key in java.settings():
            ProcessingConfig.removeSetting(key)

    def loadAlgorithms(self) -> None:
        for command in catalogue.analyses():
            self.addAlgorithm(Analysis(command))
        self.addAlgorithm(Import(catalogue.command("import")))
        self.addAlgorithm(NewSurvey(catalogue.command("new")))
        self.addAlgorithm(Redraw(catalogue.command("redraw")))


def _open(tool: str, _checked: bool = False) -> None:
    """As the toolbox does it, so that the map stays usable beside the dialog."""
    dialog = processing.createAlgorithmDialog(tool)
    dialog.show()
    dialog.exec()


class Plugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Optional[Provider] = None
        self.menu: Optional[QMenu] = None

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
        for section in MENU:
            self.menu.addSeparator()
            for tool in map(self.provider.algorithm, section):
                action = self.menu.addAction(f"{tool.displayName()}…")
                action.triggered.connect(partial(_open, tool.id()))
        self.iface.pluginMenu().addMenu(self.menu)

    def unload(self) -> None:
        if self.menu is not None:
            self.iface.pluginMenu().removeAction(self.menu.menuAction())
            self.menu.deleteLater()
            self.menu = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
