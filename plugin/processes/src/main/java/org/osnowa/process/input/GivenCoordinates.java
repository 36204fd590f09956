package org.osnowa.process.input;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.core.adjustment.Adjustment;
import org.osnowa.core.adjustment.AdjustmentSettings;
import org.osnowa.core.datum.ListedCovariance;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Role;
import org.osnowa.core.progress.Progress;
import org.osnowa.process.input.InputCodes.CoordinateLacksSigma;
import org.osnowa.process.input.InputCodes.NoAccuracy;
import org.osnowa.process.schema.Column;

/**
 * An epoch that comes as coordinates with sigmas or a covariance, such as the result of an earlier adjustment.
 *
 * @param points by index of the field
 * @param withoutVariance the points that have none, because they were held fixed
 * @param borrowsSigma whether any coordinate had no sigma, and got the default
 */
public record GivenCoordinates(
        PointField field, List<Point> points, List<String> withoutVariance, boolean borrowsSigma) {
    /**
     * Reads an epoch. The covariance layer decides where it has entries for the epoch; otherwise the sigma columns do.
     *
     * @param leastVariance what a coordinate gets that has less
     * @param defaultSigma the sigma of a coordinate that has none; NaN for none
     */
    public static GivenCoordinates of(Survey survey, String epoch, double leastVariance, double defaultSigma) {
        List<PointsLayer.Entry> entries = survey.points.naming(epoch);
        List<String> ids = entries.stream().map(PointsLayer.Entry::id).toList();
        var listed = new BitSet();
        ListedCovariance covariance =
                survey.covariance.of(epoch, survey.points.epochs().size() == 1, ids, listed);
        IntPredicate stated = i ->
                listed.isEmpty() ? !Double.isNaN(entries.get(i / 3).sigmas().get(Axis.at(i))) : listed.get(i);
        Set<Boolean> families = IntStream.range(0, 3 * ids.size())
                .filter(stated)
                .mapToObj(i -> Axis.at(i) == Axis.HEIGHT)
                .collect(Collectors.toCollection(HashSet::new));
        boolean usesDefault = false;
        if (listed.isEmpty() && defaultSigma > 0) {
            // Coordinates that are the same in every epoch only place the points on the map.
            boolean frozen = !survey.points.varies(false) && !survey.points.varies(true);
            Stream.of(false, true)
                    .filter(height -> frozen || survey.points.varies(height))
                    .forEach(families::add);
        }
        if (families.isEmpty()) {
            throw new BadInputException(new NoAccuracy(epoch, leastVariance > 0));
        }
        double[] coordinates = new double[3 * ids.size()];
        Set<String> withoutVariance = new LinkedHashSet<>();
        for (int i = 0; i < coordinates.length; i++) {
            PointsLayer.Entry entry = entries.get(i / 3);
            Axis axis = Axis.at(i);
            boolean counts = families.contains(axis == Axis.HEIGHT)
                    && !entry.unobserved().contains(axis);
            coordinates[i] = counts ? entry.point().position().get(axis) : Double.NaN;
            if (Double.isNaN(coordinates[i])) {
                continue;
            }
            double variance = listed.isEmpty()
                    ? Math.pow(entry.sigmas().get(axis), 2)
                    : covariance.block(i / 3).get(i % 3, i % 3);
            if (Double.isNaN(variance) && defaultSigma > 0) {
                variance = defaultSigma * defaultSigma;
                usesDefault = true;
            }
            Role role = entry.point().role(axis);
            if (listed.isEmpty() && !(variance > 0) && role != Role.FIXED && role != Role.DATUM) {
                String column = Column.along(Column.SIGMAS_MM, axis);
                throw entry.error(new CoordinateLacksSigma(PointIds.of(entry.id()), column, variance == 0));
            }
            if (!(variance > leastVariance)) {
                withoutVariance.add(entry.id());
            }
            covariance.set(i, i, variance > leastVariance ? variance + leastVariance : leastVariance);
        }
        var field = new PointField(ids, coordinates, covariance);
        return new GivenCoordinates(
                field.keeping(i -> true),
                entries.stream().map(PointsLayer.Entry::point).toList(),
                List.copyOf(withoutVariance),
                usesDefault);
    }

    /** Reads a network whose only observations are coordinates, as a Gama file may have. */
    public static GivenCoordinates of(Network network, AdjustmentSettings settings) {
        Network loose = network.withPoints(point -> point.withRoles(Role.NEW, Role.NEW));
        PointField field =
                Adjustment.of(loose, settings.withAPriori(), Progress.NONE).cofactors();
        return new GivenCoordinates(field, network.points(), List.of(), false);
    }

    public static boolean haveSigmas(Survey survey, String epoch) {
        return survey.points.naming(epoch).stream().anyMatch(PointsLayer.Entry::hasSigmas);
    }

    /** Whether an epoch's rows state any accuracy. Without one, an epoch column is only a remark on the points. */
    public static boolean exist(Survey survey, String epoch) {
        return survey.covariance.has(epoch)
                || survey.points.naming(epoch).stream()
                        .anyMatch(entry -> entry.point().planeRole() != Role.WEIGHTED && entry.hasSigmas());
    }

    /** Whether any point's height is correlated with its position, as after a 3D adjustment. */
    public boolean isSpatial() {
        return IntStream.range(0, field.size())
                .mapToObj(field.covariance()::block)
                .anyMatch(block -> block.get(2, 0) != 0 || block.get(2, 1) != 0);
    }
}
