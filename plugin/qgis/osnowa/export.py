"""Copies a layer, as QGIS has it now, into a GeoPackage for the application to read."""

from pathlib import Path

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsFields,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from .catalogue import tr

KEY = "osnowa_row"


def _columns(source: QgsProcessingFeatureSource, renamed: dict[str, str]) -> dict[str, int]:
    """Each column of the copy, with the index of the field that fills it."""
    fields = source.fields()
    columns = {field.name().lower(): index for index, field in enumerate(fields)}
    for column, field in renamed.items():
        if fields.lookupField(field) < 0:
            raise QgsProcessingException(
                tr("{layer} has no column {column}.", layer=source.sourceName(), column=field)
            )
        if field.lower() not in renamed:
            columns.pop(field.lower(), None)
        columns[column] = fields.lookupField(field)
    columns.pop("geom", None)
    return columns


def write(
    source: QgsProcessingFeatureSource,
    renamed: dict[str, str],
    path: Path,
    name: str,
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
) -> None:
    """Rows keep their feature ids, so that a message's row is the one that the user sees."""
    columns = _columns(source, renamed)
    # A memory layer makes a field in the same way under Qt 5 and Qt 6.
    fields = QgsFields(QgsVectorLayer(f"None?field={KEY}:long", "key", "memory").fields())
    for column, index in columns.items():
        field = QgsField(source.fields().at(index))
        field.setName(column)
        fields.append(field)

    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", name
    options.layerOptions = [f"FID={KEY}", "SPATIAL_INDEX=NO"]
    if path.exists():
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    writer = QgsVectorFileWriter.create(
        str(path), fields, source.wkbType(), source.sourceCrs(), context.transformContext(), options
    )
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    features = list(source.getFeatures(QgsFeatureRequest(), unchecked))
    last = max((feature.id() for feature in features), default=0)
    # Unsaved features have ids that count down from -1; they follow the saved ones, in their order.
    for feature in sorted(features, key=lambda own: (own.id() < 0, abs(own.id()))):
        if feedback.isCanceled():
            break
        copy = QgsFeature(fields)
        row = feature.id() if feature.id() >= 0 else (last := max(last, 0) + 1)
        copy.setAttributes([row, *(feature.attribute(index) for index in columns.values())])
        copy.setGeometry(feature.geometry())
        if not writer.addFeature(copy):
            raise QgsProcessingException(
                tr(
                    "{layer} row {row} could not be read: {reason}",
                    layer=source.sourceName(),
                    row=row,
                    reason=writer.errorMessage(),
                )
            )
    # Only this closes the file.
    del writer
