package org.osnowa.app.wps;

import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.app.wps.WpsCodes.InlineGeometry;
import org.osnowa.app.wps.WpsCodes.InlineTooWide;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Rows;

/** A layer that comes inside a request, gathered feature by feature. Every value stays as it was written. */
final class InlineLayer {
    static final GeometryFactory GEOMETRIES = new GeometryFactory();

    private static final int MOST_COLUMNS = 500;

    /** No survey is as wide as this in degrees, or as narrow as this in metres. */
    private static final double DEGREES_ACROSS = 1;

    private final String name;
    private final Rows rows;
    private final Envelope extent = new Envelope();

    /** The CRS as the request names it; empty if the request names none. */
    String crs = "";

    InlineLayer(String name) {
        this.name = name;
        rows = new Rows(name);
        rows.column(Features.GEOMETRY, Geometry.class);
    }

    /** Begins a feature, numbered by the digits that end its id or else by its place. */
    void begin(String id) {
        Matcher digits = Pattern.compile("\\.(\\d{1,15})$").matcher(id);
        rows.add(digits.find() ? Long.parseLong(digits.group(1)) : rows.size() + 1);
    }

    void set(String column, @Nullable String value) {
        if (!column.equalsIgnoreCase(Features.GEOMETRY)) {
            if (rows.column(column, String.class) > MOST_COLUMNS) {
                throw OwsException.invalid(name, new InlineTooWide(name, MOST_COLUMNS));
            }
            rows.set(column, value);
        }
    }

    void set(Supplier<@Nullable Geometry> geometry) {
        try {
            Geometry made = geometry.get();
            if (made != null) {
                extent.expandToInclude(made.getEnvelopeInternal());
                rows.set(Features.GEOMETRY, made);
            }
        } catch (IllegalArgumentException
                | ClassCastException
                | IndexOutOfBoundsException
                | NoSuchElementException malformed) {
            throw OwsException.invalid(name, new InlineGeometry(name, rows.size()));
        }
    }

    /** Unlabelled numbers are a local grid, unless they look like a small patch of longitudes and latitudes. */
    SimpleFeatureCollection features() {
        boolean degrees = !extent.isNull()
                && new Envelope(-180, 180, -90, 90).contains(extent)
                && extent.getDiameter() > 0
                && extent.getDiameter() < DEGREES_ACROSS;
        return rows.features((crs.isEmpty() && degrees) || crs.endsWith("CRS84") ? "EPSG:4326" : crs);
    }

    static Polygon polygon(List<Coordinate[]> rings) {
        LinearRing[] made = rings.stream().map(GEOMETRIES::createLinearRing).toArray(LinearRing[]::new);
        return made.length == 0
                ? GEOMETRIES.createPolygon()
                : GEOMETRIES.createPolygon(made[0], Arrays.copyOfRange(made, 1, made.length));
    }

    static Coordinate coordinate(double[] numbers) {
        return new Coordinate(numbers[0], numbers[1], numbers.length > 2 ? numbers[2] : Double.NaN);
    }
}
