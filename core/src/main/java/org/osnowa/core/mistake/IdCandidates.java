package org.osnowa.core.mistake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.mistake.MistakeCodes.End;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Position;
import org.osnowa.core.statistics.Samples;

/** Looks for other points that some readings would fit. What it suggests is then tried like any hypothesis. */
public final class IdCandidates {
    /** Readings may belong to a point if they miss it by less than this many metres plus ten of their sigmas. */
    private static final double ROUGHLY = 0.15;

    private static final int MOST_SUGGESTED = 2;

    private final Fit fit;
    private final Network network;
    private final double[] coordinates;

    /** The coordinates are the best that are known; other points are taken where they are given. */
    public IdCandidates(Fit fit, double[] coordinates) {
        this.fit = fit;
        network = fit.network();
        this.coordinates = Amendment.of(fit).startingAt(coordinates);
    }

    /** The points that some suspect readings would fit, alone or with the other readings of their sight. */
    public List<Hypothesis> forReadings(int[] suspect, List<int[]> pointings) {
        List<Hypothesis> found = new ArrayList<>();
        double[] state = fit.model()
                .stateAt(coordinates, Amendment.of(fit).without(suspect).factors());
        double[] orientations = Arrays.copyOfRange(state, coordinates.length, state.length);
        if (network.directionSet(suspect[0]) < 0) {
            found.addAll(suggest(suspect, suspect, End.STATION, orientations));
        }
        found.addAll(suggest(suspect, suspect, End.TARGET, orientations));
        pointings.stream()
                .filter(sight -> sight.length > suspect.length
                        && Arrays.stream(suspect).allMatch(row -> Arrays.binarySearch(sight, row) >= 0))
                .forEach(sight -> found.addAll(suggest(suspect, sight, End.TARGET, orientations)));
        if (network.backsight(suspect[0]) >= 0) {
            found.addAll(suggest(suspect, suspect, End.BACKSIGHT, orientations));
        }
        return found;
    }

    /** The points that lie where a control point was found, and so may have been sighted or stood on instead. */
    public List<Hypothesis> forControl(ControlMistake control, double[] found) {
        Position at = Position.of(found, control.point());
        List<Hypothesis> suggested = new ArrayList<>();
        for (End end : End.values()) {
            int[] rows = network.rows()
                    .filter(row -> !network.type(row).isCoordinate()
                            && network.ends(row).length > end.ordinal()
                            && network.ends(row)[end.ordinal()] == control.point())
                    .toArray();
            IntStream.range(0, rows.length == 0 ? 0 : network.points().size())
                    .filter(point -> (control.height()
                                    ? Math.abs(coordinates[Axis.HEIGHT.of(point)] - at.height())
                                    : at.planeDistance(Position.of(coordinates, point)))
                            < ROUGHLY)
                    .filter(point -> hasCoordinatesFor(point, rows)
                            && Arrays.stream(rows).flatMap(network::endsOf).noneMatch(used -> used == point))
                    .limit(MOST_SUGGESTED)
                    .forEach(point -> suggested.add(new IdMistake(rows, end, control.point(), point, penalty())));
        }
        return suggested;
    }

    private double penalty() {
        return 2 * Math.log(network.points().size());
    }

    /** The points that all the readings of one set-up would fit as their station. */
    public List<Hypothesis> forSetup(int[] rows) {
        return suggest(rows, rows, End.STATION, null);
    }

    /** The points that the evidence would fit at one end. Without orientations, its directions orient themselves. */
    private List<Hypothesis> suggest(int[] evidence, int[] rows, End end, double @Nullable [] orientations) {
        int booked = network.ends(evidence[0])[end.ordinal()];
        var taken = new BitSet();
        Arrays.stream(rows).flatMap(network::endsOf).forEach(taken::set);
        double[] misses = network.indices()
                .mapToDouble(point -> taken.get(point) ? Double.NaN : miss(evidence, end, point, orientations))
                .toArray();

        return network.indices()
                .filter(point -> misses[point] < ROUGHLY && hasCoordinatesFor(point, rows))
                .boxed()
                .sorted(Comparator.comparingDouble(point -> misses[point]))
                .limit(MOST_SUGGESTED)
                .<Hypothesis>map(point -> new IdMistake(rows, end, booked, point, penalty()))
                .toList();
    }

    private boolean hasCoordinatesFor(int point, int[] rows) {
        return Axis.ALL.stream()
                .noneMatch(axis -> Double.isNaN(coordinates[axis.of(point)])
                        && Arrays.stream(rows).anyMatch(row -> network.type(row).sees(axis)));
    }

    /** Returns the usual miss of some readings, in metres, if one of their ends is taken to be another point. */
    private double miss(int[] rows, End end, int point, double @Nullable [] orientations) {
        double[] gradient = new double[Network.GRADIENT_LENGTH];
        double[] off = new double[rows.length];
        double[] metresPerUnit = new double[rows.length];
        for (int k = 0; k < rows.length; k++) {
            int[] ends = {network.station(rows[k]), network.target(rows[k]), network.backsight(rows[k])};
            ends[end.ordinal()] = point;
            Observation reading = network.observation(rows[k]);
            int set = network.directionSet(rows[k]);
            off[k] = reading.minus(network.predict(reading, ends, coordinates, gradient)
                    - (set < 0 || orientations == null ? 0 : orientations[set]));
            metresPerUnit[k] = reading.type().isAngular()
                    ? Position.of(coordinates, ends[0]).planeDistance(Position.of(coordinates, ends[1]))
                    : 1;
        }
        double turn = orientations != null
                ? 0
                : Angles.median(IntStream.range(0, rows.length)
                        .filter(k -> network.directionSet(rows[k]) >= 0)
                        .mapToDouble(k -> off[k])
                        .toArray());
        return Samples.median(IntStream.range(0, rows.length)
                .mapToDouble(k -> metresPerUnit[k]
                        * (Math.abs(network.directionSet(rows[k]) < 0 ? off[k] : Angles.wrap(off[k] - turn))
                                - 10 * fit.weights().sigmas[rows[k]]))
                .toArray());
    }
}
