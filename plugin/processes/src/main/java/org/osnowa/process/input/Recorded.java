package org.osnowa.process.input;

import java.util.List;
import java.util.Set;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Position;

/** Keeps recorded coordinates out of a computation that they are to check. */
final class Recorded {
    private Recorded() {}

    /**
     * The points without their recorded coordinates. These stay where they can move nothing: to draw a point that was
     * only levelled, and to choose between the two places that distances alone give.
     *
     * @param tied whether control holds the network, so that a start cannot shift it
     */
    static List<PointsLayer.Entry> withheld(
            List<PointsLayer.Entry> entries, List<Observation> observations, boolean tied) {
        if (entries.stream().allMatch(entry -> entry.recorded().isEmpty())) {
            return entries;
        }
        Set<String> placed = Control.reached(observations, type -> type.seesPlane() && !(tied && type.isDistance()));
        return entries.stream()
                .map(entry -> {
                    Position given = entry.point().position();
                    boolean withheld = entry.recorded().contains(Axis.EAST) && placed.contains(entry.id());
                    Position plane = withheld ? Position.UNKNOWN : given;
                    double height = entry.recorded().contains(Axis.HEIGHT) ? Double.NaN : given.height();
                    return entry.with(entry.point().at(plane.withHeight(height)));
                })
                .toList();
    }
}
