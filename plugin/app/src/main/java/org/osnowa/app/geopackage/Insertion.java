package org.osnowa.app.geopackage;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adds rows to a table whose first column numbers them. Each statement costs a call into SQLite, so one
 * statement takes many rows.
 *
 * @param rows at least one
 */
record Insertion(Database database, String table, List<@Nullable Object[]> rows) implements WriteBehind.Step {
    private static final int VALUES_PER_STATEMENT = 1000;

    @Override
    public void run() throws SQLException {
        // Preparing costs more than binding, so even a few rows go in several statements of one text.
        int together = Math.max(1, Math.min(VALUES_PER_STATEMENT / rows.get(0).length, (int) Math.sqrt(rows.size())));
        int whole = rows.size() - rows.size() % together;
        insert(rows.subList(0, whole), together);
        if (whole < rows.size()) {
            insert(rows.subList(whole, rows.size()), rows.size() - whole);
        }
    }

    private void insert(List<@Nullable Object[]> some, int together) throws SQLException {
        String row = "(NULL" + ", ?".repeat(some.get(0).length) + ")";
        String sql = "INSERT INTO " + Database.quote(table) + " VALUES "
                + String.join(", ", Collections.nCopies(together, row));
        try (PreparedStatement insert = database.connection.prepareStatement(sql)) {
            for (int first = 0; first < some.size(); first += together) {
                int parameter = 0;
                for (@Nullable Object[] values : some.subList(first, first + together)) {
                    for (Object value : values) {
                        insert.setObject(++parameter, value);
                    }
                }
                insert.executeUpdate();
            }
        }
    }
}
