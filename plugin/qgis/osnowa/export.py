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
)

from .catalogue import tr
from .inputs import new_field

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
    placeholders: dict[int, str],
    path: Path,
    name: str,
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
) -> dict[str, int]:
    """Rows keep their feature ids, so that a message's row is the one that the user sees.

    Returns the unsaved features by the rows that they were given.
    """
    columns = _columns(source, renamed)
    fields = QgsFields()
    fields.append(new_field(KEY, "long"))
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
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    features = list(source.getFeatures(QgsFeatureRequest(), unchecked))
    last = max([0, *(feature.id() for feature in features)])
    # Unsaved features have ids that count down from -1; they follow the saved ones, in their order.
    drawn = sorted((own.id() for own in features if own.id() < 0), reverse=True)
    rows = {feature: row for row, feature in enumerate(drawn, last + 1)}
    writer = QgsVectorFileWriter.create(
        str(path), fields, source.wkbType(), source.sourceCrs(), context.transformContext(), options
    )
    try:
        for feature in features:
            if feedback.isCanceled():
                break
            row = rows.get(feature.id(), feature.id())
            values = {index: feature.attribute(index) for index in columns.values()}
            for index, text in placeholders.items() if feature.id() < 0 else ():
                values[index] = None if str(values.get(index)) == text else values.get(index)
            copy = QgsFeature(fields)
            copy.setAttributes([row, *(values[index] for index in columns.values())])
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
    finally:
        # Only this closes the file, which Windows cannot delete while it is open.
        del writer
    return {str(row): feature for feature, row in rows.items()}
