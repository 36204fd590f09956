package org.osnowa.core.polar;

import java.util.Arrays;
import java.util.BitSet;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Role;
import org.osnowa.core.polar.PolarCodes.TapesAdjusted;

/** Tells a polar survey's detail points from its control, and its shots from the control's own observations. */
final class PolarLayout {
    /** New points that are only ever sighted. */
    final BitSet detail = new BitSet();

    /** The observations of detail points, and the directions that orient them. */
    final BitSet polar = new BitSet();

    /** The stations and backsights that are not control, and must be computed. */
    final BitSet newControl = new BitSet();

    private final Network network;

    PolarLayout(Network network) {
        this.network = network;
        // A distance counts twice, so that a sum of 1 means a single direction and nothing else.
        int[] sightings = new int[network.points().size()];
        var stationOrBacksight = new BitSet();
        for (int i = 0; i < network.observations().size(); i++) {
            ObservationType type = network.type(i);
            if (type.seesPlane() && type != ObservationType.ZENITH) {
                sightings[network.target(i)] += type.isDistance() ? 2 : 1;
            }
            if (type.isAngular() || type.isCoordinate()) {
                stationOrBacksight.set(network.station(i));
            }
            if (network.backsight(i) >= 0) {
                stationOrBacksight.set(network.backsight(i));
            }
        }
        for (int point = 0; point < sightings.length; point++) {
            Point given = network.point(point);
            if (network.isObserved(Axis.EAST.of(point))
                    && (given.planeRole() == Role.NEW || given.planeRole() == Role.DATUM)) {
                // A point with coordinates and a single direction can only be a backsight.
                boolean sighted = given.planeRole() == Role.NEW
                        && !stationOrBacksight.get(point)
                        && (sightings[point] > 1 || !given.position().hasPlane());
                (sighted ? detail : newControl).set(point);
            }
        }
        polar.or(network.where(this::isShot));
        var setsWithShots = new BitSet();
        polar.stream().map(network::directionSet).filter(set -> set >= 0).forEach(setsWithShots::set);
        polar.or(network.where(i -> network.directionSet(i) >= 0 && setsWithShots.get(network.directionSet(i))));
    }

    boolean isShot(int observation) {
        return network.endsOf(observation).anyMatch(detail::get);
    }

    /** Says which distances run between two detail points, since those may have been meant as checks. */
    void reportTapes(Findings findings) {
        BitSet tapes = network.where(i ->
                network.type(i) == ObservationType.DISTANCE && network.endsOf(i).allMatch(detail::get));
        findings.sayIfAny(network.readings(tapes), TapesAdjusted::new);
    }

    /** Whether the file observes its control, beyond a check distance or two from a station. */
    boolean hasControlNetwork() {
        int[] others = network.rows().filter(i -> !polar.get(i)).toArray();
        if (newControl.stream()
                        .anyMatch(point -> !network.point(point).position().hasPlane())
                || network.has(ObservationType::isCoordinate)) {
            return true;
        }
        if (!newControl.isEmpty()) {
            return others.length >= newControl.cardinality();
        }
        return network.points().stream().anyMatch(point -> point.planeRole() == Role.WEIGHTED)
                && Arrays.stream(others).map(network::station).distinct().count() > 1;
    }
}
