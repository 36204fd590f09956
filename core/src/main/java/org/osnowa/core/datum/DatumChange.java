package org.osnowa.core.datum;

import java.util.Collection;
import java.util.Set;
import java.util.function.IntPredicate;
import org.osnowa.core.datum.DatumCodes.DatumTooFew;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.PointIds;

/** Finds the accuracy of a free network relative to other datum points without adjusting again, after Gaździcki. */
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

    /** The refusal of datum points that do not fix every motion. */
    public static BadInputException tooFew(Collection<String> datumPoints, Set<Motion> motions) {
        int inPlane = 0;
        if (motions.contains(Motion.TILT_EAST)) {
            inPlane = 3;
        } else if (motions.contains(Motion.SHIFT_EAST)) {
            inPlane = motions.stream().allMatch(Motion::isShift) ? 1 : 2;
        }
        return new BadInputException(
                new DatumTooFew(PointIds.of(datumPoints), inPlane, motions.contains(Motion.SHIFT_HEIGHT)));
    }
}
