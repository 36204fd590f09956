package org.osnowa.core.mistake;

import java.util.List;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.mistake.MistakeCodes.Mirrored;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;

/** East and north are swapped in all coordinates. */
record AxesMistake(int[] rows) implements Hypothesis {
    static List<AxesMistake> in(Network network) {
        return network.has(type -> type.isHorizontalAngle() || type.isVector())
                ? List.of(new AxesMistake(network.rows().toArray()))
                : List.of();
    }

    @Override
    public Amendment undo(Amendment amendment, double[] sizes) {
        Network swapped = amendment
                .network()
                .withPoints(point -> point.at(point.position().swapped()));
        return new Amendment(swapped, amendment.factors()).changing(rows, AxesMistake::swap);
    }

    private static Observation swap(Observation reading) {
        ObservationType type = switch (reading.type()) {
            case EAST -> ObservationType.NORTH;
            case NORTH -> ObservationType.EAST;
            default -> reading.type();
        };
        return new Observation(
                type, reading.sight(), reading.value(), reading.sigma(), reading.face(), reading.source());
    }

    @Override
    public Statement describe(Fit fit, HypothesisScore score) {
        return new Mirrored();
    }

    @Override
    public MistakeKind kind() {
        return MistakeKind.AXES;
    }
}
