package org.osnowa.process.grid;

import org.geotools.api.referencing.FactoryException;
import org.geotools.referencing.CRS;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.process.grid.GridCodes.CrsRegisterUnavailable;

/**
 * Starts GeoTools' units and projections, which takes a quarter of a second. Their classes initialise each other in
 * cycles, so two threads that entered them at once could deadlock. A second thread therefore waits here for the first.
 */
public final class Referencing {
    private static final String ANY_GRID = """
            PROJCS["Any", GEOGCS["Any", DATUM["Any", SPHEROID["GRS 1980", 6378137, 298.257222101]],
            PRIMEM["Greenwich", 0], UNIT["degree", 0.0174532925199433]], PROJECTION["Transverse_Mercator"], UNIT["metre", 1]]""";

    private static boolean started;

    private Referencing() {}

    public static synchronized void start() {
        if (!started) {
            try {
                CRS.parseWKT(ANY_GRID);
            } catch (FactoryException impossible) {
                throw new IllegalStateException(impossible);
            }
            started = true;
        }
    }

    /** GeoTools calls every code unknown if its EPSG register fails to open, so one that surely exists is tried first. */
    static void openRegister() {
        start();
        try {
            CRS.decode("EPSG:4326", true);
        } catch (FactoryException unopened) {
            throw new BadInputException(new CrsRegisterUnavailable(), unopened);
        }
    }
}
