"""The simulated surveys that come with the plugin."""

import shutil
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsProcessingUtils, QgsProject, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from . import catalogue, inputs, java, results
from .catalogue import tr


class Example(NamedTuple):
    title: str
    file: str
    tool: str
    options: dict[str, Any]

    def load(self) -> dict[str, Any]:
        """Puts a copy into the project, free to edit, and returns the values for its tool."""
        copy = QgsProcessingUtils.generateTempFilename(f"{self.file}.gpkg")
        shutil.copyfile(java.SAMPLES / f"{self.file}.gpkg", copy)
        names = ["points", "observations", *(["parcels"] if self.tool == "polar" else [])]
        results.load_survey(QgsProject.instance(), copy, names)
        layers = inputs.layers_from(QgsProject.instance(), copy)
        for name, layer in layers.items():
            _style(layer, catalogue.style(name))
        beside = str(Path(copy).with_name("results"))
        files = {"OUTPUT": f"{beside}.gpkg", "REPORT": f"{beside}.html"}
        return {**self.options, **files, **{name: layer.id() for name, layer in layers.items()}}


def _style(layer: QgsVectorLayer, qml: str) -> None:
    if qml:
        document = QDomDocument()
        document.setContent(qml)
        layer.importNamedStyle(document)
    else:
        layer.setOpacity(0.2)


def all_examples() -> list[Example]:
    return [
        Example(tr("A dam that moves"), "dam", "displace", {}),
        Example(tr("A building that settles"), "building", "displace", {}),
        Example(tr("Boundary points out of tolerance"), "cadastre", "polar", {}),
        Example(tr("A cadastre job to file"), "boundary", "polar", {"rules": "pl-2020"}),
        Example(tr("A planned network"), "plan", "design", {}),
    ]
