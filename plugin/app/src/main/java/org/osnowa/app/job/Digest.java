package org.osnowa.app.job;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.process.table.Features;

/** Computes the SHA-256 of an input. For a GeoPackage it covers the input layers' values, so writing results does not change it. */
final class Digest {
    private Digest() {}

    static String of(byte[] bytes) {
        return text(sha256().digest(bytes));
    }

    static String of(Map<String, SimpleFeatureCollection> layers) {
        MessageDigest digest = sha256();
        var row = new StringBuilder();
        layers.forEach((name, features) -> {
            row.append(name).append(Features.columns(features.getSchema()).keySet());
            Features.forEach(features, feature -> {
                for (Object value : feature.getAttributes()) {
                    append(row, value).append('\0');
                }
                digest.update(row.toString().getBytes(StandardCharsets.UTF_8));
                row.setLength(0);
            });
        });
        return text(digest.digest());
    }

    /** Numbers go in by their bits, which, unlike their digits, are the same in every Java version. */
    private static StringBuilder append(StringBuilder row, @Nullable Object value) {
        if (value instanceof Geometry geometry) {
            for (Coordinate vertex : geometry.getCoordinates()) {
                DoubleStream.of(vertex.x, vertex.y, vertex.getZ())
                        .forEach(number -> row.append(Double.doubleToLongBits(number)));
            }
            return row;
        }
        if (value instanceof Double number) {
            return row.append(Double.doubleToLongBits(number));
        }
        return row.append(value instanceof byte[] bytes ? Arrays.toString(bytes) : value);
    }

    private static String text(byte[] digest) {
        return "sha256:" + HexFormat.of().formatHex(digest);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
