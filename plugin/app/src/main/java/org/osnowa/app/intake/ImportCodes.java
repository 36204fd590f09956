package org.osnowa.app.intake;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.LineNumber;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;

/** The findings and refusals of an import. */
public interface ImportCodes {

    record Imported(int points, int observations, Path file) implements Statement.Result {}

    record ColumnTwice(String file, String first, String second, String meaning) implements Statement.BadInput {}

    record NumberAmbiguous(String column, String text) implements Statement.BadInput {}

    record LengthUnitUnknown(String column, String unit) implements Statement.BadInput {}

    record AngleUnitNeeded(String text) implements Statement.BadInput {}

    record DmsAmbiguous(String text) implements Statement.BadInput {}

    record NotPackedDms(String text) implements Statement.BadInput {}

    record EncodingWrong(String file, String named) implements Statement.BadInput {}

    record UnicodeDamaged(String file) implements Statement.BadInput {}

    record EncodingMixed() implements Statement.BadInput {}

    record EncodingAmbiguous(String central, String western) implements Statement.BadInput {}

    record ColumnsUnaligned(int headings) implements Statement.BadInput {}

    record EpochNeeded(Path file) implements Statement.BadInput {}

    record EarlierEpochNeeded(Path file) implements Statement.BadInput {}

    record ImportedAlready(Path file, String label) implements Statement.BadInput {}

    record EpochExtended(List<String> epochs) implements Statement.Weakness {}

    record RecordCut() implements Statement.BadInput {}

    record IdsReused(String file, PointIds renamed) implements Statement.Mistake {}

    record StationUnnamed(PointIds station) implements Statement.Mistake {}

    record ImportCrsDiffers(Path file, String present, String named) implements Statement.BadInput {}

    record GeopackageAlready(String file) implements Statement.BadInput {}

    record Workbook(String file) implements Statement.BadInput {}

    record ReductionsMixed() implements Statement.SharedMistake {}

    record TableEmpty(String file) implements Statement.BadInput {}

    record HeaderGuessed(String file, List<String> columns) implements Statement.Note {}

    record ColumnsUnused(String file, List<String> columns) implements Statement.Omission {}

    record NothingToImport() implements Statement.BadInput {}

    record NoControlMarked() implements Statement.Note {}

    record CoordinatesKept(PointIds points) implements Statement.Note {}

    record RecordsNotUnderstood(String file, List<LineNumber> lines) implements Statement.Omission {}

    record PointsUnlisted(PointIds points) implements Statement.Mistake {}

    record CoordinatesDiffer(PointIds points) implements Statement.Mistake {}

    record DistanceKindUnclear(String file) implements Statement.BadInput {}

    record SightingEmpty() implements Statement.BadInput {}

    record CoordinateColumnMissing(String file) implements Statement.BadInput {}

    record SigmasTiny(String file, double millimetres) implements Statement.SharedMistake {}

    record TypeNotRole(String file, List<String> roles) implements Statement.Omission {}

    record AxesUnclear(String file, String grid, boolean bothFit) implements Statement.BadInput {}

    record AxesDecided(String file, boolean northFirst, String grid) implements Statement.Note {}

    record SdrHeader() implements Statement.BadInput {}

    record NotText(int longest) implements Statement.BadInput {}

    record FormatUnknown(String file) implements Statement.BadInput {}

    record TooManyValues(int values, int headings) implements Statement.BadInput {}

    record QuoteUnclosed() implements Statement.BadInput {}

    record FileExists(Path file) implements Statement.BadInput {}

    record RecordsRepeated(String file, List<LineNumber> lines) implements Statement.Omission {}

    record OffsetUnitNeeded(String column) implements Statement.BadInput {}

    /** The formats that are known but not read. */
    enum Foreign {
        SHAPEFILE,
        DXF,
        DWG,
        GIS_XML,
        MAPINFO,
        PDF,
        PICTURE,
        POINT_CLOUD,
        RINEX,
        TRIMBLE_JOB,
        ZEISS,
        GEODIMETER,
        TOPCON_RAW,
        LEICA_IDEX
    }

    record FileRead(String file, int used, int idle, int left) implements Statement.Phrase {}

    record FilesRead(List<FileRead> files) implements Statement.Note {}

    record FilesOneEpoch(List<String> files, String day) implements Statement.Note {}

    record ListNoEpoch(String file, String day) implements Statement.Omission {}

    record PartsUnread(String file, List<String> parts) implements Statement.Omission {}

    record ListUnclear(int numbers) implements Statement.BadInput {}

    record UnitUnclear(String file, List<String> columns, String near, boolean angular) implements Statement.BadInput {}

    record UnitInferred(String file, List<String> columns, String near, String unit, boolean angular)
            implements Statement.Weakness {}

    record UnitDoubtful(String file, List<String> columns, String near, String unit) implements Statement.Doubt {}

    record MetresAssumed(String file) implements Statement.Doubt {}

    record SettingUnknown(String setting) implements Statement.BadInput {}

    record ChangesUpward(String file) implements Statement.Doubt {}

    record CircleShifted(PointIds target) implements Statement.Note {}

    record SetupAssumed(PointIds target) implements Statement.Doubt {}

    record StaffReadingsDiffer(double difference) implements Statement.Mistake {}

    record TurningPoints(List<String> numbers) implements Statement.Note {}

    record Closure(
            String label,
            boolean loop,
            List<String> points,
            double misclosure,
            @Nullable Double kilometres,
            @Nullable Integer stations)
            implements Statement.Phrase {}

    record LevellingCloses(List<Closure> closures) implements Statement.Note {}

    record CoordinatesPlaceholder(PointIds points, boolean alike) implements Statement.Weakness {}

    record CoordinatesMisfit(PointIds points) implements Statement.Mistake {}

    record CoordinatesExchanged(String file) implements Statement.Note {}

    record Lookalike(String listed, String observed) implements Statement.Phrase {}

    record IdsMatched(List<Lookalike> pairs) implements Statement.Note {}

    record IdsAlike(List<Lookalike> pairs) implements Statement.Mistake {}

    record ControlUnused(PointIds points, boolean all) implements Statement.Doubt {}

    record RolesKept(PointIds points) implements Statement.Omission {}

    record PointsUpdated(int count) implements Statement.Note {}

    record TimesGrouped(int times, int epochs) implements Statement.Note {}

    record FormatForeign(String file, Foreign format) implements Statement.BadInput {}

    record WorkbookDamaged(String file) implements Statement.BadInput {}

    record WorkbookTooLarge(String file, long cells) implements Statement.BadInput {}

    record JsonDamaged(String file, String where) implements Statement.BadInput {}

    record PointsAbsent(String file) implements Statement.BadInput {}

    record IdColumnMissing(String file, List<String> columns) implements Statement.BadInput {}

    record ImportIntoItself(Path file) implements Statement.BadInput {}

    record TotalsSkipped(String file, List<LineNumber> lines) implements Statement.Note {}

    record BacksightHeld(PointIds station, PointIds backsights) implements Statement.Note {}

    record SectionsUnmeasured(String file) implements Statement.Weakness {}

    record LevelHeightDiffers(double difference) implements Statement.Mistake {}

    record GridNeeded(String file) implements Statement.BadInput {}

    record VectorsSkipped(String file) implements Statement.Omission {}

    record VectorsGeocentric(String file) implements Statement.Note {}

    record HeightsEllipsoidal(String file) implements Statement.Note {}

    record PointsConverted(String file, String source, String wanted) implements Statement.Note {}

    record DegreesConverted(String file, String datum) implements Statement.Note {}

    record DegreesOldDatum(String file, String datum) implements Statement.Doubt {}

    record DegreesOutside(double latitude, double longitude, String grid) implements Statement.BadInput {}

    record LengthUnitNeeded(List<String> columns, String grid) implements Statement.BadInput {}

    record LengthsInFeet(List<String> columns) implements Statement.Note {}

    record LengthsInMetres(List<String> columns, String grid) implements Statement.Doubt {}

    record TableInMetres(String file) implements Statement.Note {}

    record OrientedByCircle(PointIds station) implements Statement.Note {}
}
