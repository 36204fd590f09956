package org.osnowa.app.codes;

import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of the CRS under a survey. */
class GridFindingsTest {
    private static final Site NETWORK = Site.network(1, "type <> 'height_difference'");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        EPSG:2177 | 6500000 | 5600000 | UPDATE points SET height = NULL | no_height_reduction |
        EPSG:2177 | 6500000 | 5600000 | UPDATE points SET height = NULL | distances_reduced | -77±1
        EPSG:2177 | 7000000 | 5600000 | | reduction_large | 2990±60
        EPSG:2232 | 957000 | 518000 | | crs_unit | 0.304801 m
        EPSG:3035 | 5100000 | 3200000 | | crs_not_conformal |
        EPSG:31467 | 3500000 | 5600000 | CREATE TABLE vectors AS SELECT 'A' station, 'V' target, 1 d_x, 2 d_y, 3 d_z, 9 cov_xx_mm2, 9 cov_yy_mm2, 9 cov_zz_mm2; INSERT INTO points (id) VALUES ('V') | vectors_other_datum | Hauptdreiecksnetz
        EPSG:3035 | 4321000 | 3500000 | | crs_not_conformal |
        """)
    void aGridThatChangesTheResultSaysSo(String crs, int east, int north, String change, String code, String details)
            throws Exception {
        String moved = "UPDATE points SET east = east + " + east + ", north = north + " + north + ";";

        NETWORK.run(folder, moved + Objects.toString(change, ""), "adjust --crs " + crs)
                .says(code, null, details);
    }

    @Test
    void aProjectionWithNoInverseCannotReduceDistances() throws Exception {
        String winkelTripel = """
                INSERT INTO gpkg_spatial_ref_sys (srs_name, srs_id, organization, organization_coordsys_id, definition) VALUES ('world', 1, 'NONE', 1,
                    'PROJCS["world",GEOGCS["WGS84",DATUM["WGS84",SPHEROID["WGS84",6378137,298.257223563]],PRIMEM["Greenwich",0],
                    UNIT["degree",0.0174532925199433]],PROJECTION["Winkel_Tripel"],UNIT["metre",1]]');
                UPDATE gpkg_geometry_columns SET srs_id = 1
                """;

        NETWORK.run(folder, winkelTripel, "adjust").says("projection_unusable", null, "world");
        NETWORK.run(folder, winkelTripel, "adjust --distances grid").says("adjusted", null, "6 points");
    }
}
