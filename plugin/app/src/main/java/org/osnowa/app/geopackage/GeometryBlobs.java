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
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.osnowa.process.table.Features;

/** GeoPackage's binary geometry: a short header, and then ISO WKB. */
final class GeometryBlobs {
    private static final int HEADER = 8;
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};
    private static final int LITTLE_ENDIAN = 1;
    private static final int EMPTY = 0x10;

    private final WKBReader reader = new WKBReader();

    /** Returns null for an empty geometry. */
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

    /** Which ordinates are written beside east and north. Osnowa has no measures, so those are NaN. */
    record Ordinates(boolean z, boolean m) {
        static final Ordinates FLAT = new Ordinates(false, false);

        int bytes() {
            return 16 + (z ? 8 : 0) + (m ? 8 : 0);
        }

        int code(int flatType) {
            return flatType + (z ? 1000 : 0) + (m ? 2000 : 0);
        }
    }

    /** The header gets an envelope, unless the geometry consists of points. */
    static byte[] write(Geometry geometry, int srsId, Ordinates ordinates) {
        boolean boxed = geometry.getDimension() > 0;
        ByteBuffer blob = ByteBuffer.allocate(HEADER + (boxed ? ENVELOPE_BYTES[1] : 0) + size(geometry, ordinates))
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
        put(geometry, ordinates, blob);
        return blob.array();
    }

    private static int size(Geometry geometry, Ordinates ordinates) {
        if (geometry instanceof GeometryCollection parts) {
            return 9
                    + IntStream.range(0, parts.getNumGeometries())
                            .map(i -> size(parts.getGeometryN(i), ordinates))
                            .sum();
        }
        int counts = geometry instanceof Polygon polygon ? 2 + polygon.getNumInteriorRing() : geometry.getDimension();
        return 5 + 4 * counts + ordinates.bytes() * geometry.getNumPoints();
    }

    /** Writes straight into the blob, since JTS's writer would go through a stream and a second copy. */
    private static void put(Geometry geometry, Ordinates ordinates, ByteBuffer blob) {
        blob.put((byte) LITTLE_ENDIAN);
        switch (geometry) {
            case GeometryCollection parts -> {
                int type = parts instanceof MultiPolygon ? 6 : parts instanceof MultiPoint ? 4 : 5;
                blob.putInt(ordinates.code(type)).putInt(parts.getNumGeometries());
                IntStream.range(0, parts.getNumGeometries()).forEach(i -> put(parts.getGeometryN(i), ordinates, blob));
            }
            case Polygon polygon -> {
                blob.putInt(ordinates.code(3)).putInt(1 + polygon.getNumInteriorRing());
                Features.rings(polygon).forEach(ring -> putVertices(ring, ordinates, blob));
            }
            case LineString line -> putVertices(line, ordinates, blob.putInt(ordinates.code(2)));
            default -> putVertex(geometry.getCoordinate(), ordinates, blob.putInt(ordinates.code(1)));
        }
    }

    private static void putVertices(LineString line, Ordinates ordinates, ByteBuffer blob) {
        blob.putInt(line.getNumPoints());
        for (Coordinate vertex : line.getCoordinates()) {
            putVertex(vertex, ordinates, blob);
        }
    }

    private static void putVertex(Coordinate vertex, Ordinates ordinates, ByteBuffer blob) {
        blob.putDouble(vertex.x).putDouble(vertex.y);
        if (ordinates.z) {
            blob.putDouble(vertex.getZ());
        }
        if (ordinates.m) {
            blob.putDouble(Double.NaN);
        }
    }
}
