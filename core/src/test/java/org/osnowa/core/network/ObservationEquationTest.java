package org.osnowa.core.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.osnowa.core.finding.Place;

class ObservationEquationTest {
    private static final Source SOURCE = new Source("test", Place.Kind.ROW, 1, Unit.M, 0);

    @Property(tries = 200, seed = "2")
    void derivativesEqualNumericalOnes(@ForAll long seed, @ForAll ObservationType type) {
        double[] coordinates = new Random(seed).doubles(9, -200, 200).toArray();
        var observation = new Observation(type, new Sight("S", "T", "B", "", 1.6, 0.3), 0, 1, Face.UNSTATED, SOURCE);
        var reductions = new Reductions((east, north) -> 0.9996, true, 0.13, 0);
        double[] gradient = new double[9];
        reductions.predict(observation, coordinates, 0, 1, 2, gradient);

        for (int k = 0; k < 9; k++) {
            double[] ahead = coordinates.clone();
            double[] behind = coordinates.clone();
            ahead[k] += 1e-4;
            behind[k] -= 1e-4;
            double numerical = Angles.wrap(reductions.predict(observation, ahead, 0, 1, 2, new double[9])
                            - reductions.predict(observation, behind, 0, 1, 2, new double[9]))
                    / 2e-4;
            // The reductions are held constant: 500 m over twice the Earth's radius for a length.
            assertThat(gradient[k]).isCloseTo(numerical, within(type.isAngular() ? 5e-7 : 5e-5));
        }
    }

    @Test
    void slopeDistanceAndZenithAngleAreThoseOnASphere() {
        double radius = Reductions.EARTH_RADIUS;
        double arc = 3000;
        double low = radius + 400;
        double high = radius + 900;
        double across = high * Math.sin(arc / radius);
        double up = high * Math.cos(arc / radius) - low;
        var reductions = new Reductions((east, north) -> 0.9999, true, 0, 0);
        double[] coordinates = {0, 0, 400, 0.9999 * arc, 0, 900};
        ToDoubleFunction<ObservationType> predicted = type -> reductions.predict(
                new Observation(type, Sight.between("A", "B"), 0, 1, Face.UNSTATED, SOURCE),
                coordinates,
                0,
                1,
                -1,
                new double[9]);

        assertThat(predicted.applyAsDouble(ObservationType.SLOPE_DISTANCE))
                .isCloseTo(Math.hypot(across, up), within(5e-5));
        assertThat(predicted.applyAsDouble(ObservationType.ZENITH)).isCloseTo(Math.atan2(across, up), within(5e-8));
    }

    @Test
    void naturalOrderPutsTwoBeforeTen() {
        assertThat(Stream.of("P10", "7", "P2", "007", "p1", "P2a").sorted(NaturalOrder.INSTANCE))
                .containsExactly("007", "7", "p1", "P2", "P2a", "P10");
    }
}
