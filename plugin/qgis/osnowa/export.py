"""Copies a layer, as QGIS has it now, into a GeoPackage for the application to read."""

from contextlib import suppress
from pathlib import Path
from typing import Any, Optional

from osgeo import ogr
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

from qgis.PyQt.QtCore import QDateTime, Qt

from .catalogue import tr
from .inputs import new_field
from .origin import Origin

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


def _offsets(origin: Origin, field: str) -> dict[int, int]:
    """Each saved time's offset from UTC in seconds, by feature id. QGIS 3.22 does not read it."""
    with suppress(RuntimeError):
        data = None if origin.file is None else ogr.Open(str(origin.file))
        layer = None if data is None else data.GetLayer(origin.table or 0)
        if layer is not None and layer.GetLayerDefn().GetFieldIndex(field) >= 0:
            zones = {row.GetFID(): row.GetFieldAsDateTime(field)[6] for row in layer}
            # GDAL counts quarters of an hour from 100, which is UTC; 0 and 1 mean no zone.
            return {row: (zone - 100) * 900 for row, zone in zones.items() if zone > 1}
    return {}


def _as_text(time: Any, offset: Optional[int]) -> Optional[str]:
    """Writes a time as text, since QGIS 3.22 would drop its offset from UTC."""
    if not isinstance(time, QDateTime) or time.isNull():
        return None
    if offset is not None and time.timeSpec() == Qt.TimeSpec.LocalTime:
        time.setOffsetFromUtc(offset)
    return str(time.toString(Qt.DateFormat.ISODate))


def write(
    source: QgsProcessingFeatureSource,
    renamed: dict[str, str],
    origin: Origin,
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
    offsets: dict[int, dict[int, int]] = {}
    for column, index in columns.items():
        field = QgsField(source.fields().at(index))
        if column == "epoch" and field.type() == new_field(column, "datetime").type():
            offsets[index] = _offsets(origin, field.name())
            field = new_field(column, "string(0)")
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
    drawn = sorted((feature.id() for feature in features if feature.id() < 0), reverse=True)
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
            for index, text in origin.placeholders.items() if feature.id() < 0 else ():
                values[index] = None if str(values.get(index)) == text else values.get(index)
            for index, seconds in offsets.items():
                values[index] = _as_text(values[index], seconds.get(feature.id()))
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
