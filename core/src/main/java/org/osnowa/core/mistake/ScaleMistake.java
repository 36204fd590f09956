package org.osnowa.core.mistake;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.mistake.MistakeCodes.ScaleOff;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.ObservationType;

/** All distances are too long by the same share of their length. */
public record ScaleMistake(int[] rows) implements Hypothesis {
    /** Instrument heights give a network a scale too, but one far too weak to blame the distances by. */
    static List<ScaleMistake> in(Network network, IntPredicate checked) {
        int[] distances =
                network.rows().filter(ReadingGroups.distances(network)).toArray();
        long control = network.indices()
                .filter(point -> network.isControl(Axis.EAST.of(point)))
                .count();
        boolean hasOtherScale = control > 1 || network.has(ObservationType::isVector);
        return hasOtherScale && Arrays.stream(distances).anyMatch(checked)
                ? List.of(new ScaleMistake(distances))
                : List.of();
    }

    @Override
    public List<double[]> columns(Fit fit) {
        return List.of(Arrays.stream(rows)
                .mapToDouble(row -> fit.network().observation(row).value())
                .toArray());
    }

    @Override
    public Amendment undo(Amendment amendment, double[] sizes) {
        return amendment.changing(rows, distance -> distance.withValue(distance.value() * (1 - sizes[0])));
    }

    @Override
    public Statement describe(Fit fit, HypothesisScore score) {
        double share = score.sizes()[0];
        return new ScaleOff(share / (1 - share), fit.network().reductions().reducesDistances());
    }

    @Override
    public MistakeKind kind() {
        return MistakeKind.SCALE;
    }
}
