package org.osnowa.app.importer;

import java.nio.file.Path;
import java.util.List;
import org.osnowa.core.finding.LineNumber;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;

/** What an import says. */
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

    record HeaderGuessed(String file, boolean height) implements Statement.Note {}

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
}
