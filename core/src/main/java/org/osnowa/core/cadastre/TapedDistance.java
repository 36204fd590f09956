package org.osnowa.core.cadastre;

import java.util.Arrays;
import java.util.Optional;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.fieldbook.Instrument;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Reductions;
import org.osnowa.core.statistics.Matrices;

/**
 * A check distance beside the one that the coordinates give. Both are on the ground, in metres.
 *
 * @param sigma of the difference, from the tape and from the errors of its ends
 */
public record TapedDistance(Observation taped, Position from, Position to, double computed, double sigma) {
    /** Empty if the field has no east and north for either end. */
    public static Optional<TapedDistance> of(
            Observation taped, PointField field, Reductions reductions, Instrument instrument) {
        int from = field.ids().indexOf(taped.sight().station());
        int to = field.ids().indexOf(taped.sight().target());
        if (!field.position(from).hasPlane() || !field.position(to).hasPlane()) {
            return Optional.empty();
        }
        double[] gradient = new double[Network.GRADIENT_LENGTH];
        double computed = reductions.predict(taped, field.position(from), field.position(to), gradient);
        double[] along = Arrays.copyOfRange(gradient, 3, 6);
        double ends = Matrices.root(Matrices.dot(along, Matrices.times(field.relativeCovariance(from, to), along)));
        return Optional.of(new TapedDistance(
                taped,
                field.position(from),
                field.position(to),
                computed,
                Math.hypot(ends, instrument.sigmaOfDistance(taped))));
    }

    /** Computed less taped, like a residual. */
    public double difference() {
        return computed - taped.value();
    }
}
