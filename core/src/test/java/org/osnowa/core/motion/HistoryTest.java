package org.osnowa.core.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.osnowa.core.motion.PointMotion.Course;
import org.osnowa.core.statistics.VarianceFactor;

class HistoryTest {
    private static PointTrack heights(double... values) {
        var random = new Random(values.length);
        return new PointTrack(
                IntStream.range(0, values.length)
                        .mapToObj(k -> new Sample(
                                k,
                                0,
                                k,
                                new double[] {values[k] + 0.05 * random.nextGaussian()},
                                new DMatrixRMaj(1, 1, true, 0.01)))
                        .toList(),
                VarianceFactor.A_PRIORI);
    }

    private static Course course(int epochs, IntToDoubleFunction way) {
        return withoutSlips(IntStream.range(0, epochs).mapToDouble(way).toArray())
                .course(true);
    }

    private static PointMotion withoutSlips(double... heights) {
        return new MotionModel().fit(heights(heights)).withoutSlips(1e-3);
    }

    /** The weighted squares that a constant for each mark, and perhaps one regressor, leave: by a dense solution. */
    private static double squaresLeft(List<Sample> samples, IntToDoubleFunction regressor) {
        var design = new DMatrixRMaj(2 * samples.size(), 6);
        var values = new DMatrixRMaj(design.numRows, 1);
        for (int k = 0; k < samples.size(); k++) {
            // The inverse of the Cholesky factor gives every row the weight 1.
            DMatrixRMaj c = samples.get(k).covariance();
            double rest = Math.sqrt(c.get(3) - c.get(1) * c.get(1) / c.get(0));
            double[][] whitening = {{1 / Math.sqrt(c.get(0)), 0}, {-c.get(1) / c.get(0) / rest, 1 / rest}};
            for (int i = 0; i < 4; i++) {
                double factor = whitening[i / 2][i % 2];
                design.set(2 * k + i / 2, 2 * samples.get(k).mark() + i % 2, factor);
                design.set(2 * k + i / 2, 4 + i % 2, factor * regressor.applyAsDouble(k));
                values.add(2 * k + i / 2, 0, factor * samples.get(k).value()[i % 2]);
            }
        }
        var inverse = new DMatrixRMaj(6, design.numRows);
        CommonOps_DDRM.pinv(design, inverse);
        CommonOps_DDRM.multAdd(-1, design, CommonOps_DDRM.mult(inverse, values, null), values);
        return CommonOps_DDRM.dot(values, values);
    }

    @Property(tries = 40, seed = "1")
    void runningSumsAgreeWithDenseLeastSquares(@ForAll long seed) {
        var random = new Random(seed);
        List<Sample> samples = new ArrayList<>();
        for (int k = 0; k < 9; k++) {
            double shared = random.nextDouble(-0.5, 0.5);
            samples.add(new Sample(
                    k,
                    k < 5 ? 0 : 1,
                    k + random.nextDouble(0.8),
                    new double[] {random.nextGaussian(), 3 * random.nextGaussian()},
                    new DMatrixRMaj(2, 2, true, random.nextDouble(0.6, 2), shared, shared, random.nextDouble(0.6, 2))));
        }
        var history = new History(new PointTrack(samples, VarianceFactor.A_PRIORI));
        assertThat(history.fits(Shape.STEP))
                .as("no step can be told at the new mark")
                .extracting(Change::turn)
                .containsExactly(1, 2, 3, 4, 6, 7, 8);
        for (Shape shape : Shape.values()) {
            for (Change fit : history.fits(shape)) {
                IntToDoubleFunction since =
                        k -> samples.get(k).time() - samples.get(fit.turn()).time();
                double explained = squaresLeft(samples, k -> 0)
                        - squaresLeft(samples, k -> switch (shape) {
                            case TREND -> samples.get(k).time();
                            case STEP -> k >= fit.turn() ? 1 : 0;
                            case ONSET -> Math.max(0, since.applyAsDouble(k));
                            case HALT -> Math.min(0, since.applyAsDouble(k));
                            case EXCURSION -> k == fit.turn() ? 1 : 0;
                        });
                assertThat(fit.statistic()).isCloseTo(explained, within(1e-7));
            }
        }
    }

    @Test
    void tellsWhatStillMovesFromWhatHasComeToRest() {
        assertThat(course(24, k -> k < 10 ? 0 : 0.5 * (k - 10)))
                .extracting(Course::goesOn, Course::since)
                .containsExactly(true, 10);
        assertThat(course(24, k -> k < 10 ? 0 : 2))
                .extracting(Course::goesOn, Course::since)
                .containsExactly(false, 10);
        assertThat(course(24, k -> k < 5 ? 0 : k < 20 ? 2 : 5))
                .extracting(Course::goesOn, Course::since)
                .containsExactly(false, 5);
        assertThat(course(24, k -> Math.max(0, Math.min(8, k - 6))))
                .extracting(Course::goesOn, Course::since)
                .containsExactly(false, 6);
        assertThat(course(24, k -> 20 * Math.exp(-k / 10.0)).goesOn()).isTrue();
        assertThat(course(36, k -> 3 * Math.sin(k * Math.PI / 6)).goesOn()).isTrue();
        assertThat(course(9, k -> k % 2 * 3).goesOn()).isTrue();
    }

    @Test
    void theRateIsThePresentOne() {
        assertThat(course(24, k -> k < 16 ? 0.1 * k : 1.6 + (k - 16)).rate().orElseThrow()[0])
                .isCloseTo(1, within(0.03));
        assertThat(course(24, k -> k < 23 ? 0 : 4).rate().orElseThrow()[0]).isCloseTo(4, within(0.2));
        assertThat(course(24, k -> k < 20 ? 0 : 4).rate()).isEmpty();
    }

    @Test
    void aSlipIsNoStep() {
        PointMotion cleaned = withoutSlips(0, 3, 0, 0, 0, 0, 0, 0, 0, -2, 0, 0);
        assertThat(cleaned.slips()).extracting(PointMotion.Slip::epoch).containsExactly(1, 9);
        assertThat(cleaned.chance()).isGreaterThan(0.05);
        assertThat(withoutSlips(0, 5, 6).slips()).isEmpty();
    }

    @Test
    void scatterIgnoresTrendsAndSteps() {
        PointTrack calm = heights(IntStream.range(0, 2000)
                .mapToDouble(k -> 0.3 * k + (k > 700 ? 9 : 0))
                .toArray());
        assertThat(Scatter.of(List.of(calm), 1).value()).isCloseTo(0.25, within(0.03));
        assertThat(Scatter.beyondClaim(List.of(calm), 1, VarianceFactor.A_PRIORI, 0.01))
                .isEmpty();
    }
}
