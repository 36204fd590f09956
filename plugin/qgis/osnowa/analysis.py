"""An analysis as an algorithm: layers or files in, styled layers and a report out."""

import tempfile
from pathlib import Path

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProject,
    QgsVectorLayer,
)

from . import export, java, notice, results
from .algorithm import Algorithm, Values
from .catalogue import Option


def column_key(layer: Option, column: str) -> str:
    return f"{layer.key}_{column}_column"


class Analysis(Algorithm):
    def layers(self) -> list[Option]:
        return [option for option in self.command.inputs if option.type == "layer"]

    def initAlgorithm(self, _configuration: object = None) -> None:
        any_table = [QgsProcessing.SourceType.TypeVector]
        for layer in self.layers():
            source = QgsProcessingParameterFeatureSource(
                layer.key, layer.title, any_table, None, True
            )
            self.add(source, layer.description, layer.advanced)
        files = QgsProcessingParameterMultipleLayers(
            "FILES", "Whole files instead of layers", QgsProcessing.SourceType.TypeFile, None, True
        )
        self.add(files, "A survey GeoPackage or a GNU Gama file; to compare, one per epoch.", True)
        self.add_options()
        for layer in self.layers():
            for column in layer.columns:
                title = f"{layer.title}: column for {column}"
                field = QgsProcessingParameterField(
                    column_key(layer, column), title, None, layer.key, optional=True
                )
                self.add(field, f"Only if the column is not called {column}.", True)
        self.add_output("Results")
        self.addParameter(
            QgsProcessingParameterFileDestination(
                "REPORT", "Report", "HTML files (*.html)", None, True
            )
        )
        self.addOutput(QgsProcessingOutputNumber("WARNINGS", "Number of warnings"))
        for output in self.command.outputs:
            self.addOutput(QgsProcessingOutputVectorLayer(output.key, output.title))

    def suggestions(self, project: QgsProject) -> dict[str, QgsVectorLayer]:
        names = [layer.key for layer in self.layers()]
        if self.name() != "datum":
            # A result that is in the project must not slip in as a measurement.
            return results.suggest(
                project, [n for n in names if n not in ("covariance", "summary")]
            )
        return results.suggest(project, names)

    def processAlgorithm(
        self, values: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Values:
        output, report = (self.path(values, key, context) for key in ("OUTPUT", "REPORT"))
        arguments = [self.name(), "--progress", f"--output={output}"]
        arguments += [f"--report={report}"] if report else []
        arguments += self.option_arguments(values, context)
        with tempfile.TemporaryDirectory(prefix="osnowa-") as folder:
            inputs = self.input_files(values, context, feedback, Path(folder))
            summary = java.run_reporting([*arguments, *inputs], feedback)
        if summary is None:
            return {}
        self.load_later(values, context, output, list(summary["layers"]))
        headline = summary["results"][0].split("\n")[0]
        objects = summary.get("verdict") in ("doubtful", "failed")
        self.outcome = notice.Notice(headline, summary["warnings"], report, objects)
        layers = {name: f"{output}|layername={name}" for name in summary["layers"]}
        answer = {"OUTPUT": output, "WARNINGS": len(summary["warnings"]), **layers}
        return {**answer, "REPORT": report} if report else answer

    def input_files(
        self,
        values: Values,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        folder: Path,
    ) -> list[str]:
        files = self.parameterAsFileList(values, "FILES", context) if values.get("FILES") else []
        if files:
            return [str(Path(file).absolute()) for file in files]
        copy = None
        for layer in self.layers():
            if not values.get(layer.key):
                continue
            source = self.parameterAsSource(values, layer.key, context)
            if source is None:
                raise QgsProcessingException(self.invalidSourceError(values, layer.key))
            chosen = {
                column: self.parameterAsString(values, column_key(layer, column), context)
                for column in layer.columns
            }
            renamed = {column: field for column, field in chosen.items() if field}
            copy = copy or folder / export.file_name(source)
            export.write(source, renamed, copy, layer.key, context, feedback)
        if copy is not None:
            return [str(copy)]
        if any(layer.required for layer in self.layers()):
            wanted = " and ".join(layer.title.lower() for layer in self.layers()[:2])
            raise QgsProcessingException(f"Choose the layers with the {wanted}.")
        return []
