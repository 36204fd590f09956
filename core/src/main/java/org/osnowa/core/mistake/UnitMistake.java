package org.osnowa.core.mistake;

import java.util.List;
import java.util.stream.Stream;
import org.osnowa.core.fieldbook.FieldBook;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.mistake.MistakeCodes.UnitOff;
import org.osnowa.core.network.Face;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Unit;

/** The angles that are marked as degrees are gon, or the reverse. */
record UnitMistake(int[] rows, Unit marked) implements Hypothesis {
    static List<UnitMistake> in(Network network) {
        return Stream.of(Unit.DEG, Unit.GON)
                .map(unit -> new UnitMistake(
                        network.rows()
                                .filter(row -> network.observation(row).source().unit() == unit)
                                .toArray(),
                        unit))
                .filter(mistake -> mistake.rows.length > 1)
                .toList();
    }

    @Override
    public Amendment undo(Amendment amendment, double[] sizes) {
        Unit real = marked == Unit.DEG ? Unit.GON : Unit.DEG;
        Network asBooked = amendment
                .changing(
                        rows,
                        angle -> angle.withValue(angle.source().reading() * real.size())
                                .withFace(Face.UNSTATED))
                .network();
        return new Amendment(FieldBook.reduce(asBooked, Findings.IGNORED), amendment.factors());
    }

    @Override
    public Statement describe(Fit fit, HypothesisScore score) {
        return new UnitOff(marked);
    }

    @Override
    public MistakeKind kind() {
        return MistakeKind.UNIT;
    }
}
