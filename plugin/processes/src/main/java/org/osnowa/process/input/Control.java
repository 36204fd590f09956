package org.osnowa.process.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.osnowa.core.datum.ListedCovariance;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Book;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Reductions;
import org.osnowa.core.network.Role;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.process.input.InputCodes.ControlLacksHeight;
import org.osnowa.process.input.InputCodes.ControlLacksPosition;
import org.osnowa.process.input.InputCodes.ControlLacksSigma;
import org.osnowa.process.schema.Column;
import org.osnowa.process.words.Notation;

/** Settles what each point's role means in one epoch, and turns weighted control into observed coordinates. */
final class Control {
    private Control() {}

    /** The points with the roles that count, given what was observed of each. */
    static List<Point> settled(List<PointsLayer.Entry> entries, Book observed) {
        Set<String> inPlane = reached(observed.observations, ObservationType::seesPlane);
        Set<String> inHeight = reached(observed.observations, ObservationType::seesHeight);
        return entries.stream()
                .map(entry -> settle(entry, inPlane.contains(entry.id()), inHeight.contains(entry.id())))
                .toList();
    }

    /** The ids of the points that the observations of some types join. */
    static Set<String> reached(List<Observation> observations, Predicate<ObservationType> types) {
        Set<String> ids = new HashSet<>();
        for (Observation observation : observations) {
            if (types.test(observation.type())) {
                observation.sight().addEndsTo(ids);
            }
        }
        return ids;
    }

    static Network network(
            List<PointsLayer.Entry> entries,
            Book observed,
            CovarianceLayer covariances,
            String epoch,
            Reductions reductions) {
        List<Point> points = settled(entries, observed);
        int[] weighted = IntStream.range(0, points.size())
                .filter(point -> points.get(point).planeRole() == Role.WEIGHTED
                        || points.get(point).heightRole() == Role.WEIGHTED)
                .toArray();
        Book book = Book.of(observed.observations, observed.correlations);
        if (weighted.length > 0) {
            weigh(entries, points, weighted, covariances, epoch, book);
        }
        return book.network(points, reductions);
    }

    /** A role counts only for the coordinates that were observed. A height inherits the role only if it is given. */
    private static Point settle(PointsLayer.Entry entry, boolean inPlane, boolean inHeight) {
        Point point = entry.point();
        Position at = point.position();
        if (inPlane && isControl(point.planeRole()) && !at.hasPlane()) {
            throw entry.error(new ControlLacksPosition(
                    PointIds.of(point.id()), Notation.word(point.planeRole()), at.hasHeight()));
        }
        boolean heightCounts = inHeight && (at.hasHeight() || entry.statesHeightRole() || !at.hasPlane());
        if (heightCounts && isControl(point.heightRole()) && !at.hasHeight()) {
            throw entry.error(new ControlLacksHeight(PointIds.of(point.id()), Notation.word(point.heightRole())));
        }
        return point.withRoles(inPlane ? point.planeRole() : Role.NEW, heightCounts ? point.heightRole() : Role.NEW);
    }

    static boolean isControl(Role role) {
        return role == Role.FIXED || role == Role.WEIGHTED;
    }

    private static void weigh(
            List<PointsLayer.Entry> entries,
            List<Point> points,
            int[] weighted,
            CovarianceLayer covariances,
            String epoch,
            Book book) {
        var listed = new BitSet();
        List<String> ids =
                Arrays.stream(weighted).mapToObj(points::get).map(Point::id).toList();
        ListedCovariance covariance = covariances.of(epoch, true, ids, listed);
        List<Observation> correlated = new ArrayList<>();
        IntStream.Builder rows = IntStream.builder();
        for (int i = 0; i < 3 * weighted.length; i++) {
            PointsLayer.Entry entry = entries.get(weighted[i / 3]);
            Point point = points.get(weighted[i / 3]);
            Axis axis = Axis.at(i);
            if (point.role(axis) != Role.WEIGHTED) {
                continue;
            }
            Observation observation =
                    Book.coordinate(point, axis, entry.sigmas().get(axis), entry.source());
            if (listed.get(i)) {
                correlated.add(observation);
                rows.add(i);
            } else if (observation.sigma() > 0) {
                book.observations.add(observation);
            } else {
                throw entry.error(new ControlLacksSigma(
                        PointIds.of(point.id()),
                        Column.along(Column.SIGMAS_MM, axis),
                        observation.sigma() == 0,
                        axis == Axis.HEIGHT ? Column.HEIGHT_ROLE : Column.ROLE));
            }
        }
        if (!correlated.isEmpty()) {
            DMatrixRMaj all =
                    covariance.block(IntStream.range(0, weighted.length).toArray());
            book.addCorrelated(correlated, Matrices.pick(all, rows.build().toArray()));
        }
    }
}
