package org.osnowa.app.geopackage;

import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.table.Spelling;

/** A row of gpkg_spatial_ref_sys, carried from input to output untouched. */
public record Srs(String name, int id, String organization, int code, String definition) {
    private static final int FIRST_CUSTOM_ID = 100_000;

    public static final Srs LOCAL = new Srs("Undefined Cartesian SRS", -1, "NONE", -1, "undefined");

    /** The text is a code, WKT or "local". */
    public static Srs named(String text) {
        if (text.equalsIgnoreCase("local")) {
            return LOCAL;
        }
        CoordinateReferenceSystem crs = Grid.decode(text);
        String definition =
                text.contains("[") ? text : ((org.geotools.referencing.wkt.Formattable) crs).toWKT(0, false);
        Optional<Integer> code = crs.getIdentifiers().stream()
                .filter(identifier -> "EPSG".equalsIgnoreCase(identifier.getCodeSpace())
                        && identifier.getCode().matches("\\d{1,9}"))
                .map(identifier -> Integer.valueOf(identifier.getCode()))
                .findFirst();
        int id = code.orElse(FIRST_CUSTOM_ID);
        return new Srs(crs.getName().getCode(), id, code.isPresent() ? "EPSG" : "NONE", id, definition);
    }

    /** Older GDAL writes 0 for no CRS, and newer GDAL 99999: all are a local grid. */
    static Srs read(Database database, int id) throws SQLException {
        // A system that has neither a code nor an older WKT is still no local grid.
        String definition = isExtended(database)
                ? "iif(definition = 'undefined' AND upper(organization) <> 'EPSG', definition_12_063, definition)"
                : "definition";
        String sql = "SELECT srs_name, organization, organization_coordsys_id, " + definition
                + " FROM gpkg_spatial_ref_sys WHERE srs_id = ? AND srs_id NOT IN (-1, 0, 99999)";
        Database.RowReader<Srs> reader = row -> new Srs(
                Spelling.text(row.getString(1)),
                id,
                Spelling.text(row.getString(2)),
                row.getInt(3),
                Spelling.text(row.getString(4)));
        return database.first(sql, reader, id).orElse(LOCAL);
    }

    /** The extension for newer WKT adds a column, which must not be empty. */
    private static boolean isExtended(Database database) throws SQLException {
        return database.hasColumn("gpkg_spatial_ref_sys", "definition_12_063");
    }

    /** Returns the CRS as a process takes it: WKT, or else a code, or empty text for a local grid. */
    public String text() {
        return definition.contains("[") ? definition : isEpsg() ? "EPSG:" + code : "";
    }

    public boolean isEpsg() {
        return organization.equalsIgnoreCase("EPSG");
    }

    public boolean isSameAs(Srs other) {
        return (isEpsg() && other.isEpsg()) ? code == other.code : definition.equals(other.definition);
    }

    /** The id that this system has in a file, where it is added if need be. */
    int idIn(Database database) throws SQLException {
        if (id == LOCAL.id) {
            return id;
        }
        List<Integer> taken = database.query("SELECT srs_id FROM gpkg_spatial_ref_sys", row -> row.getInt(1));
        for (int other : taken) {
            if (isSameAs(read(database, other)) && other > 0) {
                return other;
            }
        }
        int free = taken.contains(id) ? Math.max(FIRST_CUSTOM_ID, Collections.max(taken) + 1) : id;
        String sql =
                "INSERT INTO gpkg_spatial_ref_sys (srs_name, srs_id, organization, organization_coordsys_id, definition"
                        + (isExtended(database)
                                ? ", definition_12_063) VALUES (?, ?, ?, ?, ?, 'undefined')"
                                : ") VALUES (?, ?, ?, ?, ?)");
        database.update(sql, name, free, organization, code, definition);
        return free;
    }
}
