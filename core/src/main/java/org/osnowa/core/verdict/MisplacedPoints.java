package org.osnowa.core.verdict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.osnowa.core.cadastre.ParcelArea;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.Location;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Position;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.verdict.VerdictCodes.FarFromGiven;
import org.osnowa.core.verdict.VerdictCodes.FarFromVertex;
import org.osnowa.core.verdict.VerdictCodes.Stray;

/** Finds points that came out far from where they were expected, while the other points did not. */
public final class MisplacedPoints {
    /** A point is misplaced if it is this many times farther off than the best third of the points. */
    private static final double TIMES_USUAL = 10;

    /** It must also be off by more than this many of its own sigmas, and by more than {@link #LEAST} metres. */
    private static final double SIGMAS = 5;

    private static final double LEAST = 0.1;

    /** Given heights are often placeholders, so they count only if the others agree to this many metres. */
    private static final double HEIGHTS_AGREE = 0.05;

    /** A point that misses a vertex by up to this many snapping distances was probably meant for it. */
    private static final double NEAR_MISS = 10;

    /** A point was also meant for a vertex if one wrong reading explains a miss below this share of the sight. */
    private static final double ONE_READING = 0.35;

    private record Offset(int point, double gap, double sigma) {}

    private MisplacedPoints() {}

    /** The new points that are far from their given coordinates. A free network has no place to compare by. */
    public static void fromGiven(Network network, PointField field, Findings findings) {
        Stream.of(Axis.EAST, Axis.HEIGHT)
                .filter(axis -> network.indices().anyMatch(point -> network.isControl(axis.of(point))))
                .forEach(axis -> fromGiven(network, field, axis, findings));
    }

    private static void fromGiven(Network network, PointField field, Axis axis, Findings findings) {
        List<Offset> offsets = new ArrayList<>();
        for (int point = 0; point < field.size(); point++) {
            Position given = network.point(point).position();
            double gap = axis == Axis.HEIGHT
                    ? Math.abs(given.height() - field.position(point).height())
                    : given.planeDistance(field.position(point));
            if (!Double.isNaN(gap) && !network.isControl(axis.of(point))) {
                offsets.add(new Offset(point, gap, gap > LEAST ? sigma(field, point, axis) : 0));
            }
        }
        offsets.sort(Comparator.comparingDouble(offset -> -offset.gap));
        if (offsets.size() < 3) {
            return;
        }
        double usual = offsets.get(offsets.size() - 1 - Math.max(1, offsets.size() / 3)).gap;
        List<Stray> strays = offsets.stream()
                .filter(offset -> offset.gap > Math.max(Math.max(LEAST, TIMES_USUAL * usual), SIGMAS * offset.sigma))
                .map(offset -> new Stray(network.named(offset.point), offset.gap))
                .toList();
        if (axis != Axis.HEIGHT || usual <= HEIGHTS_AGREE) {
            findings.sayIfAny(strays, far -> new FarFromGiven(far, Math.max(0.01, usual)));
        }
    }

    /** The points that belong to no vertex, but seem meant for one that has no point. Most vertices must have theirs. */
    public static void fromVertices(
            Network network, PointField field, List<ParcelArea> areas, double snap, Findings findings) {
        Map<Position, String> open = new LinkedHashMap<>();
        areas.forEach(area -> area.unmatched()
                .forEach(vertex -> open.putIfAbsent(vertex, area.surveyed().id())));
        var matched = new BitSet();
        areas.forEach(area -> area.corners().forEach(id -> matched.set(network.indexOf(id))));
        if (open.isEmpty() || matched.cardinality() < 2 * open.size()) {
            return;
        }

        List<int[]> shots = network.rows()
                .filter(row -> network.type(row).isDistance())
                .filter(row ->
                        !matched.get(network.target(row)) && !network.isControl(Axis.EAST.of(network.target(row))))
                .mapToObj(network::ends)
                .toList();

        open.forEach((vertex, parcel) -> shots.stream()
                .filter(shot -> isMeantFor(vertex, field.position(shot[0]), field.position(shot[1]), snap))
                .filter(shot ->
                        field.position(shot[1]).planeDistance(vertex) > SIGMAS * sigma(field, shot[1], Axis.EAST))
                .map(shot -> new FarFromVertex(
                        network.named(shot[1]),
                        field.position(shot[1]).planeDistance(vertex),
                        parcel,
                        new Location(vertex.east(), vertex.north())))
                .min(Comparator.comparingDouble(FarFromVertex::gap))
                .ifPresent(findings::say));
    }

    private static boolean isMeantFor(Position vertex, Position station, Position point, double snap) {
        double gap = point.planeDistance(vertex);
        double reach = station.planeDistance(vertex);
        double turn = Angles.wrap(station.azimuthTo(point) - station.azimuthTo(vertex));
        boolean oneReadingFits = Math.abs(turn) * reach < snap || Math.abs(station.planeDistance(point) - reach) < snap;
        return gap < NEAR_MISS * snap || (oneReadingFits && gap < ONE_READING * reach);
    }

    /** The sigma of a point's height, or its position error. */
    private static double sigma(PointField field, int point, Axis axis) {
        DMatrixRMaj block = field.covariance().block(point);
        return axis == Axis.HEIGHT ? Matrices.heightError(block) : Matrices.positionError(block);
    }
}
