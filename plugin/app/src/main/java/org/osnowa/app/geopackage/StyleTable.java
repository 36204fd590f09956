package org.osnowa.app.geopackage;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.osnowa.app.styles.Style;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Spelling;

/** QGIS's layer_styles table. A style counts as Osnowa's only while it is exactly as Osnowa wrote it. */
final class StyleTable {
    private static final String NAME = "osnowa";

    private record Stored(long id, String name, boolean isDefault, boolean isOurs) {}

    private StyleTable() {}

    static void store(Database database, String layer, Optional<Style> style) throws SQLException {
        if (style.isEmpty()) {
            return;
        }
        List<Stored> users = stored(database, layer);
        database.update(
                "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, styleQML, styleSLD, useAsDefault, description, owner)"
                        + " VALUES ('', '', ?, ?, ?, ?, ?, ?, ?, '')",
                layer,
                Features.GEOMETRY,
                users.stream().anyMatch(other -> other.name.equals(NAME)) ? NAME + " original" : NAME,
                style.get().qml(),
                style.get().sld(),
                users.stream().noneMatch(Stored::isDefault),
                description(style.get().qml()));
    }

    /** Removes Osnowa's styles of a layer; the user's stay for when the layer is written again. */
    static void remove(Database database, String layer) throws SQLException {
        for (Stored style : stored(database, layer)) {
            if (style.isOurs) {
                database.update("DELETE FROM layer_styles WHERE id = ?", style.id);
            }
        }
    }

    private static List<Stored> stored(Database database, String layer) throws SQLException {
        return database.query(
                "SELECT id, styleName, useAsDefault, description, styleQML FROM layer_styles WHERE f_table_name = ?",
                row -> new Stored(
                        row.getLong(1),
                        Spelling.text(row.getString(2)),
                        row.getBoolean(3),
                        description(String.valueOf(row.getString(5))).equals(row.getString(4))),
                layer);
    }

    private static String description(String qml) {
        return Style.MARK + " " + Integer.toHexString(qml.hashCode());
    }
}
