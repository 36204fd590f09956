package org.osnowa.core.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class VarianceFactorTest {
    @Test
    void confidenceFactorsAreTheTabulatedOnes() {
        assertThat(VarianceFactor.A_PRIORI.confidenceFactor(2, 0.95)).isCloseTo(2.4477, within(1e-4));
        assertThat(VarianceFactor.A_PRIORI.confidenceFactor(3, 0.95)).isCloseTo(2.7955, within(1e-4));
        assertThat(new VarianceFactor(1, 10).confidenceFactor(2, 0.95)).isCloseTo(Math.sqrt(2 * 4.1028), within(1e-4));
    }

    @Test
    void detectableShiftsAreBaardas() {
        assertThat(VarianceFactor.A_PRIORI.detectableSigmas(1, 0.999)).isCloseTo(4.132, within(1e-3));
        assertThat(VarianceFactor.A_PRIORI.detectableSigmas(2, 0.95)).isCloseTo(Math.sqrt(9.635), within(1e-3));
    }

    @Test
    void ellipseAndEllipsoidPointAlongTheLargestVariance() {
        var covariance = new DMatrixRMaj(new double[][] {{5, -4, 0}, {-4, 5, 0}, {0, 0, 4}});

        Ellipse ellipse = Ellipse.of(covariance);
        assertThat(new double[] {ellipse.semiMajor(), ellipse.semiMinor(), Math.toDegrees(ellipse.azimuth())})
                .containsExactly(new double[] {3, 1, 135}, within(1e-9));
        List<Ellipsoid.SemiAxis> axes = Ellipsoid.of(covariance).axes();
        assertThat(axes.stream().mapToDouble(Ellipsoid.SemiAxis::length).toArray())
                .containsExactly(new double[] {3, 2, 1}, within(1e-9));
        assertThat(axes.get(1).elevation()).isCloseTo(Math.PI / 2, within(1e-6));
    }
}
