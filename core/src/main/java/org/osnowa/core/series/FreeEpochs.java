package org.osnowa.core.series;

import java.util.HashMap;
import java.util.Map;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.Adjustment;
import org.osnowa.core.adjustment.AdjustmentSettings;
import org.osnowa.core.congruence.DisplacementSettings;
import org.osnowa.core.datum.Motion;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.core.progress.Progress;

/** Adjusts each epoch alone as a free network, whatever the points' roles: control may have moved too. */
public final class FreeEpochs {
    private final AdjustmentSettings adjustment;
    private final DisplacementSettings displacement;
    private final Map<String, Position> earlier = new HashMap<>();

    public FreeEpochs(AdjustmentSettings adjustment, DisplacementSettings displacement) {
        this.adjustment = adjustment;
        this.displacement = displacement;
    }

    /** Adjusts the next epoch. Points without coordinates start from where an earlier epoch had them. */
    public AdjustedNetwork adjust(Network network, Progress progress) {
        double[] given = network.givenCoordinates();
        Network started =
                network.withPoints(point -> point.at(start(point, Position.of(given, network.indexOf(point.id())))));
        long referenceInPlane = network.indices()
                .filter(point -> network.isObserved(Axis.EAST.of(point)))
                .mapToObj(started.points()::get)
                .filter(point -> monitoring(point) == Monitoring.REFERENCE
                        && point.position().hasPlane())
                .count();
        int needed = Motion.unseenBy(network).contains(Motion.TILT_EAST) ? 4 : 2;
        boolean onReference = referenceInPlane >= needed || !network.has(ObservationType::seesPlane);
        Network free = started.freedOn(point -> onReference && monitoring(point) == Monitoring.REFERENCE);
        AdjustedNetwork adjusted = Adjustment.of(free, adjustment, progress);
        PointField field = adjusted.cofactors();
        field.index().forEach((id, point) -> earlier.putIfAbsent(id, field.position(point)));
        return adjusted;
    }

    private Position start(Point point, Position given) {
        Position before = monitoring(point) == Monitoring.AUXILIARY ? given : earlier.getOrDefault(point.id(), given);
        return given.or(before);
    }

    private Monitoring monitoring(Point point) {
        return displacement.monitoringOf(point.id(), point.monitoring());
    }
}
