"""What all algorithms share: a dialog made from a command's description, and its arguments."""

import html
from collections.abc import Callable
from pathlib import Path
from typing import Any, Optional

import qgis.utils
from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsProject,
    QgsVectorLayer,
)

from . import dialog, notice, refresh
from .catalogue import Command, Option, tr

Values = dict[str, Any]


def _usual(option: Option) -> Optional[str]:
    """An angle is typed as text, so that it can have a unit."""
    return f"{option.default:g}" if option.type == "angle" and option.default else None


def _parameter(option: Option) -> QgsProcessingParameterDefinition:
    key, title, default, optional = option.key, option.title, option.default, not option.required
    if key == "crs":
        return QgsProcessingParameterCrs(key, title, optional=True)
    if option.choices:
        optional = default is None
        return QgsProcessingParameterEnum(
            key, title, option.choices, False, default, optional, True
        )
    if option.type == "boolean":
        return QgsProcessingParameterBoolean(key, title, False)
    if option.type in ("string", "angle"):
        return QgsProcessingParameterString(key, title, _usual(option), optional=optional)
    kinds = QgsProcessingParameterNumber.Type
    kind = kinds.Integer if option.type == "integer" else kinds.Double
    optional = optional and default is None
    number = QgsProcessingParameterNumber(
        key, title, kind, default, optional, option.least, option.most
    )
    # Show as many decimals as the limits have, instead of the six that QGIS would show.
    decimals = (len(f"{end:f}".rstrip("0").split(".")[1]) for end in (option.least, option.most))
    number.setMetadata({"widget_wrapper": {"decimals": max(3, *decimals)}})
    return number


class Algorithm(QgsProcessingAlgorithm):
    def __init__(self, command: Command) -> None:
        super().__init__()
        self.command = command
        self.crs = ""
        self.to_load: Optional[Callable[[QgsProject], None]] = None
        self.outcome: Optional[notice.Notice] = None

    def createInstance(self) -> "Algorithm":
        return type(self)(self.command)

    def name(self) -> str:
        return self.command.name

    def displayName(self) -> str:
        return self.command.title

    def shortDescription(self) -> str:
        return self.command.description

    def shortHelpString(self) -> str:
        plain = (option for option in self.command.inputs if not option.advanced)
        return html.escape(self.shortDescription()) + "".join(
            f"\n<b>{html.escape(option.title)}</b>: {html.escape(option.description)}"
            for option in plain
            if self.parameterDefinition(option.key)
        )

    def suggestions(self, _project: QgsProject) -> dict[str, QgsVectorLayer]:
        """The layers that the dialog opens with, by parameter."""
        return {}

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        """QGIS calls this in the main thread when it opens the dialog."""
        for key, layer in self.suggestions(QgsProject.instance()).items():
            self.parameterDefinition(key).setGuiDefaultValueOverride(layer.id())
        return (
            None if qgis.utils.iface is None else dialog.create(self, self.command.inputs, parent)
        )

    def add(self, parameter: QgsProcessingParameterDefinition, hint: str, advanced: bool) -> None:
        parameter.setHelp(html.escape(hint))
        if advanced:
            flag = QgsProcessingParameterDefinition.Flag.FlagAdvanced
            parameter.setFlags(parameter.flags() | flag)
        self.addParameter(parameter)

    def add_options(self) -> None:
        for option in self.command.inputs:
            if option.type != "layer":
                self.add(_parameter(option), option.description, option.advanced)

    def add_output(self, title: str) -> None:
        load = QgsProcessingParameterBoolean("LOAD", tr("Add the layers to the project"), True)
        self.add(load, "", True)
        self.addParameter(
            QgsProcessingParameterFileDestination("OUTPUT", title, "GeoPackage (*.gpkg)")
        )

    def path(self, values: Values, key: str, context: QgsProcessingContext) -> str:
        """An output's path, or empty text. It is absolute, since the application runs elsewhere."""
        path = self.parameterAsFileOutput(values, key, context)
        return str(Path(path).absolute()) if path else ""

    def files(self, values: Values, context: QgsProcessingContext) -> list[str]:
        chosen = self.parameterAsFileList(values, "FILES", context)
        return [str(Path(file).absolute()) for file in chosen]

    def options(self, values: Values, context: QgsProcessingContext) -> Values:
        """Defaults are left out, so that a file's own settings still count."""
        chosen: Values = {}
        for option in self.command.inputs:
            if option.type == "layer" or values.get(option.key) in (None, ""):
                continue
            if option.type == "boolean":
                if self.parameterAsBoolean(values, option.key, context):
                    chosen[option.key] = True
                continue
            text = self._text(values, option, context)
            if text not in ("", str(option.default), _usual(option)):
                chosen[option.key] = text
        return chosen

    def option_arguments(self, values: Values, context: QgsProcessingContext) -> list[str]:
        flags = {option.key: option.flag for option in self.command.inputs}
        chosen = self.options(values, context).items()
        return [flags[key] if value is True else f"{flags[key]}={value}" for key, value in chosen]

    def _text(self, values: Values, option: Option, context: QgsProcessingContext) -> str:
        if option.key == "crs":
            return self.crs
        text: str = self.parameterAsString(values, option.key, context)
        if text and option.type == "double":
            return str(self.parameterAsDouble(values, option.key, context))
        if text and option.type == "integer":
            return str(self.parameterAsInt(values, option.key, context))
        return text

    def prepareAlgorithm(
        self, values: Values, context: QgsProcessingContext, _feedback: QgsProcessingFeedback
    ) -> bool:
        """Only here, in the main thread, may a parameter be read as a layer or a CRS.

        Reading one empties a cache of the project, and QGIS crashes if the map is just filling it.
        """
        if self.parameterDefinition("crs"):
            crs = self.parameterAsCrs(values, "crs", context)
            self.crs = crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt()
        return True

    def load_later(
        self, values: Values, context: QgsProcessingContext, load: Callable[[QgsProject], None]
    ) -> None:
        if self.parameterAsBoolean(values, "LOAD", context):
            self.to_load = load

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, _feedback: QgsProcessingFeedback
    ) -> Values:
        """This step runs in the main thread again, where the project may be changed."""
        if self.to_load is not None and context.project() is not None:
            refresh.stop_drawing()
            self.to_load(context.project())
        if self.outcome is not None:
            notice.show(self.outcome)
        return {}
