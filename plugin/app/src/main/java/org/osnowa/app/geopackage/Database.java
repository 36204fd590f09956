package org.osnowa.app.geopackage;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.files.Destination;
import org.osnowa.app.files.FileCodes.FileReadOnly;
import org.osnowa.app.geopackage.GeoPackageCodes.DiskFull;
import org.osnowa.app.geopackage.GeoPackageCodes.FileDamaged;
import org.osnowa.app.geopackage.GeoPackageCodes.FileLocked;
import org.osnowa.app.geopackage.GeoPackageCodes.GeopackageUnsound;
import org.osnowa.app.geopackage.GeoPackageCodes.JournalUnreadable;
import org.osnowa.core.finding.BadInputException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/** An SQLite file. Values always travel as parameters, and names through {@link #quote}. */
final class Database implements AutoCloseable {
    /** How long to wait for QGIS, or another program, to finish writing. */
    private static final int BUSY_MILLISECONDS = Integer.getInteger("osnowa.busyMilliseconds", 10_000);

    /** Reads one row of a result. */
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    final Connection connection;

    /** Opens a file that exists; an empty one becomes a database. */
    Database(Path file) throws SQLException {
        this(file, "");
    }

    private Database(Path file, String options) throws SQLException {
        NativeLibrary.require();
        var config = new SQLiteConfig();
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.setOpenMode(SQLiteOpenMode.NOMUTEX);
        config.setBusyTimeout(BUSY_MILLISECONDS);
        config.setGetGeneratedKeys(false);
        // As a URI, a question mark in the name is not taken for the driver's options.
        java.net.URI uri = file.toAbsolutePath().toUri();
        String share = uri.getRawAuthority() == null ? "" : "//" + uri.getRawAuthority();
        connection = config.createConnection("jdbc:sqlite:file://" + share + uri.getRawPath() + options);
        // A view can run for ever; a cancelled run must still end.
        org.sqlite.ProgressHandler.setHandler(connection, 100_000, new org.sqlite.ProgressHandler() {
            @Override
            protected int progress() {
                return Thread.currentThread().isInterrupted() ? 1 : 0;
            }
        });
    }

    /** A file that QGIS has edited needs its journal even to be read, and a read-only folder cannot take one. */
    static Database forReading(Path file) throws SQLException {
        var database = new Database(file);
        try {
            database.find("gpkg_contents");
            return database;
        } catch (SQLException failure) {
            database.close();
            if (!(explain(file, failure).finding().statement() instanceof FileReadOnly)) {
                throw failure;
            }
            if (Destination.journals(file).stream().anyMatch(Destination::hasContent)) {
                throw new BadInputException(new JournalUnreadable(file), failure);
            }
            return new Database(file, "?immutable=1");
        }
    }

    static String quote(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        }
    }

    void update(String sql, @Nullable Object... values) throws SQLException {
        try (PreparedStatement statement = prepare(sql, values)) {
            statement.executeUpdate();
        }
    }

    <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... values) throws SQLException {
        List<T> rows = new ArrayList<>();
        try (PreparedStatement statement = prepare(sql, values);
                ResultSet result = statement.executeQuery()) {
            while (result.next()) {
                rows.add(reader.read(result));
            }
        }
        return rows;
    }

    <T> Optional<T> first(String sql, RowReader<T> reader, @Nullable Object... values) throws SQLException {
        return query(sql, reader, values).stream().findFirst();
    }

    /** The first column of each row. */
    List<String> texts(String sql, @Nullable Object... values) throws SQLException {
        return query(sql, row -> row.getString(1), values);
    }

    boolean hasRow(String sql, @Nullable Object... values) throws SQLException {
        return !texts(sql, values).isEmpty();
    }

    private PreparedStatement prepare(String sql, @Nullable Object... values) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }

    /** The name that a table or view really has, in whatever letter case. */
    Optional<String> find(String table) throws SQLException {
        String sql = "SELECT name FROM sqlite_master WHERE type IN ('table', 'view') AND name = ? COLLATE NOCASE";
        return first(sql, row -> row.getString(1), table);
    }

    boolean hasColumn(String table, String column) throws SQLException {
        return hasRow("SELECT 1 FROM pragma_table_info(?) WHERE name = ? COLLATE NOCASE", table, column);
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }

    /**
     * Says in a user's terms what went wrong with a file.
     *
     * @throws OutOfMemoryError if the driver ran out of memory, which is no fault of the file
     */
    static BadInputException explain(Path file, SQLException failure) {
        // The driver replaces Java's error with these words, or with none if they do not fit into memory either.
        if (failure.getMessage() == null || failure.getMessage().equals("Out of memory")) {
            throw new OutOfMemoryError("in SQLite's driver");
        }
        org.osnowa.core.finding.Statement.BadInput reason =
                switch (SQLiteErrorCode.getErrorCode(failure.getErrorCode() & 0xff)) {
                    case SQLITE_BUSY, SQLITE_LOCKED -> new FileLocked(file);
                    case SQLITE_READONLY, SQLITE_PERM, SQLITE_CANTOPEN -> new FileReadOnly(file);
                    case SQLITE_FULL -> new DiskFull(file, true);
                    case SQLITE_IOERR -> new DiskFull(file, false);
                    case SQLITE_CORRUPT, SQLITE_NOTADB -> new FileDamaged(file);
                    default -> new GeopackageUnsound(file, failure.getMessage().replaceFirst("^\\[.*?\\(", ""));
                };
        return new BadInputException(reason, failure);
    }
}
