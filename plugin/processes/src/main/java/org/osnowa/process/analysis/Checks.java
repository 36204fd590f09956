package org.osnowa.process.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.cadastre.TapedDistance;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.NetworkCodes.Reading;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.analysis.CadastreCodes.CoordinatesChecked;
import org.osnowa.process.analysis.CadastreCodes.DistancesChecked;
import org.osnowa.process.analysis.CadastreCodes.OrientationUnchecked;
import org.osnowa.process.analysis.CadastreCodes.RecordDiffers;
import org.osnowa.process.analysis.CadastreCodes.RecordMissing;
import org.osnowa.process.analysis.CadastreCodes.TapeDiffers;
import org.osnowa.process.analysis.CadastreCodes.TapesUncompared;
import org.osnowa.process.input.PointsLayer;
import org.osnowa.process.option.Options;
import org.osnowa.process.rows.Results;
import org.osnowa.process.rules.Rule;
import org.osnowa.process.schema.CheckLayers;

/** One epoch's result, held against the recorded coordinates and the check distances. Neither took part in it. */
final class Checks {
    /** A difference within this many of its own sigmas is no sign of a mistake. */
    private static final double SIGMAS = 3;

    private final Request request;
    private final AdjustedNetwork adjusted;
    private final List<CheckLayers.CoordinateRow> coordinates = new ArrayList<>();
    private final List<CheckLayers.DistanceRow> distances = new ArrayList<>();

    /** The points that something other than a tape vouches for. */
    private final Set<String> known = new HashSet<>();

    final List<Finding> results = new ArrayList<>();
    final List<Finding> doubts = new ArrayList<>();

    /** @param field the result's coordinates, with the control's own errors in their covariance */
    Checks(Tolerances tolerances, String epoch, AdjustedNetwork adjusted, PointField field, boolean latest) {
        request = tolerances.request();
        this.adjusted = adjusted;
        List<PointsLayer.Entry> entries = tolerances.survey().points.in(epoch);
        compareRecorded(entries, epoch, field, latest);
        request.checked.add(epoch);
        List<Observation> tapes = tolerances.survey().observations.checks().getOrDefault(epoch, List.of());
        if (!tapes.isEmpty()) {
            compareTaped(tapes, tolerances, epoch, withUnobservedControl(field, entries), latest);
        }
    }

    private void compareRecorded(List<PointsLayer.Entry> entries, String epoch, PointField field, boolean latest) {
        List<String> bare = new ArrayList<>();
        for (int point = 0; point < entries.size(); point++) {
            PointsLayer.Entry entry = entries.get(point);
            Position recorded = entry.point().position();
            Position surveyed = field.position(point);
            if (entry.recorded().stream().noneMatch(axis -> Double.isFinite(surveyed.get(axis)))) {
                continue;
            }
            Position difference = Position.of(
                    Axis.ALL.stream()
                            .mapToDouble(axis -> entry.recorded().contains(axis)
                                    ? surveyed.get(axis) - recorded.get(axis)
                                    : Double.NaN)
                            .toArray(),
                    0);
            // Registers often give boundary points a height of zero, so theirs counts only if it has the role itself.
            boolean heightCounts = difference.hasHeight() && (entry.ownHeightRole() || !difference.hasPlane());
            if (difference.hasPlane() || heightCounts) {
                coordinates.add(new CheckLayers.CoordinateRow(
                        entry.point().id(),
                        epoch,
                        recorded,
                        difference,
                        request.rules.metres(Rule.CHECK_MM),
                        heightCounts ? request.rules.metres(Rule.CHECK_HEIGHT_MM) : Double.NaN,
                        latest));
            } else {
                bare.add(entry.point().id());
            }
        }
        if (!bare.isEmpty()) {
            doubts.add(Finding.of(new RecordMissing(PointIds.of(bare))));
        }
        coordinates.forEach(this::judge);
        coordinates.stream()
                .max(Comparator.comparingDouble(Checks::size))
                .ifPresent(worst -> results.add(Finding.of(new CoordinatesChecked(
                        (int) coordinates.stream()
                                .filter(CheckLayers.CoordinateRow::passes)
                                .count(),
                        coordinates.size(),
                        worst.difference().hasPlane() ? worst.limit() : worst.heightLimit(),
                        size(worst),
                        PointIds.of(worst.id())))));
    }

    private static double size(CheckLayers.CoordinateRow row) {
        return row.difference().hasPlane()
                ? row.difference().horizontal()
                : Math.abs(row.difference().height());
    }

    private void judge(CheckLayers.CoordinateRow row) {
        int point = adjusted.network().indexOf(row.id());
        if (!row.passes()) {
            boolean height = row.passesInPlane();
            doubts.add(Finding.of(new RecordDiffers(
                    PointIds.of(row.id()),
                    height,
                    height ? Math.abs(row.difference().height()) : size(row),
                    height ? row.heightLimit() : row.limit(),
                    adjusted.trust().of(point) == Verdict.PASSED)));
        } else if (row.difference().hasPlane()
                || !adjusted.cofactors().position(point).hasPlane()) {
            // A height that agrees says nothing of east and north.
            known.add(row.id());
        }
    }

    /** A tape may end on a control point that no reading reaches, unless the network is free and lies elsewhere. */
    private PointField withUnobservedControl(PointField field, List<PointsLayer.Entry> entries) {
        double[] all = field.coordinates().clone();
        for (int point = 0; point < entries.size() && adjusted.datumPoints().isEmpty(); point++) {
            Point given = entries.get(point).point();
            if (given.planeRole() == Role.FIXED || given.planeRole() == Role.WEIGHTED) {
                known.add(given.id());
                if (!field.position(point).hasPlane()) {
                    all[Axis.EAST.of(point)] = given.position().east();
                    all[Axis.NORTH.of(point)] = given.position().north();
                }
            }
        }
        return new PointField(field.ids(), all, field.covariance());
    }

    private void compareTaped(
            List<Observation> tapes, Tolerances tolerances, String epoch, PointField field, boolean latest) {
        List<Reading> uncompared = new ArrayList<>();
        for (Observation tape : tapes) {
            double allowed = request.rules.states(Rule.CHECK_DISTANCE_MM)
                    ? request.rules.metres(Rule.CHECK_DISTANCE_MM)
                    : Math.max(
                            tolerances.detail(tape.sight().station()),
                            tolerances.detail(tape.sight().target()));
            TapedDistance.of(
                            tape, adjusted.network(), field, adjusted.settings().instrument())
                    .ifPresentOrElse(
                            own -> distances.add(new CheckLayers.DistanceRow(
                                    epoch,
                                    own,
                                    request.rules.states(Rule.CHECK_DISTANCE_MM)
                                            ? allowed
                                            : Math.max(allowed, SIGMAS * own.sigma()),
                                    latest)),
                            () -> uncompared.add(tape.reading()));
        }
        if (!uncompared.isEmpty()) {
            doubts.add(Finding.of(new TapesUncompared(uncompared, true)));
        }
        distances.stream()
                .filter(row -> !row.passes())
                .forEach(row -> doubts.add(Finding.of(new TapeDiffers(
                        row.distance().taped().reading(),
                        row.distance().difference(),
                        row.limit(),
                        PointIds.of(row.ends().stream()
                                .filter(id -> !known.contains(id))
                                .toList())))));
        distances.stream()
                .map(CheckLayers.DistanceRow::distance)
                .max(Comparator.comparingDouble(own -> Math.abs(own.difference())))
                .ifPresent(worst -> results.add(Finding.of(new DistancesChecked(
                        (int) agreeingTapes().count(),
                        distances.size(),
                        Math.abs(worst.difference()),
                        worst.taped().reading()))));
        reportOrientations();
    }

    private Stream<List<String>> agreeingTapes() {
        return distances.stream().filter(CheckLayers.DistanceRow::passes).map(CheckLayers.DistanceRow::ends);
    }

    /** The points of one station turn together, so a tape between two of them cannot show a wrong backsight. */
    private void reportOrientations() {
        Network network = adjusted.network();
        Map<Integer, Set<Integer>> sighted = new TreeMap<>();
        network.where(row -> network.directionSet(row) >= 0 || network.backsight(row) >= 0).stream()
                .forEach(row -> Arrays.stream(network.ends(row))
                        .skip(1)
                        .forEach(sighted.computeIfAbsent(network.station(row), station -> new HashSet<>())::add));
        List<String> unchecked = new ArrayList<>();
        sighted.forEach((station, targets) -> {
            Set<String> shots = targets.stream()
                    .filter(point -> adjusted.trust().unchecked().get(point)
                            && !network.isControl(Axis.EAST.of(point))
                            && !sighted.containsKey(point)
                            && !known.contains(network.id(point)))
                    .map(network::id)
                    .collect(Collectors.toSet());
            Set<Long> reaching = agreeingTapes()
                    .filter(ends -> !ends.contains(network.id(station)))
                    .map(ends -> ends.stream().filter(shots::contains).count())
                    .collect(Collectors.toSet());
            if (targets.size() - shots.size() < 2 && reaching.contains(2L) && !reaching.contains(1L)) {
                unchecked.add(network.id(station));
            }
        });
        if (!unchecked.isEmpty()) {
            doubts.add(Finding.of(new OrientationUnchecked(PointIds.of(unchecked))));
        }
    }

    /** Adds the rows, and returns the verdicts with every unchecked point passed that a check agrees with. */
    Map<String, Verdict> addTo(Results layers, Map<String, Verdict> verdicts) {
        layers.rows(CheckLayers.COORDINATE_CHECKS).addAll(coordinates);
        layers.rows(CheckLayers.DISTANCE_CHECKS).addAll(distances);
        Map<String, Verdict> checked = new HashMap<>(verdicts);
        Stream.concat(
                        coordinates.stream().map(CheckLayers.CoordinateRow::id).filter(known::contains),
                        agreeingTapes().flatMap(List::stream))
                .forEach(id -> checked.replace(id, Verdict.UNCHECKED, Verdict.PASSED));
        return checked;
    }

    /** Names the check distances that no epoch's result was held against. */
    static void reportUnused(Request request) {
        List<Reading> unused = request.surveyRead().stream()
                .flatMap(survey -> survey.observations.checks().entrySet().stream())
                .filter(own -> !request.checked.contains(own.getKey())
                        && request.find(Options.EPOCH).isEmpty())
                .flatMap(own -> own.getValue().stream())
                .map(Observation::reading)
                .toList();
        if (!unused.isEmpty()) {
            request.findings.add(Finding.of(new TapesUncompared(unused, !request.checked.isEmpty())));
        }
    }
}
