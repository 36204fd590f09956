package org.osnowa.app.geopackage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** GeoPackage's binary geometry: a short header, and then ISO WKB. */
final class GeometryBlobs {
    private static final int HEADER = 8;
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};
    private static final int LITTLE_ENDIAN = 1;
    private static final int EMPTY = 0x10;

    private final WKBReader reader = new WKBReader();

    /** Null for an empty geometry. */
    @Nullable
    Geometry read(byte[] blob) throws ParseException {
        int envelope = blob.length > HEADER ? blob[3] >> 1 & 7 : ENVELOPE_BYTES.length;
        if (envelope >= ENVELOPE_BYTES.length
                || blob[0] != 'G'
                || blob[1] != 'P'
                || blob.length <= HEADER + ENVELOPE_BYTES[envelope]) {
            throw new ParseException("not a GeoPackage geometry");
        }
        try {
            return (blob[3] & EMPTY) != 0
                    ? null
                    : reader.read(Arrays.copyOfRange(blob, HEADER + ENVELOPE_BYTES[envelope], blob.length));
        } catch (IllegalArgumentException
                | ClassCastException
                | IndexOutOfBoundsException
                | StackOverflowError malformed) {
            throw new ParseException("malformed geometry", new IllegalArgumentException(malformed));
        }
    }

    /** In two dimensions, with an envelope unless it is a point. */
    static byte[] write(Geometry geometry, int srsId) {
        boolean boxed = geometry.getDimension() > 0;
        ByteBuffer blob = ByteBuffer.allocate(HEADER + (boxed ? ENVELOPE_BYTES[1] : 0) + size(geometry))
                .order(ByteOrder.LITTLE_ENDIAN);
        blob.put((byte) 'G')
                .put((byte) 'P')
                .put((byte) 0)
                .put((byte) (LITTLE_ENDIAN | (boxed ? 2 : 0)))
                .putInt(srsId);
        if (boxed) {
            Envelope box = geometry.getEnvelopeInternal();
            blob.putDouble(box.getMinX())
                    .putDouble(box.getMaxX())
                    .putDouble(box.getMinY())
                    .putDouble(box.getMaxY());
        }
        put(geometry, blob);
        return blob.array();
    }

    private static int size(Geometry geometry) {
        if (geometry instanceof GeometryCollection parts) {
            return 9
                    + IntStream.range(0, parts.getNumGeometries())
                            .map(i -> size(parts.getGeometryN(i)))
                            .sum();
        }
        int counts = geometry instanceof Polygon polygon ? 2 + polygon.getNumInteriorRing() : geometry.getDimension();
        return 5 + 4 * counts + 16 * geometry.getNumPoints();
    }

    /** Straight into the blob: JTS's writer would go through a stream and a second copy. */
    private static void put(Geometry geometry, ByteBuffer blob) {
        blob.put((byte) LITTLE_ENDIAN);
        if (geometry instanceof GeometryCollection parts) {
            blob.putInt(parts instanceof MultiPolygon ? 6 : 5).putInt(parts.getNumGeometries());
            IntStream.range(0, parts.getNumGeometries()).forEach(i -> put(parts.getGeometryN(i), blob));
        } else if (geometry instanceof Polygon polygon) {
            blob.putInt(3).putInt(1 + polygon.getNumInteriorRing());
            putVertices(polygon.getExteriorRing(), blob);
            IntStream.range(0, polygon.getNumInteriorRing())
                    .forEach(i -> putVertices(polygon.getInteriorRingN(i), blob));
        } else if (geometry instanceof LineString line) {
            putVertices(line, blob.putInt(2));
        } else {
            blob.putInt(1).putDouble(geometry.getCoordinate().x).putDouble(geometry.getCoordinate().y);
        }
    }

    private static void putVertices(LineString line, ByteBuffer blob) {
        blob.putInt(line.getNumPoints());
        for (Coordinate vertex : line.getCoordinates()) {
            blob.putDouble(vertex.x).putDouble(vertex.y);
        }
    }
}
