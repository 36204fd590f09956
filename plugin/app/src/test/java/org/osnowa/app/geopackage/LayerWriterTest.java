package org.osnowa.app.geopackage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.osnowa.app.Fixtures;
import org.osnowa.process.analysis.Analyses;
import org.osnowa.process.table.Features;

class LayerWriterTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 333, 2048, 2049, 9000})
    void everyRowKeepsItsValuesAndItsBoxAcrossBatches(int size) {
        Map<String, Class<?>> columns = new LinkedHashMap<>();
        columns.put(Features.GEOMETRY, Point.class);
        columns.put("last", String.class);
        columns.put("number", Long.class);
        columns.put("same", String.class);
        var geometries = new GeometryFactory();
        var features = Features.of(Features.type("rows", columns, null), size, row -> new Object[] {
            geometries.createPoint(new Coordinate(row + 1, 0)), row == size - 1 ? "end" : null, row + 1L, "it's ?"
        });
        Path file = folder.resolve("rows.gpkg");

        GeoPackageWriter.write(file, Analyses.BY_PARAMETER, writer -> writer.append("rows", features, Srs.LOCAL));

        assertThat(
                        Fixtures.number(
                                file,
                                "SELECT count(*) FROM rows JOIN rtree_rows_geom ON id = fid WHERE number = fid AND minx = fid AND same = 'it''s ?'"))
                .isEqualTo(size);
        assertThat(Fixtures.column(file, "SELECT rtreecheck('rtree_rows_geom')"))
                .containsExactly("ok");
        assertThat(Fixtures.numbers(file, "SELECT fid FROM rows WHERE last IS NOT NULL"))
                .containsExactly(size);
    }
}
