package org.osnowa.app.geopackage;

import java.nio.ByteBuffer;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.statistics.Samples;

/**
 * A layer's R-tree. It is packed by sort-tile-recursive (Leutenegger, Lopez and Edgington) and written straight into
 * the tables behind SQLite's R-tree, which would otherwise rebalance itself for every row.
 */
final class SpatialIndex {
    private static final int CELL_BYTES = 24;
    private static final int ROOT = 1;
    private static final int VERSION_1_4 = 10400;

    /** A row or a node with its box, in floats that are rounded outward. */
    private record Cell(long id, float minX, float maxX, float minY, float maxY) {}

    private final List<Cell> rows = new ArrayList<>();
    private final Envelope extent = new Envelope();

    void add(long row, Envelope box) {
        extent.expandToInclude(box);
        rows.add(new Cell(
                row, below(box.getMinX()), -below(-box.getMaxX()), below(box.getMinY()), -below(-box.getMaxY())));
    }

    private static float below(double value) {
        float nearest = (float) value;
        return nearest > value ? Math.nextDown(nearest) : nearest;
    }

    void write(Database database, String table, String column) throws SQLException {
        String tree = "rtree_" + table + "_" + column;
        database.execute("CREATE VIRTUAL TABLE " + Database.quote(tree) + " USING rtree(id, minx, maxx, miny, maxy)");
        database.update(
                "INSERT INTO gpkg_extensions VALUES (?, ?, 'gpkg_rtree_index', 'http://www.geopackage.org/spec120/#extension_rtree', 'write-only')",
                table,
                column);
        if (!rows.isEmpty()) {
            pack(database, tree);
            database.update(
                    "UPDATE gpkg_contents SET min_x = ?, max_x = ?, min_y = ?, max_y = ? WHERE table_name = ?",
                    extent.getMinX(),
                    extent.getMaxX(),
                    extent.getMinY(),
                    extent.getMaxY(),
                    table);
        }
        createTriggers(database, tree, Database.quote(table), Database.quote(column));
    }

    private void pack(Database database, String tree) throws SQLException {
        int nodeBytes = database.query(
                        "SELECT length(data) FROM " + Database.quote(tree + "_node"), row -> row.getInt(1))
                .get(0);
        int capacity = (nodeBytes - 4) / CELL_BYTES;
        List<Cell> level = rows;
        long nextNode = ROOT + 1;
        try (PreparedStatement nodes = database.connection.prepareStatement(
                "INSERT OR REPLACE INTO " + Database.quote(tree + "_node") + " VALUES (?, ?)")) {
            for (int depth = 0; !level.isEmpty(); depth++) {
                boolean top = level.size() <= capacity;
                List<Cell> above = new ArrayList<>();
                long[] links = new long[level.size()];
                int linked = 0;
                for (List<Cell> members : tiles(level, capacity)) {
                    long node = top ? ROOT : nextNode++;
                    nodes.setLong(1, node);
                    nodes.setBytes(2, encode(members, top ? depth : 0, nodeBytes));
                    nodes.executeUpdate();
                    for (Cell member : members) {
                        links[linked++] = member.id << 32 | node;
                    }
                    above.add(bounds(node, members));
                }
                writeLinks(database, tree + (depth == 0 ? "_rowid" : "_parent"), links);
                level = top ? List.of() : above;
            }
        }
    }

    private static List<List<Cell>> tiles(List<Cell> cells, int capacity) {
        int strip = capacity * (int) Math.ceil(Math.sqrt((double) cells.size() / capacity));
        List<Cell> byEast = sorted(cells, cell -> cell.minX + cell.maxX);
        List<List<Cell>> tiles = new ArrayList<>();
        for (int from = 0; from < cells.size(); from += strip) {
            List<Cell> byNorth =
                    sorted(byEast.subList(from, Math.min(cells.size(), from + strip)), cell -> cell.minY + cell.maxY);
            for (int first = 0; first < byNorth.size(); first += capacity) {
                tiles.add(byNorth.subList(first, Math.min(byNorth.size(), first + capacity)));
            }
        }
        return tiles;
    }

    private static List<Cell> sorted(List<Cell> cells, ToDoubleFunction<Cell> key) {
        return Arrays.stream(Samples.order(cells.size(), i -> key.applyAsDouble(cells.get(i))))
                .mapToObj(cells::get)
                .toList();
    }

    private static byte[] encode(List<Cell> members, int depth, int nodeBytes) {
        ByteBuffer node = ByteBuffer.allocate(nodeBytes).putShort((short) depth).putShort((short) members.size());
        members.forEach(cell -> node.putLong(cell.id)
                .putFloat(cell.minX)
                .putFloat(cell.maxX)
                .putFloat(cell.minY)
                .putFloat(cell.maxY));
        return node.array();
    }

    private static Cell bounds(long node, List<Cell> members) {
        var box = new Envelope();
        for (Cell cell : members) {
            box.expandToInclude(cell.minX, cell.minY);
            box.expandToInclude(cell.maxX, cell.maxY);
        }
        return new Cell(
                node, (float) box.getMinX(), (float) box.getMaxX(), (float) box.getMinY(), (float) box.getMaxY());
    }

    /** Which node holds each row or node. One statement takes them all, in key order, as a JSON array. */
    private static void writeLinks(Database database, String table, long[] links) throws SQLException {
        Arrays.sort(links);
        database.update(
                "INSERT INTO " + Database.quote(table) + " SELECT value >> 32, value & 4294967295 FROM json_each(?)",
                Arrays.toString(links));
    }

    /**
     * The standard's triggers, which keep the index right when someone edits the layer. Version 1.4 replaced two.
     * Validators match their text, down to NOTNULL and the white space after a semicolon.
     */
    private static void createTriggers(Database database, String tree, String table, String column)
            throws SQLException {
        String has = "(NEW.<c> NOTNULL AND NOT ST_IsEmpty(NEW.<c>))";
        String lacks = "(NEW.<c> ISNULL OR ST_IsEmpty(NEW.<c>))";
        String put =
                "INSERT OR REPLACE INTO <r> VALUES ( NEW.fid, ST_MinX(NEW.<c>), ST_MaxX(NEW.<c>), ST_MinY(NEW.<c>), ST_MaxY(NEW.<c>) );";
        String move =
                "UPDATE <r> SET minx = ST_MinX(NEW.<c>), maxx = ST_MaxX(NEW.<c>), miny = ST_MinY(NEW.<c>), maxy = ST_MaxY(NEW.<c>) WHERE id = NEW.fid;";
        String delete = "DELETE FROM <r> WHERE id = OLD.fid;";
        String reshaped = "UPDATE OF <c> ON <t> WHEN OLD.fid = NEW.fid AND ";
        String renumbered = "UPDATE ON <t> WHEN OLD.fid != NEW.fid AND ";
        boolean modern =
                database.query("PRAGMA user_version", row -> row.getInt(1)).get(0) >= VERSION_1_4;
        Map<String, String> triggers = new LinkedHashMap<>();
        triggers.put("insert", "INSERT ON <t> WHEN " + has.replace("NOTNULL", "NOT NULL") + " BEGIN " + put);
        triggers.put("update2", reshaped + lacks + " BEGIN " + delete);
        triggers.put(modern ? "update5" : "update3", renumbered + has + " BEGIN " + delete + " " + put);
        triggers.put("update4", renumbered + lacks + " BEGIN DELETE FROM <r> WHERE id IN (OLD.fid, NEW.fid);");
        triggers.put("delete", "DELETE ON <t> WHEN OLD.<c> NOT NULL BEGIN " + delete);
        if (modern) {
            triggers.put("update6", reshaped + has + " AND " + has.replace("NEW", "OLD") + " BEGIN " + move);
            triggers.put(
                    "update7",
                    reshaped + has + " AND " + lacks.replace("NEW", "OLD") + " BEGIN "
                            + put.replace(" OR REPLACE", ""));
        } else {
            triggers.put("update1", reshaped + has + " BEGIN " + put);
        }
        for (Map.Entry<String, String> trigger : triggers.entrySet()) {
            String body = trigger.getValue()
                    .replace("<c>", column)
                    .replace("<t>", table)
                    .replace("<r>", Database.quote(tree));
            database.execute(
                    "CREATE TRIGGER " + Database.quote(tree + "_" + trigger.getKey()) + " AFTER " + body + " END");
        }
    }
}
