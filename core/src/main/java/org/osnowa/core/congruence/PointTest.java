package org.osnowa.core.congruence;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.osnowa.core.network.Position;
import org.osnowa.core.statistics.Ellipse;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.statistics.Spectrum;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * Tests one point's movement against its own covariance. Where plane and height were observed apart each is tested
 * alone, at a level that keeps the point's chance of a false alarm at one minus the confidence (Šidák).
 */
public final class PointTest {
    /** A variance below (10 nm)² is what rounding leaves of a coordinate that the datum fixes. */
    private static final double NO_VARIANCE = 1e-16;

    private final VarianceFactor plane;
    private final VarianceFactor height;

    final double confidence;
    private final Map<List<Object>, Double> detectableSigmas = new HashMap<>();
    private final Map<Part, Double> confidenceFactors = new EnumMap<>(Part.class);

    public PointTest(VarianceFactor plane, VarianceFactor height, double confidence) {
        this.plane = plane;
        this.height = height;

        this.confidence = confidence;
    }

    static double chance(double[] change, DMatrixRMaj covariance, VarianceFactor test) {
        Spectrum spectrum = Spectrum.of(covariance);
        int rank = spectrum.rankAbove(NO_VARIANCE);
        return test.chanceOf(spectrum.inverseForm(change, rank), rank);
    }

    /** Tests a displacement. It is spatial if plane and height were observed together. */
    public Significance of(Position change, DMatrixRMaj covariance, boolean spatial) {
        double inPlane = change.hasPlane() ? chance(change, covariance, Part.PLANE) : 1;
        double inHeight = change.hasHeight() ? chance(change, covariance, Part.HEIGHT) : 1;
        double chance = Math.min(inPlane, inHeight);
        if (change.hasPlane() && change.hasHeight()) {
            chance = spatial ? chance(change, covariance, Part.SPATIAL) : chance * (2 - chance);
        }
        boolean moved = chance < 1 - confidence;
        return new Significance(chance, moved, moved && inPlane < 1 - confidence, moved && inHeight < 1 - confidence);
    }

    private double chance(Position change, DMatrixRMaj covariance, Part part) {
        double[] vector = {change.east(), change.north(), change.height()};
        return chance(Matrices.pick(vector, part.rows()), Matrices.pick(covariance, part.rows()), test(part));
    }

    /**
     * The movement, in the part's worst direction, that the test finds four times in five.
     *
     * @param visibleShare the share of a point's movement that stays visible. A datum point takes the datum along with it.
     */
    double detectable(Position change, DMatrixRMaj covariance, DMatrixRMaj visibleShare, Part part, boolean spatial) {
        DMatrixRMaj share = Matrices.pick(visibleShare, part.rows());
        if (!(part == Part.HEIGHT ? change.hasHeight() : change.hasPlane()) || CommonOps_DDRM.det(share) < 1e-6) {
            return Double.NaN;
        }
        CommonOps_DDRM.invert(share);
        DMatrixRMaj seen = Matrices.propagate(share, Matrices.pick(covariance, part.rows()));
        double sigma = part == Part.HEIGHT
                ? Matrices.root(seen.get(0))
                : Ellipse.of(seen).semiMajor();
        boolean both = change.hasPlane() && change.hasHeight();
        int rank = both && spatial ? 3 : part.dimensions();
        double each = both && !spatial ? Math.sqrt(confidence) : confidence;
        return sigma
                * detectableSigmas.computeIfAbsent(
                        List.of(part, rank, each), key -> test(part).detectableSigmas(rank, each));
    }

    /** What a part's standard errors are multiplied by to give its confidence region. */
    double confidenceFactor(Part part) {
        return confidenceFactors.computeIfAbsent(
                part, key -> test(part).confidenceFactor(part.dimensions(), confidence));
    }

    public VarianceFactor test(Part part) {
        return part == Part.HEIGHT ? height : plane;
    }
}
