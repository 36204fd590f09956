"""Saves the paths of a run as the project saves its own, so that a copy has its own results.

While a project is open they are absolute, since it may yet be saved somewhere else.
"""

import os
from collections.abc import Callable
from pathlib import Path

from qgis.core import QgsLayerTreeGroup, QgsProject
from qgis.PyQt.QtXml import QDomDocument

from . import catalogue, inputs, layout, results
from .run import RUN, Run

# Beside these, an input layer that is not in the project is known by its path.
FILES = ("OUTPUT", "REPORT", "COORDINATES", "FILES", "rules")
# Where release 0.2.0 kept the path of a group's file once more.
OLD_PATH = "osnowa/file"


def _changed(run: Run, change: Callable[[str], str]) -> Run:
    layers = [
        option.key for option in catalogue.analysis(run.tool).inputs if option.type == "layer"
    ]

    def one(source: str) -> str:
        path, bar, rest = source.partition("|")
        # The rest are ids of layers, names of rules and addresses of databases.
        is_path = Path(path).is_absolute() or path.startswith(("./", "../"))
        return change(path) + bar + rest if is_path else source

    values = dict(run.values)
    for key in values.keys() & {*FILES, *layers}:
        values[key] = list(map(one, values[key])) if key == "FILES" else one(values[key])
    return run._replace(values=values)


def store(document: QDomDocument) -> None:
    """QGIS calls this with the groups written already, and the layouts not yet."""
    project = QgsProject.instance()
    options = (
        document.documentElement().firstChildElement("layer-tree-group").elementsByTagName("Option")
    )
    for option in (options.at(place).toElement() for place in range(options.count())):
        if option.attribute("name") == RUN:
            run = Run.parse(option.attribute("value"))
            option.setAttribute("value", _changed(run, project.writePath).text())
    layout.change_paths(project.writePath)


def resolve(_document: object = None) -> None:
    """Makes the paths absolute after a project is read or saved, and before a run is repeated."""
    project = QgsProject.instance()
    layout.change_paths(project.readPath)
    for group in results.runs(project):
        stored = Run.of(group)
        if stored is not None:
            run = _changed(stored, lambda path: os.path.normpath(project.readPath(path)))
            _following_layers(run, group).keep_with(group)
            group.removeCustomProperty(OLD_PATH)


def _following_layers(run: Run, group: QgsLayerTreeGroup) -> Run:
    """Moves a run's paths to wherever its result layers now point.

    The user may have given them another file, and release 0.2.0 saved absolute paths.
    """
    old = Path(run.values["OUTPUT"])
    sources = {
        layer.id(): inputs.source_of(layer)[0]
        for layer in inputs.vector_layers(QgsProject.instance())
        if layer.providerType() == "ogr"
    }
    files = [sources[layer] for layer in run.layers.values() if layer in sources]
    if not run.layers:
        files = [
            file
            for layer, file in sources.items()
            if group.findLayer(layer) and file.name == old.name
        ]
    if len(set(files)) != 1 or inputs.is_same_file(files[0], old):
        return run
    layout.change_paths(lambda path: str(files[0]) if Path(path) == old else path)
    new = files[0]
    while old.name and old.name == new.name:
        old, new = old.parent, new.parent

    def moved(path: str) -> str:
        return str(new / Path(path).relative_to(old)) if Path(path).is_relative_to(old) else path

    return _changed(run, moved)
