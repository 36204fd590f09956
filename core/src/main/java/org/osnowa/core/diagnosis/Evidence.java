package org.osnowa.core.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.fit.Reliability;
import org.osnowa.core.mistake.Hypothesis;
import org.osnowa.core.mistake.HypothesisScore;
import org.osnowa.core.mistake.ReadingMistake;
import org.osnowa.core.mistake.ScaleMistake;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.statistics.Spectrum;

/**
 * The residuals of a linearised adjustment, against which hypotheses are tested. Once a mistake is found, its effect
 * can be taken off them.
 */
final class Evidence {
    /** An unknown is undetermined if the adjustment leaves less than this share of the information in its readings. */
    private static final double UNDETERMINED = 1e-7;

    /** All readings of a sight count as wrong only if two of them are off by this many sigmas. */
    private static final double BOTH_OFF = 4;

    private static final int RESPONSES_KEPT = 30;

    /** What is computed once for a hypothesis: its columns C, Cᵀ P Qvv P C, and the largest entry of Cᵀ P C. */
    private record Design(List<double[]> columns, DMatrixRMaj information, double largestUnadjusted) {}

    final Fit fit;
    final double[] checkWeight;
    double sum;
    int freedom;

    /** These are the weighted residuals P v, less the effects of the mistakes that have been allowed for. */
    private final double[] weighted;

    /** The normalised response of each unknown that has been allowed for. */
    private final List<double[]> removed;

    private final IdentityHashMap<Hypothesis, Design> designs;
    private final IdentityHashMap<Hypothesis, List<double[]>> responses;

    Evidence(Fit fit, double[] checkWeight) {
        this.fit = fit;
        this.checkWeight = checkWeight.clone();
        double[] misclosures = fit.equations().misclosures;
        weighted = fit.converged() ? fit.weights().times(misclosures) : fit.residualResponse(misclosures);
        sum = Matrices.dot(misclosures, weighted);
        freedom = fit.degreesOfFreedom();
        removed = new ArrayList<>();
        designs = new IdentityHashMap<>();
        responses = new IdentityHashMap<>();
    }

    Evidence(Evidence other) {
        fit = other.fit;
        checkWeight = other.checkWeight.clone();
        weighted = other.weighted.clone();
        sum = other.sum;
        freedom = other.freedom;
        removed = new ArrayList<>(other.removed);
        designs = other.designs;
        responses = other.responses;
    }

    /** The squared normalised residual. A weighted point's coordinates are tested as a point, not one by one. */
    double square(int row) {
        return checkWeight[row] > Reliability.UNCHECKED * fit.weights().plain(row)
                        && !fit.network().type(row).isCoordinate()
                ? weighted[row] * weighted[row] / checkWeight[row]
                : 0;
    }

    HypothesisScore ofReading(int row) {
        double square = square(row);
        double sigmas = weighted[row] / checkWeight[row] / fit.weights().sigmas[row];
        return HypothesisScore.ofReading(row, sigmas, square, sum - square);
    }

    /** Estimates roughly how much a hypothesis explains. It uses only the diagonal, and so needs no solve. */
    double screen(Hypothesis hypothesis) {
        double explained = 0;
        int[] rows = hypothesis.rows();
        for (double[] column : hypothesis.columns(fit)) {
            double variance = 0;
            for (int k = 0; k < rows.length; k++) {
                variance += column[k] * column[k] * Math.max(0, checkWeight[rows[k]]);
            }
            explained += variance > 0 ? Math.pow(dot(rows, column, weighted), 2) / variance : 0;
        }
        return explained;
    }

    boolean hasScored(Hypothesis hypothesis) {
        return designs.containsKey(hypothesis);
    }

    /**
     * Estimates a mistake and its test statistic. Empty if the survey cannot see it, or if one wrong reading explains
     * as much.
     */
    Optional<HypothesisScore> score(Hypothesis hypothesis) {
        int[] rows = hypothesis.rows();
        Design design = designs.computeIfAbsent(hypothesis, this::design);
        DMatrixRMaj information = design.information.copy();
        for (double[] earlier : removed) {
            var shared = DMatrixRMaj.wrap(information.numRows, 1, dot(rows, design.columns, earlier));
            CommonOps_DDRM.multAddTransB(-1, shared, shared, information);
        }
        double[] rightSide = dot(rows, design.columns, weighted);
        Spectrum spectrum = Spectrum.of(information);
        double least =
                design.largestUnadjusted * (hypothesis instanceof ScaleMistake ? UNDETERMINED : Reliability.UNCHECKED);
        List<Spectrum.Mode> modes = spectrum.modes().subList(0, spectrum.rankAbove(least));
        double[] sizes = new double[rightSide.length];
        for (Spectrum.Mode mode : modes) {
            double amount = Matrices.dot(mode.vector(), rightSide) / mode.value();
            Arrays.setAll(sizes, k -> sizes[k] + amount * mode.vector()[k]);
        }
        double explained = Matrices.dot(sizes, rightSide);
        int rank = modes.size();
        boolean wholeSight = hypothesis instanceof ReadingMistake && rows.length > 1;
        if (rank == 0 || (wholeSight && (rank < Math.min(2, sizes.length) || oneExplainsAsMuch(rows, explained)))) {
            return Optional.empty();
        }
        double[] strengths = new double[rank];
        Arrays.setAll(strengths, k -> modes.get(k).value() * Matrices.dot(sizes, sizes));
        return Optional.of(new HypothesisScore(hypothesis, sizes, explained, sum - explained, rank, strengths));
    }

    private boolean oneExplainsAsMuch(int[] rows, double explained) {
        return Arrays.stream(rows).anyMatch(row -> explained - square(row) < BOTH_OFF * BOTH_OFF);
    }

    private Design design(Hypothesis hypothesis) {
        int[] rows = hypothesis.rows();
        List<double[]> columns = hypothesis.columns(fit);
        var information = new DMatrixRMaj(columns.size(), columns.size());
        double largestUnadjusted = 0;
        for (int k = 0; k < columns.size(); k++) {
            double[] column = columns.get(k);
            double[] products = dot(rows, columns, response(rows, column));
            System.arraycopy(products, 0, information.data, k * products.length, products.length);
            double[] squares = new double[rows.length];
            Arrays.setAll(squares, i -> column[i] * column[i] * fit.weights().plain(rows[i]));
            largestUnadjusted =
                    Math.max(largestUnadjusted, Arrays.stream(squares).sum());
        }
        CommonOps_DDRM.add(0.5, information, 0.5, CommonOps_DDRM.transpose(information, null), information);
        return new Design(columns, information, largestUnadjusted);
    }

    /** Takes off what a hypothesis explains, as if its unknowns had been part of the adjustment. */
    void allowFor(Hypothesis hypothesis) {
        int[] rows = hypothesis.rows();
        List<double[]> columns = hypothesis.columns(fit);
        List<double[]> responsesOf = responses.containsKey(hypothesis)
                ? responses.get(hypothesis)
                : columns.stream().map(column -> response(rows, column)).toList();
        if (responses.size() < RESPONSES_KEPT) {
            responses.put(hypothesis, responsesOf);
        }
        double largest = IntStream.range(0, columns.size())
                .mapToDouble(k -> dot(rows, columns.get(k), responsesOf.get(k)))
                .max()
                .orElse(0);
        for (int k = 0; k < columns.size(); k++) {
            double[] response = responsesOf.get(k).clone();
            for (double[] earlier : removed) {
                double shared = dot(rows, columns.get(k), earlier);
                Arrays.setAll(response, i -> response[i] - shared * earlier[i]);
            }
            double information = dot(rows, columns.get(k), response);
            if (information > 1e-6 * largest) {
                remove(response, Math.sqrt(information), dot(rows, columns.get(k), weighted));
            }
        }
    }

    private void remove(double[] response, double root, double rightSide) {
        double normalised = rightSide / root;
        for (int i = 0; i < response.length; i++) {
            response[i] /= root;
            weighted[i] -= response[i] * normalised;
            checkWeight[i] -= response[i] * response[i];
        }
        removed.add(response);
        sum = Math.max(0, sum - normalised * normalised);
        freedom--;
    }

    /** How much of these residuals a scored hypothesis explains. */
    double explainedBy(HypothesisScore score) {
        int[] rows = score.hypothesis().rows();
        return score.hypothesis() instanceof ReadingMistake && rows.length == 1
                ? square(rows[0])
                : score(score.hypothesis()).map(HypothesisScore::explained).orElse(0.0);
    }

    /** Cᵀ P Qvv P C, where C has a column of ones for each group of rows. One more row holds the right side Cᵀ P v. */
    double[][] informationBetween(List<int[]> groups) {
        Stream<double[]> responses = groups.stream()
                .map(rows ->
                        response(rows, Arrays.stream(rows).mapToDouble(row -> 1).toArray()));
        return Stream.concat(responses, Stream.of(weighted))
                .map(vector -> groups.stream()
                        .mapToDouble(rows ->
                                Arrays.stream(Matrices.pick(vector, rows)).sum())
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Returns the error that each observation has if a scored hypothesis is true. */
    double[] errorsOf(HypothesisScore score) {
        double[] errors = new double[weighted.length];
        int[] rows = score.hypothesis().rows();
        List<double[]> columns = score.hypothesis().columns(fit);
        for (int k = 0; k < columns.size(); k++) {
            for (int i = 0; i < rows.length; i++) {
                errors[rows[i]] += columns.get(k)[i] * score.sizes()[k];
            }
        }
        return errors;
    }

    private double[] response(int[] rows, double[] column) {
        double[] error = new double[weighted.length];
        IntStream.range(0, rows.length).forEach(k -> error[rows[k]] = column[k]);
        return fit.residualResponse(error);
    }

    private static double[] dot(int[] rows, List<double[]> columns, double[] vector) {
        return columns.stream().mapToDouble(column -> dot(rows, column, vector)).toArray();
    }

    private static double dot(int[] rows, double[] column, double[] vector) {
        double product = 0;
        for (int k = 0; k < rows.length; k++) {
            product += column[k] * vector[rows[k]];
        }
        return product;
    }
}
