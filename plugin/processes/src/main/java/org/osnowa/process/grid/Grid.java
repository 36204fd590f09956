package org.osnowa.process.grid;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.network.Position;
import org.osnowa.process.grid.GridCodes.CrsGeographic;
import org.osnowa.process.grid.GridCodes.CrsUnit;
import org.osnowa.process.grid.GridCodes.CrsUnknown;
import org.osnowa.process.grid.GridCodes.CrsUnreadable;
import org.osnowa.process.grid.GridCodes.CrsWestward;
import org.osnowa.process.table.Features;

/**
 * The coordinate system of a layer, and the conversion between its geometry and east and north in metres. A definition
 * that comes as WKT is only searched for a few keywords. GeoTools parses it when a reduction or a transformation needs
 * it.
 */
public final class Grid {

    private static final Pattern PROJECTED = Pattern.compile("\\b(PROJCS|PROJCRS) ?\\[");
    private static final Pattern GEOGRAPHIC = Pattern.compile("\\b(GEOGCS|GEOGCRS|GEODCRS|GEOCCS) ?\\[");
    private static final Pattern VERTICAL = Pattern.compile("\\b(VERT_CS|VERTCS|VERTCRS) ?\\[");
    private static final Pattern UNIT =
            Pattern.compile("UNIT ?\\[\\s*\"[^\"]*\"\\s*,\\s*(\\d+\\.?\\d*(?:[eE][+-]?\\d+)?)");
    private static final Pattern WESTWARD =
            Pattern.compile("AXIS ?\\[\\s*\"[^\"]*\"\\s*,\\s*WEST", Pattern.CASE_INSENSITIVE);
    private static final Pattern NAME = Pattern.compile("\"([^\"]*)\"");
    private static final Pattern CODE = Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\", ?\"?(\\d+)\"?]\\s*]\\s*$");
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();

    public static final Grid LOCAL = new Grid(null, null, false);

    private final String wkt;
    private final @Nullable CoordinateReferenceSystem given;
    /**
     * Whether the input's geometry has north first. Results follow the axis order of the CRS that they are written in.
     */
    private final boolean northFirst;

    private final boolean resultsNorthFirst;
    private final double metresPerUnit;
    private final double metresPerHeightUnit;

    private Grid(@Nullable String text, @Nullable CoordinateReferenceSystem given, boolean northFirst) {
        this.given = given;
        this.northFirst = northFirst;
        resultsNorthFirst = given != null && isNorthFirst(given);
        wkt = text != null ? text : given == null ? "" : given.toString();
        Matcher vertical = VERTICAL.matcher(wkt);
        int end = vertical.find() ? vertical.start() : wkt.length();
        metresPerUnit = isGeographic() ? 1 : lastUnit(wkt.substring(0, end));
        metresPerHeightUnit = lastUnit(wkt.substring(end));
    }

    /**
     * The grid of a layer.
     *
     * @param override a code, WKT or "local" that replaces the CRS which the layer declares; empty for none
     */
    public static Grid of(SimpleFeatureType type, String override) {
        CoordinateReferenceSystem declared = type.getCoordinateReferenceSystem();
        if (!override.isEmpty()) {
            // A geographic CRS that needs overriding is GeoJSON's default, and GeoJSON always has east first.
            boolean northFirst = declared != null
                    && CRS.getHorizontalCRS(declared) instanceof ProjectedCRS
                    && isNorthFirst(declared);
            return new Grid(null, override.equalsIgnoreCase("local") ? null : decode(override), northFirst);
        }
        if (declared != null) {
            return new Grid(null, declared, isNorthFirst(declared));
        }
        Object text = type.getUserData().get(Features.CRS_TEXT);
        return text == null ? LOCAL : ofText(text.toString());
    }

    public static Grid ofText(String codeOrWkt) {
        return codeOrWkt.contains("[") ? new Grid(codeOrWkt, null, false) : new Grid(null, decode(codeOrWkt), false);
    }

    static boolean isNorthFirst(CoordinateReferenceSystem crs) {
        CoordinateReferenceSystem horizontal = CRS.getHorizontalCRS(crs);
        return CRS.getAxisOrder(horizontal == null ? crs : horizontal) == CRS.AxisOrder.NORTH_EAST;
    }

    /** Decodes an EPSG code in any of its spellings, with east first, or WKT with the axis order that it states. */
    public static CoordinateReferenceSystem decode(String codeOrWkt) {
        Referencing.start();
        Matcher code =
                Pattern.compile("(?i)(?:.{0,60}epsg.{0,12}?)??(\\d{4,6})").matcher(codeOrWkt.strip());
        try {
            if (codeOrWkt.contains("[")) {
                return CRS.parseWKT(codeOrWkt);
            }
            if (code.matches()) {
                Referencing.openRegister();
                return CRS.decode("EPSG:" + code.group(1), true);
            }
        } catch (FactoryException | IllegalArgumentException | NoClassDefFoundError unknown) {
            // The azimuthal equidistant projection needs a library that GeoTools' bundle lacks. No survey needs it,
            // since it is not conformal.
            throw unknownCrs(codeOrWkt, unknown);
        }
        throw unknownCrs(codeOrWkt, new IllegalArgumentException(codeOrWkt));
    }

    /** Whether a position lies in, or within some 50 km of, the area that this CRS is meant for; empty if it names none. */
    public Optional<Predicate<Position>> area() {
        Matcher code = CODE.matcher(wkt);
        CoordinateReferenceSystem crs = given == null && code.find() ? decode(code.group(1)) : crs();
        var area = CRS.getGeographicBoundingBox(crs);
        MathTransform projection = CRS.getMapProjection(crs);
        if (area == null || projection == null) {
            return Optional.empty();
        }
        double origin = Math.toDegrees(Projection.primeMeridianOf(requireNonNull(CRS.getProjectedCRS(crs))));
        return Optional.of(position -> {
            double[] at = {position.east(), position.north()};
            try {
                projection.inverse().transform(at, 0, at, 0, 1);
            } catch (TransformException | AssertionError outside) {
                return false;
            }
            double width = area.getEastBoundLongitude() - area.getWestBoundLongitude();
            double beyondWest = ((at[0] + origin - area.getWestBoundLongitude() + 0.5) % 360 + 360) % 360;
            return beyondWest < (width < 0 ? width + 360 : width) + 1
                    && at[1] > area.getSouthBoundLatitude() - 0.5
                    && at[1] < area.getNorthBoundLatitude() + 0.5;
        });
    }

    /** Whether the EPSG register itself lists a CRS with north first. */
    public static boolean authorityHasNorthFirst(String code) {
        Referencing.openRegister();
        try {
            return isNorthFirst(CRS.decode("urn:ogc:def:crs:EPSG::" + code));
        } catch (FactoryException unknown) {
            throw unknownCrs("EPSG:" + code, unknown);
        }
    }

    private static BadInputException unknownCrs(String text, Throwable cause) {
        return new BadInputException(new CrsUnknown(text), cause);
    }

    private static double lastUnit(String text) {
        double unit = 1;
        for (Matcher units = UNIT.matcher(text); units.find(); ) {
            unit = Double.parseDouble(units.group(1));
        }
        return unit > 0 ? unit : 1;
    }

    public boolean isProjected() {
        return PROJECTED.matcher(wkt).find();
    }

    public boolean isGeographic() {
        return !isProjected() && GEOGRAPHIC.matcher(wkt).find();
    }

    public String name() {
        Matcher name = NAME.matcher(wkt);
        return name.find() ? name.group(1) : "local grid";
    }

    /** Refuses a system that no survey can be computed in. */
    public Grid requireSurveyable(String layer, Findings findings) {
        if (isGeographic()) {
            throw new BadInputException(new CrsGeographic(layer, name()));
        }
        if (WESTWARD.matcher(wkt).find()) {
            throw new BadInputException(new CrsWestward(layer, name()));
        }
        if (metresPerUnit != 1) {
            findings.say(new CrsUnit(name(), metresPerUnit, metresPerHeightUnit == 1));
        }
        return this;
    }

    public double metresPerUnit() {
        return metresPerUnit;
    }

    /** The system itself, parsed now if need be. Some of GDAL's WKT is beyond GeoTools; its EPSG code then serves. */
    public CoordinateReferenceSystem crs() {
        if (given != null) {
            return given;
        }
        try {
            return decode(wkt);
        } catch (BadInputException unparsed) {
            Matcher code = CODE.matcher(wkt);
            if (!code.find()) {
                throw new BadInputException(new CrsUnreadable(name()), unparsed);
            }
            return decode(code.group(1));
        }
    }

    public Position position(Coordinate coordinate) {
        return new Position(
                metresPerUnit * (northFirst ? coordinate.y : coordinate.x),
                metresPerUnit * (northFirst ? coordinate.x : coordinate.y),
                metresPerHeightUnit * coordinate.getZ());
    }

    /** Reads another layer's vertices as positions in this grid, transforming them if the two systems differ. */
    public Function<Coordinate, Position> positionsFrom(Grid other, Findings findings) {
        if (!isProjected() || !(other.isProjected() || other.isGeographic()) || wkt.equals(other.wkt)) {
            return other.wkt.isEmpty() || other.isGeographic() ? this::position : other::position;
        }

        return Reprojection.between(other, this, findings).compose(other::flat);
    }

    /** East and north in metres, or longitude and latitude. */
    private double[] flat(Coordinate vertex) {
        return new double[] {position(vertex).east(), position(vertex).north()};
    }

    /** A type for a layer in this grid. */
    public SimpleFeatureType type(String name, Map<String, Class<?>> columns) {
        SimpleFeatureType type = Features.type(name, columns, given);
        if (given == null && !wkt.isEmpty()) {
            type.getUserData().put(Features.CRS_TEXT, wkt);
        }
        return type;
    }

    public Coordinate coordinate(double east, double north) {
        return new Coordinate(
                (resultsNorthFirst ? north : east) / metresPerUnit, (resultsNorthFirst ? east : north) / metresPerUnit);
    }

    public @Nullable Geometry point(Position at) {
        return at.hasPlane() ? GEOMETRIES.createPoint(coordinate(at.east(), at.north())) : null;
    }

    /** A point with its height, for a user's layer that has Z. */
    public @Nullable Geometry pointWithHeight(Position at) {
        Coordinate vertex = coordinate(at.east(), at.north());
        vertex.setZ(at.height() / metresPerHeightUnit);
        return at.hasPlane() ? GEOMETRIES.createPoint(vertex) : null;
    }

    public @Nullable Geometry line(List<Position> vertices) {
        boolean placed = vertices.stream().allMatch(Position::hasPlane);
        return placed ? GEOMETRIES.createLineString(coordinates(vertices)) : null;
    }

    /** Lines whose vertices all have east and north. */
    public Geometry lines(List<List<Position>> lines) {
        return GEOMETRIES.createMultiLineString(lines.stream()
                .map(line -> GEOMETRIES.createLineString(coordinates(line)))
                .toArray(LineString[]::new));
    }

    /** A polygon from its rings, the outer one first; each ends where it began. */
    public Polygon polygon(List<List<Position>> rings) {
        LinearRing[] made = rings.stream()
                .map(ring -> GEOMETRIES.createLinearRing(coordinates(ring)))
                .toArray(LinearRing[]::new);
        return GEOMETRIES.createPolygon(made[0], Arrays.copyOfRange(made, 1, made.length));
    }

    /** The polygon within a closed ring of a layer's own coordinates. */
    public static Polygon enclosedBy(Coordinate[] ring) {
        return GEOMETRIES.createPolygon(ring);
    }

    /** A multipolygon, or null if there are no polygons. */
    public @Nullable Geometry polygons(List<List<List<Position>>> polygons) {
        Polygon[] made = polygons.stream().map(this::polygon).toArray(Polygon[]::new);
        return made.length == 0 ? null : GEOMETRIES.createMultiPolygon(made);
    }

    private Coordinate[] coordinates(List<Position> vertices) {
        return vertices.stream().map(at -> coordinate(at.east(), at.north())).toArray(Coordinate[]::new);
    }
}
