package org.osnowa.core.mistake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.mistake.MistakeCodes.End;
import org.osnowa.core.mistake.MistakeCodes.HeightOff;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Sight;

/** The instrument height of one set-up is wrong, or the height of one target. */
public record HeightMistake(int[] rows, boolean instrument) implements Hypothesis {
    static List<HeightMistake> in(Network network, boolean includingSights) {
        IntFunction<Sight> sight = row -> network.observation(row).sight();
        IntPredicate spatial =
                row -> network.type(row).seesPlane() && network.type(row).seesHeight();
        IntToLongFunction setup = row -> (long) network.station(row) << 32
                ^ (31 * sight.apply(row).setup().hashCode()
                        + Double.hashCode(sight.apply(row).instrumentHeight()));
        IntToLongFunction target = row -> (long) network.target(row) << 32
                ^ Double.hashCode(sight.apply(row).targetHeight());

        List<HeightMistake> all = new ArrayList<>();
        ReadingGroups.by(network, spatial, setup).forEach(rows -> all.add(new HeightMistake(rows, true)));
        for (int[] rows : ReadingGroups.by(network, spatial, target)) {
            List<int[]> byStation = ReadingGroups.split(rows, network::station);
            if (byStation.size() > 1) {
                all.add(new HeightMistake(rows, false));
            }
            // The height of a pole can be booked wrongly on one sight; a prism on a pillar has no height to book.
            if (includingSights && sight.apply(rows[0]).targetHeight() != 0) {
                byStation.forEach(some -> all.add(new HeightMistake(some, false)));
            }
        }
        return all;
    }

    @Override
    public List<double[]> columns(Fit fit) {
        int height = Axis.HEIGHT.of((instrument ? End.STATION : End.TARGET).ordinal());
        return List.of(Arrays.stream(rows)
                .mapToDouble(row -> -fit.derivative(row, height))
                .toArray());
    }

    @Override
    public Amendment undo(Amendment amendment, double[] sizes) {
        return amendment.changing(rows, reading -> {
            Sight sight = reading.sight();
            return reading.withSight(new Sight(
                    sight.station(),
                    sight.target(),
                    sight.backsight(),
                    sight.setup(),
                    sight.instrumentHeight() - (instrument ? sizes[0] : 0),
                    sight.targetHeight() - (instrument ? 0 : sizes[0])));
        });
    }

    private int point(Network network) {
        return instrument ? network.station(rows[0]) : network.target(rows[0]);
    }

    @Override
    public Statement describe(Fit fit, HypothesisScore score) {
        Network network = fit.network();
        Observation first = network.observation(rows[0]);
        return new HeightOff(
                instrument,
                network.named(point(network)),
                instrument ? first.sight().instrumentHeight() : first.sight().targetHeight(),
                score.sizes()[0],
                first.reading(),
                ReadingGroups.readings(network, rows));
    }

    @Override
    public MistakeKind kind() {
        return instrument ? MistakeKind.INSTRUMENT_HEIGHT : MistakeKind.TARGET_HEIGHT;
    }

    @Override
    public IntStream pointsInDoubt(Network network) {
        return IntStream.of(point(network)).filter(network::isComputed);
    }
}
