"""The algorithms that make and change files without analysing anything."""

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputFile,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterVectorLayer,
    QgsProject,
    QgsVectorLayer,
)

from . import inputs, java, notice, refresh, results
from .algorithm import Algorithm, Values
from .catalogue import Command, tr

SURVEY_LAYERS = ["points", "observations"]


class SurveyMaker(Algorithm):
    def add_survey_output(self, title: str) -> None:
        self.add_output(title)
        for name in SURVEY_LAYERS:
            self.addOutput(QgsProcessingOutputVectorLayer(name, name))

    def load(self, project: QgsProject, path: str) -> None:
        results.load_survey(project, path, SURVEY_LAYERS)

    def finish(
        self, values: Values, context: QgsProcessingContext, path: str, said: notice.Notice
    ) -> Values:
        if results.is_temporary(path):
            said = notice.Notice(
                tr(
                    "This survey is a temporary file, which QGIS deletes when it closes. "
                    "To keep your work, run the tool again with a file name."
                ),
                said.warnings,
                urgent=True,
            )
        self.outcome = said
        self.load_later(values, context, lambda project: self.load(project, path))
        return {"OUTPUT": path, **{name: f"{path}|layername={name}" for name in SURVEY_LAYERS}}


class NewSurvey(SurveyMaker):
    def initAlgorithm(self, _configuration: object = None) -> None:
        crs = QgsProcessingParameterCrs(
            "crs", tr("Projected CRS (none for a local grid)"), None, True
        )
        self.addParameter(crs)
        self.add_survey_output(tr("Survey"))

    def processAlgorithm(
        self, values: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Values:
        path = self.path(values, "OUTPUT", context)
        crs = self.crs or "local"
        if java.run(["new", f"--output={path}", f"--crs={crs}"], feedback) is None:
            return {}
        return self.finish(
            values, context, path, notice.Notice(tr("The survey is ready to edit."), [])
        )


class DrawPlan(NewSurvey):
    """A new survey that is ready to be drawn into."""

    def name(self) -> str:
        return "plan"

    def displayName(self) -> str:
        return tr("Draw a plan")

    def shortDescription(self) -> str:
        return tr("Creates an empty plan, and sets QGIS up for drawing its points and sight lines.")

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        crs = QgsProject.instance().crs()
        # The projection of web maps is no grid to survey in.
        if crs.isValid() and not crs.isGeographic() and crs.authid() != "EPSG:3857":
            self.parameterDefinition("crs").setGuiDefaultValueOverride(crs)
        return super().createCustomParametersWidget(parent)

    def load(self, project: QgsProject, path: str) -> None:
        super().load(project, path)
        results.EVENTS.planning.emit(path)


class Import(SurveyMaker):
    def initAlgorithm(self, _configuration: object = None) -> None:
        kind = QgsProcessing.SourceType.TypeFile
        self.addParameter(QgsProcessingParameterMultipleLayers("FILES", tr("Files"), kind))
        self.addParameter(
            QgsProcessingParameterFile(
                "SURVEY",
                tr("Add to this survey instead of making one"),
                extension="gpkg",
                optional=True,
            )
        )
        self.add_options()
        self.add_survey_output(tr("New survey"))

    def processAlgorithm(
        self, values: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Values:
        survey = self.parameterAsFile(values, "SURVEY", context)
        path = str(Path(survey).absolute()) if survey else self.path(values, "OUTPUT", context)
        files = self.files(values, context)
        arguments = ["import", f"--output={path}", *self.option_arguments(values, context), *files]
        summary = java.run_reporting(arguments, feedback)
        if summary is None:
            return {}
        said = notice.Notice(" ".join(summary["results"]), summary["warnings"])
        return self.finish(values, context, path, said)


class Redraw(Algorithm):
    def __init__(self, command: Command) -> None:
        # The command has no use for the stored factor, and the file knows its CRS.
        needed = [
            option._replace(required=True) for option in command.inputs if option.key != "crs"
        ]
        super().__init__(command._replace(inputs=needed))
        self.file = ""

    def initAlgorithm(self, _configuration: object = None) -> None:
        self.addParameter(QgsProcessingParameterVectorLayer("data", tr("Vectors or ellipses")))
        self.add_options()
        self.parameterDefinition("exaggeration").setGuiDefaultValueOverride(1000)
        self.addOutput(QgsProcessingOutputFile("OUTPUT", tr("Results")))

    def suggestions(self, project: QgsProject) -> dict[str, QgsVectorLayer]:
        layer = inputs.suggest(project, ["error_ellipses"], results=True).get("error_ellipses")
        return {} if layer is None else {"data": layer}

    def prepareAlgorithm(
        self, values: Values, context: QgsProcessingContext, _feedback: QgsProcessingFeedback
    ) -> bool:
        layer = self.parameterAsVectorLayer(values, "data", context)
        if layer is None:
            raise QgsProcessingException(self.invalidSourceError(values, "data"))
        self.file = str(Path(layer.source().split("|")[0]).absolute())
        if context.project() is not None:
            refresh.require_no_edits(context.project(), self.file)
        return True

    def processAlgorithm(
        self, values: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Values:
        printed = java.run(["redraw", self.file, *self.option_arguments(values, context)], feedback)
        feedback.pushInfo(printed or "")
        self.to_load = self.reload
        return {"OUTPUT": self.file}

    def reload(self, project: QgsProject) -> None:
        for _, layer in inputs.layers_of(project, self.file):
            if layer.fields().lookupField("exaggeration") >= 0:
                refresh.reload(project, layer)
