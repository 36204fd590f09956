package org.osnowa.app.geopackage;

import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * A layer's R-tree. It is packed whole and written straight into the tables behind SQLite's R-tree, which would
 * otherwise rebalance itself for every row.
 */
final class SpatialIndex {
    private static final int CELL_BYTES = 24;
    private static final int ROOT = 1;
    private static final int VERSION_1_4 = 10400;

    private final Database database;
    private final String table;
    private final String column;
    private final String tree;
    private final int nodeBytes;
    private final Boxes boxes = new Boxes();
    private final IntStream.Builder rows = IntStream.builder();
    private final Envelope extent = new Envelope();

    /** Creates the empty tree. */
    SpatialIndex(Database database, String table, String column) throws SQLException {
        this.database = database;
        this.table = table;
        this.column = column;
        tree = "rtree_" + table + "_" + column;
        database.execute("CREATE VIRTUAL TABLE " + Database.quote(tree) + " USING rtree(id, minx, maxx, miny, maxy)");
        database.update(
                "INSERT INTO gpkg_extensions VALUES (?, ?, 'gpkg_rtree_index', 'http://www.geopackage.org/spec120/#extension_rtree', 'write-only')",
                table,
                column);
        nodeBytes = database.query("SELECT length(data) FROM " + Database.quote(tree + "_node"), row -> row.getInt(1))
                .get(0);
    }

    /** Rows must be added in the order of their numbers. */
    void add(int row, Envelope box) {
        extent.expandToInclude(box);
        boxes.add(box);
        rows.add(row);
    }

    /** Writes the tree. Call this after all rows have been added. */
    void write(WriteBehind behind) throws SQLException {
        if (boxes.size() > 0) {
            pack(behind, boxes, rows.build().toArray(), 0);
            String sql = "UPDATE gpkg_contents SET min_x = ?, max_x = ?, min_y = ?, max_y = ? WHERE table_name = ?";
            behind.add(() -> database.update(
                    sql, extent.getMinX(), extent.getMaxX(), extent.getMinY(), extent.getMaxY(), table));
        }
        behind.add(this::createTriggers);
    }

    /** Writes the nodes that hold one level, and those above them. */
    private void pack(WriteBehind behind, Boxes level, int[] ids, int depth) throws SQLException {
        List<int[]> tiles = level.tiles((nodeBytes - 4) / CELL_BYTES);
        boolean top = tiles.size() == 1;
        int first = top ? ROOT : depth == 0 ? ROOT + 1 : ids[ids.length - 1] + 1;
        var above = new Boxes();
        List<byte[]> nodes = new ArrayList<>();
        long[] links = new long[level.size()];
        for (int[] members : tiles) {
            ByteBuffer node = ByteBuffer.allocate(nodeBytes)
                    .putShort((short) (top ? depth : 0))
                    .putShort((short) members.length);
            for (int member : members) {
                level.put(member, node.putLong(ids[member]));
                links[member] = (long) ids[member] << 32 | (first + nodes.size());
            }
            nodes.add(node.array());
            above.add(level.around(members));
        }
        behind.add(() -> writeNodes(first, nodes));
        behind.add(() -> writeLinks(tree + (depth == 0 ? "_rowid" : "_parent"), links));
        if (!top) {
            pack(behind, above, IntStream.range(first, first + tiles.size()).toArray(), depth + 1);
        }
    }

    private void writeNodes(int first, List<byte[]> nodes) throws SQLException {
        String sql = "INSERT OR REPLACE INTO " + Database.quote(tree + "_node") + " VALUES (?, ?)";
        for (int i = 0; i < nodes.size(); i++) {
            database.update(sql, first + i, nodes.get(i));
        }
    }

    /** Records which node holds each row or node. One statement takes all links, in key order, as a JSON array. */
    private void writeLinks(String holders, long[] links) throws SQLException {
        database.update(
                "INSERT INTO " + Database.quote(holders) + " SELECT value >> 32, value & 4294967295 FROM json_each(?)",
                Arrays.toString(links));
    }

    /**
     * The standard's triggers, which keep the index right when someone edits the layer. Version 1.4 replaced two.
     * Validators match their text, down to NOTNULL and the white space after a semicolon.
     */
    private void createTriggers() throws SQLException {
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
                    .replace("<c>", Database.quote(column))
                    .replace("<t>", Database.quote(table))
                    .replace("<r>", Database.quote(tree));
            database.execute(
                    "CREATE TRIGGER " + Database.quote(tree + "_" + trigger.getKey()) + " AFTER " + body + " END");
        }
    }
}
