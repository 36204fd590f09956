package org.osnowa.app.geopackage;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Adds rows to a table whose first column numbers them. Each statement and each value costs a call into SQLite, so one
 * statement takes many rows, and a value that all of them share is bound only once.
 */
final class Insertion implements WriteBehind.Step {
    private static final int VALUES_PER_STATEMENT = 1000;

    private final Database database;
    private final String table;
    private final List<@Nullable Object[]> rows;
    private final int[] shared;
    private final int[] varying;
    private final StringJoiner selected = new StringJoiner(", ").add("NULL");

    /** The list must have at least one row. */
    Insertion(Database database, String table, List<@Nullable Object[]> rows) {
        this.database = database;
        this.table = table;
        this.rows = rows;
        int width = rows.get(0).length;
        // The first column always counts as varying, since VALUES needs one.
        varying = IntStream.range(0, width)
                .filter(column -> column == 0 || varies(column))
                .toArray();
        shared = IntStream.range(0, width)
                .filter(column -> Arrays.binarySearch(varying, column) < 0)
                .toArray();
        for (int column = 0; column < width; column++) {
            int place = Arrays.binarySearch(varying, column);
            selected.add(place < 0 ? "?" : "column" + (place + 1));
        }
    }

    private boolean varies(int column) {
        Object first = rows.get(0)[column];
        for (@Nullable Object[] row : rows) {
            if (!Objects.equals(row[column], first)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void run() throws SQLException {
        // Preparing costs more than binding, so even a few rows go in several statements of one text.
        int together = Math.max(1, Math.min(VALUES_PER_STATEMENT / varying.length, (int) Math.sqrt(rows.size())));
        int whole = rows.size() - rows.size() % together;
        insert(rows.subList(0, whole), together);
        if (whole < rows.size()) {
            insert(rows.subList(whole, rows.size()), rows.size() - whole);
        }
    }

    private void insert(List<@Nullable Object[]> some, int together) throws SQLException {
        String row = "(?" + ", ?".repeat(varying.length - 1) + ")";
        try (PreparedStatement insert =
                database.connection.prepareStatement("INSERT INTO " + Database.quote(table) + " SELECT " + selected
                        + " FROM (VALUES " + String.join(", ", Collections.nCopies(together, row)) + ")")) {
            for (int k = 0; k < shared.length; k++) {
                insert.setObject(k + 1, some.get(0)[shared[k]]);
            }
            for (int first = 0; first < some.size(); first += together) {
                int parameter = shared.length;
                for (int i = first; i < first + together; i++) {
                    @Nullable Object[] values = some.get(i);
                    for (int column : varying) {
                        insert.setObject(++parameter, values[column]);
                    }
                }
                insert.executeUpdate();
            }
        }
    }
}
