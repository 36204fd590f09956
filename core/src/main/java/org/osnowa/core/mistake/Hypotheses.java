package org.osnowa.core.mistake;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.network.Network;

/** Lists the mistakes that several of a network's readings could share. */
public final class Hypotheses {

    private Hypotheses() {}

    /**
     * Lists the mistakes with a size that several readings could share. A single wrong reading needs no listing.
     *
     * @param checkWeight by observation; zero where nothing checks it
     * @param includingSights whether to add those that spoil only a few sights, such as a turned circle or one target's
     *     constant. They matter only if some test fails.
     */
    public static List<Hypothesis> sharedIn(Fit fit, double[] checkWeight, boolean includingSights) {
        Network network = fit.network();
        IntPredicate checked = row -> checkWeight[row] > 0;
        List<Hypothesis> all = new ArrayList<>(ControlMistake.in(fit));
        all.addAll(HeightMistake.in(network, includingSights));
        all.addAll(ScaleMistake.in(network, checked));
        all.addAll(ConstantMistake.in(network, checked, includingSights));
        if (includingSights) {
            all.addAll(CircleMistake.in(network, checked));
            all.addAll(ReadingMistake.ofWholeSights(network));
        }
        return all;
    }

    /** Lists the mistakes of the whole survey that have no size. They can only be tried by adjusting with each undone. */
    public static List<Hypothesis> withoutSize(Network network) {
        List<Hypothesis> all = new ArrayList<>(AxesMistake.in(network));
        all.addAll(UnitMistake.in(network));
        return all;
    }
}
