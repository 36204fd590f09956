package org.osnowa.core.datum;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.osnowa.core.network.BadInputException;
import org.osnowa.core.network.Words;

/** Gaździcki's question: the accuracy of a free network with other points held, without adjusting again. */
public final class DatumChange {
    private DatumChange() {}

    /** The same coordinates, with their covariance relative to the datum points. */
    public static PointField onto(PointField field, Set<String> datumPoints, Set<Motion> motions) {
        IntPredicate chosen = i -> datumPoints.contains(field.ids().get(i / 3));
        DatumBasis basis = DatumBasis.of(motions, field.coordinates());
        if (basis.rankOn(chosen) < basis.size()) {
            throw tooFew(datumPoints, motions);
        }
        return field.with(new STransformation(basis, field.coordinates().length, chosen).apply(field.covariance()));
    }

    /** The error for datum points that do not hold every motion. */
    public static BadInputException tooFew(Collection<String> datumPoints, Set<Motion> motions) {
        List<String> needs = new ArrayList<>();
        if (motions.contains(Motion.TILT_EAST)) {
            needs.add("three points that are not on one line");
        } else if (motions.contains(Motion.SHIFT_EAST)) {
            needs.add(
                    motions.stream().allMatch(Motion::isShift)
                            ? "one point with east and north"
                            : "two points with east and north");
        }
        if (motions.contains(Motion.SHIFT_HEIGHT)) {
            needs.add("one with a height");
        }
        return new BadInputException("The datum points (" + (datumPoints.isEmpty() ? "none" : Words.ids(datumPoints))
                + ") are too few to hold the network. Name at least " + String.join(" and ", needs) + ".");
    }
}
