package org.osnowa.qgis;

import com.google.gson.GsonBuilder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.Name;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.process.Processors;
import org.geotools.referencing.CRS;
import org.geotools.util.Converters;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/**
 * Calls the GeoServer jar as GeoServer does: with a GeoPackage's tables as plain GeoTools features, and with each literal
 * converted to its declared type, or to null. It uses no class of Osnowa's.
 */
public final class GeoServerStandIn {
    private GeoServerStandIn() {}

    /** The arguments are the process, the survey, a file for the outputs as JSON, and literals as KEY=VALUE. */
    public static void main(String[] arguments) throws Exception {
        Name process = new NameImpl("osnowa", arguments[0]);
        Map<String, Parameter<?>> declared = Processors.getParameterInfo(process);
        Map<String, Object> inputs = new HashMap<>();
        try (Connection survey = DriverManager.getConnection("jdbc:sqlite:" + arguments[1])) {
            for (Map<String, Object> table : rows(
                    survey,
                    "SELECT table_name, column_name, c.srs_id FROM gpkg_contents c LEFT JOIN gpkg_geometry_columns USING (table_name)")) {
                if (declared.containsKey(table.get("table_name").toString())) {
                    inputs.put(table.get("table_name").toString(), features(survey, table));
                }
            }
        }
        for (String literal : Arrays.asList(arguments).subList(3, arguments.length)) {
            String[] parts = literal.split("=", 2);
            inputs.put(parts[0], Converters.convert(parts[1], declared.get(parts[0]).type));
        }
        Map<String, Object> outputs = new LinkedHashMap<>();
        Processors.createProcess(process)
                .execute(inputs, null)
                .forEach((name, layer) -> outputs.put(name, plain((SimpleFeatureCollection) layer)));
        Files.writeString(
                Path.of(arguments[2]),
                new GsonBuilder().serializeNulls().create().toJson(outputs));
    }

    private static List<Map<String, Object>> rows(Connection survey, String sql) throws SQLException {
        List<Map<String, Object>> rows = new ArrayList<>();
        try (Statement statement = survey.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            while (result.next()) {
                Map<String, Object> row = new LinkedHashMap<>();
                for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
                    row.put(result.getMetaData().getColumnName(i), result.getObject(i));
                }
                rows.add(row);
            }
        }
        return rows;
    }

    private static SimpleFeatureCollection features(Connection survey, Map<String, Object> table) throws Exception {
        String name = table.get("table_name").toString();
        List<Map<String, Object>> rows = rows(survey, "SELECT * FROM " + name);
        var type = new SimpleFeatureTypeBuilder();
        type.setName(name);
        for (String column : rows.get(0).keySet()) {
            if (column.equals(table.get("column_name"))) {
                int code = (Integer) table.get("srs_id");
                type.add(column, Geometry.class, code > 0 ? CRS.decode("EPSG:" + code, true) : null);
            } else {
                type.add(column, Object.class);
            }
        }
        var features = new ListFeatureCollection(type.buildFeatureType());
        for (Map<String, Object> row : rows) {
            if (row.get(table.get("column_name")) instanceof byte[] blob) {
                int header = 8 + new int[] {0, 32, 48, 48, 64}[(blob[3] >> 1) & 7];
                row.put(
                        table.get("column_name").toString(),
                        new WKBReader().read(Arrays.copyOfRange(blob, header, blob.length)));
            }
            features.add(SimpleFeatureBuilder.build(
                    features.getSchema(), row.values().toArray(), name + "." + row.get("fid")));
        }
        return features;
    }

    private static List<Map<String, Object>> plain(SimpleFeatureCollection layer) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (SimpleFeature feature : layer.toArray(new SimpleFeature[0])) {
            Map<String, Object> row = new LinkedHashMap<>();
            feature.getProperties()
                    .forEach(cell -> row.put(
                            cell.getName().getLocalPart(),
                            cell.getValue() instanceof Geometry shape
                                    ? WKBWriter.toHex(new WKBWriter().write(shape))
                                    : cell.getValue()));
            rows.add(row);
        }
        return rows;
    }
}
