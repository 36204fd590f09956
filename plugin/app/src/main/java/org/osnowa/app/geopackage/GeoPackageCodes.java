package org.osnowa.app.geopackage;

import java.nio.file.Path;
import org.osnowa.core.finding.Statement;

/** The refusals that concern a GeoPackage. */
public interface GeoPackageCodes {

    record FileLocked(Path file) implements Statement.BadInput {}

    record JournalUnreadable(Path file) implements Statement.BadInput {}

    record DiskFull(Path file, boolean surely) implements Statement.BadInput {}

    record FileDamaged(Path file) implements Statement.BadInput {}

    record GeopackageUnsound(Path file, String reason) implements Statement.BadInput {}

    record TooManyRows(String layer, int most) implements Statement.BadInput {}

    record GeometryDamaged() implements Statement.BadInput {}

    record OutputNotGeopackage(Path file) implements Statement.BadInput {}

    record LayerNotOurs(Path file, String layer) implements Statement.BadInput {}

    record PlanEdited(Path file, String layer) implements Statement.BadInput {}

    record LayerIsResult(Path file, String layer) implements Statement.BadInput {}

    record ColumnCannotHold(String layer, String column, String type, String text) implements Statement.BadInput {}

    record SqliteUnavailable(String folder) implements Statement.BadInput {}

    record PlatformUnsupported(String platform, String library, String version) implements Statement.BadInput {}

    record NewerFormat(Path file, String version) implements Statement.BadInput {}
}
