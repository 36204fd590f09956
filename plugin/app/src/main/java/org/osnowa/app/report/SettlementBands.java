package org.osnowa.app.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.osnowa.process.schema.Column;
import org.osnowa.process.schema.Drawing;

/**
 * The ground that sank or rose by more than each of some round amounts, interpolated linearly between the watched
 * points.
 */
record SettlementBands(double interval, List<Band> bands) {
    private static final int FEWEST_POINTS = 4;
    private static final int MOST_POINTS = 2500;
    private static final int ABOUT = 5;

    /** @param level in millimetres, negative for settlement */
    record Band(double level, Geometry beyond) {
        String style() {
            return level < 0 ? "sunk" : "risen";
        }
    }

    /**
     * Empty unless the job has heights alone, and some of them changed. A point that moved far more than the rest is
     * left out.
     */
    static Optional<SettlementBands> of(List<Track> tracks) {
        double usual = Track.largestUsual(tracks);
        List<Track> watched = tracks.stream()
                .filter(track -> track.largest() <= usual && track.state().geometry() != null)
                .filter(track -> track.state().text(Column.MONITORING).equals("object"))
                .toList();
        if (watched.size() < FEWEST_POINTS
                || watched.size() > MOST_POINTS
                || watched.stream().noneMatch(Track::isNotable)
                || !tracks.stream().allMatch(Track::isHeightAlone)) {
            return Optional.empty();
        }
        Coordinate origin = requireNonNull(watched.get(0).state().geometry()).getCoordinate();
        var builder = new DelaunayTriangulationBuilder();
        // Small numbers keep the in-circle test exact.
        builder.setSites(watched.stream()
                .map(track -> {
                    Coordinate at = requireNonNull(track.state().geometry()).getCoordinate();
                    return new Coordinate(at.x - origin.x, at.y - origin.y, track.height());
                })
                .toList());
        Geometry triangles = builder.getTriangles(new GeometryFactory());
        DoubleSummaryStatistics range =
                watched.stream().mapToDouble(Track::height).summaryStatistics();
        double interval = Drawing.roundDown(Math.max(range.getMax(), -range.getMin()) / ABOUT);
        var back = AffineTransformation.translationInstance(origin.x, origin.y);
        List<Band> bands = IntStream.rangeClosed((int) (range.getMin() / interval), (int) (range.getMax() / interval))
                .filter(step -> step != 0)
                .mapToObj(step -> new Band(step * interval, back.transform(beyond(triangles, step * interval))))
                .filter(band -> !band.beyond.isEmpty())
                .toList();
        return bands.isEmpty() ? Optional.empty() : Optional.of(new SettlementBands(interval, bands));
    }

    private static Geometry beyond(Geometry triangles, double level) {
        List<Geometry> pieces = new ArrayList<>();
        for (int i = 0; i < triangles.getNumGeometries(); i++) {
            Coordinate[] corners = triangles.getGeometryN(i).getCoordinates();
            var ring = new CoordinateList();
            for (int k = 0; k < 3; k++) {
                if (corners[k].getZ() / level >= 1) {
                    ring.add(corners[k], false);
                }
                if (corners[k].getZ() / level >= 1 != corners[k + 1].getZ() / level >= 1) {
                    ring.add(crossing(corners[k], corners[k + 1], level), false);
                }
            }
            ring.closeRing();
            if (ring.size() > 3) {
                pieces.add(triangles.getFactory().createPolygon(ring.toCoordinateArray()));
            }
        }
        return pieces.isEmpty()
                ? triangles.getFactory().createPolygon()
                : triangles.getFactory().buildGeometry(pieces).buffer(0);
    }

    /** The result does not depend on the order of the ends, so neighbouring pieces meet exactly. */
    private static Coordinate crossing(Coordinate one, Coordinate other, double level) {
        return one.compareTo(other) > 0
                ? crossing(other, one, level)
                : new LineSegment(one, other).pointAlong((level - one.getZ()) / (other.getZ() - one.getZ()));
    }
}
