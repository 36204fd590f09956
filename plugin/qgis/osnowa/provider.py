"""Registers the algorithms with Processing."""

from pathlib import Path
from typing import Optional

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import catalogue, java
from .analysis import Analysis
from .surveys import Import, NewSurvey, Redraw


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "osnowa"

    def name(self) -> str:
        return "Osnowa"

    def icon(self) -> QIcon:
        return QIcon(str(Path(__file__).with_name("icon.svg")))

    def load(self) -> bool:
        ProcessingConfig.settingIcons[self.name()] = self.icon()
        for key, title in java.SETTINGS.items():
            ProcessingConfig.addSetting(Setting(self.name(), key, title, ""))
        ProcessingConfig.readSettings()
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        for key in java.SETTINGS:
            ProcessingConfig.removeSetting(key)

    def loadAlgorithms(self) -> None:
        for command in catalogue.analyses():
            self.addAlgorithm(Analysis(command))
        self.addAlgorithm(Import(catalogue.command("import")))
        self.addAlgorithm(NewSurvey(catalogue.command("new")))
        self.addAlgorithm(Redraw(catalogue.command("redraw")))


class Plugin:
    def __init__(self) -> None:
        self.provider: Optional[Provider] = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
