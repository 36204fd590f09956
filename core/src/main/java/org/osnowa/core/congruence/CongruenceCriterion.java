package org.osnowa.core.congruence;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.NetworkCodes.CovarianceNotPositive;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.statistics.Spectrum;

/**
 * The rigorous criterion: the quadratic form T = uᵀ W u of a group's datum-free displacements against χ² or F.
 * In a large group one moved point can hide in the slack of that test, so no single point or pair may add more to
 * T than a whole group of twelve is allowed. Groups of up to twelve are thus judged by T alone.
 */
final class CongruenceCriterion implements Criterion {
    private static final int JUDGED_BY_FORM_ALONE = 12;

    /** One small decomposition counts as this much work, in addition to its multiplications. */
    private static final long OVERHEAD = 2000;

    private final Candidates candidates;
    private final double confidence;
    private final double usualVariance;
    private final double mostFromOne;
    private final Map<Integer, Double> criticalValues = new HashMap<>();
    private long work;

    CongruenceCriterion(Candidates candidates, double confidence) {
        this.candidates = candidates;
        this.confidence = confidence;
        usualVariance = Math.max(1e-14, CommonOps_DDRM.trace(candidates.covariance) / candidates.displacements.length);
        mostFromOne = critical(freedomOf(JUDGED_BY_FORM_ALONE));
    }

    private int freedomOf(int points) {
        return points * candidates.part.dimensions() - candidates.basis.size();
    }

    double critical(int freedom) {
        return freedom < 1
                ? 0
                : criticalValues.computeIfAbsent(freedom, rank -> candidates.test.critical(rank, confidence));
    }

    @Override
    public boolean compatible(int first, int second) {
        var pair = new BitSet();
        pair.set(first);
        pair.set(second);
        return !rulesOut(pair, Math.min(JUDGED_BY_FORM_ALONE, candidates.size()));
    }

    /** Adding points never lowers T, so a part of a group can rule out the whole. */
    @Override
    public boolean rulesOut(BitSet points, int size) {
        if (points.cardinality() > 2 * JUDGED_BY_FORM_ALONE) {
            return false;
        }
        Form form = examine(points);
        return form.freedom > 0 && form.statistic > critical(freedomOf(size));
    }

    @Override
    public long work() {
        return work;
    }

    /** W = C⁻¹ - C⁻¹ H (Hᵀ C⁻¹ H)⁺ Hᵀ C⁻¹. Adding H Hᵀ to the covariance makes C regular and leaves W as it is. */
    @Override
    public Form examine(BitSet group) {
        int[] rows = candidates.rows(group.stream());
        work += 2 * OVERHEAD + (long) rows.length * rows.length * rows.length;
        var motions = new DMatrixRMaj(rows.length, candidates.basis.size());
        for (int i = 0; i < motions.getNumElements(); i++) {
            motions.data[i] = candidates.basis.get(rows[i / motions.numCols], i % motions.numCols);
        }
        DMatrixRMaj regular = Matrices.pick(candidates.covariance, rows);
        for (int i = 0; i < rows.length; i++) {
            regular.add(i, i, 1e-10 * usualVariance);
        }
        if (motions.numCols > 0) {
            CommonOps_DDRM.multAddTransB(usualVariance, motions, motions, regular);
        }
        DMatrixRMaj weight = Matrices.inverse(regular)
                .orElseThrow(
                        () -> new BadInputException(new CovarianceNotPositive(PointIds.of(candidates.ids(group)))));
        int held = 0;
        if (motions.numCols > 0) {
            DMatrixRMaj weighted = CommonOps_DDRM.mult(weight, motions, null);
            Spectrum normal = Spectrum.of(CommonOps_DDRM.multTransA(motions, weighted, null));
            held = normal.rank();
            for (Spectrum.Mode mode : normal.modes().subList(0, held)) {
                subtractOuter(weight, Matrices.times(weighted, mode.vector()), mode.value());
            }
        }
        double[] displacements = Matrices.pick(candidates.displacements, rows);
        double[] gradient = Matrices.times(weight, displacements);
        double statistic = Matrices.dot(displacements, gradient);
        var weighting = new Weighting(weight, gradient);
        return new Form(group, rows, statistic, rows.length - held, held == motions.numCols, () -> weighting);
    }

    private static void subtractOuter(DMatrixRMaj matrix, double[] vector, double divisor) {
        for (int i = 0; i < vector.length; i++) {
            double factor = vector[i] / divisor;
            int offset = i * vector.length;
            for (int j = 0; j < vector.length && factor != 0; j++) {
                matrix.data[offset + j] -= factor * vector[j];
            }
        }
    }

    /** The weight matrix W of a group, and its product with the displacements u. */
    private record Weighting(DMatrixRMaj weight, double[] gradient) {}

    /** What one point adds to T, and the modes of its own block of W. */
    private record Share(int point, int[] places, List<Spectrum.Mode> modes, double gain) {}

    /** A group's T. Leaving a point out updates T at once, and W only if the search goes deeper. */
    final class Form implements Trial {
        final double statistic;
        final int freedom;

        private final BitSet group;
        private final int[] rows;
        private final boolean holdsDatum;
        private final Supplier<Weighting> weighting;
        private @Nullable Weighting known;
        private @Nullable Map<Integer, Share> shares;

        private Form(
                BitSet group,
                int[] rows,
                double statistic,
                int freedom,
                boolean holdsDatum,
                Supplier<Weighting> weighting) {
            this.group = group;
            this.rows = rows;
            this.statistic = statistic;
            this.freedom = freedom;
            this.holdsDatum = holdsDatum;
            this.weighting = weighting;
        }

        @Override
        public BitSet group() {
            return group;
        }

        @Override
        public boolean passes() {
            return holdsDatum
                    && freedom > 0
                    && statistic <= critical(freedom)
                    && (statistic <= mostFromOne
                            || shares().values().stream().allMatch(share -> share.gain <= mostFromOne));
        }

        @Override
        public double spread() {
            return statistic;
        }

        @Override
        public int[] suspects() {
            return holdsDatum && freedom > 0
                    ? shares().values().stream()
                            .sorted(Comparator.comparingDouble(share -> -share.gain))
                            .mapToInt(Share::point)
                            .toArray()
                    : new int[0];
        }

        @Override
        public Trial without(int point) {
            Share share = requireNonNull(shares().get(point));
            var rest = (BitSet) group.clone();
            rest.clear(point);
            work += OVERHEAD / 10;
            int rank = share.modes.size();
            boolean determined = rank == share.places.length;
            return new Form(rest, rows, statistic - share.gain, freedom - rank, determined, () -> eliminate(share));
        }

        private Weighting weighting() {
            if (known == null) {
                known = weighting.get();
            }
            return known;
        }

        private Map<Integer, Share> shares() {
            if (shares == null) {
                shares = new LinkedHashMap<>();
                for (int point : group.stream().toArray()) {
                    int[] places = Arrays.stream(candidates.rows(IntStream.of(point)))
                            .map(row -> Arrays.binarySearch(rows, row))
                            .toArray();
                    Spectrum spectrum = Spectrum.of(Matrices.pick(weighting().weight, places));
                    int rank = spectrum.rankAbove(1e-9 / usualVariance);
                    double gain = spectrum.inverseForm(Matrices.pick(weighting().gradient, places), rank);
                    shares.put(point, new Share(point, places, spectrum.modes().subList(0, rank), gain));
                    work += OVERHEAD;
                }
            }
            return shares;
        }

        /** Letting a point move freely is the Schur complement of its block. */
        private Weighting eliminate(Share share) {
            Weighting from = weighting();
            DMatrixRMaj weight = from.weight.copy();
            double[] gradient = from.gradient.clone();
            for (Spectrum.Mode mode : share.modes) {
                double[] column = new double[rows.length];
                for (int k = 0; k < share.places.length; k++) {
                    for (int i = 0; i < column.length; i++) {
                        column[i] += from.weight.get(share.places[k], i) * mode.vector()[k];
                    }
                }
                double along = Matrices.dot(Matrices.pick(from.gradient, share.places), mode.vector()) / mode.value();
                Arrays.setAll(gradient, i -> gradient[i] - along * column[i]);
                subtractOuter(weight, column, mode.value());
                work += (long) rows.length * rows.length;
            }
            return new Weighting(weight, gradient);
        }
    }
}
