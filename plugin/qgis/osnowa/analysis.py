"""An analysis as an algorithm: layers or files in, styled layers and a report out."""

import tempfile
from pathlib import Path

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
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

from . import export, geopackage, inputs, java, notice, origin, refresh, results
from .algorithm import Algorithm, Values
from .catalogue import Command, Option, tr
from .run import Run


def column_key(layer: Option, column: str) -> str:
    return f"{layer.key}_{column}_column"


def is_adverse(summary: Values) -> bool:
    """Whether anything is over a limit, or in doubt."""
    return bool(
        summary["warnings"]
        or summary.get("verdict") in ("doubtful", "failed")
        or summary.get("alarm", "none") != "none"
        or any(message["code"] == "limit_unreachable" for message in summary["messages"])
    )


class Analysis(Algorithm):
    def __init__(self, command: Command) -> None:
        super().__init__(command)
        self.origins: dict[str, origin.Origin] = {}
        self.sources: dict[str, QgsProcessingFeatureSource] = {}
        # The layers that are not sent to the application, by the reason that it reports for them.
        self.unread: dict[str, list[str]] = {}
        self.record = Run(command.name, {}, {}, {}, False, {}, {})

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
            "FILES",
            tr("Whole files instead of layers"),
            QgsProcessing.SourceType.TypeFile,
            None,
            True,
        )
        self.add(
            files, tr("A survey GeoPackage or a GNU Gama file; to compare, one per epoch."), True
        )
        self.add_options()
        for layer in self.layers():
            for column in layer.columns:
                title = tr("{layer}: column for {column}", layer=layer.title, column=column)
                field = QgsProcessingParameterField(
                    column_key(layer, column), title, None, layer.key, optional=True
                )
                self.add(
                    field, tr("Only if the column is not called {column}.", column=column), True
                )
        self.add_output(tr("Results"))
        self.addParameter(
            QgsProcessingParameterFileDestination(
                "REPORT", tr("Report"), tr("HTML files (*.html)"), None, True
            )
        )
        if self.parameterDefinition("rules"):
            kinds = tr("Text (*.txt);;CSV (*.csv)")
            listed = QgsProcessingParameterFileDestination(
                "COORDINATES", tr("Coordinate list"), kinds, None, True, False
            )
            # A dialog cannot fold an output away, so this one is asked for in the panel.
            listed.setFlags(listed.flags() | listed.Flag.FlagHidden)
            self.addParameter(listed)
        self.addOutput(QgsProcessingOutputNumber("WARNINGS", tr("Number of warnings")))
        for output in self.command.outputs:
            self.addOutput(QgsProcessingOutputVectorLayer(output.key, output.title))

    def suggestions(self, project: QgsProject) -> dict[str, QgsVectorLayer]:
        names = [layer.key for layer in self.layers()]
        found = inputs.suggest(project, names, results=self.name() == "datum")
        # A folded field would keep its table, unseen, when the user chooses another survey. It
        # is read anyway, so only a filter is a reason to choose it.
        folded = {layer.key for layer in self.layers() if layer.advanced}
        return {
            name: layer
            for name, layer in found.items()
            if name not in folded
            or layer.subsetString()
            or not geopackage.tables(inputs.source_of(layer)[0])
        }

    def renamed(
        self, values: Values, layer: Option, context: QgsProcessingContext
    ) -> dict[str, str]:
        chosen = {
            column: self.parameterAsString(values, column_key(layer, column), context)
            for column in layer.columns
        }
        return {column: field for column, field in chosen.items() if field}

    def prepareAlgorithm(
        self, values: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        if context.project() is not None:
            refresh.require_no_edits(context.project(), self.path(values, "OUTPUT", context))
        chosen = {
            option.key: self.record_origin(option, values, context)
            for option in self.layers()
            if values.get(option.key)
        }
        files = self.files(values, context) if values.get("FILES") else []
        if files:
            self.record.values["FILES"] = files
            self.unread["whole-files"] = origin.outside(self.origins, files)
        elif self.is_template(values, context):
            self.unread["template"] = origin.outside(self.origins, [])
            self.origins = {}
        else:
            for option in (layer for layer in self.layers() if layer.key in chosen):
                self.remember(option, chosen[option.key], values, context)
            self.add_companions(context)
        return super().prepareAlgorithm(values, context, feedback)

    def record_origin(
        self, option: Option, values: Values, context: QgsProcessingContext
    ) -> QgsVectorLayer:
        chosen, selected = values[option.key], False
        if isinstance(chosen, QgsProcessingFeatureSourceDefinition):
            filtered = getattr(chosen, "filterExpression", "")
            selected = bool(chosen.selectedFeaturesOnly or chosen.featureLimit >= 0 or filtered)
            chosen = chosen.source
        layer = self.parameterAsVectorLayer({option.key: chosen}, option.key, context)
        if layer is None:
            raise QgsProcessingException(self.invalidSourceError(values, option.key))
        renamed = bool(self.renamed(values, option, context))
        self.origins[option.key] = origin.Origin.of(layer, selected, renamed)
        self.sources[option.key] = self.parameterAsSource(values, option.key, context)
        return layer

    def add_companions(self, context: QgsProcessingContext) -> None:
        """The survey's other tables, which the command line would read too.

        QGIS takes the project's layer for such a source if it has one, with its unsaved edits.
        """
        options = {option.key: option for option in self.layers()}
        tables = origin.other_tables(self.origins, list(options), self.command.reads_results)
        if not origin.is_one_survey(self.origins):
            self.unread["not-chosen"] = [f"{name} ({file.name})" for file, name in tables]
            return
        companions = {name: f"{file}|layername={name}" for file, name in tables}
        for name in companions:
            self.record_origin(options[name], companions, context)

    def is_template(self, values: Values, context: QgsProcessingContext) -> bool:
        """A template counts for more than the layers that the dialog filled in by itself."""
        tables = self.name() == "design" and self.parameterAsBoolean(values, "tables", context)
        return tables or (self.name() == "design" and bool(values.get("template")))

    def remember(
        self, option: Option, layer: QgsVectorLayer, values: Values, context: QgsProcessingContext
    ) -> None:
        known = context.project() is not None and context.project().mapLayer(layer.id()) is not None
        self.record.values[option.key] = layer.id() if known else layer.source()
        if getattr(values[option.key], "selectedFeaturesOnly", False):
            self.record.selections[option.key] = layer.selectedFeatureIds()
            self.record.sizes[option.key] = layer.featureCount()
        renamed = self.renamed(values, option, context)
        self.record.values.update(
            {column_key(option, column): field for column, field in renamed.items()}
        )
        if option.key == "observations":
            inputs.keep_rows_enabled(layer, renamed.get("enabled", "enabled"))

    def processAlgorithm(
        self, values: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Values:
        output, report = (self.path(values, key, context) for key in ("OUTPUT", "REPORT"))
        arguments = [self.name(), "--progress", f"--output={output}"]
        arguments += [f"--report={report}"] if report else []
        listed = self.path(values, "COORDINATES", context) if values.get("COORDINATES") else ""
        arguments += [f"--coordinates={listed}"] if listed else []
        options = self.options(values, context)
        arguments += self.option_arguments(values, context)
        arguments += [
            f"--unread-{why}={name}" for why, names in self.unread.items() for name in names
        ]
        with tempfile.TemporaryDirectory(prefix="osnowa-") as folder:
            files = self.input_files(values, context, feedback, Path(folder), report)
            # A source may hold its file open.
            self.sources.clear()
            summary = java.run_reporting([*arguments, *files], feedback)
        if summary is None:
            return {}
        documents = {
            key: path for key, path in {"REPORT": report, "COORDINATES": listed}.items() if path
        }
        run = self.record._replace(
            values={**self.record.values, **options, **documents, "OUTPUT": output},
            adverse=is_adverse(summary),
        )
        names = list(summary["layers"])
        self.load_later(values, context, lambda project: results.load(project, run, names))
        self.outcome = notice.Notice(summary["results"][0].split("\n")[0], [], report, run.adverse)
        layers = {name: f"{output}|layername={name}" for name in summary["layers"]}
        return {"OUTPUT": output, "WARNINGS": len(summary["warnings"]), **layers, **documents}

    def input_files(
        self,
        values: Values,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        folder: Path,
        report: str,
    ) -> list[str]:
        if "FILES" in self.record.values:
            return self.record.values["FILES"]
        if not self.origins:
            if any(layer.required for layer in self.layers()):
                wanted = ", ".join(layer.title for layer in self.layers()[:2])
                raise QgsProcessingException(tr("Choose the layers: {layers}.", layers=wanted))
            return []
        saved = origin.saved_file(self.origins, self.command.reads_results)
        if saved is not None:
            return [str(saved)]
        copy = folder / "input.gpkg"
        for layer in (chosen for chosen in self.layers() if chosen.key in self.origins):
            self.record.unsaved[layer.key] = export.write(
                self.sources[layer.key],
                self.renamed(values, layer, context),
                self.origins[layer.key],
                copy,
                layer.key,
                context,
                feedback,
            )
        origin.describe(copy, self.origins)
        if report and Path(report).parent.is_dir():
            copy = geopackage.replace(origin.place_for_copy(Path(report), self.origins), copy)
        return [str(copy)]
